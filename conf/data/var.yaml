# A VAR(1) of log-returns that you give. The default is Shen and Zhang's (2006), monthly.
name: var
assets: [Hang Seng, Dow Jones, London, Nikkei]
intercept: [0.0026, 0.0029, -0.0036, 0.0004]
coefficients:
  - [0.1548, -0.2725, 0.3374, 0.2171]
  - [-0.0156, -0.2432, 0.2633, 0.1672]
  - [0.0036, -0.0703, 0.0178, 0.1549]
  - [0.0769, -0.1888, 0.3729, 0.0852]
covariance:
  - [0.0029, 0.0019, 0.0015, 0.0013]
  - [0.0019, 0.0022, 0.0018, 0.0011]
  - [0.0015, 0.0018, 0.0019, 0.0010]
  - [0.0013, 0.0011, 0.0010, 0.0025]
state: null  # the last log-returns; null is the long-run mean
periods_per_year: null  # rows in a year, for yearly rates, caps and fees
risk_free: null         # a fraction per year; it needs periods_per_year
