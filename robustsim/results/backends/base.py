"""What tracking asks of a store."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import ClassVar, NamedTuple

from robustsim.errors import InputError
from robustsim.privacy import redacted
from robustsim.results.store import PARENT_TAG

EXPERIMENT_TAGS = {"mlflow.experimentKind": "custom_model_development"}  # opens on the runs, not on GenAI traces
DATASET_TAGS = {"mlflow.data.context": "evaluation"}


@dataclass(frozen=True)
class Logged:
    """A run as the store has it. Times are in milliseconds since 1970."""

    id: str
    experiment: str
    name: str
    status: str
    start: int
    end: int | None
    artifacts: str
    tags: Mapping[str, str]
    metrics: Mapping[str, float] = field(default_factory=dict)
    """Each one's last value."""

    @property
    def is_child(self) -> bool:
        return PARENT_TAG in self.tags


class Point(NamedTuple):
    key: str
    value: float
    step: int = 0


class Dataset(NamedTuple):
    name: str
    digest: str
    source_type: str
    source: str
    profile: str


@dataclass(frozen=True)
class Values:
    """What is added to a run."""

    tags: Mapping[str, str] = field(default_factory=dict)
    params: Mapping[str, str] = field(default_factory=dict)
    points: Sequence[Point] = ()
    datasets: Sequence[Dataset] = ()


class Backend(ABC):
    """`InputError` means that waiting will not help. Any other error may pass. All but `create` may be repeated."""

    batch: ClassVar[int]
    """How many runs to give `each` at a time."""

    @abstractmethod
    def open(self, experiment: str) -> str:
        """The id of that experiment, which is made if need be, once it has proved to take runs and their files."""

    @abstractmethod
    def each[Item, Result](self, step: Callable[[Item], Result], items: Sequence[Item]) -> list[Result | Exception]:
        """The step on every item, together if the store allows. Its error is an item's result."""

    @abstractmethod
    def runs(self, experiment: str, tag: str, value: str, running: bool = False) -> list[Logged]:
        """Those with that tag, or only those of them that have not ended."""

    @abstractmethod
    def parent(self, sweep: str | None) -> Logged | None:
        """The parent run of that sweep, or of the latest, in any experiment."""

    @abstractmethod
    def tried_on(self, fingerprint: str) -> Iterator[tuple[Mapping[str, str], Mapping[str, str]]]:
        """The params and tags of each run on that data, in any experiment, the newest first."""

    @abstractmethod
    def create(self, experiment: str, name: str, tags: Mapping[str, str], start: int) -> Logged: ...

    @abstractmethod
    def add(self, run: Logged, values: Values, time: int) -> None: ...

    @abstractmethod
    def upload(self, run: Logged, path: Path) -> None:
        """A file, or what a folder holds."""

    @abstractmethod
    def set_status(self, run: Logged, status: str, end: int | None) -> None: ...

    @abstractmethod
    def delete(self, run: Logged) -> None: ...

    @abstractmethod
    def experiment_has(self, experiment: str, key: str) -> bool: ...

    @abstractmethod
    def tag_experiment(self, experiment: str, key: str, value: str) -> None: ...


def attempted[Item, Result](step: Callable[[Item], Result], item: Item) -> Result | Exception:
    try:
        return step(item)
    except Exception as error:  # MLflow passes on the errors of every database and HTTP library
        return error


def in_brief(error: BaseException) -> str:
    return redacted(" ".join(str(error).split()) or type(error).__name__)[:300].rstrip(".")


def unusable(uri: str, cause: str, fix: str) -> InputError:
    return InputError(f"MLflow cannot keep runs at {redacted(uri)}: {cause}. {fix}, or use tracking=none.")


def deleted(uri: str, experiment: str, identity: str) -> InputError:
    return unusable(
        uri,
        f"the experiment '{experiment}' was deleted, and its name stays taken",
        f"Restore it with `mlflow experiments restore -x {identity}`, set tracking.experiment to another name",
    )
