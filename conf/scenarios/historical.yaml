# Each past row is one scenario.
name: historical
