"""Trees from CSV: `node,parent,probability,<gross return per asset>`."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.datasets import GivenTree
from robustsim.data.reader.fixed import read_fixed, read_numbers
from robustsim.data.reader.layout import checked_names
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.raw import column_texts
from robustsim.data.tree import ScenarioTree, Stage
from robustsim.errors import DataError

_ROUNDING = 1e-5  # three times 0.333333 is 1


def read_tree(path: str, options: ReadOptions, limits: Limits) -> GivenTree:
    """The root has no row, and its children have an empty parent. Probabilities are given the parent."""
    table = read_fixed(path, ("node", "parent", "probability"), options, limits, most_rows=limits.nodes)
    assets = checked_names(table, dict(list(enumerate(table.header[0]))[3:]))
    names, parents = column_texts(table.columns[0]), column_texts(table.columns[1])
    values = read_numbers(table, range(2, len(table.columns)), options)

    def refuse(row: int, fault: str) -> DataError:
        return DataError(f"{table.source}, row {table.row_numbers[row]}: node '{names[row]}' {fault}.")

    children: dict[str, list[int]] = {"": []}
    for row, name in enumerate(names):
        if name in children:
            raise refuse(row, "needs a name of its own")
        children[name] = []
    for row, parent in enumerate(parents):
        if parent not in children:
            raise refuse(
                row, f"is an orphan: there is no node '{parent}'. For a child of the root, leave the parent empty"
            )
        children[parent].append(row)
    for row in np.flatnonzero((values[:, 0] < 0) | (values[:, 1:].min(axis=1) <= 0)).tolist():
        raise refuse(row, "has a negative probability, or a return that is not gross: a 3% gain is 1.03")

    levels = [children[""]]
    while below := [child for row in levels[-1] for child in children[names[row]]]:
        if leaf := [row for row in levels[-1] if not children[names[row]]]:
            raise refuse(leaf[0], f"ends at depth {len(levels)} while others go on. All leaves need the same depth")
        levels.append(below)
    if unreached := sorted(set(range(len(names))) - {row for level in levels for row in level}):
        raise refuse(unreached[0], "never leads back to the root: its parents form a cycle")

    stages, above = [], [""]
    for level in levels:
        place = {name: index for index, name in enumerate(above)}
        stages.append(
            _stage(
                [place[parents[row]] for row in level],
                values[level],
                [names[row] for row in level],
                above,
                table.source,
            )
        )
        above = [names[row] for row in level]
    tree = ScenarioTree(tuple(stages))
    return GivenTree(tuple(assets), *tree.moments(0), notes=tuple(table.notes), tree=tree)


def _stage(parents: list[int], values: Floats, names: list[str], above: list[str], source: str) -> Stage:
    totals = np.bincount(parents, values[:, 0])
    for parent in np.flatnonzero(np.abs(totals - 1) > _ROUNDING):
        whose = f"node '{above[parent]}'" if above[parent] else "the root"
        raise DataError(
            f"{source}: the probabilities of the children of {whose} add up to {totals[parent]:.6g}. "
            "Each is conditional on its parent, so they must add up to 1."
        )
    return Stage(np.array(parents), values[:, 0] / totals[parents], np.ascontiguousarray(values[:, 1:]), tuple(names))
