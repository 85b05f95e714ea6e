"""Detecting a file's encoding, and decoding it to normalised text."""

import codecs
import re
import unicodedata
from contextlib import suppress

from ftviz.formats.code_pages import CODE_PAGES, likely_code_pages
from ftviz.formats.lines import line_at
from ftviz.formats.model import Context, FormatError, quoted

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding=["']([\w.-]+)""")
_TEXT_CODEC = re.compile(r"utf-(?:8|16|32)|ascii|cp\d|iso8859|mac-|koi8|gb|big5|euc|shift_jis|tis")
_ACCENTED = re.compile(r"[\x00-\x7f]?[^\x00-\x7f]{1,200}")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a]")


def decode(data: bytes, context: Context) -> str:
    encoding = context.options.encoding or _unicode_encoding(data) or _xml_encoding(data)
    if encoding:
        _check_codec(encoding)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding or "latin-1", "replace")
        _refuse_binary(before if encoding else data[:2000].rstrip(b"\x1a").decode("latin-1"))
        # If most non-ASCII text is valid UTF-8, the file is damaged and not in a code page.
        if encoding or _mostly_utf8(data):
            raise FormatError(
                f"The text is not valid {(encoding or 'utf-8').upper()}. "
                "The file is damaged, or another encoding must be chosen.",
                line_at(before, len(before)),
            ) from None
        encoding, text = _from_code_page(data, error.start, context)
    context.detected.encoding = encoding or "utf-8"
    text = normalise(text)
    _refuse_binary(text)
    if text.startswith("```") and text.rstrip().endswith("\n```"):
        # Copied from a chat or a README together with its fence.
        return text[text.index("\n") : text.rindex("```")]
    return text


def normalise(text: str) -> str:
    """Unify line ends, remove zero-width characters, and apply Unicode NFC."""
    text = text.rstrip("\x1a\x00")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.isascii():
        return text
    for invisible in "\ufeff\u200b":
        text = text.replace(invisible, "")
    for line_end in "\x85\u2028\u2029":
        text = text.replace(line_end, "\n")
    text = text.replace("\xa0", " ")
    if unicodedata.is_normalized("NFC", text):
        return text
    # In chunks, because NFC takes quadratic time on a long run of combining marks.
    return _ACCENTED.sub(lambda found: unicodedata.normalize("NFC", found[0]), text)


def round_trips(name: str) -> bool:
    """Whether `normalise` and trimming leave a name unchanged, at any place in a line."""
    if not name or not name.isprintable() or name != name.strip():
        return False
    return name.isascii() or (normalise(name) == name and not unicodedata.combining(name[0]))


def _check_codec(name: str) -> None:
    """Python also has codecs that are not for text, such as zlib and punycode."""
    with suppress(LookupError, ValueError):
        if _TEXT_CODEC.match(codecs.lookup(name).name):
            return
    raise FormatError(f"{quoted(name)} is not an encoding that can be read.")


def _unicode_encoding(data: bytes) -> str | None:
    for bom, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(bom):
            return encoding
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 10 and min(even, odd) <= max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _xml_encoding(data: bytes) -> str | None:
    """The encoding in an XML declaration, which may be stale: valid UTF-8 overrules it."""
    found = _XML_DECLARATION.match(data[:1000])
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
    for encoding in likely_code_pages(data[max(offset - 1, 0) :][:50_000]):
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            break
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
