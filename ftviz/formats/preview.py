"""The first edges of a file as they were understood, for the user to compare with the file."""

from ftviz.formats.model import Reading
from ftviz.phrases import plain_number


def first_edges_table(reading: Reading) -> list[list[str]]:
    """Tabulate the first edges that the file lists, before loops and repeats are dealt with.

    Parameters
    ----------
    reading : Reading
        What `read_bytes` or `read_path` returned.

    Returns
    -------
    list of list of str
        The headings, then a row for each edge. A heading names the column that it was read from.

    Examples
    --------
    >>> from ftviz.formats.reader import read_bytes
    >>> first_edges_table(read_bytes(b"from,to,value\\na,b,2.5\\n"))
    [['Line', 'One end (from)', 'Other end (to)', 'Weight (value)'], ['2', 'a', 'b', '2.5']]
    """
    edges, ends = reading.detected.first_edges, reading.detected.ends or (None, None)
    columns = {
        "Row" if reading.format == "xlsx" else "Line": [str(edge.line) for edge in edges],
        _heading("One end", ends[0]): [edge.source for edge in edges],
        _heading("Other end", ends[1]): [edge.target for edge in edges],
        _heading("Weight", reading.weight): [plain_number(edge.weight, 10) for edge in edges],
    }
    # JSON has no useful lines: it is often written as one.
    shown = slice(reading.format == "json", 3 if reading.weight is None else 4)
    return [list(row[shown]) for row in [[*columns], *zip(*columns.values(), strict=True)]]


def _heading(role: str, column: str | None) -> str:
    return role if column is None or column.casefold() == role.casefold() else f"{role} ({column})"
