"""The examples of docs/extending.md."""

import re

from tests.helpers import ROOT

PAGE = (ROOT / "docs/extending.md").read_text()
MINE = "\n\n".join(re.findall(r"```python\n(.*?)```", PAGE, re.S))
COMMANDS = [line.split()[1:] for line in re.findall(r"^robustsim .*", PAGE, re.MULTILINE)]
FUNCTIONS = {
    "estimator": ("estimator=custom", "estimator.target=mine.py:medians"),
    "scenarios": ("scenarios=custom", "scenarios.target=mine.py:mirrored"),
    "objective": ("model=convex", "model.target=mine.py:downside"),
    "constraint": ("constraints.custom.calm=mine.py:calm",),
    "metric": ("study.metrics.own=mine.py:ulcer",),
}
CLASSES = {
    "estimator": ("estimator=clipped", "estimator.share=0.1"),
    "scenarios": ("scenarios=recent", "scenarios.half_life=40"),
    "objective": ("model=tail_loss", "model.share=0.2"),
    "constraint": ("constraints.custom.effective.least=2.8",),
    "metric": ("study.metrics.own.name=omega",),
}


def all_five(plugin="mine.py"):
    """Overrides that use every class at once."""
    return (
        f"plugins=[{plugin}]",
        "scenarios.count=60",
        "model.tau=1",
        *(key for keys in CLASSES.values() for key in keys),
    )
