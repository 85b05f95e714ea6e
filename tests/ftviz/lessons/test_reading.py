import re
import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ftviz.lessons.course import BUILT_IN, MAX_BYTES, load_course
from ftviz.lessons.markup import Renderer
from ftviz.lessons.reading import examples_needed, read_lesson
from solvers import InputError

VERSION_1 = (Path(__file__).parents[2] / "data/lesson-1.toml").read_text(encoding="utf-8")


def renderer_for(lesson, part, selected=0):
    needed = examples_needed(lesson, part, selected)
    return Renderer(
        {n: e.settings.solve(e.document) for n, e in needed.items()}, lesson.terms, lesson.format
    )


def test_a_version_1_file_still_reads_and_its_figures_follow_the_selector():
    lesson = read_lesson("wheels", VERSION_1)
    part = lesson.parts[0]
    assert lesson.examples["starred"].document.graph.n == 7
    assert renderer_for(lesson, part, 1).text(part.text) == (
        "A largest cut has 9 edges, and 3 are left. - That is 33.3%. - Mind the rim, and {braces}."
    )
    html = renderer_for(lesson, part).html(part.text)
    assert "<strong>6</strong> are left.</p><ul><li>That is 66.7%.</li>" in html
    assert 'rim<span role="tooltip">The cycle around the hub.</span>' in html


def test_names_and_stray_markup_stay_text():
    lesson = read_lesson("wheels", VERSION_1)
    renderer = renderer_for(lesson, lesson.parts[2])
    assert renderer.html("<script> u* and 2 * 3 {this.failed}") == (
        "<p>&lt;script&gt; u* and 2 * 3 "
        "&lt;img src=x onerror=alert(1)&gt;, $x_1$, **a** and {this.k}</p>"
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 3", "format = 1 or format = 2"),
        ("format = 1", "format = true", "format = 1"),
        ('"Wheels"', '"Wheels', "line 2"),
        ("heading =", "headline =", "Part 1: It has no 'heading'"),
        ("task =", "tasks =", "Part 1: It has an unknown field 'tasks'"),
        ('"wheel"\nparam', '"weel"\nparam', "Example 'wheel': There is no family 'weel'"),
        ("vertices = 7", "vertices = 900", "1 to 500 vertices"),
        ('like = "wheel"', 'like = "names"', "no example 'names' before"),
        ('like = "wheel"', 'like = "wheel"\nsample = "wheel"', "exactly one of"),
        ('like = "wheel"', 'like = "wheel"\nseed = 3', "go with 'family'"),
        ('"triangle"', '"../../etc/passwd"', "There is no sample"),
        ("[examples.unharmed]", "[examples.this]", "stands for the example on show"),
        ("k = 4,", "k = 5,", "Example 'names': k must be"),
        ('k = 4, algorithm = "exact"', 'algorithm = "stabilize"', "has weights"),
        ('"$x_1$" = [1, 0], ', "", "'positions' has no '$x_1$'"),
        ("gadget = true", "gadget = 1", "true or false"),
        ("gadget = true", "settings = { k = 0 }", "Part 2: A game on this graph needs k from 1"),
        ('show = "cut"', 'show = "mix"', "'mix' is for the oblivious adversary"),
        ('show = "cut"', 'show = "steps"', "'won' goes with a game"),
        ("format = 1", 'format = 1\nexercises = ["target"]', "'exercises' needs format = 2"),
        ('show = "cut"', 'show = "lab"\nlab = "coins"', "Part 2: 'lab' needs format = 2"),
        ('show = "cut"', 'show = "film"', "'show' must be one of"),
        ('setting = "k"', 'setting = "start"', "'setting' must be one of"),
        ("values = [1, 2]", "values = [1, 20]", "Part 1: k must be"),
        ("values = [1, 2]", "values = [1]", "at least 2"),
        ("{unharmed.cut} e", "{other.cut} e", "no example 'other'"),
        ("{unharmed.cut} e", "{unharmed.__class__} e", "no figure '__class__'"),
        ("{unharmed.cut} e", "{1 + 1} e", "not a placeholder"),
        ("{unharmed.cut} e", "{this.heavy} e", "runs heavy-vertices"),
        ("/ unharmed.cut", "/ unharmed.failed", "not a number"),
        ("[[rim]]", "[[tyre]]", "[[tyre]] is not in the glossary"),
        (", right = true", "", "Part 3: No answer has right = true"),
        (', why = "k is {this.k}."', "", "An answer has no 'why'"),
    ],
)
def test_a_mistake_is_named_with_its_place(old, new, message):
    assert old in VERSION_1
    with pytest.raises(InputError, match=re.escape(message)):
        read_lesson("wheels", VERSION_1.replace(old, new, 1))


