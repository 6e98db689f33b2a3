"""One table, written in the many shapes that people keep it in."""

import io
import struct
import tarfile
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from babel.dates import format_date
from hypothesis import Phase, example, given, settings
from hypothesis import strategies as st

from robustsim import DataError
from robustsim.data.reader import workbooks
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import read_table
from tests.helpers import load, synthetic_prices, synthetic_returns

LANGUAGES = "en de fr es it pt nl da sv nb fi is pl cs sk sl hr sr hu ro bg el tr ru uk lt lv et ca".split()  # noqa: SIM905
FIELDS = [
    ("Open", "High", "Low", "Close", "Volume"),
    ("PX_OPEN", "PX_HIGH", "PX_LOW", "PX_LAST", "PX_VOLUME"),
    ("Apertura", "Massimo", "Minimo", "Chiusura", "Volumi"),
    ("Откр.", "Макс.", "Мин.", "Цена", "Объём"),
    ("始値", "高値", "安値", "終値", "出来高"),
]
SPELLINGS = {
    "iso": lambda date: [f"{date:%F}"],
    "compact": lambda date: [f"{date:%Y%m%d}"],
    "seconds": lambda date: [str(int(date.timestamp()))],
    "milliseconds": lambda date: [str(1000 * int(date.timestamp()))],
    "parts": lambda date: [str(date.year), str(date.month), str(date.day)],
    **{name: lambda date, name=name: [format_date(date, "d MMM y", name)] for name in LANGUAGES},
}


def read_text(text, **keys):
    Path("t.csv").write_text(text)
    return read_table("t.csv", ReadOptions(**keys), Limits())


def bars(closes, seed=0):
    random = np.random.default_rng(seed)
    opens = closes.shift(1).fillna(closes) * random.normal(1, 0.001, len(closes))
    high, low = np.maximum(opens, closes) * 1.003, np.minimum(opens, closes) * 0.997
    return pd.DataFrame({"o": opens, "h": high, "l": low, "c": closes, "v": random.integers(1e5, 9e5, len(closes))})


def rows_of(prices, shape, spelling, fields, cell):
    """The tables that hold the prices: one, or one per asset."""
    titles = ["Year", "Month", "Day"] if spelling == "parts" else ["Date"]
    gap, dates = [""] * len(titles), [SPELLINGS[spelling](date) for date in prices.index]
    quotes = {name: bars(prices[name]).round(2).map(cell).to_numpy().tolist() for name in prices}
    closes = {name: [row[3] for row in rows] for name, rows in quotes.items()}
    names, numbered = list(prices), list(enumerate(dates))
    if shape == "files":
        return {name: [[*titles, *fields], *([*date, *quotes[name][at]] for at, date in numbered)] for name in names}
    wide = [[*date, *(closes[name][at] for name in names)] for at, date in numbered]
    rows = {
        "wide": [[*titles, *names], *wide],
        "units": [[*titles, *names], ["Currency", *gap[1:], *["USD", "EUR", "GBP"][: len(names)]], *wide],
        "three rows": [
            [*gap, *names],
            [*gap, *["Last Price"] * len(names)],
            [*titles, *[fields[3]] * len(names)],
            *wide,
        ],
        "two rows": [
            [*gap, *(each for name in names for each in (name, "", "", "", ""))],
            [*titles, *fields * len(names)],
            *([*date, *(each for name in names for each in quotes[name][at])] for at, date in numbered),
        ],
        "long": [
            [*titles, "Ticker", *fields],
            *([*date, name, *quotes[name][at]] for name in names for at, date in numbered),
        ],
        "across": [["Name", *(date[0] for date in dates)], *([name, *closes[name]] for name in names)],
        "pairs": [
            [each for name in names for each in (name, "", "")],
            ["Date", fields[3], ""] * len(names),
            *([each for name in names for each in (date[0], closes[name][at], "")] for at, date in numbered),
        ],
    }
    return {"t": rows[shape]}


