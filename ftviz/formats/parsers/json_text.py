"""JSON values with line numbers, for error messages."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ftviz.formats import limits
from ftviz.formats.lines import line_at
from ftviz.formats.model import FormatError

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_COMMENT_LINE = re.compile(r"^[ \t]*+//.*", re.MULTILINE)
_GAP = re.compile(r"[\s,:]*")
_PYTHON = re.compile(rf"{_STRING}|'([^'\n]*+)'|[()]|,(?=\s*+[\])}}])")
# With NumPy's name around it, or without commas.
_PRINTED_ARRAY = re.compile(
    r"\s*+(?:\w++\(|(?![^,]*+,))(\[\[[-+.\de,\s\[\]]*\])(?:,[^()]*+)?\)?\s*+"
)
_DECODER = json.JSONDecoder(strict=False)
_BLOCK = 2**20


@dataclass(frozen=True)
class Json:
    """A value and its path from the root. Line numbers are computed on demand."""

    value: Any
    text: str
    parent: Json | None = None
    key: str | int = ""

    def __getitem__(self, key: str | int) -> Json:
        return Json(self.value[key], self.text, self, key)

    def member(self, *names: str) -> Json | None:
        """The first of these members, ignoring case, that is a list or an object."""
        if isinstance(self.value, dict):
            for name in names:
                for key, value in self.value.items():
                    if key.lower() == name and isinstance(value, list | dict):
                        return self[key]
        return None

    def line_of(self, position: int) -> int:
        """The line on which the item or member at this position starts."""
        return line_at(self.text, self._offsets[position])

    def item_lines(self) -> Iterator[int]:
        line, previous = 1, 0
        for offset in self._offsets:
            line, previous = line + self.text.count("\n", previous, offset), offset
            yield line

    @cached_property
    def _offset(self) -> int:
        if self.parent is None:
            return _skip(self.text, 0)
        above = self.parent
        return above._offsets[
            self.key if isinstance(self.key, int) else [*above.value].index(self.key)
        ]

    @cached_property
    def _offsets(self) -> list[int]:
        offsets: dict[object, int] = {}
        at = _skip(self.text, self._offset + 1)
        while self.text[at] not in "]}":
            key: object = len(offsets)
            if isinstance(self.value, dict):
                key, at = _DECODER.raw_decode(self.text, at)
                at = _skip(self.text, at)
            offsets[key] = at
            at = _skip(self.text, _DECODER.raw_decode(self.text, at)[1])
        return list(offsets.values())


def load(text: str) -> Json:
    """Also takes one object a line, and lists and arrays as Python and NumPy print them."""
    if printed := _PRINTED_ARRAY.fullmatch(text):
        text = re.sub(r"(?<=[\d.\]])(?=\s++[-\d\[])", ",", printed[1])
        text = re.sub(r"\.(?!\d)", ".0", text)
    if "//" in text:
        text = _COMMENT_LINE.sub("", text)
    if re.match(r"\s*(?:\[\s*(?:\(|\[\s*')|\{\s*')", text):
        text = _PYTHON.sub(_from_python, text)
    elif re.match(r"\s*\{.*\}[ \t]*\n\s*\{", text[:100_000]):
        text = "[" + re.sub(r"\}(?=[ \t]*+\n\s*+\{)", "},", text) + "]"
    _check_size(text)
    try:
        return Json(_DECODER.decode(text), text)
    except json.JSONDecodeError as error:
        reason = f"The JSON is not well formed at column {error.colno}: {error.msg.lower()}."
        if error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated"):
            reason = "The JSON ends before it is complete. The file seems to be cut short."
        raise FormatError(reason, line_at(text, min(error.pos, len(text.rstrip())))) from None
    except ValueError:
        raise FormatError("The JSON holds a number with thousands of digits.") from None


def _from_python(found: re.Match[str]) -> str:
    if found[1] is not None:
        return json.dumps(found[1])
    return {"(": "[", ")": "]", ",": ""}.get(found[0], found[0])


def _check_size(text: str) -> None:
    """Measure the nesting, and count lists and objects, before any of them is built."""
    depth = containers = quotes = 0
    cleaned = text.replace("\\\\", "  ").replace('\\"', "  ")
    for start in range(0, len(cleaned), _BLOCK):
        codes = np.frombuffer(cleaned[start : start + _BLOCK].encode("ascii", "replace"), np.uint8)
        is_quote = codes == ord('"')
        outside = (np.cumsum(is_quote, dtype=np.uint8) & 1) == quotes % 2
        quotes += int(is_quote.sum())
        opens = ((codes == ord("[")) | (codes == ord("{"))) & outside
        closes = ((codes == ord("]")) | (codes == ord("}"))) & outside
        depths = depth + np.cumsum(opens.astype(np.int8) - closes, dtype=np.int32)
        depth, containers = int(depths[-1]), containers + int(opens.sum())
        if depths.max() > limits.MAX_DEPTH:
            first = start + int((depths > limits.MAX_DEPTH).argmax())
            limits.check_depth(int(depths.max()), line_at(text, first))
        limits.check_edges(containers - 3 * limits.MAX_VERTICES)


def _skip(text: str, at: int) -> int:
    found = _GAP.match(text, at)
    return found.end() if found else at
