"""Edge tables and matrices as pandas, NumPy and networkx write them, and as R does."""

import io
import json
import random

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from tests.ftviz.formats.helpers import has_notice, read, refusal, shape

NAMES = {
    "from 0": lambda v: v,
    "from 1": lambda v: v + 1,
    "large": lambda v: 100 + 7 * v,
    "words": lambda v: f"{'abcdefghijklmnopqrstuvwxyz'[v]}x",
}


def random_graph(seed, names, weighted=True):
    """Connected, with more edges than vertices, and with weights that are floats."""
    rng = random.Random(seed)
    n = rng.choice([4, 5, 7, 12])
    graph = nx.cycle_graph(n)
    graph.add_edges_from([(0, 2), *(rng.sample(range(n), 2) for _ in range(n // 2))])
    for _, _, data in graph.edges(data=True) if weighted else ():
        data["weight"] = rng.choice([2.0, 3.0, 0.5, 7.25])
    return nx.relabel_nodes(graph, NAMES[names] if isinstance(names, str) else names)


def expected(graph):
    edges = graph.edges(data="weight", default=1)
    return set(map(str, graph)), {frozenset((str(u), str(v))): w for u, v, w in edges}


def saved(write):
    buffer = io.BytesIO()
    write(buffer)
    return buffer.getvalue()


def r_table(frame, sep=" ", quote='"', corner=False):
    """As write.table, or write.csv with a corner: text and row names are quoted, numbers not."""

    def text(value):
        return f"{quote}{value}{quote}" if isinstance(value, str) else f"{value:g}"

    columns = [f"V{c + 1}" if isinstance(c, int) else c for c in frame.columns]
    rows = [[""] * corner + columns]
    for name, *cells in frame.itertuples():
        rows.append([name if isinstance(name, str) else str(name + 1), *cells])
    return "".join(sep.join(map(text, row)) + "\n" for row in rows)


def markdown(frame):
    header, *rows = frame.to_csv(sep="|").splitlines()
    rule = "|".join([":---"] * (frame.shape[1] + 1))
    return "Some prose.\n\n" + "".join(f"|{row}|\n" for row in [header, rule, *rows]) + "\nThe end."


FRAME_WRITERS = {
    "csv": lambda frame: frame.to_csv(),
    "csv without index": lambda frame: frame.to_csv(index=False),
    "csv saved twice": lambda frame: pd.read_csv(io.StringIO(frame.to_csv())).to_csv(index=False),
    "tabs": lambda frame: frame.to_csv(sep="\t"),
    "spaces": lambda frame: frame.to_csv(sep=" "),
    "semicolons": lambda frame: frame.to_csv(sep=";", decimal=","),
    "printed": lambda frame: frame.to_string(),
    "markdown": markdown,
    "json lines": lambda frame: frame.to_json(orient="records", lines=True),
    "dict of lists": lambda frame: json.dumps(frame.to_dict("list")),
    "dict, tight": lambda frame: json.dumps(frame.to_dict("tight")),
    **{
        f"json {orient}": lambda frame, orient=orient: frame.to_json(orient=orient)
        for orient in ("columns", "index", "records", "split", "table")
    },
    "R write.table": r_table,
    "R write.table, tabs": lambda frame: r_table(frame, "\t"),
    "R write.table, no quotes": lambda frame: r_table(frame, quote=""),
    "R write.csv": lambda frame: r_table(frame, ",", corner=True),
}
EDGE_WRITERS = FRAME_WRITERS | {
    "csv without header": lambda frame: frame.to_csv(header=False),
    "csv without either": lambda frame: frame.to_csv(header=False, index=False),
    "csv of a selection": lambda frame: frame.set_axis(frame.index * 3 + 2).to_csv(),
    "json values": lambda frame: frame.astype(object).to_json(orient="values"),
}
HEADINGS = [("source", "target", "weight"), ("u", "v", "weight"), (0, 1, 2)]


def edge_frame(graph, headings):
    rows = [(u, v, *data.values()) for u, v, data in graph.edges(data=True)]
    return pd.DataFrame(rows, columns=list(headings[: len(rows[0])]))


def check(content, graph, ambiguous=False):
    """Where the content has two meanings, the other one must at least be announced."""
    reading = read(content)
    assert shape(reading) == expected(graph) or (ambiguous and reading.notices), content[:300]


@pytest.mark.parametrize("writer", EDGE_WRITERS)
def test_edge_tables(writer, rounds=1):
    cases = [(n, h, w) for n in NAMES for h in HEADINGS for w in (True, False)] * rounds
    # Every fifth case still has each kind of name and of heading, with weights and without.
    for seed, (names, headings, weighted) in enumerate(cases[::5] if rounds == 1 else cases):
        graph = random_graph(seed, names, weighted)
        numbers_only = names != "words" and (headings[0] == 0 or "header" in writer)
        ambiguous = numbers_only and (
            writer in ("csv without header", "csv saved twice")
            or (not weighted and writer in ("csv without index", "dict of lists"))
        )
        check(EDGE_WRITERS[writer](edge_frame(graph, headings)), graph, ambiguous)


@pytest.mark.parametrize("writer", FRAME_WRITERS)
def test_adjacency_frames(writer, rounds=1):
    cases = [(names, w) for names in ("words", "from 0") for w in (True, False)] * rounds
    for seed, (names, weighted) in enumerate(cases):
        graph = random_graph(seed, names, weighted)
        content = FRAME_WRITERS[writer](nx.to_pandas_adjacency(graph))
        if writer.startswith("R") and names == "from 0":
            graph = nx.relabel_nodes(graph, NAMES["from 1"])
        check(content, graph)


@pytest.mark.parametrize("index", [True, False])
@pytest.mark.parametrize("headings", HEADINGS)
def test_workbooks(headings, index):
    graph = random_graph(1, "words")
    check(saved(lambda file: edge_frame(graph, headings).to_excel(file, index=index)), graph)


def savetxt(array, **options):
    return saved(lambda file: np.savetxt(file, array, **options))


@pytest.mark.parametrize("weighted", [True, False])
def test_numpy_arrays(weighted, rounds=4):
    for seed in range(rounds):
        graph = random_graph(seed, "from 1", weighted)
        edges, matrix = edge_frame(graph, (0, 1, 2)).to_numpy(), nx.to_numpy_array(graph)
        rounded = matrix * (1 + np.triu(np.full_like(matrix, 2e-16))) - np.eye(len(graph)) * 2e-16
        for content in (
            savetxt(edges),
            savetxt(edges, delimiter=",", header="source,target,weight"[: 13 + 7 * weighted]),
            savetxt(edges, fmt="%g", header="u v w"[: 3 + 2 * weighted]),
            savetxt(edges.T, fmt="%g") if len(edges) > 5 else savetxt(edges),
            savetxt(np.tril(matrix)),
            savetxt(np.tril(rounded) + np.tril(rounded, -1).T, delimiter=";"),
            *(printed(array) for printed in (str, repr) for array in (edges, matrix)),
        ):
            check(content, graph)
        reading = read(savetxt(rounded))
        assert reading.document.graph.total_weight == pytest.approx(graph.size("weight"))
        assert has_notice(reading, "only by rounding")


@pytest.mark.parametrize("labelled", [True, False])
@pytest.mark.parametrize("diagonal", [0, 1])
@pytest.mark.parametrize("lower", [True, False])
def test_ragged_triangles(lower, diagonal, labelled, rounds=6):
    for seed in range(rounds):
        graph = random_graph(seed, "words" if labelled else "from 1")
        graph.add_edge(*list(graph)[:2], weight=9)
        rows = [
            [name] * labelled
            + [f"{w:g}" for w in (row[: at + diagonal] if lower else row[at + 1 - diagonal :])]
            for at, (name, row) in enumerate(zip(graph, nx.to_numpy_array(graph), strict=True))
        ]
        if len(graph) > 4 or diagonal or labelled:
            check("".join(" ,\t"[seed % 3].join(row) + "\n" for row in rows), graph)


@pytest.mark.parametrize("delimiter", [" ", ",", "\t", ";", "|"])
@pytest.mark.parametrize(
    "write",
    [nx.write_edgelist, nx.write_weighted_edgelist, nx.write_adjlist, nx.write_multiline_adjlist],
)
def test_networkx_with_any_delimiter(write, delimiter):
    spaced = "words" if delimiter == " " else lambda v: f"Mr {NAMES['words'](v)}"
    for seed, names in enumerate([*NAMES, spaced, lambda v: divmod(v, 3)]):
        graph = random_graph(seed, names, write is not nx.write_adjlist)
        check(saved(lambda file, g=graph: write(g, file, delimiter=delimiter)), graph)


@pytest.mark.parametrize(
    "write", [nx.write_gml, nx.write_edgelist, nx.write_multiline_adjlist, nx.write_pajek]
)
def test_networkx_with_numpy_weights(write):
    graph = random_graph(0, "words")
    for _, _, data in graph.edges(data=True):
        data["weight"] = np.float64(data["weight"])
    check(saved(lambda file: write(graph, file)), graph)


@pytest.mark.parametrize(
    ("write", "name"),
    [
        (lambda frame, file: frame.to_parquet(file), "Parquet"),
        (lambda frame, file: frame.to_feather(file), "Feather"),
        (lambda frame, file: frame.to_stata(file), "Stata"),
        (lambda frame, file: frame.to_pickle(file), "pickle"),
        (lambda frame, file: frame.to_xml(file, parser="etree"), "XML"),
        (lambda frame, file: file.write(frame.to_html().encode()), "HTML"),
        (lambda frame, file: file.write(frame.to_latex().encode()), "LaTeX"),
        (lambda frame, file: np.save(file, frame.to_numpy()), "NumPy"),
        (lambda frame, file: np.savez(file, frame.to_numpy()), "NumPy"),
    ],
)
def test_other_outputs_are_refused_by_name(write, name):
    frame = edge_frame(random_graph(0, "from 0"), HEADINGS[0])
    assert name in str(refusal(saved(lambda file: write(frame, file))))


@pytest.mark.parametrize("writer", FRAME_WRITERS)
def test_a_frame_of_vertices_is_refused(writer):
    for columns in (
        {"id": [1, 2, 3, 4], "label": ["ax", "bx", "cx", "dx"]},
        {"name": ["ax", "bx", "cx", "dx"], "age": [30, 41, 30, 52]},
        {"node": [0, 1, 2, 3], "community": [1, 0, 0, 2]},
        {"id": [1, 2, 3, 4], "x": [0.5, 1.5, 2.5, 0.5], "y": [1.0, 2.0, 0.5, 3.0]},
    ):
        content = FRAME_WRITERS[writer](pd.DataFrame(columns))
        assert "vertices" in str(refusal(content)), content
