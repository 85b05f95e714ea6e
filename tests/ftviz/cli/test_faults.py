"""Full disks, closed streams, odd file names, and the ways of Windows, which are imitated."""

import errno
import io
import json
import os
import subprocess
import sys
import tarfile
import threading
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

import solvers
from ftviz.cli import solve, streams, terminal
from ftviz.cli.main import main
from ftviz.export.catalogue import EXPORTS
from ftviz.saving import files
from solvers.internal import Compilation, Progress

GRAPH = "from,to\na,b\nb,c\nc,a\nc,d\n"
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full or byte names")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(solvers.__file__).parents[1]))
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    monkeypatch.chdir(tmp_path)
    Path("g.csv").write_text(GRAPH)


@pytest.fixture
def windows(monkeypatch):
    for module in (files, streams):
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32"))


def shell(line):
    """Run a line of sh, in which `ftviz` is the command."""
    script = f'ftviz() {{ "$0" -m ftviz "$@"; }}; {line}'
    return subprocess.run(["sh", "-c", script, sys.executable], capture_output=True, text=True)


def failing(number):
    def fail(*_, **__):
        raise OSError(number, os.strerror(number))

    return fail


@linux_only
@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("ftviz inspect g.csv > /dev/full", 2, "standard output: No space left on device."),
        ("ftviz inspect g.csv >&-", 2, "Cannot write to standard output: it is closed."),
        ("ftviz inspect g.csv > /dev/full 2>&1", 2, None),
        ("ftviz inspect missing 2>&-", 2, None),
        ("ftviz inspect - <&-", 2, "Cannot read standard input: it is closed."),
        ("ftviz export g.csv -o h.gml <&- >&- 2>/dev/full && test -s h.gml", 0, None),
        ("ftviz export - -o g.csv < g.csv", 2, "g.csv is being read"),
        ("cp g.csv a.svg; ulimit -f 1; ftviz export - -o a.svg < g.csv", 2, "File too large"),
    ],
)
def test_a_fault_gives_one_message_and_destroys_nothing(line, status, message):
    ended = shell(line)
    assert (ended.returncode, ended.stdout) == (status, "")
    assert [message in each for each in ended.stderr.splitlines()] == [True] * bool(message)
    assert {path.read_text() for path in Path().iterdir() if path.name != "h.gml"} == {GRAPH}


@pytest.mark.parametrize(
    "line",
    [
        "--help",
        "--version",
        "solve --help",
        "solve g.csv",
        "solve g.csv --json",
        "evaluate g.csv --cut a",
        "verify r.json g.csv",
    ],
)
def test_every_command_reports_lost_output(line, monkeypatch, capsys):
    assert main(["solve", "g.csv", "--json"]) == 0
    Path("r.json").write_text(capsys.readouterr().out)
    monkeypatch.setattr(sys, "stdout", io.StringIO())
    sys.stdout.write = failing(errno.ENOSPC)
    assert main(line.split()) == 2
    assert capsys.readouterr().err.endswith("standard output: No space left on device.\n")


@pytest.mark.parametrize("number", [errno.EPIPE, errno.EINVAL])
def test_a_reader_that_stops_early_is_no_error(windows, monkeypatch, capsys, number):
    monkeypatch.setattr(sys, "stdout", io.StringIO())
    sys.stdout.write = failing(number)
    assert main(["evaluate", "g.csv", "--cut", "a"]) == 0
    assert capsys.readouterr().err == ""


def test_a_console_gets_escapes_for_what_it_cannot_encode(monkeypatch):
    Path("g.csv").write_text("from,to\nŁódź,b\nb,c\n", encoding="utf-8")
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp1252"))
    assert main(["inspect", "g.csv"]) == 0
    assert b"\\u0141\xf3d\\u017a" in sys.stdout.buffer.getvalue()


@linux_only
def test_a_name_that_is_not_utf8_is_read_written_and_shown(capsys):
    name = os.fsdecode(b"caf\xe9")
    Path(name).write_text(GRAPH)
    outputs = [f"{name}{export.extension}" for export in EXPORTS.values()]
    assert main(["export", name, "--slide", *(f"-o{output}" for output in outputs)]) == 0
    assert all(Path(output).stat().st_size for output in outputs)
    assert "caf\N{REPLACEMENT CHARACTER}" in Path(f"{name}.html").read_text(encoding="utf-8")
    assert main(["solve", name, "--json", "--table", f"{name}.csv"]) == 0
    assert json.loads(capsys.readouterr().out)["edges"] == 4


