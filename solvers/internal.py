"""The internal names that the explorer may use. Unlike `solvers.__all__`, they can change.

Besides these, `ftviz` imports only from `solvers`, `solvers.paper` and `solvers.verification`.
"""

from solvers.adversary import (
    FEW_FAILURES,
    Failure,
    WorstFailureNotFoundError,
    critical_vertices,
    failure_of,
    harmful_failure,
    is_many,
    load_adversary,
    searches_end_with,
    worst_failure,
    worst_failures,
)
from solvers.catalogue import CATALOGUE, find_algorithm
from solvers.core import checks, steps
from solvers.core.arrays import Floats, Indices, Mask, Side
from solvers.core.certificate import (
    DOMINANCE,
    FACTORISATION,
    RANDOM_PROBE,
    Certificate,
    every_edge_certificate,
)
from solvers.core.graph import MAX_TOTAL_WEIGHT, ArrayGraph, Metadata, component_labels
from solvers.core.kernels import warm_up
from solvers.core.mixtures import Mixture
from solvers.core.problem import (
    ADAPTIVE,
    ADVERSARIES,
    ALPHA_GW,
    ALPHA_SMC,
    OBLIVIOUS,
    RELATIVE_TOLERANCE,
    Problem,
)
from solvers.core.run import BestCuts, Compilation, Progress, Run, StopSignal
from solvers.core.units import common_unit
from solvers.exact.maximum_cut import plain_maximum_cut
