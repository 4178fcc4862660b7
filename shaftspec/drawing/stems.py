"""Lays out what stands above the shaft. Leaders keep their order from left to right, so nothing crosses.

Narrow things, such as a diameter that is written upward, stand in a first row. The leaders of wide ones pass between
them to a second row.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from shaftspec.drawing.marks import Box, Dimension, Line, Mark, Point, bounds, moved, plain
from shaftspec.spacing import spaced

_NOTHING = Box(0, 0, 0, 0)


class Stem(NamedTuple):
    """A leader that starts with the points of `foot`, and rises from the last. `head` is drawn around its top.

    The head of a `dimension` is its figure.
    """

    foot: Sequence[Point]
    head: Sequence[Mark]
    is_wide: bool = False
    dimension: Dimension | None = None


def spread(wanted: Sequence[float], boxes: Sequence[Box], gap: float) -> list[float]:
    """The nearest places, in the same order, at which boxes around them keep a gap."""
    return spaced(wanted, [before.right + gap - after.left for before, after in pairwise(boxes)])


def _rise(before: Sequence[float], after: Sequence[float]) -> float:
    """Enough for the slanted parts of the leaders to be told apart."""
    return 1.5 + 0.22 * max((abs(a - b) for a, b in zip(before, after, strict=True)), default=0)


def lay_out(stems: Sequence[Stem], floor: float) -> Iterator[Mark]:
    stems = sorted(stems, key=lambda stem: stem.foot[-1][0])
    feet = [stem.foot[-1][0] for stem in stems]
    narrow = [_NOTHING if stem.is_wide else bounds(stem.head) for stem in stems]
    first = spread(feet, narrow, 1.2)
    first_row = floor + _rise(feet, first)
    ceiling = first_row + max(box.top for box in narrow) + 1
    passing = [x for x, stem in zip(first, stems, strict=True) if stem.is_wide]
    wide = [bounds(stem.head) for stem in stems if stem.is_wide]
    second = spread(passing, [box._replace(left=-box.width / 2, right=box.width / 2) for box in wide], 2.5)
    # A leader may meet its head anywhere along the base, so it slants only where the head has moved off it.
    joints = [
        min(max(x, middle - box.width / 2 + 1), middle + box.width / 2 - 1)
        for x, middle, box in zip(passing, second, wide, strict=True)
    ]
    second_row = ceiling + _rise(passing, joints) + 2
    upper = zip(second, joints, wide, strict=True)
    for stem, foot, x in zip(stems, feet, first, strict=True):
        path = [*stem.foot, (foot, floor), (x, first_row)]
        if stem.is_wide:
            middle, joint, box = next(upper)
            path += [(x, ceiling), (joint, second_row - 2), (joint, second_row)]
            head = moved(stem.head, middle - box.width / 2, second_row)
        else:
            head = moved(stem.head, x, first_row)
        if stem.dimension:
            yield stem.dimension._replace(marks=[*stem.dimension.marks, Line(path, "DIMENSIONS"), *plain(head)])
        else:
            yield Line(path, "SYMBOLS")
            yield from head
