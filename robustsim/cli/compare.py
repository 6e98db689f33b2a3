"""`robustsim compare`"""

import argparse
import re
from contextlib import closing
from pathlib import Path
from typing import Any

from robustsim.cli.progress import TerminalObserver
from robustsim.cli.run import show_place, show_rankings, show_verdicts
from robustsim.config.groups import Root
from robustsim.config.overrides import parse_overrides
from robustsim.errors import InputError, counted
from robustsim.stages import listening
from robustsim.sweep.comparing import compare_sweeps


def compare_command(options: argparse.Namespace) -> int:
    overrides = [word for word in options.folders if re.match(r"\+?[\w.]+=", word) and not Path(word).exists()]
    if not (locations := [word for word in options.folders if word not in overrides]):
        raise InputError("Name the output folders to compare, such as `robustsim compare outputs/a outputs/b`.")
    given: dict[str, Any] = {}
    for key, axis in parse_overrides(overrides).items():
        if not re.fullmatch(r"output|selection\.\w+", key) or len(values := axis.values(2)) != 1:
            raise InputError(f"compare runs nothing, so it takes single values of output and selection.*, not {key}.")
        given[key.removeprefix("selection.")] = values[0]
    output = Root(output=given.pop("output", None)).output

    with closing(TerminalObserver()) as observer, listening(observer.stage):
        folder = compare_sweeps(locations, output, given, observer.warn)
    console, manifest = observer.console, folder.manifest
    groups = show_rankings(console, folder)
    sweeps = counted(len(manifest["compared"]["sources"]), "sweep")
    console.print(f"Compared {counted(len(manifest['runs']), 'run')} from {sweeps}.", *manifest["compared"]["notes"])
    show_verdicts(console, folder, groups)
    show_place(console, folder)
    return 0
