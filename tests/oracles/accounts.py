"""A backtest's accounts, kept in money rather than in weights."""

import numpy as np


def net_returns(returns, targets, cost):
    """`targets` maps the row at whose close a trade is made to its weights."""
    first = min(targets)
    positions, wealth, net = np.zeros(returns.shape[1]), 1.0, []
    for row in range(first, len(returns) - 1):
        if row in targets:
            paid = cost * np.abs(targets[row] * wealth - positions).sum()
            positions = targets[row] * (wealth - paid)
        positions = positions * (1 + returns[row + 1])
        net.append(positions.sum() / wealth - 1)
        wealth = positions.sum()
    return np.array(net)


def wealth_in_shares(prices, targets, rate, spread, impact=None, short_fee=0.0, loan_spread=0.0, capital=1.0, start=0):
    """Wealth after each row, from shares and cash. Rates are per row; `spread` and `impact` are by row and asset.

    `impact` is in money per money^1.5. A trade's bill is met by shrinking the whole book in proportion.
    """
    first = min(targets)
    shares, path = start * capital / prices[first], []
    cash = capital - shares @ prices[first]
    for row in range(first, len(prices) - 1):
        if row in targets:
            wealth = cash + shares @ prices[row]
            wanted = targets[row] * wealth / prices[row]
            money = np.abs(wanted - shares) * prices[row]
            bill = spread[row] @ money + (0 if impact is None else impact[row] @ money**1.5)
            shares = wanted * (wealth - bill) / wealth
            cash = wealth - bill - shares @ prices[row]
        borrowed_stock = -np.minimum(shares, 0) @ prices[row]
        cash += cash * (rate + (loan_spread if cash < 0 else 0)) - short_fee * borrowed_stock
        path.append(cash + shares @ prices[row + 1])
    return np.array(path)
