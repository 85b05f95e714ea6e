import pytest

from ftviz.canvas.player import PlayerState, read_report
from tests.browser.player.support import sample


@pytest.fixture
def walkthrough():
    return sample("unstuck")


def report(walkthrough, **changes):
    keys = {"walkthrough": walkthrough.key, "drawing": walkthrough.drawing.key}
    return keys | {"step": 1, "positions": [["a", 0.25, 2]]} | changes


def test_a_report_gives_the_step_and_positions(walkthrough):
    assert read_report(walkthrough, report(walkthrough), 3) == PlayerState(1, {"a": (0.25, 2.0)})


@pytest.mark.parametrize("nothing", [None, {}, "text", [1]])
def test_without_a_report_it_is_the_opening_step(walkthrough, nothing):
    assert read_report(walkthrough, nothing, 2) == PlayerState(2, {})
    assert read_report(walkthrough, nothing, None).step == len(walkthrough.scenes) - 1


def test_a_new_result_resets_the_step_and_a_new_graph_the_positions(walkthrough):
    rerun = read_report(walkthrough, report(walkthrough) | {"walkthrough": "earlier"}, 3)
    assert rerun == PlayerState(3, {"a": (0.25, 2.0)})
    assert read_report(walkthrough, report(walkthrough, drawing="earlier"), 3).positions == {}


def test_impossible_values_are_dropped(walkthrough):
    rows = [["nobody", 0, 0], ["a", float("nan"), 0], ["b", 10**400, 0], ["c", "0", 0], 7, ["d"]]
    state = read_report(walkthrough, report(walkthrough, step=999, positions=rows), None)
    assert state == PlayerState(len(walkthrough.scenes) - 1, {})
