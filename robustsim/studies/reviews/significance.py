"""Decides whether any run beats its benchmark by more than luck, for backtests and for subsets."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from robustsim.errors import counted
from robustsim.metrics.selection import SIGNIFICANCE
from robustsim.metrics.superiority import SuperiorityTest
from robustsim.studies.reviews.rates import MAX_RATE, RATE_REQUEST

NO_EDGE_CAVEAT = "Finding no edge does not show that there is none: a real one may be too small for this history."


@dataclass(frozen=True)
class Significance:
    pvalue: float
    winner: int | None = None
    """The column with the strongest evidence, if that is significant."""
    pvalue_at_zero_rate: float | None = None
    """Set if there is a winner at a rate of 0 that is none at `MAX_RATE`."""

    def describe_test(self) -> str:
        if self.pvalue_at_zero_rate is None:
            return f"SPA p {_format_pvalue(self.pvalue)}"
        at_zero, at_max = _format_pvalue(self.pvalue_at_zero_rate), _format_pvalue(self.pvalue)
        return f"SPA p {at_zero} at 0%, and p {at_max} at {MAX_RATE:.0%}"

    def describe_no_winner(self, first_run: str, strategy_count: int, benchmark: str) -> str:
        """Return the finding when `winner` is None. `first_run` is named if it is the only strategy."""
        strategies = f"of the {counted(strategy_count, 'strategy', 'strategies')}"
        if self.pvalue_at_zero_rate is not None:
            subject = f"any {strategies}" if strategy_count > 1 else first_run
            return f"whether {subject} has a higher Sharpe ratio than {benchmark} {RATE_REQUEST}"
        subject = f"none {strategies} beats" if strategy_count > 1 else f"{first_run} does not beat"
        return f"{subject} {benchmark} by more than luck"


def assess_significance(test: SuperiorityTest, test_max_rate: Callable[[], SuperiorityTest] | None) -> Significance:
    """Find the winner of `test`. With no rate set, it must also win the test that `test_max_rate` runs."""
    pvalues, statistics = test.pvalues, test.statistics
    if (first_pvalue := float(pvalues.min())) >= SIGNIFICANCE:
        return Significance(first_pvalue)
    if test_max_rate is not None:
        second_test = test_max_rate()
        pvalues = np.maximum(pvalues, second_test.pvalues)
        statistics = np.minimum(statistics, second_test.statistics)
    if (pvalue := float(pvalues.min())) >= SIGNIFICANCE:
        return Significance(pvalue, pvalue_at_zero_rate=first_pvalue)
    return Significance(pvalue, int(np.where(pvalues == pvalue, statistics, -np.inf).argmax()))


def describe_trials(copy_count: int, earlier_count: int) -> list[str]:
    """Return sentences on why the number of trials is not the number of runs."""
    sentences = []
    if copy_count:
        verb = "repeats" if copy_count == 1 else "repeat"
        sentences.append(f"{counted(copy_count, 'run')} {verb} another's returns; equal runs are one trial.")
    if earlier_count:
        sentences.append(f"The test counts {counted(earlier_count, 'more trial')} from the reused sweeps.")
    return sentences


def _format_pvalue(pvalue: float) -> str:
    return "< 0.001" if pvalue < 0.001 else f"= {pvalue:.3f}"
