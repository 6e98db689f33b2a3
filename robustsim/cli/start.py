"""Loading a command quickly. Nothing here may import a numerical library."""

import argparse
import gc
import pkgutil
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

_LOCAL = re.compile(r"cluster=local|cluster\.(timeout|memory)=.*|cluster\.workers=(?P<workers>[1-9]\d?)")


@contextmanager
def loaded(name: str, options: argparse.Namespace) -> Iterator[Callable[[argparse.Namespace], int]]:
    """The command of that name. If it is sure to need a local Ray, the workers start up while it is imported."""
    if "numba" in sys.modules:  # called from a program, which has nothing left to wait for
        yield pkgutil.resolve_name(name)
        return
    with ExitStack() as stack:
        gc.disable()  # imports make much, and no garbage
        try:
            _start_ray(options, stack)
            command = pkgutil.resolve_name(name)
        finally:
            gc.freeze()  # which also spares the last collection, on exit
            gc.enable()
        yield command


def _start_ray(options: argparse.Namespace, stack: ExitStack) -> None:
    if options.command != "run" or options.cfg or options.estimate:
        return
    if options.config_dir or options.config_path or options.resume:  # each may choose a cluster; no preset does
        return
    matches = [_LOCAL.fullmatch(each) for each in options.overrides if "cluster" in each.partition("=")[0]]
    if all(matches):
        from robustsim.cluster.local import started_early

        counts = [int(match["workers"]) for match in matches if match and match["workers"]]
        stack.enter_context(started_early(counts[-1] if counts else None))
