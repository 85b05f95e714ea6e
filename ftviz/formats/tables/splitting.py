"""Finding what separates the cells of a text table, and splitting its lines."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ftviz.formats.lines import Row, lines
from ftviz.formats.model import FormatError
from ftviz.formats.numbers import is_number
from ftviz.formats.tables.headers import named_ends
from ftviz.formats.words import NEEDS_CARE, split_words

SPACE = " "
SEPARATORS = "\t;,|"
_SAMPLE = 200
_DECLARED = re.compile(r'\s*"?sep=(.)"?[ \t]*\n', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_COMMENT = re.compile(r"\s*(?:[#%](?:[\s#%]|$)|//\s)")
_SPACED_EDGE = re.compile(r"\s*\S*[^\s,]\s+[^\s,]\S*(?<!,)\s+(?:[-\d.]+(?:,\d+)?|\{.*\})\s*")
_ARROWS = {"-", "--", "->", "<->", "-->", "–", "—", "→", "↔"}
_DICTIONARY = re.compile(r"\s\{(?:['\"].*)?\}\s*$")
_ENTRY = re.compile(r"""['"]([^'"]*)['"]: *(?:np\.\w+\()?['"]?([^,})'"]*)""")


def find_separator(text: str, allowed: str = SEPARATORS + SPACE) -> str:
    if declared := _DECLARED.match(text[:100]):
        return declared[1]
    filled = (line[:10_000] for line in islice(lines(text), 50 * _SAMPLE) if line.strip())
    sample = list(islice((line for line in filled if not _COMMENT.match(line)), _SAMPLE))
    for line in sample[:30]:
        for separator in allowed:
            cells = line.split(None if separator == SPACE else separator)
            if named_ends([cell.strip().strip('"') for cell in cells]) and (
                separator != SPACE or not any(other in line for other in SEPARATORS)
            ):
                below = sample[sample.index(line) + 1 :]
                if separator == SPACE or not below or any(separator in row for row in below):
                    return separator
    sample = [line for line in sample if line.lstrip()[0] not in "#%"] or sample
    sample = [_QUOTED.sub("q", line).split(" # ")[0].rstrip("\n") for line in sample]
    scores = {separator: _score(sample, separator) for separator in allowed if separator != SPACE}
    best = max(scores, key=scores.__getitem__)
    if SPACE not in allowed:
        return best
    return best if scores[best] and not _spaces_separate(sample, best) else SPACE


def _score(sample: list[str], separator: str) -> float:
    """How many lines have the separator, and how evenly; 0 unless most lines do."""
    rows = [line for line in sample if separator in line or len(line.split()) > 1]
    counts = Counter(line.count(separator) for line in rows if separator in line.strip())
    if not counts or 2 * counts.total() < len(rows):
        return 0
    # Commas also turn up inside numbers, so they need a clear lead over the others.
    return (counts.total() + max(counts.values()) / 2) * (0.75 if separator == "," else 1)


def _spaces_separate(sample: list[str], separator: str) -> bool:
    """Whether the separator is only a decimal comma, or a tab typed in place of a space."""
    if separator == ",":
        return all(_SPACED_EDGE.fullmatch(line) for line in sample if "," in line) or all(
            len(words := line.split()) > 2
            and all(map(is_number, words[1:]))
            and not any(word.endswith(",") for word in words)
            for line in sample
            if "," in line
        )
    if separator != "\t":
        return False
    rows = [[cell.strip() for cell in line.rstrip().split("\t")] for line in sample]
    if all(map(is_number, " ".join(sample).split())):
        return any(" " in cell for row in rows for cell in row) or any(
            "" in row[:2] for row in rows[1:]
        )
    words = [line.split() for line in sample]
    if len({len(row) for row in words if len(row) > 1}) != 1 or max(map(len, words)) > 3:
        return False
    if any(len(row) != len(split) for row, split in zip(rows, words, strict=True) if len(row) == 1):
        return True
    weighted = all(len(row) == 3 and is_number(row[2]) for row in words)
    if not weighted:
        return any("" in row[:2] for row in rows[1:]) and max(map(len, words)) == 2
    return any(len(row) != 3 for row in rows) and (
        len({len(row) for row in rows}) > 1
        or bool({row[0] for row in words} & {row[1] for row in words})
    )


def split_rows(text: str, separator: str) -> Iterator[Row]:
    """The cells of each line that has any, trimmed. Comments are left out."""
    return _spaced_rows(text) if separator == SPACE else _delimited_rows(text, separator)


def _spaced_rows(text: str) -> Iterator[Row]:
    needs_care = NEEDS_CARE.search
    dictionaries = "{" in text
    keys: list[str] = []
    for number, line in enumerate(lines(text), 1):
        words = line.split()
        if not words or words[0][0] == "%" or words[0] == "//":
            continue
        if dictionaries and line.rstrip().endswith("}") and (found := _DICTIONARY.search(line)):
            # As networkx writes by default: a b {'weight': 2}.
            words = line[: found.start()].split()
            if words and words[0][0] == "#":
                continue
            if len(words) != 2:
                raise FormatError("Expected two names before the attributes.", number)
            entries = dict(_ENTRY.findall(found[0]))
            keys = keys or attribute_keys(text)
            words += [entries.get(key, "") for key in keys]
        elif needs_care(line):
            words = split_words(line, number)
        if 2 < len(words) < 5 and words[1] in _ARROWS and f" {words[1]} " in line:
            del words[1]
        if words:
            yield number, words


def attribute_keys(text: str) -> list[str]:
    """The keys of the dictionaries that end the lines of a networkx edge list, if it is one."""
    if not re.search(r"^\S+ \S+ \{(?:'|\}$)", text[:10_000], re.MULTILINE):
        return []
    keys = dict.fromkeys(found[1] for found in re.finditer(r"[{ ]'([^'\n]{1,80})': ", text))
    return sorted(keys, key=lambda key: key.lower() not in ("weight", "value"))[:20] or ["weight"]


def _delimited_rows(text: str, separator: str) -> Iterator[Row]:
    source = lines(text)
    if '"' in text:
        # A comment may hold an odd quotation mark, and a space may follow a closing one.
        padding = re.compile(rf'(?<=[^"{re.escape(separator)}]") +(?={re.escape(separator)}|$)')
        source = ("\n" if _COMMENT.match(line) else padding.sub("", line) for line in source)
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True, strict=True)
    if _DECLARED.match(text[:100]):
        next(row for row in reader if row)
    number = reader.line_num + 1
    try:
        for cells in reader:
            cells = list(map(str.strip, cells))
            if cells and (cells[0][:1] not in "#%/" or _is_data(cells)):
                yield number, cells
            number = reader.line_num + 1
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
        return not _COMMENT.match(first)
    if _COMMENT.match(first) and len(first) > 1:
        return False
    return any(cells[1:]) and not (first[1:].isdecimal() and cells[1].isdecimal())
