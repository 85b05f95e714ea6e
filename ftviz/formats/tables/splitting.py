"""Splitting the lines of a text table into cells."""

import csv
import re
from collections.abc import Iterator
from functools import partial

from ftviz.formats.lines import Row, lines
from ftviz.formats.model import FormatError
from ftviz.formats.numbers import is_number
from ftviz.formats.tables.separators import COMMENT, SEP_DIRECTIVE
from ftviz.formats.tables.source import SPACE
from ftviz.formats.tokens import QUOTE_OR_COMMENT, tokenize

_ARROWS = {"-", "--", "->", "<->", "-->", "–", "—", "→", "↔"}
_DICTIONARY = re.compile(r"[\s,;|] ?\{(?:['\"].*)?\}\s*$")
_EDGE_WITH_DICTIONARY = re.compile(r"^[^\s,;|]++[ \t,;|].*\S[ \t,;|]\{(?:'|\}$)", re.MULTILINE)
_ENTRY = re.compile(r"""['"]([^'"]*)['"]: *(?:np\.\w+\()?['"]?([^,})'"]*)""")


def split_rows(text: str, separator: str, first_line: int = 1) -> Iterator[Row]:
    """The cells of each line that has any, trimmed. Comments are left out."""
    if keys := attribute_keys(text):
        return _rows_with_attributes(text, separator, keys, first_line)
    if separator == SPACE:
        return _spaced_rows(text, first_line)
    return _delimited_rows(text, separator, first_line)


def attribute_keys(text: str) -> list[str]:
    """The keys of the dictionaries that end the lines of a networkx edge list, if it is one."""
    if not _EDGE_WITH_DICTIONARY.search(text, 0, 10_000):
        return []
    keys = dict.fromkeys(found[1] for found in re.finditer(r"[{ ]'([^'\n]{1,80})': ", text))
    return sorted(keys, key=lambda key: key.lower() not in ("weight", "value"))[:20] or ["weight"]


def split_attributes(line: str) -> tuple[str, dict[str, str]]:
    """A line without its dictionary, as in `a b {'weight': 2}`, and the dictionary's entries."""
    found = _DICTIONARY.search(line) if line.rstrip().endswith("}") else None
    return (line[: found.start()], dict(_ENTRY.findall(found[0]))) if found else (line, {})


def _rows_with_attributes(
    text: str, separator: str, keys: list[str], first_line: int
) -> Iterator[Row]:
    split = _spaced_rows if separator == SPACE else partial(_delimited_rows, separator=separator)
    for number, line in enumerate(lines(text), first_line):
        names, entries = split_attributes(line)
        plain = names.split() if separator == SPACE else [*map(str.strip, names.split(separator))]
        is_plain = len(plain) == 2 and names[0] not in "%/" and not QUOTE_OR_COMMENT.search(names)
        for _, cells in [(number, plain)] if is_plain else split(names, first_line=number):
            if names != line and len(cells) != 2:
                raise FormatError("Expected two names before the attributes.", number)
            if any(cells):
                yield number, cells if names == line else cells + [entries.get(k, "") for k in keys]


def _spaced_rows(text: str, first_line: int) -> Iterator[Row]:
    has_quote_or_comment = QUOTE_OR_COMMENT.search
    for number, line in enumerate(lines(text), first_line):
        tokens = line.split()
        if not tokens or tokens[0][0] == "%" or tokens[0] == "//":
            continue
        if has_quote_or_comment(line):
            tokens = tokenize(line, number)
        if 2 < len(tokens) < 5 and tokens[1] in _ARROWS and f" {tokens[1]} " in line:
            del tokens[1]
        if tokens:
            yield number, tokens


def _delimited_rows(text: str, separator: str, first_line: int) -> Iterator[Row]:
    directive = SEP_DIRECTIVE.match(text[:100])
    source = lines("\n" * directive[0].count("\n") + text[directive.end() :] if directive else text)
    if '"' in text:
        # A comment may hold an odd quotation mark, and a space may follow a closing one.
        padding = re.compile(rf'(?<=[^"{re.escape(separator)}]") +(?={re.escape(separator)}|$)')
        source = ("\n" if COMMENT.match(line) else padding.sub("", line) for line in source)
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True, strict=True)
    number = first_line
    try:
        for cells in reader:
            cells = list(map(str.strip, cells))
            if cells and (cells[0][:1] not in "#%/" or _is_data(cells)):
                if " # " in cells[-1] and is_number(kept := cells[-1].partition(" # ")[0]):
                    cells[-1] = kept.rstrip()
                yield number, cells
            number = reader.line_num + first_line
    except csv.Error as error:
        if "field limit" in str(error) and '"' not in text:
            raise FormatError("A cell is too long to be a name or a weight.", number) from None
        raise FormatError(
            "A quotation mark is not closed, or text follows the closing one.", number
        ) from None


def _is_data(cells: list[str]) -> bool:
    """In a table #hashtag is a name, while `# words` and a commented-out `#1,2` are comments."""
    first = cells[0]
    if not first:
        return any(cells)
    if first[0] == "/":
        return not COMMENT.match(first)
    if COMMENT.match(first) and len(first) > 1:
        return False
    return any(cells[1:]) and not (first[1:].isdecimal() and cells[1].isdecimal())
