"""Lists in messages."""

from collections.abc import Sequence


def first_few(items: Sequence[str], most: int = 3, separator: str = ", ") -> str:
    rest = len(items) - most
    return separator.join(items[:most]) + (f" and {rest} more" if rest > 0 else "")
