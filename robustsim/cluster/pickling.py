"""Pickling user code by value when its annotations cannot be resolved, as with imports under `TYPE_CHECKING`."""

import io
from annotationlib import Format, ForwardRef, get_annotations
from types import FunctionType
from typing import Any

import cloudpickle


def serialize_value(value: object) -> bytes:
    """As `cloudpickle.dumps`, but annotations that cannot be evaluated are stored as strings."""
    with io.BytesIO() as stream:
        _LazyAnnotationPickler(stream).dump(value)
        return stream.getvalue()


class _LazyAnnotationPickler(cloudpickle.Pickler):  # type: ignore[misc]
    def reducer_override(self, obj: Any) -> Any:
        if isinstance(obj, ForwardRef):  # in a dataclass field, it references all globals of the defining module
            return ForwardRef, (obj.__forward_arg__,)
        if not isinstance(obj, FunctionType) or _has_valid_annotations(obj):
            return super().reducer_override(obj)
        annotate = obj.__annotate__
        obj.__annotations__ = get_annotations(obj, format=Format.STRING)
        try:
            return super().reducer_override(obj)
        finally:
            obj.__annotate__ = annotate  # which also discards the strings


def _has_valid_annotations(function: FunctionType) -> bool:
    try:
        get_annotations(function)
    except Exception:  # an annotation is an arbitrary expression
        return False
    return True
