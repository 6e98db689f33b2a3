"""Probabilities that a protection level holds."""

from math import comb

import numpy as np
from scipy.optimize import brentq
from scipy.special import bdtrc, gammaln, logsumexp, ndtr

from robustsim.arrays import Floats

_DOUBT = 0.05


def predictive_bounds(horizon: int, at_least: int, seen: int, held: int) -> tuple[float, float]:
    """Lower and upper probability of `at_least` successes in `horizon` trials, after `held` in `seen`.

    Nonparametric predictive inference for exchangeable trials (Coolen 1998; Mankaï and Guesmi 2014, equations
    28 and 29). The upper bound is one less the lower bound of too many failures. Neither holds for a level that
    was optimised on the trials seen.
    """
    return _lower(horizon, at_least, seen, held), 1 - _lower(horizon, horizon - at_least + 1, seen, seen - held)


def optimised_bound(horizon: int, at_least: int, past: Floats, level: float, weights: Floats) -> float:
    """A lower bound on the chance that `at_least` of `horizon` rows reach a level that was optimised on `past`.

    `past` is the portfolio's return by row. It is proved for the highest worst return over independent rows, as
    the better of two bounds. No more rows fix that optimum than there are assets, d, so a row's chance of falling
    short is at worst Beta(d, rows - d + 1), and all keep the level with C(rows, d) / C(rows + horizon, d) (Campi and
    Garatti 2008). Nor do more rows fix it than assets are held, which says more where few of many are. Rows that
    fell short already count as fixing it too.
    """
    seen, short = len(past), int(np.sum(past < level))
    in_advance = _lower(horizon, at_least, seen, max(seen - short - len(weights) + 1, 0))
    chance = _chance_in_hindsight(seen, short + int(np.sum(np.abs(weights) > 1e-9)))
    return max(in_advance, float(bdtrc(at_least - 1, horizon, chance)))


def _chance_in_hindsight(seen: int, fixing: int) -> float:
    """That a row keeps the level, with 95% confidence, if so many were found to fix it (Campi and Garatti 2018)."""

    def surplus(risk: float) -> float:
        density = _log_choose(np.array(seen), fixing) + fixing * np.log(risk) + (seen - fixing) * np.log1p(-risk)
        return float(np.log((seen + 1) * risk) + density - np.log(_DOUBT * bdtrc(fixing, seen + 1, risk)))

    return 1 - float(brentq(surplus, (fixing + 1) / (seen + 1), 1 - 1e-15)) if fixing < seen else 0.0


def held_out_share(horizon: int, at_least: int, rows: int, short: int) -> float:
    """Of all ways to pick `horizon` of `rows` rows, of which `short` fell short, those in which `at_least` did not."""
    counts = range(min(short, horizon - at_least) + 1)
    return sum(comb(short, count) * comb(rows - short, horizon - count) for count in counts) / comb(rows, horizon)


def _lower(horizon: int, at_least: int, seen: int, held: int) -> float:
    if at_least <= 0 or at_least > horizon or not held:
        return float(at_least <= 0)
    counts = np.arange(at_least, horizon + 1)
    ways = _log_choose(held + counts - 1, held - 1) + _log_choose(seen - held + horizon - counts, seen - held)
    return min(float(np.exp(logsumexp(ways) - _log_choose(np.array(seen + horizon), seen))), 1.0)


def _log_choose(total: np.ndarray, chosen: int) -> np.ndarray:
    return np.asarray(gammaln(total + 1) - gammaln(chosen + 1) - gammaln(total - chosen + 1))


def bertsimas_sim_bound(budget: float, assets: int) -> float:
    """About the least chance that a row keeps the level, for independent assets, symmetric within known ranges."""
    return float(ndtr((budget - 1) / np.sqrt(assets)))
