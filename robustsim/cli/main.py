"""The command line. Each command imports what it needs, so that help answers at once."""

import argparse
import io
import os
import re
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path

from robustsim.cli.interrupts import interruptible
from robustsim.cli.start import loaded
from robustsim.errors import InputError, StorageError
from robustsim.privacy import redacted
from robustsim.redaction import register_secrets
from robustsim.versions import VERSION

_COMMANDS = {
    "run": "run:run_command",
    "resume": "run:resume_command",
    "report": "run:report_command",
    "compare": "compare:compare_command",
    "list": "listing:list_command",
    "inspect": "inspect:inspect_command",
    "ui": "ui:ui_command",
    "submit": "jobs:submit_command",
    "status": "jobs:status_command",
    "stop": "jobs:stop_command",
    "fetch": "jobs:fetch_command",
    "doctor": "doctor:doctor_command",
    "job": "jobs:job_command",
}
_JOB_NAME = re.compile(r"robustsim-\d{8}-\d{6}-\w+")

_EXAMPLES = """\
examples:
  robustsim run                                       a demonstration on real data
  robustsim run data=file data.path=prices.csv        the same on your file
  robustsim run model.tau=0.1,1 uncertainty=ellipsoid uncertainty.radius=0,0.1,0.3
                                                      a grid of six backtests
  robustsim run study=optimize model=normal_cvar constraints.max_weight=0.2
                                                      one portfolio
  robustsim run experiment=arabaci                    a paper's whole study
  robustsim list model                                every model, with its keys

exit status: 0 done, 1 some run failed, 2 bad input
"""


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a ticker must not crash an ASCII terminal
    register_secrets(list(sys.argv[1:] if arguments is None else arguments))  # a refusal may quote part of one
    parser = _parser()
    # Overrides may stand on both sides of a flag, as in Hydra.
    options, rest = parser.parse_known_args(arguments)
    if any(word.startswith("-") for word in rest) or (rest and "overrides" not in options):
        parser.error(redacted(f"unrecognized arguments: {' '.join(rest)}"))
    if rest:
        options.overrides += rest
    if options.command is None:
        parser.print_help()
        return 0
    try:
        with interruptible(), loaded(f"robustsim.cli.{_handler(options)}", options) as command:
            return command(options)
    except (InputError, StorageError) as error:
        print(f"error: {redacted(str(error))}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 128 + 13
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return 130
    except Exception:
        if arguments is not None:  # a program called this, and handles the exception itself
            raise
        print(redacted(traceback.format_exc()), end="", file=sys.stderr)
        return 1


def _handler(options: argparse.Namespace) -> str:
    """A folder is resumed here, even if RAY_ADDRESS is set, and a job on its cluster."""
    if options.command == "resume":
        is_job = _JOB_NAME.fullmatch(options.folder) and not Path(options.folder).exists()
        if is_job or options.address or options.detach or options.python or options.runtime_env:
            return "jobs:resume_command"
    return _COMMANDS[options.command]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="robustsim",
        description="Decide whether a robust portfolio strategy is really better.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"robustsim {VERSION}")
    commands = parser.add_subparsers(dest="command", metavar="command")

    run = commands.add_parser(
        "run",
        help="run a study or a sweep",
        description="Pick options with group=option and set their keys with group.key=value.\n"
        "A comma or range(start,stop,step) makes a sweep. `robustsim list` shows every option and key.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    _add_sweep_arguments(run)
    run.add_argument("-c", "--cfg", choices=["job", "all"], help="show each run's config, and do not run")
    run.add_argument(
        "--reuse", action="append", default=[], metavar="DIR", help="take finished runs from this sweep; repeatable"
    )
    run.add_argument("--estimate", action="store_true", help="time a sample, and say what the sweep would take")
    run.add_argument("--resolve", action="store_true", help="accepted: --cfg always resolves interpolations")
    run.add_argument("--resume", action="store_true", help="if the output already holds this sweep, go on with it")

    resume = commands.add_parser("resume", help="finish an interrupted sweep, and log what MLflow lacks")
    resume.add_argument("folder", help="its output; with --address, its job, or its output as the cluster knows it")
    resume.add_argument("overrides", nargs="*", metavar="key=value", help="of cluster, tracking and secrets only")
    resume.add_argument("--trust", action="store_true", help="allow its code and its stored addresses, whoever made it")

    listing = commands.add_parser("list", help="show the options and their keys")
    listing.add_argument("group", nargs="?", help="show this group's keys, such as model")
    listing.add_argument("-cd", "--config-dir", metavar="DIR", help="include your own presets and options")
    listing.add_argument("--plugin", action="append", default=[], metavar="FILE", help="include what it registers")

    inspect = commands.add_parser("inspect", help="show what is understood of a data file, and what looks wrong")
    inspect.add_argument("file", help="a file, a folder or a glob")
    inspect.add_argument("overrides", nargs="*", metavar="data.key=value", help="keys of data=file")

    report = commands.add_parser("report", help="rebuild the report.html of an output folder")
    report.add_argument("folder")

    compare = commands.add_parser(
        "compare",
        help="give one verdict and report over several output folders",
        description="The folders are only read. output=DIR says where the comparison goes, and selection.* keys apply.",
    )
    compare.add_argument("folders", nargs="+", metavar="DIR", help="a path or a URI")

    ui = commands.add_parser("ui", help="open the tracked runs in MLflow")
    ui.add_argument("folder", nargs="?", help="the output folder of the sweep to show (default: the latest sweep)")
    ui.add_argument("--uri", help="the store (default: the folder's, MLFLOW_TRACKING_URI, or mlflow.db here)")
    ui.add_argument("--port", type=int, default=5000)
    ui.add_argument("--no-browser", action="store_true", help="only print the address")
    _add_job_commands(commands, resume)
    return parser


def _add_sweep_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("overrides", nargs="*", metavar="key=value", help="in Hydra's grammar")
    command.add_argument("-m", "--multirun", action="store_true", help="accepted, and not needed")
    command.add_argument("-cd", "--config-dir", metavar="DIR", help="a folder with your own presets and options")
    command.add_argument(
        "-cp", "--config-path", metavar="DIR", help="take the main config from here, such as a stored run"
    )
    command.add_argument("-cn", "--config-name", metavar="NAME", default="config", help="the main config's name")


def _add_job_commands(
    commands: argparse._SubParsersAction[argparse.ArgumentParser], resume: argparse.ArgumentParser
) -> None:
    submit = commands.add_parser("submit", help="send a sweep to a Ray cluster as a job")
    _add_sweep_arguments(submit)
    submit.add_argument(
        "--include", action="append", default=[], metavar="PATH", help="also send this file, folder or glob"
    )
    submit.add_argument("--reuse", action="append", default=[], metavar="URI", help="as in run, but on the cluster")
    doctor = commands.add_parser("doctor", help="check that a sweep's cluster, storage and tracker will work")
    _add_sweep_arguments(doctor)
    doctor.add_argument("--address", metavar="URL", help="of the Jobs API: check from there, as `submit` would run")
    for command in (submit, resume):
        command.add_argument("--detach", action="store_true", help="return at once instead of following the job's log")
    for command in (submit, resume, doctor):
        command.add_argument("--python", help="the interpreter on the cluster (default: python)")
        command.add_argument("--runtime-env", metavar="FILE", help="Ray's, for pip packages: a YAML file, or JSON")
    status = commands.add_parser("status", help="list the cluster's jobs, or show one")
    status.add_argument("job", nargs="?")
    stop = commands.add_parser("stop", help="stop a job, keeping what it has done")
    stop.add_argument("job")
    fetch = commands.add_parser("fetch", help="bring a job's results to this machine")
    fetch.add_argument("job", help="its name, or the URI of its output")
    fetch.add_argument("--to", metavar="DIR", help="default: outputs/JOB")
    fetch.add_argument("--uri", help="the MLflow server, if this machine knows it by another address")
    for command in (submit, status, stop, fetch, resume):
        command.add_argument(
            "--address", metavar="URL", help="of the Jobs API, such as http://head:8265 (default: RAY_ADDRESS)"
        )
    commands.add_parser("job")  # what a submitted job runs on the head node
