import pytest

from tests.release.observe import observe
from tests.release.pins import CORRECTED, all_pins, read

# With the Python programs, these sweeps reach every study, model, set, estimator and scenario law. The rest are long.
QUICK = {
    "backtest_conic",
    "backtest_costs_and_lag",
    "backtest_late_listing",
    "backtest_mandate",
    "bootstrap_history",
    "frontier",
    "monte_carlo_laws",
    "protection_breaks",
    "stress",
    "tree_study",
    "weather_cvar",
    "weather_optimize",
}


def marks(pin):
    return [pytest.mark.long] if "sweep" in pin.case and pin.name not in QUICK else []


@pytest.mark.parametrize("pin", [pytest.param(pin, id=str(pin), marks=marks(pin)) for pin in all_pins()])
def test_a_case_gives_what_was_released(pin, command):
    pin.check(observe(pin.case, pin.release / "inputs", command))


def test_every_correction_has_a_reason_and_changes_pinned_values_only():
    pins = {str(pin): pin for pin in all_pins()}
    for correction in map(read, CORRECTED.glob("*.json")):
        assert correction["reason"].strip()
        for name, runs in correction["cases"].items():
            released = pins[name].case["values"]
            assert all(changed.keys() <= released[run].keys() for run, changed in runs.items())
