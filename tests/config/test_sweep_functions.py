"""`range`, `sort`, `shuffle` and the casts compose like their Python counterparts."""

from fractions import Fraction
from math import ceil

import pytest
from hypothesis import given
from hypothesis import strategies as st

from robustsim.config.overrides import parse_overrides
from robustsim.errors import InputError

WRAPPERS = {
    "sort({})": sorted,
    "sort({},reverse=true)": lambda values: sorted(values, reverse=True),
    "sort(sweep={})": sorted,
    "shuffle({})": list,
    "float({})": lambda values: [float(value) for value in values],
    "int({})": lambda values: [int(value) for value in values],
}


def parse_values(text, max_count=1000):
    return parse_overrides([f"model.tau={text}"])["model.tau"].values(max_count)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sort(range(1.3,0,-0.5))", [0.3, 0.8, 1.3]),
        ("sort(range(10,0,-3))", [1, 4, 7, 10]),
        ("sort(range(0,1,0.3),reverse=true)", [0.9, 0.6, 0.3, 0.0]),
        ("sort(shuffle(range(5)))", [0, 1, 2, 3, 4]),
        ("sort(shuffle(3,1,2))", [1, 2, 3]),
        ("sort(range(5,0))", []),
        ("range(0,0.4,0.1)", [0.0, 0.1, 0.2, 0.3]),
        ("range(start=1,stop=4,step=2)", [1, 3]),
        ("int(range(0,5,1.5))", [0, 1, 3, 4]),
        ("str(range(2))", ["0", "1"]),
        ("bool(range(2))", [False, True]),
    ],
)
def test_sweep_has_the_expected_values(text, expected):
    assert repr(parse_values(text)) == repr(expected)


@given(
    st.tuples(st.integers(-20, 20), st.integers(-20, 20), st.integers(-7, 7).filter(bool)),
    st.sampled_from([1, 10]),
    st.lists(st.sampled_from(list(WRAPPERS)), max_size=3),
)
def test_wrapped_range_matches_exact_arithmetic(numerators, denominator, wrappers):
    number_type = int if denominator == 1 else float
    start, stop, step = (Fraction(numerator, denominator) for numerator in numerators)
    expected = [number_type(start + index * step) for index in range(ceil((stop - start) / step))]
    text, is_ordered = f"range({number_type(start)},{number_type(stop)},{number_type(step)})", True
    for wrapper in wrappers:
        text, expected = wrapper.format(text), WRAPPERS[wrapper](expected)
        is_ordered = wrapper.startswith("sort") or (is_ordered and not wrapper.startswith("shuffle"))
    values = parse_values(text)
    assert (values if is_ordered else sorted(values)) == (expected if is_ordered else sorted(expected))


def test_shuffle_is_reproducible_and_survives_a_cast():
    assert parse_values("float(shuffle(range(20)))") == parse_values("shuffle(range(20))") != list(range(20))


def test_shuffle_lists_only_the_requested_part_of_a_long_range():
    assert len(parse_values("shuffle(range(0,1000000000))", 50)) == 50


@pytest.mark.parametrize("text", ["range(0,1,0)", "range(0,nan)", "range(0,1,inf)", "range(a,b)", "shuffle()"])
def test_invalid_sweep_raises_input_error(text):
    with pytest.raises(InputError, match="cannot be read"):
        parse_values(text)
