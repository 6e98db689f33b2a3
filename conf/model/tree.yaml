# Invest over several stages of a scenario tree, grown from `scenarios` or given by data=tree.
name: tree
target: 1.003               # for final wealth, which starts at 1
utility: squared_shortfall  # or linear_shortfall, exponential, log, power
aversion: 3.0               # of exponential and power
branching: [10, 10]         # children per node, stage by stage
paths_per_leaf: 10          # simulated paths that are clustered
stage_rows: 1               # rows of data that one stage spans
# Example: model.branching=[3,2] model.target=1.05
