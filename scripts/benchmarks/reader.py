"""loading a wide CSV of 500 synthetic assets into a checked history"""

from functools import partial

import pandas as pd

from benchmarks.harness import median_seconds, synthetic_returns, watch
from robustsim.data.reader.options import Limits
from robustsim.data.sources import File

_IMPORT = "import time; from robustsim.data.sources import File, Limits; "


def main() -> None:
    _, idle, _ = watch(["-c", _IMPORT + "time.sleep(0.3)"])
    for rows, digits, style in ((5000, None, "full precision"), (5000, 2, "two decimals"), (50_000, 2, "two decimals")):
        prices = 100 + 10 * synthetic_returns(rows, 500).cumsum().abs()
        (prices if digits is None else prices.round(digits)).to_csv("prices.csv")
        theirs = median_seconds(partial(pd.read_csv, "prices.csv", index_col=0), repeats=7)
        ours = median_seconds(partial(File(path="prices.csv").load, Limits()), repeats=7)
        _, peak, _ = watch(["-c", _IMPORT + "File(path='prices.csv').load(Limits()); time.sleep(0.3)"])
        print(
            f"{rows:,} rows, {style}: {ours:.2f} s, pandas.read_csv {theirs:.2f} s, "
            f"ratio {ours / theirs:.1f}, {peak - idle:.0f} MB"
        )
