import pytest

from ftviz.canvas.bundle import FOLDER, script


def write(folder, **modules):
    for name, source in modules.items():
        (folder / f"{name}.js").write_text(source)
    return folder / "main.js"


def test_a_shared_module_comes_once_and_before_its_users(tmp_path):
    joined = script(
        write(
            tmp_path,
            base="/** Dropped. */\nexport const BASE = 1;\n",
            middle='import { BASE as B } from "./base.js";\nexport function middle() {}\n',
            main='import {\n  middle,\n} from "./middle.js";\n'
            'import { BASE } from "./base.js";\nexport default middle;\n',
        )
    )
    assert joined.count("const BASE=1") == 1
    assert joined.index("const BASE=1") < joined.index("BASE:B") < joined.index("=middle;")
    assert "Dropped" not in joined


def test_a_json_file_is_inlined(tmp_path):
    (tmp_path / "table.json").write_text('{"width": 3}')
    joined = script(write(tmp_path, main='import T from "./table.json" with { type: "json" };'))
    assert joined.index('const $0 = {"width": 3};') < joined.index("const T=$0;")


def test_spaces_are_kept_in_strings_and_patterns(tmp_path):
    lines = 'const a = "x = 1, y";', "const b = `(${a}, z) `;", "const c = /, = /;"
    joined = script(write(tmp_path, main="\n".join(lines)))
    assert all(line in joined for line in lines)


def test_a_cycle_is_refused(tmp_path):
    entry = write(
        tmp_path, main='import { a } from "./other.js";', other='import { b } from "./main.js";'
    )
    with pytest.raises(ValueError, match="import each other"):
        script(entry)


@pytest.mark.parametrize("line", ['import * as all from "./x.js";', "export { a };"])
def test_an_unknown_form_is_refused(tmp_path, line):
    with pytest.raises(ValueError, match=r"main\.js uses a form"):
        script(write(tmp_path, main=line))


def test_no_module_turns_text_into_markup():
    sources = {path.name: path.read_text(encoding="utf-8") for path in FOLDER.rglob("*.js")}
    sinks = "innerHTML", "outerHTML", "insertAdjacentHTML", "</script", "<!--"
    assert "dom.js" in sources
    assert [(name, sink) for name in sources for sink in sinks if sink in sources[name]] == []
