"""The story of Algorithm 3: super-heavy vertices lifted out, the rest solved, and put back."""

from itertools import compress

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.hyperplane import hyperplane_chart
from ftviz.walkthrough.model import Picture
from ftviz.walkthrough.snapshots import Snapshot
from ftviz.walkthrough.stories import heavy_charts
from ftviz.walkthrough.stories.moves import crossing_phrase
from ftviz.walkthrough.story import Story
from solvers.internal import Side, steps, worst_failure
from solvers.paper import IncrementalCut


class ShallowNarrator:
    def __init__(self, story: Story, heavy: steps.HeavySet, rest: steps.SuperHeavySet) -> None:
        self.story = story
        self.heavy = heavy
        self.rest = rest
        self.supers = rest.vertices
        self.failures_left = story.k - len(rest.vertices)
        self.pictures: list[Picture] = []

    def narrate(self) -> None:
        self._find()
        self._remove()
        for step in self.story.steps:
            match step:
                case steps.ExactRestCut():
                    self._solve_exactly(step)
                    self._put_back(step.side)
                case steps.RoundedRestCut():
                    self._round(step)
                    self._put_back(step.side)
                case steps.Move():
                    self._move(step)

    def _find(self) -> None:
        story, above = self.story, self.rest.degree_limit
        left = story.recorded(steps.ShallowTest)[0].left
        chart = heavy_charts.super_heavy_chart(story, self.heavy, len(self.supers), above)
        self.pictures = [story.picture(chart)]
        narration = (
            f"A vertex of degree above 2 × {number(left)}/0.878 + 3k = {number(above)} is "
            "super-heavy: it holds so much of any stable cut that the adversary must take it. "
        )
        if self.supers:
            narration += f"That is true of {story.names(self.supers)}."
        else:
            narration += (
                f"There is none, as the largest degree is {number(story.graph.degrees.max())}."
            )
        self._add("super-heavy", "super-heavy", narration, story.snapshots.plain())

    def _remove(self) -> None:
        story, rest = self.story, self.rest
        opening = f"Without {story.names(self.supers)}, the" if self.supers else "The whole"
        narration = f"{opening} graph has {count(rest.m_R, 'edge')}"
        if rest.m_R == 0:
            narration += ", so there is nothing to decide."
        else:
            narration += f" and largest degree ℓ = {number(rest.ell)}. That is "
            limit = f"2kℓ/(0.878ε) = {number(rest.edge_limit)}"
            if rest.few_edges:
                narration += f"fewer than {limit}: few enough to look for the very best cut."
            else:
                narration += f"at least {limit}: so many that further failures hardly matter."
        snapshot = story.snapshots.marked(story.snapshots.plain(), lifted=self.supers)
        self._add("test", "super-heavy" if self.supers else "exact", narration, snapshot)

    def _solve_exactly(self, step: steps.ExactRestCut) -> None:
        value, bound = step.value, step.bound
        what = "the rest" if self.supers else "the graph"
        if self.failures_left == 0:
            against = "With no failure left for the adversary"
        else:
            against = (
                "Against "
                f"{count(self.failures_left, 'further failure' if self.supers else 'failure')}"
            )
        narration = f"{against}, the best cut of {what} keeps {number(value)}."
        if value < bound:
            narration = (
                f"{against}, this cut of {what} keeps {number(value)}. The search stopped short "
                f"of a proof that it is the best, but no cut keeps more than {number(bound)}."
            )
        self._add("cut", "exact", narration, self._rest_snapshot(step.side))

    def _round(self, step: steps.RoundedRestCut) -> None:
        snapshot = self._rest_snapshot(step.side)
        graph = self.story.graph
        in_rest = graph.vertex_sums(graph.weights * ~graph.touching(self.supers)) > 0
        names = list(compress(self.story.all_names, in_rest))
        chart = hyperplane_chart(step.vectors, step.normal, names)
        narration = (
            f"Goemans-Williamson cuts {number(snapshot.cut)} of these {self.rest.m_R:,} edges with "
            f"a random hyperplane, and no cut has more than {upper_bound(step.bound)}."
        )
        self.pictures = [self.story.picture(chart)]
        self._add("cut", "goemans-williamson", narration, snapshot)

    def _put_back(self, side: Side) -> None:
        if not self.supers:
            return
        cut = IncrementalCut(self.story.graph, side)
        narration = (
            f"We put back {self.story.names(self.supers)}, on either side. For now, "
            f"{crossing_phrase(self.story, cut, self.supers[0])}."
        )
        self._add(
            "super-heavy", "put-back", narration, self.story.snapshots.cut(cut.side, failed=())
        )

    def _move(self, step: steps.Move) -> None:
        story, vertex = self.story, step.vertex
        cut = IncrementalCut(story.graph, step.side)
        narration = (
            f"Moving {story.name(vertex)} gains {count(-int(cut.gains[vertex]), 'edge')}. Now "
            f"{crossing_phrase(story, cut, vertex)}, more than the adversary can afford to leave."
        )
        snapshot = story.snapshots.marked(story.snapshots.cut(cut.side, failed=()), moved=[vertex])
        self._add("super-heavy", "put-back", narration, snapshot)

    def _rest_snapshot(self, side: Side) -> Snapshot:
        graph, snapshots = self.story.graph, self.story.snapshots
        weights = graph.crossing_weights(side) * ~graph.touching(self.supers)
        failed = worst_failure(graph, weights, self.failures_left).vertices if weights.any() else ()
        snapshot = snapshots.cut(side, failed=failed, placed=~graph.mask(self.supers))
        return snapshots.marked(snapshot, lifted=self.supers)

    def _add(self, kind: str, line: str, narration: str, snapshot: Snapshot) -> None:
        variables = [
            ("super-heavy", self.story.names(self.supers, 3)),
            ("failures left", str(self.failures_left)),
            ("edges in the rest", f"{self.rest.m_R:,}"),
            ("2kℓ/(0.878ε)", number(self.rest.edge_limit)),
        ]
        snapshot = self.story.snapshots.marked(
            snapshot, heavy=self.heavy.vertices, super_heavy=self.supers
        )
        self.story.add(kind, line, narration, snapshot, variables, self.pictures)
