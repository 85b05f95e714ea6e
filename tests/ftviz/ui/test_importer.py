import gzip

import pytest
from streamlit.testing.v1 import AppTest

from ftviz.jobs import uploads
from ftviz.jobs.queues import Queue
from ftviz.ui import jobs
from tests.ftviz.jobs.support import eventually, scheduler_with


def paste_tab():
    import streamlit as st

    from ftviz.ui.importer import render_paste

    render_paste(lambda document: st.session_state.update(accepted=document.names))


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


LARGE = "".join(f"vertex{v} vertex{v + 1}\n" for v in range(5_000))


def test_a_large_text_is_read_in_a_worker_and_can_be_cancelled(monkeypatch):
    monkeypatch.setattr(uploads, "read_bytes", None)
    with scheduler_with() as without_workers:
        monkeypatch.setattr(jobs, "scheduler", lambda: without_workers)
        app = pasted(LARGE)
        assert "Waiting" in app.markdown[0].value and app.button(key="paste-use").disabled
        app.button(key="paste-cancel").click().run()
        assert app.info[0].value == "Reading was cancelled."
    with scheduler_with(Queue.FILES) as scheduler:
        monkeypatch.setattr(jobs, "scheduler", lambda: scheduler)
        app.button(key="paste-again").click().run()
        eventually(lambda: not app.run().button(key="paste-use").disabled)
    assert len(app.button(key="paste-use").click().run().session_state["accepted"]) == 5_001


@pytest.mark.parametrize(
    ("content", "queue"),
    [
        (b"a b", None),
        (gzip.compress(b"a b"), Queue.FILES),
        (LARGE.encode(), Queue.FILES),
        (bytes(2**23), Queue.LARGE_FILES),
    ],
    ids=["small", "packed", "ordinary", "large"],
)
def test_the_server_reads_only_what_is_sure_to_be_small(content, queue):
    assert uploads.queue_for_reading(content) is queue
    assert uploads.queue_for_reading(b"a b", content) is queue
