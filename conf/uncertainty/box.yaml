# Each mean may be off by radius * width.
name: box
radius: 1.0
width: standard_error  # standard_error, mean (its absolute value) or one
