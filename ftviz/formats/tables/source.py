"""What is known of a table besides its cells."""

from collections.abc import Sequence
from dataclasses import dataclass

SPACE = " "


@dataclass(frozen=True)
class Source:
    # None if the cells do not come from text, as in a workbook.
    separator: str | None = None
    # Names for the columns from outside the rows, such as a comment.
    headings: Sequence[str] = ()
    # The one of those names that is the weight by its place.
    weight: str | None = None
    # What the syntax says: a header is underlined, row names are quoted, or it is a matrix.
    has_header: bool = False
    has_row_names: bool = False
    is_matrix: bool = False
    # Each end of an edge has ids of its own, as in KONECT's bipartite networks.
    two_mode: bool = False
    # The last line, if it has no line end.
    unfinished_line: int | None = None
    # The whole text, if any of its lines can be split without knowing the others.
    text: str | None = None

    @property
    def spaced(self) -> bool:
        return self.separator == SPACE
