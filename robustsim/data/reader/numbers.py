"""Numbers as people write them. The decimal mark is settled by the whole table, never guessed."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from robustsim.arrays import Flags, Floats
from robustsim.data.reader.options import ReadOptions
from robustsim.data.reader.raw import Column, RawTable, side_by_side
from robustsim.errors import DataError

MISSING_MARKS = (
    *("", "na", "n/a", "n.a.", "n.a", "nan", "null", "none", "nil", "<na>", "nd", "missing", "nat", "\\n"),
    *("-", "--", "---", "–", "—", ".", "..", "?", "#n/a", "#n/a n/a", "#na", "#nv", "#null!"),  # noqa: RUF001
)
_VENDOR_MARK = r"(?i:#n/a .*|\$\$er:.*|n\.? ?[cd]\.?|k\. ?a\.?|s/d|:|\*+|\.\.\.)"
_LETTER_CODE = r"\.?[A-Z]"  # CRSP and SAS say with a letter why a value is missing
MISSING_CODES = (-99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0)
_SHORT_CODES = (-99.0, -99.9, -88.0, -77.0, -66.0, -55.0, -44.0)
_TEMPERATURE_CODES = (-99.0, -99.9, 999.0, 999.9, 9999.0, 9999.9)

LARGEST = 1e50  # so that ratios and squares stay finite

_SHARE = 64  # columns that a thread converts at a time
_CURRENCY = r"(?:US|[ACR]|HK)?[$€£¥₹₩₽]|USD|EUR|GBP|GBp|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|kr\.?|zł|°[CF]?"
_DECORATION = rf"{_CURRENCY}|[%+'’\s\x{{00a0}}\x{{202f}}\x{{2009}}]"
_ANY_NUMBER = re.compile(
    rf"[-−+(']?\s*(?:{_CURRENCY})?\s*[-−+(]?[.,]?\d[\d.,'’\s]*(?:[eE][-+]?\d+)?[KMB]?\s*(?:%|{_CURRENCY})?[-)]?"
)


def _spelling(decimal: str, thousands: str) -> str:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+|[1-9]\d?(?:[{thousands}]\d\d)+[{thousands}]\d{{3}})"
    return rf"^-?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE]-?\d+)?$"


_SPELLINGS = {"point": _spelling(".", ","), "comma": _spelling(",", ".")}


def looks_like_number(text: str) -> bool:
    return _ANY_NUMBER.fullmatch(text) is not None


def is_missing(text: str) -> bool:
    return text.lower() in MISSING_MARKS or re.fullmatch(_VENDOR_MARK, text) is not None


def is_currency(text: str) -> bool:
    return re.fullmatch(rf"{_CURRENCY}|U\$|%", text) is not None


def count_values(column: Column) -> int:
    if not pa.types.is_string(column.type):
        return int(len(column) - column.null_count)
    return int(pc.sum(pc.match_substring_regex(column, r"^[^:]*\d[^:]*$")).as_py() or 0)


def without_marks(table: RawTable, marks: Sequence[str]) -> RawTable:
    """With the cells that hold one of the user's marks empty."""

    def cleared(column: Column) -> Column:
        return pc.if_else(pc.is_in(pc.utf8_trim_whitespace(column), pa.array(marks, pa.string())), None, column)

    columns = [cleared(column) if pa.types.is_string(column.type) else column for column in table.columns]
    return replace(table, columns=columns)


