"""A lesson once its file has been read. Text still holds its markup and placeholders."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Any

from ftviz.graphs.document import Document, Settings

PICTURES = ("graph", "answer")
GAMES = ("cut", "attack", "mix")
SHOWS = (*PICTURES, "steps", *GAMES)
# In a placeholder: the example on show, with the dial as the reader has set it.
THIS = "this"


@dataclass(frozen=True)
class Example:
    document: Document
    settings: Settings

    @property
    def key(self) -> Hashable:
        """Equal for examples that look and run alike."""
        document = self.document
        positions = None if document.positions is None else document.positions.tobytes()
        return document.fingerprint, document.title, positions, self.settings

    def changed(self, setting: str, value: Any) -> Example:
        return replace(self, settings=replace(self.settings, **{setting: value}))


@dataclass(frozen=True)
class Dial:
    """One setting that the reader can turn."""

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
    """One screen. `task` asks for something to be done, and `won` follows the winning of a game."""

    heading: str
    text: str
    example: str
    show: str
    task: str = ""
    won: str = ""
    dial: Dial | None = None
    question: Question | None = None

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

    def on_show(self, part: Part, dialled: int = 0) -> Example:
        """The part's example, with the dial at its value number `dialled`."""
        example = self.examples[part.example]
        if part.dial is None:
            return example
        return example.changed(part.dial.setting, part.dial.values[dialled])
