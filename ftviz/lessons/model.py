"""A lesson once its file has been read. Text still holds its markup and placeholders."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Any

from ftviz.graphs.document import Document, Settings

PICTURES = ("graph", "answer")
GAMES = ("cut", "attack", "mix")
SHOWS = (*PICTURES, "steps", *GAMES)
LAB = "lab"
# What the last part of a lesson with exercises shows. A file does not write that part itself.
EXERCISES = "exercises"
# In a placeholder: the displayed example, with the setting that the reader selected.
THIS = "this"


@dataclass(frozen=True)
class Example:
    document: Document
    settings: Settings

    @property
    def key(self) -> Hashable:
        """Equal for examples that look and run alike."""
        return self.document.drawing_key, self.settings

    def changed(self, setting: str, value: Any) -> Example:
        return replace(self, settings=replace(self.settings, **{setting: value}))


@dataclass(frozen=True)
class Selector:
    """A setting whose value the reader selects. A lesson file calls it `dial`."""

    setting: str
    label: str
    values: tuple[Any, ...]


@dataclass(frozen=True)
class Answer:
    text: str
    why: str
    right: bool


@dataclass(frozen=True)
class Question:
    text: str
    answers: tuple[Answer, ...]


@dataclass(frozen=True)
class Part:
    """One screen. `task` asks for something to be done, and `won` replaces it after a win."""

    heading: str
    text: str
    # Empty for the exercises, and for a lab that needs none.
    example: str
    show: str
    task: str = ""
    won: str = ""
    selector: Selector | None = None
    question: Question | None = None
    lab: str = ""
    lab_part: int = 1

    @property
    def texts(self) -> list[str]:
        texts = [self.text, self.task, self.won]
        if self.question is not None:
            texts.append(self.question.text)
            texts += [text for each in self.question.answers for text in (each.text, each.why)]
        return texts


@dataclass(frozen=True)
class Lesson:
    key: str
    title: str
    examples: dict[str, Example]
    parts: tuple[Part, ...]
    # Definitions of its own, beside those of the glossary.
    terms: dict[str, str]
    source: str
    format: int = 1
    exercises: tuple[str, ...] = ()

    def example_for(self, part: Part, selected: int = 0) -> Example:
        """The part's example, with the selector's value at index `selected`."""
        example = self.examples[part.example]
        if part.selector is None:
            return example
        return example.changed(part.selector.setting, part.selector.values[selected])
