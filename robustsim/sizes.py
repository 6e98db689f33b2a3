"""How large a run would be, known before it starts."""

from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from robustsim.errors import InputError

_ASSETS_PER_ROW = 50
_NOUNS = {"scenarios": "rows of returns at once", "nodes": "tree nodes", "results": "numbers for its results"}


class Size(NamedTuple):
    """A run holds `amount` of what `limits.<limit>` caps, and `keys` are the settings that decide it."""

    limit: Literal["scenarios", "nodes", "results"]
    amount: float
    keys: str

    def __str__(self) -> str:
        return f"With this {self.keys}, the run needs {self.amount:,.0f} {_NOUNS[self.limit]}"


def require_within_limits(sizes: Iterable[Size], assets: int, limits: Mapping[str, float]) -> None:
    for size in sizes:
        is_wide = size.limit != "results" and assets > _ASSETS_PER_ROW
        if size.amount * (assets / _ASSETS_PER_ROW if is_wide else 1) > limits[size.limit]:
            width = f" (each {_ASSETS_PER_ROW} of its {assets} assets count as one)" if is_wide else ""
            raise InputError(
                f"{size}, which passes limits.{size.limit}={limits[size.limit]}{width}. Ask for fewer, or raise that "
                "limit."
            )


def require_within_memory(sizes: Iterable[Size], assets: int) -> None:
    """For calls from Python, which have no limits to raise."""
    import psutil

    for size in sizes:
        if 8 * size.amount * (1 if size.limit == "results" else assets) > psutil.virtual_memory().total:
            raise InputError(f"{size}, which this machine's memory cannot hold. Ask for fewer.")
