"""The robustsim command."""
