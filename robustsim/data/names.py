"""Finding assets by name."""

from collections.abc import Iterable, Sequence

from robustsim.errors import InputError, suggest


class UnknownAssetError(InputError):
    """A setting names what the data does not have."""


def require_known(names: Iterable[str], assets: Sequence[str], key: str) -> None:
    """Refuse a name that the data does not have."""
    known = set(assets)
    for name in names:
        if name not in known:
            quoting = " In YAML, quote a name that starts with 0." if name.isdigit() else ""
            raise UnknownAssetError(f"{key} names '{name}', which is not in the data. {suggest(name, assets)}{quoting}")
