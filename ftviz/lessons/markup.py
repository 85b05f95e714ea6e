"""A lesson's text: paragraphs, lists, **bold**, *italics*, [[terms]] and {placeholders}.

Format 2 adds $formulas$ and numbered lists. Everything else, and whatever a placeholder yields,
is shown as typed.
"""

import html
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ftviz.glossary import find_term
from ftviz.lessons.figures import fill_placeholder
from solvers import InputError, Result

_FORMAT_1 = (
    r"(?P<brace>\{\{|\}\})"
    r"|\{(?P<figure>[^{}]*)\}"
    r"|\[\[(?P<term>[^][]+)\]\]"
    r"|\*\*(?P<strong>\S.*?)\*\*"
    r"|(?<![\w*])\*(?P<em>\w[^*]*)\*"
)
# As in Pandoc, a formula has no space just inside its dollar signs, so "$5 or $6" is text.
_FORMULAS = (
    r"\\(?P<dollar>\$)|\$\$(?P<display>[^$]+)\$\$|\$(?P<formula>(?!\s)[^$]+(?<!\s))\$(?!\d)|"
)
_TOKENS = {1: re.compile(_FORMAT_1, re.DOTALL), 2: re.compile(_FORMULAS + _FORMAT_1, re.DOTALL)}
_ITEMS = {1: re.compile(r"^\s*(-) ", re.MULTILINE), 2: re.compile(r"^\s*(-|\d\.) ", re.MULTILINE)}


def tokens(text: str, kind: str, version: int) -> list[str]:
    """The contents of every "figure", "term", "formula" or "display" in the text."""
    found = []
    for match in _TOKENS[version].finditer(text):
        if match.lastgroup == kind:
            found.append(match[kind])
        elif match.lastgroup in ("strong", "em"):
            found += tokens(match[match.lastgroup], kind, version)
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
    """Fills in a lesson's texts from the results of its examples.

    `escape` is applied to all but the formulas, which stay between dollar signs for KaTeX.
    """

    results: Mapping[str, Result]
    own_terms: Mapping[str, str]
    version: int = 1

    def has_formula(self, text: str) -> bool:
        return any(tokens(text, kind, self.version) for kind in ("formula", "display"))

    def text(self, text: str, escape: Callable[[str], str] = str) -> str:
        return self._inline(" ".join(text.split()), escape, as_html=False)

    def html(self, text: str, escape: Callable[[str], str] = html.escape) -> str:
        blocks = []
        for block in re.split(r"\n\s*\n", text.strip()):
            first, *rest = _ITEMS[self.version].split(block)
            if first.strip():
                blocks.append(f"<p>{self._inline(first.strip(), escape)}</p>")
            if rest:
                tag = "ul" if rest[0] == "-" else "ol"
                items = (f"<li>{self._inline(item.strip(), escape)}</li>" for item in rest[1::2])
                blocks.append(f"<{tag}>{''.join(items)}</{tag}>")
        return "".join(blocks)

    def _inline(self, text: str, escape: Callable[[str], str], as_html: bool = True) -> str:
        pieces, done = [], 0
        for match in _TOKENS[self.version].finditer(text):
            pieces.append(escape(text[done : match.start()]))
            kind, done = str(match.lastgroup), match.end()
            if kind in ("brace", "dollar"):
                pieces.append(escape(match[kind][0]))
            elif kind in ("formula", "display"):
                style = r"\displaystyle " * (kind == "display")
                formula = f"${style}{' '.join(match[kind].split())}$"
                pieces.append(f'<span class="{kind}">{formula}</span>' if as_html else formula)
            elif kind == "figure":
                pieces.append(escape(fill_placeholder(match[kind], self.results)))
            elif kind == "term":
                shown, means = map(escape, definition(match[kind], self.own_terms))
                tip = f'<dfn tabindex="0">{shown}<span role="tooltip">{means}</span></dfn>'
                pieces.append(tip if as_html else shown)
            else:
                inner = self._inline(match[kind], escape, as_html)
                pieces.append(f"<{kind}>{inner}</{kind}>" if as_html else inner)
        return "".join(pieces) + escape(text[done:])
