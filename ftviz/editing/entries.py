"""Graphs as entries of the browser's undo history. sync/history.js lists the three kinds."""

from __future__ import annotations

import secrets
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ftviz import fields
from ftviz.graphs.document import Document
from ftviz.walkthrough.drawing import draw
from ftviz.workspace import LinkTooLongError, Workspace, from_token, to_token
from ftviz.workspace.graph_json import document_from_json, document_to_json
from solvers import InputError

MAX_VERTICES_EDITED = 200
MAX_EDGES_EDITED = 2_000
# Vertices and edges together, and their packed length. Browsers store about 5 million characters.
MAX_ITEMS_STORED = 100_000
MAX_TOKEN_LENGTH = 1_500_000
# Graphs too large for the browser stay on the server for undo, but only the latest.
MAX_HELD = 2

Entry = dict[str, Any]


def editable(document: Document) -> bool:
    return document.graph.n <= MAX_VERTICES_EDITED and document.graph.m <= MAX_EDGES_EDITED


class EntryCodec:
    """Turns documents into entries and back, for one session."""

    def __init__(self) -> None:
        self.held: dict[str, Document] = {}

    def entry_for(self, document: Document) -> Entry:
        if editable(document):
            drawing = draw(document)
            placed = replace(document, positions=np.column_stack([drawing.x, drawing.y]))
            return {"sketch": document_to_json(placed)}
        if document.graph.n + document.graph.m <= MAX_ITEMS_STORED:
            with suppress(LinkTooLongError):
                return {"token": to_token(Workspace(document), MAX_TOKEN_LENGTH)}
        key = secrets.token_hex(8)
        self.held = dict([*self.held.items(), (key, document)][-MAX_HELD:])
        return {"held": key}

    def document_for(self, value: object) -> Document:
        entry = fields.record("The saved graph", value, (), ("sketch", "token", "held"))
        if "sketch" in entry:
            return document_from_json(entry["sketch"])
        if "token" in entry:
            return from_token(
                fields.text("The saved graph", entry["token"]), MAX_TOKEN_LENGTH
            ).document
        if (key := fields.text("The saved graph", entry.get("held"))) not in self.held:
            raise InputError("It was too large to keep in the browser. Open its file again.")
        return self.held[key]
