"""One direction of a straight member, solved exactly.

The loads are integrated from the left end, once for each load case and once for each unknown
reaction. Equilibrium and the conditions at the supports then give the reactions. Unlike a stiffness
matrix, this loses no accuracy when two points lie close together. Many samples are solved at once
if every load and stiffness has them as a last axis.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from loadpath_checks.members.curves import added, at_breaks, integrated, leading


class Hold(NamedTuple):
    """A support at a break. It holds the displacement, or with `turn` the slope."""

    at: int
    turn: bool = False
    compliance: float = 0
    imposed: Any = 0  # For each case.


@dataclass
class Solved:
    """`curves` run from the internal force to the displacement. `reactions` has a row a hold.

    `unheld` is the reaction that a support which is not there would have to give.
    """

    curves: list[Any]
    reactions: Any
    unheld: Any


def _with_unknowns(applied: Any, holds: list[Hold], turn: bool) -> Any:
    units = np.zeros((len(applied), len(holds), *applied.shape[2:]))
    for column, hold in enumerate(holds):
        units[hold.at, column] = hold.turn == turn
    return np.hstack([applied, units])


def _solved(
    curves: list[Any], balance: Any, holds: list[Hold], real: int, rigid: Any
) -> tuple[Solved, Any]:
    """`rigid` has, for each hold, how much each motion of the whole member moves it."""
    count, cases = len(holds), balance.shape[1] - len(holds)
    moves = at_breaks(curves[-1]), at_breaks(curves[-2])
    rows = np.array([moves[hold.turn][hold.at] for hold in holds])
    for index, hold in enumerate(holds):
        rows[index, cases + index] += hold.compliance
        rows[index, :cases] -= hold.imposed
    known, samples = np.concatenate([balance, rows]), balance.shape[2:]
    matrix = np.zeros((len(known), len(known), *samples))
    matrix[:, :count] = known[:, cases:]
    matrix[len(balance) :, count:] = rigid.reshape(*rigid.shape, *[1] * len(samples))
    if samples:
        each = np.linalg.solve(matrix.transpose(2, 0, 1), -known[:, :cases].transpose(2, 0, 1))
        unknowns = np.ascontiguousarray(each.transpose(1, 2, 0))
        reactions = unknowns[:count]
        held = [np.einsum("ipus,ucs->ipcs", curve[:, :, cases:], reactions) for curve in curves]
    else:
        unknowns = np.linalg.solve(matrix, -known[:, :cases])
        reactions = unknowns[:count]
        held = [curve[..., cases:] @ reactions for curve in curves]
    summed = [curve[:, :, :cases] + more for curve, more in zip(curves, held, strict=True)]
    return Solved(summed, reactions[:real], reactions[real:]), unknowns[count:]


def _padded(spread: Any, unknowns: int) -> Any:
    return np.concatenate(
        [spread, np.zeros((*spread.shape[:2], unknowns, *spread.shape[3:]))], axis=2
    )


def bend(
    breaks: Any,
    stiffness: Any,
    forces: Any,
    couples: Any,
    spread: Any,
    holds: list[Hold],
    shear_stiffness: Any = None,
    spread_couples: Any = None,
) -> Solved:
    """Shear, sagging moment, slope and deflection. A positive couple raises the right end.

    With `shear_stiffness` it is Timoshenko's beam, and the slope is the rotation of the section.
    """
    real, lengths = len(holds), np.diff(breaks)
    holds = holds or [Hold(0)]
    if len(holds) == 1:
        holds = [*holds, Hold(holds[0].at, turn=True)]
    forces, couples = _with_unknowns(forces, holds, False), _with_unknowns(couples, holds, True)
    shear = integrated(_padded(spread, len(holds)), lengths, forces[:-1])
    rate = shear if spread_couples is None else added(shear, -_padded(spread_couples, len(holds)))
    moment = integrated(rate, lengths, -couples[:-1])
    slope = integrated(moment / stiffness[:, None], lengths)
    rise = slope if shear_stiffness is None else added(slope, -shear / shear_stiffness[:, None])
    balance = np.array(
        [shear[:, -1].sum(axis=0) + forces[-1], moment[:, -1].sum(axis=0) - couples[-1]]
    )
    rigid = np.array([(0, 1) if hold.turn else (1, breaks[hold.at]) for hold in holds])
    solved, (lift, tilt) = _solved(
        [shear, moment, slope, integrated(rise, lengths)], balance, holds, real, rigid
    )
    solved.curves[2][0] += tilt
    solved.curves[3][0] += lift + tilt * leading(breaks[:-1], forces)
    solved.curves[3][1] += tilt * leading(lengths, forces)
    return solved


def stretch(breaks: Any, stiffness: Any, forces: Any, spread: Any, holds: list[Hold]) -> Solved:
    """Tension and extension, or equally torque and twist."""
    real, lengths = len(holds), np.diff(breaks)
    if not holds:
        place, *others = np.unique(abs(forces).max(axis=1).argmax(axis=0))
        if others:
            raise NotImplementedError
        holds = [Hold(int(place))]
    forces = _with_unknowns(forces, holds, False)
    tension = -integrated(_padded(spread, len(holds)), lengths, forces[:-1])
    balance = np.array([forces[-1] - tension[:, -1].sum(axis=0)])
    curves = [tension, integrated(tension / stiffness[:, None], lengths)]
    solved, (shift,) = _solved(curves, balance, holds, real, np.ones((len(holds), 1)))
    solved.curves[1][0] += shift
    return solved
