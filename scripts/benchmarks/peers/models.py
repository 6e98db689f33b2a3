"""The portfolio libraries on many models, long-only. A step moves the window by a row."""

import sys
from functools import partial

import pandas as pd
from exchange import answer


def windows(returns, window):
    frame = pd.DataFrame(returns).rename(columns=str)
    return (frame[start : start + window] for start in range(len(returns) - window))


def skfolio(returns, model, window, alpha, radius):
    from skfolio import RiskMeasure, optimization
    from skfolio.cluster import HierarchicalClustering, LinkageMethod
    from skfolio.optimization import MeanRisk, ObjectiveFunction
    from skfolio.seriation import HierarchicalSeriation

    plain = HierarchicalSeriation(
        hierarchical_clustering_estimator=HierarchicalClustering(linkage_method=LinkageMethod.SINGLE, max_clusters=2),
        optimal_ordering=False,
    )
    estimator = {
        "max_sharpe": MeanRisk(objective_function=ObjectiveFunction.MAXIMIZE_RATIO),
        "risk_parity": optimization.RiskBudgeting(),
        "max_diversification": optimization.MaximumDiversification(),
        "hrp": optimization.HierarchicalRiskParity(seriation_estimator=plain),
        "semivariance": MeanRisk(risk_measure=RiskMeasure.SEMI_VARIANCE),
        "mad": MeanRisk(risk_measure=RiskMeasure.MEAN_ABSOLUTE_DEVIATION),
        "evar": MeanRisk(risk_measure=RiskMeasure.EVAR, evar_beta=1 - alpha),
        "wasserstein": optimization.DistributionallyRobustCVaR(cvar_beta=1 - alpha, wasserstein_ball_radius=radius),
        "cdar": MeanRisk(risk_measure=RiskMeasure.CDAR, cdar_beta=1 - alpha),
        "max_drawdown": MeanRisk(risk_measure=RiskMeasure.MAX_DRAWDOWN),
    }[model]
    for sample in windows(returns, window):
        yield estimator.fit(sample.to_numpy()).weights_


def riskfolio_lib(returns, model, window, alpha, radius):
    import riskfolio

    risks = {"semivariance": "MSV", "mad": "MAD", "evar": "EVaR", "cdar": "CDaR", "max_drawdown": "MDD"}
    aims = {"max_sharpe": {"obj": "Sharpe"}, "kelly": {"obj": "MaxRet", "kelly": "exact"}}
    for sample in windows(returns, window):
        if model == "hrp":
            weights = riskfolio.HCPortfolio(returns=sample).optimization(k=2, leaf_order=False)
        else:
            portfolio = riskfolio.Portfolio(returns=sample, alpha=alpha)
            portfolio.assets_stats()
            if model == "risk_parity":
                weights = portfolio.rp_optimization()
            else:
                weights = portfolio.optimization(**aims.get(model) or {"obj": "MinRisk", "rm": risks[model]})
        yield weights.loc[sample.columns].to_numpy().ravel()


def pyportfolioopt(returns, model, window, alpha, radius):
    from pypfopt import EfficientCDaR, EfficientFrontier, EfficientSemivariance, HRPOpt

    for sample in windows(returns, window):
        mean = sample.mean()
        if model == "max_sharpe":
            weights = EfficientFrontier(mean, sample.cov()).max_sharpe(risk_free_rate=0)
        elif model == "hrp":
            weights = HRPOpt(sample).optimize()
        elif model == "semivariance":
            weights = EfficientSemivariance(mean, 100 * (sample - mean), solver="CLARABEL").min_semivariance()
        else:
            weights = EfficientCDaR(mean, sample, beta=1 - alpha, solver="CLARABEL").min_cdar()
        yield [weights[asset] for asset in sample]


def plain_cvxpy(returns, model, window, alpha, radius):
    """The Wasserstein model in its closed form, which no library has."""
    import cvxpy as cp

    for sample in windows(returns, window):
        x, var, rows = cp.Variable(returns.shape[1], nonneg=True), cp.Variable(), sample.to_numpy()
        shortfall = var + cp.sum(cp.pos(-rows @ x - var)) / (alpha * window)
        objective = shortfall - rows.mean(axis=0) @ x + radius * (1 / alpha + 1) * cp.max(x)
        cp.Problem(cp.Minimize(objective), [cp.sum(x) == 1]).solve(solver=cp.CLARABEL)
        yield x.value


def named(name, returns, **question):
    """A name such as `skfolio, mad, 20` gives the library, the model and the number of assets."""
    library, model, assets = name.split(", ")
    rivals = {
        "skfolio": skfolio,
        "Riskfolio-Lib": riskfolio_lib,
        "PyPortfolioOpt": pyportfolioopt,
        "cvxpy": plain_cvxpy,
    }
    return rivals[library](returns[:, : int(assets)], model, **question)


if __name__ == "__main__":
    answer({name: partial(named, name) for name in sys.argv[1:]})
