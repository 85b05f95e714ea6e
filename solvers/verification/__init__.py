"""Checks a result from first principles. It shares no code with the algorithms or the adversary."""

from solvers.verification.bound import check_bound
from solvers.verification.claim import (
    Claim,
    ClaimedCertificate,
    Distribution,
    RejectedError,
    require,
)
from solvers.verification.value import check_value

__all__ = [
    "Claim",
    "ClaimedCertificate",
    "Distribution",
    "RejectedError",
    "check_bound",
    "check_value",
    "require",
]
