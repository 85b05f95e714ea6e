"""The edge list that people edit beside a drawing. Nothing in it is ever guessed."""

from ftviz.formats import limits
from ftviz.formats.decoding import tidy
from ftviz.formats.lines import lines
from ftviz.formats.listing import Column, Listing
from ftviz.formats.model import Context, Findings, FormatError, Reading
from ftviz.formats.policy import apply_policy
from ftviz.formats.words import as_word, split_words
from ftviz.graphs.document import Document
from solvers.internal import ArrayGraph

# Opens an edge list that we save, so that no reader takes its first edge for a header.
MARKER = "# ftviz edge list 1"


def parse_edge_text(text: str, title: str = "Edge list") -> Reading:
    """A line is `name name`, `name name weight` or a lone `name`. Empty text is the empty graph.

    >>> parse_edge_text('a b 2\\n"New York"').document.names
    ['a', 'b', 'New York']
    """
    limits.check_bytes(len(text))
    context = Context(findings=Findings(format="edge-list"))
    document = apply_policy(plain_listing(tidy(text)), title, context)
    return Reading(document, "edge-list", context.findings.weight, (*context.notices,), Findings())


def plain_listing(text: str) -> Listing:
    listing = Listing()
    listing.separator = " "
    weights: list[object] = []
    for number, line in enumerate(lines(text), 1):
        words = split_words(line, number, escapes=True)
        if len(words) > 3:
            raise FormatError(
                f"Expected two names and perhaps a weight, but found {len(words)} words. "
                'Put a name with spaces in quotes, like "New York".',
                number,
            )
        if any(word.endswith(",") and f'{word}"' not in line for word in words):
            raise FormatError("Separate the names with spaces, not commas.", number)
        ends = [listing.vertex(word, number) for word in words[:2]]
        if len(ends) == 2:
            listing.add_edge(ends[0], ends[1], number)
            weights.append(words[2] if len(words) == 3 else None)
    if any(weight is not None for weight in weights):
        listing.columns["weight"] = Column(weights, default=1)
    return listing


def edge_text(graph: ArrayGraph | Document) -> str:
    """The edges in order, then the isolated vertices, as `parse_edge_text` reads them back."""
    arrays = graph.graph if isinstance(graph, Document) else graph
    words = [as_word(str(label)) for label in arrays.labels]
    edges = [
        f"{words[u]} {words[v]}\n" if arrays.unweighted else f"{words[u]} {words[v]} {exact(w)}\n"
        for u, v, w in arrays.edge_list()
    ]
    return "".join([*edges, *(f"{words[vertex]}\n" for vertex in isolated(arrays))])


def isolated(graph: ArrayGraph) -> list[int]:
    return sorted(set(range(graph.n)).difference(graph.tails.tolist(), graph.heads.tolist()))


def exact(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value)).removesuffix(".0")
