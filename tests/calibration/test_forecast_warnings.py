"""How often a table of forecasts is said to hold the future, when it does and when it does not."""

import numpy as np
import pandas as pd
import pytest
from scipy.signal import lfilter

from robustsim.data.leaks import doubts_of_forecasts
from tests.calibration.known_returns import LAWS, as_history, histories

pytestmark = pytest.mark.long


def tables(returns, random):
    """By name: the forecasts, the returns that they go with, and whether they are honest."""
    noise = 0.04 * random.standard_normal(returns.shape)
    slow = lfilter([np.sqrt(1 - 0.95**2)], [1, -0.95], noise, axis=0)
    skilled = returns + 0.1 * np.roll(slow, 1, axis=0)
    following = pd.DataFrame(returns).shift(-1).to_numpy()
    return {
        "noise": (0.1 * noise, returns, True),
        "momentum": (pd.DataFrame(returns).rolling(12).mean().to_numpy(), returns, True),
        "true correlation 0.1": (0.1 * slow, skilled, True),
        "next return, correlation 0.5": (0.1 * (following + np.sqrt(3) * noise), returns, False),
        "next return, one asset": (0.1 * np.column_stack([following[:, 0], noise[:, 1:]]), returns, False),
        "own return": (returns, returns, False),
    }


@pytest.mark.parametrize("rows", [120, 1000])
def test_leaks_are_found_and_honest_signals_pass(rows, trials):
    random, warned, count = np.random.default_rng(1), {}, trials(3, 100)
    for law in LAWS:
        for returns in histories(law, count, rows, 8):
            for name, (forecasts, paired, is_honest) in tables(returns, random).items():
                warned.setdefault((name, is_honest), []).append(any(doubts_of_forecasts(forecasts, as_history(paired))))
    for (name, is_honest), each in warned.items():
        print(f"\n{name}, {rows} rows: {sum(each)} of {len(each)} warned")
        assert np.mean(each) <= 0.01 if is_honest else np.mean(each) >= 0.9
