# Follow the weights constraints.reference (default: the benchmark) as closely as the constraints allow.
name: min_tracking_error
min_return: null  # floor on the worst-case mean, per row
# Example: constraints.bounds={A:[0,0.1]}
