"""The server's options, ports and addresses. Other systems' networks are imitated."""

import errno
import os
import socket
import subprocess
import sys
from contextlib import ExitStack
from http.client import HTTPConnection
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock
from urllib.parse import urlsplit

import psutil
import pytest
from streamlit import config

from ftviz import network
from ftviz.server import announcement, server_options
from solvers import InputError

ROOT = Path(__file__).parents[2]


@pytest.fixture
def config_file(tmp_path, monkeypatch):
    """The user's only config.toml. No port is really probed."""
    for name in [name for name in os.environ if name.startswith("STREAMLIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setattr(config, "get_config_files", lambda name: [tmp_path / name])
    monkeypatch.setattr(network, "_try_binding", lambda host, port: None)
    return tmp_path / "config.toml"


def test_a_flag_beats_a_variable_and_a_variable_beats_a_file(config_file, monkeypatch, capsys):
    config_file.write_text('[server]\nport = 9001\nbaseUrlPath = "a"', encoding="utf-8")
    assert server_options("127.0.0.1", None)["server.port"] == 9001
    monkeypatch.setenv("STREAMLIT_SERVER_PORT", "9002")
    monkeypatch.setenv("STREAMLIT_SERVER_BASE_URL_PATH", "b")
    options = server_options("127.0.0.1", None)
    assert (options["server.port"], options["server.baseUrlPath"]) == (9002, "b")
    assert server_options("127.0.0.1", 9003)["server.port"] == 9003
    assert capsys.readouterr().err == ""


def test_options_that_undo_privacy_are_ignored_aloud(config_file, monkeypatch, capsys):
    config_file.write_text("server.enableCORS = false", encoding="utf-8")
    monkeypatch.setenv("STREAMLIT_SERVER_ADDRESS", "0.0.0.0")
    monkeypatch.setenv("STREAMLIT_BROWSER_GATHER_USAGE_STATS", "true")
    options, notes = server_options("127.0.0.1", None), capsys.readouterr().err
    private = {
        "server.enableCORS": True,
        "server.address": "127.0.0.1",
        "browser.gatherUsageStats": False,
    }
    assert {name: options[name] for name in private} == private
    assert [name for name in private if name not in notes] == []


def test_the_config_file_of_a_clone_draws_no_remark(config_file, capsys):
    config_file.write_bytes((ROOT / ".streamlit/config.toml").read_bytes())
    assert server_options("0.0.0.0", None)["server.address"] == "0.0.0.0"
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    ("variables", "text", "cause"),
    [
        ({"PORT": "eighty"}, "", "STREAMLIT_SERVER_PORT"),
        ({"PORT": "70000"}, "", "from 1 to 65535"),
        ({}, "server.port = 'eighty'", "from 1 to 65535"),
        ({}, "[server", "config.toml"),
        ({"SSL_CERT_FILE": "a.pem"}, "", "needs both"),
        ({"SSL_CERT_FILE": "a.pem", "SSL_KEY_FILE": "b.pem"}, "", "No such file"),
        ({"SSL_CERT_FILE": __file__, "SSL_KEY_FILE": __file__}, "", "not a PEM"),
    ],
)
def test_a_bad_option_is_named(config_file, monkeypatch, variables, text, cause):
    config_file.write_text(text, encoding="utf-8")
    for name, value in variables.items():
        monkeypatch.setenv(f"STREAMLIT_SERVER_{name}", value)
    with pytest.raises(InputError, match=cause):
        server_options("127.0.0.1", None)


def imitate_interfaces(monkeypatch, interfaces):
    statuses = {name: SimpleNamespace(isup=name != "unplugged") for name in interfaces}
    addresses = {
        name: [SimpleNamespace(family=socket.AF_INET, address=address)]
        for name, address in interfaces.items()
    }
    monkeypatch.setattr(psutil, "net_if_stats", lambda: statuses)
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: addresses)


