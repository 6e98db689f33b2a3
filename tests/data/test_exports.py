"""Synthetic files in the shapes of vendors' exports, each with its right reading."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from robustsim import DataError
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import read_table
from robustsim.data.sources import MomentsFile, TreeFile
from robustsim.weather.sources import Temperatures
from tests.helpers import load

EXPORTS = Path(__file__).parent / "exports"
SPRING = (29, "2021-03-02", "2021-04-09")
MONTHS = (36, "2018-01-31", "2020-12-31")


@pytest.mark.parametrize(
    ("name", "keys", "assets", "span", "first"),
    [
        ("bloomberg_fields.csv", {}, 1, SPRING, 0.003),
        ("six_day_week.csv", {}, 1, (311, "2021-01-04", "2021-12-31"), -0.006166),
        ("month_by_year.csv", {}, 1, (144, "2010-01-31", "2021-12-31"), -0.003),
        ("dates_across.csv", {}, 25, (7, "2013-12-31", "2019-12-31"), 0.038222),
        ("investing_pt.csv", {}, 1, SPRING, 0.019993),
        ("investing_pt.csv", {"column": "Último"}, 1, SPRING, 0.019993),
        ("datastream_currency_row.csv", {}, ("FIRM A - TOT RETURN IND", "FIRM B - TOT RETURN IND"), SPRING, 0.001392),
        ("date_above_titles.csv", {}, ("A", "B"), SPRING, 0.001007),
        ("shiller.xlsx", {"column": "P"}, 1, (35, "1901-02-28", "1903-12-31"), -0.032064),
        ("crsp_letter_codes.csv", {}, ("90001", "90002"), MONTHS, 0.099357),
        ("crsp_letter_codes.csv", {"column": "PRC"}, 2, (35, "2018-02-28", "2020-12-31"), -0.036340),
        ("missing_code_99.txt", {}, ("Level", "Traded"), MONTHS, 0.099357),
        ("no_titles.csv", {"periods_per_year": 12}, 3, (36, "1", "36"), 0.045404),
        ("kraken_no_titles.csv", {}, 1, (29, "2021-03-02", "2021-03-30"), -0.022163),
        ("epoch_before_1973.csv", {}, 1, (29, "1973-02-13", "1973-03-23"), -0.009080),
        ("bloomberg_date_pairs.xlsx", {}, ("FUND A", "FX B"), (32, "2021-02-25", "2021-04-09"), -0.000706),
        ("yfinance_failed_ticker.csv", {}, ("AAA", "CCC"), SPRING, -0.0104),
        ("cover_sheet.xlsx", {}, ("A", "B"), SPRING, -0.0104),
        ("summary_footer.csv", {}, ("Stocks", "Bonds"), (30, "1990-12-31", "2019-12-31"), 0.0437),
        ("danish_months.csv", {}, ("INDEX",), (35, "2018-02-28", "2020-12-31"), -0.063607),
        ("duplicate_unused.csv", {"assets": ["A"]}, ("A",), SPRING, -0.000891),
        ("bloomberg_three_header_rows.csv", {}, ("AAA US Equity", "BBB US Equity"), SPRING, 0.001392),
        ("renamed_ticker.csv", {}, ("NEW",), (59, "2021-03-02", "2021-05-21"), -0.025181),
    ],
)
def test_prices_and_returns(name, keys, assets, span, first):
    history = load(EXPORTS / name, **keys)
    assert assets in (history.assets, len(history.assets))
    assert (history.rows, history.labels[0], history.labels[-1]) == span
    assert history.returns[history.quoted[:, 0], 0][0] == pytest.approx(first, abs=5e-7)
    assert not history.warnings


@pytest.mark.parametrize(
    ("name", "start"), [("crsp_letter_codes.csv", "2018-02-28"), ("missing_code_99.txt", "2018-06-30")]
)
def test_codes_are_missing_values(name, start):
    history = load(EXPORTS / name)
    assert history.labels[history.quoted[:, 1].argmax()] == start


def test_another_column_shows_the_decimal_mark():
    assert read_table(str(EXPORTS / "investing_pt.csv"), ReadOptions(), Limits()).values[0, 0] == 121341


@pytest.mark.parametrize(
    ("name", "column", "first"),
    [
        ("noaa_empty_tavg.csv", None, 33),
        ("canada_year_month_day.csv", None, 0.6),
        ("canada_year_month_day.csv", "Mean Temp (°C)", 0.6),
        ("knmi_tenths.txt", None, 0.6),
        ("knmi_tenths.txt", "TG", 0.6),
        ("many_fields_weather.csv", None, 0.6),
    ],
)
def test_temperatures(name, column, first):
    table = read_table(str(EXPORTS / name), ReadOptions(kind="temperatures", column=column), Limits())
    assert (table.values.shape, table.labels[0], table.labels[-1]) == ((1461, 1), "2017-01-01", "2020-12-31")
    assert table.values[0, 0] == first and not np.isnan(table.values).any()


def test_temperatures_take_the_readers_keys():
    keys = {"path": str(EXPORTS / "knmi_tenths.txt"), "unit": "C"}
    assert Temperatures(**keys, scale=0.1).load(Limits()).rows == 48
    with pytest.raises(DataError, match=r"no daily mean on Earth.*data\.scale=0\.1"):
        Temperatures(**keys, scale=1).load(Limits())


RESAVED = {
    "as it is": lambda text: text.encode(),
    "with a heading and a footer": lambda text: f"My estimates\n\n{text}\nSource: made up\n".encode("utf-16"),
    "with semicolons": lambda text: text.replace(",", ";").replace(".", ",").encode("utf-8-sig"),
    "rearranged": lambda text: "\n".join(
        ",".join([*line.split(",")[1:], line.split(",")[0], "remark"]) for line in text.splitlines()
    ).encode(),
    "indented": lambda text: "".join(f",{line}\r\n" for line in text.title().splitlines()).encode(),
}


@pytest.mark.parametrize("form", RESAVED)
def test_moments_and_trees(form):
    for name in ("moments", "tree"):
        Path(name).write_bytes(RESAVED[form]((EXPORTS / f"{name}_trailing_comma.csv").read_text()))
    moments, tree = MomentsFile(path="moments").load(Limits()), TreeFile(path="tree").load(Limits())
    assert (moments.assets, moments.mean.tolist()) == (("Stocks", "Bonds", "Gold"), [0.008, 0.003, 0.004])
    assert (tree.assets, len(tree.tree.stages), tree.tree.nodes) == (("Stocks", "Bonds"), 2, 6)
    assert tree.tree.stages[0].returns.tolist() == [[1.08, 1.01], [0.95, 1.02]]


def test_moments_in_a_workbook():
    pd.read_csv(EXPORTS / "moments_trailing_comma.csv").iloc[:, :5].to_excel("m.xlsx", startrow=2, startcol=1)
    assert MomentsFile(path="m.xlsx").load(Limits()).covariance[0].tolist() == [0.0025, 0.0002, 0.0001]
