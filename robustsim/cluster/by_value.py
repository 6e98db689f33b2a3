"""Sending a caller's own functions and classes to workers, which may not be able to import them."""

import os
import sys
import sysconfig
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from types import ModuleType

import cloudpickle

from robustsim.cluster.pickling import serialize_value
from robustsim.errors import InputError
from robustsim.privacy import environment


@contextmanager
def sent_by_value(objects: Mapping[str, list[object]]) -> Iterator[None]:
    """Workers get these objects, by the name of their run, as they are in memory and not as their files are now."""
    modules = {sys.modules.get(getattr(each, "__module__", "")) for own in objects.values() for each in own}
    with ExitStack() as stack:
        for module in modules:
            if module and _is_users(module) and module.__name__ not in cloudpickle.list_registry_pickle_by_value():
                cloudpickle.register_pickle_by_value(module)
                stack.callback(cloudpickle.unregister_pickle_by_value, module)
        for run, own in objects.items():
            try:
                serialize_value(own)
            except Exception as error:
                raise InputError(
                    f"The code of run {run} cannot be sent to Ray's workers: {error}. Open files, connections and "
                    'locks inside the function, or use cluster="serial".'
                ) from None
        # What those objects import, workers on this machine then find where the caller did.
        stack.enter_context(
            environment({"PYTHONPATH": os.pathsep.join(str(Path(each).resolve()) for each in sys.path)})
        )
        yield


def _is_users(module: ModuleType) -> bool:
    file = Path(getattr(module, "__file__", None) or "")
    installed = {"site-packages", "dist-packages"} & set(file.parts) or file.is_relative_to(
        sysconfig.get_path("stdlib")
    )
    return file.suffix == ".py" and not installed and module.__name__.partition(".")[0] not in ("robustsim", "__main__")
