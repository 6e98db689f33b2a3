"""Executors that run chunks."""
