"""The terms of the subject, each with a definition in plain text."""

import tomllib
from dataclasses import dataclass
from importlib.resources import files


@dataclass(frozen=True)
class Term:
    name: str
    means: str
    also: tuple[str, ...] = ()


_ENTRIES = tomllib.loads(files("ftviz").joinpath("glossary.toml").read_text(encoding="utf-8"))
TERMS = tuple(
    Term(name, entry["means"], tuple(entry.get("also", ()))) for name, entry in _ENTRIES.items()
)
_BY_SPELLING = {word.casefold(): term for term in TERMS for word in (term.name, *term.also)}


def find_term(spelling: str) -> Term | None:
    """
    >>> find_term("Stable").name
    'stable cut'
    """
    return _BY_SPELLING.get(" ".join(spelling.split()).casefold())
