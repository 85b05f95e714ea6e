"""Keeps a session's graph and the browser's history in step. The other end is sync/client.js.

The browser sends its whole current entry with a rising `revision` until that is acknowledged, so
a lost or merged message loses no edit. A graph loaded on the server starts a new `generation`;
the browser adds it to the history, and messages of an earlier generation are ignored.
"""

from __future__ import annotations

import secrets
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ftviz.editing.entries import Entry, EntryCodec
from ftviz.graphs.document import Document, Settings
from ftviz.workspace.settings_json import settings_from_json, settings_to_json
from solvers import InputError

_TOO_LARGE = (
    "This graph is too large to keep in the browser, so a reload will not bring it back. "
    "Share, on Explore, saves it as a workspace file."
)


class BrowserSync:
    def __init__(self) -> None:
        # A graph from a link wins over the saved one, but replaces it only once it is edited.
        self.linked: Document | None = None
        self._session = secrets.token_hex(8)
        self._codec = EntryCodec()
        self._generation = 0
        self._acknowledged = 0
        self._rejected = False
        self._origin = "default"
        # The entry of a graph loaded on the server, until the browser sends a newer one.
        self._entry: Entry | None = None
        self._known: list[Document] = []
        self._notice: dict[str, str] | None = None
        # An interrupted run of the script may still be finishing while the next one starts.
        self._lock = threading.Lock()

    def detect_load(self, current: Callable[[], Document]) -> None:
        """Queue the current graph for the browser, unless it came from there."""
        with self._lock:
            document = current()
            if any(document is known for known in self._known):
                return
            self._entry = self._codec.entry_for(document)
            loaded = "loaded" if self._known else "default"
            self._origin = "link" if document is self.linked else loaded
            self._known, self._rejected = [document], False
            self._generation += 1
            if "held" in self._entry:
                self.notify(_TOO_LARGE)

    def notify(self, text: str) -> None:
        """Have the browser show `text` once. A toast would be lost if another run followed."""
        self._notice = {"id": secrets.token_hex(4), "text": text}

    def is_new(self, message: Any) -> bool:
        return (
            isinstance(message, dict)
            and (message.get("session"), message.get("generation"))
            == (self._session, self._generation)
            and type(message.get("revision")) is int
            and message["revision"] > self._acknowledged
        )

    def receive(self, message: Any, apply: Callable[[Document, Settings | None], None]) -> None:
        """Apply the graph in a new message. If it is invalid, the browser is told to drop it."""
        with self._lock:
            if not self.is_new(message):
                return
            try:
                document = self._codec.document_for(message.get("entry"))
            except InputError as error:
                self._acknowledged, self._rejected = message["revision"], True
                self.notify(f"A saved graph could not be restored. {error}")
                return
            settings = None
            if message.get("settings") is not None:
                with suppress(InputError):
                    settings = settings_from_json(message["settings"], document)
            # Streamlit may abandon the run inside `apply`, leaving either graph current.
            self._known.append(document)
            apply(document, settings)
            self._known, self._entry = [document], None
            self._acknowledged, self._rejected = message["revision"], False

    def status(self, settings: Settings | None) -> dict[str, Any]:
        with self._lock:
            return {
                "session": self._session,
                "generation": self._generation,
                "origin": self._origin,
                "entry": self._entry,
                "acknowledged": self._acknowledged,
                "rejected": self._rejected,
                "notice": self._notice,
                "settings": None if settings is None else settings_to_json(settings),
            }
