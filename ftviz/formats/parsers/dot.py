"""Graphviz's DOT language, with chains, subgraphs as ends of edges, and scoped defaults."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise, product

from ftviz.formats import limits
from ftviz.formats.model import Context, FormatError
from ftviz.formats.parsers.dot_tokens import NAMES, Tokens
from ftviz.formats.property_graph import GraphSelector, PropertyGraph, unescape_entities
from ftviz.formats.raw_graph import WEIGHT_NAMES, RawGraph

_Members = dict[int, None]
_Attributes = dict[str, str]


@dataclass
class _Subgraph:
    """What a subgraph keeps when reopened. As in Graphviz, its name is local to its parent."""

    members: _Members = field(default_factory=dict)
    defaults: _Attributes = field(default_factory=dict)
    named: dict[str, _Subgraph] = field(default_factory=dict)


def parse(text: str, context: Context) -> RawGraph:
    tokens, graphs = Tokens(text), GraphSelector(context)
    while tokens.kind != "end":
        if tokens.kind not in ("strict", "graph", "digraph"):
            raise tokens.unexpected("“graph” or “digraph”")
        try:
            graphs.add(_Graph(tokens, context).read())
        except FormatError as error:
            graphs.stop_at(error)
            break
        tokens.accept(";")
    return graphs.chosen()


class _Graph:
    def __init__(self, tokens: Tokens, context: Context) -> None:
        self.tokens, self.context = tokens, context
        self.raw = PropertyGraph()
        self.scope = _Subgraph()
        self.strict = tokens.accept("strict")
        self.strict_edges: dict[tuple[int, int], int] = {}
        self.weight_names = {*WEIGHT_NAMES, str(context.options.weight).casefold()}
        self.edge_count = 0

    def read(self) -> PropertyGraph:
        self.raw.directed = self.tokens.kind == "digraph"
        if not self.tokens.accept("graph", "digraph"):
            raise self.tokens.unexpected("“graph” or “digraph”")
        if self.tokens.kind in NAMES:
            self.raw.name = self.tokens.name()
        self._block({}, 1)
        if "weight" in self.raw.columns:
            self.raw.columns["weight"].default = 1
        return self.raw

    def _block(self, inherited: _Attributes, depth: int) -> _Members:
        tokens, defaults = self.tokens, inherited | self.scope.defaults
        limits.check_depth(depth, tokens.line)
        tokens.expect("{")
        members: _Members = {}
        while not tokens.accept("}"):
            if tokens.accept("edge"):
                self.scope.defaults |= self._weights(self._attributes())
                defaults |= self.scope.defaults
            elif tokens.accept("node", "graph"):
                self._attributes()
            elif not tokens.accept(";", ","):
                self._statement(defaults, depth, members)
        return members

    def _statement(self, defaults: _Attributes, depth: int, members: _Members) -> None:
        tokens, line = self.tokens, self.tokens.line
        starts_with_name = tokens.kind in NAMES
        chain = [self._end(defaults, depth)]
        while tokens.accept("--", "->"):
            chain.append(self._end(defaults, depth))
        attributes = self._attributes()
        for end in chain:
            members |= end
        if len(chain) == 1 and starts_with_name:
            for vertex in chain[0]:
                self._describe(vertex, attributes)
        for tails, heads in pairwise(chain):
            self._count_edges(len(tails) * len(heads), line)
            for tail, head in product(tails, heads):
                self._join(tail, head, line, defaults, attributes)
                # Other attributes are kept on one edge only, enough to offer them as weights.
                attributes = self._weights(attributes)

    def _end(self, defaults: _Attributes, depth: int) -> _Members:
        tokens = self.tokens
        if tokens.kind in ("subgraph", "{"):
            name = tokens.name() if tokens.accept("subgraph") and tokens.kind in NAMES else None
            outer = self.scope
            inner = _Subgraph() if name is None else outer.named.setdefault(name, _Subgraph())
            self._count_edges(len(inner.members), tokens.line)
            if tokens.kind == "{" or name is None:
                self.scope = inner
                inner.members |= self._block(defaults, depth + 1)
                self.scope = outer
            return inner.members
        members: _Members = {}
        while True:
            name = tokens.name()
            if tokens.accept("="):
                tokens.name()
                return members
            members[self.raw.vertex(name, tokens.line)] = None
            while tokens.accept(":"):
                tokens.name()
            if not tokens.accept(",") or tokens.kind not in NAMES:
                return members

    def _attributes(self) -> _Attributes:
        tokens, attributes = self.tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                key = tokens.name()
                if tokens.accept("="):
                    markup = tokens.kind == "html"
                    value = tokens.name()
                    attributes[key] = "" if markup and "<" in value else value
                tokens.accept(",", ";")
        return attributes

    def _weights(self, attributes: _Attributes) -> _Attributes:
        return {k: value for k, value in attributes.items() if k.casefold() in self.weight_names}

    def _count_edges(self, edges: int, line: int) -> None:
        """Count edges before creating them: one statement can join two large subgraphs."""
        self.edge_count += edges
        limits.check_edges(self.edge_count, line)

    def _join(
        self, tail: int, head: int, line: int, defaults: _Attributes, own: _Attributes
    ) -> None:
        raw = self.raw
        if self.strict:
            pair = (tail, head) if raw.directed or tail < head else (head, tail)
            edge = self.strict_edges.setdefault(pair, len(raw.tails))
            if edge < len(raw.tails):
                self.context.notice("The graph is strict, so a repeated edge replaces the earlier.")
                raw.describe_edge(edge, own, line)
                return
        raw.add_edge(tail, head, line, defaults | own)

    def _describe(self, vertex: int, attributes: _Attributes) -> None:
        label = attributes.get("label") or attributes.get("name", "")
        # A record's fields, or a label made from the id, would make a poor name.
        if label.strip() and not re.search(r"\||\\[NG]", label):
            one_line = " ".join(re.sub(r"\\[nlr]", " ", label).split())
            self.raw.labels[vertex] = unescape_entities(one_line)
        x, _, rest = attributes.get("pos", "").rstrip("!").partition(",")
        if rest:
            self.raw.place(vertex, x, rest.partition(",")[0], y_up=True)
