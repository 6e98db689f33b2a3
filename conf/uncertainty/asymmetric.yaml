# For model=weather: each day's noise may rise by its forward deviation and fall by its backward one.
name: asymmetric
radius: 0.1
forward: null   # a number, or {Atlanta:1.2,...}; null fits them to the residuals
backward: null
# Example: model=weather data=temperatures data.path=temperatures.csv data.unit=F
