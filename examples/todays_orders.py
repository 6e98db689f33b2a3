"""What should I trade today, and how sure are those weights?"""

import robustsim as rs

prices = rs.read("prices.csv").tail(121)
model, limits = rs.ExpectedShortfall(alpha=0.1), [rs.Bounds(max_weight=0.3)]

portfolio = rs.optimize(prices, model, constraints=limits, holdings={"Durbl": 0.6, "Utils": 0.4}, capital=1e6)
print(portfolio.details["orders"].round(2))

# The same portfolio, with intervals from solving again on resamples of the ten years
results = rs.compare(prices, {"shortfall": rs.Strategy(model, constraints=limits)}, study=rs.Bootstrap(replicates=200))
print(results.table("shortfall", "portfolio")[["weight", "weight_low", "weight_high"]].round(3))
