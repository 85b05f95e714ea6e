"""Keeps a session's graph and the browser's history in step. The other end is work/sync.js.

The browser sends its whole current entry with a rising `revision` until that is acknowledged, so
a lost or merged message loses no edit. A graph loaded on the server gets a new `stamp`; the
browser adds it to the history, and messages written before it knew that stamp are ignored.
"""

from __future__ import annotations

import secrets
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ftviz.editing.entries import Entries, Entry
from ftviz.graphs.document import Document, Settings
from ftviz.workspace.settings_json import settings_from_json, settings_to_json
from solvers import InputError

_TOO_LARGE = (
    "This graph is too large to keep in the browser, so a reload will not bring it back. "
    "Share, on Explore, saves it as a workspace file."
)


class Mirror:
    def __init__(self) -> None:
        # A graph from a link wins over the saved one, but replaces it only once it is edited.
        self.linked: Document | None = None
        self._session = secrets.token_hex(8)
        self._entries = Entries()
        self._stamp = 0
        self._acknowledged = 0
        self._refused = False
        self._origin = "opening"
        # The entry of a graph loaded on the server, until the browser moves on from it.
        self._offer: Entry | None = None
        self._known: list[Document] = []
        self._remark: dict[str, str] | None = None
        # An interrupted run of the script may still be finishing while the next one starts.
        self._lock = threading.Lock()

    def notice(self, current: Callable[[], Document]) -> None:
        """Offer the current graph to the browser, if it did not come from there."""
        with self._lock:
            document = current()
            if any(document is known for known in self._known):
                return
            self._offer = self._entries.entry_for(document)
            loaded = "loaded" if self._known else "opening"
            self._origin = "link" if document is self.linked else loaded
            self._known, self._refused = [document], False
            self._stamp += 1
            if "held" in self._offer:
                self.remark(_TOO_LARGE)

    def remark(self, text: str) -> None:
        """Have the browser show `text` once. A toast would be lost if another run followed."""
        self._remark = {"id": secrets.token_hex(4), "text": text}

    def is_news(self, message: Any) -> bool:
        return (
            isinstance(message, dict)
            and (message.get("session"), message.get("stamp")) == (self._session, self._stamp)
            and type(message.get("revision")) is int
            and message["revision"] > self._acknowledged
        )

    def receive(self, message: Any, apply: Callable[[Document, Settings | None], None]) -> None:
        """Pass on the graph in a new message. If it is unfit, the browser is told to drop it."""
        with self._lock:
            if not self.is_news(message):
                return
            try:
                document = self._entries.document_for(message.get("entry"))
            except InputError as error:
                self._acknowledged, self._refused = message["revision"], True
                self.remark(f"A saved graph could not be restored. {error}")
                return
            settings = None
            if message.get("settings") is not None:
                with suppress(InputError):
                    settings = settings_from_json(message["settings"], document)
            # Streamlit may abandon the run inside `apply`, leaving either graph current.
            self._known.append(document)
            apply(document, settings)
            self._known, self._offer = [document], None
            self._acknowledged, self._refused = message["revision"], False

    def status(self, settings: Settings | None) -> dict[str, Any]:
        with self._lock:
            return {
                "session": self._session,
                "stamp": self._stamp,
                "origin": self._origin,
                "offer": self._offer,
                "acknowledged": self._acknowledged,
                "refused": self._refused,
                "remark": self._remark,
                "settings": None if settings is None else settings_to_json(settings),
            }
