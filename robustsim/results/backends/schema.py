"""A new SQLite store. MLflow takes seconds to migrate an empty one, so it does that once, and its tables are kept."""

import os
import sqlite3
import subprocess
import sys
import tempfile
import threading
import uuid
from contextlib import closing, suppress
from importlib.metadata import version
from pathlib import Path

from robustsim.kernel_cache import cache_folder
from robustsim.privacy import MLFLOW_SWITCHES

_MIGRATE = "import sys, mlflow; mlflow.MlflowClient(sys.argv[1]).search_experiments()"
_lock = threading.Lock()
_scripts: dict[str, str] = {}


def is_new(database: Path) -> bool:
    return not database.exists() or (database.is_file() and database.stat().st_size == 0)


def create_tables(database: Path) -> None:
    """In one transaction, so that of two sweeps that both find no store, one makes it and the other waits."""
    script = empty_store()
    database.parent.mkdir(parents=True, exist_ok=True)
    database.open("ab").close()  # SQLite would deny the group a write that the umask allows
    with closing(sqlite3.connect(database, timeout=20)) as connection:
        try:
            connection.executescript(script)
        except sqlite3.OperationalError as error:
            if "already exists" not in str(error):
                raise


def empty_store() -> str:
    """The SQL that makes one, as the installed MLflow would."""
    name = f"mlflow-{version('mlflow')}.sql"
    with _lock:
        if name not in _scripts:
            _scripts[name] = _kept(name) or _keep(name, _migrated())
        return _scripts[name]


def _migrated() -> str:
    """In a process of its own, which leaves this one's interpreter to the sweep."""
    with tempfile.TemporaryDirectory(prefix="robustsim-", ignore_cleanup_errors=True) as folder:
        ended = subprocess.run(
            [sys.executable, "-c", _MIGRATE, "sqlite:///empty.db"],
            cwd=folder,
            env=os.environ | MLFLOW_SWITCHES,
            capture_output=True,
            text=True,
            start_new_session=True,  # so that an interrupted sweep can still be marked as such
        )
        if ended.returncode:
            raise RuntimeError(f"its tables could not be made: {ended.stderr[-200:]}")
        with closing(sqlite3.connect(Path(folder, "empty.db"))) as connection:
            # MLflow adds its default experiment again when it opens the store, with a path that suits the place.
            connection.execute("DELETE FROM experiments")
            return "\n".join(connection.iterdump()).replace("BEGIN TRANSACTION", "BEGIN EXCLUSIVE", 1)


def _cache() -> Path:
    """Beside the compiled kernels."""
    if (folder := cache_folder()) is None:
        raise OSError("no folder can be written")
    return folder / "__pycache__"


def _kept(name: str) -> str | None:
    with suppress(OSError, ValueError):
        if (script := (_cache() / name).read_text(encoding="utf-8")).endswith("COMMIT;"):
            return script
    return None


def _keep(name: str, script: str) -> str:
    with suppress(OSError):  # it is then made again for the next new store
        _cache().mkdir(exist_ok=True)
        (partial := _cache() / f"{name}.{uuid.uuid4().hex}").write_text(script, encoding="utf-8")
        partial.replace(_cache() / name)
    return script
