"""Dividends and splits beside a close that may or may not allow for them."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import listing

_CLEAR = 3.0  # a log-likelihood ratio: odds of 20 to 1


def with_actions(
    names: tuple[str, ...],
    prices: Floats,
    actions: dict[str, Floats],
    mode: str,
    notes: list[str],
    warnings: list[str],
) -> Floats:
    """Total-return prices, from each asset's first close. A close that is adjusted already stays as it is."""
    prices, none = prices.copy(), np.zeros_like(prices)
    dividends, splits = (np.nan_to_num(actions.get(action, none)) for action in ("dividends", "splits"))
    outcomes: dict[tuple[str, bool], list[str]] = {}
    for column, name in enumerate(names):
        rows = np.flatnonzero(prices[:, column] > 0)
        closes, factors = prices[rows, column], np.where(splits[:, column] > 0, splits[:, column], 1)
        paid, split = np.diff(np.cumsum(dividends[:, column])[rows]), np.diff(np.cumsum(np.log(factors))[rows])
        if np.any(paid > 0) or split.any():
            growth, outcome, sure = _growth(closes, paid.clip(0), split, mode)
            outcomes.setdefault((outcome, sure), []).append(name)
            if growth is not None:
                prices[rows[1:], column] = closes[0] * np.cumprod(growth)
    for (outcome, sure), assets in outcomes.items():
        doubt = "" if sure else " The prices do not settle whether that is right."
        (notes if sure else warnings).append(
            f"{listing(assets)}: {outcome}.{doubt} data.dividends=add or included decides otherwise."
        )
    return prices


def _growth(closes: Floats, paid: Floats, split: Floats, mode: str) -> tuple[Floats | None, str, bool]:
    """Each row's gross return, or None to leave the closes; what was done; and whether the evidence was clear.

    A close that is not adjusted falls by the split's ratio, or by the dividend, on its day. `split` is in logs.
    """
    moves = np.diff(np.log(closes))
    calm = moves[(paid == 0) & (split == 0)]
    drift, noise = (calm.mean(), max(calm.std(), 1e-4)) if len(calm) > 2 else (0.0, 0.02)

    def evidence(base: Floats, correction: Floats) -> float:
        return float(np.sum((base - drift) ** 2 - (base + correction - drift) ** 2) / (2 * noise**2))

    split = max(split, -split, key=lambda each: evidence(moves, each))  # 2-for-1 is written as 2 or as 0.5
    unsplit = evidence(moves, split) > _CLEAR
    moves, income = moves + split * unsplit, np.log1p(paid / closes[1:])
    odds = evidence(moves, income)
    in_cents = np.allclose(closes, closes.round(2), rtol=1e-6, atol=0)  # adjusting leaves fractions of a cent
    # A dividend on most rows is likely a yearly rate, as in Shiller's data, and not a payment.
    rate = np.mean(paid > 0) > 0.5 and len(paid) > 12
    add = mode == "add" or unsplit or (odds + (2 if in_cents else -2) > 0 and not rate)
    sure = mode == "add" or unsplit or not paid.any() or (abs(odds) > _CLEAR and not rate)
    if not unsplit and not (add and paid.any()):
        return None, "the close was taken to allow for dividends and splits already", sure
    undone = " and ".join(["dividends"] * bool(paid.any()) + ["splits"] * unsplit)
    return np.exp(moves + income), f"the close was adjusted for {undone}, to give the total return", sure
