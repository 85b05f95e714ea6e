"""Keeps a walkthrough quick to build and small to send, whatever the graph and the run."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ftviz.walkthrough.model import Chart, Marks, Scene
from solvers import Result
from solvers.internal import FEW_FAILURES, steps

# Scoring a step visits every vertex and edge a few times for each failure.
_VISITS = 1_500_000
_MIN_STEPS = 8
_MAX_STEPS_AT_LARGE_K = 40
_SCENE_BYTES = 2_000_000


def affordable_steps(result: Result) -> tuple[steps.Step, ...]:
    """As many of the recorded steps as can be scored in a small share of the solving time."""
    graph, recorded = result.record.problem.graph, result.record.steps
    faults = max(1, result.k)
    # For a large k the adversary's search grows much faster than k.
    effort = faults * max(1, faults / FEW_FAILURES) ** 2
    most = max(_MIN_STEPS, int(_VISITS / effort / max(1, graph.n + graph.m)))
    if faults > FEW_FAILURES:
        most = min(most, _MAX_STEPS_AT_LARGE_K)
    return tuple(recorded[at] for at in thinned([step.kind for step in recorded], most))


def thinned(kinds: Sequence[str], most: int) -> list[int]:
    """Positions of about `most` entries, evenly spread, sparing rare kinds and both ends.

    >>> thinned("abbbbbbbbbc", 5)
    [0, 1, 5, 9, 10]
    """
    if len(kinds) <= most:
        return list(range(len(kinds)))
    counts = Counter(kinds)
    each = most
    while each > 1 and sum(min(each, count) for count in counts.values()) > most:
        each -= 1
    kept = {0, len(kinds) - 1}
    for kind, count in counts.items():
        positions = [index for index, other in enumerate(kinds) if other == kind]
        ranks = np.linspace(count - 1, 0, min(each, count)).round().astype(int)
        kept.update(positions[rank] for rank in ranks)
    return sorted(kept)


def within_size(scenes: list[Scene], charts: list[Chart]) -> tuple[list[Scene], list[Chart]]:
    """Thin the scenes until they and their charts fit, and drop the charts nobody shows."""
    kinds = [scene.kind for scene in scenes]
    chart_bytes = [_chart_bytes(chart) for chart in charts]
    most = len(scenes)
    while True:
        kept = [scenes[index] for index in thinned(kinds, most)]
        used = sorted({picture.chart for scene in kept for picture in scene.pictures})
        size = sum(map(_scene_bytes, kept)) + sum(chart_bytes[chart] for chart in used)
        if size <= _SCENE_BYTES or most <= 2:
            break
        most = max(2, int(most * min(0.9, _SCENE_BYTES / size)))
    number = {chart: position for position, chart in enumerate(used)}
    renumbered = [
        replace(
            scene, pictures=[replace(each, chart=number[each.chart]) for each in scene.pictures]
        )
        for scene in kept
    ]
    return renumbered, [charts[chart] for chart in used]


def marks_bytes(marks: Marks) -> int:
    """Roughly the length as JSON."""
    lists = marks.failed, marks.critical, marks.heavy, marks.super_heavy, marks.moved, marks.lifted
    shares = marks.edge_shares or (), marks.vertex_shares or ()
    return 250 + len(marks.side) + 7 * sum(map(len, (*lists, *shares)))


def _scene_bytes(scene: Scene) -> int:
    replies = scene.prediction.replies if scene.prediction else []
    texts = [scene.narration, *replies, *(name + text for name, text in scene.variables)]
    return 200 + marks_bytes(scene.marks) + sum(len(text) + 8 for text in texts)


def _chart_bytes(chart: Chart) -> int:
    numbers = sum(120 + 10 * (len(series.x) + len(series.y)) for series in chart.series)
    numbers += sum(len(name) + 3 for series in chart.series for name in series.names)
    numbers += sum(len(cell.text) + 24 for row in chart.table for cell in row)
    return 200 + numbers + sum(len(name) + 4 for name in chart.categories or ())
