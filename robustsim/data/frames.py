"""A history from a DataFrame, and messages in the words of a caller in Python."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Literal

import pandas as pd

from robustsim.data.datasets import History
from robustsim.data.history_options import HistoryOptions
from robustsim.data.input_tables import with_inputs
from robustsim.data.inputs import INPUTS
from robustsim.data.prepare import prepare_history
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import table_from_frame
from robustsim.data.side_tables import read_side
from robustsim.data.volume import with_volume
from robustsim.errors import InputError

DataKind = Literal["auto", "prices", "returns", "log_returns"]
DataUnit = Literal["auto", "fraction", "percent"]

_SETTING = re.compile(r"(?<![\w./\\])(data|study)\.(\w+)(?:\.(\w+))?(?:=(\[[^\]]*\]|[\w/-]+(?:[.:]\w+)*))?")


class _Keys(HistoryOptions, ReadOptions):
    """Those of data=file, apart from the path."""


def history_from_frame(data: pd.DataFrame, keys: Mapping[str, Any]) -> History:
    """`keys` are those of data=file. `benchmark` and `risk_free` may also be Series, and other tables DataFrames."""
    if not isinstance(data, pd.DataFrame):
        raise InputError(f"data must be a DataFrame with a column per asset, not {type(data).__name__}.")
    volume, keys = keys.get("volume"), {**keys, "volume": None}
    series = {side: keys[side] for side in ("benchmark", "risk_free") if isinstance(keys.get(side), pd.Series)}
    frames = {name: pd.DataFrame(keys[name]) for name in INPUTS if isinstance(keys.get(name), pd.DataFrame | pd.Series)}
    keys = {**keys, **dict.fromkeys(frames)}
    settings, limits = _Keys(**{**keys, **{side: f"the {side} Series" for side in series}}), Limits(assets=10**6)
    outside = {
        side: read_side(values.rename(side), f"data.{side}", settings.side_reading(side, settings), limits)
        for side, values in series.items()
    }
    history = prepare_history(table_from_frame(data, limits, settings), settings, settings, outside)
    history = with_inputs(history, settings, settings, limits, frames)
    return with_volume(history, volume, settings.side_reading("volume", settings), limits)


def in_python(message: str, keywords: Collection[str]) -> str:
    """With each `data.key=value` as a function with these keywords, and `data_options` for the rest, takes it."""

    def spelled(match: re.Match[str]) -> str:
        group, key, inner, value = match.groups()
        value = value and _literal(value)
        if inner:
            value = f'{{"{inner}": {value or "..."}}}'
        if key in keywords:
            return f"{key}={value}" if value else key
        if group == "data" and key in _Keys.model_fields:
            return f'data_options={{"{key}": {value or "..."}}}'
        return match[0]

    return _SETTING.sub(spelled, message)


def _literal(typed: str) -> str:
    if typed.startswith("["):
        return f"[{', '.join(map(_literal, typed[1:-1].split(',')))}]"
    return typed.title() if typed in ("true", "false") or re.fullmatch(r"-?[\d.]+", typed) else f'"{typed}"'


@contextmanager
def speaking_python(keywords: Collection[str]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise type(error)(in_python(str(error), keywords)) from None