@settings(max_examples=80, phases=[Phase.generate])
@given(
    st.sampled_from(["wide", "units", "three rows", "two rows", "long", "across", "pairs", "files"]),
    st.one_of(st.sampled_from(list(SPELLINGS)[:5]), st.sampled_from(LANGUAGES)),
    st.sampled_from(FIELDS),
    st.sampled_from(["", "#N/A N/A", "-99", "-999", "C", "n.d."]),
    st.sampled_from([",", ";", "\t", "xlsx"]),
    st.sampled_from(["1968", "1972", "2019"]),
    st.sets(st.sampled_from(["heading", "footer", "reversed", "comma", "tar"])),
)
@example("three rows", "parts", FIELDS[0], "-99", ",", "1968", set())
def test_any_shape_gives_the_same_returns(shape, spelling, fields, missing, form, year, extras):
    prices = synthetic_prices(26, 3).round(2).set_axis(pd.date_range(year, periods=26, freq="ME"))
    prices.iloc[:2, 1] = np.nan
    if (shape, spelling) == ("pairs", "parts") or (shape == "across" and spelling in list(SPELLINGS)[2:5]):
        spelling = "iso"

    def cell(value):
        return missing if np.isnan(value) else f"{value:.2f}".replace(".", "," if "comma" in extras else ".")

    files = {}
    for name, rows in rows_of(prices[::-1] if "reversed" in extras else prices, shape, spelling, fields, cell).items():
        rows = [["Synthetic prices"], []] * ("heading" in extras) + rows
        rows += [[], ["Source: made up"]] * ("footer" in extras)
        frame, content = pd.DataFrame([row + [""] * (max(map(len, rows)) - len(row)) for row in rows]), io.BytesIO()
        if form == "xlsx":
            with pd.ExcelWriter(content) as book:
                pd.DataFrame([["Version", "2"], ["By", "us"]]).to_excel(book, sheet_name="Cover")
                frame.to_excel(book, sheet_name="Data", header=False, index=False)
        else:
            frame.to_csv(content, sep=form, header=False, index=False)
        files[f"{name}.csv"] = content.getvalue()
    pack({**files, "README.txt": b"Words"}, "tar" in extras)
    history = load("packed")
    assert history.assets == tuple(prices)
    assert history.labels == tuple(prices.index[1:].strftime("%F"))
    np.testing.assert_allclose(history.returns, prices.pct_change()[1:], atol=1e-14)


def pack(files, as_tar):
    if as_tar:
        with tarfile.open("packed", "w:gz") as archive:
            for name, content in files.items():
                member = tarfile.TarInfo(name)
                member.size = len(content)
                archive.addfile(member, io.BytesIO(content))
    else:
        with zipfile.ZipFile("packed", "w") as archive:
            for name, content in files.items():
                archive.writestr(name, content)


@pytest.mark.parametrize("width", ["medium", "long", "full"])
def test_month_names_in_every_language(width):
    dates = pd.date_range("2020", periods=12, freq="ME")
    for language in LANGUAGES:
        pattern = {"medium": "MMM y", "long": "long", "full": "EEEE, d MMMM y"}[width]
        text = "".join(f"{format_date(date, pattern, language)};1\n" for date in dates)
        assert read_text(f"Date;A\n{text}").labels == tuple(dates.strftime("%F")), language


def test_a_month_name_that_languages_disagree_on():
    text = "Date;A\n2 listopad 2020;1\n3 listopad 2020;2"
    with pytest.raises(DataError, match=r"data\.language"):
        read_text(text)
    assert [read_text(text, language=each).labels[0] for each in ("pl", "hr")] == ["2020-11-02", "2020-10-02"]


@pytest.mark.parametrize("order", ["ohlcv", "cohlv", "lhocv", "chlov", "ochlv", "vohlc"])
@pytest.mark.parametrize("step", [1, -1])
def test_quotes_are_known_by_their_numbers_in_any_language(order, step):
    quotes = bars(synthetic_prices(60, 1)["A"])
    text = quotes[list(order)].set_axis(["ᚠ", "ᚢ", "ᚦ", "ᚨ", "ᚱ"], axis=1)[::step].to_csv()
    np.testing.assert_array_equal(read_text(text).values[:, 0], quotes["c"])
    assert len(read_text(text, layout="wide").names) == 5


def test_assets_are_not_taken_for_quotes():
    for seed in range(40):
        assert len(read_text(synthetic_prices(20, 4 + seed % 3, seed).to_csv()).names) == 4 + seed % 3


