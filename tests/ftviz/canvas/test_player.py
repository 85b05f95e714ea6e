import pytest

from ftviz.canvas.player import PlayerState, read_report
from ftviz.walkthrough.display import Display
from ftviz.walkthrough.model import Figures, Marks
from ftviz.walkthrough.shown import Shown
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


def test_a_display_holds_for_its_graph_and_a_picture_for_its_result(walkthrough):
    figures = {"cut": 3, "removed": 1, "left": 2}
    shown = {"marks": {"failed": [2, 0], "heavy": None}, "figures": figures, "caption": "If"}
    sent, opening = report(walkthrough, display={"size": "loss"}, shown=shown), Display("sides")
    state = read_report(walkthrough, sent, None, opening)
    assert state.display == Display(size="loss")
    assert state.shown == Shown(Marks(failed=[0, 2]), Figures(3, 1, 2), "If")
    rerun = read_report(walkthrough, sent | {"walkthrough": "earlier"}, None, opening)
    assert (rerun.display, rerun.shown) == (state.display, None)
    assert read_report(walkthrough, sent | {"drawing": "earlier"}, None, opening).display == opening


@pytest.mark.parametrize(
    "marks",
    [{"failed": [99]}, {"selected": [-1]}, {"side": "01"}, {"edge_shares": [1]}, {"x": 1}, 7],
)
def test_marks_that_do_not_fit_the_drawing_are_dropped(walkthrough, marks):
    assert read_report(walkthrough, report(walkthrough, shown={"marks": marks}), None).shown is None
