"""Graphviz's DOT language, with chains, subgraphs as ends of edges, and scoped defaults."""

from __future__ import annotations

import re
from itertools import pairwise, product

from ftviz.formats import limits
from ftviz.formats.declared import DeclaredListing, GraphChoice, without_references
from ftviz.formats.listing import WEIGHT_NAMES, Listing
from ftviz.formats.model import Context
from ftviz.formats.parsers.dot_tokens import NAMES, Tokens

_Members = dict[int, None]
_Attributes = dict[str, str]


def parse(text: str, context: Context) -> Listing:
    tokens, graphs = Tokens(text), GraphChoice(context)
    while tokens.kind != "end":
        graphs.add(_Graph(tokens, context).read())
        tokens.accept(";")
    return graphs.chosen()


class _Graph:
    def __init__(self, tokens: Tokens, context: Context) -> None:
        self.tokens, self.context = tokens, context
        self.listing = DeclaredListing()
        self.subgraphs: dict[str, _Members] = {}
        self.strict = tokens.accept("strict")
        self.strict_edges: dict[tuple[int, int], int] = {}
        self.weight_names = {*WEIGHT_NAMES, str(context.options.weight).casefold()}
        self.work = 0

    def read(self) -> DeclaredListing:
        self.listing.directed = self.tokens.kind == "digraph"
        if not self.tokens.accept("graph", "digraph"):
            raise self.tokens.unexpected("“graph” or “digraph”")
        if self.tokens.kind in NAMES:
            self.listing.name = self.tokens.name()
        self._block({}, 1)
        if "weight" in self.listing.columns:
            self.listing.columns["weight"].default = 1
        return self.listing

    def _block(self, inherited: _Attributes, depth: int) -> _Members:
        tokens, defaults = self.tokens, dict(inherited)
        limits.check_depth(depth, tokens.line)
        tokens.expect("{")
        members: _Members = {}
        while not tokens.accept("}"):
            if tokens.accept("edge"):
                defaults |= self._weights(self._attributes())
            elif tokens.accept("node", "graph"):
                self._attributes()
            elif not tokens.accept(";", ","):
                self._statement(defaults, depth, members)
        return members

    def _statement(self, defaults: _Attributes, depth: int, members: _Members) -> None:
        tokens, line = self.tokens, self.tokens.line
        plain = tokens.kind in NAMES
        chain = [self._end(defaults, depth)]
        while tokens.accept("--", "->"):
            chain.append(self._end(defaults, depth))
        attributes = self._attributes()
        for end in chain:
            members |= end
        if len(chain) == 1 and plain:
            for vertex in chain[0]:
                self._describe(vertex, attributes)
        for tails, heads in pairwise(chain):
            self._spend(len(tails) * len(heads), line)
            for tail, head in product(tails, heads):
                self._join(tail, head, line, defaults, attributes)
                # Once is enough to offer the other attributes as weights.
                attributes = self._weights(attributes)

    def _end(self, defaults: _Attributes, depth: int) -> _Members:
        tokens = self.tokens
        if tokens.kind in ("subgraph", "{"):
            name = tokens.name() if tokens.accept("subgraph") and tokens.kind in NAMES else None
            members = {} if name is None else self.subgraphs.setdefault(name, {})
            self._spend(len(members), tokens.line)
            if tokens.kind == "{" or name is None:
                members |= self._block(defaults, depth + 1)
            return members
        members = {}
        while True:
            name = tokens.name()
            if tokens.accept("="):
                tokens.name()
                return members
            members[self.listing.vertex(name, tokens.line)] = None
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

    def _spend(self, edges: int, line: int) -> None:
        """A few words can join every vertex of one subgraph to every vertex of another."""
        self.work += edges
        limits.check_edges(self.work, line)

    def _join(
        self, tail: int, head: int, line: int, defaults: _Attributes, own: _Attributes
    ) -> None:
        listing = self.listing
        if self.strict:
            pair = (tail, head) if listing.directed or tail < head else (head, tail)
            edge = self.strict_edges.setdefault(pair, len(listing.tails))
            if edge < len(listing.tails):
                self.context.notice("The graph is strict, so a repeated edge replaces the earlier.")
                listing.describe_edge(edge, own, line)
                return
        listing.add_edge(tail, head, line, defaults | own)

    def _describe(self, vertex: int, attributes: _Attributes) -> None:
        label = attributes.get("label") or attributes.get("name", "")
        # A record's fields, or a label made from the id, would make a poor name.
        if label.strip() and not re.search(r"\||\\[NG]", label):
            one_line = " ".join(re.sub(r"\\[nlr]", " ", label).split())
            self.listing.labels[vertex] = without_references(one_line)
        x, _, rest = attributes.get("pos", "").rstrip("!").partition(",")
        if rest:
            self.listing.place(vertex, x, rest.partition(",")[0], y_up=True)
