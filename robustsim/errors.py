"""What can go wrong, as distinct types. Every message names the cause and, where there is one, the fix."""

import difflib
from collections.abc import Iterable

from robustsim.redaction import redact_secrets


class RobustsimError(Exception):
    """Base of every error that robustsim raises on purpose."""


class InputError(RobustsimError):
    """A setting, or a combination of settings, is refused before any work starts."""

    def __str__(self) -> str:
        return redact_secrets(super().__str__())  # the message may quote the refused value


class DataError(InputError):
    """The data cannot be read, or cannot be read in only one way."""


class SolveError(RobustsimError):
    """One decision could not be made."""


class InfeasibleError(SolveError):
    """No portfolio meets the constraints and the return target."""


class NumericalError(SolveError):
    """A solver or a fit did not converge."""


class StrategyError(SolveError):
    """A user's own strategy raised, or returned weights that cannot be used."""


class StorageError(RobustsimError):
    """Results cannot be written. What was stored before is kept, and the sweep can be resumed."""


class RobustsimWarning(UserWarning):
    """Something about the data or a result that deserves a look."""


def suggest(word: str, choices: Iterable[str]) -> str:
    """A sentence that offers the nearest valid choice, or else lists the choices."""
    by_lower_case = {choice.lower(): choice for choice in choices}
    nearest = difflib.get_close_matches(word.lower(), by_lower_case, n=1)
    if nearest:
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    return f"Choose from: {listing(by_lower_case.values(), 20)}." if by_lower_case else ""


def listing(names: Iterable[str], most: int = 5) -> str:
    """The first few names, and how many more there are."""
    names = list(names)
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
