# Weather futures: maximise the month's expected profit, or its worst case under ellipsoid or asymmetric.
name: weather
min_return: null  # floor on the expected return
# Example: data=temperatures data.path=temperatures.csv data.unit=F
