"""Make sure that the browser tests have a Chromium: find one, or install one."""

import os
import shutil
import subprocess
import sys

from playwright.sync_api import Error, sync_playwright

from benchmarks.harness import launch_chromium


def chromium_starts():
    with sync_playwright() as playwright:
        try:
            launch_chromium(playwright).close()
        except Error:
            return False
    return True


def installers():
    """Each is a list of commands. The system's package comes with the libraries it needs."""
    playwright = [sys.executable, "-m", "playwright", "install", "chromium"]
    if shutil.which("apt-get") and os.geteuid() == 0:
        for package in "chromium-headless-shell", "chromium":
            yield [["apt-get", "update", "-qq"], ["apt-get", "install", "-y", "-qq", package]]
        playwright.append("--with-deps")
    yield [playwright]


def main():
    if chromium_starts():
        return
    for commands in installers():
        for command in commands:
            subprocess.run(command, env={**os.environ, "DEBIAN_FRONTEND": "noninteractive"})
        if chromium_starts():
            return
    sys.exit("The browser tests need Chromium. Install it, or set FTVIZ_CHROMIUM to its path.")


if __name__ == "__main__":
    main()
