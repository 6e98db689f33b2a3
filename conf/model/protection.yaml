# Maximise mean + aversion * the worst return of a period. With no set, the worst is that of history.
name: protection
aversion: 10.0    # inf maximises the worst return alone
min_return: null  # floor on the mean, per row
