"""From the text of a lesson file to a `Lesson`, or to an error that says where it is wrong."""

import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from ftviz import fields
from ftviz.lessons import markup
from ftviz.lessons.examples import checked, read_example
from ftviz.lessons.figures import FIGURES, references
from ftviz.lessons.model import (
    GAMES,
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

FORMAT = 1
_SELECTABLE = ("k", "epsilon", "seed", "adversary", "algorithm")
_MAX_ENTRIES = 12


def read_lesson(key: str, source: str) -> Lesson:
    try:
        stored = tomllib.loads(source)
    except (ValueError, RecursionError) as error:
        raise InputError(f"It is not valid TOML: {error}.") from None
    if type(version := stored.get("format")) is not int or version != FORMAT:
        raise InputError(f"A lesson starts with format = {FORMAT}, the only one this ftviz reads.")
    fields.record("The lesson", stored, ("format", "title", "examples", "parts"), ("terms",))
    title = fields.text("'title'", stored["title"])
    terms = {
        name.casefold(): fields.text(f"The term {name!r}", means)
        for name, means in fields.mapping("'terms'", stored.get("terms", {})).items()
    }
    examples: dict[str, Example] = {}
    for name, entry in fields.mapping("'examples'", stored["examples"]).items():
        with _error_context(f"Example {name!r}"):
            if name == THIS:
                raise InputError("That name stands for the example on show. Choose another.")
            examples[name] = read_example(entry, examples)
    lesson = Lesson(key, title, examples, (), terms, source)
    parts = []
    for number, entry in enumerate(fields.items("'parts'", stored["parts"], _MAX_ENTRIES, 1), 1):
        with _error_context(f"Part {number}"):
            parts.append(_part(entry, lesson))
    return replace(lesson, parts=tuple(parts))


@contextmanager
def _error_context(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _part(value: object, lesson: Lesson) -> Part:
    required, optional = ("heading", "text", "example", "show"), ("task", "won")
    entry = fields.record("It", value, required, (*optional, "dial", "question"))
    strings = {name: fields.text(f"'{name}'", entry.get(name, "")) for name in required + optional}
    example = _example(lesson, strings["example"])
    fields.choice("'show'", strings["show"], SHOWS)
    part = Part(
        **strings,
        selector=_selector(entry["dial"], example) if "dial" in entry else None,
        question=_question(entry["question"]) if "question" in entry else None,
    )
    if part.won and part.show not in GAMES:
        raise InputError(f"'won' goes with a game: {', '.join(GAMES)}.")
    for selected in range(len(part.selector.values) if part.selector else 1):
        shown = checked(lesson.example_for(part, selected))
        if part.show in GAMES:
            _check_game(part.show, shown)
        for text in part.texts:
            _check_text(text, lesson, shown)
    return part


def _example(lesson: Lesson, name: str) -> Example:
    if name not in lesson.examples:
        raise InputError(f"There is no example {name!r}. There are: {', '.join(lesson.examples)}.")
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


def _check_text(text: str, lesson: Lesson, shown: Example) -> None:
    for term in markup.tokens(text, "term"):
        markup.definition(term, lesson.terms)
    for placeholder in markup.tokens(text, "figure"):
        for name, figure in references(placeholder):
            example = shown if name == THIS else _example(lesson, name)
            if (needed := FIGURES[figure].algorithm) not in (None, example.settings.algorithm):
                raise InputError(f"{{{name}.{figure}}} needs an example that runs {needed}.")


def examples_needed(lesson: Lesson, part: Part, selected: int = 0) -> dict[str, Example]:
    """What has to be solved to show the part, by the names that its placeholders use."""
    placeholders = [each for text in part.texts for each in markup.tokens(text, "figure")]
    names = [name for placeholder in placeholders for name, _ in references(placeholder)]
    shown = {THIS: lesson.example_for(part, selected)}
    return shown | {name: lesson.examples[name] for name in names if name != THIS}
