"""The time to the first picture: python -m benchmarks.first_picture

Every visit is in a new browser profile, with an empty cache.
"""

import argparse
import time

import numpy as np
from playwright.sync_api import Page, sync_playwright

from benchmarks.harness import Server, launch_chromium, print_figures
from solvers.core.kernels import warm_up

_DRAWN = """() => [...document.querySelectorAll(".st-key-player *")].some(
    (host) => host.shadowRoot?.querySelector("[data-vertex]"))"""


def seconds_to_picture(page: Page, url: str, began: float) -> float:
    page.goto(url, wait_until="commit")
    page.wait_for_function(_DRAWN, polling=20)
    seconds = time.monotonic() - began
    page.close()
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--starts", type=int, default=7)
    args = parser.parse_args()
    warm_up()
    times: dict[str, list[float]] = {"From typing the command": [], "From a running server": []}
    from_command, from_address = times.values()
    with sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        for _ in range(args.starts):
            page, began = browser.new_page(), time.monotonic()
            with Server() as running:
                from_command.append(seconds_to_picture(page, running.url, began))
                time.sleep(6)
                page = browser.new_page()
                from_address.append(seconds_to_picture(page, running.url, time.monotonic()))
    print_figures(
        {
            name: f"median {np.median(each):.2f} s, from {min(each):.2f} to {max(each):.2f} s"
            for name, each in times.items()
        }
    )


if __name__ == "__main__":
    main()
