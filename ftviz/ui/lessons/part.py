"""One screen of a lesson: its words, its dial, its question and its live example."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, cast

import streamlit as st

from ftviz.canvas.board import show_match
from ftviz.canvas.player import show_drawing, show_player, show_scene
from ftviz.jobs.tasks import Solution
from ftviz.lessons.markup import Writer
from ftviz.lessons.model import PICTURES, THIS, Example, Lesson, Part
from ftviz.lessons.reading import examples_needed
from ftviz.lessons.solved import SolvedExamples
from ftviz.play.match import Match
from ftviz.play.referee import Game
from ftviz.ui import jobs
from ftviz.ui.lessons.progress import Progress
from ftviz.ui.text import plain

_BESIDE_THE_TEXT = "clamp(340px, 100dvh - 150px, 50vw)"
_UNDER_THE_TEXT = "max(440px, 100dvh - 262px)"
_PATIENCE = 0.5


class PartView:
    def __init__(self, lesson: Lesson, progress: Progress) -> None:
        self.lesson = lesson
        self.progress = progress
        self.part: Part = lesson.parts[progress.part]
        self.key = f"lesson-{lesson.key}-{progress.part}"
        dial = self.part.dial
        self.dialled = self._chosen("dial", len(dial.values) if dial else 0) or 0
        self.example: Example = lesson.on_show(self.part, self.dialled)

    def render(self) -> None:
        solutions = _solved(examples_needed(self.lesson, self.part, self.dialled))
        if solutions is None:
            return
        writer = Writer({name: each.result for name, each in solutions.items()}, self.lesson.terms)
        beside = self.part.show in PICTURES
        words, stage = (
            st.columns([2, 3], gap="medium") if beside else (st.container(), st.container())
        )
        with stage:
            won = self._show(solutions[THIS])
        with words, st.container(gap="small" if beside else "xsmall"):
            st.html(f'<div class="lesson-text">{writer.html(self.part.text)}</div>')
            with st.container(horizontal=not beside, vertical_alignment="center"):
                if won and self.part.won:
                    _note("good", "Done.", writer.html(self.part.won))
                elif self.part.task:
                    _note("task", "Try it.", writer.html(self.part.task))
                self._dial()
            self._ask(writer)

    def _show(self, solution: Solution) -> bool:
        """Whether it is a game, and won."""
        walkthrough, show, key = solution.walkthrough, self.part.show, f"{self.key}-example"
        # A zoom left over from Explore's wider picture would not suit this one.
        drawing = replace(walkthrough.drawing, key=f"lesson {walkthrough.drawing.key}")
        if show == "graph":
            show_drawing(drawing, key, height=_BESIDE_THE_TEXT)
        elif show == "answer":
            show_scene(drawing, walkthrough.scenes[-1], key, height=_BESIDE_THE_TEXT)
        elif show == "steps":
            show_player(walkthrough, f"{key}-{self.dialled}", step=0, height=_UNDER_THE_TEXT)
        else:
            match = Match(cast(Game, show), self.example.document, self.example.settings)
            reply = show_match(match, solution.result, key, _UNDER_THE_TEXT).reply
            return reply is not None and reply.score is not None and reply.score.won
        return False

    def _dial(self) -> None:
        if dial := self.part.dial:
            st.segmented_control(
                plain(dial.label),
                range(len(dial.values)),
                format_func=lambda place: plain(str(dial.values[place])),
                required=True,
                **self._kept("dial", self.dialled),
            )

    def _ask(self, writer: Writer) -> None:
        question = self.part.question
        if question is None:
            self.progress.clear(self.lesson, self.progress.part)
            return
        chosen = self._chosen("answer", len(question.answers))
        st.radio(
            f"**{plain(writer.plain(question.text))}**",
            range(len(question.answers)),
            index=None,
            format_func=lambda place: plain(writer.plain(question.answers[place].text)),
            width="stretch",
            **self._kept("answer", chosen),
        )
        if chosen is not None:
            answer = question.answers[chosen]
            verdict = ("good", "Right.") if answer.right else ("bad", "Not quite.")
            _note(*verdict, writer.html(answer.why))
            if answer.right:
                self.progress.clear(self.lesson, self.progress.part)

    def _chosen(self, widget: str, options: int) -> int | None:
        """A choice made before the file was edited may no longer exist."""
        chosen = self.progress.choices.get(f"{self.key}-{widget}")
        return chosen if chosen is not None and chosen < options else None

    def _kept(self, widget: str, value: int | None) -> dict[str, Any]:
        """Arguments that make a widget's choice outlive a change of part or page."""
        key, choices = f"{self.key}-{widget}", self.progress.choices
        st.session_state[key] = value
        return {"key": key, "on_change": lambda: choices.update({key: st.session_state[key]})}


def _note(tone: str, label: str, body: str) -> None:
    role = "note" if tone == "task" else "status"
    st.html(f'<div class="lesson-note {tone}" role="{role}"><b>{label}</b> {body}</div>')


@st.cache_resource(show_spinner=False)
def _shared() -> SolvedExamples:
    return SolvedExamples(lambda job: jobs.scheduler().submit(job))


def _solved(examples: dict[str, Example]) -> dict[str, Solution] | None:
    """The jobs belong to the whole class, so nobody is offered a Cancel."""
    solutions, status = {}, st.empty()
    for name, example in examples.items():
        job = _shared().job(example)
        while not job.finished.wait(_PATIENCE):
            # Writing to the page is also what lets a click elsewhere end this wait.
            status.markdown(":material/progress_activity: Working out the example…")
        if job.value is None:
            status.error(f"The example could not be solved. {plain(job.error or '')}")
            return None
        solutions[name] = job.value
    status.empty()
    return solutions
