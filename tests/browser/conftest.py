from collections import defaultdict
from contextlib import ExitStack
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


@pytest.fixture(scope="session")
def idle_contexts():
    """By their options. Their caches hold Streamlit's scripts, a third of the cost of a load."""
    return defaultdict(list)


@pytest.fixture
def new_page(request, browser, idle_contexts):
    """Opens a page as a new visitor. A script error or a request to another host fails the test."""
    app = request.getfixturevalue("app") if "app" in request.fixturenames else None
    faults = []

    def note_outside_request(sent):
        address = urlsplit(sent.url)
        if address.scheme.startswith("http") and address.hostname != "127.0.0.1":
            faults.append(f"request to {sent.url}")

    def note_error(failure):
        faults.append(str(failure.error))

    def release(context, idle):
        for page in context.pages:
            page.close()
        context.remove_listener("request", note_outside_request)
        context.remove_listener("weberror", note_error)
        idle.append(context)

    def open_page(**options):
        options = {"viewport": {"width": 1366, "height": 768}, **options}
        reusable = app and "storage_state" not in options
        idle = idle_contexts[repr(options)] if reusable else []
        context = idle.pop() if idle else browser.new_context(**options)
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", note_outside_request)
        context.on("weberror", note_error)
        page = context.new_page()
        if reusable:
            cleanup.callback(release, context, idle)
            stored = {"origin": app, "storageTypes": "local_storage,cookies"}
            context.new_cdp_session(page).send("Storage.clearDataForOrigin", stored)
        else:
            cleanup.callback(context.close)
        return page

    with ExitStack() as cleanup:
        yield open_page
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()
