"""A user's own code: finding it, checking how it can be called, and reporting its errors."""

import copy
import functools
import importlib
import importlib.util
import inspect
import pkgutil
import sys
import traceback
from annotationlib import Format
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np
from pydantic import Field, field_serializer, field_validator

from robustsim.errors import InputError, StrategyError
from robustsim.paths import locate
from robustsim.privacy import redacted
from robustsim.redaction import register_secrets
from robustsim.settings import Settings, in_memory_refusal, name_of
from robustsim.user_random import create_rng, derive_entropy, seed_global_generators, use_run_seed

_PACKAGE = Path(__file__).parent
_FROM_FILE = "_robustsim_user_"
_import_refusal: ContextVar[str | None] = ContextVar("import_refusal", default=None)


class Target(Settings):
    """Settings that name a user's `target`, and the `params` to give it.

    The target is an object, or its import path: `package.module:name` or `file.py:name`.
    """

    target: Any
    params: dict[str, Any] = Field(default_factory=dict)

    @field_validator("params")
    @classmethod
    def _register_secrets(cls, params: dict[str, Any]) -> dict[str, Any]:
        register_secrets(params)
        return params

    @field_serializer("target")
    def _describe_target(self, target: Any) -> str | None:
        return target if isinstance(target, str | None) else name_of(target)

    @property
    def subject(self) -> str:
        return f"{self.group}.target={getattr(self.target, '__name__', self.target)}"

    def resolve(self) -> Any:
        key = f"{self.group}.target"
        if self.target is None:
            raise InputError(f"{self.group}={self.name} needs {key}, such as {key}=my_file.py:my_function.")
        return import_object(self.target, key) if isinstance(self.target, str) else self.target

    def fresh_params(self) -> dict[str, Any]:
        """Copies, so that no state passes between calls and results do not depend on the chunking."""
        return copy.deepcopy(self.params)


def import_object(path: str, key: str) -> Any:
    """`package.module:name`, `package.module.name` or `file.py:name`. The working folder is searched too."""
    if path.startswith("<"):  # as `name_of` wrote it
        raise InputError(in_memory_refusal(key))
    file, _, name = path.rpartition(":")
    with _importing(f"{key}={path}", "package.module:name or file.py:name"):
        if file.endswith(".py"):
            return functools.reduce(getattr, name.split("."), _module(file))
        _search(Path.cwd())
        if home_of(path) in sys.modules and (not file or file in sys.modules):
            return pkgutil.resolve_name(path)
        with _seed_import():
            return pkgutil.resolve_name(path)


def import_module(source: str, key: str) -> ModuleType:
    """`package.module` or `file.py`."""
    with _importing(f"{key}={source}", "package.module or file.py"):
        return _module(source)


def module_of(defined: type) -> str | None:
    """The file or module to import for this class. None if it belongs to a script, a notebook or a function."""
    if defined.__module__ == "__main__" or "<locals>" in defined.__qualname__:
        return None
    return inspect.getfile(defined) if defined.__module__.startswith(_FROM_FILE) else defined.__module__


def home_of(path: str) -> str:
    """The file, or else the top-level package or module, that an import path leads into."""
    file = path if path.endswith(".py") else path.rpartition(":")[0]
    return file if file.endswith(".py") else path.replace(":", ".").split(".")[0]


def get_signature(function: Callable[..., Any]) -> inspect.Signature:
    """Annotations may name what is imported under `TYPE_CHECKING` only, so they are not required to resolve."""
    return inspect.signature(function, annotation_format=Format.FORWARDREF)


def requests_rng(function: Callable[..., Any], params: Collection[str] = ()) -> bool:
    """Whether `function` has a parameter `rng` that neither `params` nor a default such as an integer seed sets."""
    try:
        parameter = get_signature(function).parameters.get("rng")
    except TypeError, ValueError:  # compiled functions have no signature
        return False
    if parameter is None or "rng" in params:
        return False
    default = parameter.default
    return default is parameter.empty or default is None or isinstance(default, np.random.Generator)


