"""Writes the two files that the tutorial and the gallery read, to stand in for your own.

They hold Kenneth French's monthly returns on 12 US industries and on Treasury bills, as linearmodels ships them.
"""

import pandas as pd
from linearmodels.datasets import french

table = french.load()
table.index = pd.DatetimeIndex(table["dates"] + pd.offsets.MonthEnd(0), name="date")
wealth = 100 * (1 + table.loc[:, "NoDur":"Other"].join(table["RF"])).cumprod()
wealth.drop(columns="RF").to_csv("prices.csv", float_format="%.4f")
wealth["RF"].rename("Bills").to_csv("bills.csv", float_format="%.6f")
print(f"Wrote prices.csv and bills.csv: {len(wealth)} months, to {wealth.index[-1]:%B %Y}.")
