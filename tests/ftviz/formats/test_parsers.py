"""What each format allows, and what its writers do in practice."""

import pytest

from tests.ftviz.formats.helpers import graph, has_notice, read, refusal, shape

MARKET = "%%MatrixMarket matrix "
NODES = "graph [ node [ id 1 ] node [ id 2 ]\n"
READ = [
    ("3 2\n0 1 4\n1 2 5\n", "0-1:4 1-2:5"),
    ("3 0\n", "1 2 3"),
    ('{"edges": [], "links": [["a", "b"]]}', "a-b"),
    ("5 2\n1 2\n2 3\n", "1-2 2-3 4 5"),
    ("4\n2\n0 1\n1 2\n", "0-1 1-2 3"),
    ("G3, a path\n4 2\n1 2 1\n2 3 1\n", "1-2 2-3 4"),
    ("1 2\n2 3 5\n3 1 2\n", "1-2 2-3:5 1-3:2"),
    ("p col 3 4\nn 1 9\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", "1-2 2-3"),
    ("p sp 3 2\na 1 2 7\na 2 1 7\n", "1-2:7 3"),
    ("c PACE\np tw 3 1\n1 2\n", "1-2 3"),
    ("e 1 2\ne 2 3\ne 3 1\n", "1-2 2-3 1-3"),
    (MARKET + "coordinate integer general\n3 3 3\n1 2 2\n2 1 3\n3 3 1\n", "1-2:5 3"),
    (MARKET + "array real symmetric\n3 3\n0\n2\n0\n0\n3\n0\n", "1-2:2 2-3:3"),
    ("4 4 2\n2 1\n3 2\n", "1-2 2-3 4"),
    ("4 4\n2 4\n1 3\n2 4\n1 3\n", "1-2 2-3 3-4 1-4"),
    ("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "1-2 1-3 1-4 2-3 2-4 3-4"),
    ("3 1 0\n\n3\n2\n", "1 2-3"),
    ("2 1 011 2\n% sizes\n5 6 2 7\n5 6 1 7\n", "1-2:7"),
    ("*vertices 4\n*edgeslist\n1 2 3\n2 3\n", "1-2 1-3 2-3 4"),
    ('*Vertices 3\n*Arcs\n*Edges\n1 2 c Blue\n2 3 4 l "x y"\n1: 1 3 2\n', "1-2 2-3:4 1-3:2"),
    ('*Vertices 2\n1 "a b"\n2 c\n*Matrix\n0 2\n2 0\n', "a_b-c:2"),
    ("*Vertices 3 1\n*Matrix\n2 3\n", "1-2:2 1-3:3"),
    ("*Network n\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n", "1-2"),
    ('*Vertices 2\n0 "a"\n1 "b"\n*Edges\n0 1\n', "a-b"),
    (NODES + "edge [ source 1 target 2 graphics [ weight 9 ] ] # note\n]", "1-2"),
    (
        'graph [ edge [ source A target B ] node [ id A label "&amp;#]" ] node [id B] ]',
        "&#]-B",
    ),
    (
        '<graphml><key id="k" for="node" attr.name="name"/><graph><node id="n0"><data key="k">a'
        '</data></node><node id="n1"><data key="d"><y:ShapeNode><y:NodeLabel>b<y:LabelModel/>'
        "</y:NodeLabel></y:ShapeNode></data></node>"
        '<edge source="n0" target="n1"/></graph></graphml>',
        "a-b",
    ),
    (
        '<gexf><graph><attributes class="edge"><attribute id="0" title="Value"/></attributes>'
        '<edges><edge source="a" target="b"><attvalues><attvalue for="0" value="3"/></attvalues>'
        "</edge></edges></graph></gexf>",
        "a-b:3",
    ),
    ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]}', "a-b"),
    (
        '{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [{"source": 0, "target": 1}]}',
        "1-2 3",
    ),
    ('{"nodes": [{"id": 9}, {"id": 5}], "edges": [{"source": "5", "target": 9}]}', "5-9"),
    ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]}', "a-b"),
    ('{"nodes": ["a", "b"], "links": [{"source": {"id": "a"}, "target": {"id": "b"}}]}', "a-b"),
    ('{"nodes": [{"id": 1, "label": "a"}, {"id": 2}], "edges": [{"from": 1, "to": 2}]}', "a-2"),
    (
        '{"elements": [{"data": {"id": "a", "weight": 9}}, {"data": {"id": "b"}},'
        ' {"data": {"source": "a", "target": "b", "weight": 2}}]}',
        "a-b:2",
    ),
    ('{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}}', "a-b"),
    ('{"source": "a", "target": "b"}\n{"source": "b", "target": "c"}\n', "a-b b-c"),
    ("[('a', 'b', {'weight': 2}), ('b', 'c', {'weight': 3})]", "a-b:2 b-c:3"),
    ("[[1, 2], [2, 3]]", "1-2 2-3"),
    ("[[0, 2, 0], [2, 0, 0], [0, 0, 0]]", "1-2:2 3"),
    ('// mine\n{"a": {"b": 2}, "c": []}', "a-b:2 c"),
    ("/* x */ GRAPH g { rankdir=LR; a--b--c [weight=2] // y\n d }", "a-b:2 b-c:2 d"),
    (
        "digraph { a:p:n -> {b c}; subgraph s { edge [weight=3] d -> e } e -> a }",
        "a-b a-c d-e:3 e-a",
    ),
    ('graph { 0 [label="a"]; 1 [label="{x|y}"]; 0 -- 1; "b" + "c" -- <d> }', "a-1 bc-d"),
    ("strict graph { a -- b [weight=2]; b -- a [weight=1e-3] }", "a-b:0.001"),
    ("graph { subgraph s { edge [weight=5] a--b } c--d subgraph s { e--f } }", "a-b:5 c-d e-f:5"),
    ("graph { subgraph s { a--b } edge [weight=2] subgraph s { c--d } }", "a-b c-d:2"),
    ("graph { { subgraph s { edge [weight=5] a--b } } c -- subgraph s { d } }", "a-b:5 c-d"),
    (NODES + "edge [ source 01 target +2 ] ]", "1-2"),
    ('graph [ node [ id "01" ] node [ id 1 ] edge [ source "01" target 1 ] ]', "01-1"),
    ("3 2 001\n2 5\n1 5 3 7.0\n2 7\n", "1-2:5 2-3:7"),
    ("*Vertices 3\n*Edges\n1 2 h2 5\n2 3 lphi 90\n", "1-2 2-3"),
    ("a pp b c\nb pd c\nd\n", "a-b a-c b-c d"),
    ("Ann Lee\tknows\tBob\nBob\tknows\tCy\n", "Ann_Lee-Bob Bob-Cy"),
    ("hub\tbinds\tx\nhub\tbinds\ty\n", "hub-x hub-y"),
    ("1 pp 2\n2 pp 3\n", "1-2 2-3"),
    *(
        (f"a: {first}\nb: {second}\n", "a-b:2 a-c:3 b-c:4")
        for first, second in [
            ("b 2, c 3", "c 4"),
            ("b(2) c(3)", "c(4)"),
            ("[(b, 2), (c, 3)]", "[(c, 4)]"),
            ("{'b': 2, 'c': 3}", "{'c': 4}"),
        ]
    ),
    ("0: 1 2, 2 3\n1: 2 4\n", "0-1:2 0-2:3 1-2:4"),
    ("0: 1 2\n1: [2]\n", "0-1 0-2 1-2"),
    ("a: 1 2\nb: 2\n", "a-1 a-2 b-2"),
    ("New York: Boston, San José\nBoston: New York\n", "New_York-Boston New_York-San_José"),
    ('{"edges": [[0, 1], [1, 2]], "weights": [5, 7], "n": 4}', "0-1:5 1-2:7 3"),
    ('{"nodes": 3, "edges": [{"i": 1, "j": 2, "weight": 5}]}', "1-2:5 3"),
    ('{"src": [0, 1], "dst": [1, 2], "num_nodes": 4.0}', "0-1 1-2 3"),
    ('{"edge_index": [[0, 0], [1, 2]], "edge_attr": [[2], [3]]}', "0-1:2 0-2:3"),
    ('{"nodes": {"id": [0, 1], "name": ["a", "b"]}, "edges": {"from": [0], "to": [1]}}', "a-b"),
    ('{"a": [["b", 2]], "b": [["c", 3]]}', "a-b:2 b-c:3"),
    ('{"a": ["c", "d"], "b": ["c", "e"]}', "a-c a-d b-c b-e"),
    ('{"source": ["a"], "a": ["target"]}', "source-a a-target"),
    ('{"A": {"B": 2, "C": 1}}', "A-B:2 A-C"),
    ("tensor([[0, 1, 1, 2],\n        [1, 0, 2, 1]])", "0-1 1-2"),
    (">>graph6<<Bw\n", "0-1 0-2 1-2"),
    ("&DI?AO?\n", "0-2 0-4 3-1 3-4"),
]
REFUSED = [
    ("4 3\n1 2 1\n2 3 1\n", 3, "declares 3 edges"),
    ("4 1\n1 2 1\n2 3 1\n", 3, "has 2"),
    ("3 2\n1 2 1\n2 7 1\n", 3, "vertex 7"),
    ("3 2\n1 2 1\n2 3 -1\n", 3, "negative"),
    ("p edge 4 3\ne 1 2\n", 2, "cut short"),
    ("p edge 2 1\ne 1 3\n", 2, "vertex 3"),
    ("p cnf 2 1\n1 -2 0\n", 1, "not a graph"),
    (MARKET + "coordinate real general\n2 3 1\n1 3 1\n", 2, "square"),
    (MARKET + "coordinate complex general\n2 2 1\n1 2 1 1\n", 1, "complex"),
    (MARKET + "coordinate real skew-symmetric\n2 2 1\n2 1 1\n", 1, "negative"),
    (MARKET + "coordinate real general\n2 2 2\n1 2 1\n", 3, "cut short"),
    ("5 8\n2 3 4 5\n1 3\n", 3, "cut short"),
    ("5 4\n2 3 4 5\n1\n1\n1\n2\n", 2, "only one of its ends"),
    ("*Vertices 3\n1 a\n2 b\n", 3, "cut short"),
    ("*Vertices 2\n*Matrix\n0 1\n1\n", 4, "3 of its 4"),
    (NODES + "edge [ source 1 target 3 ] ]", 2, "“3”"),
    (NODES + "node [ id 2 ] ]", 2, "second vertex"),
    (NODES + "edge [ source 1 ] ]", 2, "no target"),
    (NODES + "edge [ source 1 target 2 ]\n", 2, "cut short"),
    (NODES + "edge [ source 1 target 2\nedge [ source 2 target 1 ] ] ]", 2, "not closed"),
    ("\n<graphml>\n<graph>\n<node id='a'>\n</graph>", 5, "not well formed"),
    ("<graphml>\n<graph>\n<hyperedge/></graph></graphml>", 3, "hyperedge"),
    ("<gexf>\n<graph>\n<nodes>", 3, "cut short"),
    ('{"nodes": [{"id": "a"}],\n"links": [\n{"source": "a",\n"target": "x"}]}', 3, "“x”"),
    (
        '{"links": [{"source": 1, "target": 2},\n{"source": 2, "target": 3, "value": -1}]}',
        2,
        "negative",
    ),
    ('{"links": [\n{"source": 1, "target": 2, "weight": true}]}', 2, "not a number"),
    ('{"nodes": [\n{"id": "a', 2, "cut short"),
    ("graph {\n a -- b\n c -- }", 3, "Expected a name"),
    ("graph {\n a -- b\n", 2, "cut short"),
    ("3 2 001\n2 5\n1 5 3 7.5\n2 7\n", 4, "“7.5”"),
    ("*Vertices 2\n*Edges\n1 2 x\n", 3, "not a number"),
    ("a: b 2, c 3\nb: c 4 5 )\n", 2, "neighbours with weights"),
    ("#\n# GMT now\n#\na 2\nb {}\n", 5, "cut short"),
    ('{"edges": [[0, 1], [1, 2]],\n"weights": [5]}', 2, "1 value for 2 edges"),
    ('{"weight": {"(0, 1)": 2, "(1, 2)": 3}}', None, "reset_index"),
    ('{"source": [0, 1], "target": [1]}', 1, "differ in length"),
    (">>graph6<<DQ\n", 1, "cut short"),
]
PLACED = [
    '*Vertices 2\n1 "a" 1 2 0.5\n2 "b" 3 4 0.5\n*Edges\n',
    "graph [ node [ id a graphics [ x 1 y 2 ] ] node [ id b graphics [ x 3 y 4 ] ] ]",
    "graph [ node [ id a Longitude 1 Latitude -2 ] node [ id b Longitude 3 Latitude -4 ] ]",
    '<gexf><graph><node id="a"><viz:position x="1" y="-2"/></node>'
    '<node id="b"><viz:position x="3" y="-4"/></node></graph></gexf>',
    '<graphml><graph><node id="a"><data><y:Geometry x="0" y="0" width="2" height="4"/></data>'
    '</node><node id="b"><data key="x">3</data><data key="y">4</data></node></graph></graphml>',
    '[{"data": {"id": "a"}, "position": {"x": 1, "y": 2}}, {"data": {"id": "b", "x": 3, "y": 4}}]',
    'graph { a [pos="1,-2!"]; b [pos="3,-4"] }',
]
SEVERAL = [
    "Bw\nA_\n",
    "graph [ node [ id 5 ] ] graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]",
    '<graphml><graph><node id="5"/></graph><graph><edge source="0" target="1"/></graph></graphml>',
    '{"graphs": [{"edges": [[5, 6]]}, {"edges": [[0, 1]]}]}',
    "graph x { 5 } graph y { 0 -- 1 }",
    "*Network x\n*Vertices 1\n*Edges\n*Network y\n*Vertices 2\n1 0\n2 1\n*Edges\n1 2\n",
]


