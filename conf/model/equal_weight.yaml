# 1/n in each asset.
name: equal_weight
