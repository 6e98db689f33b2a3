"""An example of every registered option, on tiny synthetic files.

An option needs nothing here. If its defaults are not enough, its file in conf/ ends with one or more lines
`# Example: key=value key=value`, which may name the files that `write_files` writes. The assets are A, B and C.
"""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from robustsim.config.composer import PACKAGED
from robustsim.registry import is_built_in, options
from robustsim.weather.synthetic import synthetic_temperatures
from tests.helpers import synthetic_returns

LAST_SEEN = "2015-02-28"
"""Two months before the files end."""
CODE = """
import cvxpy as cp

def inverse_variance(returns):
    return returns.var() ** -1 / (returns.var() ** -1).sum()

def moments(returns):
    return returns.median(), returns.cov()

def draws(returns, count, rng):
    return rng.multivariate_normal(returns.mean(), returns.cov(), count)

def downside(weights, returns):
    return cp.sum_squares(cp.neg(returns @ weights))

def spread(weights):
    return cp.sum_squares(weights) <= 0.4
"""
MANDATES = (
    "constraints.min_weight=0.2 constraints.max_weight=0.5",
    "constraints.min_relative_weight=0.5 constraints.bounds={A:[0.3,0.4]}",
    "constraints.groups={pair:{assets:[A,B],min_weight:0.45,max_weight:0.55}}",
    "constraints.min_weight=-1 constraints.max_leverage=1.2",
    "constraints.max_turnover=0.002",
    "constraints.trade_cost=0.00001",
    "constraints.cost_aversion=1 study.cost=0.001",
    "constraints.budget=[0.5,0.9] data.risk_free=0.001",
    "constraints.exposures={beta:{loadings:{A:1.2,B:0.8,C:1},min:0.98,max:1.02}}",
    "constraints.budget=[0,1] constraints.max_volatility=0.02",
    "constraints.max_tracking_error=0.002 constraints.reference={A:0.5,B:0.3,C:0.2}",
    "constraints.max_weight=0.34 constraints.max_turnover=0.0001 constraints.on_conflict=relax",
    "constraints.file=mandate.csv",
    "constraints.custom.spread=mine.py:spread",
)
"""A mandate's keys are constraints in their own right, so each must appear here or in an example in conf/."""


def built_in(group):
    return {name: option for name, option in options(group).items() if is_built_in(option)}


def examples(group):
    """Lists of overrides: at least one for each option of the group."""
    found = [line.split() for line in MANDATES] if group == "constraints" else []
    for name, option in built_in(group).items():
        declared = re.findall(r"^# Example: (.*)", (PACKAGED / group / f"{name}.yaml").read_text(), re.MULTILINE)
        for line in declared or [""]:
            own = line.split()
            partners = [] if any(each.startswith("model=") for each in own) else _partners(option)
            found.append([f"{group}={name}", *partners, *own])
    return found


def _partners(option):
    """A model that reads it."""
    if option.group == "scenarios":
        return ["model=expected_shortfall", *(["scenarios.count=200"] if "count" in option.model_fields else [])]
    if option.group == "uncertainty":
        models = built_in("model")
        takers = [name for name, each in models.items() if "uncertainty" in each.uses and option.name in each.sets]
        return [] if "mean_variance" in takers else [f"model={name}" for name in takers[:1]]
    return []


def write_files(folder, other_future=False):
    """With `other_future`, every file differs after `LAST_SEEN`."""
    months = pd.date_range("2005-01-31", "2015-04-30", freq="ME", name="date")
    days = np.arange(np.datetime64("2011-05-01"), np.datetime64("2015-05-01"))
    stations, temperatures = synthetic_temperatures(2, days, 0)

    def monthly(seed):
        return synthetic_returns(len(months), 3, seed).set_axis(months)

    tables = {
        "returns": monthly(0),
        "forecasts": monthly(1) / 10,
        "factors": (monthly(0) + monthly(2)).iloc[:, :2].set_axis(["market", "value"], axis=1) / 2,
        "volume": 1e8 * np.exp(20 * monthly(3)),
        "costs": 0.001 * np.exp(20 * monthly(4)),
        "temperatures": pd.DataFrame(temperatures, pd.DatetimeIndex(days, name="date"), list(stations)),
    }
    for name, table in tables.items():
        if other_future:
            table.loc[table.index > LAST_SEEN] *= np.linspace(0.7, 1.1, table.shape[1])
        table.to_csv(Path(folder, f"{name}.csv"))
    Path(folder, "mandate.csv").write_text("asset,min,max\nA,0.1,0.3\nB,0.1,0.6\nC,0.1,0.6\n")
    Path(folder, "mine.py").write_text(CODE)
