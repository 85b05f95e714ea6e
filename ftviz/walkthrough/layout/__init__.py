"""Positions for a graph that has none. The same graph always gets the same ones.

Within this package a point is a complex number, and neighbouring points are about 1 apart.
"""

from collections.abc import Iterator

import numpy as np

from ftviz.walkthrough.layout.density import evened, separated
from ftviz.walkthrough.layout.geometry import Points, oriented, packed
from ftviz.walkthrough.layout.springs import spring_layout
from ftviz.walkthrough.layout.stress import stress_layout
from solvers.internal import ArrayGraph, Floats, Indices, component_labels

_MAX_FOR_STRESS = 200
_MIN_TO_EVEN = 70
# Degrees that vary less than this are those of a mesh or a ring, whose shape is worth keeping.
_REGULAR_VARIATION = 0.2
# The share of the area that a giant component gets, and the most it is enlarged to that end.
_GIANT_SHARE = 0.88
_MAX_ENLARGEMENT = 3
# Only this many components, the largest, get the slow and careful treatment.
_CAREFUL_COMPONENTS = 6


def force_layout(graph: ArrayGraph) -> Floats:
    """One (x, y) row a vertex, with the components packed for a landscape view."""
    if graph.n == 0:
        return np.zeros((0, 2))
    shapes: dict[bytes, Points] = {}
    members, parts = [], []
    for vertices, edges in _components(graph):
        shape = edges.tobytes()
        if shape not in shapes:
            shapes[shape] = _connected(len(vertices), edges, len(shapes) < _CAREFUL_COMPONENTS)
        members.append(vertices)
        parts.append(shapes[shape])
    points = np.empty(graph.n, dtype=np.complex128)
    points[np.concatenate(members)] = np.concatenate(packed(_with_giant_enlarged(parts)))
    return np.column_stack([points.real, points.imag])


def _connected(n: int, edges: Indices, careful: bool) -> Points:
    if n <= 2:
        return np.arange(n, dtype=np.complex128)
    small = n <= _MAX_FOR_STRESS
    points = stress_layout(n, edges, careful) if small else spring_layout(n, edges)
    degrees = np.bincount(edges.ravel())
    if n >= _MIN_TO_EVEN and degrees.std() > _REGULAR_VARIATION * degrees.mean():
        return separated(evened(points))
    return oriented(points if small else separated(points), careful)


def _with_giant_enlarged(parts: list[Points]) -> list[Points]:
    """Many isolated vertices and small components must not crowd out the body of the graph."""
    giant, *rest = parts
    if not rest or len(giant) < max(_MIN_TO_EVEN, 8 * len(rest[0])):
        return parts
    own, *others = ((np.ptp(part.real) + 1) * (np.ptp(part.imag) + 1) for part in parts)
    factor = np.sqrt(sum(others) / own * _GIANT_SHARE / (1 - _GIANT_SHARE))
    return [giant * np.clip(factor, 1, _MAX_ENLARGEMENT), *rest]


def _components(graph: ArrayGraph) -> Iterator[tuple[Indices, Indices]]:
    """Largest first: the vertices, and the edges as two rows of positions among them."""
    labels = component_labels(graph.n, graph.tails, graph.heads)
    sizes = np.bincount(labels)
    members = _grouped(labels, len(sizes))
    # Sorted, so that the order in which edges were listed makes no difference.
    ends = np.sort([graph.tails, graph.heads], axis=0)
    ends = ends[:, np.lexsort(ends)]
    edges = _grouped(labels[ends[0]], len(sizes))
    for label in np.argsort(-sizes, kind="stable"):
        vertices = members[label]
        yield vertices, np.searchsorted(vertices, ends[:, edges[label]]).astype(np.int32)


def _grouped(labels: Indices, count: int) -> list[Indices]:
    order = np.argsort(labels, kind="stable").astype(np.int32)
    return np.split(order, np.cumsum(np.bincount(labels, minlength=count))[:-1])
