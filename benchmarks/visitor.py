"""A visitor without a browser: it speaks Streamlit's protocol as the page would."""

from __future__ import annotations

import json
import time
from collections.abc import Callable
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.sync.client import ClientConnection

_WIDGETS = ("number_input", "button_group", "selectbox")


class Visitor:
    def __init__(self, connection: ClientConnection) -> None:
        self.errors: list[str] = []
        # Every walkthrough that the server sent to this visitor.
        self.seen: list[dict[str, Any]] = []
        self._connection = connection
        self._widget_ids: dict[str, str] = {}
        self._poll: tuple[str, float] | None = None
        self._polled_at = 0.0

    def open(self, query: str) -> None:
        message = BackMsg()
        message.rerun_script.query_string = query
        self._send(message)

    def change(self, label: str, **value: Any) -> None:
        message = BackMsg()
        state = WidgetState(id=self._widget_ids[label], **value)
        message.rerun_script.widget_states.widgets.append(state)
        self._send(message)

    def wait_for(self, wanted: Callable[[dict[str, Any]], bool], seconds: float) -> bool:
        """Listen, and poll when the page asks to be polled, until a wanted walkthrough comes."""
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            self._poll_if_due()
            try:
                data = self._connection.recv(timeout=0.1, decode=False)
            except TimeoutError:
                continue
            walkthrough = self._read(ForwardMsg.FromString(data))
            if walkthrough is not None and wanted(walkthrough):
                return True
        return False

    def _send(self, message: BackMsg) -> None:
        self._polled_at = time.monotonic()
        self._connection.send(message.SerializeToString())

    def _poll_if_due(self) -> None:
        if self._poll is not None and time.monotonic() - self._polled_at > self._poll[1]:
            message = BackMsg()
            message.rerun_script.fragment_id = self._poll[0]
            message.rerun_script.is_auto_rerun = True
            self._send(message)

    def _read(self, message: ForwardMsg) -> dict[str, Any] | None:
        if message.HasField("auto_rerun"):
            self._poll = (message.auto_rerun.fragment_id, message.auto_rerun.interval)
        element = message.delta.new_element
        kind = element.WhichOneof("type")
        if kind in _WIDGETS:
            widget = getattr(element, kind)
            self._widget_ids[widget.label] = widget.id
        elif kind == "exception":
            self.errors.append(element.exception.type)
        elif kind == "alert" and element.alert.format == element.alert.ERROR:
            self.errors.append(element.alert.body)
        elif kind == "bidi_component":
            component = element.bidi_component
            data = json.loads(component.json)["boxed"][0]
            if "walkthrough" in data:
                self._poll = None
                self.seen.append(data["walkthrough"])
                return self.seen[-1]
        return None
