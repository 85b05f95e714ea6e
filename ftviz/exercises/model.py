"""An exercise, and the checks that several of them share.

Every string is plain text, in which `_S` is a subscript.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

import numpy as np

from ftviz.graphs.document import Document
from ftviz.phrases import join_names, number
from ftviz.walkthrough.model import Marks
from solvers import InputError

Vertices = frozenset[int]
Table = Sequence[Sequence[str]]
# The results of common mistakes, each with what it is.
Mistakes = Sequence[tuple[Fraction | int, str]]
_NUMBER = re.compile(r"-?(\d{1,9}([.,]\d{0,20})?|[.,]\d{1,20}|\d{1,9}/\d{1,9})")
# A decimal may be rounded, or cut off, after two places.
_TOLERANCE = Fraction(1, 100)


@dataclass(frozen=True)
class Number:
    solution: Fraction | int
    mistakes: Mistakes = ()

    def fault(self, answer: Fraction) -> str | None:
        if abs(answer - self.solution) < _TOLERANCE:
            return None
        shown = str(answer) if answer.denominator < 20 else number(float(answer))
        for value, meaning in self.mistakes:
            if abs(answer - value) < _TOLERANCE:
                return f"{shown} is {meaning}."
        return f"{shown} is too {'high' if answer > self.solution else 'low'}."


@dataclass(frozen=True)
class Selection:
    """Vertices to pick, or the side S of a cut to build. `solution` is one right answer."""

    form: Literal["vertices", "cut"]
    solution: Vertices
    fault: Callable[[Vertices], str | None]
    # How many to pick, if the question says.
    count: int | None = None


@dataclass(frozen=True)
class Exercise:
    prompt: str
    document: Document
    answer: Number | Selection
    working: str
    marks: Marks = field(default_factory=Marks)
    # The first row is the header.
    table: Table = ()
    # False where the graph is too large to read, and the table says enough about it.
    pictured: bool = True
    # Whether each vertex is the tip of a vector from (0, 0).
    vectors: bool = False

    @property
    def origin(self) -> list[float] | None:
        """(0, 0) as a weighted mean of the vertices, which holds however the picture is scaled."""
        if not self.vectors or (positions := self.document.positions) is None:
            return None
        equations = np.vstack([positions.T, np.ones(len(positions))])
        return [float(weight) for weight in np.linalg.pinv(equations)[:, -1]]

    @property
    def solution(self) -> str:
        if isinstance(self.answer, Number):
            value = Fraction(self.answer.solution)
            decimal = number(round(float(value), 2))
            if value.denominator == 1 or value.denominator > 60:
                return decimal
            return f"{value} {'=' if 100 % value.denominator == 0 else '≈'} {decimal}"
        if self.answer.form == "cut":
            return f"S = {braces(self.document, self.answer.solution)}"
        return listed(self.document, self.answer.solution)

    def fault(self, sent: object) -> str | None:
        """Why an answer is wrong, or None if it is right. What is no answer is an `InputError`."""
        if isinstance(self.answer, Number):
            return self.answer.fault(parse_number(sent))
        vertices = range(self.document.graph.n)
        if not isinstance(sent, list) or any(type(v) is not int or v not in vertices for v in sent):
            raise InputError("Click vertices in the picture.")
        picked, count = frozenset(sent), self.answer.count
        if count is not None and len(picked) != count:
            raise InputError(f"Pick {count} {'vertex' if count == 1 else 'vertices'} first.")
        if not picked:
            raise InputError("Click at least one vertex first.")
        return self.answer.fault(picked)


def parse_number(sent: object) -> Fraction:
    """
    >>> parse_number(" 7 / 2"), parse_number("−0,5")
    (Fraction(7, 2), Fraction(-1, 2))
    """
    text = re.sub(r"\s*/\s*", "/", str(sent).strip()).replace("−", "-").removeprefix("+")
    if not _NUMBER.fullmatch(text) or re.search(r"/0+$", text):
        raise InputError("Type a number, such as 12, 0.75 or 3/4.")
    return Fraction(text.replace(",", "."))


def pick_all(wanted: Iterable[int], describe: Callable[[int], str]) -> Selection:
    """`describe` says why a vertex does or does not qualify."""
    solution = frozenset(wanted)

    def fault(picked: Vertices) -> str | None:
        extra = [f"Wrongly picked: {describe(v)}." for v in sorted(picked - solution)]
        missed = [f"Missed: {describe(v)}." for v in sorted(solution - picked)]
        return " ".join(extra[:1] + missed[:1]) or None

    return Selection("vertices", solution, fault)


def pick_one(allowed: Sequence[int], describe: Callable[[int], str]) -> Selection:
    def fault(picked: Vertices) -> str | None:
        return None if min(picked) in allowed else f"You picked {describe(min(picked))}."

    return Selection("vertices", frozenset(allowed[:1]), fault, 1)


def listed(document: Document, vertices: Iterable[int]) -> str:
    return join_names([document.names[v] for v in sorted(vertices)], limit=12)


def braces(document: Document, vertices: Iterable[int]) -> str:
    return "{" + ", ".join(document.names[v] for v in sorted(vertices)) + "}"


def added(terms: Iterable[Fraction | int]) -> str:
    """
    >>> added([1, Fraction(1, 2)]), added([2])
    ('1 + 1/2 = 3/2', '2')
    """
    values = list(terms)
    return " + ".join(map(str, values)) + f" = {sum(values)}" * (len(values) > 1) or "0"
