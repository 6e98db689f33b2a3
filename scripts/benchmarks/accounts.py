"""Final wealth beside cvxportfolio's, for fixed weights over 240 synthetic months."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import robustsim as rs

WINDOW, CAPITAL, RATE = 24, 1e8, 0.03
VOLUME = np.array([2e9, 1e9, 5e8, 3e9])
_LONG, _LONG_SHORT = [0.4, 0.3, 0.2, 0.1], [0.7, 0.4, -0.3, 0.1]
BOOKS: dict[str, dict[str, Any]] = {
    "free, with shorts and cash": {"weights": _LONG_SHORT},
    "10 bp": {"weights": _LONG, "cost": 0.001},
    "spread by asset": {"weights": _LONG_SHORT, "cost": {"S0": 0.001, "S1": 0.002, "S2": 0.003, "S3": 0.0005}},
    "short fee": {"weights": _LONG_SHORT, "short_fee": 0.02},
    "impact": {"weights": _LONG_SHORT, "impact": 1.0},
}


def market() -> pd.DataFrame:
    random = np.random.default_rng(0)
    returns = 0.006 + random.normal(0, 0.03, (WINDOW + 240, 1)) + random.normal(0, 0.04, (WINDOW + 240, 4))
    return pd.DataFrame(returns, pd.date_range("2000-01-31", periods=len(returns), freq="ME"), ["S0", "S1", "S2", "S3"])


def our_wealth(weights: list[float], **costs: Any) -> float:
    returns = market()
    if "impact" in costs:
        costs |= {"capital": CAPITAL, "volume": returns * 0 + VOLUME}
    limits = [rs.Bounds(min_weight=-1), rs.NetExposure(budget=(0, 1))]
    model = rs.Custom(target=lambda past: weights)
    result = rs.backtest(returns, model, constraints=limits, window=WINDOW, risk_free=RATE, kind="returns", **costs)
    return 1 + result.metrics["total_return"]


def main() -> None:
    rate = (1 + RATE) ** (1 / 12) - 1
    np.savez("market.npz", returns=market().to_numpy(), volume=VOLUME, window=WINDOW, capital=CAPITAL, rate=rate)
    Path("books.json").write_text(json.dumps(BOOKS), encoding="utf-8")
    subprocess.run([os.environ["PEERS_PYTHON"], Path(__file__).parent / "peers" / "accounts.py"], check=True)
    theirs = json.loads(Path("wealth.json").read_text(encoding="utf-8"))
    for name, book in BOOKS.items():
        ours = our_wealth(**book)
        print(f"{name:28} ours {ours:.8f}  cvxportfolio {theirs[name]:.8f}  apart {ours / theirs[name] - 1:+.1e}")
