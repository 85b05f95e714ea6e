"""`ftviz.show` and `ftviz.save`."""

import errno
import json
import os
from html.parser import HTMLParser
from pathlib import Path

import networkx as nx
import pytest

import ftviz
import solvers
from ftviz.cli.main import main
from ftviz.export.catalogue import EXPORTS
from solvers.catalogue import CATALOGUE

GML = """graph [
node [id 0 label "a" graphics [x 0 y 0]] node [id 1 label "b" graphics [x 4 y 0]]
node [id 2 label "c" graphics [x 4 y 1]] node [id 3 label "d" graphics [x 1 y 3]]
edge [source 0 target 1 weight 5] edge [source 0 target 2 weight 1]
edge [source 0 target 3 weight 7] edge [source 1 target 2 weight 2]
edge [source 2 target 3 weight 3] ]"""


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="module")
def result():
    return solvers.solve(nx.cycle_graph(4))


def elements(markup):
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(markup)
    return found


def page_of(player):
    return dict(elements(player._repr_html_()))["iframe"]["srcdoc"]


def data_of(player):
    return json.loads(page_of(player).split('id="walkthrough">')[1].split("</script>")[0])


def test_save_writes_what_the_command_writes():
    Path("kite.gml").write_text(GML)
    solved = solvers.solve(ftviz.read_graph("kite.gml"), algorithm="goemans-williamson")
    # Left out: files that hold a time, and those that are slow to draw.
    left_out = "result", "pdf", "gif", "png"
    endings = [export.extension for key, export in EXPORTS.items() if key not in left_out]
    outputs = [word for ending in endings for word in ("-o", f"command{ending}")]
    assert main(["export", "kite.gml", "--algorithm", "goemans-williamson", *outputs]) == 0
    for ending in endings:
        saved = ftviz.save(solved, f"function{ending}", title="kite.gml")
        assert saved.read_bytes() == Path(f"command{ending}").read_bytes(), ending


@pytest.mark.parametrize("weight", ["weight", None])
def test_a_saved_result_verifies_against_its_file(weight):
    Path("kite.gml").write_text(GML)
    ftviz.save(solvers.solve(ftviz.read_graph("kite.gml"), weight=weight), "a.result.json")
    assert main(["verify", "a.result.json", "kite.gml"]) == 0


@pytest.mark.parametrize("algorithm", ["auto", "heavy-vertices", "random"])
def test_labels_of_any_type_are_saved_as_their_text(algorithm):
    graph = nx.wheel_graph([(1, 2), "b", 3.5, frozenset({1}), -7])
    adversary = CATALOGUE[algorithm].adversaries[0]
    odd = solvers.solve(graph, 1, adversary, algorithm)
    text = solvers.solve(nx.relabel_nodes(graph, str), 1, adversary, algorithm)
    assert ftviz.save(odd, "a.gml").read_bytes() == ftviz.save(text, "b.gml").read_bytes()


def test_show_frames_the_exported_page_and_keeps_names_as_text():
    name = "\"></iframe><img src=x>&amp;'"
    solved = solvers.solve(nx.star_graph([name, "a", "b"]))
    player = ftviz.show(solved, title=name, theme="dark", height=480)
    found = elements(player._repr_html_())
    assert [tag for tag, _ in found] == ["style", "iframe", "p"]
    frame = dict(found)["iframe"]
    assert (frame["name"], frame["height"]) == ("dark", "480")
    assert frame["sandbox"] == "allow-scripts allow-downloads"
    assert page_of(player) == ftviz.save(solved, "a.html", title=name).read_text("utf-8")
    assert data_of(player)["walkthrough"]["drawing"]["names"][0] == name
    assert "<script" not in repr(player)


def test_positions_of_networkx_have_y_pointing_up():
    graph, pos = nx.path_graph(3), {0: (0, 0), 1: (10, 0), 2: (10, 10)}
    given = ftviz.show(solvers.solve(graph), pos=pos)
    nx.set_node_attributes(graph, pos, "pos")
    for player in (given, ftviz.show(solvers.solve(graph))):
        drawing = data_of(player)["walkthrough"]["drawing"]
        assert (drawing["x"], drawing["y"]) == ([0, 1, 1], [1, 1, 0])


def test_step_theme_and_slide_choose_the_picture(result):
    picture = ftviz.save(result, "a.svg", step=1, theme="dark", slide=True).read_text("utf-8")
    assert "Step 1 of" in picture
    assert 'fill="#0e1117"' in picture
    assert data_of(ftviz.show(result, step=1))["step"] == 0


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda r: ftviz.save(r, "a.docx"), "ending decides"),
        (lambda r: ftviz.save(r, None), "name of the file"),
        (lambda r: ftviz.save("a.svg", r), "Expected the Result"),
        (lambda r: ftviz.save(r, "missing/a.svg"), "no folder"),
        (lambda r: ftviz.save(r, "a\0.svg"), "Cannot write"),
        (lambda r: ftviz.save(r, "a.svg", step=0), "no step 0"),
        (lambda r: ftviz.save(r, "a.gif", step=1), "pictures of one step"),
        (lambda r: ftviz.save(r, "a.svg", theme="blue"), "'light' or 'dark'"),
        (lambda r: ftviz.show(r, step="1"), "no step '1'"),
        (lambda r: ftviz.show(r, theme="blue"), "'light' or 'dark'"),
        (lambda r: ftviz.show(r, height="50%"), "height"),
        (lambda r: ftviz.show(r, pos={0: (0, 0)}), "for the vertex 1"),
        (lambda r: ftviz.show(r, pos=[1]), "maps each vertex"),
        (lambda r: ftviz.show(nx.path_graph(2)), "not Graph"),
        (lambda r: ftviz.show(solvers.solve([(1, "1")])), "2 vertices are written '1'"),
    ],
)
def test_a_bad_request_names_its_cause_and_writes_nothing(result, call, cause):
    with pytest.raises(solvers.InputError, match=cause):
        call(result)
    assert list(Path().iterdir()) == []


def test_a_failed_write_leaves_the_file_that_was_there(result, monkeypatch):
    def full_disk(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    Path("a.gml").write_text("earlier work")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(solvers.InputError, match="No space left"):
        ftviz.save(result, "a.gml")
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"a.gml": "earlier work"}


@pytest.mark.skipif(os.name == "nt", reason="needs symbolic links and Unix permissions")
def test_replacing_a_file_keeps_its_permissions_and_links(result):
    Path("real.gml").touch(0o600)
    Path("link.gml").symlink_to("real.gml")
    ftviz.save(result, "link.gml")
    assert Path("link.gml").is_symlink()
    assert len(nx.read_gml("real.gml")) == 4
    assert Path("real.gml").stat().st_mode & 0o777 == 0o600


@pytest.mark.skipif(os.name == "nt", reason="needs a named pipe")
def test_a_pipe_is_written_to_and_not_replaced(result):
    os.mkfifo("pipe.txt")
    with os.fdopen(os.open("pipe.txt", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        ftviz.save(result, "pipe.txt")
        assert reader.read() == ftviz.save(result, "file.txt").read_bytes()
