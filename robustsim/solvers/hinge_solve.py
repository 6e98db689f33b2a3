"""One portfolio problem on given scenarios, from the simplex method to the certificate, in compiled code.

The variables are the weights, then one for each term that is stated as a ceiling on it, then the threshold of the
tail. A deviation or a variance gets its ceiling from cutting planes (Kelley 1960). Impact is met by chords on an ever
finer mesh. The certificate takes both at their true values.
"""

import math
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.jit import allocating_part, compiled
from robustsim.solvers.hinges import STEEP, Hinges, dot, relative_gap, residuals_at
from robustsim.solvers.simplex import descend

_AIM = 2e-10
_KEPT = 1e-12  # how far a hard limit, scaled to coefficients of about 1, may be broken
_ON_CURVE = 5e-11  # how far a curve may lie above its ceiling, relative to its value
_COARSEST, _FINEST, _REFINEMENT = 2.0**-7, 2.0**-34, 8  # powers of 2, so that the mesh is exact
_VACANT = 1e9  # the level of a row that holds no cut yet
_UNLIMITED = 1e100  # stands for an infinite level, which has no product with a price of 0
_RESTARTS = 2
_MOST_ACTIVE_CUTS = 28  # on a curve of more dimensions, cuts converge so slowly that the general path is quicker


class Statement(NamedTuple):
    """A problem but for its scenarios. Few arrays, since each one adds to the cost of a call."""

    forms: Floats
    """Per row: its bends at both kinks, then its slopes. Row 0 is the objective's."""
    sides: Floats
    """Per row: its level, and its slope above that."""
    box: Floats
    """Per variable: both kinks, its impact, its lower and its upper bound."""
    matrices: Floats
    references: Floats
    powers: Floats
    """Curve c is `((x - references[c])' matrices[c] (x - references[c]))^(powers[c] / 2)`. Its ceiling follows x."""
    unit: float
    """Of losses."""


@compiled
def pick(batch: Statement, index: int) -> Statement:
    """One problem, from arrays that lead with a batch."""
    forms, sides, box, matrices = batch.forms[index], batch.sides[index], batch.box[index], batch.matrices[index]
    return Statement(forms, sides, box, matrices, batch.references, batch.powers, batch.unit)


@compiled
def normalise(statement: Statement) -> None:
    """Give hard rows coefficients of about 1, and move the kinks that bend nothing out of the way."""
    forms, sides, box = statement.forms, statement.sides, statement.box
    for i in range(len(forms)):
        if sides[i, 1] >= STEEP:
            sides[i, 0] = min(sides[i, 0], _UNLIMITED)
            largest = abs(sides[i, 0])
            for value in forms[i].flat:
                largest = max(largest, abs(value))
            if 0 < largest < np.inf:
                sides[i, 0] /= largest
                for piece in range(3):
                    for j in range(box.shape[1]):
                        forms[i, piece, j] /= largest
    for kink in range(2):
        for j in range(box.shape[1]):
            bends = kink == 1 and box[2, j] != 0
            for i in range(len(forms)):
                bends |= forms[i, kink, j] != 0
            if not bends:
                box[kink, j] = box[3, j]


@compiled
def vacant_cuts(statement: Statement) -> Floats:
    """Room for more cuts than can be active. Each is a row's slopes, and then its level."""
    size = statement.box.shape[1]
    cuts = np.zeros((size + min(size, 50) + 10 if len(statement.powers) else 0, size + 1))
    for i in range(len(cuts)):
        cuts[i, size] = _VACANT
    return cuts


@compiled
def assemble(statement: Statement, cuts: Floats, returns: Floats, chosen: Ints, shares: Floats) -> Hinges:
    """The limits, then the cuts, then a hinge `shares[k] * max(loss - threshold, 0)` for each chosen scenario."""
    forms, box, assets = statement.forms, statement.box, returns.shape[1]
    bent, size = len(forms), box.shape[1]
    fixed = bent + len(cuts)
    rows, ends = np.zeros((fixed + len(chosen), size)), np.zeros((3, fixed + len(chosen)))
    bends, per_unit = np.empty((2, bent, size)), -1 / statement.unit
    for i in range(bent):
        ends[0, i], ends[2, i] = statement.sides[i, 0], statement.sides[i, 1]
        for j in range(size):
            bends[0, i, j], bends[1, i, j], rows[i, j] = forms[i, 0, j], forms[i, 1, j], forms[i, 2, j]
    ends[1, 0] = 1.0
    for i in range(bent, fixed):
        ends[0, i], ends[2, i] = cuts[i - bent, size], STEEP
        for j in range(size):
            rows[i, j] = cuts[i - bent, j]

    worst = np.zeros(assets)
    for k in range(len(chosen)):
        row, scenario = rows[fixed + k], returns[chosen[k]]
        row[size - 1], ends[2, fixed + k] = -1.0, shares[k]
        for j in range(assets):
            row[j] = scenario[j] * per_unit
            worst[j] = max(worst[j], abs(row[j]))
    reach = 1.0  # no loss of any portfolio comes near it, so it can bound the threshold
    for j in range(assets):
        reach += worst[j] * max(abs(box[3, j]), abs(box[4, j]))
    box[0, size - 1] = box[1, size - 1] = box[3, size - 1] = -reach
    box[4, size - 1] = reach
    return Hinges(rows, ends[0], ends[1], ends[2], bends, box[:2], box[2], box[3], box[4], fixed)


