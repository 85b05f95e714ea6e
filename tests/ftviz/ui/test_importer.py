from streamlit.testing.v1 import AppTest


def paste_tab():
    import streamlit as st

    from ftviz.ui.importer import render_paste

    if (document := render_paste()) is not None:
        st.session_state["accepted"] = document.names


def pasted(text):
    app = AppTest.from_function(paste_tab, default_timeout=60).run()
    return app.text_area[0].set_value(text).run()


def test_a_path_is_only_text(tmp_path):
    (file := tmp_path / "graph.txt").write_text("secret names\n")
    app = pasted(str(file))
    assert "No line holds an edge" in app.error[0].value and app.button[0].disabled


def test_choosing_one_end_keeps_the_other_and_a_new_header_forgets_both():
    app = pasted("day,who,whom\nMon,a,b\nTue,b,c\n")
    app.selectbox(key="paste-header").set_value(True).run()
    app.selectbox(key="paste-source").set_value("whom").run()
    assert app.button[0].click().run().session_state["accepted"] == ["b", "a", "c"]
    app.selectbox(key="paste-header").set_value(False).run()
    assert app.button[0].click().run().session_state["accepted"][:2] == ["day", "who"]


def test_another_graph_of_the_text_can_be_picked():
    app = pasted("graph { a -- b } graph { c -- d }")
    app.selectbox(key="paste-graph").set_value(2).run()
    assert app.button[0].click().run().session_state["accepted"] == ["c", "d"]


def test_a_notice_is_shown_before_the_graph_is_taken():
    app = pasted("a b")
    app.text_area[0].set_value("a b\nb b")
    assert "accepted" not in app.button[0].click().run().session_state
    assert any("loop" in text.value for text in app.markdown)
    assert app.button[0].click().run().session_state["accepted"] == ["a", "b"]
