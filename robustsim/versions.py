"""The versions that a result was computed with."""

import functools
import importlib.metadata
import platform

VERSION = "0.3.0"
FORMAT_VERSION = 3
"""Of output folders and checkpoints. It rises when what is stored changes meaning."""
_NUMERICAL = ("numpy", "scipy", "pandas", "numba", "cvxpy", "clarabel", "scikit-learn", "arch", "pydantic")
_OTHERS = ("ray", "mlflow", "hydra-core")


def numerical_versions() -> dict[str, str]:
    return {"robustsim": VERSION, **{name: _installed(name) for name in _NUMERICAL}}


def all_versions() -> dict[str, str]:
    return {"python": platform.python_version(), **numerical_versions(), **{name: _installed(name) for name in _OTHERS}}


def differences(ours: dict[str, str], theirs: dict[str, str]) -> str:
    return ", ".join(
        f"{name} {theirs[name]} (here {version})"
        for name, version in ours.items()
        if theirs.get(name, version) != version
    )


@functools.cache
def _installed(name: str) -> str:
    try:
        return importlib.metadata.version(name)
    except importlib.metadata.PackageNotFoundError:
        return "missing"
