"""One verdict and report over several stored sweeps."""

import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from robustsim.errors import StorageError
from robustsim.report.attempt import rebuild_report
from robustsim.report.earlier_trials import collect_earlier_trials
from robustsim.results.combining import Combination
from robustsim.results.earlier import open_sweeps, require_outside
from robustsim.results.folder import OutputFolder


def compare_sweeps(
    locations: Sequence[str | os.PathLike[str]],
    output: str | None,
    selection: Mapping[str, Any],
    warn: Callable[[str], None],
) -> OutputFolder:
    """In a folder of its own. The sweeps are only read."""
    sweeps = open_sweeps(locations)
    require_outside(output, sweeps)
    OutputFolder.require_unused(output)
    combination = Combination(sweeps, selection)
    with OutputFolder.create(output).locked(warn) as folder:
        try:
            combination.write(folder)
            if earlier_trials := collect_earlier_trials(sweeps, [run for sweep in sweeps for run in sweep.runs]):
                folder.write_manifest(earlier_trials=earlier_trials)
            rebuild_report(folder)
        except BrokenPipeError:
            raise
        except OSError as error:
            raise StorageError(f"The comparison in {folder.location} is not whole: {error}.") from None
    return folder
