"""`robustsim run`, `resume` and `report`."""

import argparse
import time
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import replace

import pandas as pd
import yaml
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from robustsim.cli.estimate import show_estimate
from robustsim.cli.progress import TerminalObserver, plain_console
from robustsim.cli.ui import whereabouts
from robustsim.config.expansion import Sweep, configure
from robustsim.errors import InputError, counted, listing
from robustsim.privacy import redacted
from robustsim.report.attempt import rebuild_report
from robustsim.report.verdicts import reviews, statements
from robustsim.results.folder import OutputFolder
from robustsim.results.reading import Results
from robustsim.results.record import Record
from robustsim.stages import listening
from robustsim.studies.reviews.base import Review
from robustsim.sweep.restart import run_or_resume
from robustsim.sweep.resume import resume_sweep
from robustsim.sweep.runner import run_sweep

_MOST_ROWS = 20
_FEWEST_ROWS = 5
_MOST_GROUPS = 6
_MOST_MESSAGES = 5
_SHORT_TITLES = {
    "annual_return": "return",
    "annual_volatility": "vol",
    "max_drawdown": "drawdown",
    "information_ratio": "info",
    "mean_to_volatility": "mean/vol",
    "actual_mean_to_volatility": "mean/vol",
    "actual_mean": "mean",
    "actual_volatility": "vol",
    "mean_return": "mean",
    "volatility": "vol",
    "assets_held": "held",
    "optimism_se": "se",
}


def run_command(options: argparse.Namespace) -> int:
    sweep = configure(options.overrides, options.config_dir, options.config_path, options.config_name)
    sweep = replace(sweep, reuse=tuple(options.reuse))
    if options.cfg is not None:
        _show_configs(sweep)
        return 0
    if options.estimate:
        show_estimate(sweep)
        return 0
    return finish(lambda observer: (run_or_resume if options.resume else run_sweep)(sweep, observer))[0]


def resume_command(options: argparse.Namespace) -> int:
    return finish(lambda observer: resume_sweep(options.folder, options.overrides, observer, options.trust))[0]


def finish(work: Callable[[TerminalObserver], tuple[OutputFolder, list[Record]]]) -> tuple[int, OutputFolder]:
    """Watch a sweep to its end, show how it went, and give the exit status."""
    started, observer = time.monotonic(), TerminalObserver()
    try:
        with listening(observer.stage):
            folder, records = work(observer)
    finally:
        observer.close()
    _show_outcome(observer, folder, records, time.monotonic() - started)
    return int(any(record.status != "ok" for record in records)), folder


def report_command(options: argparse.Namespace) -> int:
    with closing(TerminalObserver()) as observer, OutputFolder.open(options.folder).locked(observer.warn) as folder:
        if not (folder.path / "summary.csv").exists():
            where = folder.location
            raise InputError(f"The sweep in {where} is unfinished. `robustsim resume {where}` finishes it.")
        folder.require_intact()
        with listening(observer.stage):
            path = rebuild_report(folder)
    print(path)
    return 0


def _show_outcome(observer: TerminalObserver, folder: OutputFolder, records: Sequence[Record], seconds: float) -> None:
    console, results = observer.console, Results(folder.path)
    groups = show_rankings(console, folder)
    if len(records) == 1 and (folder.run_path(records[0].run) / "portfolio.csv").exists():
        weights = results.table(records[0].run, "portfolio")["weight"].sort_values(ascending=False, key=abs)
        held = (f"{asset} {weight:.2%}" for asset, weight in weights.items() if abs(weight) >= 5e-5)
        console.print(f"Weights: {listing(held, _MOST_ROWS)}")
        if (folder.run_path(records[0].run) / "orders.csv").exists():
            is_money = folder.configs[records[0].run]["study"].get("capital") is not None
            _show_orders(console, results.table(records[0].run, "orders"), is_money)

    warnings = Counter(warning for record in records for warning in record.warnings)
    for warning, runs in warnings.most_common(_MOST_MESSAGES):
        observer.warn(warning if runs == len(records) else f"{warning} ({runs} of {len(records)} runs)")
    if len(warnings) > _MOST_MESSAGES:
        observer.warn(f"summary.csv has {len(warnings) - _MOST_MESSAGES} more warnings.")
    failed, errors = [record for record in records if record.error], plain_console(stderr=True)
    for record in failed[:_MOST_MESSAGES]:
        errors.print(f"Run {record.run} failed: {record.error}", style="red")
    if failed:
        errors.print(f"{len(failed)} of {len(records)} runs failed; summary.csv has each reason.", style="red")

    show_verdicts(console, folder, groups)
    if reused := folder.manifest.get("reused"):
        console.print(reused["sentence"])
        records = [record for record in records if record.run not in reused["runs"]]
    console.print(f"{_describe_solves(records) if records else '0 solves.'} Took {seconds:.1f} s.")
    show_place(console, folder)


