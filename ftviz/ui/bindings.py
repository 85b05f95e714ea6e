"""Widgets that show a value kept elsewhere, and change it.

They use no callbacks. A second request stops a run even inside a callback, and the next run then
sees no change, so the choice would be lost.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from ftviz.ui import state


@dataclass
class _Binding:
    # The last value that the widget and its owner agreed on.
    value: Any
    store: Callable[[Any], None]


def bound(key: str, value: Any, store: Callable[[Any], None]) -> dict[str, Any]:
    """The arguments for a widget that shows `value`. `store` gets what the user chooses."""
    st.session_state[key] = value
    _bindings()[key] = _Binding(value, store)
    return {"key": key}


def apply_changes() -> None:
    """Call it before the page."""
    for key, binding in list(_bindings().items()):
        if key not in st.session_state:
            _bindings().pop(key, None)
        elif (chosen := st.session_state[key]) != binding.value:
            binding.store(chosen)
            binding.value = chosen


def _bindings() -> dict[str, _Binding]:
    return state.get_or_create("bindings", dict)
