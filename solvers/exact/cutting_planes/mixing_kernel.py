"""The half of an ADMM step that only the SDP has: a sweep of the vectors."""

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats, Indices
from solvers.core.kernels import kernel


@kernel("void(UniTuple(i4[::1], 3), f4[:, ::1], f4[::1], f4[::1], f8[::1], f4, i8)", fastmath=True)
def sweep_vectors(
    adjacency: tuple[Indices, Indices, Indices],
    vectors: NDArray[np.float32],
    costs: NDArray[np.float32],
    penalties: NDArray[np.float32],
    shares: Floats,
    relaxation: float,
    sweeps: int,
) -> None:
    """Move each unit vector in turn, to raise Σ cost · z − penalty · z² / 2 over the edges.

    An edge's z is (1 − u · v) / 2, and is left in `shares`. With no penalty this is the mixing
    method of Wang, Chang and Kolter (2017), over-relaxed.
    """
    starts, neighbours, edges = adjacency
    rank, zero, half, one = (
        np.uint64(vectors.shape[1]),
        np.float32(0),
        np.float32(0.5),
        np.float32(1),
    )
    gradient, own = np.empty(rank, np.float32), np.empty(rank, np.float32)
    for _ in range(sweeps):
        for vertex in range(len(vectors)):
            if starts[vertex] == starts[vertex + 1]:
                continue
            along, curvature = zero, zero
            for axis in range(rank):
                gradient[axis], own[axis] = zero, vectors[vertex, axis]
            for entry in range(np.uint64(starts[vertex]), np.uint64(starts[vertex + 1])):
                other, edge, cosine = np.uint32(neighbours[entry]), np.uint32(edges[entry]), zero
                for axis in range(rank):
                    cosine += own[axis] * vectors[other, axis]
                pull = penalties[edge] * half * (one - cosine) - costs[edge]
                along += pull * cosine
                curvature += penalties[edge] * (one - cosine * cosine)
                for axis in range(rank):
                    gradient[axis] += pull * vectors[other, axis]
            across = zero
            for axis in range(rank):
                gradient[axis] -= along * own[axis]
                across += gradient[axis] * gradient[axis]
            if across > np.float32(1e-30):
                step = relaxation / (max(along, np.sqrt(across)) + half * curvature)
                length = zero
                for axis in range(rank):
                    own[axis] += step * gradient[axis]
                    length += own[axis] * own[axis]
                length = one / np.sqrt(length)
                for axis in range(rank):
                    vectors[vertex, axis] = own[axis] * length
    for vertex in range(len(vectors)):
        for entry in range(np.uint64(starts[vertex]), np.uint64(starts[vertex + 1])):
            if neighbours[entry] < vertex:
                other, cosine = np.uint32(neighbours[entry]), zero
                for axis in range(rank):
                    cosine += vectors[vertex, axis] * vectors[other, axis]
                shares[edges[entry]] = half * (one - cosine)
