"""Does guarding against error in the means pay? Two families of settings are backtested against equal weights."""

import robustsim as rs

prices, bills = rs.read("prices.csv"), rs.read("bills.csv")["Bills"]
models = [rs.MeanVariance(tau=tau) for tau in (0.25, 1)]
results = rs.compare(
    prices,
    {
        "equal": rs.Strategy(rs.EqualWeight()),
        "nominal": [rs.Strategy(model) for model in models],
        "robust": [rs.Strategy(model, rs.Ellipsoid(radius=radius)) for model in models for radius in (0.1, 0.3)],
    },
    study=rs.Backtest(window=120, cost=0.001),
    risk_free=bills,
    data_options={"risk_free_unit": "prices"},
)
print(results)
print(results.sweep_table("twins"))  # each robust run against the nominal one with the same tau
