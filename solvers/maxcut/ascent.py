"""Limited-memory BFGS on unit vectors."""

from collections import deque

import numpy as np

from solvers.maxcut.lagrangian import Lagrangian, Point
from solvers.maxcut.matrices import Vectors, unit_rows
from solvers.run import Run

_MEMORY = 4
_MOST_BACKTRACKS = 12

# A move, the fall in slope along it, and their product.
_Secant = tuple[Vectors, Vectors, float]


def climb(objective: Lagrangian, vectors: Vectors, steps: int, run: Run) -> Point:
    """Go uphill for so many steps, or until no step helps."""
    point = objective.at(vectors)
    reach = (1 / objective.curvatures()).astype(vectors.dtype)[:, None]
    secants: deque[_Secant] = deque(maxlen=_MEMORY)
    for _ in range(steps):
        direction = _direction(point.slope, secants, reach)
        higher = _line_search(objective, point, direction, run)
        if higher is None:
            break
        move, fall = higher.vectors - point.vectors, point.slope - higher.slope
        if (product := float(np.vdot(move, fall))) > 1e-30:
            secants.append((move, fall, product))
        point = higher
    return point


def _direction(slope: Vectors, secants: deque[_Secant], reach: Vectors) -> Vectors:
    from scipy.linalg.blas import get_blas_funcs

    add_multiple = get_blas_funcs("axpy", (slope,))
    direction = slope.copy()
    flat = direction.ravel()
    shares = []
    for move, fall, product in reversed(secants):
        shares.append(float(np.vdot(move, direction)) / product)
        add_multiple(fall.ravel(), flat, a=-shares[-1])
    length = 2.0
    if secants:
        _, fall, product = secants[-1]
        length = product / max(float(np.vdot(fall, fall * reach)), 1e-6 * product)
    direction *= length * reach
    for move, fall, product in secants:
        add_multiple(move.ravel(), flat, a=shares.pop() - float(np.vdot(fall, direction)) / product)
    return direction


def _line_search(objective: Lagrangian, point: Point, direction: Vectors, run: Run) -> Point | None:
    promise = float(np.vdot(point.slope, direction))
    for _ in range(_MOST_BACKTRACKS):
        if not promise > 1e-11 * point.height or run.should_stop():
            break
        trial = objective.at(unit_rows(point.vectors + direction))
        if trial.height >= point.height + 1e-4 * promise:
            return trial
        direction *= 0.25
        promise *= 0.25
    return None
