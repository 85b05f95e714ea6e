"""From a result to its walkthrough."""

import hashlib
import importlib
from dataclasses import replace

from ftviz.graphs.document import Document
from ftviz.large_k import searches_limited
from ftviz.phrases import count
from ftviz.walkthrough.analysis import analyse
from ftviz.walkthrough.answer import write_answer
from ftviz.walkthrough.budget import within_size
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.model import Kind, Line, Walkthrough
from ftviz.walkthrough.ranking import rank_failures
from ftviz.walkthrough.snapshots import Snapshot, affordable_critical
from ftviz.walkthrough.story import ANSWER, Story
from ftviz.walkthrough.view import choose_view
from solvers import Result
from solvers.internal import CATALOGUE, OBLIVIOUS, WorstFailureNotFoundError

# People run these for their answer, and the others to see how they work.
_OWN_SOLVERS = ("auto", "exact", "anneal")
# These keep a best answer as they go, so their steps lead to it however the run ends.
_ANYTIME = (*_OWN_SOLVERS, "column-generation", "sdp-rounding")


def build_walkthrough(document: Document, result: Result) -> Walkthrough:
    """The story of the result's algorithm, closed by a scene that shows the answer."""
    record = result.record
    graph = record.problem.graph
    heavy, super_heavy = _listed(result, "heavy"), _listed(result, "super_heavy")
    critical = affordable_critical(graph, record.scored().weights, result.k)
    view = choose_view(graph, [*record.failure, *super_heavy, *heavy, *critical])
    story = Story(result, view)
    _narrate(story)
    snapshot = story.snapshots.marked(
        _answer_snapshot(story), critical=critical, heavy=heavy, super_heavy=super_heavy
    )
    _close(story, snapshot)
    scenes, charts = within_size(story.scenes, story.charts)
    thinned = len(story.steps) < record.steps_taken or len(scenes) < len(story.scenes)
    ranking, drawing = rank_failures(result), draw(document, view)
    answer = write_answer(story, snapshot, ranking, thinned)
    scenes[-1] = replace(scenes[-1], narration=story.closing_remark or answer.sentence)
    shown = {scene.kind for scene in scenes}
    return Walkthrough(
        key=_key(document, result, len(scenes)),
        title=document.title,
        subtitle=_subtitle(result),
        drawing=drawing,
        answer=answer,
        analysis=analyse(story, drawing, ranking, list(critical)),
        opens_on="answer"
        if result.algorithm in _OWN_SOLVERS or _is_unfinished(result)
        else "steps",
        pseudocode=list(story.lines.values()),
        kinds={name: kind for name, kind in story.kinds.items() if name in shown},
        scenes=scenes,
        charts=charts,
    )


def _narrate(story: Story) -> None:
    result = story.result
    if (result.stopped or _is_unfinished(result)) and not story.steps:
        return
    if _is_unfinished(result) and result.algorithm not in _ANYTIME:
        story.omission = "The steps are left out, since the algorithm did not reach its answer."
        return
    module = f"ftviz.walkthrough.stories.{result.algorithm.replace('-', '_')}"
    try:
        with searches_limited(story.graph, story.k, at_once=result.stopped == "cancelled"):
            importlib.import_module(module).narrate(story)
    except WorstFailureNotFoundError:
        story.omission = (
            f"{'The later' if story.scenes else 'The'} steps are left out: with k this large, "
            "finding the worst failure of each takes too long."
        )


def _is_unfinished(result: Result) -> bool:
    return "unfinished" in result.details


def _listed(result: Result, detail: str) -> list[int]:
    index = result.record.problem.graph.index
    return sorted(index[label] for label in result.details.get(detail, ()))


def _answer_snapshot(story: Story) -> Snapshot:
    record = story.result.record
    if len(record.sides) == 1:
        return story.snapshots.cut(record.sides[0], failed=record.failure)
    return story.snapshots.mix(record.sides, record.probabilities, failed=record.failure)


def _close(story: Story, snapshot: Snapshot) -> None:
    returned = "the mix of cuts" if story.result.adversary == OBLIVIOUS else "the cut"
    if _is_unfinished(story.result):
        story.lines[ANSWER] = Line("stop early, and return the best answer that was scored")
    story.lines.setdefault(ANSWER, Line(f"return {returned}"))
    story.kinds.setdefault(ANSWER, Kind("Answer", "good"))
    story.add(ANSWER, ANSWER, "", snapshot, story.closing_variables, story.closing_pictures)


def _subtitle(result: Result) -> str:
    graph = result.record.problem.graph
    size = f"{count(graph.n, 'vertex', 'vertices')}, {count(graph.m, 'edge')}"
    title = CATALOGUE[result.algorithm].title
    return f"{title} · {result.adversary} adversary · k = {result.k} · {size}"


def _key(document: Document, result: Result, scenes: int) -> str:
    problem = result.record.problem
    settings = result.algorithm, result.adversary, result.k, problem.seed, problem.epsilon
    outcome = result.value, result.upper_bound, result.record.steps_taken, scenes
    digest = hashlib.sha256(repr((document.fingerprint, settings, outcome)).encode())
    digest.update(result.record.sides.tobytes())
    digest.update(b"" if problem.start is None else problem.start.tobytes())
    return digest.hexdigest()[:24]
