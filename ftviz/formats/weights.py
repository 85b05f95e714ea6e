"""Choosing the weight attribute, and validating its values."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ftviz.formats.model import AUTO, Context, FormatError, position_of, quoted, quoted_list
from ftviz.formats.numbers import is_blank, is_number, parse_numbers
from ftviz.formats.raw_graph import WEIGHT_NAMES, Column, RawGraph
from ftviz.phrases import count
from solvers.internal import Floats

# Numbers that say how an edge is stored or drawn: they can be chosen, but give no notice.
_METADATA = {
    *("id", "key", "index", "suid", "edge id"),
    *("penwidth", "fontsize", "len", "minlen", "arrowsize", "crossing", "lost"),
}
_SAMPLE = 200


def weight_column(names: Sequence[str], unnamed: str | None, context: Context) -> str | None:
    """The weight among the attributes `names`. A number counts all the columns of a table."""
    wanted, columns = context.options.weight, context.detected.columns
    if wanted is None:
        return None
    if wanted != AUTO:
        if not names:
            raise FormatError(f"There is no weight column {quoted(wanted)}: the edges have none.")
        if not isinstance(wanted, str) or (wanted.isdecimal() and wanted not in names):
            wanted = _numbered_column(wanted, columns, unnamed)
            if wanted in columns and wanted not in names:
                raise FormatError(
                    f"{quoted(wanted)} holds an end of the edges, so it cannot be the weight. "
                    "Columns are numbered from 1."
                )
        return names[position_of(wanted, names, "weight column")]
    named = (name for usual in WEIGHT_NAMES for name in names if name.strip().casefold() == usual)
    return next(named, unnamed)


def _numbered_column(wanted: str | int, columns: Sequence[str], unnamed: str | None) -> str:
    if columns:
        return columns[position_of(wanted, columns, "column")]
    return unnamed if unnamed and str(wanted) == "3" else f"column {wanted}"


def edge_weights(raw: RawGraph, context: Context) -> Floats:
    """A finite weight of 0 or more for each listed edge."""
    numeric = [name for name, column in raw.columns.items() if _holds_numbers(column)]
    context.detected.weights = numeric
    name = _choose(raw, numeric, context)
    context.detected.weight = name
    weights = np.ones(len(raw.tails))
    if name is None:
        return weights
    if name not in numeric:
        context.detected.weights = [name, *numeric]
    column = raw.columns[name]
    edges = np.arange(len(weights)) if column.edges is None else np.array(column.edges, np.intp)
    weights[:] = math.nan
    weights[edges] = parse_numbers(
        column.values, lambda at: raw.line_of(int(edges[at])), raw.separator, context
    )
    _fill_missing(weights, column, raw, context)
    if raw.symmetric:
        # A computed matrix has entries such as -2e-16 where it should have 0.
        weights[(weights < 0) & is_rounding_error(weights)] = 0
    _check_range(weights, raw)
    if name == raw.unnamed_weight and len(weights) > 2 and _like_timestamps(weights):
        context.notice("The weights look like Unix times. If they are, ignore the weights.")
    return weights


def is_rounding_error(weights: Floats) -> NDArray[np.bool_]:
    """Which weights are no larger than the rounding error of a few operations on the largest."""
    largest = float(weights.max(initial=0, where=np.isfinite(weights)))
    return np.abs(weights) <= 1e-15 * largest


def _choose(raw: RawGraph, numeric: list[str], context: Context) -> str | None:
    wanted = context.options.weight
    filled = [
        name
        for name, column in raw.columns.items()
        if not column.is_sample
        and (column.default is not None or not all(map(is_blank, column.values)))
    ]
    candidates = filled if wanted == AUTO else list(raw.columns)
    unnamed = raw.unnamed_weight if raw.unnamed_weight in filled else None
    name = weight_column(candidates, unnamed, context)
    if wanted != AUTO:
        return name
    if name is not None and name not in numeric and _may_be_text(name, raw):
        context.notice(f"{quoted(name)} holds text, so it was not taken as the weight.")
        name = None
    others = [other for other in numeric if other.casefold() not in _METADATA and other != name]
    if name is None and others:
        context.notice(
            f"The graph was read as unweighted. You can choose {quoted_list(others)} as the weight."
        )
    alternatives = [other for other in others if other.casefold() in WEIGHT_NAMES]
    if name is not None and alternatives:
        context.notice(f"The weight is {quoted(name)}, not {quoted_list(alternatives)}.")
    return name


def _may_be_text(name: str, raw: RawGraph) -> bool:
    """Words such as "friend" may stand in a value or third column, but "5 km" is a bad weight."""
    if name.strip().casefold() == "weight" or raw.separator == " ":
        return False
    texts = (str(value).strip() for value in raw.columns[name].values if not is_blank(value))
    return all(text[0].isalpha() and text.lower() not in ("nan", "inf") for text in texts)


def _holds_numbers(column: Column) -> bool:
    filled = (value for value in column.values if not is_blank(value))
    sample = [value for _, value in zip(range(_SAMPLE), filled, strict=False)]
    return any(map(is_number, sample or [column.default]))


def _fill_missing(weights: Floats, column: Column, raw: RawGraph, context: Context) -> None:
    missing = np.flatnonzero(np.isnan(weights))
    if not len(missing):
        return
    line = raw.line_of(int(missing[0]))
    if not is_blank(column.default):
        weights[missing] = parse_numbers([column.default], lambda _: line, None, context)[0]
        return
    weights[missing] = 1
    place = at_line(line, len(missing))
    context.notice(f"Weight 1 was given to {count(len(missing), 'edge')} without one ({place}).")


def _check_range(weights: Floats, raw: RawGraph) -> None:
    bad = np.flatnonzero((weights < 0) | np.isinf(weights))
    if not len(bad):
        return
    value, line = weights[bad[0]], raw.line_of(int(bad[0]))
    if value > 0:
        raise FormatError("The weight is infinite, or too large to compute with.", line)
    raise FormatError(
        f"The weight {value:g} is negative. Fault-tolerant Max-Cut needs weights of 0 or more: "
        "a failure could otherwise improve a cut, and no bound or guarantee would hold. "
        "You can ignore the weights instead.",
        line,
    )


def _like_timestamps(weights: Floats) -> bool:
    return bool(((weights > 6e8) & (weights < 2.2e9) & (weights % 1 == 0)).all())


def at_line(line: int, amount: int) -> str:
    return f"line {line}" if amount == 1 else f"the first on line {line}"
