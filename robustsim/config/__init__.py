"""From Hydra overrides to typed cells."""
