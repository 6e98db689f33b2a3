"""A 130/30 book with limits: does it pay to show the optimiser its costs, and at what level of cost?"""

import robustsim as rs

mandate = [
    rs.Bounds(min_weight=-0.1, max_weight=0.3),
    rs.Leverage(limit=1.6),
    rs.Group(assets=["NoDur", "Utils", "Hlth"], max_weight=0.5, label="defensive"),
]
model = rs.MeanVariance(tau=0.5)
results = rs.compare(
    rs.read("prices.csv", start="1990"),
    {
        "blind": rs.Strategy(model, constraints=mandate),
        "aware": rs.Strategy(model, constraints=[*mandate, rs.CostAversion(multiple=1)]),
    },
    study=[rs.Backtest(window=60, cost=cost, short_fee=0.01) for cost in (0.001, 0.005)],
    risk_free=0.03,
)
print(results.summary[["annual_turnover", "annual_cost", "gross_sharpe", "sharpe"]].round(3))
print(*results.verdicts, sep="\n")
