import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from ftviz.graphs.document import Document
from ftviz.ui.qr_code import MAX_LENGTH, qr_code_svg
from ftviz.ui.sharing import audience_note, file_name_for


@pytest.mark.parametrize("host", ["localhost:8501", "127.0.0.1", "[::1]:80", "0.0.0.0:1"])
def test_a_loopback_link_says_that_it_stays_on_this_computer(host):
    assert "this computer" in audience_note(f"http://{host}/")
    assert "this computer" not in audience_note("http://class.example/")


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
