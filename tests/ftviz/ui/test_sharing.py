from types import SimpleNamespace

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from ftviz.graphs.document import Document
from ftviz.ui import sharing
from ftviz.ui.qr_code import MAX_LENGTH, qr_code_svg
from ftviz.ui.sharing import audience_note, file_name_for


@pytest.mark.parametrize("host", ["localhost:8501", "127.0.0.1", "[::1]:80", "0.0.0.0:1"])
def test_a_loopback_link_says_that_it_stays_on_this_computer(host):
    assert "this computer" in audience_note(f"http://{host}/")
    assert "this computer" not in audience_note("http://class.example/")


@pytest.mark.parametrize(
    ("reported", "listening", "base_path", "route", "expected"),
    [
        ("127.0.0.1:8501", "127.0.0.1", "", "", "127.0.0.1:8501/"),
        ("127.0.0.1:8501", "0.0.0.0", "", "", "192.0.2.7:8501/"),
        ("localhost:8501/a/lessons", "::", "a", "lessons", "192.0.2.7:8501/a/lessons"),
        ("localhost:9000", "0.0.0.0", "", "", "localhost:9000/"),
        ("class.test/dis", "0.0.0.0", "/display/", "", "class.test/display/"),
        ("class.test/stripped/lessons", "127.0.0.1", "", "lessons", "class.test/stripped/lessons"),
    ],
)
def test_a_link_has_the_address_that_others_can_use(
    monkeypatch, reported, listening, base_path, route, expected
):
    options = {"server.address": listening, "server.port": 8501, "server.baseUrlPath": base_path}
    context = SimpleNamespace(url=f"http://{reported}")
    monkeypatch.setattr(sharing, "st", SimpleNamespace(context=context, get_option=options.get))
    monkeypatch.setattr(sharing, "lan_addresses", lambda: {"192.0.2.7": "Wi-Fi"})
    assert sharing.page_address(route) == f"http://{expected}"


@pytest.mark.parametrize(
    ("title", "name"), [("../Les Misérables", "les-misérables"), ("***", "graph")]
)
def test_the_file_is_named_after_the_graph(title, name):
    assert file_name_for(Document.from_networkx(nx.Graph(), title)) == f"{name}.ftviz.json"


def share_a_large_graph():
    import networkx as nx

    from ftviz.graphs.document import Document
    from ftviz.ui.sharing import render_share
    from ftviz.workspace import Workspace

    render_share(Workspace(Document.from_networkx(nx.gnm_random_graph(999, 5000, 1), "Big")))


def test_a_large_graph_gets_the_file_and_no_link():
    app = AppTest.from_function(share_a_large_graph, default_timeout=60).run()
    assert "too large for a link" in app.info[0].value
    assert (len(app.code), len(app.get("download_button"))) == (0, 1)


def share_les_miserables():
    from ftviz.graphs.gallery import open_sample
    from ftviz.ui.sharing import render_share
    from ftviz.workspace import Workspace

    render_share(Workspace(*open_sample("les-miserables"), 0))


def test_a_long_link_is_given_without_a_qr_code():
    app = AppTest.from_function(share_les_miserables, default_timeout=60).run()
    assert "too fine to scan" in app.info[0].value
    assert f"{len(app.code[0].value):,} characters" in app.info[0].value


def test_the_longest_link_with_a_qr_code_fits_version_25():
    assert 'viewBox="0 0 125 125"' in qr_code_svg("x" * MAX_LENGTH)
    assert qr_code_svg("x" * (MAX_LENGTH + 1)) is None
