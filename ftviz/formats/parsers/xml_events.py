"""XML as a stream of elements, with line numbers, bounded depth and no entities."""

from xml.parsers import expat

from ftviz.formats import limits
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.property_graph import GraphSelector, PropertyGraph

_BLOCK = 2**20


class XmlReader:
    """Subclasses override `start` and `end`. Tags come without their namespace prefix."""

    root = ""

    def __init__(self, context: Context) -> None:
        self.context = context
        self.graphs, self.raw = GraphSelector(context), PropertyGraph()
        self.path: list[str] = []
        self._text: list[str] = []
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text.append
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity
        # Defaults from a document type would be copied into every element.
        parser.AttlistDeclHandler = self._refuse_entity

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """Handle an opening tag. `path` holds the enclosing tags."""

    def end(self, tag: str, text: str) -> None:
        """Handle a closing tag. `text` is the character data since the last tag."""

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber - 1 + self._first_line

    @property
    def text(self) -> str:
        """The character data since the last tag."""
        return "".join(self._text).strip()

    def declare_node(self, attributes: dict[str, str]) -> int:
        if "id" not in attributes:
            raise FormatError("A node has no id.", self.line)
        return self.raw.declare(attributes["id"], self.line)

    def read(self, text: str) -> None:
        data = text.lstrip().encode("utf-8", "replace")
        self._first_line = text.count("\n", 0, max(text.find("<"), 0)) + 1
        finished = False
        try:
            for start in range(0, len(data), _BLOCK):
                self._parser.Parse(data[start : start + _BLOCK], False)
                limits.check_line(start - self._parser.CurrentByteIndex, self.line)
            finished = True
            self._parser.Parse(b"", True)
        except expat.ExpatError as error:
            reason = f"The XML is not well formed: {expat.ErrorString(error.code)}."
            if finished and self.path:
                reason = f"The file ends inside {quoted(self.path[-1])}. It seems to be cut short."
            self._fail(FormatError(reason, error.lineno - 1 + self._first_line))
        except FormatError as error:
            self._fail(error)

    def _fail(self, error: FormatError) -> None:
        if "graph" not in self.path:
            raise error from None
        self.graphs.stop_at(error)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if not self.path and tag.lower() != self.root:
            raise FormatError(f"Expected <{self.root}>, but found {quoted(tag)}.", self.line)
        if len(self.path) >= limits.MAX_DEPTH:
            limits.check_depth(len(self.path) + 1, self.line)
        self.start(tag, attributes)
        self._text.clear()
        self.path.append(tag)

    def _end(self, _: str) -> None:
        self.end(self.path.pop(), self.text)
        self._text.clear()

    def _refuse_entity(self, *_: object) -> None:
        raise FormatError(
            "The XML declares entities or defaults of its own, which are never expanded.", self.line
        )
