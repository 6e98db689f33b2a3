"""The engine under the studies: a strategy's decisions on a market, and what they earn."""
