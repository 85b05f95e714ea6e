"""`column-generation`, and `exact` against the oblivious adversary."""

import math

from solvers.column_generation.generation import generate_columns
from solvers.column_generation.incumbent import MixIncumbent
from solvers.column_generation.master_problem import MasterProblem
from solvers.core.arrays import Side
from solvers.core.certificate import Certificate
from solvers.core.guarantee import measured_guarantee
from solvers.core.incumbent import Incumbent
from solvers.core.problem import Outcome, Problem
from solvers.core.run import Run
from solvers.core.steps import FirstColumn, SdpBound
from solvers.exact.cut_table import CutTable, can_enumerate
from solvers.exact.solver import add_cutting_planes, add_sdp_bound, best_cut
from solvers.heuristics.annealing.search import anneal
from solvers.sdp.relaxation import relax

# Counted work, in seconds or so, when no time limit is given.
_EFFORT = 5.0
# Of the time that is left when each begins.
_SHARE_FOR_SEARCH = 0.3
_SHARE_FOR_CUTTING = 0.4
_UNFINISHED = (
    "No proof was reached: the graph is too large, or its weights too uneven. "
    "This is the best mix found, with the best bound."
)


def solve(problem: Problem, run: Run) -> Outcome:
    """The practical form of the ellipsoid argument, for graphs of any size."""
    graph = problem.graph
    if can_enumerate(graph):
        incumbent = start_from(problem, run, CutTable(graph).heaviest(graph.weights)[0])
    else:
        incumbent = _start_by_annealing(problem, run)
    generate_columns(incumbent, problem.seed, _EFFORT if run.seconds_left == math.inf else math.inf)
    return incumbent.outcome(measured_guarantee(incumbent.mix.value, incumbent.bound))


def solve_exactly(problem: Problem, run: Run, effort: float = math.inf) -> Outcome:
    """Start from the best single cut, and price exactly."""
    graph = problem.graph
    if can_enumerate(graph):
        best = best_cut(graph, problem.k, run.subproblem(), problem.seed)
        # Where every cut is worthless alone, a maximum cut is the best to mix from.
        side = best.side if best.value > 0 else CutTable(graph).heaviest(graph.weights)[0]
        incumbent = start_from(problem, run, side)
    else:
        incumbent = _start_by_annealing(problem, run)
    generate_columns(incumbent, problem.seed, effort, prove=True)
    if incumbent.certificate is None and not run.should_stop():
        # The proof above cannot be stored, but this weaker bound can be checked by anyone.
        relaxation = relax(graph, problem.k, run, problem.seed, effort=0.1)
        incumbent.add_certificate(relaxation.certificate)
    if incumbent.proven or run.cut_short or effort < math.inf:
        return incumbent.outcome()
    return incumbent.outcome(unfinished=_UNFINISHED)


def start_from(problem: Problem, run: Run, side: Side) -> MixIncumbent:
    incumbent = MixIncumbent(MasterProblem(problem.graph, problem.k), run, side)
    run.record(FirstColumn(incumbent.state, can_enumerate(problem.graph)))
    return incumbent


def add_root_bound(incumbent: MixIncumbent, seed: int, certificate: Certificate | None) -> None:
    """Solves the SDP and its cutting planes first if no certificate is given."""
    master, run = incumbent.master, incumbent.run
    if incumbent.proven or (certificate is None and run.should_stop()):
        return
    if certificate is None:
        run.report("bounding")
        single = Incumbent(master.graph, master.k, None, 1.0, run.subproblem())
        single.offer(master.sides[0])
        add_sdp_bound(single, seed)
        add_cutting_planes(single, seed, _SHARE_FOR_CUTTING, _EFFORT, always=True)
        certificate = single.certificate
        assert certificate is not None
    incumbent.add_certificate(certificate)
    run.record(SdpBound(incumbent.state, certificate.mixture))


def _start_by_annealing(problem: Problem, run: Run) -> MixIncumbent:
    run.report("searching")
    search = run.part(_SHARE_FOR_SEARCH * run.seconds_left, steps=False)
    incumbent = start_from(problem, run, anneal(problem.graph, problem.k, search, problem.seed))
    add_root_bound(incumbent, problem.seed, None)
    return incumbent
