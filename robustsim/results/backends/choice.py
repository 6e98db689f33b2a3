"""Which way leads to a store."""

from pathlib import Path

from robustsim.results.backends.base import Backend
from robustsim.results.backends.client import ClientBackend
from robustsim.results.backends.schema import create_tables, is_new
from robustsim.results.backends.sqlite import SqliteBackend, require_writable
from robustsim.results.store import artifacts_beside, sqlite_file


def for_reading(uri: str) -> Backend | None:
    """None if there is no store yet."""
    database = sqlite_file(uri)
    return None if database is not None and is_new(database) else _existing(uri, None)


def for_writing(uri: str, experiment: str) -> Backend:
    if (database := sqlite_file(uri)) is not None and is_yet_to_make(database):
        create_tables(database)
    return _existing(uri, experiment)


def is_yet_to_make(database: Path) -> bool:
    """Raises `InputError` if it could not be written, either way."""
    require_writable(database, database.parent)  # for its journal
    require_writable(database, database)
    if is_new(database):
        require_writable(database, artifacts_beside(database))
        return True
    return False


def _existing(uri: str, experiment: str | None) -> Backend:
    if (database := sqlite_file(uri)) is not None and (direct := SqliteBackend(database)).suits(experiment):
        return direct
    return ClientBackend(uri)
