"""What the explorer and the commands do when the adversary's searches run out of time."""

import json
from itertools import count

import networkx as nx
import pandas as pd
import pytest

import solvers.adversary.failures as failures
from ftviz.cli.main import main
from ftviz.compare.algorithms import run_all
from ftviz.graphs.document import Document, Settings
from ftviz.walkthrough.build import build_walkthrough
from ftviz.walkthrough.overlay import heavy_overlay
from ftviz.walkthrough.serialise import to_json
from ftviz.walkthrough.step_table import step_table
from solvers.internal import CATALOGUE, WorstFailureNotFoundError
from tests.ftviz.compare.test_comparisons import control

K = 12
LADDER = nx.relabel_nodes(nx.circular_ladder_graph(16), "v{}".format)


def give_up(patch, name, after=0):
    """The adversary's function `name` runs out of time from call number `after` on."""
    search, calls = getattr(failures, name), count()

    def slow(selection, *arguments):
        # Quick searches, which prove nothing, have no time limit.
        if selection.gains.any() and arguments[-1:] != (False,) and next(calls) >= after:
            raise WorstFailureNotFoundError("The worst failure was not found.")
        return search(selection, *arguments)

    patch.setattr(failures, name, slow)


@pytest.mark.parametrize("algorithm", CATALOGUE)
def test_an_unfinished_run_is_narrated_as_one(algorithm):
    document = Document.from_networkx(nx.wheel_graph(6), "")
    unfinished = 0
    for adversary in CATALOGUE[algorithm].adversaries:
        for after in 0, 1, 3:
            with pytest.MonkeyPatch.context() as patch:
                give_up(patch, "_worst_sets", after)
                # Only a large k has searches that are not exact.
                patch.setattr(failures, "is_many", lambda n, k: True)
                result = Settings(1, adversary, algorithm).solve(document)
            if "unfinished" in result.details:
                unfinished += 1
                walkthrough = build_walkthrough(document, result)
                assert result.details["unfinished"] in walkthrough.answer.notes
                assert walkthrough.opens_on == "answer"
                assert walkthrough.scenes[-1].figures.left == pytest.approx(result.value)
                assert ("empty cut" in walkthrough.answer.sentence) == (result.cut_weight == 0)
    assert unfinished


@pytest.fixture(scope="module")
def solved():
    document = Document.from_networkx(LADDER, "")
    return document, Settings(K).solve(document)


def test_a_walkthrough_names_a_few_of_many_failures_and_says_what_it_leaves_out(solved):
    walkthrough = build_walkthrough(*solved)
    # The ladder is bipartite and 3-regular, so each failure takes three of its 48 edges.
    assert walkthrough.scenes[-1].figures.left == 48 - 3 * K
    assert "and 6 more" in walkthrough.answer.sentence
    assert walkthrough.analysis.critical is None
    assert "the critical vertices" in walkthrough.analysis.ties


def test_steps_that_cannot_be_scored_are_left_out_and_the_answer_stays(solved, monkeypatch):
    document, result = solved
    moves = Settings(K, algorithm="stabilize", start=("v0",)).solve(document)
    whole = build_walkthrough(document, result)
    give_up(monkeypatch, "_worst_sets")
    walkthrough = build_walkthrough(document, result)
    assert len(walkthrough.scenes) < len(whole.scenes)
    assert to_json(walkthrough.scenes[-1].marks) == to_json(whole.scenes[-1].marks)
    assert "steps are left out" in walkthrough.answer.notes[-1]
    assert step_table(moves)[0]["left after failure"] == ""
    assert len(heavy_overlay(result, 0.1).heavy) == K


def test_a_comparison_leaves_out_an_algorithm_that_scored_no_cut(monkeypatch):
    solve = Settings.solve

    def random_gives_up(settings, *arguments):
        with pytest.MonkeyPatch.context() as patch:
            if settings.algorithm == "random":
                give_up(patch, "_worst_sets")
            return solve(settings, *arguments)

    monkeypatch.setattr(Settings, "solve", random_gives_up)
    comparison = run_all(control(), Document.from_networkx(LADDER, ""), Settings(K))
    assert "random" not in comparison.results
    assert "worst failure" in comparison.skipped["random"]
    assert comparison.scenes["auto"].figures.left == 48 - 3 * K


@pytest.mark.parametrize("slow", [False, True])
def test_the_commands_do_without_critical_vertices_that_take_too_long(
    slow, tmp_path, capsys, monkeypatch
):
    graph, table, marked = (str(tmp_path / name) for name in ("g.txt", "t.csv", "m.graphml"))
    nx.write_edgelist(LADDER, graph, data=False)
    if slow:
        give_up(monkeypatch, "_used_items")
    cut = ",".join(nx.bipartite.sets(LADDER)[0])
    for command in ["evaluate", "--cut", cut], ["solve"]:
        assert main([*command, graph, "-k", str(K), "--json", "--table", table]) == 0
        printed, rows = capsys.readouterr(), pd.read_csv(table)
        figures = json.loads(printed.out)
        assert figures["value"] == 48 - 3 * K
        assert set(rows["name"][rows["failed"]]) == set(figures["failure_set"])
        assert rows["critical"].isna().all() if slow else rows["critical"].all()
        assert printed.err.count("critical vertices are left out") == slow
        if command[0] == "evaluate":
            assert (figures["critical"] is None) == slow
    assert main(["export", graph, "-k", str(K), "-o", marked]) == 0
    assert ("critical vertices are left out" in capsys.readouterr().err) == slow
    assert ("critical" in nx.read_graphml(marked).nodes["v0"]) != slow
