import io
import json

from ftviz.cli.main import main


def test_json_goes_to_standard_output_and_notices_to_standard_error(tmp_path, capsys):
    (file := tmp_path / "roads.csv").write_text("from,to,km\na,b,2\nb,a,3\n")
    assert main(["inspect", str(file), "--json", "--weight", "km", "--repeats", "max"]) == 0
    output = capsys.readouterr()
    summary = json.loads(output.out)
    assert f"Note: {summary.pop('notices')[0]}\n" == output.err
    assert summary == {
        "vertices": 2,
        "edges": 1,
        "total_weight": 3,
        "format": "csv",
        "weight_column": "km",
    }


def test_standard_input_and_the_table(monkeypatch, capsys):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"a \x1b[2J -5\n")))
    assert main(["inspect", "-", "--ignore-weights"]) == 0
    output = capsys.readouterr().out
    assert "Edges          1\n" in output and "\x1b" not in output


def test_the_first_edges_are_shown_with_their_lines_and_columns(tmp_path, capsys):
    (file := tmp_path / "roads.csv").write_text("km,from,to\n2.5,1,2\n\n3,2,2\n")
    (names := tmp_path / "towns.csv").write_text("id,name\n1,Oslo\n2,Voss\n")
    assert main(["inspect", str(file), "--weight", "1", "--vertices", str(names)]) == 0
    assert capsys.readouterr().out.splitlines()[-3:] == [
        "  Line  One end (from)  Other end (to)  Weight (km)",
        "  2     Oslo            Voss            2.5",
        "  4     Voss            Voss            3",
    ]


def test_a_bad_file_gets_one_message_and_status_2(tmp_path, capsys):
    (file := tmp_path / "graph").write_text("a b 1\nb c -1\n")
    assert main(["inspect", str(file)]) == 2
    (message,) = capsys.readouterr().err.splitlines()
    assert "Line 2" in message and "negative" in message
