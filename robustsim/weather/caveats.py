"""What any verdict on weather runs must add."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

SYNTHETIC = "The temperatures are synthetic."
SIMULATED_PRICES = "Prices are simulated"
DEGREE_DAYS = "Degree days are from"
"""The start of a note that every weather market has."""


def caveats(config: Mapping[str, Any], notes: Sequence[str], stored_format: Callable[[], int]) -> list[str]:
    """Sentences for one run, from its settings, its data's notes and the format that it was stored in."""
    if not any(note.startswith(DEGREE_DAYS) for note in notes):
        return []
    data, study, sentences = config["data"], config["study"], [SYNTHETIC] * (SYNTHETIC in notes)
    if any(note.startswith(SIMULATED_PRICES) for note in notes):
        sentences.append(f"{SIMULATED_PRICES}.")
    elif study["name"] == "monte_carlo":  # only format 1 allowed this
        sentences.append(f"{SIMULATED_PRICES}: data.prices was not used.")
    trades = study["name"] in ("backtest", "monte_carlo")
    if trades and was_misaccounted(data.get("risk_free", 0.0), study.get("cost", 0.0), stored_format()):
        sentences.append(
            "These weather runs were stored by a release that paid no interest on data.capital and charged "
            "study.cost on it, so their returns and ratios are wrong. Run them again."
        )
    return sentences


def was_misaccounted(risk_free: float, cost: float, format_version: int) -> bool:
    """Whether stored returns lack the interest on capital, or bear costs in proportion to it."""
    return format_version < 2 and bool(risk_free or cost)
