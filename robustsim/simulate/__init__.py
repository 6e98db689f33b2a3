"""Random draws and scenarios."""
