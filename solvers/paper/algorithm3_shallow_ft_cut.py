"""Algorithm 3, ShallowFTCut (Lemma 3.5): cut G_R = G − Ĥ, then put the super-heavy set Ĥ back."""

from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Mask, Side
from solvers.core.graph import ArrayGraph
from solvers.core.problem import ALPHA_SMC
from solvers.core.run import Run
from solvers.core.steps import ExactRestCut, HeavySet, Move, RoundedRestCut, SuperHeavySet
from solvers.exact.solver import best_cut
from solvers.paper.incremental_cut import IncrementalCut
from solvers.paper.stabilize_cut import moves_of, stabilize_cut
from solvers.sdp.relaxation import relax
from solvers.sdp.rounding import proven_cut

# The paper's "constant size" can be over 100 vertices. This much work goes into an exact answer.
_EXACT_EFFORT = 1.0


@dataclass(frozen=True)
class ShallowCut:
    """Ŝ and how it was made. The bound on G_R holds for G too, where all of Ĥ can fail."""

    side: Side
    rest: ExactRestCut | RoundedRestCut
    moves: list[Move]


def super_heavy_vertices(
    G: ArrayGraph, H: HeavySet, C: float, k: int, epsilon: float
) -> SuperHeavySet:
    """Ĥ = {v: (d(v) − 3k)/2 > C/α}, where C is C_{S̃−k×H}, and the figures of G_R.

    Only a cut S̃ below its ratio lets more than k vertices through. Then the k largest are kept.
    """
    degree_limit = 2 * C / ALPHA_SMC + 3 * k
    H_hat = [v for v in H.order[:k] if G.degrees[v] > degree_limit]
    E_R = ~G.touching(H_hat)
    m_R, ell = int(E_R.sum()), float(G.vertex_sums(G.weights * E_R).max())
    return SuperHeavySet(H_hat, degree_limit, m_R, ell, 2 * k * ell / (ALPHA_SMC * epsilon))


def shallow_ft_cut(G: ArrayGraph, H_hat: SuperHeavySet, k: int, run: Run, seed: int) -> ShallowCut:
    run.report("solving the shallow case")
    # Vertices that are isolated in G_R can go anywhere, so they are left out.
    V_R = G.vertex_sums(G.weights * ~G.touching(H_hat.vertices)) > 0
    rest: ExactRestCut | RoundedRestCut
    if H_hat.few_edges:  # 3: m_R < 2kℓ/(αε)
        rest = _best_cut(G, V_R, k - len(H_hat.vertices), run.subproblem(), seed)  # 4 to 6
    else:
        rest = _goemans_williamson(G, V_R, run.subproblem(), seed)  # 8
    S_hat = IncrementalCut(G, rest.side)
    moves = list(moves_of(stabilize_cut(S_hat, k, G.mask(H_hat.vertices)), S_hat, run))  # 9, 10
    return ShallowCut(S_hat.side, rest, moves)  # 11


def _best_cut(G: ArrayGraph, V_R: Mask, k: int, run: Run, seed: int) -> ExactRestCut:
    """The guarantee needs only 0.878 of the optimum, so that will do where a proof is costly."""
    G_R, side = G.subgraph(V_R), G.mask(())
    if k >= G_R.n:
        return ExactRestCut(side, 0.0, 0.0)
    best = best_cut(G_R, k, run, seed, effort=_EXACT_EFFORT)
    bound = best.bound
    if best.value < ALPHA_SMC * bound:
        best = best_cut(
            G_R, k, run, seed, start=best.side, ratio=ALPHA_SMC, certificate=best.certificate
        )
    side[V_R] = best.side
    return ExactRestCut(side, best.value, min(bound, best.bound))


def _goemans_williamson(G: ArrayGraph, V_R: Mask, run: Run, seed: int) -> RoundedRestCut:
    G_R, side = G.subgraph(V_R), G.mask(())
    relaxation = relax(G_R, 0, run, seed)
    vectors, bound = relaxation.vectors, relaxation.certificate.bound
    rounded = proven_cut(G_R, vectors, bound, run, np.random.default_rng(seed))
    side[V_R] = rounded.side
    return RoundedRestCut(side, vectors, rounded.normal, bound)
