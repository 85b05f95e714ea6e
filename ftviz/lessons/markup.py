"""A lesson's text: paragraphs, lists, **bold**, *italics*, [[terms]] and {placeholders}.

Everything else, and whatever a placeholder yields, is shown as typed.
"""

import html
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ftviz.glossary import find_term
from ftviz.lessons.figures import fill_placeholder
from solvers import InputError, Result

_TOKEN = re.compile(
    r"(?P<brace>\{\{|\}\})"
    r"|\{(?P<figure>[^{}]*)\}"
    r"|\[\[(?P<term>[^][]+)\]\]"
    r"|\*\*(?P<strong>\S.*?)\*\*"
    r"|(?<![\w*])\*(?P<em>\w[^*]*)\*",
    re.DOTALL,
)


def tokens(text: str, kind: str) -> list[str]:
    """The contents of every "figure" or "term" in the text."""
    found = []
    for match in _TOKEN.finditer(text):
        if match.lastgroup == kind:
            found.append(match[kind])
        elif match.lastgroup in ("strong", "em"):
            found += tokens(match[match.lastgroup], kind)
    return found


def definition(term: str, own_terms: Mapping[str, str]) -> tuple[str, str]:
    """The words to show and their meaning, for `term` or `term|words to show`."""
    name, _, shown = " ".join(term.split()).partition("|")
    if name.casefold() in own_terms:
        return shown or name, own_terms[name.casefold()]
    if known := find_term(name):
        return shown or name, known.means
    raise InputError(f"[[{name}]] is not in the glossary. Define it under [terms].")


@dataclass(frozen=True)
class Renderer:
    """Fills in a lesson's texts from the results of its examples."""

    results: Mapping[str, Result]
    own_terms: Mapping[str, str]

    def text(self, text: str) -> str:
        return self._inline(" ".join(text.split()), as_html=False)

    def html(self, text: str) -> str:
        blocks = []
        for block in re.split(r"\n\s*\n", text.strip()):
            first, *items = re.split(r"^\s*- ", block, flags=re.MULTILINE)
            if first.strip():
                blocks.append(f"<p>{self._inline(first.strip(), as_html=True)}</p>")
            if items:
                listed = (f"<li>{self._inline(item.strip(), as_html=True)}</li>" for item in items)
                blocks.append(f"<ul>{''.join(listed)}</ul>")
        return "".join(blocks)

    def _inline(self, text: str, as_html: bool) -> str:
        escape: Callable[[str], str] = html.escape if as_html else str
        pieces, done = [], 0
        for match in _TOKEN.finditer(text):
            pieces.append(escape(text[done : match.start()]))
            kind, done = str(match.lastgroup), match.end()
            if kind == "brace":
                pieces.append(match[kind][0])
            elif kind == "figure":
                pieces.append(escape(fill_placeholder(match[kind], self.results)))
            elif kind == "term":
                shown, means = map(escape, definition(match[kind], self.own_terms))
                tip = f'<dfn tabindex="0">{shown}<span role="tooltip">{means}</span></dfn>'
                pieces.append(tip if as_html else shown)
            else:
                inner = self._inline(match[kind], as_html)
                pieces.append(f"<{kind}>{inner}</{kind}>" if as_html else inner)
        return "".join(pieces) + escape(text[done:])
