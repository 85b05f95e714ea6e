import pytest

from tests.ftviz.formats.helpers import (
    graph,
    has_notice,
    read,
    refusal,
    shape,
    unzipped,
    workbook,
    zipped,
)

PATH = "a-b:2 b-c:3"
CLEAN = [
    ("700 705\n705 910\n", "700-705 705-910"),
    ("1 2 3\n2 3 4\n3 4 5\n", "1-2:3 2-3:4 3-4:5"),
    ("room#1 hall # a door\n% note\n// note\n", "room#1-hall"),
    (
        "\"New York\" 'Los Angeles' 2\n“San José” O'Hare 3",
        "New_York-Los_Angeles:2 San_José-O'Hare:3",
    ),
    ('"my\\new dir" "say ""hi"""\n', 'my\\new_dir-say_"hi"'),
    ("a b 1,5\nb c 2\n", "a-b:1.5 b-c:2"),
    ("a b\t2\nb\tc 3\n", PATH),
    ("a\t\tb\nb c\n", "a-b b-c"),
    ("New York\tLos Angeles\t2\n", "New_York-Los_Angeles:2"),
    ("a b {'weight': 2, 'c': 'x, y'}\nb c {'weight': np.float64(3.0)}\n", PATH),
    ("(0, 0) (0, 1) {}\n(0, 0) (1, 0) {}\n", "(0,_0)-(0,_1) (0,_0)-(1,_0)"),
    ("0,0 0,1\n0,1 1,1\n", "0,0-0,1 0,1-1,1"),
    ("a b {}\nb c {}\n", "a-b b-c"),
    ("# source target time weight\na b 2020 2\nb c 2021 3\n", PATH),
    ("#Source,Target,Weight\na,b,2\nb,c,3\n", PATH),
    ("Source Node  Target Node  Weight\na b 2\nb c 3\n", PATH),
    ("NA,007\n007,7\n7,null\n", "NA-007 007-7 7-null"),
    ("#py,#data\n#data,#ml\n", "#py-#data #data-#ml"),
    (' TARGET , weight, "SOURCE" \n b , 2 , a \n,,\n"c" ,3,b\n', PATH),
    ("source;target;weight\na;b;1.234,5\nb;c;0,25\n", "a-b:1234.5 b-c:0.25"),
    ('from,to,value\na,b,"1,234.5"\nb,c,"2,000"\n', "a-b:1234.5 b-c:2000"),
    ("sep=|\na|b|2\nb|c|3\n", PATH),
    ('"Lee, A";"Kim, B"\n"Kim, B";c\n', "Lee,_A-Kim,_B Kim,_B-c"),
    ("Lee, A;Kim, B\nKim, B;Wu, C\n", "Lee,_A-Kim,_B Kim,_B-Wu,_C"),
    (",source,target,weight\n0,a,b,2\n1,b,c,3\n", PATH),
    ('"","V1","V2","weight"\n"1","a","b",2\n"2","b","c",3\n', PATH),
    ('"from" "to" "weight"\n"1" "a" "b" 2\n"2" "b" "c" 3\n', PATH),
    ("person,friend,Weight\na,b,2\nb,c,3\n", PATH),
    ("source target\ntarget sink\n", "source-target target-sink"),
    ("node1 node2\nnode3 node4\n", "node1-node2 node3-node4"),
    ("source,target\na,b,2\nb,c,3\n", PATH),
    ("0 2 0\n2 0 3\n0 3 0\n", "1-2:2 2-3:3"),
    ("0 1 2 3\n1 0 1 2\n2 1 0 1\n3 2 1 0\n", "1-2 1-3:2 1-4:3 2-3 2-4:2 3-4"),
    ("0,5\n5,0\n", "1-2:5"),
    ("a,b,c\n0,2,0\n2,0,3\n0,3,0\n", PATH),
    ("a b c\na 0 2 0\nb 2 0 3\nc 0 3 0\n", PATH),
    ("a,0,2,0\nb,2,0,3\nc,0,3,0\n", PATH),
    ("name,A,B,C\nc,0,3,0\na,0,2,0\nb,2,0,3\n".lower(), PATH),
    (",A,B,C\na,-,2,\nb,,x,3\nc,,,NA\n", PATH),
    (",a,b,c\na,0\nb,2,0\nc,0,3,0\n", PATH),
    ('"","V1","V2","V3"\n"1",0,2,0\n"2",2,0,3\n"3",0,3,0\n', "1-2:2 2-3:3"),
    ("% sym unweighted\n% 2 4 4\n1 2\n2 3\n", "1-2 2-3 4"),
    ("# from to cost\na b 2\nb c 3\n", PATH),
    ("# Edges from a to b\na b 2\nb c 3\n", PATH),
    ("# 2019\n1 2\n2 3\n# 2020\n3 4\n", "1-2 2-3 3-4"),
    ("a b\nb c\n#\nc a\n", "a-b b-c c-a"),
    ('"from" "to"\n"1" 1 2\n"2" 2 3\n', "1-2 2-3"),
    ("     [,1] [,2] [,3]\n[1,]  0  2  0\n[2,]  2  0  3\n[3,]  0  3  0\n", "1-2:2 2-3:3"),
    ("| |a|b|\n|-|-|-|\n|a|0|2|\n|b|2|0|\n", "a-b:2"),
    ("+---+---+\n| p | q |\n+===+===+\n| a | b |\n| b | c |\n+---+---+\n", "a-b b-c"),
    (" src | dst \n-----+-----\n a   | b\n b   | c\n(2 rows)\n", "a-b b-c"),
    ("source\tinteraction\ttarget\na\tpp\tb\n", "a-b"),
    ("<a> <b>\n<b> <c>\n", "<a>-<b> <b>-<c>"),
    ("+ *\n* x\n", "+-* *-x"),
    ("10.0.0.1 10.0.0.2\n10.0.0.3 10.0.0.2\n", "10.0.0.1-10.0.0.2 10.0.0.3-10.0.0.2"),
    ("key door\nlock box\n", "key-door lock-box"),
]
NOTICED = [
    ("Roads from a to c\n\nsource,target,weight\na,b,2\nb,c,3\n", PATH, "Skipped line 1"),
    ("Exported by,me\nOn,Monday\nsource,target,weight\na,b,2\nb,c,3\n", PATH, "and 1 more"),
    ("My own roads,,\na,b,2\nb,c,3\n", PATH, "Skipped line 1"),
    ("Roads of our town\na b 2\nb c 3\n", PATH, "Skipped line 1"),
    ("Distances;;;\n;a;b;c\na;0;2;0\nb;2;0;3\nc;0;3;0\n", PATH, "Skipped line 1"),
    ("u v\n1 2\n2 3\n", "1-2 2-3", "column names"),
    ("Character 1,Character 2\na,b\nb,c\n", "a-b b-c", "column names"),
    ("Teacher,Pupil\na,b\nb,c\n", "Teacher-Pupil a-b b-c", "has a header"),
    ("My graph\na b\nb c\n", "My-graph a-b b-c", "If it is a title"),
    ("Survey of 2020, wave 1\nSource Target Weight\na b 0,5\n", "a-b:0.5", "Skipped line 1"),
    ("from,to,weight,value\na,b,,2\nc,,,\n", "a-b c", "“value” as the weight"),
    ("Friends\na,b\nb,c\n", "a-b b-c", "Skipped line 1"),
    ("from,to,km\na,b,2\nb,c,3\n", "a-b b-c", "“km” as the weight"),
    ("from,to\na,b\nfrom,to\nb,c\n", "a-b b-c", "repeat of the header"),
    ("a,b,road\nb,c,rail\n", "a-b b-c", "holds text"),
    ("a b 2\nb c\n", "a-b:2 b-c", "line 2"),
    ("1 2 2 1999\n2 3 3 2000\n", "1-2:2 2-3:3", "4 columns have no names"),
    ("a;b;1,234\n", "a-b:1.234", "decimal mark"),
    ("1,2.0\n2,3.000e+00\n", "1-2 2-3", "whole numbers"),
    ("Ann bob\nbob ann\n", "Ann-bob bob-ann", "different vertices"),
    ("1 2\n2 3\n3 4\n5 NaN\n", "1-2 2-3 3-4 5-NaN", "except “NaN”"),
    ("a-b, b-c, c-d", "a-b b-c c-d", "“a-b”"),
    ("a -> b 2\nb -> c 3\n", PATH, "read as an edge"),
    ("a-b: 2\nb-c: 3\n", PATH, "read as an edge"),
    ("E = {(1, 2), (2, 3)}", "1-2 2-3", "read as an edge"),
    ("a b; b c; c d", "a-b b-c c-d", "read as an edge"),
    ("% bip unweighted\n% 2 2 2\n1 1\n2 1\n", "L1-R1 L2-R1 R2", "bipartite"),
    ("# source, target, layer\n0,1,2\n1,2,3\n", "0-1 1-2", "“layer” as the weight"),
    ('"# source","target","layer"\n"0","1","2"\n"1","2","3"\n', "0-1 1-2", "“layer” as the weight"),
    ("sep=;\n# source; target; layer\n0;1;2\n1;2;3\n", "0-1 1-2", "“layer” as the weight"),
    ("u,v\na,b\n", "a-b", "read as column names"),
    ("i,j\nAnn,Bo\nCy,Di\n", "Ann-Bo Cy-Di", "read as column names"),
    ("0,1,2\n1,2,3\n2,3,4\n3,0,5\n", "0-1:2 1-2:3 2-3:4 3-0:5", "as pandas does"),
    ("0,1,2\n0,1,5\n1,2,3\n2,3,4\n", "0-1:5 1-2:3 2-3:4", "column names"),
    ("LINK,A,B,a0,a1,a2\n0,1,2,6,0,0\n1,1,3,4,0,0\n", "1-2 1-3", "“a0”"),
    ("teacher,pupil,mark1,mark2\na,b,1,2\na,d,1,1\n", "a-b a-d", "“teacher” and “pupil”"),
    ("a,pp,b\nb,pp,c\n", "a-b b-c", "“column 1” and “column 3”"),
    ("a pp b 2\nb pp c 3\n", PATH, "“column 1” and “column 3”"),
    ("1,2,2,0,0\n2,3,2,0,0\n3,4,2,0,0\n4,5,2,0,0\n5,1,2,0,0\n", None, "5 columns have no names"),
    ("0 0 1 2\n1 2 2 3\n", "0-1 0-2 1-2 2-3", "Each column"),
    ("source,0,0,1,2\ntarget,1,2,2,3\n", "0-1 0-2 1-2 2-3", "Each column"),
    ("4\nA\nB 3\nC 4 0\nD 0 0 8\n", "A-B:3 A-C:4 C-D:8", "lower triangle"),
    ("a,b,c\n0\n2,0\n0,3,0\n", PATH, "with its diagonal"),
    ("1 2 3\n4 5\n6\n", "1-2:3 4-5 6", "single name"),
    ("Ann,red\nBob,blue\nCy,red\n", "Ann-red Bob-blue Cy-red", "not a table of vertices"),
    ("node,neighbor\n1,0\n2,0\n3,0\n", "1-0 2-0 3-0", "column names"),
    ("b,a,node2,node1\n0,0,2,1\n0,0,3,2\n", "1-2 2-3", "column names"),
    ("Our report,,\n0,1,2,\na,b,2,\nb,c,3,\n", PATH, "column names"),
    (",,0\na,b,2\nb,c,3\n", PATH, "Skipped line 1"),
    ("x,y\n1,2\n2,3\n", "1-2 2-3", "column names"),
    ("% asym positive\n1 2\n", "1-2", "direction was dropped"),
    ("# Nodes: 9 Edges: 20\n1\t2\n", "1-2", "cut short"),
    ("1 2 1700000000\n2 3 1700000001\n3 4 1700000002\n", None, "Unix times"),
]
REFUSED = [
    ("a b 2\nb c x\n", 2, "“x”"),
    ("a b\nNew York Boston\n", 2, "in quotes"),
    ("a;b\nb;c;a\n", 2, "adjacency-list"),
    ("a b\nb c\nc 1 2 3\n", 3, "found 4"),
    ('a,b\n"c,d\ne,f\n', 2, "quotation mark"),
    ("from,to,weight\na,b,2\nb,c,1,5\n", 3, "found 4"),
    ("from,to,weight\na,b,2\nb,c", 3, "cut short"),
    ("from,to,weight\na,b,2\nTotal,,2\n", 3, "no other end"),
    ("from,to\na,b\nb,#N/A\n", 3, "error value"),
    ('from,to,weight\na,b,"1,234"\n', 2, "1.234 or 1234"),
    ("a;b;1,5\nb;c;2.5\n", 2, "not a number"),
    ("a b 1_0\n", 1, "not a number"),
    ("a,b,nan\n", 1, "not a number"),
    ("a b 1e999\n", 1, "infinite"),
    ("Id,Label,Age\n1,a,30\n2,b,40\n", 1, "table of vertices"),
    ("Id,Label\nAnn,Ann\nBob,Bob\n", 1, "table of vertices"),
    ("Label,Id\nAnn,Ann\nBob,Bob\n", 1, "table of vertices"),
    ("source,b,c,d\na,1,1,0\nb,0,1,0\nc,0,0,1\n", 2, "same vertices"),
    ("name,team\nAnn,red\nBob,blue\nCy,red\n", 1, "table of vertices"),
    ("id,city,country\n1,Oslo,NO\n2,Bern,CH\n", 1, "table of vertices"),
    ("1,Ann\n2,Bob\n3,Cy\n", 1, "table of vertices"),
    ("1 20.5 30.2\n2 11.5 3.0\n3 1.25 7\n", 1, "measurements"),
    ("x = 1\ny = 2\n", 1, "not an edge list"),
    ("a -> b, c\nb -> c\n", 1, "not an edge list"),
    ("a b:2\nb c:4\n", 1, "not an edge list"),
    ("v 1\nv 2\ne 1 2\n", 1, "not an edge list"),
    ("1\n2\nEDGES\n1 2\n", 3, "not an edge list"),
    ("0\n1 0\n2 3 0\n4 5 6 0\n7 8\n", 5, "Expected 5 entries"),
    ("0 1 2 3 4\n0 5 6 7\n0 8 9\n", 3, "cut short"),
    ("|from|to|\n|---|---|\n|a|b|\n\n|x|y|\n|---|---|\n|1|2|\n", 5, "first table"),
    ("ann\nbob\n", 1, "No line holds an edge"),
    (",a,b,c\na,0,1,0\nb,1,0,1\n", 3, "cut short"),
    (",a,b,c\na,0,1,0\nb,1,0\nc,0,1,0\n", 3, "Expected 3 entries"),
    (",x,y\na,1,0\nb,0,1\n", 2, "same vertices"),
    ("0 1 0 1\n1 0 1 0\n0 1 0 1\n", 3, "cut short"),
    ("% sym unweighted\n% 3 3 3\n1 2\n2 3\n", 4, "declares 3 edges"),
]


