"""Small components: distances on the page follow distances in the graph (stress majorisation).

Several starts are improved side by side, one a row, and the clearest drawing wins.
"""

import numpy as np

from ftviz.walkthrough.eigenvectors import leading_eigenvectors
from ftviz.walkthrough.layout.geometry import Points
from solvers.internal import Floats, Indices

_PAIRS_A_ROUND = 6_000
_MAX_STARTS = 12
# A nearly complete graph has no shape to show, and is clearest on a ring.
_MAX_ON_A_RING = 40
_MAX_EDGES_TO_POLISH = 160
# The room a vertex wants from an edge that is not its own, and from another vertex.
_EDGE_ROOM = 0.24
_VERTEX_ROOM = 0.55
# On a larger graph the names stand between the vertices.
_LABELLED_VERTEX_ROOM = 0.95


def stress_layout(n: int, edges: Indices, careful: bool) -> Points:
    ring = max(0.6, _VERTEX_ROOM * n / 5) * np.exp(2j * np.pi * np.arange(n) / n)
    if n <= _MAX_ON_A_RING and edges.shape[1] >= 0.42 * n * (n - 1):
        return np.asarray(ring)
    distances = _distances(n, edges)
    polish = careful and edges.shape[1] <= _MAX_EDGES_TO_POLISH
    starts = min(_MAX_STARTS, 1 + _PAIRS_A_ROUND // n**2) if polish else 1
    noise = np.random.default_rng(0).normal(size=(starts, 2 * n)).view(np.complex128)
    noise[0] = _classical_scaling(distances) + 0.05 * noise[0]
    drawings = _majorised(noise, distances, 100 if careful else 12)
    room = _VERTEX_ROOM if n <= _MAX_ON_A_RING else _LABELLED_VERTEX_ROOM
    for _ in range(25 if careful else 4):
        if polish:
            drawings += 0.5 * _pushes_off_edges(drawings, edges)
        drawings += 0.5 * _pushes(drawings[:, :, None] - drawings[:, None, :], room).sum(axis=2)
    if not polish:
        return np.asarray(drawings[0])
    drawings = np.vstack([ring, drawings])
    return np.asarray(drawings[_clutter(drawings, edges, distances).round(6).argmin()])


def _distances(n: int, edges: Indices) -> Floats:
    """Shortest paths, with longer edges between vertices whose neighbours need the room."""
    adjacent = np.zeros((n, n))
    adjacent[edges[0], edges[1]] = adjacent[edges[1], edges[0]] = 1
    degrees = adjacent.sum(axis=1)
    lengths = np.sqrt(np.maximum(1, (degrees[:, None] + degrees) / 8))
    distances = np.where(adjacent > 0, lengths, np.inf)
    np.fill_diagonal(distances, 0)
    for via in range(n):
        np.minimum(distances, distances[:, via, None] + distances[via], out=distances)
    return distances


def _classical_scaling(distances: Floats) -> Points:
    squares = distances**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    values, vectors = leading_eigenvectors(-centred / 2, 2)
    return np.asarray((vectors * np.sqrt(np.abs(values))) @ (1j, 1))


def _majorised(drawings: Points, distances: Floats, rounds: int) -> Points:
    n = len(distances)
    weights = 1 / (distances + np.eye(n)) ** 2 - np.eye(n)
    solver = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1 / n)
    pulls = weights * distances
    for _ in range(rounds):
        gaps = drawings[:, :, None] - drawings[:, None, :]
        targets = (gaps * (pulls / (np.abs(gaps) + 1e-9))).sum(axis=2)
        drawings = np.einsum("sv,vu->su", targets, solver)
    return drawings


def _pushes_off_edges(drawings: Points, edges: Indices) -> Points:
    return np.asarray(_pushes(_edge_gaps(drawings, edges), _EDGE_ROOM).sum(axis=2))


def _pushes(gaps: Points, room: float) -> Points:
    lengths = np.abs(gaps)
    return gaps * (np.maximum(0, room - lengths) / (lengths + 1e-9))


def _edge_gaps(drawings: Points, edges: Indices) -> Points:
    """From each edge to each vertex, by drawing, vertex and edge; 1 for the edge's own ends."""
    tails = drawings[:, None, edges[0]]
    along, offsets = drawings[:, None, edges[1]] - tails, drawings[:, :, None] - tails
    gaps: Points = offsets - along * np.clip((offsets / (along + 1e-12)).real, 0, 1)
    gaps[:, edges, np.arange(edges.shape[1])] = 1
    return gaps


def _clutter(drawings: Points, edges: Indices, distances: Floats) -> Floats:
    """Crossings, vertices that sit on edges, and distortion of distances."""
    tails, heads = drawings[:, edges[0]], drawings[:, edges[1]]
    normals = (heads - tails).conj()[:, :, None]
    first = (normals * (tails[:, None] - tails[:, :, None])).imag
    second = (normals * (heads[:, None] - tails[:, :, None])).imag
    straddles = first * second < -1e-9
    crossings = (straddles & straddles.transpose(0, 2, 1)).sum(axis=(1, 2)) / 2
    grazing = np.maximum(0, 1 - np.abs(_edge_gaps(drawings, edges)) / _EDGE_ROOM) ** 2
    rows, columns = np.triu_indices(len(distances), 1)
    ratios = np.abs(drawings[:, rows] - drawings[:, columns]) / distances[rows, columns]
    distortion = ratios.var(axis=1) / ratios.mean(axis=1) ** 2
    n = len(distances)
    return np.asarray(crossings + 12 * grazing.sum(axis=(1, 2)) + 6 * n * distortion)
