"""The lessons on offer: our own, and those in the folder that a lecturer names."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from ftviz.lessons.model import Lesson
from ftviz.lessons.reading import read_lesson
from solvers import InputError

BUILT_IN = Path(__file__).parent / "files"
MAX_BYTES = 200_000


@dataclass(frozen=True)
class Course:
    """`errors` has a message for each file that could not be used."""

    lessons: dict[str, Lesson]
    errors: list[str]
    # The keys of the lessons that come from the lecturer's folder.
    extra: frozenset[str] = frozenset()


def load_course(extra: Path | None = None) -> Course:
    """In the order of the files' names. An extra file replaces one of ours of the same name."""
    lessons, errors, extra_keys = {}, [], set()
    if extra is not None and not extra.is_dir():
        errors.append("The folder of extra lessons does not exist.")
    for folder in filter(None, (BUILT_IN, extra)):
        for path in sorted(folder.glob("[!.]*.toml")):
            try:
                lessons[path.stem] = _cached(path.stem, _text(path))
                if folder is extra:
                    extra_keys.add(path.stem)
            except InputError as error:
                errors.append(f"{path.name} was left out. {error}")
    return Course(dict(sorted(lessons.items())), errors, frozenset(extra_keys))


def _text(path: Path) -> str:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise InputError(f"A lesson file takes up to {MAX_BYTES:,} bytes.")
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        raise InputError("Save it as UTF-8.") from None
    except OSError as error:
        raise InputError(f"It cannot be read: {error.strerror}.") from None


# Cached by content, so that an edit shows at the next click.
_cached = lru_cache(maxsize=128)(read_lesson)
