# Correlations shrunk toward their average (Ledoit and Wolf 2004).
name: constant_correlation
