# A protection level and its guarantees, against the violations that followed.
name: protection
split: null             # the last date to fit on; null keeps the longest horizon back
horizons: [25, 50, 75]  # rows
violations: [0, 1, 2]   # guarantees are for at most so many
crisis_start: null      # a period to measure with and without
crisis_end: null
level: null             # a level between those of `breaks` and one break fewer
epsilon: 1.0e-4         # spacing of the intermediate scenarios that the paper's heuristic counts
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
