"""What is done with a strategy. Each file but `base` and `options` is one study."""
