# For model=protection: at most `radius` assets are at the worst end of their range at once.
name: bertsimas_sim
radius: 2.0
