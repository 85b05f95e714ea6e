import pytest

from ftviz.labs.catalogue import LABS, find_lab
from ftviz.labs.page import lab_html


@pytest.mark.parametrize("name", LABS)
def test_a_lab_is_listed_under_its_own_name(name):
    assert find_lab(name).name == name


def test_an_unknown_lab_is_refused_with_the_names_of_all():
    with pytest.raises(ValueError, match="no lab called “angle”") as error:
        lab_html("angle")
    assert all(name in str(error.value) for name in LABS)


@pytest.mark.parametrize("part", [0, -1, 4])
def test_an_unknown_part_is_refused(part):
    with pytest.raises(ValueError, match=f"no part {part}. Its last is part 3"):
        lab_html("angles", part)
