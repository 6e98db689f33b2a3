"""The same call on Ray, tracked in MLflow. Afterwards, `robustsim ui` opens the runs."""

import robustsim as rs

calm = rs.CustomEstimator(target=lambda past: (past.mean(), past.clip(-0.1, 0.1).cov()))
results = rs.compare(
    rs.read("prices.csv", start="2000"),
    {"calm": [rs.Strategy(rs.MeanVariance(tau=tau), estimator=calm) for tau in (0, 0.5)]},
    risk_free=0.015,
    cluster={"name": "local", "workers": 2},  # or a cluster's address
    tracking="mlflow",  # or a server's URI
)
print(results)
