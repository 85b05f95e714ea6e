"""A real server, and visitors who speak its protocol."""

import re
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import networkx as nx
import pytest
import streamlit

from benchmarks.harness import Server
from benchmarks.visitor import visit
from ftviz.graphs.document import Document, Settings
from ftviz.workspace import Workspace, write_workspace
from tests.ftviz.jobs.support import eventually

EDGES = b"".join(b"%d %d\n" % (u, v) for u in range(20) for v in range(u))
PADDED = b"# padding\n" * 20_000 + EDGES


# Sessions end after a second, figures for memory are never cached, and a freed graph leaves a file.
START = """
import pathlib, weakref
import ftviz.cli.main, ftviz.ui.sessions, ftviz.ui.state
from streamlit.web.server.starlette import starlette_routes
ftviz.ui.sessions.KEPT_FOR = 1
starlette_routes._METRICS_EXPENSIVE_STATS_TTL_SECONDS = 0
def load(document, *more, load=ftviz.ui.state.load):
    weakref.finalize(document.graph, pathlib.Path(document.title).touch)
    load(document, *more)
ftviz.ui.state.load = load
ftviz.cli.main.main()
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("freed")


@pytest.fixture(scope="module")
def url(folder):
    server = Server(cwd=folder)
    server.command[1:3] = "-c", START
    with server:
        yield server.url


def uploaded_bytes(url):
    with build_opener(ProxyHandler({})).open(f"{url}/_stcore/metrics") as response:
        sizes = re.findall(r"UploadedFileManager.*} (\d+)", response.read().decode())
    return sum(map(int, sizes))


def open_dialog(visitor, button, widget):
    visitor.wait_for_widget(button)
    visitor.press(button)
    visitor.wait_for_widget(widget)


def test_an_upload_is_freed_once_it_is_taken_and_its_graph_once_the_tab_closes(url, folder):
    with visit(url) as visitor:
        open_dialog(visitor, "Change graph", "Graph file")
        visitor.upload("Graph file", "padded.txt", PADDED)
        visitor.wait_for_widget("Use this graph")
        assert uploaded_bytes(url) == len(PADDED)
        visitor.press("Use this graph")
        assert visitor.wait_until(lambda: len(visitor.seen[-1]["drawing"]["names"]) == 20)
        eventually(lambda: uploaded_bytes(url) == 0)
        open_dialog(visitor, "Export", "SVG")
        assert not (folder / "padded.txt").exists()
    eventually((folder / "padded.txt").exists)


def test_an_upload_left_in_a_closed_tab_is_freed_though_nobody_else_comes(url):
    with visit(url) as visitor:
        open_dialog(visitor, "Change graph", "Graph file")
        visitor.upload("Graph file", "edges.txt", EDGES)
        visitor.wait_for_widget("Use this graph")
        assert uploaded_bytes(url) == len(EDGES)
    eventually(lambda: uploaded_bytes(url) == 0)


def test_a_large_workspace_opens_through_a_worker(url):
    content = write_workspace(
        Workspace(Document.from_networkx(nx.cycle_graph(7), "Cycle"), Settings(k=2))
    )
    with visit(url) as visitor:
        open_dialog(visitor, "Change graph", "Graph file")
        (label,) = (label for label in visitor.widgets if label.startswith("A workspace file"))
        visitor.upload(label, "cycle.ftviz.json", content + b" " * 100_000)
        assert visitor.wait_until(lambda: "k = 2" in visitor.seen[-1]["subtitle"])


def test_a_download_outlives_the_runs_of_other_pages(url):
    with visit(url) as visitor:
        open_dialog(visitor, "Export", "SVG")
        address = visitor.press_download("SVG")
        for _ in range(3):
            with visit(url) as other:
                other.wait_for_widget("Export")
        assert b"<svg" in visitor.fetch(address)


def test_streamlits_files_are_served_whole_and_nothing_beside_them(url):
    static = Path(streamlit.__file__).parent / "static"
    paths = re.findall(r'"\.(/static/[^"]+)"', (static / "index.html").read_text(encoding="utf-8"))
    with visit(url) as visitor:
        assert len(paths) > 20
        for path in paths:
            assert visitor.fetch(path) == (static / path[1:]).read_bytes()
        with pytest.raises(RuntimeError, match="400"):
            visitor.fetch("/static/js/../../../config.py")
