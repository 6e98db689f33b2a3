"""Telling a fault of the machinery, which may pass, from a failure that the settings and the data decide."""

import re

from robustsim.results.record import Record

_OF_THE_POOL = ("a chunk hung", "its worker died", "unexpected error:")
_RAISED = r"(?ms) raised:$.*^[\w.]*({})Error\b"
_LACKING = re.compile(_RAISED.format("Import|ModuleNotFound|Memory"))
_UNREACHABLE = re.compile(_RAISED.format(r"OS|FileNotFound|Permission|Connection\w*|Timeout"))


def is_passing(error: str, missing_input_is_allowed: bool = False) -> bool:
    """Whether a user's code failed for lack of a module or memory, or of a file or a connection."""
    return bool(_LACKING.search(error) or (not missing_input_is_allowed and _UNREACHABLE.search(error)))


def is_final(record: Record) -> bool:
    """Format 1 stored faults as failures, and only their words tell them apart."""
    error = record.error or ""
    is_fault = record.status == "failed" and (error.startswith(_OF_THE_POOL) or is_passing(error))
    return record.status != "unfinished" and not is_fault
