# Recent rows count more.
name: exponential
half_life: 60.0  # rows
