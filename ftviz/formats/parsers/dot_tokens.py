"""A tokenizer for Graphviz's DOT language."""

import re

from ftviz.formats.model import FormatError, quoted

_TOKEN = re.compile(
    r"""(?:\s++|//.*+|\#.*+|/\*(?s:.*?)\*/)*+(?:
        (?P<sign>--|->|[{}\[\];,=:+])
      | "(?P<text>(?:[^"\\]|\\(?s:.))*+)"
      | (?P<word>-?[\d.]++[eE][-+]\d++|-?(?:[\w.]|[^\x00-\x7f\s])++)
      | (?P<html><)
      | (?P<end>\Z)
      | (?P<stray>/\*|\S))""",
    re.VERBOSE,
)
_ANGLE = re.compile("[<>]")
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
NAMES = ("name", "html")


class Tokens:
    """`kind` is "name", "html", "end", a keyword or the sign itself."""

    def __init__(self, text: str) -> None:
        self._text, self._start, self._end = text, 0, 0
        self.kind, self.value, self.line = "", "", 1
        self.advance()

    def advance(self) -> None:
        found = _TOKEN.match(self._text, self._end)
        assert found and found.lastgroup
        kind = found.lastgroup
        value, start = found[kind], found.start(kind)
        if kind != "end":
            self.line += self._text.count("\n", self._start, start)
        self._start, self._end = start, found.end()
        if kind == "word":
            kind = value.lower() if value.lower() in _KEYWORDS else "name"
        elif kind == "sign":
            kind = value
        elif kind == "text":
            kind, value = "name", value.replace("\\\n", "").replace('\\"', '"')
        elif kind == "html":
            value = self._html()
        elif kind == "stray":
            reason = "is never closed" if value in ('"', "/*") else "is not allowed outside quotes"
            raise FormatError(f"{quoted(value)} {reason}.", self.line)
        self.kind, self.value = kind, value

    def accept(self, *kinds: str) -> bool:
        if self.kind not in kinds:
            return False
        self.advance()
        return True

    def expect(self, kind: str) -> None:
        if not self.accept(kind):
            raise self.unexpected(quoted(kind))

    def name(self) -> str:
        if self.kind not in NAMES:
            raise self.unexpected("a name")
        parts = [self.value]
        self.advance()
        while self.accept("+"):
            parts.append(self.value)
            self.expect("name")
        return "".join(parts)

    def unexpected(self, wanted: str) -> FormatError:
        found = "the file ends. It seems to be cut short"
        if self.kind != "end":
            found = f"found {quoted(self.value)}"
        return FormatError(f"Expected {wanted}, but {found}.", self.line)

    def _html(self) -> str:
        depth = 1
        for angle in _ANGLE.finditer(self._text, self._end):
            depth += 1 if angle[0] == "<" else -1
            if not depth:
                value, self._end = self._text[self._end : angle.start()], angle.end()
                return value
        raise FormatError("“<” is never closed.", self.line)