@pytest.mark.parametrize(
    "others",
    [
        {"vEthernet (WSL)": "172.20.0.1", "Ethernet 2": "192.168.56.1", "NordVPN": "10.5.0.2"},
        {"lo0": "127.0.0.1", "utun3": "10.8.0.2", "bridge100": "10.1.0.1", "en5": "169.254.1.1"},
        {"lo": "127.0.0.1", "docker0": "172.17.0.1", "unplugged": "10.0.0.9"},
    ],
    ids=["Windows", "macOS", "Linux"],
)
def test_the_address_of_the_room_comes_first(monkeypatch, others):
    imitate_interfaces(monkeypatch, others | {"Wi-Fi": "192.0.2.7"})
    own, text = announcement("0.0.0.0", 8501, "/cuts", secure=True)
    assert own == "https://127.0.0.1:8501/cuts/"
    assert text.splitlines()[1].endswith("Wi-Fi can open https://192.0.2.7:8501/cuts/")
    assert "192.0.2.7" not in announcement("127.0.0.1", 8501, "", secure=False)[1]


def test_a_computer_on_no_network_says_so(monkeypatch):
    imitate_interfaces(monkeypatch, {"lo": "127.0.0.1"})
    own, text = announcement("::", 8501, "", secure=False)
    assert own == "http://[::1]:8501"
    assert "no network" in text
    monkeypatch.setattr(psutil, "net_if_stats", Mock(side_effect=PermissionError))
    assert announcement("::", 8501, "", secure=False) == (own, text)


@pytest.mark.parametrize("platform", ["win32", "darwin"])
@pytest.mark.parametrize(("ours", "theirs"), [("0.0.0.0", "127.0.0.1"), ("127.0.0.1", "0.0.0.0")])
def test_a_port_is_taken_if_an_overlapping_address_has_it(monkeypatch, platform, ours, theirs):
    def bind(host, port):
        """These systems refuse only the very same address."""
        if (host, port) == (theirs, 8501):
            raise OSError(errno.EADDRINUSE, "Address already in use")

    monkeypatch.setattr(network, "_try_binding", bind)
    monkeypatch.setattr(network, "sys", SimpleNamespace(platform=platform))
    assert network.free_port(ours, None) == 8502


# Streamlit's two look-ups are replaced by ones that only tell of the call.
STREAMLIT_RUN = """
from streamlit import config, net_util
from streamlit.web import cli
from streamlit.web.server.starlette import starlette_websocket as websocket

net_util.get_external_ip = net_util.get_internal_ip = lambda: print("look-up", flush=True)
check = websocket._is_origin_allowed

def reported(*arguments):
    names = "browser.gatherUsageStats", "client.showErrorDetails", "client.disableDataExport"
    allowed = check(*arguments)
    print(allowed, *map(config.get_option, names), flush=True)
    return allowed

websocket._is_origin_allowed = reported
cli.main()
"""


def test_streamlit_run_is_private_from_any_folder_before_its_first_visitor(tmp_path):
    (tmp_path / ".streamlit").mkdir()
    (tmp_path / ".streamlit/config.toml").write_text("server.address = '::'", encoding="utf-8")
    flags = ["--server.headless=true", "--server.port=0"]
    with subprocess.Popen(
        [sys.executable, "-c", STREAMLIT_RUN, "run", ROOT / "app.py", *flags],
        cwd=tmp_path,
        env=os.environ | {"STREAMLIT_BROWSER_GATHER_USAGE_STATS": "true"},
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ) as server:
        try:
            announced = server.stdout.readline()
            assert announced.startswith("ftviz is running at http://127.0.0.1:")
            connection = HTTPConnection(urlsplit(announced.split()[4]).netloc)
            handshake = {
                "Connection": "Upgrade",
                "Upgrade": "websocket",
                "Sec-WebSocket-Key": "A" * 22 + "==",
                "Sec-WebSocket-Version": "13",
                "Origin": "http://elsewhere.test",
            }
            connection.request("GET", "/_stcore/stream", headers=handshake)
            assert connection.getresponse().status == 403
            connection.close()
            assert server.stdout.readline().split() == ["False", "False", "type", "True"]
        finally:
            server.kill()


def test_connections_to_our_port_alone_send_without_delay():
    with ExitStack() as stack:
        ours, other = (stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in "12")
        network.send_without_delay(ours.getsockname()[1])
        for listener, expected in (ours, True), (other, False):
            stack.enter_context(socket.create_connection(listener.getsockname()))
            accepted = stack.enter_context(listener.accept()[0])
            assert bool(accepted.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)) is expected
