# Minimise variance - tau * mean.
name: mean_variance
tau: 0.5          # 0 is minimum variance
min_return: null  # floor on the worst-case mean, per row
