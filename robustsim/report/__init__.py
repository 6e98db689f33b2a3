"""Verdicts and report.html, built from an output folder alone."""
