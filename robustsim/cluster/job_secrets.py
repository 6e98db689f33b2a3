"""Passes secrets to a job through the memory of the cluster's head.

Ray logs a job's command and environment, and unpacks its files on every node. So secrets are uploaded to the head's
key-value store as a package that no runtime environment names. The job deletes it, and Ray does after ten minutes.
"""

import json
import os
import secrets
from typing import Any

from robustsim.errors import StorageError
from robustsim.privacy import environment, ray_switches


def create_package_name() -> str:
    return f"_ray_pkg_{secrets.token_hex(16)}.zip"


def take_secrets(package_name: str) -> dict[str, Any]:
    """Read the package and delete it. To be called in the job."""
    with environment(ray_switches(loopback=False)):
        from ray._raylet import GcsClient  # type: ignore[attr-defined]

        client, key = GcsClient(address=os.environ["RAY_ADDRESS"]), f"gcs://{package_name}".encode()
        content = client.internal_kv_get(key, None)
        client.internal_kv_del(key, False, None)
    if content is None:
        raise StorageError("The job's credentials expired before it started, after ten minutes. Submit it again.")
    return dict(json.loads(content))