def test_a_name_in_an_archive_that_is_not_utf8_is_shown():
    member = tarfile.TarInfo("café.csv")
    member.size = len(GRAPH)
    with tarfile.open("g.tar", "w", format=tarfile.GNU_FORMAT, encoding="latin-1") as archive:
        archive.addfile(member, io.BytesIO(GRAPH.encode()))
    assert main(["export", "g.tar", "-o", "g.html"]) == 0
    assert "caf\N{REPLACEMENT CHARACTER}" in Path("g.html").read_text(encoding="utf-8")


def test_a_leading_tilde_is_the_home_folder(tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    Path("cut").write_text("a")
    assert main(["export", "~/g.csv", "-o", "~/a.result.json"]) == 0
    assert main(["verify", "~/a.result.json", "~/g.csv"]) == 0
    assert main(["evaluate", "g.csv", "--cut-file", "~/cut", "--table", "~/t.csv"]) == 0
    assert Path("t.csv").exists()


@pytest.mark.parametrize("line", ["export -o", "solve --table", "evaluate --cut a --table"])
def test_the_table_of_vertices_is_not_overwritten(line, capsys):
    Path("v.csv").write_text("id\na\n")
    assert main([*line.split(), "v.csv", "g.csv", "--vertices", "v.csv"]) == 2
    assert "v.csv is being read" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["con.svg", "NUL.gml", "com1.steps.csv", "12:30.svg", "why?.svg"])
def test_windows_refuses_some_names(windows, name):
    with pytest.raises(solvers.InputError, match="Windows does not allow"):
        files.check_output(Path(name))
    files.check_output(Path("console.svg"))


def test_a_file_that_is_open_elsewhere_is_named_and_kept(windows, monkeypatch):
    monkeypatch.setattr(Path, "replace", failing(errno.EACCES))
    with pytest.raises(solvers.InputError, match="open in another program"):
        files.write_output(Path("g.csv"), b"new")
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"g.csv": GRAPH}
    with monkeypatch.context() as patch, pytest.raises(solvers.InputError, match="open in another"):
        patch.setattr(os, "open", failing(errno.EACCES))
        files.check_output(Path("g.csv"))


def test_a_protected_folder_is_found_by_trying(monkeypatch):
    monkeypatch.setattr(Path, "touch", failing(errno.EACCES))
    with pytest.raises(solvers.InputError, match="folder is write-protected"):
        files.check_output(Path("new.csv"))
    files.write_output(Path("g.csv"), b"new")
    assert Path("g.csv").read_bytes() == b"new"


def test_files_without_inode_numbers_are_told_apart(monkeypatch):
    def stat(path, real=Path.stat, **options):
        mode, _, *rest = real(path, **options)
        return os.stat_result((mode, 0, *rest))

    Path("old.csv").write_text("older")
    monkeypatch.setattr(Path, "stat", stat)
    files.check_output(Path("old.csv"), "g.csv")
    with pytest.raises(solvers.InputError, match="is being read"):
        files.check_output(Path("g.csv"), "g.csv")


@pytest.mark.parametrize("live", [True, False])
def test_progress_shows_the_clock_of_the_set_up_without_escapes(monkeypatch, live):
    screen, shown = io.StringIO(), threading.Event()
    screen.isatty, screen.flush = lambda: live, shown.set
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(terminal, "_LOG_INTERVAL", 0.01)
    with terminal.progress_line() as on_progress:
        on_progress(Progress(0.0, "compiling", None, None).during(Compilation(3, 6, 2.5, True)))
        assert shown.wait(60)
    line = "  2.5 s  one-time set-up: compiling the solver, 3 of 6 parts done"
    erased = f"\r{line}\r{' ' * len(line)}\r"
    assert screen.getvalue().endswith(erased if live else f"{line}\n")
    assert "\x1b" not in screen.getvalue()


@pytest.mark.parametrize(
    ("done", "saved", "words"),
    [(6, True, "saved for later"), (2, True, "next run finishes"), (6, False, "NUMBA_CACHE_DIR")],
)
def test_the_summary_gives_the_set_up_beside_the_time(done, saved, words):
    result = solvers.solve([("a", "b")])
    assert solve._rows(result)[-1][0] == "Time"
    history = (Progress(0.0, "compiling", None, None).during(Compilation(done, 6, 4.31, saved)),)
    label, text = solve._rows(replace(result, record=replace(result.record, history=history)))[-1]
    assert (label, text[:5]) == ("Set-up", "4.3 s")
    assert words in text
