"""The pinned values, their corrections, and how closely today's must agree."""

import json
from dataclasses import dataclass
from pathlib import Path

from tests.release.observe import SWEEP

HERE = Path(__file__).parent
CORRECTED = HERE / "corrected"
RELEASES = sorted(file.parent for file in HERE.glob("*/cases"))
ABSENT = "(absent)"
PLACE = "@FOLDER@"
"""In the stored files, stands for the folder in which they were written."""

# Relative to the largest value of a column, and absolute. Exact methods differ by rounding alone.
TIGHT = 1e-6, 1e-8
# Clarabel stops at a gap near 1e-8, which fixes weights to about its root; an exact path may take its place. Likelihood
# fits stop at a tolerance too, and where they stop depends on the processor.
LOOSE = 1e-3, 1e-5
FITTED = ("fitted", "mixture")
# An optimum over scenarios has ties at the edge of its tail. Rounding breaks them, and so picks one of many valid
# splits of the CVaR among the assets. In these cases, the columns that follow from the split need only be there.
TIED_CASES = ("shortfall", "python_", "weather_cvar", "bootstrap_scenarios")
TIED_COLUMNS = (":marginal_cvar", ":cvar_contribution", ":marginal_sharpe")


def read(file):
    return json.loads(file.read_text(encoding="utf-8"))


def write(file, content):
    """JSON with a line per value, so that a correction can be read."""

    def text(value, depth):
        if not isinstance(value, dict) or not value:
            return json.dumps(value, separators=(",", ":"))
        lines = (f"{' ' * (depth + 1)}{json.dumps(key)}: {text(item, depth + 1)}" for key, item in value.items())
        return "{\n" + ",\n".join(lines) + f"\n{' ' * depth}}}"

    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text(content, 0) + "\n", encoding="utf-8")


@dataclass(frozen=True)
class Pin:
    release: Path
    name: str

    def __str__(self):
        return f"{self.release.name}/{self.name}"

    @property
    def case(self):
        return read(self.release / "cases" / f"{self.name}.json")

    @property
    def corrections(self):
        """Oldest first."""
        files = sorted(CORRECTED.glob("*.json"))
        return [changes for file in files if (changes := read(file)["cases"].get(str(self)))]

    @property
    def expected(self):
        values = self.case["values"]
        for changes in self.corrections:
            for run, changed in changes.items():
                values[run] |= changed
        return values

    def changes(self, observed, expected=None):
        """Today's values where they differ from those expected. What a later release has added is not compared."""
        expected, general = expected or self.expected, self.case["general_path"]
        assert len(observed) == len(expected), f"{self} has the runs {list(observed)}, not {list(expected)}"
        found = {}
        for (run, values), today in zip(expected.items(), observed.values(), strict=True):  # by order, not by name
            loose = run in general or (run == SWEEP and general) or any(word in self.name for word in FITTED)
            for key, value in values.items():
                if key in today and self.name.startswith(TIED_CASES) and key.endswith(TIED_COLUMNS):
                    continue
                if not _agrees(today.get(key, ABSENT), value, *(LOOSE if loose else TIGHT)):
                    found.setdefault(run, {})[key] = today.get(key, ABSENT)
        return found

    def check(self, observed, expected=None):
        expected = expected or self.expected
        lines = [
            f"{run} {key}: {value}, pinned as {expected[run][key]}"
            for run, changed in self.changes(observed, expected).items()
            for key, value in changed.items()
        ]
        assert not lines, "\n".join([f"{len(lines)} values of {self} changed. See tests/release/README.md.", *lines])


def all_pins():
    return [Pin(release, file.stem) for release in RELEASES for file in sorted(release.glob("cases/*.json"))]


def _agrees(today, pinned, relative, absolute):
    today, pinned = (value if isinstance(value, list) else [value] for value in (today, pinned))
    scale = max((abs(value) for value in pinned if isinstance(value, float)), default=0)
    return len(today) == len(pinned) and all(
        abs(ours - theirs) <= absolute + relative * scale if _is_number(ours) and _is_number(theirs) else ours == theirs
        for ours, theirs in zip(today, pinned, strict=True)
    )


def _is_number(value):
    return isinstance(value, int | float)
