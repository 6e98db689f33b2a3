"""Record a corrected wrong result: today's values of the named cases, where they differ from those expected."""

import argparse
import sys
from fnmatch import fnmatchcase

from tests.release.observe import observe
from tests.release.pins import CORRECTED, all_pins, write
from tests.release.terminal import command


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.release.correct", description=__doc__)
    parser.add_argument("name", help="of the correction; one of the same name is replaced")
    parser.add_argument("reason", help="why the released result was wrong")
    parser.add_argument("--cases", nargs="+", required=True, metavar="PATTERN", help="such as 'monte_carlo*' stored")
    parser.add_argument("--keys", nargs="+", default=[], metavar="PATTERN", help="such as 'sharpe*' 'wealth:*'")
    parser.add_argument("--recomputed", nargs="+", default=[], metavar="PATTERN", help="stored runs that resume redoes")
    options = parser.parse_args()

    pins = [pin for pin in all_pins() if _matches(pin.name, options.cases)]
    if not pins:
        parser.error("no case has such a name")
    for earlier in CORRECTED.glob(f"[0-9][0-9][0-9]-{options.name}.json"):
        earlier.unlink()
    cases, left = {}, set()
    for pin in pins:
        changes = pin.changes(observe(pin.case, pin.release / "inputs", command))
        for run in pin.expected:
            named = {key: value for key, value in changes.get(run, {}).items() if _matches(key, options.keys)}
            left |= changes.get(run, {}).keys() - named.keys()
            if named or (pin.name == "stored" and _matches(run, options.recomputed)):
                cases.setdefault(str(pin), {})[run] = named
    if cases:
        number = 1 + max((int(file.name[:3]) for file in CORRECTED.glob("*.json")), default=0)
        write(file := CORRECTED / f"{number:03}-{options.name}.json", {"reason": options.reason, "cases": cases})
        print(f"Wrote {file.name}, for {', '.join(cases)}.")
    if left:
        sys.exit(f"These differ too, and are not recorded: {', '.join(sorted(left))}")
    if not cases:
        sys.exit("Nothing differs, so nothing is written.")


def _matches(name, patterns):
    return any(fnmatchcase(name, pattern) for pattern in patterns)


if __name__ == "__main__":
    main()
