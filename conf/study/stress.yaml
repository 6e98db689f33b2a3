# Hold the optimum while the noise's law, mean, deviation, skew or kurtosis shifts.
# Runs are ranked by their lowest mean return over the base case and every shift.
name: stress
paths: 10000
horizon: 1      # rows held
noise: normal   # the base case: a law as in scenarios=temperatures, and its moments
mean: 0.0       # added to each asset's row (weather: each station's day), in its own standard deviations
deviation: 1.0  # multiplies each asset's
# The law, skew and kurtosis are those of the portfolio's row (weather: of each station's day).
skew: null      # for chi_square, two_point and extreme_value; null fits it
kurtosis: null  # for contaminated_normal and student_t; null fits it
noises: []      # the shifts, one at a time
means: [-0.5, -0.25, 0.25, 0.5]
deviations: [0.5, 0.75, 1.25, 1.5]
skews: [-1.5, -0.75, 0.75, 1.5]
kurtoses: [4.0, 6.0, 8.0]
crossed: false  # true also shifts the mean and the deviation under each of noises
holdings: null  # as for study=optimize
capital: null
cost: 0.0
cost_options: {}
impact: 0.0
short_fee: 0.0
loan_spread: 0.0
rebalance: 1
alpha: null
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
