"""Measuring text, and coping with characters that no font at hand has."""

from __future__ import annotations

import threading
import unicodedata
from functools import cache, lru_cache

from matplotlib import font_manager
from matplotlib.font_manager import FontProperties
from matplotlib.ft2font import FT2Font

# Matplotlib is not thread-safe, and the app exports for several people at once.
MATPLOTLIB_LOCK = threading.RLock()

# The first two come with matplotlib. The others add scripts where the system has them.
_FAMILIES = (
    "DejaVu Sans",
    "STIXGeneral",
    "Noto Sans CJK JP",
    "Microsoft YaHei",
    "Malgun Gothic",
    "Nirmala UI",
    "Leelawadee UI",
    "Arial Unicode MS",
    "Hiragino Sans",
    "WenQuanYi Zen Hei",
    "Droid Sans Fallback",
)
_MEASURING_SIZE = 100


def font(size: float, bold: bool) -> FontProperties:
    weight = "bold" if bold else "normal"
    return FontProperties(family=list(_families()), style="normal", weight=weight, size=size)


def one_line(text: str) -> str:
    r"""Line breaks become spaces, and control characters are spelled out.

    >>> one_line("a\nb\x00")
    'a b[U+0000]'
    """
    return "".join(map(_visible, text))


def drawable(text: str, bold: bool) -> str:
    """Characters without a glyph are spelled out, so that different names stay different."""
    composed = unicodedata.normalize("NFC", one_line(text))
    return "".join(c if _advance(c, bold) is not None else _spelled(c) for c in composed)


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * sum(_advance(character, bold) or 0 for character in drawable(text, bold))


def clipped(text: str, size: float, width: float, bold: bool = False) -> str:
    """As much as fits in `width`, with an ellipsis if that is not all."""
    if text_width(text, size, bold) <= width:
        return text
    return text[: _fitting(text, size, width - size, bold)] + "…"


def wrapped(text: str, size: float, width: float, bold: bool = False) -> list[str]:
    """Lines no wider than `width`, broken at spaces where there are any."""
    lines = []
    while (end := _fitting(text, size, width, bold)) < len(text):
        space = text.rfind(" ", 1, end + 1)
        lines.append(text[: space if space > 0 else end])
        text = text[space + 1 if space > 0 else end :]
    return [*lines, text]


def _fitting(text: str, size: float, width: float, bold: bool) -> int:
    """How many characters fit; at least one."""
    for position, character in enumerate(text):
        width -= text_width(character, size, bold)
        if width < 0:
            return max(1, position)
    return len(text)


def _visible(character: str) -> str:
    if character in "\t\n\r\u2028\u2029":
        return " "
    illegal = unicodedata.category(character) in ("Cc", "Cs") or character in "\ufffe\uffff"
    return _spelled(character) if illegal else character


def _spelled(character: str) -> str:
    return f"[U+{ord(character):04X}]"


@cache
def _families() -> tuple[str, ...]:
    installed = {entry.name for entry in font_manager.fontManager.ttflist}
    return tuple(family for family in _FAMILIES if family in installed)


@cache
def _faces(bold: bool) -> list[FT2Font]:
    faces = []
    for family in _families():
        wanted = font(_MEASURING_SIZE, bold)
        wanted.set_family([family])
        faces.append(FT2Font(font_manager.findfont(wanted)))
        faces[-1].set_size(_MEASURING_SIZE, 72)
    return faces


@lru_cache(maxsize=8192)
def _advance(character: str, bold: bool) -> float | None:
    """The width of a character at size 1, or None if no font has it."""
    with MATPLOTLIB_LOCK:
        for face in _faces(bold):
            if face.get_char_index(ord(character)):
                return face.load_char(ord(character)).linearHoriAdvance / 65536 / _MEASURING_SIZE
    return None
