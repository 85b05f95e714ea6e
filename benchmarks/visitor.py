"""A visitor without a browser: it speaks Streamlit's protocol as the page would."""

from __future__ import annotations

import http.client
import json
import re
import secrets
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from typing import Any
from urllib.parse import urlsplit

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.sync.client import ClientConnection, connect

PATIENCE = 120.0
_DIALOG = "the dialog"
_WIDGETS = ("number_input", "button_group", "button", "download_button", "file_uploader")


@contextmanager
def visit(url: str, query: str = "") -> Iterator[Visitor]:
    address = url.replace("http", "ws", 1) + "/_stcore/stream"
    with connect(address, max_size=None, proxy=None, open_timeout=PATIENCE) as connection:
        visitor = Visitor(url, connection)
        message = BackMsg()
        message.rerun_script.query_string = query
        visitor.send(message)
        yield visitor


def load_page(url: str) -> float:
    """The seconds to fetch the page and the files that it names, as with an empty cache."""
    address, began = urlsplit(url).netloc, time.monotonic()
    with closing(http.client.HTTPConnection(address, timeout=PATIENCE)) as connection:
        connection.request("GET", "/")
        for path in re.findall(r'"\.(/static/[^"]+)"', connection.getresponse().read().decode()):
            connection.request("GET", path)
            connection.getresponse().read()
    return time.monotonic() - began


class Visitor:
    def __init__(self, url: str, connection: ClientConnection) -> None:
        self.errors: list[str] = []
        # Every walkthrough that the server sent to this visitor.
        self.seen: list[dict[str, Any]] = []
        # The latest widget with each label, and the fragment that holds it.
        self.widgets: dict[str, tuple[Any, str]] = {}
        self.running = True
        self._address, self._connection = urlsplit(url).netloc, connection
        self._session = ""
        self._responses: dict[str, Any] = {}
        # For each fragment that asks to be polled: the interval, and the time of the next poll.
        self._polls: dict[str, tuple[float, float]] = {}

    def send(self, message: BackMsg) -> None:
        self._connection.send(message.SerializeToString())

    def change(self, label: str, **value: Any) -> None:
        widget, fragment = self.widgets[label]
        message = BackMsg()
        message.rerun_script.fragment_id = fragment
        message.rerun_script.widget_states.widgets.append(WidgetState(id=widget.id, **value))
        self.running = True
        self.send(message)

    def press(self, label: str) -> None:
        self.change(label, trigger_value=True)

    def close_dialog(self) -> None:
        self.press(_DIALOG)

    def wait_until(self, condition: Callable[[], object], seconds: float = PATIENCE) -> bool:
        """Listen, and poll where the page asks for it."""
        deadline = time.monotonic() + seconds
        while not condition():
            if time.monotonic() > deadline:
                return False
            self._poll_if_due()
            try:
                data = self._connection.recv(timeout=0.1, decode=False)
            except TimeoutError:
                continue
            self._read(ForwardMsg.FromString(data))
        return True

    def wait_for_widget(self, label: str) -> None:
        """Until the run is over and the widget can be used."""

        def ready() -> bool:
            return label in self.widgets and not (self.running or self.widgets[label][0].disabled)

        if not self.wait_until(ready):
            raise TimeoutError(f"There is no {label!r}. Errors: {self.errors}")

    def press_download(self, label: str) -> str:
        """Wait until the file is made, and return its address."""
        message = BackMsg()
        request = message.backend_operation_request
        request.request_id, request.session_id = secrets.token_hex(8), self._session
        request.deferred_file.file_id = self.widgets[label][0].deferred_file_id
        self.send(message)
        response = self._response(request.request_id)
        if response.error_msg:
            raise RuntimeError(response.error_msg)
        return str(response.deferred_file.url)

    def fetch(self, path: str) -> bytes:
        return self._request("GET", path)[1]

    def upload(self, label: str, name: str, content: bytes) -> None:
        message = BackMsg()
        request = message.file_urls_request
        request.request_id, request.session_id = secrets.token_hex(8), self._session
        request.file_names.append(name)
        self.send(message)
        (urls,) = self._response(request.request_id).file_urls
        cookie = self._request("GET", "/_stcore/health")[0]["Set-Cookie"].partition(";")[0]
        boundary = secrets.token_hex(16)
        opening = f'--{boundary}\r\nContent-Disposition: form-data; name="f"; filename="{name}"'
        parts = [f"{opening}\r\n\r\n".encode(), content, f"\r\n--{boundary}--\r\n".encode()]
        headers = {
            "Cookie": cookie,
            "X-Xsrftoken": cookie.partition("=")[2].strip('"'),
            "Content-Type": f"multipart/form-data; boundary={boundary}",
            "Content-Length": str(sum(map(len, parts))),
        }
        self._request("PUT", urls.upload_url, parts, headers)
        info = {"name": name, "size": len(content), "file_id": urls.file_id, "file_urls": urls}
        self.change(label, file_uploader_state_value={"uploaded_file_info": [info]})

    def _response(self, request_id: str) -> Any:
        if not self.wait_until(lambda: request_id in self._responses):
            raise TimeoutError("The server did not respond.")
        return self._responses.pop(request_id)

    def _request(
        self, method: str, path: str, body: Any = None, headers: dict[str, str] | None = None
    ) -> tuple[http.client.HTTPMessage, bytes]:
        with closing(http.client.HTTPConnection(self._address, timeout=PATIENCE)) as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            if response.status >= http.client.BAD_REQUEST:
                raise RuntimeError(f"{method} {path}: {response.status} {response.read()!r}")
            return response.headers, response.read()

    def _poll_if_due(self) -> None:
        for fragment, (interval, due) in self._polls.items():
            if time.monotonic() > due:
                self._polls[fragment] = interval, time.monotonic() + interval
                message = BackMsg()
                message.rerun_script.fragment_id = fragment
                message.rerun_script.is_auto_rerun = True
                self.send(message)

    def _read(self, message: ForwardMsg) -> None:
        match message.WhichOneof("type"):
            case "new_session":
                self._session = message.new_session.initialize.session_id
                if not message.metadata.run.fragment_ids:
                    self._polls.clear()
            case "script_finished":
                self.running = message.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN
            case "auto_rerun":
                poll = message.auto_rerun
                self._polls[poll.fragment_id] = poll.interval, time.monotonic() + poll.interval
            case "file_urls_response":
                self._responses[message.file_urls_response.response_id] = message.file_urls_response
            case "backend_operation_response":
                response = message.backend_operation_response
                self._responses[response.request_id] = response
            case "delta" if message.delta.add_block.HasField("dialog"):
                self.widgets[_DIALOG] = message.delta.add_block.dialog, ""
            case "delta":
                self._read_element(message.delta.new_element, message.delta.fragment_id)

    def _read_element(self, element: Any, fragment: str) -> None:
        kind = element.WhichOneof("type")
        if kind in _WIDGETS:
            widget = getattr(element, kind)
            # Upload and Paste each have a "Use this graph".
            if not widget.id.endswith("paste-use"):
                self.widgets[widget.label] = widget, fragment
        elif kind == "exception":
            self.errors.append(element.exception.type)
        elif kind == "alert" and element.alert.format == element.alert.ERROR:
            self.errors.append(element.alert.body)
        elif kind == "bidi_component":
            data = json.loads(element.bidi_component.json)["boxed"][0]
            if "walkthrough" in data:
                self.seen.append(data["walkthrough"])
