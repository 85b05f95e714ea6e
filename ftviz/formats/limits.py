"""Size limits for graph files. Each is checked before the memory is allocated."""

from ftviz.formats.model import FormatError

MAX_BYTES = 100 * 2**20
MAX_VERTICES = 500_000
MAX_EDGES = 5_000_000
MAX_DEPTH = 100
# In characters: a line of a line-based format, or one XML tag.
MAX_LINE_LENGTH = 16 * 2**20
MAX_ATTRIBUTES = 1_000
MAX_GRAPHS = 1_000_000
MAX_ARCHIVE_FILES = 10_000


def check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise FormatError(f"The file is over the limit of {MAX_BYTES // 2**20} MB, unpacked.")


def check_vertices(amount: int, line: int | None = None) -> None:
    if amount > MAX_VERTICES:
        raise FormatError(f"The graph is over the limit of {MAX_VERTICES:,} vertices.", line)


def check_edges(amount: int, line: int | None = None) -> None:
    if amount > MAX_EDGES:
        raise FormatError(f"The graph is over the limit of {MAX_EDGES:,} edges.", line)


def check_depth(depth: int, line: int | None = None) -> None:
    if depth > MAX_DEPTH:
        raise FormatError(f"The nesting is over the limit of {MAX_DEPTH} levels.", line)


def check_graphs(amount: int, line: int | None = None) -> None:
    if amount > MAX_GRAPHS:
        raise FormatError(f"The file is over the limit of {MAX_GRAPHS:,} graphs.", line)


def check_line(length: int, line: int) -> None:
    if length > MAX_LINE_LENGTH:
        raise FormatError(f"The line is over the limit of {MAX_LINE_LENGTH:,} characters.", line)
