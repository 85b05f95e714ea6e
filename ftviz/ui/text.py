"""Escaping users' text for Markdown and for file names."""

import re

_PUNCTUATION = re.compile(r"([!-/:-@\[-`{-~])")
# Streamlit turns these into emoji, icons, links and arrows even when they are escaped.
_REWRITTEN = re.compile(r":(?=[\w+/-])|@(?=\w)|www(?=\.)|[-<>~](?=[->=])", re.IGNORECASE)
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)[\d¹²³]")
_WORD_JOINER = "\u2060"


def escape(text: str) -> str:
    """Markdown that shows `text` as typed."""
    kept_apart = _REWRITTEN.sub(lambda match: match[0] + _WORD_JOINER, " ".join(text.split()))
    return _PUNCTUATION.sub(r"\\\1", kept_apart)


def file_stem(title: str) -> str:
    """A title as the start of a download's name."""
    stem = re.sub(r"\W+", "-", title.lower())[:60].strip("-") or "graph"
    return f"{stem}-graph" if _WINDOWS_DEVICE.fullmatch(stem) else stem
