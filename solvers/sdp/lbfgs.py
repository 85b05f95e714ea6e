"""Limited-memory BFGS (Liu and Nocedal 1989) on unit vectors, with a diagonal preconditioner."""

from collections import deque

import numpy as np

from solvers.core.run import Run
from solvers.sdp.matrices import Vectors, unit_rows
from solvers.sdp.objective import Lagrangian, Point

_MEMORY = 4
_MAX_BACKTRACKS = 12

# A step s, the decrease y of the gradient along it, and s · y.
_Secant = tuple[Vectors, Vectors, float]


def maximise(lagrangian: Lagrangian, vectors: Vectors, steps: int, run: Run) -> Point:
    """Take so many steps, or stop when no step raises the objective."""
    point = lagrangian.at(vectors)
    preconditioner = (1 / lagrangian.curvatures()).astype(vectors.dtype)[:, None]
    secants: deque[_Secant] = deque(maxlen=_MEMORY)
    for _ in range(steps):
        direction = _direction(point.gradient, secants, preconditioner)
        better = _line_search(lagrangian, point, direction, run)
        if better is None:
            break
        move, change = better.vectors - point.vectors, point.gradient - better.gradient
        if (product := float(np.vdot(move, change))) > 1e-30:
            secants.append((move, change, product))
        point = better
    return point


def _direction(gradient: Vectors, secants: deque[_Secant], preconditioner: Vectors) -> Vectors:
    from scipy.linalg.blas import get_blas_funcs

    add_multiple = get_blas_funcs("axpy", (gradient,))
    direction = gradient.copy()
    flat = direction.ravel()
    shares = []
    for move, change, product in reversed(secants):
        shares.append(float(np.vdot(move, direction)) / product)
        add_multiple(change.ravel(), flat, a=-shares[-1])
    length = 2.0
    if secants:
        _, change, product = secants[-1]
        length = product / max(float(np.vdot(change, change * preconditioner)), 1e-6 * product)
    direction *= length * preconditioner
    for move, change, product in secants:
        add_multiple(
            move.ravel(), flat, a=shares.pop() - float(np.vdot(change, direction)) / product
        )
    return direction


def _line_search(
    lagrangian: Lagrangian, point: Point, direction: Vectors, run: Run
) -> Point | None:
    """Backtracking with the Armijo condition."""
    expected_gain = float(np.vdot(point.gradient, direction))
    for _ in range(_MAX_BACKTRACKS):
        if not expected_gain > 1e-11 * point.objective or run.should_stop():
            break
        trial = lagrangian.at(unit_rows(point.vectors + direction))
        if trial.objective >= point.objective + 1e-4 * expected_gain:
            return trial
        direction *= 0.25
        expected_gain *= 0.25
    return None
