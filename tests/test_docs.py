"""The manual's examples run, and its links lead somewhere."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from ftviz.cli.main import main

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}


def blocks(name, language):
    text = PAGES[name].read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def pages_with(language):
    return [name for name in PAGES if blocks(name, language)]


@pytest.fixture
def _with_the_example_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("bowtie.csv").write_text(blocks("python.md", "csv")[0])


@pytest.mark.usefixtures("_with_the_example_file")
@pytest.mark.parametrize("name", pages_with("pycon"))
def test_python_examples_print_what_they_show(name):
    examples = doctest.DocTestParser().get_doctest(
        "".join(blocks(name, "pycon")), {}, name, name, 0
    )
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > 0
    assert failed == 0


@pytest.mark.usefixtures("_with_the_example_file")
@pytest.mark.parametrize("name", pages_with("sh"))
def test_commands_succeed(name, capsys):
    for line in "".join(blocks(name, "sh")).splitlines():
        command, _, target = line.partition(" > ")
        program, *arguments = shlex.split(command, comments=True)
        assert (program, main(arguments)) == ("ftviz", 0), line
        output = capsys.readouterr().out
        if target:
            Path(target).write_text(output, encoding="utf-8")


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    page = PAGES[name]
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text(encoding="utf-8")):
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link
