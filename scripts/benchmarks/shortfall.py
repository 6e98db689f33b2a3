"""minimum expected shortfall at a 1% tail (5% when wide or rolling), synthetic scenarios"""

from collections.abc import Sequence

import numpy as np

from benchmarks.harness import FILE, certified, median_seconds, race, synthetic_returns, timed_optimum, timed_sweep
from robustsim import ExpectedShortfall
from robustsim.metrics.risk import tail_risk
from robustsim.metrics.tail import ScenarioSet
from robustsim.problems.problem import Problem
from robustsim.problems.terms import Expression, Shortfall
from robustsim.results.reading import Results
from robustsim.simulate.streams import Purpose, stream
from robustsim.solvers.shortfall import ShortfallSolver
from robustsim.trading.strategy import Strategy

MODEL = "model=expected_shortfall", "model.alpha=0.01"
COUNT, WINDOW = 15_000, 504
LEVERAGE, TURNOVER = 1.6, 0.05
DIRECT = "HiGHS", "HiGHS, working set"
LIBRARIES = "cvxpy", "PyPortfolioOpt", "skfolio", "Riskfolio-Lib"


def main() -> None:
    _cold(COUNT, 11, 0.01, (*DIRECT, *LIBRARIES))
    _cold(5000, 200, 0.05, (DIRECT[1], "HiGHS, assets too"))
    _cold(10_000, 1000, 0.05, ("HiGHS, assets too",))
    _replicates()
    _rolling()
    _rolling_book()


def _cold(count: int, assets: int, alpha: float, rivals: Sequence[str]) -> None:
    returns = synthetic_returns(count, assets)
    whole, x = timed_optimum(returns, Strategy(ExpectedShortfall(alpha=alpha)))
    risk = Shortfall(np.ones(1), (ScenarioSet.equally_likely(np.ascontiguousarray(returns)),), alpha)
    problem = Problem(1, tuple(returns), Expression((risk,)), np.zeros(assets), np.full(assets, np.inf))
    seconds = {"robustsim": median_seconds(lambda: ShortfallSolver().solve(problem), 7), "with its risk report": whole}
    counts, weights = np.ones((100, count), dtype=np.int8), np.tile(x, (100, 1))
    _race(f"one solve, {count:,} x {assets}", seconds, rivals, returns.to_numpy(), counts, alpha, weights, warm=False)


def _replicates() -> None:
    returns = synthetic_returns(COUNT, 11)
    returns.to_parquet("returns.parquet")
    keys = *FILE, *MODEL, "study=bootstrap", "study.resample=scenarios"
    seconds, results = _warm_sweep(*keys)
    weights = results.table(results.summary.index[0], "replicate_weights").to_numpy()
    drawn = (stream(0, Purpose.RESAMPLE, item + 1).integers(COUNT, size=COUNT) for item in range(len(weights)))
    counts = np.array([np.bincount(rows, minlength=COUNT).astype(np.int8) for rows in drawn])
    title = f"a replicate, {COUNT:,} x 11 ({certified(results)})"
    _race(title, seconds, (*DIRECT, *LIBRARIES), returns.to_numpy(), counts, 0.01, weights)


def _rolling() -> None:
    returns = synthetic_returns(WINDOW + 1008, 20)
    returns.to_parquet("returns.parquet")
    seconds, results = _warm_sweep(*FILE, "model=expected_shortfall", f"study.window={WINDOW}")
    weights = results.table(results.summary.index[0], "weights").to_numpy()
    counts = _windows(len(returns), len(weights))
    title = f"rolling, {WINDOW} x 20 ({certified(results)})"
    _race(title, seconds, (*DIRECT, "cvxpy"), returns.to_numpy(), counts, 0.05, weights)


def _rolling_book() -> None:
    """A 130/30 book with a cap on turnover. The rivals are handed our holdings, from the second date on."""
    returns = synthetic_returns(WINDOW + 1008, 20)
    returns.to_parquet("returns.parquet")
    limits = "constraints=long_short", f"constraints.max_leverage={LEVERAGE}", f"constraints.max_turnover={TURNOVER}"
    seconds, results = _warm_sweep(*FILE, "model=expected_shortfall", f"study.window={WINDOW}", *limits)
    weights = results.table(results.summary.index[0], "weights").to_numpy()
    grown = weights[:-1] * (1 + returns.to_numpy()[WINDOW:-1])
    book = {"held": grown / grown.sum(axis=1, keepdims=True), "leverage": LEVERAGE, "turnover": TURNOVER}
    title = f"rolling with turnover and leverage, {WINDOW} x 20 ({certified(results)})"
    counts, rivals = _windows(len(returns), len(weights))[1:], ("cvxpy, a book", "cvxpy, a book, HiGHS")
    _race(title, seconds, rivals, returns.to_numpy(), counts, 0.05, weights[1:], **book)


def _warm_sweep(*keys: str) -> tuple[dict[str, float], Results]:
    timed_sweep(*keys, repeats=1)  # replicates and accounts load kernels that the first chunk does not
    seconds, results = timed_sweep(*keys)
    return {"robustsim": seconds}, results


def _windows(rows: int, decisions: int) -> np.ndarray:
    age = np.arange(rows) - np.arange(decisions)[:, None]
    return ((age >= 0) & (age < WINDOW)).astype(np.int8)


def _race(
    title: str,
    seconds: dict[str, float],
    rivals: Sequence[str],
    returns: np.ndarray,
    counts: np.ndarray,
    alpha: float,
    weights: np.ndarray,
    warm: bool = True,
    **book: object,
) -> None:
    def shortfalls(portfolios: np.ndarray) -> np.ndarray:
        samples = (np.repeat(returns @ x, count) for x, count in zip(portfolios, counts, strict=False))
        return np.array([tail_risk(sample, alpha)[1] for sample in samples])

    def excess(theirs: np.ndarray) -> np.ndarray:
        return shortfalls(theirs) / shortfalls(weights[: len(theirs)]) - 1

    question = {"returns": returns, "counts": counts, "alpha": alpha, "warm": warm, **book}
    race(title, seconds, "shortfall", rivals, question, excess)
