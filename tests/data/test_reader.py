import gzip
import tracemalloc
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from robustsim import DataError
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import read_table
from tests.helpers import synthetic_prices

NAMES = ["^GSPC", "BRK.B", "NA", "ON", "0700", "S&P 500", "=A1", "<b>", "Nestlé", "LOW", "a,b"]
DATES = [
    "%Y-%m-%d",
    "%d/%m/%Y",
    "%m/%d/%Y",
    "%d.%m.%y",
    "%Y%m%d",
    "%b %d, %Y",
    "%d-%b-%y",
    "%A, %d %B %Y",
    "%Y-%m-%d 00:00:00-05:00",
]


def read(path, limits=None, **keys):
    return read_table(str(path), ReadOptions(**keys), limits or Limits())


def read_text(text, **keys):
    Path("t.csv").write_text(text)
    return read("t.csv", **keys)


def assert_holds(table, frame):
    assert table.names == tuple(frame.columns)
    assert table.labels == tuple(frame.index.strftime("%Y-%m-%d"))
    np.testing.assert_array_equal(table.values, frame.to_numpy())


@st.composite
def frames(draw):
    names = draw(st.lists(st.sampled_from(NAMES), min_size=2, max_size=5, unique=True))
    frame = (synthetic_prices(draw(st.integers(25, 50)), len(names), draw(st.integers(0, 99))) * 11).round(2)
    frame.columns = names
    for _ in range(draw(st.integers(0, 4))):
        frame.iloc[draw(st.integers(1, 24)), draw(st.integers(1, len(names) - 1))] = np.nan
    return frame


