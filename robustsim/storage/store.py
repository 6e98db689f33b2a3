"""The files under a URI, through fsspec. Credentials come from where each store's own tools look for them."""

import functools
import hashlib
import importlib.util
import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from robustsim.errors import InputError, StorageError
from robustsim.privacy import redacted

_DRIVERS = {"s3": "s3fs", "gs": "gcsfs", "az": "adlfs"}
_S3_PATIENCE = {"connect_timeout": 5, "read_timeout": 20, "retries": {"total_max_attempts": 2, "mode": "standard"}}
_TRANSFERS_AT_ONCE = 16


class StoreError(StorageError):
    """A store does not answer, or refuses."""


class Store:
    """Files are named by their path below the URI, which is itself the name "". Any failure is a `StoreError`."""

    def __init__(self, uri: str) -> None:
        self._scheme, _, root = uri.partition("://")
        self._root = root.rstrip("/")
        self.uri = f"{self._scheme}://{self._root}"
        _require_usable(self._scheme, self._root)

    @property
    def identity(self) -> str:
        """Tells apart equal URIs at different servers."""
        endpoint = os.environ.get("AWS_ENDPOINT_URL_S3") or os.environ.get("AWS_ENDPOINT_URL")
        return hashlib.sha256(f"{endpoint} {self.uri}".encode()).hexdigest()[:16]

    def versions(self, folder: str = "") -> dict[str, str]:
        """Every file below the folder, with a text that changes when the file does."""
        with self._answering() as files:
            return self._versions(files.find(self._path(folder), detail=True).values())

    def matches(self, pattern: str) -> dict[str, str]:
        """The same of a file, of the files directly in a folder, or of the matches of a glob."""
        with self._answering() as files:
            with suppress(FileNotFoundError):
                found = files.info(path := self._path(pattern))
                return self._versions([found] if found["type"] == "file" else files.ls(path, detail=True))
            with suppress(FileNotFoundError):
                return self._versions(files.glob(self._path(pattern), detail=True).values())
            return {}

    def read(self, name: str) -> bytes | None:
        with self._answering() as files, suppress(FileNotFoundError):
            return bytes(files.cat_file(self._path(name)))
        return None

    def write(self, name: str, content: bytes) -> None:
        with self._answering() as files:
            files.pipe_file(self._path(name), content)

    def create(self, name: str, content: bytes) -> bool:
        """False if the file exists. Of several who try at once, the store lets one succeed."""
        with self._answering() as files, suppress(FileExistsError):
            files.pipe_file(self._path(name), content, mode="create")
            return True
        return False

    def upload(self, name: str, file: Path) -> None:
        with self._answering() as files:
            files.put_file(str(file), self._path(name))

    def download(self, name: str, file: Path) -> bool:
        """The file appears whole or not at all. False if the store no longer has it."""
        file.parent.mkdir(parents=True, exist_ok=True)
        partial = file.with_name(f".{file.name}.partial")
        try:
            with self._answering() as files, suppress(FileNotFoundError):
                files.get_file(self._path(name), str(partial))
                partial.replace(file)
                return True
            return False
        finally:
            partial.unlink(missing_ok=True)

    def remove(self, name: str) -> None:
        with self._answering() as files, suppress(FileNotFoundError):
            files.rm_file(self._path(name))

    def _path(self, name: str) -> str:
        return f"{self._root}/{name}" if name else self._root

    def _versions(self, entries: Iterable[Mapping[str, Any]]) -> dict[str, str]:
        found = {
            each["name"].removeprefix(f"{self._root}/"): f"{each.get('ETag') or each.get('etag')} {each['size']}"
            for each in entries
            if each["type"] == "file"
        }
        # A key is any text, and only some are paths within a folder.
        return {name: version for name, version in found.items() if not {"", ".", ".."} & set(re.split(r"[/\\]", name))}

    @contextmanager
    def _answering(self) -> Iterator[Any]:
        try:
            yield _file_system(self._scheme, tuple(each for each in os.environ.items() if each[0].startswith("AWS_")))
        except Exception as error:  # fsspec passes on the errors of each store's own library
            raise StoreError(f"{self.uri}: {_explain(error)}") from None


def for_each(action: Callable[[str], object], names: Iterable[str]) -> None:
    """Several at once, since a request is mostly waiting. The first failure ends it."""
    pool = ThreadPoolExecutor(_TRANSFERS_AT_ONCE, "transfer")
    try:
        list(pool.map(action, names))
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def before_work() -> Iterator[None]:
    """A store that fails in this block is bad input."""
    try:
        yield
    except StoreError as error:
        raise InputError(str(error)) from None


def require_no_credentials(uri: str) -> None:
    scheme, _, root = uri.partition("://")
    if re.match(r"[^/]*[@:]", root) or re.search(r"\?[\w-]+=", root):
        raise InputError(
            f"A URI of {scheme}:// takes no credentials, port or options, since it is stored with the results. Give "
            "the bucket and the path alone, and set AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY or AWS_ENDPOINT_URL."
        )


def _require_usable(scheme: str, root: str) -> None:
    require_no_credentials(f"{scheme}://{root}")
    bucket = root.partition("/")[0]
    if scheme not in _DRIVERS:
        raise InputError(f"{scheme}:// is no object store. Give a path, or a URI of s3://, gs:// or az://.")
    if not re.fullmatch(r"[\w.-]+", bucket) or {"", ".", ".."} & set(root.split("/")):
        raise InputError(f"{scheme}://{root} is no place in a bucket. Write it as {scheme}://bucket/folder/name.")
    if importlib.util.find_spec(_DRIVERS[scheme]) is None:
        wanted = "'robustsim[s3]'" if scheme == "s3" else _DRIVERS[scheme]
        raise InputError(f"{scheme}://{root} needs the package {_DRIVERS[scheme]}. Install it: pip install {wanted}")


@functools.cache
def _file_system(scheme: str, environment: tuple[tuple[str, str], ...]) -> Any:
    """`environment` is part of the cache key, so that new credentials are used."""
    import fsspec

    own = {"config_kwargs": _S3_PATIENCE | {"max_pool_connections": 2 * _TRANSFERS_AT_ONCE}} if scheme == "s3" else {}
    return fsspec.filesystem(scheme, skip_instance_cache=True, use_listings_cache=False, **own)


def _explain(error: Exception) -> str:
    reason = redacted(" ".join(str(error).split())).rstrip(".")[:200] or type(error).__name__
    if isinstance(error, PermissionError) or "Credential" in type(error).__name__:
        return f"{reason}. Check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, and their rights."
    if isinstance(error, FileNotFoundError):
        return f"{reason}. Check the bucket's name, or create it."
    return f"{reason}. Check the network, and AWS_ENDPOINT_URL if the store is not Amazon's."
