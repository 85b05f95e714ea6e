"""Control over the websocket between a page and the server, to force an order of events."""

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg


def finish_timers(page):
    """Streamlit sends requests from a short timer. Timers fire in order, so this one follows it."""
    page.evaluate("new Promise(done => setTimeout(done, 5))")


class Connection:
    """Create it before the page loads."""

    def __init__(self, page):
        # Every rerun request of the browser, including the dropped ones.
        self.requests = []
        self.drop_requests = False
        self._starts_hold = None
        self._held = []
        page.route_web_socket("**/_stcore/stream", self._connect)

    def hold_responses(self, starting_at=lambda message: True):
        """Delay the first server message that matches, and all later ones."""
        self._starts_hold = starting_at

    def release_responses(self):
        self._starts_hold = None
        while self._held:
            self._browser.send(self._held[0])
            del self._held[0]

    def _connect(self, browser):
        self._browser, self._server = browser, browser.connect_to_server()
        self._browser.on_message(self._on_request)
        self._server.on_message(self._on_response)

    def _on_request(self, frame):
        message = BackMsg.FromString(frame)
        if message.HasField("rerun_script"):
            self.requests.append(message.rerun_script)
        if not self.drop_requests:
            self._server.send(frame)

    def _on_response(self, frame):
        if self._held or (self._starts_hold and self._starts_hold(ForwardMsg.FromString(frame))):
            self._held.append(frame)
        else:
            self._browser.send(frame)
