"""The manual's examples run, and its links lead somewhere."""

import ast
import doctest
import inspect
import json
import re
import shlex
from pathlib import Path

import pytest

import ftviz
import solvers
from ftviz.cli.main import main

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
NOTEBOOKS = {path.name: path for path in sorted(ROOT.glob("docs/notebooks/*.ipynb"))}


def blocks(name, language):
    text = PAGES[name].read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def pages_with(language):
    return [name for name in PAGES if blocks(name, language)]


@pytest.fixture
def _with_the_example_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("bowtie.csv").write_text(blocks("tutorial.md", "csv")[0])


@pytest.mark.usefixtures("_with_the_example_file")
@pytest.mark.parametrize("name", pages_with("pycon"))
def test_python_examples_print_what_they_show(name):
    examples = doctest.DocTestParser().get_doctest(
        "".join(blocks(name, "pycon")), {}, name, name, 0
    )
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > 0
    assert failed == 0
    if name == "tutorial.md":
        pictures = re.findall(r"\(images/(.*\.svg)\)", PAGES[name].read_text(encoding="utf-8"))
        assert sorted(pictures) == sorted(path.name for path in Path().glob("*.svg"))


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


@pytest.mark.filterwarnings("error::solvers.InputWarning")
@pytest.mark.parametrize("name", NOTEBOOKS)
def test_notebooks_run_and_are_stored_without_outputs(name, tmp_path, monkeypatch):
    """In this process, since a kernel would have to load the solvers again."""
    monkeypatch.chdir(tmp_path)
    cells = json.loads(NOTEBOOKS[name].read_text(encoding="utf-8"))["cells"]
    namespace, shown = {}, []
    for cell in (cell for cell in cells if cell["cell_type"] == "code"):
        assert (cell["outputs"], cell["execution_count"]) == ([], None)
        code, where = ast.parse("".join(cell["source"])), f"{name}, {cell['id']}"
        last = code.body.pop() if isinstance(code.body[-1], ast.Expr) else None
        exec(compile(code, where, "exec"), namespace)
        if last is not None:
            value = eval(compile(ast.Expression(last.value), where, "eval"), namespace)
            shown.append(getattr(value, "_repr_html_", value.__repr__)())
    assert any("<iframe" in output for output in shown)


@pytest.mark.parametrize(
    ("package", "name"),
    [(package, name) for package in (solvers, ftviz) for name in package.__all__],
)
def test_the_reference_describes_every_public_name(package, name):
    assert f":: {package.__name__}.{name}" in PAGES["api.md"].read_text(encoding="utf-8")
    if inspect.isfunction(function := getattr(package, name)):
        text = inspect.getdoc(function)
        assert {"Parameters", "Returns", "Examples"} <= set(re.findall(r"(\w+)\n-+\n", text))
        described = ", ".join(re.findall(r"^([\w, ]+) : ", text, re.MULTILINE)).split(", ")
        assert set(inspect.signature(function).parameters) <= set(described)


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
