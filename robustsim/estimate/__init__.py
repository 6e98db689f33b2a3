"""Estimates from a sample of returns."""
