"""The market in monthly temperature contracts: a wing that plugs in through the registry and `Market`."""
