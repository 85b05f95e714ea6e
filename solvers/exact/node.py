"""A node of the branch-and-bound tree, with the SDP state that its children start from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.exact.contraction import Contraction
from solvers.sdp.matrices import unit_rows


@dataclass(frozen=True)
class Node:
    """`sets` fail with `shares`; `triangles`, as in lbfgs_kernel, have `multipliers`."""

    contraction: Contraction
    vectors: Floats
    sets: Indices
    shares: Floats
    triangles: Indices
    multipliers: Floats

    def tied(self, kept: int, merged: int, opposite: bool) -> Node:
        sign = -1 if opposite else 1
        vectors = np.delete(self.vectors, merged, axis=0)
        # Unequal parts, so that opposite vectors cannot cancel.
        vectors[kept] += 0.6 * sign * self.vectors[merged]
        unit_rows(vectors)
        triangles, multipliers = self._renamed_triangles(kept, merged, sign)
        contraction = self.contraction.tied(kept, merged, opposite)
        return Node(contraction, vectors, self.sets, self.shares, triangles, multipliers)

    def _renamed_triangles(self, kept: int, merged: int, sign: int) -> tuple[Indices, Floats]:
        """A triangle is |x_a + p·x_b + q·x_c| ≥ 1, so each corner carries a sign along."""
        corners = self.triangles[:, :3]
        signs = np.column_stack([np.ones(len(corners), np.int32), self.triangles[:, 3:]])
        moving = corners == merged
        signs[moving] *= sign
        codes = np.sort(2 * np.where(moving, kept, corners - (corners > merged)) + (signs < 0))
        corners, odd = codes >> 1, (codes[:, 1:] ^ codes[:, :1]) & 1
        proper = (corners[:, 0] != corners[:, 1]) & (corners[:, 1] != corners[:, 2])
        rows = np.column_stack([corners, 1 - 2 * odd])[proper]
        return np.ascontiguousarray(rows, dtype=np.int32), self.multipliers[proper]


def starting_rank(groups: int) -> int:
    """Triangles raise the rank of the optimum, and with too low a rank its bound is poor."""
    return min(groups, 8 * ((groups + 26) // 20), 64)


def round_work(groups: int, terms: int) -> float:
    """About the nanoseconds for one round of bounding with so many edges and triangles."""
    return 2e5 + groups**2 * (3 * starting_rank(groups) + groups / 4) + 140 * terms
