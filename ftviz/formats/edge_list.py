"""The strict edge list of the editor and of our exports, which is read without detection."""

from ftviz.formats import limits
from ftviz.formats.decoding import normalise
from ftviz.formats.lines import lines
from ftviz.formats.model import Context, Detected, FormatError, Reading
from ftviz.formats.raw_graph import Column, RawGraph
from ftviz.formats.simplify import simplify
from ftviz.formats.tokens import quote_token, tokenize
from ftviz.graphs.document import Document
from solvers.internal import ArrayGraph

# The first line of an exported edge list, so that its first edge is never read as a header.
MARKER = "# ftviz edge list 1"


def parse_edge_text(text: str, title: str = "Edge list") -> Reading:
    """Read the strict edge list, with no guessing.

    Parameters
    ----------
    text : str
        A line is `name name`, `name name weight` or a lone `name`. Empty text is the empty graph.
    title : str, optional
        The title of the document.

    Returns
    -------
    Reading
        The graph, and any notices.

    Examples
    --------
    >>> parse_edge_text('a b 2\\n"New York"').document.names
    ['a', 'b', 'New York']
    """
    limits.check_bytes(len(text))
    context = Context(detected=Detected(format="edge-list"))
    document = simplify(read_edge_lines(normalise(text)), title, context)
    return Reading(document, "edge-list", context.detected.weight, (*context.notices,), Detected())


def read_edge_lines(text: str) -> RawGraph:
    raw = RawGraph()
    raw.separator = " "
    weights: list[object] = []
    for number, line in enumerate(lines(text), 1):
        tokens = tokenize(line, number, escapes=True)
        if len(tokens) > 3:
            raise FormatError(
                f"Expected two names and perhaps a weight, but found {len(tokens)} words. "
                'Put a name with spaces in quotes, like "New York".',
                number,
            )
        if any(token.endswith(",") and f'{token}"' not in line for token in tokens):
            raise FormatError("Separate the names with spaces, not commas.", number)
        ends = [raw.vertex(token, number) for token in tokens[:2]]
        if len(ends) == 2:
            raw.add_edge(ends[0], ends[1], number)
            weights.append(tokens[2] if len(tokens) == 3 else None)
    if any(weight is not None for weight in weights):
        raw.columns["weight"] = Column(weights, default=1)
    return raw


def edge_text(graph: ArrayGraph | Document) -> str:
    """Write a graph as text that `parse_edge_text` reads back.

    Parameters
    ----------
    graph : ArrayGraph or Document
        The graph to write.

    Returns
    -------
    str
        The edges in order, then the isolated vertices, one a line.

    Examples
    --------
    >>> edge_text(parse_edge_text("c\\na b 2.50").document).splitlines()
    ['a b 2.5', 'c']
    """
    arrays = graph.graph if isinstance(graph, Document) else graph
    tokens = [quote_token(str(label)) for label in arrays.labels]
    weighted = not arrays.unweighted
    edges = [
        f"{tokens[u]} {tokens[v]}" + (f" {format_float(w)}\n" if weighted else "\n")
        for u, v, w in arrays.edge_list()
    ]
    return "".join([*edges, *(f"{tokens[vertex]}\n" for vertex in isolated(arrays))])


def isolated(graph: ArrayGraph) -> list[int]:
    return sorted(set(range(graph.n)).difference(graph.tails.tolist(), graph.heads.tolist()))


def format_float(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value)).removesuffix(".0")
