"""Uncertainty sets: how wrong the estimates may be."""
