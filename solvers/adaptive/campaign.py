"""How a run's time is shared among searching, bounding and proving."""

import math

from solvers.adaptive.anneal import make_annealer
from solvers.adaptive.exact import best_cut
from solvers.maxcut.relaxation import relax
from solvers.problem import Outcome, Problem
from solvers.run import Run


def search_and_bound(problem: Problem, run: Run, *, proving: bool) -> Outcome:
    graph, k, seed = problem.graph, problem.k, problem.seed
    annealer = make_annealer(graph, k, run, seed, start=problem.start)
    standing = annealer.standing
    timed = run.seconds_left < math.inf
    run.report("searching")
    annealer.improve(run.part(0.3 * run.seconds_left), 0.5)
    run.report("bounding")
    certificate = relax(graph, k, run.part(0.6 * run.seconds_left), seed).certificate
    standing.limit(certificate.bound, "sdp")
    if proving and not standing.settled and graph.n < 200:
        run.report("proving")
        best = best_cut(
            graph,
            k,
            run.part(record=False),
            seed,
            start=standing.side,
            certificate=certificate,
            effort=math.inf if timed else 2,
        )
        standing.offer(best.side)
        standing.limit(best.bound, "branching")
    if not standing.settled:
        run.report("searching")
        annealer.improve(run, math.inf if timed else 1.5)
    return Outcome(
        standing.side, upper_bound=max(standing.bound, standing.value), certificate=certificate
    )
