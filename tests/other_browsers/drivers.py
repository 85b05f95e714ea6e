"""The system's Firefox and WebKitGTK, driven by WebDriver's commands.

Playwright drives only its own builds of these. Firefox takes the commands through its Marionette
protocol, and WebKit over HTTP. Each driver yields a function that sends one command.
"""

import json
import os
import shutil
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager
from http.client import HTTPConnection

TIMEOUT = 90
_FIREFOX_PREFERENCES = {
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
}
# Marionette's name for each command, with its method and path over HTTP.
_ROUTES = {
    "Navigate": ("POST", "url"),
    "ExecuteAsyncScript": ("POST", "execute/async"),
    "PerformActions": ("POST", "actions"),
    "SetTimeouts": ("POST", "timeouts"),
    "SetWindowRect": ("POST", "window/rect"),
    "TakeScreenshot": ("GET", "screenshot"),
}


@contextmanager
def firefox(folder):
    port = _free_port()
    preferences = _FIREFOX_PREFERENCES | {"marionette.port": port}
    lines = [f'user_pref("{name}", {json.dumps(value)});' for name, value in preferences.items()]
    (folder / "user.js").write_text("\n".join(lines), encoding="utf-8")
    flags = ["--headless", "--marionette", "--no-remote", "--profile", folder]
    with (
        _running([_program("firefox-esr", "firefox"), *flags], HOME=str(folder)) as process,
        _connect(process, port) as connection,
        connection.makefile("rb") as replies,
    ):

        def receive():
            length = b"".join(iter(lambda: replies.read(1).strip(b":"), b""))
            return json.loads(replies.read(int(length)))

        def send(command, **parameters):
            message = json.dumps([0, 0, f"WebDriver:{command}", parameters]).encode()
            connection.sendall(b"%d:%s" % (len(message), message))
            *_, error, result = receive()
            assert error is None, error["message"]
            return (result or {}).get("value")

        receive()
        send("NewSession")
        yield send


@contextmanager
def webkit(folder):
    port, driver = _free_port(), _program("WebKitWebDriver")

    def request(method, path, body=None):
        connection = HTTPConnection("127.0.0.1", port, timeout=TIMEOUT)
        connection.request(method, path, json.dumps(body) if method == "POST" else None)
        with connection.getresponse() as response:
            value = json.load(response)["value"]
        assert response.status == 200, value
        return value

    with ExitStack() as stack:
        screen = [_program("Xvfb"), "-displayfd", "1", "-screen", "0", "1400x900x24"]
        display = int(stack.enter_context(_running(screen, subprocess.PIPE)).stdout.readline())
        settings = {"DISPLAY": f":{display}", "GDK_BACKEND": "x11", "HOME": str(folder)}
        process = stack.enter_context(_running([driver, f"--port={port}"], **settings))
        _connect(process, port).close()
        session = "/session/" + request("POST", "/session", {"capabilities": {}})["sessionId"]
        stack.callback(request, "DELETE", session)

        def send(command, **parameters):
            method, path = _ROUTES[command]
            return request(method, f"{session}/{path}", parameters)

        yield send


def _program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    assert found, f"{names[0]} is not installed: see CONTRIBUTING.md."
    return found


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def _running(command, stdout=subprocess.DEVNULL, **variables):
    environment = os.environ | variables
    with subprocess.Popen(command, stdout=stdout, env=environment) as process:
        try:
            yield process
        finally:
            process.terminate()


def _connect(process, port):
    """Waits until the process listens, which neither driver announces."""
    deadline = time.monotonic() + TIMEOUT
    while process.poll() is None and time.monotonic() < deadline:
        try:
            return socket.create_connection(("127.0.0.1", port), TIMEOUT)
        except ConnectionRefusedError:
            time.sleep(0.1)
    raise AssertionError(f"{process.args[0]} did not start.")
