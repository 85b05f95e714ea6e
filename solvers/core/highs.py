"""HiGHS, imported when first needed."""

import sys
from typing import Any


def quiet_solver(**options: Any) -> Any:
    """An option that the installed version lacks is ignored."""
    import highspy

    solver = highspy.Highs()
    for name, value in {"output_flag": False, **thread_options(), **options}.items():
        solver.setOptionValue(name, value)
    return solver


def thread_options() -> dict[str, int]:
    """One thread on Windows, where HiGHS's others can hang an exit (HiGHS issue 2146)."""
    options: dict[str, int] = {}
    if sys.platform == "win32":
        from highspy import Highs

        # HiGHS refuses to run if this thread last ran it with another number.
        (getattr(Highs, "resetThreadScheduler", None) or Highs.resetGlobalScheduler)(True)
        options["threads"] = 1
    return options
