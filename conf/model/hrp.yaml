# Hierarchical risk parity: cluster by correlation, then share the weight between halves.
name: hrp
linkage: single  # single, complete, average or ward
ordering: plain  # or optimal, which puts similar leaves side by side; or variance, which ignores the order of the columns
# Example: model.ordering=plain
# Example: model.ordering=variance