@compiled
def settle(statement: Statement, hinges: Hinges, cuts: Floats, z: Floats, rough: bool) -> float:
    """Move z to the optimum, and bound its relative error: infinite unless z keeps every limit.

    If `rough`, it stops once it is close, and gives NaN unless it has also finished.
    """
    size, restarts, mesh, lifted = len(z), 0, 0.0, np.empty(len(z))
    for j in range(size):
        z[j] = min(max(z[j], hinges.lower[j]), hinges.upper[j])
        mesh = _COARSEST if hinges.impact[j] else mesh
    _cut(statement, hinges, cuts, z, lifted, 1e-3)
    for _ in range(1000 + 50 * size):
        y = descend(hinges, z, mesh)
        residuals, kept, active_cuts = residuals_at(hinges, z), True, 0
        for i in range(hinges.fixed):
            kept &= hinges.high[i] < STEEP or residuals[i] <= _KEPT
            active_cuts += i >= len(statement.forms) and y[i] > 0
        if active_cuts > _MOST_ACTIVE_CUTS:
            break
        if kept:
            tolerance = max(_ON_CURVE, mesh**2, 1e-4 * rough)
            excess = _cut(statement, hinges, cuts, z, lifted, tolerance)
            if excess > tolerance:
                continue
            gap = relative_gap(hinges, lifted, y) if excess <= _ON_CURVE else np.inf
            if gap <= _AIM or restarts == _RESTARTS:
                return gap
            if rough and (mesh or excess > _ON_CURVE):
                return np.nan
            if mesh > _FINEST:
                mesh /= _REFINEMENT
                continue
        if restarts == _RESTARTS:
            break
        restarts += 1  # a new basis sheds the old one's rounding
    return np.inf


@allocating_part
def _cut(statement: Statement, hinges: Hinges, cuts: Floats, z: Floats, lifted: Floats, tolerance: float) -> float:
    """How far the curves lie above their ceilings. Past the tolerance, a tangent replaces the slackest cut.

    `lifted` becomes z with each ceiling raised to its curve.
    """
    size, assets, first, worst = len(z), statement.references.shape[1], len(statement.forms), 0.0
    for j in range(size):
        lifted[j] = z[j]
    for curve in range(len(statement.powers)):
        matrix, reference, power = statement.matrices[curve], statement.references[curve], statement.powers[curve]
        active, tangent, undiversified = np.empty(assets), np.zeros(size), 0.0
        for j in range(assets):
            active[j] = z[j] - reference[j]
            undiversified += abs(active[j]) * math.sqrt(abs(matrix[j, j]))
        for j in range(assets):
            tangent[j] = dot(matrix[j], active, assets)
        square = max(dot(tangent, active, assets), 0.0)
        value = square if power == 2 else math.sqrt(square)
        excess = (value - z[assets + curve]) / max(value, 1e-2)
        if math.isnan(excess):
            return np.nan
        lifted[assets + curve], worst = max(value, z[assets + curve]), max(worst, excess)
        if excess > tolerance:
            # A variance that has cancelled is mostly rounding. The allowance keeps its tangent below the curve.
            factor = 2.0 if power == 2 else 1 / math.sqrt(square + 1e-15 * undiversified**2)
            for j in range(assets):
                tangent[j] *= factor
            tangent[assets + curve] = -1.0
            level = dot(tangent, reference, assets) + (square if power == 2 else 0.0)
            place, slackest = 0, np.inf
            for k in range(len(cuts)):
                residual = dot(cuts[k], z, size) - cuts[k, size]
                if residual < slackest:
                    place, slackest = k, residual
            cuts[place, size] = hinges.levels[first + place] = level
            for j in range(size):
                cuts[place, j] = hinges.rows[first + place, j] = tangent[j]
    return worst