def is_text(column: Column) -> bool:
    """Whether a column holds names rather than numbers, judged by rows from all over it."""
    if not pa.types.is_string(column.type):
        return False
    present = column.drop_null() if column.null_count else column
    sample = (present[ninth * len(present) // 9].as_py().strip() for ninth in range(9) if len(present))
    cells = list(islice(sample, 5))
    if all(map(looks_like_number, cells)):  # a majority already
        return False
    cells += sample
    cells = [cell for cell in cells if not is_missing(cell)]
    if any(map(looks_like_number, cells)):
        cells = [cell for cell in cells if not re.fullmatch(_LETTER_CODE, cell)]
    return sum(map(looks_like_number, cells)) < len(cells) / 2 and any(re.search(r"[^\W\d_]|:", cell) for cell in cells)


def parse_numbers(table: RawTable, columns: Sequence[int], options: ReadOptions) -> tuple[Floats, Flags]:
    """The columns' values, NaN where missing, and which columns carry percent signs."""
    values = np.empty((len(columns), len(table.row_numbers)))
    percent = np.zeros(len(columns), dtype=bool)
    decimal = _mark_of_other_columns(table, columns) if options.decimal == "auto" else options.decimal
    # Beside semicolons or decimal commas, 1.234 may be a thousand, so plain-looking numbers need the full check.
    trust_points = decimal == "point" or (decimal == "auto" and table.delimiter != ";")

    def uncast(some: range) -> list[int]:
        return [slot for slot in some if not _cast(table.columns[columns[slot]], values[slot], trust_points)]

    slots = range(len(columns))
    untidy = list(chain(*side_by_side(uncast, [slots[start : start + _SHARE] for start in slots[::_SHARE]])))
    if untidy:
        bare = {slot: _undecorate(table, columns[slot], percent[slot : slot + 1]) for slot in untidy}
        if any(pc.any(pc.match_substring(text, ",")).as_py() for text in bare.values()):
            rest = (
                slot
                for slot, column in enumerate(columns)
                if slot not in bare and pa.types.is_string(table.columns[column].type)
            )
            bare |= {slot: _undecorate(table, columns[slot], percent[slot : slot + 1]) for slot in list(rest)}
        mark = _decimal_mark(table, {columns[slot]: text for slot, text in bare.items()}, decimal)
        for slot, text in bare.items():
            text = pc.replace_substring(text, "," if mark == "point" else ".", "")
            _cast(pc.replace_substring(text, ",", "."), values[slot], trust_points=True)

    if values.size and max(np.fmax.reduce(values, axis=None), -np.fmin.reduce(values, axis=None)) > LARGEST:
        slot, row = np.argwhere(np.abs(values) > LARGEST)[0]
        raise DataError(f"{table.place(row, columns[slot])}: the value is infinite, or nearly. Correct or clear it.")
    if (coded := _coded(values, options)) is not None and coded.any():
        table.notes.append(
            f"{coded.sum():,} cells with a code such as {values[coded][0]:g} count as missing; data.missing lists "
            "the codes."
        )
        values[coded] = np.nan
    return values.T, percent


def _coded(values: Floats, options: ReadOptions) -> Flags | None:
    """Where a number stands for a missing value."""
    if options.missing is not None:
        return np.isin(values, [float(mark) for mark in options.missing if re.fullmatch(r"-?\d+\.?\d*", mark)])
    if options.kind == "temperatures":
        # In tenths of a degree, -99 is a cold day.
        tenths = np.sum((np.abs(values) > 125) & (np.abs(values) < 500)) > 0.01 * values.size or options.scale
        return np.isin(values, (*MISSING_CODES, *_TEMPERATURE_CODES[2 * bool(tenths) :]))
    if not np.any(values <= max(_SHORT_CODES)):
        return None
    coded, short = np.isin(values, MISSING_CODES), np.isin(values, _SHORT_CODES)
    # These could be returns in percent, so they count only if they stand far from all other values.
    lowest = np.nanmin(values[~coded & ~short], initial=0)
    nines = short & (values <= -99)
    return coded | (short if lowest >= -1 else nines & (lowest > -70 and nines.sum() > 1))


def _mark_of_other_columns(table: RawTable, columns: Sequence[int]) -> str:
    """Where all values are like 121.341, a column that is not read may show the decimal mark, with a 0,43%."""

    def sample(column: int) -> list[str]:
        cells = table.columns[column]
        cells = cells[:40].drop_null().to_pylist() if pa.types.is_string(cells.type) else []
        return [cell.strip() for cell in cells if looks_like_number(cell.strip())]

    if not all(re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", cell) for column in columns for cell in sample(column)):
        return "auto"
    others = (column for column in range(len(table.columns)) if column not in columns and column != table.date_column)
    shown = (re.fullmatch(r"\D*\d+([.,])(?:\d\d?|\d{4,})\D*", cell) for column in others for cell in sample(column))
    marks = {match[1] for match in shown if match}
    return "auto" if len(marks) != 1 else "comma" if "," in marks else "point"


def _cast(column: Column, into: Floats, trust_points: bool) -> bool:
    if pa.types.is_string(column.type) and not trust_points:
        return False
    try:
        into[:] = pc.cast(column, pa.float64(), safe=False).to_numpy(zero_copy_only=False)
    except pa.ArrowInvalid:
        return False
    return True


def _undecorate(table: RawTable, column: int, percent: Flags) -> Column:
    """Digits, marks and a leading minus, with nulls where missing. Sets `percent` if the column has that sign."""
    text = pc.utf8_trim_whitespace(table.columns[column])
    text = pc.if_else(pc.is_in(pc.utf8_lower(text), pa.array(MISSING_MARKS)), None, text)
    coded = pc.match_substring_regex(text, f"^(?:{_VENDOR_MARK}|{_LETTER_CODE})$")
    if (row := pc.index(coded, True).as_py()) >= 0:
        if (note := f"Cells such as '{text[row].as_py()[:30]}' count as missing.") not in table.notes:
            table.notes.append(note)
        text = pc.if_else(coded, None, text)
    signed = pc.match_substring(text, "%")
    percent[:] = bool(pc.any(signed).as_py())
    text = pc.replace_substring_regex(pc.replace_substring(text, "−", "-"), _DECORATION, "")
    text = pc.replace_substring_regex(text, r"^\((.*)\)$|^(.*\d)-$", r"-\1\2")
    if percent.any():
        unsigned = pc.and_(pc.invert(signed), pc.match_substring_regex(text, "[1-9]"))
        if (row := pc.index(unsigned, True).as_py()) >= 0:
            raise DataError(f"{_cell(table, row, column)} has no percent sign, though others in its column do.")
    return text


def _decimal_mark(table: RawTable, texts: dict[int, Column], decimal: str) -> str:
    """The mark under which every cell is a number."""
    marks = list(_SPELLINGS) if decimal == "auto" else [decimal]
    misfits = {
        mark: {column: pc.invert(pc.match_substring_regex(text, _SPELLINGS[mark])) for column, text in texts.items()}
        for mark in marks
    }
    counts = {mark: sum(pc.sum(flags).as_py() or 0 for flags in misfits[mark].values()) for mark in marks}
    best = min(marks, key=counts.__getitem__)
    if counts[best]:
        row, column = min(
            (pc.index(flags, True).as_py(), column) for column, flags in misfits[best].items() if pc.any(flags).as_py()
        )
        raise DataError(
            f"{_cell(table, row, column)} is not a number with a decimal {best}. "
            "Correct it, set data.decimal, or list it in data.missing if it marks a missing value."
        )
    if len(marks) > 1 and not any(counts.values()):
        doubtful = "[.,]" if table.delimiter == ";" else ","
        for column, text in texts.items():
            if (row := pc.index(pc.match_substring_regex(text, doubtful), True).as_py()) >= 0:
                raise DataError(
                    f"{_cell(table, row, column)} may have a decimal mark or a thousands separator, and no cell "
                    "settles it. Set data.decimal=point or data.decimal=comma."
                )
    if best == "comma":
        table.notes.append("Numbers have a decimal comma.")
    return best


def _cell(table: RawTable, row: int, column: int) -> str:
    return f"{table.place(row, column)}: '{table.columns[column][row].as_py().strip()[:40]}'"
