"""Which runs of earlier formats this release may correct, judged by their stored settings.

For format 1, `Study.outdated` says so exactly, but needs the data and the user's code, which a comparison does
without. So this errs towards yes.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from robustsim.data.sources import Source
from robustsim.registry import options
from robustsim.results import format_2
from robustsim.results.earlier import EarlierRun
from robustsim.studies.reviews.costs import NOTES_OF_SILENCE
from robustsim.versions import FORMAT_VERSION


def may_be_corrected(run: EarlierRun) -> bool:
    version = run.ended["format_version"]
    if version == FORMAT_VERSION or not run.is_ok:
        return False
    notes = run.sweep.data[run.fingerprint]["notes"]
    return format_2.is_corrected(run.config, notes) or (version == 1 and _is_corrected_in_format_2(run.config, notes))


def _is_corrected_in_format_2(config: Mapping[str, Any], notes: Sequence[str]) -> bool:
    study, limits, rate = config["study"], config["constraints"], config["data"].get("risk_free")
    source = options("data").get(config["data"]["name"], Source)
    assert issubclass(source, Source)
    if source.caveats(config, notes, lambda: 1) != source.caveats(config, notes, lambda: FORMAT_VERSION):
        return True
    if (rate and config["estimator"]["name"] == "black_litterman") or _spans_rows(config["scenarios"]):
        return True
    lagged_trades = study.get("lag") and (limits.get("max_turnover") is not None or limits.get("trade_cost"))
    sound = {
        "backtest": not lagged_trades and not any(note.startswith(NOTES_OF_SILENCE) for note in notes),
        "monte_carlo": not lagged_trades and not isinstance(rate, str),
        "optimize": not rate and config["estimator"]["name"] == "sample" and config["model"]["name"] != "protection",
        "frontier": not rate,
        "tree": True,
    }
    return not sound.get(study["name"])


def _spans_rows(scenarios: Any) -> bool:
    if isinstance(scenarios, Mapping):
        return scenarios.get("horizon", 1) != 1 or any(map(_spans_rows, scenarios.values()))
    return isinstance(scenarios, list) and any(map(_spans_rows, scenarios))
