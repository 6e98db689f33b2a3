"""`robustsim doctor`, here or as a job on a cluster's head node."""

import argparse
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from robustsim.cli.progress import TerminalObserver
from robustsim.config.expansion import configure
from robustsim.errors import InputError, counted
from robustsim.paths import is_uri
from robustsim.privacy import redacted
from robustsim.sweep.arrival import Order
from robustsim.sweep.doctor import Finding, examine
from robustsim.sweep.submission import Destination, submit_sweep

_RAYS_OWN = re.compile(r"^(.*\tINFO job_manager\.py.*|Running entrypoint for job .*)\n", re.MULTILINE)


def doctor_command(options: argparse.Namespace) -> int:
    sweep = configure(options.overrides, options.config_dir, options.config_path, options.config_name)
    if options.address is None:
        return _show(examine(sweep, TerminalObserver()))
    try:
        job = submit_sweep(sweep, Destination(options.address, options.python, options.runtime_env), "doctor")
    except InputError as error:
        from_here = examine(sweep, TerminalObserver(), ("output", "tracker") if is_uri(sweep.output) else ("tracker",))
        return _show(chain([Finding("problem", "submit", redacted(str(error)))], from_here))
    _print(Finding("ok", "submit", f"{redacted(job.jobs.address)} takes jobs. The rest is as its head node sees it."))
    for note in job.notes:
        _print(Finding("note", "submit", note))
    return min(job.jobs.follow(job.name, lambda text: print(_RAYS_OWN.sub("", text), end="", flush=True)), 1)


def examine_as_job(order: Order) -> int:
    def findings() -> Iterator[Finding]:
        yield from (Finding("note", "versions", difference) for difference in order.differences())
        yield from examine(order.sweep(), TerminalObserver())

    return _show(findings())


def _show(findings: Iterable[Finding]) -> int:
    problems = 0
    for finding in findings:
        _print(finding)
        problems += finding.level == "problem"
    print(f"{counted(problems, 'problem')} found." if problems else "No problem found.")
    return int(problems > 0)


def _print(finding: Finding) -> None:
    print(f"{finding.level:<8}{finding.subject:<9}{finding.text}", flush=True)
