"""Every kind of graph and cut that `solve` and `evaluate` take means what networkx would mean."""

import io
import subprocess
import sys
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import solvers
from solvers.inputs.graphs import as_graph
from tests import brute_force

pytestmark = pytest.mark.filterwarnings("error")

EDGES = [(0, 1, 2.0), (0, 2, 0.5), (1, 2, 3.0), (2, 3, 1.0), (3, 4, 4.0), (1, 4, 7.0)]
GRAPH = nx.Graph((u, v, {"weight": w}) for u, v, w in EDGES)
MATRIX = nx.to_numpy_array(GRAPH)
TABLE = pd.DataFrame(EDGES, columns=["source", "target", "weight"])
FRAME = nx.to_pandas_adjacency(GRAPH)


class Attributes(dict):
    def attributes(self):
        return list(self)


class IGraph:
    """The part of `igraph.Graph` that is used."""

    def __init__(self, n, ends, vs=(), es=()):
        self.n, self.ends, self.vs, self.es = n, ends, Attributes(vs), Attributes(es)

    def vcount(self):
        return self.n

    def get_edgelist(self):
        return self.ends


class PyGraph:
    """The part of `rustworkx.PyGraph` that is used."""

    def __init__(self, indices, edges):
        self.indices, self.edges = indices, edges

    def node_indices(self):
        return self.indices

    def weighted_edge_list(self):
        return self.edges


def weights_of(graph, weight="weight"):
    arrays = as_graph(graph, weight)
    return {(arrays.labels[u], arrays.labels[v]): w for u, v, w in arrays.edge_list()}


def split_entries():
    half = sparse.coo_array(MATRIX / 2)
    rows, columns = [*half.row, *half.row, 0], [*half.col, *half.col, 4]
    return sparse.coo_array(([*half.data, *half.data, 0], (rows, columns)))


SAME_GRAPH = {
    "array": MATRIX,
    "nested lists": MATRIX.tolist(),
    "upper triangle": np.triu(MATRIX),
    "lower triangle": np.tril(MATRIX),
    "rounded": MATRIX + np.triu(MATRIX) * 1e-15,
    "diagonal": MATRIX + np.diag([1, -1, np.nan, np.inf, 0]),
    "masked": np.ma.masked_invalid(np.where(MATRIX > 0, MATRIX, np.nan)),
    "objects": MATRIX.astype(object),
    "sparse array": sparse.csr_array(MATRIX),
    "sparse matrix": sparse.lil_matrix(MATRIX),
    "dictionary of keys": sparse.dok_array(MATRIX),
    "split entries and a stored zero": split_entries(),
    "adjacency frame": FRAME,
    "columns in another order": FRAME[[3, 1, 0, 4, 2]],
    "frame from CSV": pd.read_csv(io.StringIO(FRAME.to_csv()), index_col=0),
    "edge table": TABLE,
    "other headings": TABLE.set_axis(["From", "To", "Weight"], axis=1).assign(year=2020),
    "any two headings": TABLE.set_axis(["p", "q", "weight"], axis=1),
    "ends last": TABLE[["weight", "source", "target"]],
    "no headings": pd.DataFrame(EDGES),
    "numbered headings": pd.read_csv(io.StringIO(pd.DataFrame(EDGES).to_csv(index=False))),
    "frame of floats": pd.DataFrame(np.array(EDGES[::-1])),
    "series by pair": TABLE.groupby(["source", "target"])["weight"].sum(),
    "triples": EDGES,
    "triples backwards": EDGES[::-1],
    "both directions": EDGES + [(v, u, w) for u, v, w in EDGES],
    "array of triples": np.array(EDGES),
    "records": TABLE.to_records(index=False),
    "edge data": GRAPH.edges(data=True),
    "edge view": GRAPH.edges,
    "multigraph edge view": nx.MultiGraph(GRAPH).edges,
    "dict by pair": {(u, v): w for u, v, w in EDGES},
    "igraph": IGraph(5, [e[:2] for e in EDGES], es={"weight": [2, 0.5, 3, None, 4, 7]}),
    "rustworkx": PyGraph(range(5), EDGES),
    "rustworkx with dicts": PyGraph(range(5), list(GRAPH.edges(data=True))),
}


@pytest.mark.parametrize("kind", SAME_GRAPH)
def test_every_kind_of_graph_is_the_same_graph(kind):
    graph = SAME_GRAPH[kind]
    assert as_graph(graph).labels == (0, 1, 2, 3, 4)
    assert weights_of(graph) == pytest.approx({(u, v): w for u, v, w in EDGES})
    assert weights_of(graph, None) == {(u, v): 1 for u, v, _ in EDGES}
    assert solvers.solve(graph).value == pytest.approx(brute_force.optimum(GRAPH, 1, "adaptive"))


