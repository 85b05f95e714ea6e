"""Arithmetic whose result does not depend on the processor.

BLAS adds in an order that suits the processor, and compilers may fuse a product with a sum.
An iterative method magnifies the difference in the last digit until it takes other steps.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats

# Values this close, as a share of the largest, differ only by rounding.
_TIE = 1e-12


def dot(rows: NDArray[Any], vector: NDArray[Any]) -> NDArray[Any]:
    """`rows @ vector`, by NumPy's pairwise summation, whose order is fixed."""
    products: NDArray[Any] = np.add.reduce(rows * vector, axis=-1)
    return products


def first_largest(values: Floats) -> int:
    """The index of the first value that is the largest, up to rounding.

    >>> first_largest(np.array([0.2, 0.3, 0.1 + 0.2]))
    1
    """
    largest = values.max()
    return int(np.argmax(values >= largest - _TIE * abs(largest)))
