"""The story of Algorithm 3: super-heavy vertices lifted out, the rest solved, and put back."""

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.hyperplane import hyperplane_chart
from ftviz.walkthrough.looks import Look
from ftviz.walkthrough.model import Picture
from ftviz.walkthrough.stories import heavy_charts
from ftviz.walkthrough.stories.moves import standing
from ftviz.walkthrough.story import Story
from solvers.adaptive.heavy_set import HeavySet, super_heavy_degree
from solvers.adaptive.moving_cut import MovingCut
from solvers.adaptive.shallow_cut import Rest
from solvers.adaptive.stabilize import GREEDY
from solvers.adversary import worst_failure
from solvers.steps import Step


class ShallowTeller:
    def __init__(self, story: Story, heavy: HeavySet) -> None:
        self.story = story
        self.heavy = heavy
        self.supers = heavy.order[: len(story.result.details["super_heavy"])]
        self.rest = Rest.of(story.problem, self.supers)
        self.pictures: list[Picture] = []

    def tell(self, step: Step) -> None:
        {
            "super-heavy": self._find,
            "rest": self._lift,
            "exact": self._solve_exactly,
            "goemans-williamson": self._round,
            "put-back": self._put_back,
            GREEDY: self._move,
        }[step.kind](step)

    def _find(self, step: Step) -> None:
        story, left = self.story, step.data["left"]
        above = super_heavy_degree(left, story.k)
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
        self._add("super-heavy", "super-heavy", narration, story.looks.plain())

    def _lift(self, step: Step) -> None:
        story, rest = self.story, self.rest
        opening = f"Without {story.names(self.supers)}, the" if self.supers else "The whole"
        narration = f"{opening} graph has {count(rest.graph.m, 'edge')}"
        if rest.graph.m == 0:
            narration += ", so there is nothing to decide."
        else:
            narration += f" and largest degree ℓ = {number(rest.largest_degree)}. That is "
            limit = f"2kℓ/(0.878ε) = {number(rest.edge_limit)}"
            if rest.few_edges:
                narration += f"fewer than {limit}: few enough to look for the very best cut."
            else:
                narration += f"at least {limit}: so many that further failures hardly matter."
        look = story.looks.marked(story.looks.plain(), lifted=self.supers)
        self._add("test", "super-heavy" if self.supers else "exact", narration, look)

    def _solve_exactly(self, step: Step) -> None:
        value, bound = step.data["value"], step.data["bound"]
        what = "the rest" if self.supers else "the graph"
        if self.rest.k == 0:
            against = "With no failure left for the adversary"
        else:
            against = (
                f"Against {count(self.rest.k, 'further failure' if self.supers else 'failure')}"
            )
        narration = f"{against}, the best cut of {what} keeps {number(value)}."
        if value < bound:
            narration = (
                f"{against}, this cut of {what} keeps {number(value)}. The search stopped short "
                f"of a proof that it is the best, but no cut keeps more than {number(bound)}."
            )
        self._add("cut", step.kind, narration, self._rest_look(step))

    def _round(self, step: Step) -> None:
        look = self._rest_look(step)
        chart = hyperplane_chart(step.data["vectors"], step.data["normal"])
        narration = (
            f"Goemans-Williamson cuts {number(look.cut)} of these {self.rest.graph.m:,} edges with "
            f"a random hyperplane, and no cut has more than {upper_bound(step.data['bound'])}."
        )
        self.pictures = [self.story.picture(chart)]
        self._add("cut", step.kind, narration, look)

    def _put_back(self, step: Step) -> None:
        cut = MovingCut(self.story.graph, step.side)
        narration = (
            f"We put back {self.story.names(self.supers)}, on either side. For now, "
            f"{standing(self.story, cut, self.supers[0])}."
        )
        self._add("super-heavy", "put-back", narration, self.story.looks.cut(cut.side, failed=()))

    def _move(self, step: Step) -> None:
        story, vertex = self.story, step.data["vertex"]
        cut = MovingCut(story.graph, step.side)
        narration = (
            f"Moving {story.name(vertex)} gains {count(-int(cut.gains[vertex]), 'edge')}. Now "
            f"{standing(story, cut, vertex)}, more than the adversary can afford to leave."
        )
        look = story.looks.marked(story.looks.cut(cut.side, failed=()), moved=[vertex])
        self._add("super-heavy", "put-back", narration, look)

    def _rest_look(self, step: Step) -> Look:
        assert step.side is not None
        graph, looks = self.story.graph, self.story.looks
        weights = graph.crossing_weights(step.side) * ~graph.touching(self.supers)
        failed = worst_failure(graph, weights, self.rest.k).vertices if weights.any() else ()
        look = looks.cut(step.side, failed=failed, placed=~graph.mask(self.supers))
        return looks.marked(look, lifted=self.supers)

    def _add(self, kind: str, line: str, narration: str, look: Look) -> None:
        variables = [
            ("super-heavy", self.story.names(self.supers, 3)),
            ("failures left", str(self.rest.k)),
            ("edges in the rest", f"{self.rest.graph.m:,}"),
            ("2kℓ/(0.878ε)", number(self.rest.edge_limit)),
        ]
        look = self.story.looks.marked(look, heavy=self.heavy.vertices, super_heavy=self.supers)
        self.story.add(kind, line, narration, look, variables, self.pictures)
