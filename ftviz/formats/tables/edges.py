"""A table with one edge a row."""

from collections.abc import Iterator, Sequence
from itertools import chain

from ftviz.formats.lines import Row
from ftviz.formats.model import AUTO, Context, FormatError, quoted
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import Column, RawGraph
from ftviz.formats.tables.collector import NEIGHBOURS_ADVICE, QUOTES_ADVICE, Collector
from ftviz.formats.tables.evidence import check_not_vertices, check_syntax
from ftviz.formats.tables.headers import counts_rows, heading_pairs, named_ends, trimmed
from ftviz.formats.tables.layout import find_layout
from ftviz.formats.tables.names import check_names
from ftviz.formats.tables.source import Source
from ftviz.formats.weights import weight_column


def read_edges(
    sample: Sequence[Row], rest: Iterator[Row], source: Source, context: Context
) -> RawGraph:
    layout = find_layout(sample, source, context)
    body = sample[layout.first_row :]
    table = Collector(layout, source)
    raw = table.raw
    # Only the weight column is read in full. A sample shows which others are numeric.
    for at, name in enumerate(layout.names):
        if at not in layout.ends:
            values: list[object] = [row[at] if at < len(row) else "" for _, row in body]
            is_index = at == 0 and not layout.headings[0] and counts_rows([row for _, row in body])
            raw.columns[name] = Column([] if is_index else values, is_sample=True)
    weight = weight_column(list(raw.columns), layout.unnamed_weight, context)
    options, headings = context.options, layout.headings
    stated = options.ends or options.format == "edge-list" or source.two_mode
    guessed = not stated and layout.ends not in (named_ends(headings), *heading_pairs(headings))
    if guessed and not any(headings) and source.separator:
        check_syntax(body, layout.ends)
    if options.weight == AUTO and not (any(headings) or options.ends) and layout.ends == (0, 1):
        _check_third_column(body, source)
    rows: Iterator[Row] = chain(body, rest if source.text is None else ())
    if source.two_mode:
        rows = ((line, [*map(str.__add__, "LR", cells), *cells[2:]]) for line, cells in rows)
    table.weight = -1 if weight is None else layout.names.index(weight)
    table.collect(rows)
    if source.text is not None:
        table.collect_text(source.text, sample[-1][0])
    if weight is not None:
        raw.columns[weight] = Column(table.weights)
    table.report(context)
    if guessed:
        top = sample[layout.first_row - (layout.header is not None) :]
        check_not_vertices(raw, headings, layout.ends, top, context)
    check_names(raw, context)
    kinds = [column for name, column in raw.columns.items() if name.casefold() == "type"]
    raw.directed = any(str(v).casefold() == "directed" for kind in kinds for v in kind.values)
    return raw


def _check_third_column(body: Sequence[Row], source: Source) -> None:
    """Refuse text in the weight column that may be part of a name, or another neighbour."""
    names = {cell for _, cells in body for cell in cells[:2]}
    ragged = len({len(trimmed(cells)) for _, cells in body} - {1}) > 1
    for line, cells in body:
        third = cells[2] if len(cells) > 2 else ""
        if (
            third[:1].isalpha()
            and not is_number(third)
            and (source.spaced or (ragged and third in names))
        ):
            raise FormatError(
                f"Expected a weight after the two names, but found {quoted(third)}. "
                f"{QUOTES_ADVICE if third not in names else NEIGHBOURS_ADVICE} "
                "If the column is something else, ignore the weights.",
                line,
            )
