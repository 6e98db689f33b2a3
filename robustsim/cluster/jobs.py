"""The Ray Jobs API."""

import json
import logging
import os
import shlex
import shutil
import tempfile
import time
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from robustsim.cluster import courier
from robustsim.cluster.job_secrets import create_package_name
from robustsim.cluster.remote import explained, promptly, require_listening
from robustsim.errors import InputError, StorageError, suggest
from robustsim.privacy import environment, is_loopback, ray_switches, redacted

MOST_UPLOAD_BYTES = 100 * 2**20
ADDRESS_VARIABLES = ("RAY_API_SERVER_ADDRESS", "RAY_ADDRESS")
_SECONDS_PER_REQUEST = 120
_SECONDS_OF_SILENCE = 300
_SECONDS_TO_DOWNLOAD = 12 * 3600


class LostContactError(StorageError):
    """The cluster stopped answering, which says nothing of how its job goes."""


class Jobs:
    def __init__(self, address: str | None) -> None:
        """Without an address, Ray's own variables give it, and may name the head's port instead of the Jobs API."""
        named = address or default_address()
        if named is None:
            raise InputError("Give the Jobs API's address with --address, such as http://head:8265, or in RAY_ADDRESS.")
        self.address = named if "://" in named or address is None else f"http://{named}"
        if self.address != "auto":
            require_listening(self.address)
        # Ray would prefer its variables to the address that it is given.
        with environment(ray_switches(loopback=is_loopback(named)) | dict.fromkeys(ADDRESS_VARIABLES, self.address)):
            import ray

            logging.getLogger("ray").setLevel(logging.ERROR)
            self._client: Any = promptly(lambda: _client(self.address), named)
        if (theirs := self._client._server_ray_version) != ray.__version__:
            raise InputError(
                f"The cluster runs Ray {theirs}, and this robustsim has {ray.__version__}. Install the same on both."
            )

    def submit(self, name: str, command: list[str], runtime_env: Mapping[str, Any], facts: Mapping[str, str]) -> None:
        """`facts` come back from `details`."""
        with self._explaining():
            self._client.submit_job(
                entrypoint=shlex.join(command), submission_id=name, runtime_env=dict(runtime_env), metadata=dict(facts)
            )

    def upload_secrets(self, secrets: Mapping[str, Any]) -> str:
        """Put `secrets` in the head's memory, and return the name under which `take_secrets` finds them."""
        endpoint = f"/api/packages/gcs/{(package_name := create_package_name())}"
        with self._explaining():
            self._client._do_request("PUT", endpoint, data=json.dumps(secrets).encode()).raise_for_status()
            self._client._do_request("GET", endpoint)  # starts the timeout after which Ray deletes it
        return package_name

    def all(self) -> dict[str, Any]:
        """The details of robustsim's sweeps, by name, oldest first."""
        with self._explaining():
            jobs = sorted(self._client.list_jobs(), key=lambda job: job.start_time or 0)
        return {job.submission_id: job for job in jobs if "robustsim.sweep" in (job.metadata or {})}

    def details(self, name: str) -> Any:
        jobs = self.all()
        if name not in jobs:
            raise InputError(f"The cluster has no job '{name}'. {suggest(name, jobs)}".strip())
        return jobs[name]

    def log(self, name: str) -> str:
        with self._explaining():
            return str(self._client.get_job_logs(name))

    def follow(self, name: str, show: Callable[[str], None] | None = None) -> int:
        """Wait for the job, passing on its log as it grows, and return its exit status."""
        shown = 0
        for job, log in self._polls(name, lambda _: self._client.get_job_logs(name) if show else ""):
            if show is not None:
                show(log[shown:])
                shown = max(len(log), shown)
            if job.status.is_terminal():
                break
        if show is not None and (reason := why_it_did_not_end(job)):
            show(f"error: {reason}\n")
        return exit_status(job)

    def stop(self, name: str) -> None:
        with self._explaining():
            self._client.stop_job(name)
        self.follow(name)

    def download(self, name: str, python: str, source: str, target: Path) -> None:
        """Copy a folder from the head node, a block at a time. It appears here whole or not at all."""
        helper = f"{name}-fetch-{time.time_ns()}"
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".fetching-") as temporary:
            (sent := Path(temporary, "sent")).mkdir()
            shutil.copyfile(courier.__file__, sent / "courier.py")
            self.submit(helper, [python, "courier.py", source], {"working_dir": str(sent)}, {})
            try:
                for job, last in self._polls(helper, self._last_line):
                    if job.status.is_terminal():
                        raise InputError(f"The folder {source} cannot be read on the head node. Check that it exists.")
                    if last == courier.END:
                        break
                try:
                    courier.unpack(self._lines(job, -1), whole := Path(temporary, "whole"))
                except (OSError, ValueError, zlib.error) as error:
                    raise StorageError(f"{source} was not fetched: {redacted(str(error))}. Fetch again.") from None
                if target.exists():
                    target.rmdir()  # which is empty, and on Windows in the way
                whole.rename(target)
            finally:
                with suppress(Exception):
                    self.stop(helper)
                    self._client.delete_job(helper)

    def _polls(self, name: str, also: Callable[[Any], Any]) -> Iterator[tuple[Any, Any]]:
        """The job's details and one more answer, about once a second. A poll that fails is made again."""
        answered = time.monotonic()
        while True:
            try:
                answer = (job := self._client.get_job_info(name)), also(job)
            except Exception as error:  # the client passes on HTTP failures as many types
                if "does not exist" in str(error) or time.monotonic() - answered > _SECONDS_OF_SILENCE:
                    raise LostContactError(f"Contact with {name} is lost. {explained(error, self.address)}") from None
            else:
                answered = time.monotonic()
                yield answer
            time.sleep(1)

    def _last_line(self, job: Any) -> bytes:
        return b"".join(self._lines(job, 1)) if job.status == "RUNNING" else b""

    def _lines(self, job: Any, count: int) -> Iterator[bytes]:
        """The end of a job's log, or for -1 all of it. Ray's own client would hold it whole, as would the head."""
        import requests

        query = {"submission_id": job.submission_id, "node_id": job.driver_node_id, "lines": count}
        query["timeout"] = _SECONDS_TO_DOWNLOAD
        url, headers = f"{self._client._address}/api/v0/logs/file", self._client._headers
        with requests.get(url, query, headers=headers, stream=True, timeout=_SECONDS_PER_REQUEST) as response:
            response.raise_for_status()
            yield from response.iter_lines(1 << 20)

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # the client passes on HTTP failures as many types
            raise explained(error, self.address) from None


def default_address() -> str | None:
    return next(filter(None, map(os.environ.get, ADDRESS_VARIABLES)), None)


def exit_status(job: Any) -> int:
    return 0 if job.status == "SUCCEEDED" else 2 if job.driver_exit_code == 2 else 1


def why_it_did_not_end(job: Any) -> str:
    """Ray's word on a job that left none in its log: its packages could not be installed, or it was killed."""
    if job.status != "FAILED" or job.driver_exit_code in (1, 2):
        return ""
    if job.driver_exit_code is not None:
        return f"The job's driver ended with status {job.driver_exit_code}."
    return redacted(str(job.message).strip()[-1500:])


def _client(address: str) -> Any:
    from ray.job_submission import JobSubmissionClient

    class Impatient(JobSubmissionClient):
        """Ray's requests have no time limit, so a dropped tunnel would hang them."""

        def _do_request(self, method: str, endpoint: str, **options: Any) -> Any:
            limit = None if method == "PUT" else _SECONDS_PER_REQUEST  # an upload takes as long as it takes
            return super()._do_request(method, endpoint, timeout=limit, **options)

    logging.getLogger("ray.dashboard.modules.dashboard_sdk").setLevel(logging.ERROR)
    return Impatient(address)
