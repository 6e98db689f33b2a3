"""protection under structural breaks, one cold solve, synthetic returns"""

import numpy as np

from benchmarks.harness import race, synthetic_returns, timed_optimum
from robustsim import Breaks, Protection
from robustsim.trading.strategy import Strategy

AVERSION = 10.0


def main() -> None:
    for rows, assets, breaks in ((554, 9, 1), (554, 9, 3), (554, 9, 6), (1000, 50, 5)):
        _race(rows, assets, breaks)


def _race(rows: int, assets: int, breaks: int) -> None:
    frame = synthetic_returns(rows, assets)
    seconds, ours = timed_optimum(frame, Strategy(Protection(aversion=AVERSION), Breaks(breaks=breaks)))
    returns, lows = frame.to_numpy(), frame.min().to_numpy()

    def loss(x: np.ndarray) -> float:
        worst = lows @ x + np.sort((returns - lows) * x, axis=1)[:, : assets - breaks].sum(axis=1).min()
        return -float(returns.mean(axis=0) @ x + AVERSION * worst)

    def excess(theirs: np.ndarray) -> np.ndarray:
        return np.array([loss(theirs[-1]) / loss(ours) - 1])

    question = {"returns": returns, "breaks": breaks, "aversion": AVERSION}
    race(
        f"{rows} x {assets}, {breaks} breaks",
        {"robustsim": seconds},
        "protection",
        ("HiGHS", "SciPy"),
        question,
        excess,
    )
