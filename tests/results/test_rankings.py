"""Which runs are ranked together, in what order, and what the verdict says of those that cannot be."""

import json
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from tests.helpers import PLAIN, run, saved, synthetic_returns

LEVERED = (
    "model=custom",
    f"model.target={__file__}:levered",
    "constraints.min_weight=-99",
    "constraints.max_weight=99",
)


def levered(returns, leverage):
    return [leverage, 1 - leverage]


def ranked_in_report(folder):
    tables = re.findall("<tbody>(.*?)</tbody>", Path(folder, "report.html").read_text(), re.DOTALL)
    return [re.findall("<tr><td>([^<]*)", table) for table in tables]


def test_ruined_and_failed_runs_were_tried_and_come_last(command):
    frame = synthetic_returns(200, 2) + np.array([0.02, 0])
    frame.iloc[-1] = [-0.3, 0]
    leverages = "model.params.leverage=8,6,4,1,0,null"
    ended = command("run", *PLAIN, *saved(frame), *LEVERED, leverages, "study.window=20", "output=out")
    summary, out = pd.read_csv("out/summary.csv", index_col=0), " ".join(ended.out.split())
    assert summary["status"].tolist() == ["ok"] * 5 + ["failed"]
    assert summary["total_return"].iloc[:3].tolist() == [-1] * 3
    assert "6 strategies" in out and "3 of the 6 lost all their capital" in out
    assert "1 of the 6 runs tried gave no result (1 failed)" in out
    (order,) = ranked_in_report("out")
    assert [name[-1] for name in order] == list("10864")
    assert sorted(order, key=out.index) == order


def test_a_sweep_in_which_all_are_ruined_has_a_report():
    frame = synthetic_returns(60, 2)
    frame.iloc[30] = [-0.3, 0]
    results = run(*saved(frame), *LEVERED, "model.params.leverage=5,6", "study.window=10,20")
    assert results.verdicts == ["No verdict: all 4 strategies lost all their capital."]


@pytest.mark.parametrize(
    "setting",
    ["data.risk_free=0,0.05", "data.resample=weekly,monthly", "data.assets=[A,B],[B,C]", "data.benchmark=A,B"],
)
def test_unlike_backtests_are_judged_apart_and_each_verdict_says_of_which(setting):
    results = run(*saved(synthetic_returns(600, 3)), "model=equal_weight,mean_variance", setting)
    key = setting.split("=")[0]
    assert [results.summary.loc[group, key].nunique() for group in ranked_in_report(results.folder)] == [1, 1]
    scopes = {verdict.split(": ")[0] for verdict in results.verdicts}
    assert len(scopes) == 2 and all(scope.startswith(f"For the 2 backtest runs with {key}=") for scope in scopes)


@pytest.mark.parametrize("setting", ["study.window=20,100", "study.window=20 data.start=2015-01-01,2015-04-23"])
def test_a_lucky_start_that_others_lack_does_not_lead_the_ranking(command, setting):
    frame = synthetic_returns(200, 2)
    frame.iloc[20:100] += 0.02
    frame.iloc[100:, 1] -= 0.002
    overrides = (*saved(frame), *LEVERED, "model.params.leverage=0,1", *setting.split())
    out = " ".join(command("run", *PLAIN, *overrides, "output=out").out.split())
    (order,) = ranked_in_report("out")
    assert ["leverage=1" in name for name in order] == [True, True, False, False]
    shared = frame["A"].iloc[100:]
    assert out.count(f"{shared.mean() / shared.std() * 252**0.5:.3f}") >= 2
    for text in (out, Path("out/report.html").read_text()):
        assert f"ran {frame.index[20]:%F}" in text and f"ran {frame.index[100]:%F}" in text


def test_runs_with_too_few_dates_in_common_are_judged_apart():
    results = run(*saved(synthetic_returns(100, 2)), "model=equal_weight", "study.window=20,95")
    assert sorted("No verdict" in verdict for verdict in results.verdicts) == [False, True]


def test_a_failed_run_counts_among_those_on_its_own_data():
    results = run(
        *saved(synthetic_returns(100, 3)), "model=mean_variance", "model.min_return=-1,0.5", "data.risk_free=0,0.01"
    )
    assert len(results.verdicts) == 2
    for verdict in results.verdicts:
        assert "2 strategies" in verdict and "1 of the 2 runs tried gave no result (1 infeasible)" in verdict


def test_the_terminal_stays_short_when_there_are_many_groups(command):
    overrides = (*saved(synthetic_returns()), "model=equal_weight", "data.risk_free=range(0,0.095,0.01)")
    out = command("run", *PLAIN, *overrides, "output=out").out
    assert out.count("ranked by") == 6 and "4 more groups" in out
    assert len(json.loads(Path("out/manifest.json").read_text())["verdicts"]) == len(ranked_in_report("out")) == 10


def test_the_verdict_and_the_files_name_the_rate():
    results = run(*saved(synthetic_returns()), "model=equal_weight", "data.risk_free=0.03")
    assert "Riskless rate: 3% a year" in results.verdicts[0]
    for table in (results.summary, pd.read_csv(results.folder / "comparison.csv")):
        assert table["risk_free_rate"].item() == pytest.approx(0.03)
