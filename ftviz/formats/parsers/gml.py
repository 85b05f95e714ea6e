"""GML: keys and values, nested in square brackets."""

import re

from ftviz.formats import limits
from ftviz.formats.lines import last_line, line_at
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.property_graph import GraphSelector, PropertyGraph, unescape_entities
from ftviz.formats.raw_graph import RawGraph

_ITEM = re.compile(
    r"""(?:\s++|\#.*+)*+(?:
        (?P<close>\])
      | (?P<key>[^\s\[\]"\d+-][^\s\[\]"]*+)(?:\s++|\#.*+)*+(?:
            (?P<open>\[)
          | "(?P<text>[^"]*+)"(?![^\s\]])
          | "(?P<escaped>(?:[^"\\]|\\.)*+)"(?![^\s\]])
          | (?P<word>[^\s\[\]"]++))
      | (?P<stray>\S++)
      | \Z)""",
    re.VERBOSE,
)
_RECORDS = ("node", "edge")
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
# networkx writes NumPy 2's numbers as NP.FLOAT64(2.0).
_NUMPY_SCALAR = re.compile(r"np\.\w++\((.*)\)", re.IGNORECASE)


def parse(text: str, context: Context) -> RawGraph:
    graphs = GraphSelector(context)
    path: list[str] = []
    try:
        _read(text, graphs, path)
    except FormatError as error:
        if path[:1] != ["graph"]:
            raise
        graphs.stop_at(error)
    return graphs.chosen()


def _read(text: str, graphs: GraphSelector, path: list[str]) -> None:
    """`path` holds the keys of the open brackets."""
    raw, skipped = PropertyGraph(), graphs.skips_next
    y_up = re.match(r'\s*Creator\s+"Gephi', text) is not None
    record: dict[str, object] = {}
    line, offset = 1, 0
    for found in _ITEM.finditer(text):
        kind = found.lastgroup
        if kind == "open":
            path.append(found["key"].lower())
            if len(path) <= 2:
                line += text.count("\n", offset, found.start("key"))
                offset, record = found.start("key"), {}
            elif path[-1] in _RECORDS and path[1] in _RECORDS and len(path) == 3:
                raise FormatError(f"The bracket of this {path[1]} is not closed.", line)
            limits.check_depth(len(path), line)
        elif kind == "close":
            if not path:
                raise FormatError("A “]” closes nothing.", line_at(text, found.end()))
            if path == ["graph"]:
                graphs.add(raw)
                raw, skipped = PropertyGraph(), graphs.skips_next
            elif len(path) == 2 and path[0] == "graph" and not skipped:
                _add_record(path[1], record, raw, line, y_up)
            elif len(path) == 1 and path[0] in _RECORDS:
                raise FormatError(f"This {path[0]} is outside the graph: a “]” too many.", line)
            path.pop()
        elif kind == "stray":
            ending = "" if text[found.end() :].strip() else " The file seems to be cut short."
            raise FormatError(
                f"Expected a key and its value, but found {quoted(found[kind])}.{ending}",
                line_at(text, found.start(kind)),
            )
        elif kind is not None:
            key, value = found["key"], found[kind]
            if kind != "word":
                value = value.replace('\\"', '"') if kind == "escaped" else value
                value = unescape_entities(value.strip())
            elif value[-1] == ")" and (scalar := _NUMPY_SCALAR.fullmatch(value)):
                value = scalar[1]
            if len(path) == 2:
                lower = key.lower()
                if lower in ("id", "source", "target"):
                    # An id is an integer, so 01 and +1 are 1. In quotes it is text.
                    padded = kind == "word" and value[0] in "0+-" and _INTEGER.fullmatch(value)
                    key, value = lower, str(int(value)) if padded else value
                record.setdefault(key, value)
            elif len(path) == 1:
                raw.directed |= key == "directed" and value == "1"
                raw.name = value if key in ("name", "label") else raw.name
            elif len(path) > 2 and path[1] == "node":
                _add_graphics(path[2], key, value, record)
    if path:
        raise FormatError(
            f"The file ends inside {quoted(path[-1])}: it is cut short, or a “]” is missing.",
            last_line(text),
        )


def _add_graphics(section: str, key: str, value: str, record: dict[str, object]) -> None:
    if section == "graphics" and key in ("x", "y"):
        record.setdefault(key, value)
    elif section == "labelgraphics" and key == "text":
        record.setdefault("label", value)


def _add_record(
    kind: str, record: dict[str, object], raw: PropertyGraph, line: int, y_up: bool
) -> None:
    if kind == "node":
        key = _id(record.get("id", record.get("label")))
        if key is None:
            raise FormatError("A node has no id.", line)
        raw.describe(raw.declare(key, line), record, y_up=y_up)
    elif kind == "edge":
        raw.directed |= record.pop("directed", None) == "1"
        raw.join(_id(record.pop("source", None)), _id(record.pop("target", None)), line, record)


def _id(value: object) -> str | None:
    return None if value is None else str(value)
