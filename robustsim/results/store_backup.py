"""Protects an MLflow store from the in-place schema migration that MLflow's server performs at start."""

import itertools
import sqlite3
from collections.abc import Callable
from contextlib import closing, suppress
from importlib.metadata import version
from pathlib import Path

from robustsim.errors import InputError
from robustsim.privacy import redacted
from robustsim.results.backends.schema import empty_store
from robustsim.results.store import sqlite_file

_REVISION_QUERY = "SELECT max(version_num) FROM alembic_version"


def back_up_before_migration(uri: str, announce: Callable[[str], None]) -> None:
    """If the store at `uri` has another schema than the installed MLflow's, announce that and back it up.

    A database server cannot be backed up from here, so it is refused.
    """
    database = sqlite_file(uri)
    revision = _read_server_revision(uri) if database is None else _read_sqlite_revision(database)
    if revision is None or revision == _get_installed_revision():
        return
    message = (
        f"{database or redacted(uri)} has the schema of another MLflow release. MLflow {version('mlflow')} migrates "
        "an older store in place, and older releases cannot open it afterwards."
    )
    if database is None:
        raise InputError(f"{message} Back it up, and run `mlflow db upgrade` on it.")
    names = (f"{database.name}.backup{f'-{number}' * (number > 1)}" for number in itertools.count(1))
    backup = next(path for path in map(database.with_name, names) if not path.exists(follow_symlinks=False))
    announce(f"{message} A backup is kept at {backup}.")
    try:
        backup.touch(database.stat().st_mode & 0o777, exist_ok=False)
        with closing(sqlite3.connect(database)) as source, closing(sqlite3.connect(backup)) as target:
            source.backup(target)
    except (OSError, sqlite3.Error) as error:
        with suppress(OSError):
            backup.unlink()
        raise InputError(f"The backup {backup} cannot be written ({error}), so the store is not opened.") from None


def _get_installed_revision() -> str:
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript(empty_store())
        return str(connection.execute(_REVISION_QUERY).fetchone()[0])


def _read_sqlite_revision(database: Path) -> str | None:
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{database.as_uri()}?mode=ro", uri=True)) as connection:
        return str(connection.execute(_REVISION_QUERY).fetchone()[0])
    return None


def _read_server_revision(uri: str) -> str | None:
    import sqlalchemy

    with suppress(ImportError, ValueError, sqlalchemy.exc.SQLAlchemyError):  # MLflow's server reports these itself
        engine = sqlalchemy.create_engine(uri, poolclass=sqlalchemy.NullPool)
        with engine.connect() as connection:
            return str(connection.execute(sqlalchemy.text(_REVISION_QUERY)).scalar())
    return None
