"""From bytes to text, whichever program saved them."""

import codecs
import re
import unicodedata

from ftviz.formats.lines import line_at
from ftviz.formats.model import Context, FormatError, quoted

# Offered in the app, and tried on text that is not Unicode. Any other codec can be named.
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
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding=["']([\w.-]+)""")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a]")


def decode(data: bytes, context: Context) -> str:
    encoding = context.options.encoding or _marked(data) or _declared(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding or "utf-8", "replace")
        _refuse_binary(before + data[error.start :][:2000].decode("latin-1") * (not encoding))
        # Accents that were fine until here are UTF-8, so this is damage and not a code page.
        if encoding or _mostly_utf8(data):
            raise FormatError(
                f"The text is not valid {encoding or 'UTF-8'}. "
                "The file is damaged, or another encoding must be chosen.",
                line_at(before, len(before)),
            ) from None
        encoding, text = _from_code_page(data, error.start, context)
    except (LookupError, ValueError):
        raise FormatError(f"{quoted(encoding)} is not an encoding that can be read.") from None
    context.findings.encoding = encoding or "utf-8"
    text = tidy(text)
    _refuse_binary(text)
    return text


def tidy(text: str) -> str:
    """One kind of line end, no invisible marks, and one spelling for each accented letter."""
    text = text.rstrip("\x1a\x00")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.isascii():
        return text
    for invisible in "\ufeff\u200b":
        text = text.replace(invisible, "")
    for line_end in "\x85\u2028\u2029":
        text = text.replace(line_end, "\n")
    return unicodedata.normalize("NFC", text)


def survives(name: str) -> bool:
    """Whether `tidy` and the trimming of spaces leave a name alone, wherever it stands."""
    if not name or not name.isprintable() or name != name.strip():
        return False
    return name.isascii() or (tidy(name) == name and not unicodedata.combining(name[0]))


def _marked(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 10 and min(even, odd) <= max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _declared(data: bytes) -> str | None:
    """An XML declaration outlives a change of encoding, so valid UTF-8 overrules it."""
    found = _DECLARED.match(data[:1000])
    if not found or found[1].lower().startswith((b"utf", b"us-ascii")):
        return None
    try:
        data.decode()
    except UnicodeDecodeError:
        return found[1].decode()
    return None


def _refuse_binary(text: str) -> None:
    found = _CONTROL.search(text, 0, 100_000)
    offset = found.start() if found else text.find("\x00")
    if offset >= 0:
        raise FormatError(
            "The file holds binary data. It is damaged, or not in a format that can be read.",
            line_at(text, offset),
        )


def _mostly_utf8(data: bytes) -> bool:
    text = data[: 2**22].decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken >= broken


def _from_code_page(data: bytes, offset: int, context: Context) -> tuple[str, str]:
    encoding = _likely_code_page(data[max(data.rfind(b"\n", 0, offset), offset - 80, 0) :][:50_000])
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        encoding, text = "latin-1", data.decode("latin-1")
    first = re.search(r"[^\x00-\x7f]", text)
    start = first.start() if first else 0
    word = re.split(r'[\s,;"<>]', text[max(start - 20, 0) : start])[-1]
    word += re.split(r'[\s,;"<>]', text[start : start + 20])[0]
    line = max(text.count("\n", 0, start), text.count("\r", 0, start)) + 1
    context.notice(
        f"The text is not UTF-8 and was read as {CODE_PAGES.get(encoding, 'Western European')} "
        f"({encoding}). If {quoted(word)} on line {line} looks wrong, choose another encoding."
    )
    return encoding, text


def _likely_code_page(sample: bytes) -> str:
    """Latin scripts have an accent here and there; others have whole words of high bytes."""
    runs = re.findall(rb"[\x80-\xff]+", sample)
    if 2 * sum(len(run) for run in runs if len(run) > 2) < sum(map(len, runs)):
        # Letters in Central Europe; signs that do not belong in a word, or nothing, in the West.
        eastern = rb"[A-Za-z][\xa3\xa5\xaf\xb3\xb9\xbf][A-Za-z]|[\x8d\x8f\x9d]|\xa3[a-z\xf3]"
        return "cp1250" if re.search(eastern, sample) else "cp1252"
    from charset_normalizer import from_bytes

    words = b" ".join(re.findall(rb"[\x80-\xff][\x40-\xff]*", sample)[:-1] or runs)
    others = [page for page in CODE_PAGES if page not in ("cp1250", "cp1252", "cp1254", "cp1257")]
    best = from_bytes(words, cp_isolation=others).best()
    return best.encoding if best else "cp1252"
