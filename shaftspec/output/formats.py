"""The formats that a report can be written in."""

from collections.abc import Iterable

from shaftspec.errors import UsageError

FORMATS = ("pdf", "html", "json")


def checked_formats(formats: Iterable[str]) -> tuple[str, ...]:
    names = {name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)}
    if not names or names - set(FORMATS):
        raise UsageError(f"'{','.join(sorted(names))}' is not a list of formats. Choose from pdf, html and json.")
    return tuple(name for name in FORMATS if name in names)
