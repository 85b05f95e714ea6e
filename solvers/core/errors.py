"""The errors a caller can cause, and the warning about input that may not be what was meant."""

import inspect
import warnings


class InputError(ValueError):
    """The input cannot be used. The message names the cause and is fit to show to a user."""


class NotApplicableError(InputError):
    """The algorithm does not apply to this input. The message says what to use instead."""


class InputWarning(UserWarning):
    """The input was used, but perhaps not as it was meant. The message says how."""


def warn(message: str) -> None:
    """Issue an `InputWarning` that points at the line which called into this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith("solvers."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)
