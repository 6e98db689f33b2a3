# The average of another model's weights over resampled rows.
name: bagged
base:  # a model's name and its keys: model.base.name=mean_risk model.base.risk=mad
  name: mean_variance
samples: 100
# Example: model.samples=3