def show_rankings(console: Console, folder: OutputFolder) -> int:
    """Of the first groups of runs. Returns how many groups there are."""
    groups = list(reviews(folder, Results(folder.path).summary)) if _is_reported(folder) else []
    for review in groups[:_MOST_GROUPS]:
        _show_ranking(console, review, max(_MOST_ROWS // len(groups), _FEWEST_ROWS))
    return len(groups)


def show_verdicts(console: Console, folder: OutputFolder, groups: int) -> None:
    for verdict in folder.manifest.get("verdicts", ())[:_MOST_GROUPS]:
        answer = statements(verdict)[0]
        console.print(Text.assemble((answer, "bold"), verdict.removeprefix(answer)))
    if groups > _MOST_GROUPS:
        console.print(f"report.html ranks and judges {counted(groups - _MOST_GROUPS, 'more group')} of runs.")


def show_place(console: Console, folder: OutputFolder) -> None:
    console.print(f"Results: {folder.location} (summary.csv, {'report.html, ' * _is_reported(folder)}runs/)")
    if folder.is_remote:
        console.print(f"A copy:  {folder.path}")
    if tracked := whereabouts(folder):
        console.print(f"MLflow:  {tracked}")


def _is_reported(folder: OutputFolder) -> bool:
    return not folder.manifest.get("report_error") and (folder.path / "report.html").exists()


def _show_ranking(console: Console, review: Review, most_rows: int) -> None:
    ranked, remarks = review.ranking, review.remarks
    shown = f", best {most_rows} of {len(ranked)}" if len(ranked) > most_rows else ""
    scope = f": {review.scope}" if review.scope else ""
    console.print(f"\n{review.study}, ranked by {ranked.columns[0]}{shown}{scope}", style="bold")
    console.print(review.caption, style="dim")
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True, padding=(0, 0))
    table.add_column("run", overflow="fold")
    for metric in ranked.columns:
        table.add_column(_SHORT_TITLES.get(metric, metric), justify="right", no_wrap=True)
    for run, row in ranked.head(most_rows).iterrows():
        name = Text.assemble(str(run), (f"\n{remarks[str(run)]}" if run in remarks else "", "dim"))
        table.add_row(name, *(review.readable(str(metric), value) for metric, value in row.items()))
    console.print(table, "", soft_wrap=False, sep="\n")


def _show_orders(console: Console, orders: pd.DataFrame, is_money: bool) -> None:
    if orders.empty:
        console.print("Orders: none.")
        return
    shown = orders[orders["amount"].abs().rank(method="first", ascending=False) <= _MOST_ROWS]
    console.print(
        "Orders"
        + (f", the largest {len(shown)} of {len(orders)} in orders.csv" if len(shown) < len(orders) else "")
        + ":"
    )
    table = Table("asset", box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for title in shown.columns:
        table.add_column(title, justify="right", no_wrap=True)
    for asset, (before, after, amount) in zip(shown.index, shown.to_numpy(), strict=True):
        table.add_row(
            Text(str(asset)), f"{before:z.2%}", f"{after:z.2%}", format(amount, "+,.2f" if is_money else "+.2%")
        )
    console.print(table, soft_wrap=False)


def _describe_solves(records: Sequence[Record]) -> str:
    def total(metric: str) -> int:
        return int(sum(record.metrics.get(metric, 0) for record in records))

    gap = max(record.metrics.get("worst_gap", 0.0) for record in records)
    retried = f" ({total('solves_retried'):,} after the fast path gave up)" if total("solves_retried") else ""
    paths = {
        "solves_fast": f"certified on the fast path (worst gap {gap:.0e})",
        "solves_general": f"on the general path{retried}",
        "solves_direct": "needed no solver",
        "solves_failed": "failed",
    }
    return (
        f"{counted(total('solves'), 'solve')}: "
        + ", ".join(f"{total(key):,} {text}" for key, text in paths.items() if total(key))
        + "."
    )


def _show_configs(sweep: Sweep) -> None:
    launch = {
        "cluster": sweep.cluster.describe(),
        "tracking": sweep.tracking.describe(),
        "limits": sweep.limits.describe(),
    }
    documents = (
        f"# {run}\n"
        + yaml.safe_dump({**cell.config, **launch, "output": sweep.output}, sort_keys=False, allow_unicode=True)
        for run, cell in sweep.cells.items()
    )
    print(redacted("---\n".join(documents)), end="")