@pytest.mark.parametrize("months", [pd.date_range("2020", periods=12, freq="ME").strftime("%B"), range(1, 13)])
@pytest.mark.parametrize("turned", [False, True])
def test_month_by_year(months, turned):
    returns = synthetic_returns(48, 1, freq="ME")["A"]
    grid = pd.DataFrame(returns.to_numpy().reshape(4, 12), pd.Index(range(2015, 2019), name="Year"), list(months))
    (grid.T.rename_axis("Month") if turned else grid.assign(Total=0.1).iloc[::-1, ::-1]).to_csv("t.csv")
    history = load("t.csv")
    assert history.labels == tuple(returns.index.strftime("%F"))
    np.testing.assert_array_equal(history.returns[:, 0], returns)


@pytest.mark.parametrize(
    ("text", "keys", "names", "label", "row"),
    [
        ("Date,A,B\nx,C,D\n2020-01-02,1,2", {"header_rows": 1}, ("A", "B"), "2020-01-02", [1, 2]),
        ("0,1\n0.1,0.2\n0.3,0.4", {"header_rows": 1}, ("0", "1"), "1", [0.1, 0.2]),
        ("1,2\n0.1,0.2", {"header_rows": 0}, ("column_1", "column_2"), "1", [1, 2]),
        ("2020-01-02,1,2\n2020-01-03,1,2", {"names": ["A", "B"]}, ("A", "B"), "2020-01-02", [1, 2]),
        ("43832,1,2,9\n43833,1,2,9", {"names": ["Date", "Open", "Close", "Volume"]}, ("t",), "2020-01-02", [2]),
        ("n,A\n43832,1\n43833,2", {"date_column": "n"}, ("A",), "2020-01-02", [1]),
        ("J,M,T,A\n2020,1,2,5\n2020,1,3,6", {"date_column": ["J", "M", "T"]}, ("A",), "2020-01-02", [5]),
        ("Year,A\n2000,1\n2001,2", {"date_column": "none"}, ("Year", "A"), "1", [2000, 1]),
        ("Year,Month,A\n2020,Jan,5\n2020,Feb,6", {}, ("A",), "2020-01-31", [5]),
        ("Year,Quarter,A\n2020,1,5\n2020,2,6", {}, ("A",), "2020-03-31", [5]),
        ("Date,MO,DAY\n2020-01-02,41.5,60.25", {}, ("MO", "DAY"), "2020-01-02", [41.5, 60.25]),
        ("Date,1801,1802,1803\n2020-01-02,1,2,3", {}, ("1801", "1802", "1803"), "2020-01-02", [1, 2, 3]),
        ("Date,Mar 2021,Jun 2021,Sep 2021\n2020-01-02,1,2,3", {"column": "2"}, ("t",), "2020-01-02", [1]),
        ("Name,43830,43861,43890\nA,1,2,3\nB,4,5,6", {}, ("A", "B"), "2019-12-31", [1, 4]),
        ("Name,2019,2020\nA,1,2\nB,3,4", {"layout": "across"}, ("A", "B"), "2019-12-31", [1, 3]),
        ("Date,k,v\n2020-01-02,7,1\n2020-01-02,8,2", {"name_column": "k"}, ("7", "8"), "2020-01-02", [1, 2]),
        ("Date,A\n2020-01-02,void\n2020-01-03,1", {"missing": ["void"]}, ("A",), "2020-01-02", [np.nan]),
        ("Date,A\n2020-01-02,-999\n2020-01-03,1", {"missing": []}, ("A",), "2020-01-02", [-999]),
        ("Date,A\n2020-01-02,-99\n2020-01-03,-12", {}, ("A",), "2020-01-02", [-99]),
        ("Date,A\n2020-01-02,250", {"scale": 0.01}, ("A",), "2020-01-02", [2.5]),
        ("Date,Close,Adj Close\n2020-01-02,2,\n2020-01-03,3,", {}, ("t",), "2020-01-02", [2]),
        ("Date,Fechamento\n2020-01-02,2", {}, ("Fechamento",), "2020-01-02", [2]),
        ("Date,A\n1901.01,1\n1901.1,2", {}, ("A",), "1901-01-31", [1]),
        ("<DATE>,<TIME>,A\n20200102,93000,1\n20200102,103000,2", {}, ("A",), "2020-01-02 09:30:00", [1]),
        ("Date,A\n202001020930,1\n202001021030,2", {}, ("A",), "2020-01-02 09:30:00", [1]),
        ("Date,A\n2020-01-02,1\n2020-01-03,2\nSharpe,0.5\n1y,2", {}, ("A",), "2020-01-02", [1]),
        (
            "<table><tr><th>Date<th>A</tr><tr><td>2020-01-02</td><td><b>1</b></td></table>",
            {},
            ("A",),
            "2020-01-02",
            [1],
        ),
    ],
)
def test_guesses_and_their_keys(text, keys, names, label, row):
    table = read_text(text, **keys)
    assert (table.names, table.labels[0]) == (names, label)
    np.testing.assert_array_equal(table.values[0], row)


