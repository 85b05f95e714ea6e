"""A real server and a real browser, for the tests and the benchmarks."""

import os
import shutil
import socket
import subprocess
import sys

_BROWSER_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def launch_chromium(playwright):
    """FTVIZ_CHROMIUM, else one on the PATH, else Playwright's own. None at all is an error."""
    found = os.environ.get("FTVIZ_CHROMIUM") or next(
        filter(None, map(shutil.which, _BROWSER_NAMES)), None
    )
    return playwright.chromium.launch(executable_path=found, args=_QUIET)


class Server:
    """`ftviz app` on loopback. After `stop`, `start` brings it back on the same port."""

    def __init__(self, *arguments, command=(sys.executable, "-m", "ftviz"), cwd=None):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{port}"
        self.command = [*command, "app", "--no-browser", "--port", str(port), *arguments]
        self.cwd = cwd

    def start(self):
        self.process = subprocess.Popen(
            self.command, stdout=subprocess.PIPE, text=True, cwd=self.cwd
        )
        announcement = self.process.stdout.readline()
        assert self.url in announcement, f"The server did not start: {announcement!r}"

    def stop(self):
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
