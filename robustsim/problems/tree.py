"""What a tree solver is given, and the exact worst case of any policy on it."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.data.tree import ScenarioTree
from robustsim.problems.problem import Problem

Utility = Literal["squared_shortfall", "linear_shortfall", "exponential", "log", "power"]


@dataclass(frozen=True)
class Disutility:
    """A convex, falling function of final wealth w.

    (target - w)+^2, (target - w)+, exp(aversion (target - w)), -log w, or w^(1 - aversion) / (aversion - 1).
    """

    kind: Utility
    target: float
    aversion: float

    def __call__(self, wealth: Floats) -> Floats:
        return self.derivatives(wealth)[0]

    def derivatives(self, wealth: Floats) -> tuple[Floats, Floats, Floats]:
        """The value, the slope and the curvature."""
        short, aversion = np.maximum(self.target - wealth, 0), self.aversion
        match self.kind:
            case "squared_shortfall":
                return short**2, -2 * short, np.where(short > 0, 2.0, 0.0)
            case "linear_shortfall":
                return short, np.where(short > 0, -1.0, 0.0), np.zeros_like(short)
            case "exponential":
                value = np.exp(aversion * (self.target - wealth))
                return value, -aversion * value, aversion**2 * value
        wealth = np.where(wealth > 0, wealth, np.nan)
        if self.kind == "log":
            return -np.log(wealth), -1 / wealth, wealth**-2.0
        slope = -(wealth**-aversion)
        return wealth * slope / (1 - aversion), slope, -aversion * slope / wealth


class StageSets(NamedTuple):
    shape: Floats
    """radius times C"""
    theta: float


@dataclass(frozen=True, eq=False)
class TreeProblem:
    tree: ScenarioTree
    sets: tuple[StageSets, ...]
    loss: Disutility
    first: Problem
    """The root's constraints, and any cost of trading as its objective."""
    later: Problem
    wealth: float = 1.0

    def below(self, depth: int, node: int, wealth: float) -> TreeProblem:
        """The recourse problem on reaching a node with this wealth."""
        return TreeProblem(
            self.tree.below(depth, node), self.sets[depth + 1 :], self.loss, self.later, self.later, wealth
        )

    def nominal(self) -> TreeProblem:
        return replace(self, sets=tuple(StageSets(0 * sets.shape, 0.0) for sets in self.sets))

    def worst_growth(self, depth: int, weights: Floats) -> Floats:
        """Per node of a stage, under the `weights` chosen at each node of the stage before."""
        stage, risks = self.tree.stages[depth], np.linalg.norm(weights @ self.sets[depth].shape, axis=1)
        return np.asarray(np.sum(stage.returns * weights[stage.parents], axis=1) - risks[stage.parents])

    def worst_case(self, final_wealth: Floats) -> float:
        """The expected disutility of the leaves' wealth, under the worst probabilities at every node."""
        values = self.loss(final_wealth)
        for stage, sets in zip(self.tree.stages[::-1], self.sets[::-1], strict=True):
            above = np.empty(stage.parents[-1] + 1)
            for parents, children in stage.families:
                chances = worst_probabilities(stage.probabilities[children], values[children], sets.theta).chances
                above[parents] = np.sum(chances * values[children], axis=1)
            values = above
        return float(values[0])


class WorstProbabilities(NamedTuple):
    chances: Floats
    support: Flags
    tilt: Floats
    """On the support, chances are a constant plus `tilt` times the losses."""


def worst_probabilities(nominal: Floats, losses: Floats, theta: float) -> WorstProbabilities:
    """Per row, the probabilities within `theta` of the nominal ones that give the largest expected loss.

    The paper's lemma 3.1 tilts them along the centred losses. That can go negative, so outcomes leave the
    support one by one as they reach zero.
    """
    support = np.ones(nominal.shape, dtype=bool)
    if theta == 0:
        return WorstProbabilities(nominal, support, np.zeros(len(nominal)))
    rows = np.arange(len(nominal))
    while True:
        count = support.sum(axis=1, keepdims=True)
        base = support * (nominal + np.sum(nominal * ~support, axis=1, keepdims=True) / count)
        centred = support * (losses - np.sum(losses * support, axis=1, keepdims=True) / count)
        length = np.linalg.norm(centred, axis=1)
        varied = length > 1e-13 * np.abs(losses).max(axis=1)
        room = np.sqrt(np.maximum(theta**2 - np.sum((base - nominal) ** 2, axis=1), 0))
        tilt = np.where(varied, room / np.where(varied, length, 1), 0.0)
        falling = centred < 0
        exits = np.where(falling, base / np.where(falling, -centred, 1), np.inf)
        first = exits.argmin(axis=1)
        leaving = exits[rows, first] < tilt
        if not leaving.any():
            return WorstProbabilities(np.maximum(base + tilt[:, None] * centred, 0), support, tilt)
        support[rows[leaving], first[leaving]] = False
