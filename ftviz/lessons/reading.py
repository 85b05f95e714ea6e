"""From the text of a lesson file to a `Lesson`, or to an error that says where it is wrong."""

import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from ftviz import fields
from ftviz.exercises.catalogue import KINDS
from ftviz.labs.catalogue import find_lab
from ftviz.lessons import markup
from ftviz.lessons.examples import checked, read_example
from ftviz.lessons.figures import FIGURES, references
from ftviz.lessons.model import (
    EXERCISES,
    GAMES,
    LAB,
    SHOWS,
    THIS,
    Answer,
    Example,
    Lesson,
    Part,
    Question,
    Selector,
)
from ftviz.play.instance import largest_k, why_not_playable
from ftviz.workspace.settings_json import settings_from_json
from solvers import InputError
from solvers.internal import OBLIVIOUS

FORMATS = 1, 2
_SELECTABLE = ("k", "epsilon", "seed", "adversary", "algorithm")
_MAX_ENTRIES = 12
_STRINGS = "heading", "text", "example", "show", "task", "won", "lab"
_OPTIONAL = "task", "won", "dial", "question"
_OPTIONAL_FOR_LAB = "task", "lab_part", "question"


def read_lesson(key: str, source: str) -> Lesson:
    try:
        stored = tomllib.loads(source)
    except (ValueError, RecursionError) as error:
        raise InputError(f"It is not valid TOML: {error}.") from None
    if type(version := stored.get("format")) is not int or version not in FORMATS:
        raise InputError("A lesson starts with format = 1 or format = 2, which this ftviz reads.")
    if version == 1:
        _refuse_in_format_1(stored, "exercises")
    optional = "terms", "examples", "parts", "exercises"
    fields.record("The lesson", stored, ("format", "title"), optional)
    title = fields.text("'title'", stored["title"])
    terms = {
        name.casefold(): fields.text(f"The term {name!r}", means)
        for name, means in fields.mapping("'terms'", stored.get("terms", {})).items()
    }
    examples: dict[str, Example] = {}
    for name, entry in fields.mapping("'examples'", stored.get("examples", {})).items():
        with _error_context(f"Example {name!r}"):
            if name == THIS:
                raise InputError("That name stands for the example on show. Choose another.")
            examples[name] = read_example(entry, examples)
    kinds = fields.items("'exercises'", stored.get("exercises", []), _MAX_ENTRIES)
    exercises = tuple(dict.fromkeys(fields.choice("An exercise", kind, KINDS) for kind in kinds))
    lesson = Lesson(key, title, examples, (), terms, source, version, exercises)
    entries = fields.items("'parts'", stored.get("parts", []), _MAX_ENTRIES, 0 if exercises else 1)
    parts = []
    for number, entry in enumerate(entries, 1):
        with _error_context(f"Part {number}"):
            parts.append(_part(entry, lesson))
    if exercises:
        parts.append(Part("Exercises", "", "", EXERCISES))
    return replace(lesson, parts=tuple(parts))


def _refuse_in_format_1(entry: dict[str, Any], field: str) -> None:
    if field in entry:
        raise InputError(f"'{field}' needs format = 2.")


@contextmanager
def _error_context(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _part(value: object, lesson: Lesson) -> Part:
    entry = fields.mapping("It", value)
    if lesson.format == 1:
        _refuse_in_format_1(entry, "lab")
    if entry.get("show") == LAB:
        fields.record("It", entry, ("heading", "text", "show", "lab"), _OPTIONAL_FOR_LAB)
    else:
        fields.record("It", entry, ("heading", "text", "example", "show"), _OPTIONAL)
    strings = {name: fields.text(f"'{name}'", entry.get(name, "")) for name in _STRINGS}
    example = None if "lab" in entry else _example(lesson, strings["example"])
    fields.choice("'show'", strings["show"], (*SHOWS, LAB))
    part = Part(
        **strings,
        selector=_selector(entry["dial"], example) if example and "dial" in entry else None,
        question=_question(entry["question"]) if "question" in entry else None,
        lab_part=fields.integer("'lab_part'", entry.get("lab_part", 1)),
    )
    if part.won and part.show not in GAMES:
        raise InputError(f"'won' goes with a game: {', '.join(GAMES)}.")
    if part.show == LAB:
        try:
            find_lab(part.lab, part.lab_part)
        except ValueError as error:
            raise InputError(str(error)) from None
    for selected in range(len(part.selector.values) if part.selector else 1):
        shown = example and checked(lesson.example_for(part, selected))
        if shown and part.show in GAMES:
            _check_game(part.show, shown)
        for text in part.texts:
            _check_text(text, lesson, shown)
    return part


def _example(lesson: Lesson, name: str) -> Example:
    if name not in lesson.examples:
        known = ", ".join(lesson.examples) or "none"
        raise InputError(f"There is no example {name!r}. There are: {known}.")
    return lesson.examples[name]


def _selector(value: object, example: Example) -> Selector:
    entry = fields.record("'dial'", value, ("setting", "label", "values"))
    setting = fields.choice("The dial's 'setting'", entry["setting"], _SELECTABLE)
    values = [
        getattr(settings_from_json({setting: each}, example.document), setting)
        for each in fields.items("The dial's 'values'", entry["values"], _MAX_ENTRIES, 2)
    ]
    return Selector(setting, fields.text("'label'", entry["label"]), tuple(dict.fromkeys(values)))


def _question(value: object) -> Question:
    entry = fields.record("'question'", value, ("text", "answers"))
    answers = []
    for each in fields.items("'answers'", entry["answers"], _MAX_ENTRIES, 2):
        answer = fields.record("An answer", each, ("text", "why"), ("right",))
        text, why = (fields.text(f"An answer's '{name}'", answer[name]) for name in ("text", "why"))
        answers.append(Answer(text, why, fields.boolean("'right'", answer.get("right", False))))
    if not any(answer.right for answer in answers):
        raise InputError("No answer has right = true.")
    return Question(fields.text("The question's 'text'", entry["text"]), tuple(answers))


def _check_game(game: str, example: Example) -> None:
    graph, settings = example.document.graph, example.settings
    if reason := why_not_playable(graph):
        raise InputError(reason)
    if not 1 <= settings.k <= largest_k(graph):
        raise InputError(f"A game on this graph needs k from 1 to {largest_k(graph)}.")
    if (game == "mix") != (settings.adversary == OBLIVIOUS):
        raise InputError(
            "'mix' is for the oblivious adversary, 'cut' and 'attack' for the adaptive."
        )


def _check_text(text: str, lesson: Lesson, shown: Example | None) -> None:
    for term in markup.tokens(text, "term", lesson.format):
        markup.definition(term, lesson.terms)
    for placeholder in markup.tokens(text, "figure", lesson.format):
        for name, figure in references(placeholder):
            example = shown if shown and name == THIS else _example(lesson, name)
            if (needed := FIGURES[figure].algorithm) not in (None, example.settings.algorithm):
                raise InputError(f"{{{name}.{figure}}} needs an example that runs {needed}.")


def examples_needed(lesson: Lesson, part: Part, selected: int = 0) -> dict[str, Example]:
    """What has to be solved to show the part, by the names that its placeholders use."""
    found = [each for text in part.texts for each in markup.tokens(text, "figure", lesson.format)]
    names = [name for placeholder in found for name, _ in references(placeholder)]
    shown = {THIS: lesson.example_for(part, selected)} if part.example else {}
    return shown | {name: lesson.examples[name] for name in names if name != THIS}
