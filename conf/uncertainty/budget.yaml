# The relative errors of the means add up to at most radius.
name: budget
radius: 0.5
