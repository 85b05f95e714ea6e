"""What a lab is made of."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Lab:
    # As in the address, /lessons?lab=NAME.
    name: str
    title: str
    # One sentence.
    idea: str
    # The title of each part, in the order of the entry module's list.
    parts: tuple[str, ...]
    # Paths from ftviz/canvas. The frame's sheet is added before these.
    entry: str
    sheets: tuple[str, ...]
    # JSON for the parts. It is called once in a process.
    data: Callable[[], dict[str, Any]]
