"""The general conic path and the certified fast paths."""
