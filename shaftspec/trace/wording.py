"""Lists in messages."""

from collections.abc import Sequence

from shaftspec.trace.numbers import number_text
from shaftspec.trace.units import LENGTH

MOST_DIAMETERS = 12


def first_few(items: Sequence[str], most: int = 3, separator: str = ", ") -> str:
    rest = len(items) - most
    return separator.join(items[:most]) + (f" and {rest} more" if rest > 0 else "")


def diameters_in_words(diameters: Sequence[float], unit: str) -> str:
    """Or their number, if there are too many for a line."""
    if len(diameters) > MOST_DIAMETERS:
        return f"{len(diameters)} sections"
    return f"{' / '.join(number_text(LENGTH.to_unit(each, unit), exact=True) for each in diameters)} {unit}"
