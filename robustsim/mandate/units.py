"""Detection of limits that were typed as percentages, such as `max_weight=40` for 40%."""

from robustsim.errors import InputError

MAX_CAPITAL_MULTIPLE = 20.0
"""A budget, weight cap, leverage or turnover of this size or more is rejected under any other constraints."""
_MAX_SHORT_PERCENTAGE = 100.0
"""A floor of minus this or less denotes unlimited shorts, not a percentage."""
_MIN_CAP_PERCENTAGE = 2.0
"""A smaller cap that cannot bind, such as 1.5, is taken as a fraction and only gets a warning."""


def build_percentage_error(key: str, value: float, reason: str) -> InputError:
    return InputError(
        f"{key}={value:g} {reason}. It is a fraction: for {value:g}%, write {value / 100:g} or {value:g}%."
        + " For no limit, omit it." * (value > 100)
    )


def check_capital_multiple(key: str, value: float) -> None:
    """Reject a `value` of `MAX_CAPITAL_MULTIPLE` or more."""
    if value >= MAX_CAPITAL_MULTIPLE:
        raise build_percentage_error(key, value, f"is {value:g} times the capital")


def check_within_gross_exposure(key: str, value: float | None, max_gross_exposure: float) -> None:
    """Reject a `value` whose magnitude exceeds both 1 and the largest gross exposure that the constraints allow."""
    if value is not None and value > -_MAX_SHORT_PERCENTAGE and abs(value) > max(max_gross_exposure, 1):
        reason = f"is out of range, since the constraints limit gross exposure to {max_gross_exposure:g}"
        raise build_percentage_error(key, value, reason)


def check_within_long_exposure(key: str, value: float | None, max_long_exposure: float) -> None:
    """Reject a cap of `_MIN_CAP_PERCENTAGE` or more that exceeds the largest long exposure allowed."""
    if value is not None and value >= _MIN_CAP_PERCENTAGE and value > max_long_exposure:
        reason = f"cannot bind, since the constraints limit long exposure to {max_long_exposure:g}"
        raise build_percentage_error(key, value, reason)
