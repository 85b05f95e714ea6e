"""The table of cuts against failure sets, with both players' probabilities in its margins."""

from collections.abc import Callable, Collection, Mapping
from itertools import combinations
from math import comb

import numpy as np

from ftviz.phrases import number
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.model import Cell, Chart, Picture, Tone
from ftviz.walkthrough.stories.oblivious import phrases
from ftviz.walkthrough.story import Story
from solvers.internal import Mixture, Side, failure_of

_MAX_ROWS = 8
_MAX_COLUMNS = 6
_MAX_HEADING_LENGTH = 14

FailureSet = tuple[int, ...]


class GameTable:
    """Each entry is what a cut keeps after a failure. Cuts are known by their numbers, from 0."""

    def __init__(self, story: Story, cuts: Mapping[int, Side]) -> None:
        self._story, self._cuts = story, cuts
        self._entries: dict[tuple[int, FailureSet], float] = {}
        n, k = story.graph.n, story.k
        few = comb(n, k) <= _MAX_COLUMNS
        self._sets: list[FailureSet] = list(combinations(range(n), k)) if few else []

    def pictures(
        self,
        known: int,
        ours: Mapping[int, float] | None = None,
        theirs: Mixture | None = None,
        met: Collection[FailureSet] = (),
        newest: int | None = None,
    ) -> list[Picture]:
        """The first `known` cuts against the failure sets met so far; none if nothing can fail.

        Under `ours` it marks the worst failure, and against `theirs` the best cut.
        """
        story, ours = self._story, ours or {}
        odds: dict[FailureSet, float] = {}
        if theirs is not None:
            odds = dict(zip(map(tuple, theirs.sets.tolist()), theirs.probabilities, strict=True))
        self._sets = list(dict.fromkeys([*self._sets, *met, *odds]))
        rows = [cut for cut in self._cuts if cut < known]
        if not story.k or not rows or not self._sets:
            return []
        rows = sorted(sorted(rows, key=lambda c: (c != newest, -ours.get(c, 0), -c))[:_MAX_ROWS])
        first = sorted(self._sets, key=lambda s: (s not in met, -odds.get(s, 0)))[:_MAX_COLUMNS]
        columns = [each for each in self._sets if each in first]
        names = [shortened(phrases.failure(story, each), _MAX_HEADING_LENGTH) for each in columns]
        table = [[Cell("fails:"), *map(Cell, names)]]
        for cut in rows:
            entries = [Cell(number(self._entry(cut, each), 3)) for each in columns]
            table.append([Cell(self._heading(cut), "accent" if cut == newest else None), *entries])
        if theirs is not None:
            weights = story.graph.weights * theirs.survival(story.graph)
            means = [float(weights @ story.graph.crossing(self._cuts[cut])) for cut in rows]
            for row, cell in zip(table, [Cell("mean"), *_marked(means, max, "bad")], strict=True):
                row.append(cell)
            chances = [Cell(phrases.chance(odds.get(each, 0))) for each in columns]
            table.append([Cell("odds X"), *chances, Cell("")])
        elif ours:
            for row, chance in zip(
                table, ["P", *(phrases.chance(ours.get(c, 0)) for c in rows)], strict=True
            ):
                row.append(Cell(chance))
            means = [sum(p * self._entry(cut, each) for cut, p in ours.items()) for each in columns]
            table.append([Cell("mean under P"), *_marked(means, min, "good"), Cell("")])
        partial = len(rows) < known or len(columns) < comb(story.graph.n, story.k)
        title = "What each cut keeps" + " (in part)" * partial
        return [story.picture(Chart(title, [], table=table, featured=True))]

    def _entry(self, cut: int, failed: FailureSet) -> float:
        if (cut, failed) not in self._entries:
            graph = self._story.graph
            weights = graph.crossing_weights(self._cuts[cut])
            self._entries[cut, failed] = failure_of(graph, weights, failed).left
        return self._entries[cut, failed]

    def _heading(self, cut: int) -> str:
        """With the smaller side, if that is short."""
        side = self._cuts[cut]
        smaller = np.flatnonzero(side ^ (2 * side.sum() > len(side)))[:_MAX_HEADING_LENGTH]
        members = ", ".join(self._story.name(vertex) for vertex in smaller.tolist())
        return (
            f"{cut + 1}: {{{members}}}"
            if len(members) < _MAX_HEADING_LENGTH - 4
            else f"cut {cut + 1}"
        )


def _marked(means: list[float], best: Callable[[list[float]], float], tone: Tone) -> list[Cell]:
    # Or a mean of 26.75 would show as 26.7 or 26.8, by its rounding error.
    means = [float(f"{x:.12g}") for x in means]
    extreme = best(means)
    return [Cell(number(x, 3), tone if abs(x - extreme) <= 1e-9 * extreme else None) for x in means]
