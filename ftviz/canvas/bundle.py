"""Joins an ES module and its imports into one script, so that nothing is fetched or built.

Only the plain forms are understood: `import { a, b as c } from "./x.js";`, the import of a JSON
file, `export` before a function, class or const, and `export default` in the entry module.
"""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).resolve().parent

_IMPORT = re.compile(
    r'^import (\{[^}]*\}|\w+(?= from "[^"]+\.json")) from "(\.[^"]+)"(?: with \{[^}]*\})?;',
    re.MULTILINE,
)
_EXPORT = re.compile(r"^export (?=(?:async )?(?:function\*?|class|const) ([\w$]+))", re.MULTILINE)
_DEFAULT = re.compile(r"^export default ", re.MULTILINE)
_LEFT_OVER = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)
_DOC_COMMENT = re.compile(r"/\*\*\s(?:(?!\*/).)*\*/ ?", re.DOTALL)
# Indentation and comments on lines of their own. No string spans lines: see strings.test.js.
_LAYOUT = re.compile(r"^ *(?://.*\n|/\*.*\*/\n|\n)?", re.MULTILINE)
_LINE_BREAK = re.compile(r"^((?:(?!//).)*[{(\[,;])\n", re.MULTILINE)
# A line with no string, regular expression or comment, whose spaces are only layout.
_PLAIN_CODE = re.compile(r"^[^\n\"'`/]+$", re.MULTILINE)
_SPACED_SIGN = re.compile(r" ?([=,:{}()]) ?")


@cache
def script(entry: Path | str) -> str:
    """An expression whose value is the default export of `entry`, a path from this folder."""
    bodies: dict[Path, str] = {}
    last = _add((FOLDER / entry).resolve(), bodies, ())
    definitions = "".join(f"const ${n} = {body};\n" for n, body in enumerate(bodies.values()))
    definitions = _compact(_PLAIN_CODE.sub(lambda at: _SPACED_SIGN.sub(r"\1", at[0]), definitions))
    return f'(() => {{\n"use strict";\n{definitions}return {last}.default;\n}})()'


def styles(*sheets: str) -> str:
    return "".join(_compact((FOLDER / each).read_text(encoding="utf-8")) for each in sheets)


def _compact(source: str) -> str:
    return _LINE_BREAK.sub(r"\1", _LAYOUT.sub("", source))


def _add(path: Path, bodies: dict[Path, str], importers: tuple[Path, ...]) -> str:
    """Puts a module after its imports in `bodies`, and gives the name that holds its exports."""
    if path in importers:
        raise ValueError(f"{path.name} and {importers[-1].name} import each other")

    def link(found: re.Match[str]) -> str:
        module = _add((path.parent / found[2]).resolve(), bodies, (*importers, path))
        return f"const {found[1].replace(' as ', ': ')} = {module};"

    if path.suffix == ".json":
        bodies[path] = path.read_text(encoding="utf-8")
    elif path not in bodies:
        source = _IMPORT.sub(link, _DOC_COMMENT.sub("", path.read_text(encoding="utf-8")))
        exports = _EXPORT.findall(source)
        source, defaults = _DEFAULT.subn("const $default = ", _EXPORT.sub("", source))
        if unknown := _LEFT_OVER.search(source):
            raise ValueError(f"{path.name} uses a form that cannot be bundled: {unknown[0]}")
        if defaults:
            exports.append("default: $default")
        bodies[path] = f"(() => {{\n{source}\nreturn {{ {', '.join(exports)} }};\n}})()"
    return f"${list(bodies).index(path)}"
