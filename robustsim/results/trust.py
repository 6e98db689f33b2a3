"""The code that this user has run and the addresses that this user has given, as digests in the private cache.

Nothing in an output directory can add a digest, so neither a copy's contents nor its file ownership confers trust.
"""

import hashlib
import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from robustsim.errors import InputError
from robustsim.redaction import redact_secrets
from robustsim.results.store import tracking_uri
from robustsim.storage.private_cache import get_cache_directory

_DIRECTORY = "trusted"


def compute_code_digest(configs: Iterable[Mapping[str, Any]], source: str) -> str:
    """Of the runs' stored `configs` and the `source` of their code: the inputs' digest, or the working directory.

    Built-in estimators are left out, since a job resolves `estimator=auto` only after it was submitted.
    """
    settings = {
        json.dumps([key, value], sort_keys=True)
        for config in configs
        for key, value in config.items()
        if key != "estimator" or "plugins" in config or '"target"' in json.dumps(value)
    }
    return _compute_digest("code", sorted(settings), source)


def compute_address_digest(address: str) -> str:
    return _compute_digest("address", redact_secrets(address))


def add_trusted(digests: Iterable[str]) -> None:
    with suppress(OSError):  # `resume` then asks for --trust
        for digest in filter(str.isalnum, digests):
            (get_cache_directory(_DIRECTORY) / digest).touch()


def is_trusted(digest: str) -> bool:
    return (get_cache_directory(_DIRECTORY) / digest).exists()


def list_trusted() -> list[str]:
    return [file.name for file in get_cache_directory(_DIRECTORY).iterdir()]


def is_trusted_tracker(uri: str) -> bool:
    """Whether `uri` is this user's default MLflow store, or one that this user has named before."""
    with suppress(InputError):
        if redact_secrets(uri) == redact_secrets(tracking_uri(None)):
            return True
    return is_trusted(compute_address_digest(uri))


def _compute_digest(*values: Any) -> str:
    return hashlib.sha256(json.dumps(values).encode()).hexdigest()[:32]
