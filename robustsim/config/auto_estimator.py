"""Records the estimator that `auto` resolves to in a sweep's cells."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from robustsim.config.cell import Cell
from robustsim.config.expansion import Sweep
from robustsim.config.naming import name_runs
from robustsim.estimate.estimators import Estimator
from robustsim.registry import is_built_in


def replace_estimator(cell: Cell, estimator: Estimator) -> Cell:
    """Return `cell` with `estimator`, keeping the cached descriptions of its other groups, which are slow to build."""
    if estimator is cell.groups["estimator"]:
        return cell
    resolved_cell = replace(cell, groups={**cell.groups, "estimator": estimator})
    if is_built_in(type(cell.groups["estimator"])):
        cached_values = {name: getattr(cell, name) for name in ("plugins", "in_memory", "code", "secrets")}
        unmasked_config = cell.unmasked_config | {"estimator": estimator.describe()}
        vars(resolved_cell).update(cached_values, unmasked_config=unmasked_config)
    return resolved_cell


def update_sweep(sweep: Sweep, resolved_cells: Sequence[Cell], messages: Sequence[str]) -> None:
    """Replace the cells of `sweep`, in order. Where the estimator is swept, rename the runs after the resolved ones."""
    run_names = list(sweep.cells)
    if any(cell is not resolved for cell, resolved in zip(sweep.cells.values(), resolved_cells, strict=True)):
        estimator_keys = [key for key in ("estimator", "estimator.covariance") if key in sweep.swept]
        if estimator_keys:
            run_names = name_runs(resolved_cells, sweep.swept)
        if "estimator" not in sweep.swept and len({cell.setting("estimator") for cell in resolved_cells}) > 1:
            sweep.swept = (*sweep.swept, "estimator")  # a column of the summary, since the runs differ in it
    sweep.cells = dict(zip(run_names, resolved_cells, strict=True))
    sweep.warnings = tuple(dict.fromkeys((*sweep.warnings, *messages)))


def has_same_settings(stored_sweep: Sweep, requested_sweep: Sweep) -> bool:
    """Return whether `stored_sweep` can have been made from `requested_sweep`, whose defaults are not yet resolved."""
    stored_keys = {(cell.label, cell.identity()) for cell in stored_sweep.cells.values()}
    return len(stored_sweep.cells) == len(requested_sweep.cells) and all(
        any((cell.label, candidate.identity()) in stored_keys for candidate in _list_stored_forms(cell))
        for cell in requested_sweep.cells.values()
    )


def _list_stored_forms(cell: Cell) -> Iterator[Cell]:
    """Yield each resolution of `auto`, also with an unset `data.risk_free` as the 0 that formats 1 and 2 stored."""
    for shrink in (False, True):
        yield (resolved := replace_estimator(cell, cell.groups["estimator"].resolve_auto(shrink)))
        if getattr(cell.data, "risk_free", 0.0) is None:
            data = cell.data.model_copy(update={"risk_free": 0.0})
            yield replace(resolved, groups={**resolved.groups, "data": data})
