"""Where a sweep runs and where it is tracked. Neither changes its numbers."""

from typing import Any, ClassVar

from pydantic import Field

from robustsim.redaction import register_secrets
from robustsim.settings import Settings


class SerialCluster(Settings):
    group: ClassVar[str] = "cluster"
    name: ClassVar[str] = "serial"


class LocalCluster(Settings):
    group: ClassVar[str] = "cluster"
    name: ClassVar[str] = "local"
    workers: int | None = Field(default=None, ge=1, le=4096)
    timeout: float = Field(default=3600.0, gt=0)
    memory: float | None = Field(default=None, gt=0)


class RemoteCluster(Settings):
    group: ClassVar[str] = "cluster"
    name: ClassVar[str] = "remote"
    address: str = "auto"
    workers: int = Field(default=1000, ge=1)
    timeout: float = Field(default=3600.0, gt=0)
    memory: float | None = Field(default=None, gt=0)

    def model_post_init(self, context: Any) -> None:
        register_secrets(self.address)


class NoTracking(Settings):
    group: ClassVar[str] = "tracking"
    name: ClassVar[str] = "none"


class MlflowTracking(Settings):
    group: ClassVar[str] = "tracking"
    name: ClassVar[str] = "mlflow"
    uri: str | None = None
    experiment: str = Field(default="robustsim", min_length=1)

    def model_post_init(self, context: Any) -> None:
        register_secrets(self.uri)
