"""How a run shares its time among searching, bounding and proving."""

import math
from collections.abc import Callable

from solvers.adaptive.anneal import make_annealer
from solvers.adaptive.exact.standing import Standing
from solvers.maxcut.certificate import Certificate
from solvers.maxcut.dual import every_edge_certificate
from solvers.maxcut.mixtures import certain
from solvers.maxcut.relaxation import relax
from solvers.problem import Outcome, Problem
from solvers.run import Run

# Efforts are counted work, in about seconds on two cores; shares are of the time still left.
_OPENING_EFFORT, _OPENING_SHARE = 0.5, 0.3
_BOUNDING_SHARE = 0.3
_CLOSING_EFFORT = 1.0


def search_and_bound(
    problem: Problem, run: Run, prove: Callable[[Standing, Certificate], None] | None = None
) -> Outcome:
    """Anneal briefly, bound, let `prove` try to close the gap, and anneal on if it is open."""
    annealer = make_annealer(problem.graph, problem.k, run, problem.seed, start=problem.start)
    standing = annealer.standing
    annealer.improve(run.part(_OPENING_SHARE * run.seconds_left), _OPENING_EFFORT)
    certificate = certify(standing, run, problem.seed)
    if prove is not None and not standing.settled:
        prove(standing, certificate)
    if not standing.settled and not run.should_stop():
        run.report("searching")
        annealer.improve(run, _CLOSING_EFFORT if run.seconds_left == math.inf else math.inf)
    return outcome_of(standing, certificate, "annealing")


def certify(standing: Standing, run: Run, seed: int) -> Certificate:
    """Bound every cut by the SDP, unless the bound of all edges crossing is already met."""
    run.report("bounding")
    if standing.settled:
        return every_edge_certificate(standing.graph, certain(standing.heaviest.vertices))
    relaxation = relax(standing.graph, standing.k, run, seed, time_share=_BOUNDING_SHARE)
    certificate = relaxation.certificate
    standing.limit(certificate.bound, "sdp")
    return certificate


def outcome_of(standing: Standing, certificate: Certificate, search: str) -> Outcome:
    return Outcome(
        standing.side,
        upper_bound=max(standing.bound, standing.value),
        certificate=certificate,
        details={"search": search, "nodes": standing.nodes},
    )
