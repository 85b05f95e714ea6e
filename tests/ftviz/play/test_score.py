import pytest

from ftviz.play.score import Target, score


@pytest.mark.parametrize(
    ("value", "stars"), [(49, 0), (50, 1), (87, 1), (88, 2), (99, 2), (100, 3)]
)
@pytest.mark.parametrize("scale", [1, 1e-200, 1e200])
def test_stars_are_the_papers_ratios(value, stars, scale):
    assert score(value * scale, Target(100 * scale, 100 * scale)).stars == stars


@pytest.mark.parametrize(
    ("value", "summary"),
    [(5, "50% of the best known"), (10, "matched"), (11, "beat the solver"), (12, "Optimal")],
)
def test_an_unproven_target_is_never_called_the_optimum(value, summary):
    scored = score(value, Target(10, 12))
    assert summary in scored.summary
    assert scored.goal == "best known 10, at most 12"


def test_a_near_miss_is_not_rounded_to_a_win():
    scored = score(99_999, Target(100_000, 100_000))
    assert (scored.summary, scored.won) == ("99% of the optimum", False)


def test_a_graph_with_nothing_to_keep_gives_no_stars():
    assert (score(0, Target(0, 0)).stars, score(0, Target(0, 0)).won) == (0, False)