def create_rng_keywords(function: Callable[..., Any], entropy: bytes, params: Collection[str] = ()) -> dict[str, Any]:
    """The keyword argument `rng` if `function` requests it, or else no keywords."""
    return {"rng": create_rng(entropy)} if requests_rng(function, params) else {}


def inputs_wanted(function: Callable[..., Any], offered: Collection[str]) -> tuple[str, ...]:
    """Those of the offered inputs for which the function has a parameter."""
    try:
        return tuple(name for name in get_signature(function).parameters if name in offered)
    except TypeError, ValueError:  # compiled functions have no signature
        return ()


def require_callable(function: Any, subject: str, given: str, positional: int, keywords: Mapping[str, Any]) -> None:
    """Refuse a function that cannot take so many arguments and these keywords. `given` says what those are."""
    if not callable(function):
        raise InputError(f"{subject} must be a function.")
    try:
        get_signature(function).bind(*[None] * positional, **keywords)
    except TypeError as error:
        raise InputError(f"{subject} cannot be called with {given}: {error}.") from None
    except ValueError:
        pass  # compiled functions have no signature to check


@contextmanager
def users_code(subject: str) -> Iterator[None]:
    """Whatever the block raises becomes a `StrategyError` with the user's part of the traceback."""
    try:
        yield
    except (Exception, SystemExit) as error:
        frames = _frames_of_its_own(error)
        theirs = [frame for frame in frames if not Path(frame.filename).is_relative_to(_PACKAGE)]
        lines = [*traceback.format_list(theirs), *traceback.format_exception_only(error)]
        details = "".join(lines).rstrip()
        cause = error if (safe_details := redacted(details)) == details else None  # a cause would print the secret
        raise StrategyError(f"{subject} raised:\n{safe_details}") from cause


@contextmanager
def refuse_user_code(message: str) -> Iterator[None]:
    """In this block, importing a user's code raises `InputError(message)`."""
    with _import_refusal.set(message):
        yield


@contextmanager
def _importing(subject: str, spelling: str) -> Iterator[None]:
    if (message := _import_refusal.get()) is not None:
        raise InputError(message)
    try:
        yield
    except (Exception, SystemExit) as error:
        frames = _frames_of_its_own(error)
        last = next((frame for frame in reversed(frames) if frame.name == "<module>"), None)
        reason = f"{subject} cannot be imported: {type(error).__name__}: {str(error).rstrip('.')}"
        if last is not None:
            raise InputError(f"{reason} ({last.filename}, line {last.lineno}).") from error
        raise InputError(f"{reason}. Name it as {spelling}.") from error


@contextmanager
def _seed_import() -> Iterator[None]:
    """Random numbers that a module draws at import are the same in every process."""
    with use_run_seed(0), seed_global_generators(derive_entropy(0, "import", b"")):
        yield


def _frames_of_its_own(error: BaseException) -> traceback.StackSummary:
    """Ray ends a worker whose node is taken back by raising `SystemExit` wherever it is. The code is not to blame."""
    frames = traceback.extract_tb(error.__traceback__)
    if isinstance(error, SystemExit) and any(frame.name == "sigterm_handler" for frame in frames):
        raise error
    return frames


def _module(source: str) -> ModuleType:
    if source.endswith(".py"):
        file = locate(source).resolve()
        return _load(file, file.stat().st_mtime_ns)
    _search(Path.cwd())
    with _seed_import():
        return importlib.import_module(source)


@functools.cache
def _load(source: Path, modified: int) -> ModuleType:
    """`modified` is part of the cache key, so that an edited file is read again."""
    _search(source.parent)
    specification = importlib.util.spec_from_file_location(_FROM_FILE + source.stem, source)
    assert specification is not None and specification.loader is not None
    module = sys.modules[specification.name] = importlib.util.module_from_spec(specification)
    with _seed_import():
        specification.loader.exec_module(module)
    return module


def _search(folder: Path) -> None:
    if str(folder) not in sys.path:
        sys.path.append(str(folder))
        importlib.invalidate_caches()
