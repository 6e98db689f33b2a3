"""cvxportfolio's final wealth for each book in books.json, on the market in market.npz."""

import json
from pathlib import Path

import cvxportfolio as cvx
import numpy as np
import pandas as pd

market = np.load("market.npz")
window, capital = int(market["window"]), float(market["capital"])
names = [f"S{j}" for j in range(market["returns"].shape[1])]
# It labels a row by the time of its trade, and needs one more label to end on.
dates = pd.date_range("2000-01-01", periods=len(market["returns"]) + 1, freq="MS", tz="UTC")
returns = pd.DataFrame(np.vstack([market["returns"], np.zeros(len(names))]), dates, names)
volumes = pd.DataFrame(np.tile(market["volume"], (len(dates), 1)), dates, names)
sigma = returns.rolling(window).std().shift().bfill()
data = cvx.UserProvidedMarketData(
    returns.assign(cash=float(market["rate"])), volumes, cash_key="cash", min_history=pd.Timedelta(0)
)

wealth = {}
for name, book in json.loads(Path("books.json").read_text(encoding="utf-8")).items():
    impact = {"b": book["impact"], "sigma": sigma} if "impact" in book else {}
    costs = [cvx.TransactionCost(a=pd.Series(book.get("cost", 0.0), names), **impact)]
    if "short_fee" in book:
        costs.append(cvx.HoldingCost(short_fees=100 * book["short_fee"], periods_per_year=12))
    target = pd.Series([*book["weights"], 1 - sum(book["weights"])], [*names, "cash"])
    simulator = cvx.MarketSimulator(market_data=data, costs=costs, base_location=Path.cwd())
    result = simulator.backtest(cvx.FixedWeights(target), dates[window], dates[-1], initial_value=capital)
    wealth[name] = float(result.v.iloc[-1]) / capital
Path("wealth.json").write_text(json.dumps(wealth), encoding="utf-8")
