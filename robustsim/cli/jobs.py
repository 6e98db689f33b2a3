"""`robustsim submit`, `status`, `stop`, `fetch` and `resume --address`, and the `job` that runs on the head node."""

import argparse
import sys
from dataclasses import replace

from robustsim.cli.doctor import examine_as_job
from robustsim.cli.run import finish
from robustsim.cluster.jobs import Jobs, LostContactError, exit_status, why_it_did_not_end
from robustsim.config.expansion import configure
from robustsim.privacy import redacted
from robustsim.sweep.arrival import Order
from robustsim.sweep.submission import Destination, Submitted, fetch_results, submit_resume, submit_sweep


def submit_command(options: argparse.Namespace) -> int:
    sweep = configure(options.overrides, options.config_dir, options.config_path, options.config_name)
    to = Destination(options.address, options.python, options.runtime_env, options.include)
    return _watch(submit_sweep(replace(sweep, reuse=tuple(options.reuse)), to), options.detach)


def resume_command(options: argparse.Namespace) -> int:
    to = Destination(options.address, options.python, options.runtime_env)
    return _watch(submit_resume(options.folder, options.overrides, to, options.trust), options.detach)


def status_command(options: argparse.Namespace) -> int:
    jobs = Jobs(options.address)
    if options.job is None:
        lines = [f"{name}  {job.status:<9}  {job.metadata['title']}" for name, job in jobs.all().items()]
        print("\n".join(lines) or "The cluster has no robustsim jobs.")
        return 0
    job = jobs.details(options.job)
    lines = [*jobs.log(options.job).splitlines()[-15:], *why_it_did_not_end(job).splitlines()]
    print(*lines, f"{options.job}  {job.status}", sep="\n")
    return exit_status(job) if job.status.is_terminal() else 0


def stop_command(options: argparse.Namespace) -> int:
    jobs = Jobs(options.address)
    jobs.details(options.job)
    jobs.stop(options.job)
    print(f"{options.job}  {(status := jobs.details(options.job).status)}")
    if status == "STOPPED":
        print(f"`robustsim resume {options.job} --address {redacted(jobs.address)}` goes on with it.")
    return 0


def fetch_command(options: argparse.Namespace) -> int:
    print(f"Results: {fetch_results(options.job, options.address, options.to, options.uri)}")
    return 0


def job_command(options: argparse.Namespace) -> int:
    if (order := Order()).task == "doctor":
        return examine_as_job(order)
    status, folder = finish(order.carry_out)
    if not order.lasts and not folder.manifest.get("mlflow", {}).get("complete"):
        print(f"error: the results are only in {folder.path} on the head node. Resume to log them.", file=sys.stderr)
        return 1
    return status


def _watch(job: Submitted, detach: bool) -> int:
    print(f"Submitted {job.name}", *job.notes, sep="\n", flush=True)
    where = f"{job.name} --address {redacted(job.jobs.address)}"
    try:
        status = 0 if detach else job.jobs.follow(job.name, lambda text: print(text, end="", flush=True))
    except KeyboardInterrupt:
        print(f"\nThe job goes on. `robustsim stop {where}` ends it.", file=sys.stderr)
        return 130
    except LostContactError as error:
        raise LostContactError(f"{error}\nThe job may still be running: see `robustsim status {where}`.") from None
    if status != 2:
        print(f"`robustsim status {where}` shows its state, and `robustsim fetch {where}` brings its results here.")
    if status == 1:
        print(f"`robustsim resume {where}` does whatever is missing.")
    return status
