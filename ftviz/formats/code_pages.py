"""A guess at the Windows code page of text that is not Unicode. It always gives a notice."""

import re

CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp932": "Japanese",
    "gb18030": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp949": "Korean",
}
# Bytes that are letters in cp1250, but undefined or symbols inside a word in cp1252.
_CENTRAL = re.compile(rb"[A-Za-z][\xa3\xa5\xaf\xb3\xb9\xbf][A-Za-z]|[\x8d\x8f\x9d]|\xa3[a-z\xf3]")
# Greek's accented small letters are capitals in Cyrillic, and would not follow a small letter.
_GREEK = re.compile(rb"[\xe0-\xfe][\xdc-\xdf]")
_SHIFT_JIS = re.compile(rb"[\x81-\x9f][\x40-\x7e\x80-\xfc]")


def likely_code_pages(sample: bytes) -> list[str]:
    """The best guess first; the last one can decode anything."""
    western = ["cp1250" if _CENTRAL.search(sample) else "cp1252", "latin-1"]
    runs = re.findall(rb"[\x80-\xff]+", sample)
    high = b"".join(runs)
    japanese = len(_SHIFT_JIS.findall(sample))
    if 3 * japanese >= len(high) and re.search(rb"(?:%s){3}" % _SHIFT_JIS.pattern, sample):
        return ["cp932", *western]
    # Latin scripts have an accent here and there; others have whole words of high bytes.
    if 2 * sum(len(run) for run in runs if len(run) > 2) < len(high):
        return western
    letters = sum(byte >= 0xC0 for byte in high)
    small = sum(byte >= 0xE0 for byte in high)
    if letters >= 0.95 * len(high) and (small > 0.55 * len(high) or any(len(r) % 2 for r in runs)):
        if small == len(high) > 40 and max(high) <= 0xFA:
            return ["cp1255", *western]
        return ["cp1253" if _GREEK.search(sample) else "cp1251", *western]
    if 3 * japanese >= len(high):
        return ["cp932", *western]
    hangul = all(0xB0 <= lead <= 0xC8 for run in runs for lead in run[::2])
    return ["cp949" if hangul and len(high) > 8 else "gb18030", *western]
