# Weather futures and options: minimise the CVaR of the month's profit over temperature scenarios.
name: weather_cvar
alpha: 0.05       # tail probability
tau: 0.0          # reward for mean profit
target: null      # floor on the mean profit, in currency
min_return: null  # the same floor, over capital
# Example: data=temperatures data.path=temperatures.csv data.unit=F
