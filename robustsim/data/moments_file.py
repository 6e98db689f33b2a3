"""Files of means and covariances: `asset,mean,<one column per asset>`."""

import numpy as np

from robustsim.data.datasets import GivenMoments
from robustsim.data.reader.fixed import read_fixed, read_numbers
from robustsim.data.reader.layout import unescaped
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.raw import column_texts
from robustsim.errors import DataError, listing


def read_moments(path: str, rows: int | None, options: ReadOptions, limits: Limits) -> GivenMoments:
    """Rows and columns are matched by name, so their orders may differ."""
    table = read_fixed(path, ("asset", "mean"), options, limits)
    assets = tuple(map(unescaped, column_texts(table.columns[0])))
    columns = [unescaped(title) for title in table.header[0][2:]]
    by_folded = {asset.casefold(): asset for asset in assets}
    columns = [title if title in assets else by_folded.get(title.casefold(), title) for title in columns]
    if sorted(assets) != sorted(set(columns)) or len(columns) != len(assets):
        odd = sorted(set(assets) ^ set(columns)) or [name for name in assets if [*assets, *columns].count(name) > 2]
        raise DataError(f"{table.source}: each asset needs one row and one column, which fails for {listing(odd)}.")
    values = read_numbers(table, [1, *(2 + columns.index(asset) for asset in assets)], options)
    covariance = checked_covariance(values[:, 1:], assets, table.source)
    return GivenMoments(assets, values[:, 0].copy(), covariance, rows, tuple(table.notes))


def checked_covariance(matrix: np.ndarray, assets: tuple[str, ...], source: str) -> np.ndarray:
    rounding = 1e-12 * np.abs(matrix).max()
    if np.abs(matrix - matrix.T).max() > rounding:
        row, column = np.unravel_index(np.abs(matrix - matrix.T).argmax(), matrix.shape)
        raise DataError(
            f"{source}: the covariance of {assets[row]} and {assets[column]} is {matrix[row, column]:g} one way "
            f"and {matrix[column, row]:g} the other. Make them equal."
        )
    matrix = np.ascontiguousarray((matrix + matrix.T) / 2)
    if (lowest := np.linalg.eigvalsh(matrix)[0]) < -rounding * len(matrix):
        raise DataError(
            f"{source}: this is not a covariance, since it gives a portfolio negative variance (eigenvalue "
            f"{lowest:.3g}). Give more digits, or repair it to be positive semidefinite."
        )
    return matrix
