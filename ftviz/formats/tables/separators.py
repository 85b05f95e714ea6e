"""Finding what separates the cells of a text table."""

import re
from collections import Counter
from itertools import islice

from ftviz.formats.lines import lines
from ftviz.formats.numbers import is_number
from ftviz.formats.tables.headers import named_ends
from ftviz.formats.tables.source import SPACE

SEPARATORS = "\t;,|"
# Excel's way to name the separator.
SEP_DIRECTIVE = re.compile(r'\s*"?sep=([^\w\n"])"?[ \t]*\n', re.IGNORECASE)
COMMENT = re.compile(r"\s*(?:[#%](?:[\s#%]|$)|//\s)")
_SAMPLE = 200
_POINTS = re.compile(r"\d+,\d+ \d+,\d+")
_QUOTED = re.compile(r'"[^"]*"')


def find_separator(text: str, allowed: str = SEPARATORS + SPACE) -> str:
    if directive := SEP_DIRECTIVE.match(text[:100]):
        return directive[1]
    filled = (line[:10_000].rstrip("\n") for line in lines(text) if not line.isspace())
    sample = list(islice((line for line in filled if not COMMENT.match(line)), _SAMPLE))
    seps = allowed.replace(SPACE, "")
    for at, line in enumerate(sample[:30]):
        for sep in seps:
            ends = named_ends([cell.strip(' "') for cell in line.split(sep)])
            if ends and any(sep in row for row in sample[at + 1 :] or [line]):
                return sep
        spaced_header = named_ends(line.split()) == (0, 1) and not any(m in line for m in seps)
        if spaced_header and sample[at + 1 :]:
            # The lines above the header are titles, so ignore their punctuation.
            sample = sample[at:]
            break
    sample = [line for line in sample if not line.lstrip().startswith(("#", "%"))] or sample
    sample = [_QUOTED.sub("q", line).split(" # ")[0].split("{'")[0] for line in sample]
    scores = {sep: _score(sample, sep) for sep in seps}
    best = max(scores, key=scores.__getitem__)
    if SPACE not in allowed:
        return best
    if best == "," and all(_commas_are_inside_tokens(line) for line in sample if "," in line):
        return SPACE
    return SPACE if not scores[best] or (best == "\t" and _tabs_are_spaces(sample)) else best


def _score(sample: list[str], sep: str) -> float:
    """How many lines have the separator, and how evenly; 0 unless most lines do."""
    rows = [line for line in sample if sep in line or len(line.split()) > 1]
    counts = Counter(line.count(sep) for line in rows if sep in line.strip())
    # Titles may outnumber the rows of a small table, but they come first.
    in_last = len(rows) < 10 and all(sep in line for line in rows[-2:])
    if not counts or (2 * counts.total() < len(rows) and not in_last):
        return 0
    # Commas also turn up inside names and numbers, so they need a clear lead over the others.
    return (counts.total() + max(counts.values()) / 2) * (0.6 if sep == "," else 1)


def _commas_are_inside_tokens(line: str) -> bool:
    """As in `a b 1,5`, or in `0,0 0,1` for two points of a grid."""
    tokens = line.split()
    if _POINTS.fullmatch(" ".join(tokens[:2])):
        return True
    inside = (is_number(token) and token[0] != "," != token[-1] for token in tokens if "," in token)
    return len(tokens) > 2 and all(inside) and is_number(tokens[-1])


def _tabs_are_spaces(sample: list[str]) -> bool:
    """Whether tabs were typed among spaces to line words up, rather than to mark cells."""
    cells = [[cell.strip() for cell in line.rstrip().split("\t")] for line in sample]
    tokens = [line.split() for line in sample]
    if cells == tokens:
        return False
    if all(is_number(token) for row in tokens for token in row):
        mixed = any(" " in cell for row in cells for cell in row)
        return mixed or (max(map(len, tokens)) < 4 and any("" in row[:2] for row in cells[1:]))
    widths = {len(row) for row in tokens if len(row) > 1}
    if widths == {2}:
        return True
    if widths != {3} or not all(is_number(row[2]) for row in tokens[1:] if len(row) > 2):
        return False
    # `a b<tab>2` could also join somebody called "a b" to 2, but then no word would be both ends.
    pairs = [row for row in tokens if len(row) > 1]
    shared = {row[0] for row in pairs} & {row[1] for row in pairs}
    return bool(shared) or any(len(row) != 2 for row in cells if len(row) > 1)
