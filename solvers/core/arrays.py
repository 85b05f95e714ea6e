"""Names for the array types that the algorithms pass around."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int32]
# A subset of the vertices or of the edges.
Mask: TypeAlias = NDArray[np.bool_]
# A cut: True for the vertices in S. Several cuts are the rows of a two-dimensional array.
Side: TypeAlias = NDArray[np.bool_]
