"""Starting Streamlit with our settings, wherever ftviz is installed."""

import http.client
import socket
import threading
import time
import tomllib
import webbrowser
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from solvers import InputError

LOOPBACK = "127.0.0.1"
FIRST_PORT = 8501

_ENTRY = Path(__file__).parent / "ui" / "entry"
_WILDCARDS = {"0.0.0.0": LOOPBACK, "::": "::1"}


def streamlit_options() -> dict[str, Any]:
    return dict(_flattened(tomllib.loads((_ENTRY / "config.toml").read_text(encoding="utf-8"))))


def free_port(host: str, wanted: int | None) -> int:
    """`wanted`, or else the first free port from 8501."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in [wanted] if wanted is not None else range(FIRST_PORT, FIRST_PORT + 100):
        try:
            socket.create_server((host, port), family=family).close()
        except OSError as error:
            reason = (error.strerror or str(error)).partition(" (while")[0]
        else:
            return port
    raise InputError(f"Cannot listen on {host}, port {wanted or FIRST_PORT}: {reason}.")


def serve(host: str, port: int, open_browser: bool) -> None:
    """Run the explorer until it is interrupted."""
    from streamlit import net_util
    from streamlit.web import bootstrap

    # On meeting an unknown origin Streamlit would ask a web service for our public address.
    vars(net_util)["get_external_ip"] = lambda: None
    options = streamlit_options() | {
        "server.address": host,
        "server.port": port,
        "server.headless": True,
        "server.fileWatcherType": "none",
        "logger.hideWelcomeMessage": True,
        "global.developmentMode": False,
    }
    threading.Thread(target=_announce, args=(host, port, open_browser), daemon=True).start()
    bootstrap.load_config_options(options)
    bootstrap.run(str(_ENTRY / "streamlit_app.py"), False, [], options)


def _announce(host: str, port: int, open_browser: bool) -> None:
    local = _WILDCARDS.get(host, host)
    while not _is_healthy(local, port):
        time.sleep(0.02)
    url = f"http://{f'[{local}]' if ':' in local else local}:{port}"
    print(f"ftviz is running at {url} (Ctrl-C stops it)", flush=True)
    if host in _WILDCARDS:
        print(f"Others on this network can open http://{socket.gethostname()}:{port},")
        print("or use this computer's IP address in place of its name.", flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    # The server is idle while the browser loads its scripts, so prepare the first page now.
    from ftviz.ui.shell import preload

    preload()


def _is_healthy(host: str, port: int) -> bool:
    connection = http.client.HTTPConnection(host, port, timeout=5)
    try:
        connection.request("GET", "/_stcore/health")
        return connection.getresponse().status == http.client.OK
    except OSError:
        return False
    finally:
        connection.close()


def _flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value