VERSION_2 = """
format = 2
title = "Coins"
exercises = ["target"]

[[parts]]
heading = "Toss"
show = "lab"
lab = "coins"
lab_part = 2
text = "Toss them."
"""


def test_a_version_2_file_needs_no_example_and_ends_with_its_exercises():
    lab, exercises = read_lesson("coins", VERSION_2).parts
    assert (lab.lab, lab.lab_part, exercises.show) == ("coins", 2, "exercises")
    assert len(read_lesson("coins", VERSION_2.partition("[[parts]]")[0]).parts) == 1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"target"', '"targets"', "An exercise must be one of worst-failure"),
        ('["target"]', '"target"', "'exercises' must be a list"),
        ('"coins"', '"dice"', "Part 1: There is no lab called “dice”"),
        ('lab = "coins"', "", "Part 1: It has no 'lab'"),
        ("lab_part = 2", "lab_part = 9", "has no part 9"),
        ("lab_part = 2", 'lab_part = "2"', "must be a whole number"),
        ("lab_part = 2", 'example = "x"', "unknown field 'example'"),
        ("them.", "{this.cut}", "There is no example 'this'"),
    ],
)
def test_a_mistake_in_version_2_is_named(old, new, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_lesson("coins", VERSION_2.replace(old, new, 1))


def test_formulas_and_numbered_lists_are_text_in_version_1():
    text = "Pay \\$1, or $5 or $6.\n1. $a<b$\n2. $$x_{{1}}$$"
    assert Renderer({}, {}, 1).html(text) == (
        "<p>Pay \\$1, or $5 or $6.\n1. $a&lt;b$\n2. $$x_{1}$$</p>"
    )
    assert Renderer({}, {}, 2).html(text) == (
        '<p>Pay $1, or $5 or $6.</p><ol><li><span class="formula">$a<b$</span></li>'
        '<li><span class="display">$\\displaystyle x_{{1}}$</span></li></ol>'
    )


VALUES = [match.span(1) for match in re.finditer(r'= ("[^"\n]+"|\d+|true|\[[\d, ]+\])', VERSION_1)]


@given(st.sampled_from(["-1", "nan", '""', "[]", "[[]]", "{}", "1979-05-27", "true"]), st.data())
def test_a_value_of_any_wrong_kind_only_ever_raises_our_error(wrong, data):
    start, end = data.draw(st.sampled_from(VALUES))
    damaged = VERSION_1[:start] + wrong + VERSION_1[end:]
    try:
        assert len(read_lesson("wheels", damaged).parts) == 3
    except InputError as error:
        assert str(error).endswith((".", "?"))


def test_the_example_in_the_manual_reads():
    manual = (Path(__file__).parents[3] / "docs/lessons.md").read_text(encoding="utf-8")
    source = re.search(r"```toml\n(.*?)```", manual, re.DOTALL)[1]
    lesson = read_lesson("example", source)
    assert lesson.title == tomllib.loads(source)["title"]
    for part in lesson.parts:
        assert "{" not in renderer_for(lesson, part).text(" ".join(part.texts))


def test_a_folder_adds_lessons_replaces_ours_and_reports_what_it_cannot_use(tmp_path):
    (tmp_path / "03b-wheels.toml").write_text("\ufeff" + VERSION_1, encoding="utf-8")
    (tmp_path / "09-the-limit.toml").write_text(VERSION_1, encoding="utf-8")
    (tmp_path / "01-cuts-and-failures.toml").write_text("format = 1")
    (tmp_path / "latin.toml").write_bytes('title = "é"'.encode("latin-1"))
    (tmp_path / "long.toml").write_text("#" * (MAX_BYTES + 1))
    (tmp_path / "folder.toml").mkdir()
    course = load_course(tmp_path)
    titles = [lesson.title for lesson in course.lessons.values()]
    assert (titles[0], titles[3], titles[-1]) == ("Cuts and failures", "Wheels", "Wheels")
    assert len(titles) == len(list(BUILT_IN.iterdir())) + 1
    reasons = ["no 'title'", "cannot be read", "UTF-8", "200,000 bytes"]
    assert all(reason in error for reason, error in zip(reasons, course.errors, strict=True))
    assert str(tmp_path) not in "".join(course.errors)


def test_an_edit_shows_at_once_and_a_missing_folder_is_reported(tmp_path):
    for title in "Wheels", "Tyres":
        (tmp_path / "x.toml").write_text(VERSION_1.replace("Wheels", title), encoding="utf-8")
        assert load_course(tmp_path).lessons["x"].title == title
    assert "does not exist" in load_course(tmp_path / "gone").errors[0]
