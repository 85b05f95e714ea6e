import json
import socket

import pytest

from ftviz.cli.main import main


@pytest.fixture
def bowtie(tmp_path):
    path = tmp_path / "bowtie.csv"
    path.write_text(
        'from,to,weight\nhub,a,2\nhub,b,2\nhub,007,2\nhub,"d, e",2\na,b,1\n007,"d, e",1\n'
    )
    return str(path)


def test_solve_prints_one_json_object(bowtie, capsys):
    assert main(["solve", bowtie, "-k", "2", "--adversary", "oblivious", "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    expected = {"format": 1, "algorithm": "auto", "adversary": "oblivious", "k": 2, "vertices": 5}
    assert result.items() >= (expected | {"edges": 6, "optimal": True}).items()
    assert result["value"] == pytest.approx(1) == result["upper_bound"]
    assert sum(cut["probability"] for cut in result["cuts"]) == pytest.approx(1)
    assert {"failure_set", "details", "seconds"} <= result.keys()


def test_solve_prints_a_summary(bowtie, capsys):
    assert main(["solve", bowtie]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"Worst failure hub", "Value 2", "Upper bound proven optimal"} <= set(lines)


@pytest.mark.parametrize(
    ("cut", "cut_weight", "value"),
    [("hub", 8, 0), ("a, 007", 6, 2), ('a,"d, e"', 6, 2), ("d, e", 3, 0), ("", 0, 0)],
)
def test_evaluate_scores_a_cut(bowtie, capsys, cut, cut_weight, value):
    assert main(["evaluate", bowtie, "--cut", cut, "--json"]) == 0
    score = json.loads(capsys.readouterr().out)
    assert (score["cut_weight"], score["value"]) == (cut_weight, value)


def test_evaluate_reads_a_cut_as_windows_saves_it(bowtie, tmp_path, capsys):
    (tmp_path / "cut").write_bytes("a \r\n\r\nd, e\r\n".encode("utf-16"))
    assert main(["evaluate", bowtie, "--cut-file", str(tmp_path / "cut"), "--json"]) == 0
    score = json.loads(capsys.readouterr().out)
    assert (score["value"], score["failure_set"], score["critical"]) == (2, ["hub"], ["hub"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["solve", "FILE", "-k", "9"], "from 0 to 5"),
        (["solve", "FILE", "-k", "two"], "invalid int"),
        (["solve", "FILE", "--algorithm", "local-search"], "unweighted"),
        (["solve", "missing.txt"], "missing.txt"),
        (["evaluate", "FILE", "--cut", "zed"], "no vertex 'zed'"),
        (["evaluate", "FILE", "--cut-file", "missing.txt"], "missing.txt"),
        (["--port", "70000"], "port"),
        (["app", "--time-cap", "-1"], "above 0"),
        (["app", "--lessons", "missing"], "no folder"),
        (["frobnicate"], "invalid choice"),
    ],
)
def test_bad_input_exits_with_2_and_one_message(bowtie, capsys, arguments, cause):
    assert main([bowtie if word == "FILE" else word for word in arguments]) == 2
    output = capsys.readouterr()
    assert output.out == ""
    assert cause in output.err
    assert output.err.count("\n") == 1


def test_a_port_in_use_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["app", "--port", str(port)]) == 2
    assert f"port {port}" in capsys.readouterr().err
