"""A real server and a real browser, for the tests and the benchmarks."""

import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path
from typing import Self

from playwright.sync_api import Browser, Playwright

# The headless shell first: it has no window of its own to draw, and is much the lightest.
_BROWSER_NAMES = (
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
)
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def launch_chromium(playwright: Playwright) -> Browser:
    """FTVIZ_CHROMIUM, else one on the PATH, else Playwright's own. None at all is an error."""
    found = os.environ.get("FTVIZ_CHROMIUM") or next(
        filter(None, map(shutil.which, _BROWSER_NAMES)), None
    )
    return playwright.chromium.launch(executable_path=found, args=_QUIET)


def print_figures(figures: dict[str, str]) -> None:
    print("| Measure | Result |\n| --- | --- |")
    for measure, result in figures.items():
        print(f"| {measure} | {result} |")


class Server:
    """`ftviz app` on loopback. After `stop`, `start` brings it back on the same port."""

    def __init__(self, *arguments: str, cwd: Path | None = None) -> None:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{port}"
        options = ["--no-browser", "--port", str(port), *arguments]
        self.command = [sys.executable, "-m", "ftviz", "app", *options]
        self.cwd = cwd

    def start(self) -> None:
        self.process = subprocess.Popen(
            self.command, stdout=subprocess.PIPE, text=True, cwd=self.cwd
        )
        assert self.process.stdout is not None
        announcement = self.process.stdout.readline()
        assert self.url in announcement, f"The server did not start: {announcement!r}"

    def stop(self) -> None:
        self.process.kill()
        self.process.__exit__(None, None, None)

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
