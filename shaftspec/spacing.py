"""Moves labels apart along a line, for the figures and the drawing."""

import math
from collections.abc import Sequence
from itertools import accumulate


def spaced(
    wanted: Sequence[float], distances: Sequence[float], first: float = -math.inf, last: float = math.inf
) -> list[float]:
    """The nearest places, in the same order, with at least these distances between neighbours.

    They lie from `first` to `last`, and beyond `last` if there is no room. Neighbours that crowd move as one.
    """
    offsets = [0.0, *accumulate(distances)]
    pools: list[tuple[float, int]] = []
    for x, offset in zip(wanted, offsets, strict=False):
        total, count = x - offset, 1
        while pools and pools[-1][0] / pools[-1][1] > total / count:
            more, others = pools.pop()
            total, count = total + more, count + others
        pools.append((total, count))
    levels = [max(first, min(total / count, last - offsets[-1])) for total, count in pools for _ in range(count)]
    return [level + offset for level, offset in zip(levels, offsets, strict=False)]