@given(st.integers(1, 5).flatmap(lambda n: st.tuples(*[st.integers(0, 3)] * n * n)))
def test_a_symmetric_matrix_of_any_size_is_read_as_networkx_reads_it(entries):
    upper = np.triu(np.reshape(entries, (round(len(entries) ** 0.5), -1)), 1)
    matrix = upper + upper.T
    expected = nx.get_edge_attributes(nx.from_numpy_array(matrix), "weight")
    for form in (matrix, matrix.tolist(), pd.DataFrame(matrix), sparse.csr_array(matrix)):
        assert (as_graph(form).n, weights_of(form)) == (len(matrix), expected)


@pytest.mark.parametrize("form", [list, np.array, pd.DataFrame, lambda e: list(map(list, e))])
def test_three_weighted_edges_are_not_a_matrix(form):
    assert weights_of(form(EDGES[:3])) == {(u, v): w for u, v, w in EDGES[:3]}


def test_a_callers_sparse_matrix_is_left_as_it_was():
    matrix = split_entries()
    as_graph(matrix)
    assert matrix.nnz == 4 * len(EDGES) + 1


def test_vertices_keep_their_names():
    assert weights_of(IGraph(3, [(0, 2), (2, 0)], {"name": list("abc")})) == {("a", "c"): 2}
    assert as_graph(PyGraph([0, 2, 5], [(5, 0, None)])).labels == (0, 2, 5)
    assert as_graph(nx.to_pandas_adjacency(nx.path_graph("cab"))).labels == ("c", "a", "b")
    assert as_graph(iter([("c", (1, 2)), ("a", "c")])).labels == ("c", (1, 2), "a")


@pytest.mark.parametrize(
    "graph",
    [
        nx.Graph([("a", "b", {"km": 5, "weight": 2})]),
        [("a", "b", {"km": 5})],
        pd.DataFrame({"km": [5], "here": ["a"], "there": ["b"]}),
        IGraph(2, [(0, 1)], es={"km": [5]}),
        PyGraph([0, 1], [(0, 1, {"km": 5})]),
    ],
)
def test_weights_are_found_by_name_and_a_misspelt_name_is_never_silent(graph):
    assert solvers.solve(graph, k=0, weight="km").value == 5
    with pytest.raises((solvers.InputError, solvers.InputWarning), match="'km'"):
        solvers.solve(graph, k=0, weight="kn")


def test_a_released_program_with_a_misspelt_weight_runs_on_and_is_warned_at_its_own_line():
    with pytest.warns(solvers.InputWarning, match="'wieght'. The edges have 'weight'") as heard:
        assert solvers.evaluate(GRAPH, {0}, k=0, weight="wieght").value == 2
    assert heard[0].filename == __file__


@pytest.mark.parametrize(
    ("edges", "weight", "message"),
    [([("a", "b")] * 3, 1, "counts once"), ([("a", "b", 2), ("b", "a", 3)], 5, "added up")],
)
def test_repeated_edges_combine_as_in_a_file_and_say_so(edges, weight, message):
    with pytest.warns(solvers.InputWarning, match=message):
        assert weights_of(edges) == {("a", "b"): weight}


@pytest.mark.parametrize(
    ("graph", "advice"),
    [
        (MATRIX + np.triu(MATRIX), r"\(0, 1\) is 4, but \(1, 0\) is 2. Pass A \+ A.T"),
        (nx.laplacian_matrix(GRAPH), "negative"),
        (np.where(MATRIX > 0, MATRIX, np.nan), "0 stands for no edge"),
        (np.where(MATRIX > 0, MATRIX, None), "not a number"),
        (MATRIX * 1j, "not a number"),
        (MATRIX * 1e307, "Scale them down"),
        (MATRIX[:4], r"shape \(4, 5\)"),
        (sparse.csr_array(MATRIX[:4]), "square"),
        (np.array(EDGES).T, "array.T"),
        (np.eye(4, 3), "vertex numbers"),
        (np.full((4, 2), 0.5), "vertex numbers"),
        (np.array([[0, 1], [1, 2]]), "matrix or 2 edges"),
        (((0, 1, 1), (1, 0, 1), (1, 1, 0)), "matrix or 3 edges"),
        (TABLE.rename(columns={"weight": "km"}), "weight='km'"),
        (TABLE.set_axis(list("abc"), axis=1), "'source' and 'target'"),
        (TABLE.set_axis(list("aab"), axis=1), "distinct"),
        (FRAME.rename(index=dict(enumerate("abcde"))), "same labels"),
        (FRAME.replace(0, None).astype("Float64"), "not a number"),
        (pd.DataFrame({"u": ["a", None], "v": ["b", "c"]}), "cannot name a vertex"),
        (pd.DataFrame({"u": [1, None], "v": [2, 3]}, dtype="Int64"), "cannot name a vertex"),
        (TABLE.assign(weight=np.nan), "not a number"),
        (["ab", "bc"], "An edge is"),
        ([(1, 2, 3, 4)], "An edge is"),
        ([("a", ["b", "c"])], "cannot name a vertex"),
        ([("a", "b", "c")], "not a number"),
        ({"a": ["b"]}, r"networkx.Graph\(mapping\)"),
        (nx.to_dict_of_dicts(nx.grid_2d_graph(2, 2)), r"networkx.Graph\(mapping\)"),
        (IGraph(2, [], {"name": ["a", "a"]}), "2 vertices have the name 'a'"),
        ("graph.csv", "read_graph"),
        (Path("graph.csv"), "read_graph"),
        (None, "NoneType"),
    ],
)
def test_a_bad_or_ambiguous_graph_is_refused_with_advice(graph, advice):
    with pytest.raises(solvers.InputError, match=advice):
        solvers.solve(graph)