@pytest.mark.parametrize(("text", "expected"), CLEAN)
def test_read_without_a_notice(text, expected):
    reading = read(text)
    assert (shape(reading), reading.notices) == (graph(expected), ())


@pytest.mark.parametrize(("text", "expected", "notice"), NOTICED)
def test_read_with_a_notice(text, expected, notice):
    reading = read(text)
    assert expected is None or shape(reading) == graph(expected)
    assert has_notice(reading, notice), reading.notices


@pytest.mark.parametrize(("text", "line", "cause"), REFUSED)
def test_refused_with_cause_and_line(text, line, cause):
    error = refusal(text)
    assert cause in str(error) and error.line == line


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("Teacher,Pupil\na,b\n", {"header": True}, "a-b"),
        ("u v\n1 2\n", {"header": False}, "u-v 1-2"),
        ("from,to,km\na,b,2\nb,c,3\n", {"weight": "KM"}, PATH),
        ("a b 9 2\nb c 9 3\n", {"weight": "4"}, PATH),
        ("a pp b\nb pd c\n", {"ends": ("1", "3")}, "a-b b-c"),
        ("day,who,whom\nMon,a,b\n", {"ends": ("who", "whom")}, "a-b"),
        ("Id,Label\n1,a\n2,b\n", {"ends": (1, 2)}, "1-a 2-b"),
        ("x = 1\ny = 2\n", {"format": "edge-list"}, "x-= y-=:2"),
        ("0,1,2\n1,2,3\n", {"header": True}, "1-2:3"),
        ('[{"p": 9, "q": "a", "r": "b"}]', {"ends": ("q", "r"), "weight": 1}, "a-b:9"),
        ("a b friend\n", {"weight": None}, "a-b"),
        ('a,b,"1,234"\n', {"decimal": "."}, "a-b:1234"),
        ("a;b;1.234\n", {"decimal": ","}, "a-b:1234"),
        ("0 1 1\n1 0 1\n1 1 0\n", {"format": "edge-list"}, "0-1"),
        ("1 2 3\n4 5 6\n7 8 9\n", {"format": "matrix"}, "1-2:6 1-3:10 2-3:14"),
        ("a;b\nb;c;d\ne\n", {"format": "adjacency-list"}, "a-b b-c b-d e"),
    ],
)
def test_the_user_can_correct_the_reading(text, options, expected):
    assert shape(read(text, **options)) == graph(expected)


