"""`robustsim ui`"""

import argparse
import os
import shlex
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
import webbrowser
from contextlib import suppress

from robustsim.errors import InputError
from robustsim.privacy import MLFLOW_SWITCHES, redacted
from robustsim.results.backends.base import in_brief
from robustsim.results.folder import OutputFolder
from robustsim.results.store import is_server, sqlite_file, tracking_uri
from robustsim.results.store_backup import back_up_before_migration
from robustsim.results.trust import is_trusted_tracker
from robustsim.results.views import page_of

_HOST = "127.0.0.1"


def ui_command(options: argparse.Namespace) -> int:
    folder = None if options.folder is None else OutputFolder.open(options.folder)
    uri = tracking_uri(options.uri or (None if folder is None else _store_of(folder)))
    if is_server(uri):
        page = _page(uri, uri, folder) if uri.startswith("http") else None
        print(f"The runs are on a server that has its own pages: {page or redacted(uri)}")
        if page and not options.no_browser:
            webbrowser.open(page)
        return 0
    database = sqlite_file(uri)
    if database is not None and not database.exists():
        raise InputError(f"There are no tracked runs at {database}. Do `robustsim run` here first, or give --uri.")
    _require_free(options.port)
    back_up_before_migration(uri, lambda message: print(message, flush=True))
    address = f"http://{_HOST}:{options.port}"
    return _serve(uri, options.port, _page(address, uri, folder) or f"{address}/#/experiments", not options.no_browser)


def whereabouts(folder: OutputFolder) -> str | None:
    """Where a tracked sweep's runs are and how to see them, or else that MLflow lacks some."""
    if not (tracked := folder.manifest.get("mlflow")):
        return None
    uri, location = tracked["uri"], shlex.quote(folder.location)
    if not tracked["complete"]:
        lacks = f"{tracked['missing']:,} of the runs" if tracked.get("missing") else "a part of the sweep"
        return f"lacks {lacks}. `robustsim resume {location}` logs what is missing."
    if tracked.get("link") or is_server(uri):
        return str(tracked.get("link") or uri)
    with suppress(InputError):
        if uri == redacted(tracking_uri(None)):
            return f"{uri} (open it with `robustsim ui`)"
    return f"{uri} (open it with `robustsim ui {location}`)"


def _store_of(folder: OutputFolder) -> str:
    """Where its sweep was last logged, or is being logged."""
    uri = folder.manifest.get("mlflow", {}).get("uri") or folder.read_services()["tracking"].get("uri")
    if uri is None:
        raise InputError(f"That sweep was not tracked. `robustsim resume {folder.location} tracking=mlflow` logs it.")
    if not is_trusted_tracker(uri):
        raise InputError(f"{folder.location} names the store {uri}, which you have not used. To open it, give --uri.")
    if "***" not in uri:
        return str(uri)
    if redacted(given := os.environ.get("MLFLOW_TRACKING_URI", "")) != uri:
        raise InputError(f"The credentials of {uri} are not stored. Give them with --uri.")
    return given


def _page(server: str, uri: str, folder: OutputFolder | None) -> str | None:
    try:
        page = page_of(server, uri, folder)
    except InputError:
        raise
    except Exception as error:  # MLflow passes on the errors of every database and HTTP library
        print(f"warning: the sweep cannot be looked up in {redacted(uri)}: {in_brief(error)}.", file=sys.stderr)
        return None
    if page is None and folder is not None:
        raise InputError(
            f"{redacted(uri)} has no runs of that sweep. Give its store with --uri, or log it with "
            f"`robustsim resume {folder.location} tracking=mlflow`."
        )
    return page


def _serve(uri: str, port: int, page: str, opens_browser: bool) -> int:
    command = [sys.executable, "-m", "mlflow", "server", "--host", _HOST, "--port", str(port), "--workers", "1"]
    variables = {
        **MLFLOW_SWITCHES,
        "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false",
        "MLFLOW_BACKEND_STORE_URI": uri,
    }
    print("Starting MLflow...", flush=True)
    with tempfile.TemporaryFile("w+") as log:
        server = subprocess.Popen(command, env=os.environ | variables, stdout=log, stderr=log, start_new_session=True)
        try:
            while server.poll() is None and not _answers(f"http://{_HOST}:{port}"):
                time.sleep(0.3)
            if server.poll() is None:
                print(f"The runs are at {page}\nCtrl-C stops the server.", flush=True)
                if opens_browser:
                    webbrowser.open(page)
                server.wait()
            log.seek(0)
            print(f"MLflow stopped:\n{redacted(log.read()[-2000:])}", file=sys.stderr)
            return 1
        except KeyboardInterrupt:
            return 0
        finally:
            _stop(server)


def _require_free(port: int) -> None:
    try:
        socket.create_server((_HOST, port)).close()
    except OSError, OverflowError:
        raise InputError(f"Port {port} cannot be used. Choose another with --port.") from None


def _answers(address: str) -> bool:
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with suppress(OSError), direct.open(f"{address}/health", timeout=2):
        return True
    return False


def _stop(server: subprocess.Popen[bytes]) -> None:
    """The server has children of its own, in its process group."""
    with suppress(ProcessLookupError):
        if sys.platform == "win32":
            server.terminate()
        else:
            os.killpg(server.pid, signal.SIGTERM)
    server.wait()
