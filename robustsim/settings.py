"""The base of all settings: typed, range-checked and frozen."""

from collections.abc import Iterator, Mapping
from decimal import Decimal, InvalidOperation
from typing import Annotated, Any, ClassVar, get_args

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    ValidationInfo,
    field_validator,
)

from robustsim.errors import InputError, suggest

IN_MEMORY = "in_memory"
"""Among a group's stored keys, the fingerprint of objects that were given from Python, and are not stored."""


def parse_percentage(value: Any) -> Any:
    """Convert a string such as `40%` to 0.4. Return any other value unchanged."""
    if not isinstance(value, str) or not value.rstrip().endswith("%"):
        return value
    try:
        return float(Decimal(value.rstrip().removesuffix("%")) / 100)
    except InvalidOperation:
        raise ValueError("should be a number, such as 0.4, or a percentage, such as 40%") from None


def _parse_tail_probability(value: Any) -> Any:
    """Parse a percentage, and reject a value above 0.5 with the tail probability that it most likely denotes."""
    value = parse_percentage(value)
    try:
        number = float(value)
    except TypeError, ValueError:
        return value
    if not 0.5 < number < 100:
        return value
    fraction = number / 100 if number >= 1 else number
    if fraction > 0.5:
        raise ValueError(
            f"it is a tail probability, not a confidence level. For {100 * fraction:g}% confidence, "
            f"write {1 - fraction:g}"
        )
    raise ValueError(f"it is a tail probability, as a fraction. For {number:g}%, write {fraction:g} or {number:g}%")


def _reject_bare_percentage(value: float) -> float:
    if 1 < value <= 100:
        raise ValueError(f"it is a fraction, at most 1. For {value:g}%, write {value / 100:g} or {value:g}%")
    return value


Proportion = Annotated[float, BeforeValidator(parse_percentage)]
"""A fraction, which may also be given as a percentage string: 0.4 or `40%`. It has no range of its own."""

UnitProportion = Annotated[Proportion, AfterValidator(_reject_bare_percentage), Field(ge=0, le=1)]
"""A `Proportion` from 0 to 1."""

TailProbability = Annotated[float, Field(gt=0, le=0.5), BeforeValidator(_parse_tail_probability)]
"""The probability of the loss tail: 0.05 or `5%`. Confidence levels (0.95) and bare percentages (5) are rejected."""


class Settings(BaseModel):
    """Raises one `InputError` that names the key, as the command line spells it."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,
        ser_json_inf_nan="constants",
    )

    group: ClassVar[str] = ""
    """The prefix of this object's keys, such as `model`."""
    name: ClassVar[str] = ""
    """The option that selects this class within its group, such as `mean_variance`."""
    name_keys: ClassVar[tuple[str, ...]] = ()
    """Those of its own keys that hold names, which the command line reads as typed."""
    file_keys: ClassVar[tuple[str, ...]] = ()
    """Those that hold paths, which are read as typed too. Their files travel with a job."""
    needs_keys: ClassVar[tuple[str, ...]] = ()
    """Keys of other groups without which it cannot run, such as `data.forecasts`. A glob skips it without them."""
    former_values: ClassVar[Mapping[str, Any]] = {}
    """For keys that a stored sweep may lack, the values that do what was done before they existed."""

    def __init__(self, **values: Any) -> None:
        try:
            super().__init__(**values)
        except ValidationError as error:
            raise InputError(self._explain(error)) from None

    @field_validator("*", mode="before")
    @classmethod
    def _refuse_stray_booleans(cls, value: Any, info: ValidationInfo) -> Any:
        if _holds_boolean(value) and not _admits_boolean(cls.model_fields[str(info.field_name)].annotation):
            raise ValueError("true or false makes no sense here; in YAML, quote names such as ON and NO")
        return value

    @field_validator("*", mode="before")
    @classmethod
    def _take_series_by_name(cls, value: Any, info: ValidationInfo) -> Any:
        is_series = getattr(value, "ndim", None) == 1 and hasattr(value, "to_dict")
        if not is_series or cls.model_fields[str(info.field_name)].annotation is Any:
            return value
        if not value.index.is_unique:
            raise ValueError("it has a name twice")
        return value.to_dict()

    @classmethod
    def _explain(cls, error: ValidationError) -> str:
        problems = error.errors()
        field = str(problems[0]["loc"][0])
        prefix = f"{cls.group}." if cls.group else ""
        if any(problem["loc"] == (IN_MEMORY,) for problem in problems):
            return in_memory_refusal(f"{cls.group}={cls.name}")
        if problems[0]["type"] == "extra_forbidden":
            hint = suggest(prefix + field, (prefix + known for known in cls.model_fields))
            return f"Unknown key '{prefix}{field}'. {hint}".strip()
        if problems[0]["type"] == "missing" and len(problems[0]["loc"]) == 1:
            return f"{prefix}{field} is required."
        reasons = dict.fromkeys(
            problem["msg"].removeprefix("Value error, ").removeprefix("Input ")
            for problem in problems
            if problem["loc"][0] == field
        )
        return f"{prefix}{field}: {problems[0]['input']!r} is refused: {', or '.join(reasons)}."

    @property
    def subject(self) -> str:
        """How a message names it."""
        return f"{self.group}={self.name or type(self).__name__}"

    def parts(self) -> Iterator[Settings]:
        """Itself, and all the settings within it."""
        yield self
        for _, value in self:
            items = value.values() if isinstance(value, Mapping) else value if isinstance(value, tuple) else [value]
            yield from (part for item in items if isinstance(item, Settings) for part in item.parts())

    def describe(self) -> dict[str, Any]:
        """The option's name and every setting, as plain values."""
        name = self.name or ("" if type(self).__module__.startswith("robustsim.") else type(self).__name__)
        return {**({"name": name} if name else {}), **self.model_dump(mode="json", fallback=name_of)}


def name_of(given: object) -> str:
    """How a function or another object that was given from Python stands among plain values."""
    return f"<{getattr(given, '__name__', type(given).__name__).strip('<>')}>"


def in_memory_refusal(subject: str) -> str:
    return (
        f"{subject} was given a function or an object from Python, which the folder does not hold, so it cannot be "
        'resumed or repeated from there. Call rs.compare again. To allow it, name the code as target="file.py:name".'
    )


def _holds_boolean(value: Any) -> bool:
    if isinstance(value, Mapping):
        return any(isinstance(item, bool) for item in (*value, *value.values()))
    if isinstance(value, list | tuple):
        return any(isinstance(item, bool) for item in value)
    return isinstance(value, bool)


def _admits_boolean(annotation: Any) -> bool:
    return annotation in (bool, Any) or any(_admits_boolean(part) for part in get_args(annotation))
