"""From the moments of one row to those of several."""

from dataclasses import replace

from robustsim.estimate.moments import Moments


def compounded(moments: Moments, rows: int) -> Moments:
    """Of assets held for so many independent rows: with g = 1 + mu, g^h - 1 and (S + gg')^h - (gg')^h, by entry."""
    if rows == 1:
        return moments
    growth = 1 + moments.mean
    joint = growth[:, :, None] * growth[:, None, :]
    return replace(moments, mean=growth**rows - 1, risk=(moments.covariance + joint) ** rows - joint**rows)
