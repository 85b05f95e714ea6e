"""The errors a caller can cause."""


class InputError(ValueError):
    """The input cannot be used. The message names the cause and is fit to show to a user."""


class NotApplicableError(InputError):
    """The algorithm does not apply to this input. The message says what to use instead."""
