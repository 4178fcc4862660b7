"""Turns a file's bytes into text, however the editor saved it."""

import codecs
import re

from shaftspec import limits
from shaftspec.errors import Location, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f]")
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff]|\x1a\\Z")
# Outside comments: a whole word of accented letters, as other scripts look in Windows-1252, or misread UTF-8.
_OTHER_CODE_PAGE = re.compile("^[^#\n]*?([^\x00-\x7f\xa0]{4}|[ÂÃ][^\x00-\x7fÀ-ÿ]|â€)", re.MULTILINE)
# Control characters, those that reorder text on screen, and line breaks that YAML sees but editors do not.
UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def decode(content: bytes, file: str) -> tuple[str, str]:
    """The text, with plain spaces and line ends, and the name of its encoding."""
    if len(content) > limits.FILE_BYTES:
        cause = f"the file is larger than the limit of {limits.FILE_BYTES} bytes"
        raise refusal(Location(file), cause, "Check that this is a spec, and keep one shaft to a file")
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise refusal(Location(file, line), "the file is not readable text", "Save it as UTF-8") from None
    text = re.sub("\r\r?\n|\r", "\n", text)
    if encoding == "windows-1252" and (found := _OTHER_CODE_PAGE.search(text)):
        cause = "this text is neither UTF-8 nor Windows-1252, or mixes the two"
        raise refusal(_location(text, found.start(1), file), cause, "Save the file as UTF-8")
    text = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))
    if found := UNPRINTABLE.search(text):
        cause = f"the file holds the control character U+{ord(found[0]):04X}"
        raise refusal(_location(text, found.start(), file), cause, "Delete it, and save the file as plain UTF-8 text")
    return text, encoding


def _location(text: str, offset: int, file: str) -> Location:
    return Location(file, text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset))


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if content[:2].count(0) == 1:
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "windows-1252"
    return "utf-8"
