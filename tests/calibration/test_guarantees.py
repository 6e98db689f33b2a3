"""A protection level is kept at least as often as its guarantee says."""

import numpy as np
import pytest
from scipy import stats

import robustsim as rs
from robustsim.metrics.guarantees import held_out_share
from robustsim.studies.protection import ProtectionStudy
from robustsim.trading.strategy import Strategy
from tests.calibration.known_returns import as_history, histories

STUDY = ProtectionStudy(horizons=(25,), violations=(0, 2), epsilon=1.0)
WORST = rs.Protection(aversion=np.inf)
STRATEGIES = {
    "worst return": Strategy(WORST),
    "aversion 10": Strategy(rs.Protection()),
    "aversion 0.1, shrunk means": Strategy(rs.Protection(aversion=0.1), estimator=rs.BayesStein()),
    "cap 0.15": Strategy(WORST, constraints=(rs.Bounds(max_weight=0.15),)),
    "shorts": Strategy(rs.Protection(), constraints=(rs.Bounds(min_weight=-1),)),
    "1 break": Strategy(WORST, rs.Breaks()),
    "box 0.5": Strategy(rs.Protection(), rs.Box(radius=0.5)),
    "budget 3": Strategy(rs.Protection(), rs.BertsimasSim(radius=3)),
}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.long)


@pytest.mark.parametrize(
    ("name", "law", "assets"),
    [
        ("worst return", "normal", 9),
        slow("worst return", "normal", 30),
        slow("worst return", "heavy tails", 9),
        slow("worst return", "clustered", 9),
        slow("aversion 10", "clustered", 9),
        *(slow(name, "normal", 9) for name in list(STRATEGIES)[1:]),
    ],
)
def test_the_guarantee_holds_and_is_of_use(name, law, assets, trials):
    count, futures = trials(10, 40), 100
    promised, kept = [], []
    # A clustered future must go on from its own past, so there one history has one future, and more are needed.
    if law == "clustered":
        count, futures = trials(20, 150), 1
    for returns in histories(law, count, 554 + 25 * futures, assets):
        outcome = STUDY.run(as_history(returns[:579]), STRATEGIES[name])
        following = returns[554:] @ outcome.tables["portfolio"]["weight"].to_numpy()
        short = np.sum(following.reshape(futures, 25) < outcome.metrics["protection_level"] - 1e-9, axis=1)
        table = outcome.tables["guarantees"]
        promised.append([*table["lower"], outcome.metrics["bertsimas_sim_bound"], table["paper_lower"].iloc[0]])
        kept.append([np.mean(short == 0), np.mean(short <= 2), 1 - short.mean() / 25])
    promised, kept = np.array(promised), np.array(kept)
    print(f"\n{name}, {law}, {assets}: promised {promised.mean(axis=0).round(3)}, kept {kept.mean(axis=0).round(3)}")
    # Clustered rows break the assumption. Their violations come together, so only the promise of none still holds.
    slack = (kept - promised[:, :3])[:, : 1 if law == "clustered" else 3]
    assert np.all(slack.mean(axis=0) > -2.5 * slack.std(axis=0) / np.sqrt(count))
    assert promised[:, 0].mean() > 0.4 * kept[:, 0].mean()


def test_the_share_of_held_out_horizons_is_hypergeometric():
    for short in (0, 1, 4, 40):
        assert held_out_share(25, 23, 55, short) == pytest.approx(stats.hypergeom.cdf(2, 55, short, 25))
