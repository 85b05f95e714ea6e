import networkx as nx
import pytest

from ftviz.editing import entries
from ftviz.editing.browser_sync import BrowserSync
from ftviz.graphs.document import Document, Settings


def path(vertices):
    return Document.from_networkx(nx.path_graph(vertices), f"Path of {vertices}")


class Session:
    """Runs the sync as the shell does."""

    def __init__(self):
        self.sync, self.document, self.settings = BrowserSync(), path(2), None
        self.run()

    def run(self, message=None):
        self.sync.detect_load(lambda: self.document)
        self.sync.receive(message, self.apply)
        self.status = self.sync.status(None)

    def apply(self, document, settings):
        self.document, self.settings = document, settings

    def load(self, document):
        self.document = document
        self.run()
        return self.status["entry"]

    def message(self, revision, entry, **more):
        if isinstance(entry, int):
            entry = entries.EntryCodec().entry_for(path(entry))
        address = {key: self.status[key] for key in ("session", "generation")}
        return address | {"revision": revision, "entry": entry} | more


def test_the_newest_revision_wins_in_any_order():
    session = Session()
    for revision in 1, 7, 3:
        session.run(session.message(revision, revision + 2))
    assert (session.document.graph.n, session.status["acknowledged"]) == (9, 7)
    assert (session.status["generation"], session.status["entry"]) == (1, None)


def test_a_late_edit_does_not_replace_a_graph_loaded_since():
    session = Session()
    late = session.message(1, 5)
    session.document = path(3)
    session.run(late)
    assert (session.document.graph.n, session.status["origin"]) == (3, "loaded")


@pytest.mark.parametrize("message", [Session().message(1, 5), "text", {"revision": "1"}])
def test_a_message_for_another_session_is_ignored(message):
    session = Session()
    session.run(message)
    assert (session.document.graph.n, session.status["origin"]) == (2, "default")


@pytest.mark.parametrize("applied", [False, True])
def test_a_run_abandoned_halfway_loses_no_edit(applied):
    session = Session()
    message = session.message(1, 5)

    def abandon(document, settings):
        if applied:
            session.apply(document, settings)
        raise InterruptedError

    with pytest.raises(InterruptedError):
        session.sync.receive(message, abandon)
    session.run(message)
    assert (session.document.graph.n, session.status["generation"]) == (5, 1)


@pytest.mark.parametrize(("sent", "applied"), [({"k": 2}, Settings(k=2)), ({"k": -1}, None)])
def test_invalid_settings_do_not_cost_the_graph(sent, applied):
    session = Session()
    session.run(session.message(1, 5, settings=sent))
    assert (session.document.graph.n, session.settings) == (5, applied)


@pytest.mark.parametrize("entry", [None, {}, {"sketch": {}}, {"token": "1.x"}, {"held": "gone"}])
def test_an_invalid_entry_is_refused_and_the_graph_stays(entry):
    session = Session()
    session.run(session.message(1, entry))
    assert (session.document.graph.n, session.status["rejected"]) == (2, True)
    assert "could not be restored" in session.status["notice"]["text"]


def test_a_graph_too_large_to_edit_comes_back_in_another_session():
    entry, later = Session().load(path(3000)), Session()
    later.run(later.message(1, entry))
    assert later.document.fingerprint == path(3000).fingerprint
    assert later.status["notice"] is None


def test_a_graph_too_large_to_keep_says_so_and_only_the_latest_are_held():
    session = Session()
    huge = path(entries.MAX_ITEMS_STORED // 2 + 1)
    oldest, older, _ = (session.load(Document(huge.graph, title)) for title in "abc")
    assert "too large to keep" in session.status["notice"]["text"]
    session.run(session.message(1, older))
    assert (session.document.title, session.status["rejected"]) == ("b", False)
    session.run(session.message(2, oldest))
    assert (session.document.title, session.status["rejected"]) == ("b", True)
