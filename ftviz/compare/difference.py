"""Where two cuts of one graph differ."""

import numpy as np

from solvers.internal import Indices, Side


def aligned(side: Side, reference: Side, components: Indices) -> Side:
    """The same cut, with its sides named so that it agrees with `reference` as far as it can.

    Swapping the sides of a connected component changes no edge, so each is aligned by itself.

    >>> aligned(np.array([0, 0, 1, 1], bool), np.array([1, 1, 1, 1], bool), np.array([0, 0, 0, 1]))
    array([ True,  True, False,  True])
    """
    swap = 2 * np.bincount(components, side != reference) > np.bincount(components)
    swapped: Side = side ^ swap[components]
    return swapped
