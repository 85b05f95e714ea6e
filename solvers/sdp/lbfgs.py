"""Limited-memory BFGS (Liu and Nocedal 1989) on unit vectors, with a diagonal preconditioner."""

from collections import deque

import numpy as np

from solvers.core.repeatable import dot
from solvers.core.run import Run
from solvers.sdp.matrices import MAX_REPEATABLE, Vectors, unit_rows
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
        if (product := _inner(move, change)) > 1e-30:
            secants.append((move, change, product))
        point = better
    return point


def _direction(gradient: Vectors, secants: deque[_Secant], preconditioner: Vectors) -> Vectors:
    direction = gradient.copy()
    shares = []
    for move, change, product in reversed(secants):
        shares.append(_inner(move, direction) / product)
        _add_multiple(direction, -shares[-1], change)
    length = 2.0
    if secants:
        _, change, product = secants[-1]
        length = product / max(_inner(change, change * preconditioner), 1e-6 * product)
    direction *= length * preconditioner
    for move, change, product in secants:
        _add_multiple(direction, shares.pop() - _inner(change, direction) / product, move)
    return direction


def _inner(first: Vectors, second: Vectors) -> float:
    product = dot if first.size <= MAX_REPEATABLE else np.vdot
    return float(product(first.ravel(), second.ravel()))


def _add_multiple(total: Vectors, factor: float, term: Vectors) -> None:
    if total.size <= MAX_REPEATABLE:
        total += factor * term
    else:
        from scipy.linalg.blas import get_blas_funcs

        get_blas_funcs("axpy", (total,))(term.ravel(), total.ravel(), a=factor)


def _line_search(
    lagrangian: Lagrangian, point: Point, direction: Vectors, run: Run
) -> Point | None:
    """Backtracking with the Armijo condition."""
    expected_gain = _inner(point.gradient, direction)
    for _ in range(_MAX_BACKTRACKS):
        if not expected_gain > 1e-11 * point.objective or run.should_stop():
            break
        trial = lagrangian.at(unit_rows(point.vectors + direction))
        if trial.objective >= point.objective + 1e-4 * expected_gain:
            return trial
        direction *= 0.25
        expected_gain *= 0.25
    return None
