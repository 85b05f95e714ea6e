"""Starting Streamlit with our settings, wherever ftviz is installed."""

import gc
import ssl
import sys
import threading
import time
import tomllib
import webbrowser
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import click
from starlette.middleware import Middleware
from streamlit import App, config, net_util, runtime
from streamlit.web import bootstrap, cli

from ftviz.assets import Assets
from ftviz.network import WILDCARDS, free_port, is_local, lan_addresses, send_without_delay
from solvers import InputError

MIDDLEWARE = (Middleware(Assets),)

_ENTRY = Path(__file__).parent / "ui" / "entry"
# Whoever overrides one of ours in these sections is told that it has no effect.
_PRIVACY_SECTIONS = ("server.", "browser.", "client.")


def streamlit_options() -> dict[str, Any]:
    """The options that ftviz fixes."""
    return _read_options(_ENTRY / "config.toml")


def serve(host: str, port: int | None, open_browser: bool) -> None:
    """Run the explorer until it is interrupted."""
    options = server_options(host, port)
    bootstrap.load_config_options(options)
    script = str(_ENTRY / "streamlit_app.py")
    _prepare(open_browser)
    app: Any = App(script, middleware=MIDDLEWARE)
    # The server passes Ctrl-C on once it has stopped.
    with suppress(KeyboardInterrupt):
        bootstrap.run_asgi_app(script, app, [], options)


def prepare_streamlit_run() -> None:
    """What `serve` does, for a server that `streamlit run` has configured and bound."""
    fixed = {
        name: value
        for name, value in streamlit_options().items()
        if name.startswith(_PRIVACY_SECTIONS) and name != "server.address"
    }
    _report_ignored({name: config.get_option(name) for name in fixed}, fixed)
    for name, value in fixed.items():
        config.set_option(name, value)
    _prepare(open_browser=not config.get_option("server.headless"))


def server_options(host: str, port: int | None) -> dict[str, Any]:
    """The user's Streamlit options, such as a base path or a certificate, and then ours."""
    chosen = _user_options()
    fixed = streamlit_options() | {"server.address": host}
    _report_ignored(chosen, fixed)
    _check_certificate(chosen.get("server.sslCertFile"), chosen.get("server.sslKeyFile"))
    return {
        **chosen,
        **fixed,
        "server.port": free_port(host, chosen.get("server.port") if port is None else port),
        "server.headless": True,
        "server.fileWatcherType": "none",
        "global.developmentMode": False,
    }


def announcement(host: str, port: int, base_path: str, secure: bool) -> tuple[str, str]:
    """The address to open on this computer, and the lines to print."""

    def url(address: str) -> str:
        name = f"[{address}]" if ":" in address else address
        path = f"/{base_path.strip('/')}/" if base_path.strip("/") else ""
        return f"{'https' if secure else 'http'}://{name}:{port}{path}"

    own = url(WILDCARDS.get(host, host))
    lines = [f"ftviz is running at {own} (Ctrl-C stops it)"]
    if host in WILDCARDS:
        lines += [
            f"Others on the network of {interface} can open {url(address)}"
            for address, interface in lan_addresses().items()
        ] or ["ftviz found no network address for others to open."]
    elif not is_local(host):
        lines.append("Others on this network can open the same address.")
    return own, "\n".join(lines)


def _user_options() -> dict[str, Any]:
    """From Streamlit's config.toml files and STREAMLIT_ variables, as `streamlit run` has them."""
    options: dict[str, Any] = {}
    for path in filter(Path.is_file, map(Path, config.get_config_files("config.toml"))):
        options |= _read_options(path)
    # Streamlit reads the variables only while it parses its own command line.
    try:
        variables = cli.main_run.make_context("run", []).params
    except click.BadParameter as error:
        raise InputError(f"{getattr(error.param, 'envvar', '')}: {error.message}") from None
    return options | {
        name.replace("_", "."): value
        for name, value in variables.items()
        if "_" in name and value not in (None, ())
    }


def _report_ignored(chosen: dict[str, Any], fixed: dict[str, Any]) -> None:
    ours = streamlit_options()
    for name, value in chosen.items():
        # A clone's own config.toml repeats ours, whatever --host says.
        if name.startswith(_PRIVACY_SECTIONS) and value not in (
            fixed.get(name, value),
            ours.get(name),
        ):
            hint = " Use --host to choose the address." if name == "server.address" else ""
            print(f"ftviz ignores Streamlit's {name} = {value}.{hint}", file=sys.stderr)


def _check_certificate(certificate: str | None, key: str | None) -> None:
    if bool(certificate) != bool(key):
        raise InputError("HTTPS needs both server.sslCertFile and server.sslKeyFile.")
    if certificate:
        try:
            ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key)
        except OSError as error:
            reason = "they are not a PEM certificate and its key"
            reason = reason if isinstance(error, ssl.SSLError) else error.strerror or reason
            raise InputError(f"Cannot use {certificate} and {key} for HTTPS: {reason}.") from None


def _prepare(open_browser: bool) -> None:
    # On meeting an unknown origin Streamlit would ask a web service for our public address.
    vars(net_util)["get_external_ip"] = lambda: None
    vars(net_util)["get_internal_ip"] = lambda: next(iter(lan_addresses()), None)
    threading.Thread(target=_announce, args=(open_browser,), daemon=True).start()


def _announce(open_browser: bool) -> None:
    # The runtime starts once the port is open.
    while not runtime.exists() or runtime.get_instance().state is runtime.RuntimeState.INITIAL:
        time.sleep(0.02)
    host, port, base_path, certificate = (
        config.get_option(f"server.{name}")
        for name in ("address", "port", "baseUrlPath", "sslCertFile")
    )
    send_without_delay(port)
    url, text = announcement(host or "0.0.0.0", port, base_path, secure=bool(certificate))
    print(text, flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    # The server is idle while the browser loads its scripts, so prepare the first page now.
    from ftviz.ui.shell import preload

    preload()
    # What exists by now lasts, so collections need not look at it again.
    gc.freeze()


def _read_options(path: Path) -> dict[str, Any]:
    try:
        return dict(_flattened(tomllib.loads(path.read_text(encoding="utf-8"))))
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot read {path}: {error}") from None


def _flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value
