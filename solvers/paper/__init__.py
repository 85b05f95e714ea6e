"""Fault Tolerant Max-Cut (Censor-Hillel, Marelly, Schwartz and Tonoyan, ICALP 2021), as code.

Variables keep the paper's symbols, and the comments at the margin are its line numbers.

    Section 1.1   random_cut, random_cut_statistics
    Section 2     incremental_cut (d_S, φ and S ⊕ v), stabilize_cut
    Section 3.1   algorithm1, algorithm2, algorithm3, simultaneous_max_cut (a stand-in)
    Section 3.2   algorithm4
    Section 4     linear_programs, algorithm5, ellipsoid_method, binary_search, oblivious_cut;
                  scaling and ellipsoid_steps keep rounding and recording out of those
    Section 5     gadget
"""

from solvers.paper.algorithm1_adaptive_cut import BRANCHES, shallow_test
from solvers.paper.algorithm2_heavy_vertices import heavy_vertices, threshold
from solvers.paper.algorithm3_shallow_ft_cut import super_heavy_vertices
from solvers.paper.algorithm4_local_search import allowed_moves, target
from solvers.paper.gadget import add_gadget, find_gadget
from solvers.paper.incremental_cut import IncrementalCut
from solvers.paper.stabilize_cut import greedy_moves

__all__ = [
    "BRANCHES",
    "IncrementalCut",
    "add_gadget",
    "allowed_moves",
    "find_gadget",
    "greedy_moves",
    "heavy_vertices",
    "shallow_test",
    "super_heavy_vertices",
    "target",
    "threshold",
]
