"""However a file was saved or packed, it gives the same graph."""

import bz2
import gzip
import io
import lzma
import pickle
import tarfile
import unicodedata

import pytest

from tests.ftviz.formats.helpers import graph, has_notice, read, refusal, shape, zipped
from tests.ftviz.formats.samples import SAMPLES

HABITS = {
    "as it is": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252") + b"\x1a",
    "classic Mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "empty rows": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "stray spaces": lambda text: (" " + text.replace("\n", "  \n ")).encode(),
    "no last line end": lambda text: text.rstrip("\n").encode(),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text).encode(),
    "fenced": lambda text: f"```text\n{text}```\n".encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode(), preset=0),
    "zip from a Mac": lambda text: zipped({"a/g.dat": text, "__MACOSX/a/._g.dat": "x"}),
}


@pytest.mark.parametrize("kind", SAMPLES)
def test_every_encoding_and_archive_gives_the_same_graph_whatever_the_extension(kind):
    text, expected = SAMPLES[kind]
    for habit, save in HABITS.items():
        if (kind, habit) == ("metis", "empty rows"):
            continue  # In METIS an empty row is a vertex.
        reading = read(save(text), "misleading.gml")
        assert (reading.format, shape(reading)) == (kind, graph(expected)), habit


@pytest.mark.parametrize("kind", SAMPLES)
def test_the_format_can_be_named(kind):
    text, expected = SAMPLES[kind]
    assert shape(read(text, format=kind)) == graph(expected)


@pytest.mark.parametrize(
    ("encoding", "one", "other"),
    [
        ("cp1252", "François", "Müller"),
        ("cp1250", "Wrocław", "Łódź"),
        ("cp1251", "Москва", "Тверь"),
        ("cp1253", "Αθήνα", "Πάτρα"),
        ("cp932", "東京タワー", "さくら"),
        ("gb18030", "北京市", "上海站"),
        ("cp949", "서울역", "부산역"),
    ],
)
def test_a_code_page_is_guessed_with_a_notice(encoding, one, other):
    reading = read(f"source,target\n{one},{other}\n".encode(encoding))
    assert reading.document.names == [one, other]
    assert has_notice(reading, encoding) and has_notice(reading, "line 2")


def test_the_encoding_can_be_named_or_declared():
    assert read("a İzmir".encode("cp1254"), encoding="cp1254").document.names == ["a", "İzmir"]
    xml = '<?xml version="1.0" encoding="ISO-8859-2"?><gexf><graph><node id="č"/></graph></gexf>'
    assert read(xml.encode("iso-8859-2")).document.names == ["č"]
    assert "not an encoding" in str(refusal("a b", encoding="zlib"))


def test_a_stray_byte_in_utf8_is_damage_and_not_a_code_page():
    assert refusal("Zoë René\n".encode() + b"a \xff\n").line == 2


def test_an_archive_of_several_files_offers_them():
    data = zipped(
        {"README": "x " * 99, "nodes.csv": "id,label\n1,a", "edges.csv": "a,b", "z": "c d"}
    )
    first = read(data)
    assert shape(first) == graph("a-b") and has_notice(first, "4 files")
    assert shape(read(data, member="z")) == shape(read(data, member=4)) == graph("c-d")
    assert "“edges.csv”" in str(refusal(data, member="other"))


def test_a_konect_download_is_a_tar_with_notes_beside_the_edges():
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:bz2") as archive:
        for name, text in {"x/meta.x": b"name: a long note", "x/out.x": b"% sym\n1 2\n"}.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(text)
            archive.addfile(entry, io.BytesIO(text))
    assert shape(read(buffer.getvalue())) == graph("1-2")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"# only a comment\n", "no vertices"),
        (gzip.compress(b"a b\n" * 99, mtime=0)[:-9], "cut short"),
        (zipped({"g": "a b"})[:-9], "cut short"),
        (zipped({}), "archive is empty"),
        (pickle.dumps([(1, 2)]), "pickle"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old or password-protected Excel"),
        (bytes(range(256)), "binary"),
        (b"<!DOCTYPE html>\n<html></html>", "web page"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", "Git LFS"),
        (b"dl n=3\nformat=edgelist1\ndata:\n1 2\n", "UCINET"),
        (b"DL\nNR=2, NC=2\nDATA:\n1 0\n0 1\n", "UCINET"),
        (b"1 Ann Lee\n2 Bob\n#\n1 2 friend\n", "TGF"),
        (b"# 0\n1 2.0\n2 4\n# 1\n2 3\n", "LGL"),
        (b"%% mine\ngraph TD\n A-->B\n", "Mermaid"),
        (b"# mine\nLEDA.GRAPH\nvoid\nvoid\n-2\n", "LEDA"),
        (b"NAME : x\nDIMENSION : 2\nNODE_COORD_SECTION\n1 1 2\n2 3 4\nEOF\n", "TSPLIB"),
        (b"<NUMBER OF ZONES> 2\n<END OF METADATA>\n", "TNTP"),
        (b"33D32945 STP File\nSECTION Graph\n", "STP"),
        (b"a:\n  b: 2\n  c: 3\n", "YAML"),
        (b"edges:\n- [a, b]\n", "YAML"),
        (b"<urn:a> <urn:p> <urn:b> .\n", "RDF"),
        (b"CREATE (a)-[:KNOWS]->(b)\n", "Cypher"),
        (b"((a,b),(c,d));\n", "Newick"),
        (b"import networkx as nx\n", "Python code"),
        (b'<graph xmlns="http://www.cs.rpi.edu/XGMML"><node id="1"/></graph>', "XGMML"),
        (gzip.compress(b"X\n\x00\x00\x00\x03", mtime=0), "R data"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unsupported_file_type_is_named(content, cause):
    assert cause in str(refusal(content))
