import gzip
import tracemalloc

import pytest

from ftviz.formats import limits
from tests.ftviz.formats.helpers import read, refusal, unzipped, workbook, zipped
from tests.ftviz.formats.samples import SAMPLES

ENTITIES = '<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>'


@pytest.mark.parametrize(
    "text",
    [
        "1000000000 1\n1 2 1\n",
        "1000000000 0\n",
        "5 1000000000\n1 2 1\n",
        "1000000000 1\n2\n1\n",
        "p edge 1000000000 1\ne 1 2\n",
        "%%MatrixMarket matrix coordinate pattern symmetric\n1000000000 1000000000 1\n2 1\n",
        "%%MatrixMarket matrix array real general\n1000000000 1000000000\n1\n",
        "*Vertices 1000000000\n*Edges\n1 2\n",
        "% sym unweighted\n% 1 1000000000 1000000000\n1 2\n",
        ":~~?zekg?\n",
        ">>graph6<<~~?zekg?\n",
        "[" * 100_000,
        "graph [ " + "a [ " * 100_000,
        "graph " + "{" * 100_000,
        "<graphml>" + "<a>" * 100_000,
        "graph { {%s} -- {%s} }" % ((" ".join(map(str, range(2500))),) * 2),
    ],
    ids=lambda text: text[:30],
)
def test_a_small_file_cannot_ask_for_a_huge_graph(text):
    assert "over the limit" in str(refusal(text))


@pytest.mark.parametrize("kind", SAMPLES)
@pytest.mark.parametrize(("limit", "most"), [("MAX_VERTICES", 3), ("MAX_EDGES", 1)])
def test_every_format_keeps_the_limits(kind, limit, most, monkeypatch):
    monkeypatch.setattr(limits, limit, most)
    assert f"over the limit of {most} " in str(refusal(SAMPLES[kind][0], "big.graph"))


def test_a_graph_right_at_the_limits_is_read(monkeypatch):
    monkeypatch.setattr(limits, "MAX_VERTICES", 3)
    monkeypatch.setattr(limits, "MAX_EDGES", 2)
    assert read("a b\nb c\n").document.graph.m == 2


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"g": data})])
def test_a_decompression_bomb_is_refused_in_little_memory(pack, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", 2**24)
    bomb = pack(b"a b\n" * 2**23)
    tracemalloc.start()
    try:
        assert "16 MB" in str(refusal(bomb))
        assert tracemalloc.get_traced_memory()[1] < 2**23
    finally:
        tracemalloc.stop()


def test_nested_compression_is_limited():
    data = b"a b"
    for _ in range(5):
        data = gzip.compress(data)
    assert "times over" in str(refusal(data))


def test_entities_are_never_expanded(tmp_path):
    (tmp_path / "note").write_text("private")
    outside = f'<!DOCTYPE x [<!ENTITY b SYSTEM "{(tmp_path / "note").as_uri()}">]>'
    for declaration in (ENTITIES, outside):
        for root in ("graphml", "gexf"):
            text = f'{declaration}<{root}><graph><node id="a">&b;</node></graph></{root}>'
            assert "never expanded" in str(refusal(text))
    parts = unzipped(workbook({"S": [["a", "b"]]}))
    parts["xl/workbook.xml"] = ENTITIES.encode() + parts["xl/workbook.xml"]
    assert "never expanded" in str(refusal(zipped(parts)))


def test_attributes_are_never_evaluated(tmp_path):
    witness = tmp_path / "ran"
    assert "Line 1" in str(refusal(f"a b {{'weight': open('{witness}', 'w')}}\n"))
    assert not witness.exists()
