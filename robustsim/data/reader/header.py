"""Which of the rows above a table are its titles."""

from collections import Counter
from collections.abc import Sequence
from itertools import takewhile

from robustsim.data.reader.delimited import Lines
from robustsim.data.reader.numbers import is_currency
from robustsim.data.reader.vocabulary import NAME_TITLES, date_part, field_of, is_about_columns, plain

_NEAR_ROWS, _FAR_ROWS = 3, 12


def find_header(
    lines: Lines, above: Sequence[int], body: Sequence[int], date_column: int | None, given: bool
) -> tuple[list[list[str]], int]:
    """No row of titles, one, or two that give each column's asset and field; and the table's width.

    If `given`, the rows `above` are the titles.
    """
    sample = [lines.cells(row) for row in body[:: max(len(body) // 10, 1)]]
    width = Counter(map(len, sample)).most_common(1)[0][0]
    label_column = date_column or 0
    found = {}
    for row in above[-_FAR_ROWS:]:
        cells = lines.cells(row)
        cells[0] = cells[0].lstrip("# ") if lines.text[row].startswith("#") else cells[0]
        if len(cells) == width - 1 and date_column == 0 and not date_part(cells[0]):
            cells.insert(0, "")  # R writes no title for the row names
        if any(cell for column, cell in enumerate(cells) if column != label_column or width == 1):
            found[row] = cells
    near = sum(row in found for row in above[-_NEAR_ROWS:])
    if not near:
        return [], width
    rows = list(found.values())
    named = max(column for column, cell in enumerate(rows[-1]) if cell) + 1
    width = max(min(width, len(rows[-1])), named, label_column + 1)
    rows = [(cells + [""] * width)[:width] for cells in rows]
    if given:
        return rows, width
    chosen = _choose_rows(rows[-near:], label_column)
    if _names_nothing(chosen, rows, label_column):
        chosen = _naming_rows(rows, label_column) or chosen
    date_columns = _find_date_columns(rows[-1], label_column)
    if len(date_columns) > 1 and not any(chosen[-1][column] for column in date_columns):
        for column in date_columns:  # only the last row titles the parts of the date
            chosen[-1][column] = rows[-1][column]
    return chosen, width


def _find_date_columns(cells: list[str], label_column: int) -> range:
    """A date may span several columns, such as Year, Month and Day."""
    return range(label_column, label_column + max(len(list(takewhile(date_part, cells[label_column:]))), 1))


def _titles(cells: list[str], label_column: int) -> list[str]:
    date_columns = _find_date_columns(cells, label_column)
    return [cell for column, cell in enumerate(cells) if cell and column not in date_columns]


def _are_fields(titles: list[str]) -> bool:
    return 2 * sum(map(bool, map(field_of, titles))) > len(titles)


def _is_about_columns(cells: list[str], label_column: int) -> bool:
    label = cells[label_column]
    return is_about_columns(label) or (not label and all(map(is_currency, _titles(cells, label_column))))


def _names_nothing(chosen: list[list[str]], rows: list[list[str]], label_column: int) -> bool:
    """Whether the rows nearest the values give only units, or fields, or the same title to several columns."""
    titles = [_titles(cells, label_column) for cells in chosen]
    if any(_is_about_columns(cells, label_column) for cells in chosen):
        return any(cells[label_column] for cells in rows if cells not in chosen)
    return all(map(_are_fields, titles)) if len(chosen) == 2 else len(set(titles[0])) < len(titles[0])


def _naming_rows(rows: list[list[str]], label_column: int) -> list[list[str]] | None:
    """The row that names the assets, from further up, with the row of fields if an asset has several."""
    rows = [cells for cells in rows if not _is_about_columns(cells, label_column)]
    if not rows:
        return None
    last = _titles(rows[-1], label_column)
    labelled = [cells for cells in rows if plain(cells[label_column]) == "name"]
    for cells in (*labelled, *reversed(rows)):
        titles = _titles(cells, label_column)
        if len(set(titles)) == len(last) and not (_are_fields(titles) and cells is not rows[-1]):
            return [cells]
        if len(set(titles)) > 1 and len(set(titles)) * len(set(last)) == len(last) and not _are_fields(titles):
            return [cells, rows[-1]]
    return None


def _choose_rows(rows: list[list[str]], label_column: int) -> list[list[str]]:
    """Beside the titles there may be a row of assets, of units or of group headings."""
    titles = [_titles(cells, label_column) for cells in rows]
    of_fields = [row for row, cells in enumerate(titles) if _are_fields(cells)]
    if of_fields and len(rows) > 1:
        fields = of_fields[-1]
        other = fields + 1 if fields + 1 < len(rows) else fields - 1
        repeated = len(set(titles[fields])) < len(titles[fields]) or len(titles[fields]) < len(titles[other]) / 2
        if repeated or plain(rows[other][label_column]) in NAME_TITLES:
            return [rows[min(fields, other)], rows[max(fields, other)]]
        if len(titles[fields]) >= len(titles[-1]):
            return [rows[fields]]
    if len(rows) > 1 and len(set(titles[-1])) < len(titles[-1]) <= len(set(titles[-2])):
        return [rows[-2]]  # the row below gives units
    return [rows[-1]]
