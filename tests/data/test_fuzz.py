"""Damaged files give a table or a clear error, never a traceback."""

import gzip
import io
import random
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest

from robustsim import InputError
from robustsim.data.reader.options import Limits
from robustsim.data.sources import File, MomentsFile, TreeFile
from tests.helpers import synthetic_prices

SPLINTERS = [
    *(bytes([byte]) for byte in b",;\t|\"' \n\r#%-.:/()0E\0\xff"),
    *(
        text.encode()
        for text in (
            *(
                "1e308",
                "1e-320",
                "-1",
                "-99",
                "inf",
                "nan",
                "9" * 30,
                "²",
                "٣",
                "Date",
                "Year",
                "Month",
                "Time",
                "Close",
            ),
            *("Ticker", "Dividends", "Stock Splits", "TMAX", "RF", "Currency", "Total", "maj", "<tr><td>", "sep=;"),
            *("2020-02-30", "0000-01-01", "9999-12-31", "2020-01-01 25:61", "2021-03-05T10:00+99:99", "1901.1"),
        )
    ),
]
KEYS = [
    *([{}] * 12),
    *({"resample": period} for period in ("daily", "weekly", "yearly")),
    *({"kind": kind} for kind in ("prices", "returns", "log_returns", "temperatures")),
    *({"layout": layout} for layout in ("wide", "quotes", "across")),
    *({"header_rows": rows} for rows in (0, 1, [1, 2], 40)),
    *({"date_column": columns} for columns in (1, 2, "none", [1, 2, 3])),
    *({"names": ["Date", "A", "B"]}, {"name_column": 2}, {"column": 2}, {"table": 2}, {"missing": [0, "x"]}),
    *({"gaps": "drop"}, {"time_zone": "Asia/Tokyo"}, {"benchmark": "t"}, {"benchmark": "whole.csv"}),
    *({"risk_free": "t", "risk_free_unit": unit} for unit in ("yearly_percent", "per_row", "prices")),
]


def samples():
    files = sorted((Path(__file__).parent / "exports").glob("*.*"))
    found = [file.read_bytes() for file in files if file.suffix == ".xlsx"]
    found += [b"\n".join(file.read_bytes().splitlines()[:40]) for file in files if file.suffix != ".xlsx"]
    hourly = synthetic_prices(60, 2, freq="h").tz_localize("Europe/Paris")
    quotes = synthetic_prices(30, 1).set_axis(["Close"], axis=1).assign(Dividends=[0, 1, 0] * 10, Splits=[0, 0, 2] * 10)
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as members:
        for name in "ab":
            members.writestr(zipfile.ZipInfo(f"{name}.csv"), quotes.to_csv())
    texts = [frame.to_csv().encode() for frame in (hourly, quotes)]
    return [*found, *texts, gzip.compress(texts[0], mtime=0), archive.getvalue(), quotes.to_parquet()]


def mutated(content, chance):
    for _ in range(chance.randint(1, 4)):
        lines, splinter = content.split(b"\n"), chance.choice(SPLINTERS)
        at, row = chance.randrange(len(content) + 1), chance.randrange(min(len(lines), chance.choice([3, 99])))
        cells = lines[row].split(b",")
        cells[chance.randrange(len(cells))] = chance.choice([splinter, b""])
        content = chance.choice(
            [
                content[:at] + splinter + content[at:],
                content[:at] + splinter + content[at + len(splinter) :],
                content[:at] + content[at + chance.randint(1, 30) :],
                content[:at],
                content.replace(content[at : at + 1] or b",", splinter),
                b"\n".join(lines[:row] + lines[row + 1 :]),
                b"\n".join([*lines[:row], chance.choice(lines), *lines[row:]]),
                *[b"\n".join([*lines[:row], b",".join(cells), *lines[row + 1 :]])] * 3,
            ]
        )
    return content


def read_damaged(originals, seed):
    chance = random.Random(seed)
    original = chance.choice(originals)
    Path("t").write_bytes(mutated(original, chance))
    fixed = {b"asset": MomentsFile, b"node,": TreeFile}.get(original[:5])
    with suppress(InputError):
        history = (fixed(path="t") if fixed else File(path="t", **chance.choice(KEYS))).load(Limits(file_mb=20))
        assert history.assets and history.summary() and history.fingerprint()


@pytest.mark.parametrize(
    "seeds", [range(500), pytest.param(range(500, 4000), marks=pytest.mark.long)], ids=["few", "many"]
)
def test_damaged_files(seeds):
    originals = samples()
    synthetic_prices(2000, 1).to_csv("whole.csv")
    for seed in seeds:
        read_damaged(originals, seed)
