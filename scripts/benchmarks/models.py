"""ratios, parity and the other risks, long-only, on a rolling window of 504 synthetic rows"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from benchmarks.harness import FILE, ask, certified, compare, synthetic_returns, timed_sweep
from robustsim.metrics.downside import drawdowns, entropic_var
from robustsim.metrics.risk import tail_risk

WINDOW, ALPHA, RADIUS = 504, 0.05, 1e-4
ALL = "skfolio", "Riskfolio-Lib", "PyPortfolioOpt"
TOO_SLOW = {("skfolio", "wasserstein", 100)}  # it has a variable for each row and asset
MEAN_RISK = "model=mean_risk"


def _cvar(returns: np.ndarray) -> float:
    return float(tail_risk(returns, ALPHA)[1])


def _parity(rows: np.ndarray, x: np.ndarray) -> float:
    return float((rows @ x).std() / np.exp(np.log(x).mean()))


# By name: our keys, the steps that we take, the rivals that have the model, and what it minimises.
MODELS = {
    "max_sharpe": (["model=max_sharpe"], 2000, ALL, lambda r, x: (r @ x).std() / (r @ x).mean()),
    "risk_parity": (["model=risk_parity"], 2000, ALL[:2], _parity),
    "max_diversification": (["model=max_diversification"], 2000, ALL[:1], lambda r, x: (r @ x).std() / (r.std(0) @ x)),
    "hrp": (["model=hrp"], 1000, ALL, lambda r, x: (r @ x).std()),
    "kelly": (["model=kelly"], 300, ALL[1:2], lambda r, x: -np.log1p(r @ x).mean()),
    "semivariance": ([MEAN_RISK], 300, ALL, lambda r, x: np.sum(np.minimum((r - r.mean(0)) @ x, 0) ** 2)),
    "mad": ([MEAN_RISK, "model.risk=mad"], 300, ALL[:2], lambda r, x: np.abs((r - r.mean(0)) @ x).mean()),
    "evar": (
        [MEAN_RISK, "model.risk=evar"],
        300,
        ALL[:2],
        lambda r, x: entropic_var(r @ -x, np.full(WINDOW, 1 / WINDOW), ALPHA)[0],
    ),
    "wasserstein": (
        ["model=expected_shortfall", "model.tau=1", "uncertainty=wasserstein", f"uncertainty.radius={RADIUS}"],
        300,
        ("skfolio", "cvxpy"),
        lambda r, x: _cvar(r @ x) - (r @ x).mean() + RADIUS * (1 / ALPHA + 1) * x.max(),
    ),
    "cdar": ([MEAN_RISK, "model.risk=cdar"], 300, ALL, lambda r, x: _cvar(-drawdowns(r @ x))),
    "max_drawdown": ([MEAN_RISK, "model.risk=max_drawdown"], 300, ALL[:2], lambda r, x: drawdowns(r @ x).max()),
}


def main() -> None:
    """The rivals are asked once for all rows, since they take seconds to import."""
    rows = {
        (name, assets): [f"{rival}, {name}, {assets}" for rival in rivals if (rival, name, assets) not in TOO_SLOW]
        for assets in (20, 100)
        for name, (_, _, rivals, _) in MODELS.items()
    }
    returns = synthetic_returns(WINDOW + max(steps for _, steps, _, _ in MODELS.values()), 100)
    question = {"returns": returns.to_numpy(), "window": WINDOW, "alpha": ALPHA, "radius": RADIUS}
    ask("models", [rival for rivals in rows.values() for rival in rivals], question)
    for (name, assets), rivals in rows.items():
        _rolling(name, returns.iloc[:, :assets], rivals)


def _rolling(name: str, returns: pd.DataFrame, rivals: Sequence[str]) -> None:
    keys, steps, _, loss = MODELS[name]
    returns[: WINDOW + steps].to_parquet("returns.parquet")
    seconds, results = timed_sweep(*FILE, *keys, f"study.window={WINDOW}", repeats=1)
    weights, rows = results.table(results.summary.index[0], "weights").to_numpy(), returns.to_numpy()

    def excess(theirs: np.ndarray) -> np.ndarray:
        steps = enumerate(zip(theirs, weights, strict=False))
        losses = np.array([[loss(rows[step : step + WINDOW], x) for x in pair] for step, pair in steps])
        return np.asarray((losses[:, 0] - losses[:, 1]) / np.abs(losses[:, 1]))

    compare(f"{name}, {WINDOW} x {rows.shape[1]} ({certified(results)})", {"robustsim": seconds}, rivals, excess)