@pytest.mark.parametrize(("graph", "weight"), [(MATRIX, "km"), (EDGES, "km"), (GRAPH, [1, 2])])
def test_a_weight_that_cannot_apply_is_refused(graph, weight):
    with pytest.raises(solvers.InputError, match="attribute"):
        solvers.solve(graph, weight=weight)


def test_the_keys_of_a_multigraph_do_not_pass_for_weights():
    with pytest.warns(solvers.InputWarning, match="Every edge has the weight 0"):
        as_graph(list(nx.MultiGraph(GRAPH).edges))


def marked(graph, cut):
    sides = solvers.evaluate(graph, cut, k=0).vertex_table()["side"]
    return set(sides.index[sides == 1])


@pytest.mark.parametrize("names", [range(4), range(1, 5), "0123", "dcba"])
@pytest.mark.parametrize("sides", [(0, 1), (False, True), (-1, 1), (-1.0, 1.0), ("0", "1")])
def test_a_side_for_each_vertex_is_a_cut(names, sides):
    graph, vector = nx.path_graph(names), [sides[side] for side in (0, 0, 1, 0)]
    backwards = dict(zip(names[::-1], vector[::-1], strict=True))
    forms = vector, iter(vector), np.array(vector), pd.Series(vector), backwards
    for cut in (*forms, pd.Series(backwards)):
        assert marked(graph, cut) == {names[2]}


@pytest.mark.parametrize(
    ("n", "cut", "side"),
    [
        (2, [0, 1], {0, 1}),
        (2, [True, False], {0}),
        (4, [1, 0], {0, 1}),
        (4, [], set()),
        (4, [1, 1], {1}),
        (4, [2, 3, 2], {2, 3}),
        (4, [1, 1, 1, 1], {0, 1, 2, 3}),
        (4, pd.Series([3, 1]), {1, 3}),
        (4, dict.fromkeys([1, 3]), {1, 3}),
        (4, {1: True, 3: True}, {1, 3}),
        (4, nx.path_graph(2).nodes, {0, 1}),
    ],
)
def test_what_can_be_distinct_names_is_names(n, cut, side):
    assert marked(nx.path_graph(n), cut) == side


@pytest.mark.parametrize(
    ("cut", "advice"),
    [
        ([0, 0, 1], "3 sides, but the graph has 4"),
        ([True, False], "2 sides, but the graph has 4"),
        ([1, 2, 2, 1], "Sides are 0 and 1"),
        ([-1, 0, 1, 1], "Sides are 0 and 1"),
        ({0: "L", 1: "R", 2: "L", 3: "R"}, "'L', 'R'"),
        ({0: 1, 1: 0}, "no side for 2, 3"),
        ({0: 1, 1: 0, 2: 0, 9: 1}, "no vertex 9"),
        (pd.Series([0, 1, 1, 0], index=[0, 1, 1, 2]), "more than once"),
        (({0, 1}, {2, 3}), "just one"),
        (np.zeros((4, 1)), "ravel"),
        (["2"], "It has 2, of type int"),
        (2, "collection"),
    ],
)
def test_a_bad_cut_is_refused_with_advice(cut, advice):
    with pytest.raises(solvers.InputError, match=advice):
        solvers.evaluate(nx.path_graph(4), cut)


def test_a_vector_that_may_be_meant_otherwise_is_warned_of():
    with pytest.warns(solvers.InputWarning, match="order of vertices, 2, 0, 1, 3"):
        assert marked(nx.path_graph([2, 0, 1, 3]), [1, 0, 0, 0]) == {2}
    with pytest.warns(solvers.InputWarning, match="vertices of one side"):
        assert marked(nx.path_graph(4), [0, 1, 2, 0]) == {0, 1, 2}


def test_a_start_takes_the_same_forms():
    result = solvers.solve(nx.cycle_graph(4), algorithm="stabilize", start=[-1, 1, -1, 1])
    assert result.cuts == [({1, 3}, 1)]


def test_a_list_of_edges_imports_no_other_library():
    script = (
        "import sys, solvers; solvers.evaluate([(0, 1), (1, 2)], [0, 1, 0]);"
        "print(sorted({'networkx', 'pandas', 'scipy', 'numba'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
