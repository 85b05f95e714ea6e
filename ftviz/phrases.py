"""Numbers and lists as they read in a sentence."""

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, Context

from solvers.internal import Progress


def number(value: float, digits: int = 4) -> str:
    """Whole numbers in full; others to `digits` significant digits, or one decimal if more.

    >>> number(11578.0), number(2 / 3), number(3061.257), number(1e-9)
    ('11,578', '0.6667', '3,061.3', '1e-09')
    """
    if float(value).is_integer() and abs(value) < 1e15:
        return f"{int(value):,}"
    return f"{value:,.{_precision(value, digits)}g}"


def plain_number(value: float, digits: int = 4) -> str:
    """Without separators, for output that a program may read."""
    return number(value, digits).replace(",", "")


def upper_bound(value: float, digits: int = 4) -> str:
    """Like `number`, but rounded up, so that what is shown is still a bound.

    >>> upper_bound(1 / 3), upper_bound(2.4)
    ('0.3334', '2.4')
    """
    return number(rounded_up(value, digits), digits)


def rounded_up(value: float, digits: int) -> float:
    if float(value).is_integer() and abs(value) < 1e15:
        return value
    context = Context(prec=_precision(value, digits), rounding=ROUND_CEILING)
    return float(context.create_decimal(f"{value:.12g}"))


def count(amount: int, singular: str, plural: str | None = None) -> str:
    """
    >>> count(1, "edge"), count(1200, "vertex", "vertices")
    ('1 edge', '1,200 vertices')
    """
    return f"{amount:,} {singular if amount == 1 else plural or singular + 's'}"


def join_names(names: Sequence[str], limit: int = 6) -> str:
    """
    >>> join_names(["a", "b", "c"]), join_names(["a", "b", "c"], limit=2), join_names([])
    ('a, b and c', 'a, b and 1 more', 'none')
    """
    shown = [*names[:limit], f"{len(names) - limit:,} more"] if len(names) > limit else list(names)
    if len(shown) < 2:
        return shown[0] if shown else "none"
    return f"{', '.join(shown[:-1])} and {shown[-1]}"


def progress(report: Progress) -> str:
    """
    >>> progress(Progress(1.5, "searching", 2986.0, 3114.27))
    'searching, best 2,986, bound 3,114.3'
    >>> from solvers.internal import Compilation
    >>> progress(Progress(0.0, "compiling", None, None).during(Compilation(3, 6, 2.5, True)))
    'one-time set-up: compiling the solver, 3 of 6 parts done'
    """
    if (compiled := report.compilation) is not None:
        parts = f", {compiled.done} of {count(compiled.total, 'part')} done" * (compiled.total > 0)
        return f"{'one-time ' if compiled.saved else ''}set-up: compiling the solver{parts}"
    best = "" if report.value is None else f", best {number(report.value)}"
    bound = "" if report.upper_bound is None else f", bound {upper_bound(report.upper_bound)}"
    return report.phase + best + bound


def _precision(value: float, digits: int) -> int:
    if not 1 <= abs(value) < 1e15:
        return digits
    return max(digits, math.floor(math.log10(abs(value))) + 2)
