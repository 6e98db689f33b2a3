"""Measures of performance and risk."""
