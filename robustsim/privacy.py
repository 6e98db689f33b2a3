"""The one place that stops Ray and MLflow from contacting anything outside this machine, and keeps secrets in."""

import os
import re
import secrets
import site
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from robustsim.redaction import redact_secrets

redacted = redact_secrets

MLFLOW_SWITCHES = {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_MODEL_CATALOG_URI": "",
}

# Ray keeps the first token it sees for the life of the process.
_RAY_TOKEN = secrets.token_hex(32)


def ray_switches(loopback: bool) -> dict[str, str]:
    """To be set before Ray is imported."""
    quiet = {
        "RAY_USAGE_STATS_ENABLED": "0",
        "RAY_USAGE_STATS_REPORT_URL": "http://127.0.0.1:9/",
        "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0",
        "RAY_GRAFANA_HOST": "DISABLED",
    }
    # Otherwise Ray takes the address of its route to a public DNS server, even when given 127.0.0.1.
    return quiet | ({"RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0"} if loopback else {})


def is_loopback(address: str) -> bool:
    return re.match(r"(\w+://)?([^/]*@)?(localhost|127\.\d+\.\d+\.\d+|\[::1\])(:|/|$)", address) is not None


@contextmanager
def environment(variables: Mapping[str, str]) -> Iterator[None]:
    """Set environment variables, and put the earlier values back afterwards."""
    before = {name: os.environ.get(name) for name in variables}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value


@contextmanager
def private_ray_home() -> Iterator[dict[str, str]]:
    """The environment in which to start Ray's daemons.

    They ask cloud metadata addresses unless `~/ray_bootstrap_config.yaml` exists, and no flag stops them.
    So they get a home of their own that holds the file.
    """
    with tempfile.TemporaryDirectory(prefix="robustsim-") as home:
        Path(home, "ray_bootstrap_config.yaml").write_text("{}")
        yield {
            "HOME": home,
            "USERPROFILE": home,
            "PYTHONUSERBASE": site.getuserbase(),
            "RAY_AUTH_TOKEN": _RAY_TOKEN,
        }
