"""The work that the pages hand to workers."""

from collections.abc import Sequence
from dataclasses import dataclass

from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from ftviz.walkthrough.model import Walkthrough
from solvers import Result

_QUICK_VERTICES = 80
_QUICK_TIME_LIMIT = 1.0


@dataclass(frozen=True)
class Solution:
    result: Result
    walkthrough: Walkthrough


def is_large(document: Document) -> bool:
    return document.graph.n > _QUICK_VERTICES


def is_heavy(document: Document, settings: Settings) -> bool:
    """Whether to skip the quick queue. The scheduler moves a quick job that proves slow."""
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


def write_handout(title: str, kinds: Sequence[str], seed: int) -> str:
    # Imported here, because the exports' fonts come from matplotlib, which the server never needs.
    from ftviz.exercises.handout import handout

    return handout(title, kinds, seed)
