"""Models: how evidence becomes weights."""
