"""Short notes in the cluster's own key-value store, which every driver and actor can read."""

import json
from typing import Any

from ray.experimental import internal_kv

_NAMESPACE = b"robustsim"


def post(key: str, note: Any) -> None:
    internal_kv._internal_kv_put(key, json.dumps(note), namespace=_NAMESPACE)


def read(key: str) -> Any:
    """None if there is no such note."""
    return json.loads(internal_kv._internal_kv_get(key, namespace=_NAMESPACE) or "null")


def keys(prefix: str) -> list[str]:
    return [key.decode() for key in internal_kv._internal_kv_list(prefix, namespace=_NAMESPACE)]


def erase(prefix: str) -> None:
    internal_kv._internal_kv_del(prefix, del_by_prefix=True, namespace=_NAMESPACE)
