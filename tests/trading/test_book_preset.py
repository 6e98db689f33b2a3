import numpy as np

from tests.helpers import run


def test_the_preset_keeps_its_limits_and_pays_its_costs():
    results = run("experiment=book", "data.start=2005", "study.window=100")
    summary = results.summary
    assert summary["strategy"].value_counts().to_dict() == {"robust": 4, "nominal": 2, "equal_weight": 1}
    assert (summary["gross_annual_return"] > summary["annual_return"]).all()
    books = summary[summary["strategy"] != "equal_weight"]
    assert (books["short_cost"] > 0).all() and books["cash"].max() > 0.05
    for name in books.index:
        first, accounts = results.table(name, "weights").iloc[0], results.table(name, "accounts")
        assert first.between(-0.1 - 1e-8, 0.3 + 1e-8).all() and np.abs(first).sum() <= 1.6 + 1e-8
        assert accounts["traded"].iloc[1:].max() <= 2 * 0.05 + 1e-8