@settings(max_examples=250)
@given(
    frames(),
    st.sampled_from([",", ";", "\t", "|"]),
    st.sampled_from(["{:.2f}", "{:,.2f}", "${:,.2f}", " {:.2f} ", "{:.2f} €"]),
    st.booleans(),
    st.sampled_from(DATES),
    st.sampled_from(["", "NA", "n/a", "null", "#N/A", "-", "."]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sets(st.sampled_from(["title", "footer", "blank", "reversed", "long", "gzip"])),
)
def test_text_round_trip(frame, delimiter, number, comma, date, missing, encoding, newline, extras):
    marks = str.maketrans(",.", ".,") if comma else {}
    cells = frame.map(lambda value: missing if np.isnan(value) else number.format(value).translate(marks))
    cells.index = frame.index.strftime(date).rename("Date")
    cells = cells.iloc[::-1] if "reversed" in extras else cells
    if "long" in extras:
        cells = cells.melt(var_name="Ticker", value_name="Close", ignore_index=False)
    lines = cells.to_csv(sep=delimiter, lineterminator="\n").splitlines()
    if "blank" in extras:
        lines[7:7] = ["", delimiter * cells.shape[1]]
    lines = (
        ["Closing prices, synthetic", ""] * ("title" in extras) + lines + ["", "Source: none"] * ("footer" in extras)
    )
    content = newline.join(lines).encode(encoding)
    Path("t.csv").write_bytes(gzip.compress(content) if "gzip" in extras else content)
    assert_holds(read("t.csv"), frame)


@given(frames(), st.sampled_from(["xlsx", "offset", "parquet", "long parquet", "zip"]))
def test_binary_round_trip(frame, form):
    if form in ("xlsx", "offset"):
        frame = frame.rename(columns={"=A1": "A1"})  # openpyxl would store a formula
        frame.to_excel("t.xlsx", startrow=3 * (form == "offset"), startcol=2 * (form == "offset"))
        Path("t.xlsx").replace("t")
    elif form == "zip":
        with zipfile.ZipFile("t", "w") as archive:
            archive.writestr("inner.csv", frame.to_csv())
    else:
        long = frame.melt(var_name="symbol", value_name="price", ignore_index=False).reset_index()
        (frame if form == "parquet" else long).to_parquet("t")
    assert_holds(read("t"), frame)


def test_full_precision_is_kept():
    frame = synthetic_prices()
    assert_holds(read_text(frame.to_csv()), frame)


@pytest.mark.parametrize("pattern", ["quotes", "quotes/*.csv"])
def test_a_folder_of_one_ticker_files(pattern):
    prices = synthetic_prices(30, 2).set_axis(["AAA", "BRK.B"], axis=1)
    prices.iloc[:5, 1] = np.nan
    Path("quotes").mkdir()
    for name, series in prices.items():
        pd.DataFrame({"Open": 1, "CLOSE": 2, " adj close ": series.dropna(), "Volume": 3}).to_csv(f"quotes/{name}.csv")
    assert_holds(read(pattern), prices)


@pytest.mark.parametrize(
    ("text", "names", "row"),
    [
        ("date,A.Open,A.Close,B.Open,B.Close\n2020-01-02,1,2,3,4", ("A", "B"), [2, 4]),
        ("date,Close_A,Adj Close_A,Volume_A\n2020-01-02,1,2,3", ("A",), [2]),
        (",A,,B,\ndate,Open,Close,Open,Close\n2020-01-02,1,2,3,4", ("A", "B"), [2, 4]),
        ("Price,Close,Close,Open,Open\nTicker,A,B,A,B\nDate,,,,\n2020-01-02,1,2,3,4", ("A", "B"), [1, 2]),
        ("Price,Close,Open\nTicker,A,A\nDate,,\n2020-01-02,1,2", ("A",), [1]),
        ("date,LOW,OPEN,HD,MSFT\n2020-01-02,1,2,3,4", ("LOW", "OPEN", "HD", "MSFT"), [1, 2, 3, 4]),
        ("date,Low Vol,High Yield\n2020-01-02,1,2", ("Low Vol", "High Yield"), [1, 2]),
        ("date,A,B\n,USD,USD\n2020-01-02,1,2", ("A", "B"), [1, 2]),
        (",Date,A,B\n0,2020-01-02,1,2\n1,2020-01-03,1,2", ("A", "B"), [1, 2]),
        ('"A","B"\n"2020-01-02",1,2', ("A", "B"), [1, 2]),
        ("Date,7203,6758\n2020-01-02,1,2", ("7203", "6758"), [1, 2]),
        ("Date,A,B\n43832,1,2\n43833,1,2", ("A", "B"), [1, 2]),
        ("A,B\n0.1,(0.2)\n0.1,0.2\nTotal,0.2", ("A", "B"), [0.1, -0.2]),
        ("date  A   B\n2020-01-02  1  −2", ("A", "B"), [1, -2]),
        ("date;A;B\n2020-01-02;1'234.5;1 234.5", ("A", "B"), [1234.5, 1234.5]),
        ("date,A,B\n2020-01-02,1,2\ndate,A,B\n2020-01-03,1,2\nTotal,2,4", ("A", "B"), [1, 2]),
    ],
)
def test_layouts(text, names, row):
    table = read_text(text)
    assert (table.names, table.values[0].tolist()) == (names, row)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("date,A\n01/02/2020,1\n02/02/2020,2", r"row 2, column date: .*data\.date_order=dmy or data\.date_order=mdy"),
        ("date,A\n13/02/2020,1\n14/02/2020,1\n02/15/2020,2", "row 4, column date: '02/15/2020' is not a date"),
        ("date,A\n2020-02-28,1\n2020-02-30,2", "row 3, column date: '2020-02-30' is not a date"),
        ("date,A\n2020-01-02,1\nsoon,2\n2020-01-06,1", "row 3, column 1: 'soon' is not a date"),
        ("date,A,B\n2O20-01-01,1,2\n2020-01-02,1,2\n2020-01-03,1,2", "row 2, column 1: '2O20-01-01' is not a date"),
        ("date,A\n2020-01-02,1\n2020-01-03,1\n2020-01,x6,2", "row 4"),
        ('date,A\n2020-01-02,"1,234"\n2020-01-03,"1,235"', r"row 2, column A: .*data\.decimal"),
        ("date;A\n2020-01-02;1.234\n2020-01-03;1.235", r"data\.decimal"),
        ("date;A;B\n2020-01-02;1,5;2.5\n2020-01-03;1,5;2,5", "row 2, column B: '2.5' is not a number"),
        ("date,A\n2020-01-02,1.5\n2020-01-03,#DIV/0!", "row 3, column A: '#DIV/0!' is not a number"),
        ("date,A\n2020-01-02,1.5%\n2020-01-03,0.02", "row 3, column A: '0.02' has no percent sign"),
        ("date,A\n2020-01-02,inf\n2020-01-03,1", "row 2, column A: the value is infinite"),
        ("date,A,B\n2020-01-02,1,2\n2020-01-03,1", "row 3: it has 2 cells"),
        ("date,A\n2020-01-02 09:00,1\n2020-01-02 09:00,2", "rows 2 and 3 give different values"),
        ("date,A,A\n2020-01-02,1,2", "column 2 is headed 'A', like another"),
        ("date,Open,High,Low,Volume\n2020-01-02,1,2,1,9", r"no column of closing prices.*data\.column"),
        ("7203,6758\n0.01,0.02\n-0.01,0.03", r"row 1 may be titles or values.*data\.header_rows"),
        ("#DIV/0!,0.1\n0.2,0.3\n0.1,0.2", "'#DIV/0!' is not a number"),
        ("Name,2020-01-31,2020-02-29,2020-O3-31,2020-04-30\nA,1,2,3,4", "the dates run across, and '2020-O3-31'"),
        ("", "holds no table"),
    ],
)
def test_refusals_name_the_place_and_the_fix(text, message):
    with pytest.raises(DataError, match=rf"t\.csv.*{message}"):
        read_text(text)


