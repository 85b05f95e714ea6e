"""Checks a result from first principles. It shares no code with the algorithms or the adversary."""

from solvers.verification.bound import check_bound
from solvers.verification.claim import (
    CLIQUE,
    CYCLE,
    Claim,
    ClaimedCertificate,
    ClaimedInequality,
    Distribution,
    RejectedError,
    UndecidedError,
    require,
)
from solvers.verification.value import check_value

__all__ = [
    "CLIQUE",
    "CYCLE",
    "Claim",
    "ClaimedCertificate",
    "ClaimedInequality",
    "Distribution",
    "RejectedError",
    "UndecidedError",
    "check_bound",
    "check_value",
    "require",
]
