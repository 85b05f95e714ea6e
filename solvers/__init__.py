"""Fault-tolerant Max-Cut, after Censor-Hillel, Marelly, Schwartz and Tonoyan (ICALP 2021).

The names in `__all__` are the public interface. The submodules are internal and may change.
"""

from solvers.core.errors import InputError, InputWarning, NotApplicableError
from solvers.core.result import Result
from solvers.evaluation import Evaluation, evaluate
from solvers.solving import solve

__all__ = [
    "Evaluation",
    "InputError",
    "InputWarning",
    "NotApplicableError",
    "Result",
    "evaluate",
    "solve",
]
