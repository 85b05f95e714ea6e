"""The story of Algorithms 1 and 2, up to the shallow test."""

from ftviz.phrases import count, number
from ftviz.walkthrough.model import Kind, Line
from ftviz.walkthrough.stories import heavy_charts, heavy_questions
from ftviz.walkthrough.stories.shallow_case import ShallowNarrator
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import ALPHA_SMC, steps, worst_failures
from solvers.paper import threshold

_FAILURES_CHARTED = 8
_FAILURES_SHOWN = 3
_LINES = {
    "order": Line("H ← the k vertices of largest degree; σ ← 0"),
    "enough": Line("while next degree d > max(3k, 0.878εσ/k):"),
    "heavy": Line("add that vertex to H; σ ← σ + (d − 3k)/4", 1),
    "simultaneous": Line("S ← Simultaneous Max-Cut against H (stand-in)"),
    "shallow-test": Line("if the case is shallow:"),
    "super-heavy": Line("remove the super-heavy vertices", 1),
    "exact": Line("if few edges remain: S ← their best cut", 1),
    "goemans-williamson": Line("else: S ← their Goemans-Williamson cut", 1),
    "put-back": Line("put them back, with greedy moves", 1),
    ANSWER: Line("return S"),
}
_KINDS = {
    "heavy": Kind("Heavy set", "heavy"),
    "cut": Kind("Cut", "accent"),
    "failure": Kind("Heavy failure", "bad"),
    "test": Kind("Test", "muted"),
    "super-heavy": Kind("Super-heavy", "super_heavy"),
}


def narrate(story: Story) -> None:
    story.begin(_LINES, _KINDS)
    heavy = story.recorded(steps.HeavySetStarted)[0].heavy
    for step in story.steps:
        match step:
            case steps.HeavySetStarted():
                _choose(story, heavy, "order", story.k)
            case steps.HeavyVertexAdded():
                story.ask(heavy_questions.next_heavy(story, heavy, step.size - 1))
                _choose(story, heavy, "heavy", step.size)
            case steps.HeavySetClosed():
                story.ask(heavy_questions.next_heavy(story, heavy, step.size))
                _choose(story, heavy, "enough", step.size)
            case steps.SimultaneousCut():
                _simultaneous(story, heavy, step)
            case steps.ShallowTest():
                story.ask(heavy_questions.is_shallow(story, step))
                _test(story, heavy, step)
            case steps.SuperHeavySet():
                story.ask(heavy_questions.super_heavy(story, step))
                ShallowNarrator(story, heavy, step).narrate()
    story.closing_pictures = [story.picture(heavy_charts.degree_chart(story, heavy, heavy.size))]
    story.closing_variables = [
        ("|H|", f"{heavy.size:,}"),
        ("φ(S)", number(story.result.value)),
        ("0.878 − ε", number(max(0.0, ALPHA_SMC - story.problem.epsilon))),
    ]


def _choose(story: Story, heavy: steps.HeavySet, line: str, size: int) -> None:
    k = story.k
    sigma = heavy.sigmas[size - k]
    snapshot = story.snapshots.marked(story.snapshots.plain(), heavy=heavy.order[:size])
    if line == "order":
        first = "vertex" if k == 1 else "vertices"
        narration = (
            "Guarding against every failure is too much, so we pick out the heavy vertices, whose "
            f"failure could really hurt. The heavy set H starts with {first} "
            f"{story.names(heavy.order[:k])}, as no other has a larger degree."
        )
    elif line == "heavy":
        vertex = heavy.order[size - 1]
        narration = (
            f"{story.name(vertex)} has degree {number(story.graph.degrees[vertex])}, above both "
            f"3k = {3 * k} and the threshold {_threshold(story, heavy.sigmas[size - k - 1])}, so "
            "it is heavy. σ, the edges that H is sure to keep in a stable cut, grows to "
            f"{number(sigma)}."
        )
    else:
        narration = _why_enough(story, heavy)
    variables = [
        ("|H|", f"{size:,}"),
        ("σ", number(sigma)),
        ("threshold", _threshold(story, sigma)),
        ("3k", str(3 * k)),
        ("ε", number(story.problem.epsilon)),
    ]
    picture = story.picture(heavy_charts.degree_chart(story, heavy, size))
    story.add("heavy", line, narration, snapshot, variables, [picture])


