"""History is one draw. How do the strategies fare on others, and what if the assets' means are in fact equal?"""

import robustsim as rs

model = rs.MeanVariance(tau=0.5)
results = rs.compare(
    rs.read("prices.csv", start="1990"),
    {"nominal": rs.Strategy(model), "robust": rs.Strategy(model, rs.Ellipsoid(radius=0.3))},
    study=[
        rs.MonteCarlo(paths=100, horizon=60, window=60, law=rs.StudentT(dof=5), asset_means=means)
        for means in ("fitted", "equal")
    ],
    risk_free=0.03,
)
print(results)