def test_an_archive_of_years_is_stacked_and_a_key_picks_one_file():
    prices = synthetic_prices(40, 2)
    pack({"early.csv": prices[:25].to_csv().encode(), "late.csv": prices[20:].to_csv().encode()}, as_tar=False)
    np.testing.assert_allclose(load("packed").returns, prices.pct_change()[1:])
    assert load("packed", table="late").rows == 19
    pack({"early.csv": prices.to_csv().encode(), "late.csv": (2 * prices).to_csv().encode()}, as_tar=False)
    with pytest.raises(DataError, match=r"'A', and they differ on 2015-01-01.*data\.table"):
        load("packed")


def test_an_old_workbook_that_calamine_rejects():
    def record(kind, content):
        return struct.pack("<HH", kind, len(content)) + content

    def cell(row, column, value):
        place = struct.pack("<HH3x", row, column)
        if isinstance(value, str):
            return record(4, place + bytes([len(value)]) + value.encode())
        return record(3, place + struct.pack("<d", value))

    rows = [["Date", "A"], [43832, 100.0], [43833, 101.0], [43836, 99.99]]
    cells = b"".join(cell(row, column, value) for row, values in enumerate(rows) for column, value in enumerate(values))
    Path("old.xls").write_bytes(content := record(9, struct.pack("<HH", 2, 16)) + cells + record(10, b""))
    with pytest.raises(Exception, match=r"(?i)format|cfb|ole"):
        workbooks._by_calamine(content)
    history = load("old.xls")
    assert history.labels == ("2020-01-03", "2020-01-06")
    np.testing.assert_allclose(history.returns[:, 0], [0.01, -0.01])


@pytest.mark.parametrize("adjusted", ["not at all", "for splits", "fully"])
@pytest.mark.parametrize("long", [False, True])
def test_dividends_and_splits_give_the_total_return(adjusted, long):
    returns = synthetic_returns(500, 1)["A"] / 3
    yields = pd.Series(np.where(np.arange(500) % 60 == 30, 0.015, 0), returns.index)
    splits = pd.Series(np.where(np.arange(500) == 200, 2.0, 0), returns.index)
    shares = splits.replace(0, 1).cumprod() if adjusted == "not at all" else 1
    closes = 100 * ((1 + returns) / (1 + yields * (adjusted != "fully"))).cumprod() / shares
    frame = pd.DataFrame({"Close": closes, "Dividends": yields * closes, "Stock Splits": splits})
    (pd.concat([frame.assign(Ticker=name) for name in "XY"]) if long else frame).to_csv("t.csv")
    history = load("t.csv")
    np.testing.assert_allclose(history.returns[:, -1], returns[1:], atol=1e-12)
    assert not history.warnings
    np.testing.assert_allclose(load("t.csv", dividends="included").returns[:, 0], closes.pct_change()[1:])


def test_dividends_too_small_to_show_are_warned_of():
    closes = synthetic_prices(100, 1)["A"].round(2)
    pd.DataFrame({"Close": closes, "Dividends": 0.1 * (np.arange(100) == 50)}).to_csv("t.csv")
    assert "data.dividends" in load("t.csv").warnings[0]
    added = load("t.csv", dividends="add")
    assert added.returns[49, 0] == pytest.approx((closes.iloc[50] + 0.1) / closes.iloc[49] - 1) and not added.warnings
