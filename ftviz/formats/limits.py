"""How much a file may hold. Each check runs before the memory it guards is taken."""

from ftviz.formats.model import FormatError

MOST_BYTES = 100 * 2**20
MOST_VERTICES = 500_000
MOST_EDGES = 5_000_000
MOST_LEVELS = 100
# In characters: a line of a line-based format, or one XML tag.
LONGEST_LINE = 16 * 2**20
MOST_ATTRIBUTES = 1_000
MOST_GRAPHS = 1_000_000
MOST_ARCHIVE_FILES = 10_000


def check_bytes(size: int) -> None:
    if size > MOST_BYTES:
        raise FormatError(f"The file is over the limit of {MOST_BYTES // 2**20} MB, unpacked.")


def check_vertices(amount: int, line: int | None = None) -> None:
    if amount > MOST_VERTICES:
        raise FormatError(f"The graph is over the limit of {MOST_VERTICES:,} vertices.", line)


def check_edges(amount: int, line: int | None = None) -> None:
    if amount > MOST_EDGES:
        raise FormatError(f"The graph is over the limit of {MOST_EDGES:,} edges.", line)


def check_depth(depth: int, line: int | None = None) -> None:
    if depth > MOST_LEVELS:
        raise FormatError(f"The nesting is over the limit of {MOST_LEVELS} levels.", line)


def check_graphs(amount: int, line: int | None = None) -> None:
    if amount > MOST_GRAPHS:
        raise FormatError(f"The file is over the limit of {MOST_GRAPHS:,} graphs.", line)


def check_line(length: int, line: int) -> None:
    if length > LONGEST_LINE:
        raise FormatError(f"The line is over the limit of {LONGEST_LINE:,} characters.", line)