def test_a_workbook_opens_on_its_edges_and_offers_the_other_sheets():
    data = workbook(
        {
            "People": [["Id", "Label"], [1, "a"]],
            "Roads": [["Our roads"], [], [None, "From", "To", "Weight"], [None, 1, "NA", 1.234]],
            "Grid": [[None, "a", "b"], ["a", 0, 2], ["b", 2, None]],
        }
    )
    reading = read(data)
    assert shape(reading) == graph("1-NA:1.234") and has_notice(reading, "3 sheets")
    assert shape(read(data, graph="grid")) == graph("a-b:2")
    assert refusal(data, graph=1).detected.graphs == ["People", "Roads", "Grid"]


def test_a_number_shown_as_007_is_the_name_007():
    assert shape(read(workbook({"S": [[7, "b"]]}, {"A1": "000"}))) == graph("007-b")


def test_formulas_are_not_run():
    reading = read(workbook({"S": [["a", "b", 3], ["b", "c", "=1+1"]]}))
    assert shape(reading) == graph("a-b:3 b-c") and has_notice(reading, "cell C2")


def test_the_size_that_a_sheet_declares_is_ignored():
    parts = unzipped(workbook({"S": [["a", "b"], ["b", "c"]]}))
    sheet = parts["xl/worksheets/sheet1.xml"]
    assert b"A1:B2" in sheet
    for size in (b"A1:A1", b"A1:XFD1048576"):
        parts["xl/worksheets/sheet1.xml"] = sheet.replace(b"A1:B2", size)
        assert shape(read(zipped(parts))) == graph("a-b b-c")


