# A robust tree against its nominal twin, on trees that turn out otherwise than estimated.
name: tree
trees: 20          # estimated trees
perturbations: 30  # of each
paths: 500         # simulated on each of those
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
