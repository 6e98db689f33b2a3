"""Hydra's override parser, with `range` and `shuffle` evaluated to explicit values.

Hydra sorts and casts a range by changing its bounds, which changes its values, and it accumulates binary rounding
errors. As a list of values, a range composes correctly with `sort`, `shuffle` and every cast.
"""

import random
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import count, islice, takewhile
from typing import Any

from hydra._internal.grammar import grammar_functions
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.override_parser.types import ChoiceSweep


def create_parser(max_count: int) -> OverridesParser:
    """Return a parser whose ranges stop after `max_count` values."""
    parser = OverridesParser.create()
    parser.functions.functions.update(range=partial(_expand_range, max_count), shuffle=_shuffle_values)
    return parser


def _expand_range(max_count: int, start: float, stop: float | None = None, step: float = 1) -> ChoiceSweep:
    """Return `start + i * step` up to `stop`, exclusive, in decimal arithmetic."""
    bounds = (0, start, step) if stop is None else (start, stop, step)
    first, end, increment = (Decimal(repr(bound)) for bound in bounds)
    if not (first.is_finite() and increment.is_finite() and increment) or end.is_nan():
        raise ValueError("start and step must be finite, stop must be a number, and step must not be 0")
    number_type = int if all(isinstance(bound, int) for bound in bounds) else float
    values = takewhile(lambda value: (end - value) * increment > 0, (first + index * increment for index in count()))
    return ChoiceSweep(list=[number_type(value) for value in islice(values, max_count)])


def _shuffle_values(*args: Any, **kwargs: Any) -> Any:
    """Shuffle a list or a sweep with a fixed seed, so that equal overrides give equal sweeps."""
    values = [*args, *kwargs.values()]
    target = values[0] if len(values) == 1 else grammar_functions.choice(*values)
    if isinstance(target, ChoiceSweep):
        return replace(target, list=_shuffle_values(target.list))
    return random.Random(0).sample(target, len(target)) if isinstance(target, list) else [target]
