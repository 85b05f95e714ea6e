"""The work that the pages hand to workers."""

from dataclasses import dataclass

from ftviz.graphs.document import Document, Settings
from ftviz.graphs.gallery import open_sample
from ftviz.jobs.job import Control
from ftviz.walkthrough.model import Walkthrough
from solvers import Result
from solvers.internal import ADVERSARIES

_QUICK_VERTICES = 80
_QUICK_TIME_LIMIT = 1.0


@dataclass(frozen=True)
class Solution:
    result: Result
    walkthrough: Walkthrough


def is_large(document: Document) -> bool:
    return document.graph.n > _QUICK_VERTICES


def is_heavy(document: Document, settings: Settings) -> bool:
    """Whether to start in the heavy queue. The scheduler moves a quick job that proves slow."""
    long_search = settings.algorithm == "anneal" and (settings.time_limit or 0) > _QUICK_TIME_LIMIT
    return is_large(document) or long_search or settings.algorithm == "ellipsoid"


def solve(control: Control, document: Document, settings: Settings) -> Result:
    """Solve, sending `Progress` updates."""
    return settings.solve(document, control.stop, control.report)


def solve_and_narrate(control: Control, document: Document, settings: Settings) -> Solution:
    """Solve, sending `Progress` updates and previews, and build the walkthrough."""
    from ftviz.jobs.preview import Previewer, RunMonitor
    from ftviz.walkthrough.build import build_walkthrough

    with RunMonitor(control, Previewer(control, document, settings)) as monitor:
        result = settings.solve(document, control.stop, monitor)
    return Solution(result, build_walkthrough(document, result))


def compile_solvers(control: Control) -> None:
    from solvers.internal import warm_up

    warm_up()


def warm_up_worker(control: Control) -> None:
    """Solve a tiny graph, so that the worker's imports are done before the first real job."""
    document, _ = open_sample("triangle")
    for adversary in ADVERSARIES:
        solve_and_narrate(control, document, Settings(adversary=adversary))
