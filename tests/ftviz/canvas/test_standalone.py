import pytest

from ftviz.canvas.standalone import standalone_html
from tests.browser.player.support import sample


@pytest.mark.parametrize("key", ["five-triangles", "four-moves", "complete-five"])
def test_a_teaching_graph_makes_a_small_file(key):
    assert len(standalone_html(sample(key)).encode()) < 300_000
