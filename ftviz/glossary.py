"""The terms of the subject, each with a definition in plain text."""

import tomllib
from dataclasses import dataclass
from importlib.resources import files


@dataclass(frozen=True)
class Term:
    name: str
    means: str
    also: tuple[str, ...] = ()
    only_marked: tuple[str, ...] = ()

    @property
    def spellings(self) -> tuple[str, ...]:
        return self.name, *self.also, *self.only_marked


_ENTRIES = tomllib.loads(files("ftviz").joinpath("glossary.toml").read_text(encoding="utf-8"))
TERMS = tuple(
    Term(name, entry["means"], tuple(entry.get("also", ())), tuple(entry.get("only_marked", ())))
    for name, entry in _ENTRIES.items()
)
_BY_SPELLING = {word.casefold(): term for term in TERMS for word in term.spellings}


def find_term(spelling: str) -> Term | None:
    """
    >>> find_term("Stable").name
    'stable cut'
    """
    return _BY_SPELLING.get(" ".join(spelling.split()).casefold())
