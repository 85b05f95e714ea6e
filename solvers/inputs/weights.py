"""Which attribute or column holds the weights."""

from collections.abc import Hashable, Iterable

DEFAULT = "weight"
_NAMES_SHOWN = 8


def is_named(weight: Hashable | None) -> bool:
    """Whether the caller chose a name, which the input then ought to have."""
    return weight is not None and weight != DEFAULT


def listed(names: Iterable[Hashable]) -> str:
    """The first few distinct names, for a message.

    >>> listed(["km", 3, "km"])
    "'km', 3"
    """
    distinct = list(dict.fromkeys(names))
    more = ", ..." if len(distinct) > _NAMES_SHOWN else ""
    return ", ".join(map(repr, distinct[:_NAMES_SHOWN])) + more


def missing_attribute(weight: Hashable, present: Iterable[Hashable]) -> str:
    names = listed(present)
    advice = f"The edges have {names}." if names else "The edges have no named attributes."
    return f"No edge has the attribute {weight!r}. {advice}"
