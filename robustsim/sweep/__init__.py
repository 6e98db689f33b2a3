"""Runs a configured sweep from start to finish."""
