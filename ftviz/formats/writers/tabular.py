"""Edge lists and CSV. A row with one name is a vertex without edges."""

from ftviz.formats.edge_list import MARKER, edge_text, isolated
from ftviz.formats.spreadsheet import safe_csv
from ftviz.formats.writers.content import Content


def edge_list(content: Content) -> str:
    return f"{MARKER}\n{edge_text(content.document)}"


def csv(content: Content) -> str:
    """A row an edge, with the attributes of its ends as source_side, target_side, ..."""
    names, attributes = content.names, content.of_vertices
    header = ["Source", "Target", *(key.title() for key in content.of_edges)]
    header += [f"{end}_{key}" for key in attributes for end in ("source", "target")]
    rows: list[list[object]] = [
        [
            names[tail],
            names[head],
            *values.values(),
            *(int(column[end]) for column in attributes.values() for end in (tail, head)),
        ]
        for tail, head, values in content.edges()
    ]
    rows += [
        [names[vertex], None, *(None for _ in content.of_edges)]
        + [cell for column in attributes.values() for cell in (int(column[vertex]), None)]
        for vertex in isolated(content.document.graph)
    ]
    return safe_csv(header, rows).decode()
