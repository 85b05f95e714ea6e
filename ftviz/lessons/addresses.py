"""The `part` in a lesson's address.

A built-in part goes by its heading, so that its address survives new parts. A number is an address
of the first release, and leads to where that topic is now. In a lecturer's lesson it is a position.
"""

import re

from ftviz.lessons.course import Course
from ftviz.lessons.model import Part

# For parts 1, 2 and so on. "key/name" is a part of another lesson.
RELEASED = {
    "01-cuts-and-failures": "pick-two-teams someone-stays-home plan-for-it the-value-of-a-cut",
    "02-worthless-maximum": "the-heaviest-cut break-it do-better even-without-weights",
    "03-stable-cuts": "greedy-moves stuck get-out stuck",
    "04-richer-local-search": "a-target four-kinds-of-move call-the-moves why-the-target-is-enough",
    "05-heavy-vertices": "worry-about-the-few how-few sure-to-fail two-failures set-the-hub-aside",
    "06-two-adversaries": (
        "an-adversary-who-sees-the-cut keep-a-secret what-a-secret-is-worth who-chooses-first"
    ),
    "07-random-cuts": "toss-coins every-toss-at-once a-half-or-a-quarter",
    "08-lp-and-oracle": (
        "too-many-cuts ask-the-oracle 08b-ellipsoid/shrink-the-ellipsoid "
        "08b-ellipsoid/why-0-878-is-lost-only-once"
    ),
    "09-the-limit": (
        "04b-hyperplanes/the-argument-for-0-878 add-a-star solve-one-by-the-other "
        "the-argument-for-the-limit"
    ),
}


def part_address(course: Course, key: str, position: int) -> str:
    return str(position + 1) if key in course.extra else _name(course.lessons[key].parts[position])


def find_part(course: Course, key: str, part: str) -> tuple[str, int]:
    """The lesson and the position that an address leads to. An unknown part is the first."""
    if key not in course.lessons:
        return key, 0
    if part[:3].isdecimal():
        position = max(int(part[:3]), 1) - 1
        if key in course.extra or key not in RELEASED:
            return key, position
        released = RELEASED[key].split()
        moved_to, _, part = released[min(position, len(released) - 1)].rpartition("/")
        key = moved_to or key
    names = [_name(each) for each in course.lessons[key].parts]
    if part == "exercises" and course.lessons[key].exercises:
        return key, len(names) - 1
    return key, names.index(part) if part in names else 0


def _name(part: Part) -> str:
    return re.sub(r"\W+", "-", part.heading.lower().replace("'", "")).strip("-")
