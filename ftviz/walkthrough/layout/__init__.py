"""Positions for a graph that has none."""

import numpy as np

from solvers.arrays import Floats
from solvers.graph import ArrayGraph


def force_layout(graph: ArrayGraph) -> Floats:
    angles = np.linspace(0, 2 * np.pi, graph.n, endpoint=False)
    return np.column_stack([np.cos(angles), np.sin(angles)])