def _threshold(story: Story, sigma: float) -> str:
    return number(threshold(sigma, story.k, story.problem.epsilon))


def _why_enough(story: Story, heavy: steps.HeavySet) -> str:
    if heavy.size == story.graph.n:
        return "The vertices have run out: every one of them is heavy."
    vertex = heavy.order[heavy.size]
    degree = story.graph.degrees[vertex]
    limit = f"3k = {3 * story.k}"
    if degree > 3 * story.k:
        limit = f"the threshold {_threshold(story, heavy.sigmas[-1])}"
    return (
        f"Next is {story.name(vertex)}, of degree {number(degree)}, which is not above {limit}. "
        f"It and all after it are light, and H has {count(heavy.size, 'vertex', 'vertices')}."
    )


def _simultaneous(story: Story, heavy: steps.HeavySet, step: steps.SimultaneousCut) -> None:
    graph, value, bound = story.graph, step.value, step.bound
    weights = graph.crossing_weights(step.side)
    failures = worst_failures(graph, weights, story.k, _FAILURES_CHARTED, heavy.vertices)
    pictures = [story.picture(heavy_charts.failures_chart(story, failures, float(weights.sum())))]
    variables = [("left if H is hit", number(value)), ("bound", number(bound))]
    if value >= bound:
        quality = "No cut does better."
    elif value >= ALPHA_SMC * bound:
        quality = f"No cut keeps more than {number(bound)}, which proves the 0.878 that is needed."
    else:
        quality = (
            f"The run ended before this was shown to be 0.878 of the best, {number(bound)} at most."
        )
    narration = (
        "A search, standing in for Simultaneous Max-Cut, finds a cut that keeps "
        f"{number(value)} "
        f"or more as long as only heavy vertices fail. {quality}"
    )
    snapshot = story.snapshots.marked(
        story.snapshots.cut(step.side, failed=()), heavy=heavy.vertices
    )
    story.add("cut", "simultaneous", narration, snapshot, variables, pictures)
    for rank, failure in reversed(list(enumerate(failures[:_FAILURES_SHOWN]))):
        snapshot = story.snapshots.cut(step.side, failed=failure.vertices)
        narration = (
            f"Failing {'vertex' if story.k == 1 else 'vertices'} {story.names(failure.vertices)} "
            f"takes {number(snapshot.removed)} of the {number(snapshot.cut)} crossing edges and "
            "leaves "
            f"{number(snapshot.left)}."
        )
        narration += " No failure within H leaves less." * (rank == 0)
        snapshot = story.snapshots.marked(snapshot, heavy=heavy.vertices)
        story.add("failure", "simultaneous", narration, snapshot, variables, pictures)


def _test(story: Story, heavy: steps.HeavySet, test: steps.ShallowTest) -> None:
    degree, left = number(test.light_degree), number(test.left)
    degree_limit, left_limit = f"3k = {3 * story.k}", f"3k²/ε = {number(test.left_limit)}"
    if test.shallow:
        narration = (
            f"No light vertex has degree above {degree_limit}, and the cut keeps only {left}, "
            f"less than {left_limit}. The case is shallow: with so little left, even a light "
            "failure could matter. The cut is made afresh."
        )
    elif test.light_degree > test.degree_limit:
        narration = (
            f"A light vertex has degree {degree}, above {degree_limit}, so the case is not "
            "shallow. It was the threshold that closed H, so light failures cost little beside σ."
        )
    else:
        narration = (
            f"The cut keeps {left}, at least {left_limit}, so the case is not shallow. Light "
            f"failures take at most 3k² = {3 * story.k**2} edges, no more than an ε share of that."
        )
    variables = [
        ("light degree", degree),
        ("3k", str(3 * story.k)),
        ("left if H is hit", left),
        ("3k²/ε", number(test.left_limit)),
    ]
    side = story.recorded(steps.SimultaneousCut)[0].side
    snapshot = story.snapshots.marked(story.snapshots.cut(side, failed=()), heavy=heavy.vertices)
    picture = story.picture(heavy_charts.shallow_chart(test))
    story.add("test", "shallow-test", narration, snapshot, variables, [picture])
