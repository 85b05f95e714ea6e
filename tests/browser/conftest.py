from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.harness import Server, launch_chromium

# Generous, for a cold and busy machine; a passing test never waits this long.
PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture(scope="session")
def app():
    """The address of a running explorer."""
    with Server() as server:
        yield server.url


@pytest.fixture
def new_page(browser):
    """Opens a page as a new visitor. A script error or a request to another host fails the test."""
    contexts, faults = [], []

    def note_outside_request(request):
        address = urlsplit(request.url)
        if address.scheme.startswith("http") and address.hostname != "127.0.0.1":
            faults.append(f"request to {request.url}")

    def open_page(**options):
        context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **options})
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", note_outside_request)
        context.on("weberror", lambda failure: faults.append(str(failure.error)))
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()