@pytest.mark.parametrize(("text", "expected"), READ)
def test_read(text, expected):
    assert shape(read(text)) == graph(expected)


@pytest.mark.parametrize(("text", "line", "cause"), REFUSED)
def test_refused_with_cause_and_line(text, line, cause):
    error = refusal(text)
    assert cause in str(error) and error.line == line


@pytest.mark.parametrize("text", PLACED)
def test_positions_are_kept_with_y_pointing_down(text):
    assert read(text).document.positions.tolist() == [[1, 2], [3, 4]]


@pytest.mark.parametrize("text", SEVERAL)
def test_several_graphs_are_announced_and_can_be_picked(text):
    first = read(text)
    assert has_notice(first, "holds 2") and shape(first) != graph("0-1")
    assert shape(read(text, graph=2)) == graph("0-1")
    assert "There is no" in str(refusal(text, graph=3))


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]", "graph [ node [ ] ]"),
        ("graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]", "graph [ node ["),
        ("graph { 0 -- 1 }", "graph { a -- }"),
        ('<graphml><graph><edge source="0" target="1"/></graph>', "<graph><node/></graph>"),
    ],
)
def test_a_fault_counts_only_in_the_graph_that_is_read(good, bad):
    assert shape(read(good + bad)) == graph("0-1") and has_notice(read(good + bad), "holds 2")
    assert refusal(good + bad, graph=2).line == 1


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ('{"edges": [[0, 1]], "costs": [5]}', "choose “costs”"),
        ('{"edges": [[0, 1, 2]], "weights": [5]}', "“weights” was not used"),
        ('{"edges": [[0, 1]], "weights": {"0-1": 5}}', "“weights” was not used"),
        ('{"edges": [[0, 1]], "node_weights": [5, 6]}', "“node_weights” was not used"),
        ('{"edges": [["a", "b"]], "nodes": 3}', "“nodes” is 3"),
        ("a pp b\n", "“pp”"),
    ],
)
def test_data_that_is_left_unused_is_announced(text, notice):
    assert has_notice(read(text), notice)


def test_a_first_line_that_could_be_counts_or_an_edge_is_announced():
    text = "3 2\n1 2\n1 3\n"
    assert shape(read(text)) == graph("1-2 1-3") and has_notice(read(text), "Line 1")
    assert shape(read(text, format="edge-list")) == graph("1-2 1-3 2-3")