def test_keys_settle_what_is_ambiguous():
    text = "date;A\n01/02/2020;1.234\n02/02/2020;1.235"
    table = read_text(text, date_order="dmy", decimal="comma")
    assert (table.labels[0], table.values[0, 0]) == ("2020-02-01", 1234)
    table = read_text(text, date_order="mdy", decimal="point")
    assert (table.labels[0], table.values[0, 0]) == ("2020-01-02", 1.234)


def test_newest_first_is_sorted_and_said():
    frame = synthetic_prices()
    table = read_text(frame.iloc[::-1].to_csv())
    assert_holds(table, frame)
    assert "newest first" in table.notes[0]


def test_several_tables_in_one_file():
    text = "Notes\n\n Monthly\n,A,B\n202001,1,-99.99\n202002,3,4\n\n Annual\n,A,B\n2020,5,6\n\nCopyright"
    first, second = read_text(text), read_text(text, table="2")
    assert first.labels == ("2020-01-31", "2020-02-29") and np.isnan(first.values[0, 1])
    assert (second.labels, second.values.tolist()) == (("2020-12-31",), [[5, 6]])


def test_a_compressed_bomb_is_refused_without_taking_the_memory():
    with gzip.open("bomb.csv.gz", "wb", compresslevel=1) as stream:
        for _ in range(100):
            stream.write(b"0" * 1_000_000)
    tracemalloc.start()
    with pytest.raises(DataError, match=r"limits\.file_mb=50"):
        read("bomb.csv.gz", Limits(file_mb=50))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 25e6


def test_too_many_assets():
    synthetic_prices(10, 6).to_csv("t.csv")
    with pytest.raises(DataError, match=r"6 assets, above limits\.assets=5"):
        read("t.csv", Limits(assets=5))


@pytest.mark.parametrize(
    ("name", "reference", "column"),
    [
        ("yahoo_dax.csv", {}, "Adj Close"),
        ("stooq_dax.csv", {}, "Close"),
        ("SMI Historical Data.csv", {"thousands": ","}, "Price"),
        ("nasdaq_msft.csv", {"converters": {"Close/Last": lambda text: float(text[1:])}}, "Close/Last"),
        ("nasdaq_nordic_fiskars.csv", {"sep": ";", "decimal": ",", "skiprows": 1}, "Closing price"),
        ("fred_tbill.csv", {}, "DGS3MO"),
        ("yfinance_five_tickers.csv", {"skiprows": [1, 2]}, "Close"),
    ],
)
def test_vendor_exports(real_data, name, reference, column):
    expected = pd.read_csv(real_data / "vendor" / name, index_col=0, parse_dates=True, **reference)[column].sort_index()
    table = read(real_data / "vendor" / name)
    assert table.labels == tuple(expected.index.strftime("%Y-%m-%d"))
    np.testing.assert_allclose(table.values[:, 0], expected)


def test_weather_and_long_exports(real_data):
    noaa = pd.read_csv(real_data / "vendor/noaa_death_valley.csv")
    np.testing.assert_allclose(
        read(real_data / "vendor/noaa_death_valley.csv").values[:, 0], (noaa["TMAX"] + noaa["TMIN"]) / 2
    )
    ecad = pd.read_csv(real_data / "vendor/ecad_heathrow.txt", skiprows=20, skipinitialspace=True)
    np.testing.assert_allclose(read(real_data / "vendor/ecad_heathrow.txt").values[:, 0], ecad["TG"] / 10)
    long = pd.read_csv(real_data / "vendor/long_format.csv").pivot(index="date", columns="ticker", values="close")
    table = read(real_data / "vendor/long_format.csv")
    np.testing.assert_allclose(table.values, long[list(table.names)])
