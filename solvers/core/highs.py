"""HiGHS, imported when first needed."""

from typing import Any


def quiet_solver(**options: Any) -> Any:
    """An option that the installed version lacks is ignored."""
    import highspy

    solver = highspy.Highs()
    for name, value in {"output_flag": False, **options}.items():
        solver.setOptionValue(name, value)
    return solver
