"""Hydra config groups and presets."""
