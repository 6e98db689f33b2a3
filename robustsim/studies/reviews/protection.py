"""Protection levels, their guarantees, and what followed."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import pandas as pd

from robustsim import plots
from robustsim.errors import counted
from robustsim.plots import Figure, categories, figure, percent, trace
from robustsim.studies.reviews import breaks
from robustsim.studies.reviews.base import Formats, Question, Verdict
from robustsim.studies.reviews.optimize import OptimizeReview
from robustsim.studies.reviews.runs import Runs

_BOUNDS = ["guarantee", "bertsimas_sim_bound"]
_OVERSTATED = "The guarantees that an earlier release stored took the level as fixed in advance, and are left out."


class ProtectionReview(OptimizeReview):
    headline = ("protection_level", *_BOUNDS, "violations", "cost_of_robustness")
    formats = Formats(percent=("protection_level", *_BOUNDS, "cost_of_robustness"))
    question = "Did the protection level hold?"
    reward = None

    @classmethod
    def meaning(cls, runs: Runs, run: str) -> list[Any]:
        study = runs.configs[run]["study"]
        split = study["split"] or max(study["horizons"])
        return [split, study["horizons"][0], study["violations"][0], runs.format_version(run)]

    @classmethod
    def alike(cls, runs: Runs) -> list[Runs]:
        return [
            replace(group, summary=group.summary.assign(**dict.fromkeys(_BOUNDS, math.nan)))
            if group.format_version(group.names[0]) == 1
            else group
            for group in super().alike(runs)
        ]

    @property
    def caption(self) -> str:
        bounds = (
            f"The guarantee is a lower bound on the chance that {self._promise}, and the Bertsimas-Sim bound on the "
            "chance that one row does, if rows are independent and alike. The highest level is also the easiest to "
            "break, so read it with its violations."
        )
        return f"Data: {self.runs.data[self.runs.names[0]]['summary']}. {_OVERSTATED if self.is_format_1 else bounds}"

    def judge(self) -> Verdict:
        """The highest level is no merit in itself: it is the easiest to break."""
        allowed, summary = self.settings["violations"][0], self.runs.summary
        kept = summary[summary["violations"] <= allowed]
        sentence = f"{self.among}, {len(kept) or 'none'} kept the level through the first horizon"
        sentence += f", but for at most {counted(allowed, 'row')}" if allowed else ""
        if len(kept):
            sentence += f"; the highest level kept is {kept['protection_level'].iloc[0]:.2%}, by {kept.index[0]}"
            sentence += ", picked in hindsight" if len(summary) > 1 else ""
        if self.is_format_1:
            return Verdict(f"{sentence}. {_OVERSTATED}")
        shown = kept if len(kept) else summary
        run, (guarantee, is_proved) = shown.index[0], shown[["guarantee", "guarantee_proved"]].iloc[0]
        if math.isnan(guarantee):
            return Verdict(f"{sentence}. There are too few rows to give {run} a guarantee.")
        return Verdict(
            f"{sentence}. If rows are independent and alike, {run} had a guarantee of {guarantee:.1%} that "
            f"{self._promise} ({'proved' if is_proved else 'from held-out rows'})."
        )

    def overview(self) -> Iterator[Figure]:
        ranked = self.runs.summary
        if ranked["guarantee"].notna().sum() > 1:
            points = trace(
                "run", ranked["guarantee"], ranked["violations"], mode="markers", text=plots.plain(ranked.index)
            )
            promised = percent(f"guarantee that {self._promise}")
            yield figure("Guarantee against violations", promised, "rows below the protection level", [points])

    def questions(self) -> Iterator[Question]:
        yield from breaks.against_breaks(self.runs)
        if not self.is_format_1:
            yield from breaks.promises(self.runs)
        yield from breaks.compare_realised_returns(self.runs)
        yield from breaks.data(self.runs)

    def details(self, run: str) -> Iterator[Figure]:
        yield from super().details(run)
        yield from _guarantees(self.runs.table(run, "guarantees"))
        yield from breaks.realised(self.runs.table(run, "cost"))

    @property
    def _promise(self) -> str:
        horizon, allowed = self.settings["horizons"][0], self.settings["violations"][0]
        return f"{max(horizon - allowed, 0)} of the next {horizon} rows reach the level"


def _guarantees(table: pd.DataFrame) -> Iterator[Figure]:
    table = table[table.index == table.index[0]]
    if "paper_lower" not in table:  # format 1 holds the paper's figures under these names
        table = table.drop(columns="bertsimas_sim").rename(columns={"lower": "paper_lower"})
    promises = [
        f"{a:g} of {b:g}: {'kept' if c else 'broken'}" for a, b, c in table[["at_least", "horizon", "kept"]].to_numpy()
    ]
    kinds = {
        "lower": "guarantee",
        "bertsimas_sim": "Bertsimas and Sim",
        "paper_lower": "the paper's figure (no bound)",
        "heuristic_lower": "the paper's heuristic (no bound)",
    }
    traces = [trace(name, promises, table[column], type="bar") for column, name in kinds.items() if column in table]
    title = "Guarantees" if "lower" in table else "The paper's figures"
    yield figure(f"{title} and what followed", categories("rows that reach the level"), percent("probability"), traces)