@pytest.mark.parametrize("separator", [" ", ",", "\t"])
@pytest.mark.parametrize("form", ["{}", "0{}", "v{}", "9999999{}"])
def test_long_tables_are_read_in_bulk_without_losing_order_or_lines(separator, form, monkeypatch):
    monkeypatch.setattr("ftviz.formats.lines._BLOCK", 200)
    edges = [(form.format(v * 7 % 401), form.format(v + 500), v + 2) for v in range(1000)]
    rows = [separator.join(map(str, edge)) for edge in [("from", "to", "weight"), *edges]]
    rows[600:600] = ["# a note", "", "alone"]
    rows[800:800] = rows[:1]
    document = read("\n".join(rows)).document
    names = document.names
    assert [(names[u], names[v], w) for u, v, w in document.graph.edge_list()] == edges
    assert [name for name in names if name != "alone"] == [
        *dict.fromkeys(end for edge in edges for end in edge[:2])
    ]
    for fault in ("x y -1", "x y 1 2\nx y", 'x "y'):
        damaged = [*rows[:900], fault.replace(" ", separator), *rows[900:]]
        assert refusal("\n".join(damaged)).line == 901


@pytest.mark.parametrize("text", ["10-A 10-B\n", "2020-01,2020-02\n", "anne-marie 5\njean-luc 5\n"])
def test_a_dash_may_be_part_of_a_name(text):
    assert set(read(text).document.names) == set(text.replace(",", " ").split())
