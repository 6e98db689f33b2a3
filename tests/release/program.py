"""A user's program, written against release 0.1.0. It is never edited to suit a later one."""

import pandas as pd

import robustsim as rs


def portfolios():
    returns = pd.read_csv("returns.csv", index_col="date", parse_dates=True)
    view = rs.View(weights={"A": 1, "B": -1}, value=0.002, confidence=0.5)
    faces = [rs.Face(weights={asset: 1}, min=-1, max=1) for asset in returns]
    mandate = [
        rs.Bounds(min_weight=-0.2, max_weight=0.7),
        rs.Bounds(assets=["A"], min_weight=0.1, max_weight=0.5),
        rs.Group(assets=["B", "C"], min_weight=0.1, max_weight=0.5),
        rs.Leverage(limit=1.3),
        rs.Turnover(limit=0.3),
        rs.TradingCost(rate=0.0005),
    ]
    sets = [rs.Box(), rs.Budget(), rs.Ellipsoid(), rs.CovarianceInterval(), rs.Joint()]
    estimators = [rs.Sample(), rs.Exponential(), rs.LedoitWolf(), rs.BayesStein(), rs.Factor()]
    estimators += [rs.BlackLitterman(views=[view]), rs.WorstCaseBox(), rs.WorstCaseEllipsoid()]
    laws = [rs.Historical(), rs.StudentT(count=300, dof=5), rs.WorstOf(laws=[rs.Normal(count=200), rs.Var(count=200)])]
    laws += [law(count=300) for law in (rs.IidBootstrap, rs.BlockBootstrap, rs.Normal, rs.Var)]
    calls = {
        **{type(each).__name__: (each, {}) for each in (rs.EqualWeight(), rs.WorstCaseVaR(), rs.NormalCVaR())},
        **{type(each).__name__: (rs.MeanVariance(tau=0.2), {"uncertainty": each}) for each in sets},
        **{type(each).__name__: (rs.MeanVariance(tau=0.2), {"estimator": each}) for each in estimators},
        **{type(each).__name__: (rs.ExpectedShortfall(), {"scenarios": each, "seed": 3}) for each in laws},
        "Polytope": (rs.MeanVariance(), {"uncertainty": rs.Polytope(faces=faces, over="standard_errors")}),
        "Breaks": (rs.Protection(), {"uncertainty": rs.Breaks(breaks=1)}),
        "BertsimasSim": (rs.Protection(), {"uncertainty": rs.BertsimasSim()}),
        "Custom": (
            rs.Custom(target=lambda past, power: (v := past.std() ** power) / v.sum(), params={"power": -1}),
            {},
        ),
        "mandate": (rs.MeanVariance(), {"constraints": mandate, "holdings": {"A": 0.5, "D": 0.5}, "kind": "returns"}),
    }
    return {name: rs.optimize(returns, model, **keywords) for name, (model, keywords) in calls.items()}


def fitted_portfolios():
    returns = pd.read_csv("returns.csv", index_col="date", parse_dates=True)
    laws = [law(count=300) for law in (rs.NormalMixture, rs.NormalCopula, rs.TCopula)]
    tree = {"uncertainty": rs.TreeUncertainty(), "scenarios": rs.Normal()}
    return {
        **{type(law).__name__: rs.optimize(returns, rs.ExpectedShortfall(), scenarios=law) for law in laws},
        "MixtureCVaR": rs.optimize(data=returns, model=rs.MixtureCVaR()),
        "Tree": rs.optimize(returns, rs.Tree(branching=[3, 3], target=1.05), **tree),
    }


def backtests():
    returns = pd.read_csv("returns.csv", index_col="date", parse_dates=True)
    every_keyword = rs.backtest(
        data=returns,
        model=rs.ExpectedShortfall(alpha=0.1, tau=0.5),
        uncertainty=rs.Box(radius=0.5),
        estimator=rs.LedoitWolf(),
        scenarios=rs.Normal(count=200),
        constraints=[rs.Bounds(max_weight=0.5)],
        window=48,
        expanding=True,
        rebalance="yearly",
        lag=1,
        cost=0.001,
        alpha=0.1,
        on_failure="hold",
        benchmark="E",
        risk_free=0.02,
        periods_per_year=12,
        kind="returns",
        seed=5,
    )
    series = {"benchmark": returns["A"], "risk_free": pd.Series(0.03, returns.index)}
    return {
        "defaults": rs.backtest(returns, rs.MeanVariance()),
        "every_keyword": every_keyword,
        "prices_and_series": rs.backtest(100 * (1 + returns).cumprod(), rs.NormalCVaR(), window="half", **series),
    }
