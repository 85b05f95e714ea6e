from dataclasses import replace

from streamlit.testing.v1 import AppTest

from ftviz.export.catalogue import EXPORTS


def page():
    import networkx as nx

    from ftviz.graphs.document import Settings
    from ftviz.ui.exports import render_exports
    from tests.ftviz.walkthrough.support import narrated

    document, result, walkthrough = narrated(nx.petersen_graph())
    render_exports(document, Settings(), result, walkthrough, 1)


def test_every_export_is_offered_and_none_is_made_before_a_click(monkeypatch):
    made = []
    for key, export in EXPORTS.items():
        monkeypatch.setitem(EXPORTS, key, replace(export, write=made.append))
    app = AppTest.from_function(page, default_timeout=60).run()
    assert not app.exception
    offered = [button.proto.label for button in app.get("download_button")]
    assert offered == [export.title for export in EXPORTS.values()]
    assert made == []
    assert "**This step**, 2 of" in app.markdown[0].value
    assert "solvers.solve(" in app.code[0].value
