"""The labs, by name."""

from importlib import import_module

from ftviz.labs.model import Lab

# In the order of the course. Each is a module of this package, with "_" for "-".
NAMES = ("stuck", "angles", "heavy", "coins", "game-table", "ellipsoid", "gadget")
LABS: dict[str, Lab] = {
    name: import_module("." + name.replace("-", "_"), __package__).LAB for name in NAMES
}


def find_lab(name: str, part: int = 1) -> Lab:
    """Raises ValueError, naming the choices, unless there is such a lab with such a part."""
    if name not in LABS:
        raise ValueError(f"There is no lab called “{name}”. The labs are {', '.join(LABS)}.")
    lab = LABS[name]
    if not 1 <= part <= len(lab.parts):
        raise ValueError(f"The lab “{name}” has no part {part}. Its last is part {len(lab.parts)}.")
    return lab
