"""Checking the reader's options, which may come from Python with any type."""

from numbers import Integral

from ftviz.formats.model import FORMATS, REPEATS, FormatError, ReadOptions, quoted


def check_options(options: ReadOptions) -> None:
    for name, kind, allowed in (
        ("format", "format", (None, *FORMATS)),
        ("repeats", "rule for repeats", (None, *REPEATS)),
        ("decimal", "decimal mark", (None, ".", ",")),
    ):
        value = getattr(options, name)
        if not isinstance(value, str | None) or value not in allowed:
            choices = ", ".join(map(quoted, allowed[1:]))
            raise FormatError(f"{quoted(value)} is not a {kind}. Choose from {choices}.")
    ends: object = options.ends
    is_pair = isinstance(ends, tuple | list) and len(ends) == 2 and all(map(_is_choice, ends))
    for name, valid, advice in (
        ("weight", _is_choice(options.weight), "a column's name, its number from 1, or None"),
        ("graph", _is_choice(options.graph), "a name, or a number from 1"),
        ("member", _is_choice(options.member), "a name, or a number from 1"),
        ("ends", is_pair, "two columns by name or by number from 1, as in ends=(1, 2)"),
        ("encoding", isinstance(options.encoding, str), "a name such as “cp1250”"),
        ("header", _is_boolean(options.header), "True if a row names the columns, or False"),
        ("ids", _is_boolean(options.ids) or options.ids in (0, 1), "True or False"),
    ):
        value = getattr(options, name)
        if value is not None and not valid:
            raise FormatError(f"{name} cannot be {quoted(repr(value))}. Give {advice}.")


def _is_choice(value: object) -> bool:
    """A name, or a position counted from 1."""
    if isinstance(value, Integral):
        return not isinstance(value, bool) and 1 <= int(value) < 10**9
    return isinstance(value, str)


def _is_boolean(value: object) -> bool:
    # Not 0 or 1: to pandas, header=0 means that there is a header. NumPy's type is also "bool".
    return type(value).__name__ == "bool"
