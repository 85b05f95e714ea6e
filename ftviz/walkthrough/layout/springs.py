"""Large components: edges pull and all vertices repel, the repulsion computed on a grid."""

import numpy as np

from ftviz.walkthrough.eigenvectors import leading_eigenvectors
from ftviz.walkthrough.layout.geometry import Points, force_sums
from solvers.internal import Floats, Indices

_PIVOTS = 24
_ROUNDS = 200


def spring_layout(n: int, edges: Indices) -> Points:
    points = _pivot_scaling(n, edges)
    points *= np.sqrt(n) / 2 / points.std()
    points += 0.3 * np.random.default_rng(0).normal(size=(n, 2)) @ (1, 1j)
    degrees = np.bincount(edges.ravel(), minlength=n)
    # Edges between hubs pull less, or the hubs would collapse into one knot.
    strength = 1 / np.sqrt(np.minimum(degrees[edges[0]], degrees[edges[1]]))
    field = _Field(int(np.clip(np.sqrt(n) // 16 * 16 + 16, 32, 64)))
    velocity = np.zeros(n, dtype=np.complex128)
    for turn, reach in enumerate(np.sqrt(n) * np.geomspace(0.06, 0.004, _ROUNDS)):
        if turn < _ROUNDS / 2:
            # A few far-flung vertices would stretch the grid until the rest shared one cell.
            points *= np.minimum(1, np.sqrt(n) / (np.abs(points) + 1e-12))
        gaps = points[edges[1]] - points[edges[0]]
        stiffness = strength * (np.abs(gaps) + 0.5)
        inertia = np.bincount(edges.ravel(), np.tile(stiffness, 2), n)
        pull = force_sums(edges, gaps * stiffness, n)
        # Repulsion is as strong as it must be to keep the drawing at its size.
        push = field.repulsion(points) * (2 * (stiffness * np.abs(gaps) ** 2).sum() / n**2)
        velocity = 0.9 * velocity + 0.5 * (pull + push) / inertia
        velocity *= np.minimum(1, reach / (np.abs(velocity) + 1e-12))
        points += velocity
        points = (points - points.mean()) * (np.sqrt(n) / 2 / points.std())
    return points


class _Field:
    """Repulsion that falls off as 1 / distance, by convolution on a square grid."""

    def __init__(self, cells: int) -> None:
        self.cells = cells
        offsets = np.fft.fftfreq(2 * cells, 1 / (2 * cells))
        gaps = offsets[:, None] + 1j * offsets
        self.kernel = np.fft.fft2(gaps / (np.abs(gaps) ** 2 + 0.25))

    def repulsion(self, points: Points) -> Points:
        size = 2 * self.cells
        cell = max(np.ptp(points.real), np.ptp(points.imag)) / (self.cells - 1.001)
        x, column = np.modf((points.real - points.real.min()) / cell)
        y, row = np.modf((points.imag - points.imag.min()) / cell)
        corners = (column * size + row).astype(np.intp) + np.array([[0], [1], [size], [size + 1]])
        shares = np.array([(1 - x) * (1 - y), (1 - x) * y, x * (1 - y), x * y])
        density = np.bincount(corners.ravel(), shares.ravel(), size**2).reshape(size, size)
        field = np.fft.ifft2(np.fft.fft2(density) * self.kernel).ravel()
        return np.asarray((field[corners] * shares).sum(axis=0) / cell)


def _pivot_scaling(n: int, edges: Indices) -> Points:
    """A first drawing from the distances to a few far-apart vertices (Brandes and Pich)."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import dijkstra

    arcs = np.hstack([edges, edges[::-1]])
    matrix = csr_array((np.ones(arcs.shape[1]), tuple(arcs)), shape=(n, n))
    rows: list[Floats] = []
    nearest = np.full(n, np.inf)
    for _ in range(_PIVOTS):
        rows.append(dijkstra(matrix, indices=int(nearest.argmax())))
        nearest = np.minimum(nearest, rows[-1])
    squares = np.array(rows) ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    axes = leading_eigenvectors(centred @ centred.T, 2)[1]
    return np.asarray((centred.T @ axes) @ (1j, 1))
