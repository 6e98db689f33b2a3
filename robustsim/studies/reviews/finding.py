"""One part of a verdict, in each of the places where it is told."""

from dataclasses import dataclass, field

import pandas as pd

from robustsim.studies.reviews.base import Question


@dataclass(frozen=True, eq=False)
class Finding:
    sentence: str = ""
    """For the terminal."""
    questions: tuple[Question, ...] = ()
    files: dict[str, pd.DataFrame] = field(default_factory=dict)
    statistics: dict[str, float] = field(default_factory=dict)
    leads: bool = False
    """Whether the sentence is printed even where several groups of runs share the terminal."""
