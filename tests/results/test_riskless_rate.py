from pathlib import Path

import pytest
from linearmodels.datasets import french

from tests.helpers import PLAIN, run, saved, synthetic_returns


def test_the_default_data_brings_its_own_rate():
    data = french.load().iloc[120:]
    returns = data.loc[:, "NoDur":"Other"].mean(axis=1)
    for overrides, excess in (((), returns - data["RF"]), (("data.risk_free=0",), returns)):
        sharpe = run("model=equal_weight", *overrides).summary["sharpe"].item()
        assert sharpe == pytest.approx(excess.mean() / excess.std() * 12**0.5)


@pytest.mark.parametrize(
    ("own_file", "overrides", "rate"),
    [
        (False, "model=equal_weight", "the series RF"),
        (False, "study=optimize data.risk_free=0.025", "2.5% a year"),
        (True, "study=monte_carlo study.paths=4", "0% a year"),
    ],
)
def test_every_ranking_names_its_rate(command, own_file, overrides, rate):
    ended = command("run", *PLAIN, *(saved(synthetic_returns()) if own_file else ()), *overrides.split(), "output=out")
    assert f"Riskless rate: {rate}" in ended.out
    assert f"Riskless rate: {rate}" in Path("out/report.html").read_text()
