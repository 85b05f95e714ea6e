"""The `part` in a lesson's address.

A built-in part goes by its heading, so that its address survives new parts. A number is an address
of the first release, and leads to where that topic is now. In a lecturer's lesson it is a position.
"""

import re

from ftviz.lessons.course import Course
from ftviz.lessons.model import Part

# For parts 1, 2 and so on. "key/name" is a part of another lesson.
RELEASED: dict[str, tuple[str, ...]] = {}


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
        moved_to, _, part = RELEASED[key][min(position, len(RELEASED[key]) - 1)].rpartition("/")
        key = moved_to or key
    names = [_name(each) for each in course.lessons[key].parts]
    if part == "exercises" and course.lessons[key].exercises:
        return key, len(names) - 1
    return key, names.index(part) if part in names else 0


def _name(part: Part) -> str:
    return re.sub(r"\W+", "-", part.heading.lower().replace("'", "")).strip("-")
