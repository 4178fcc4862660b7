"""The parts that are slid onto the shaft, and what they must pass on their way."""

from collections.abc import Sequence
from typing import NamedTuple

from shaftspec.model.bearings import Bearing
from shaftspec.model.elements import Force, Mounted
from shaftspec.model.machine import Shaft


class Sliding(NamedTuple):
    """`seats` is the section under it, or the two that meet there."""

    part: Bearing | Mounted
    seats: Sequence[int]

    def seat(self, diameters: Sequence[float]) -> int:
        return min(self.seats, key=diameters.__getitem__)


def sliding_parts(shaft: Shaft) -> list[Sliding]:
    """A plain bearing may be split, and a force need not be a part."""
    bearings = [Sliding(each, [shaft.seat_of(each)]) for each in shaft.bearings if each.is_rolling]
    hubs = [
        Sliding(each, shaft.sections_at(each))
        for each in shaft.elements
        if isinstance(each, Mounted) and each.has_a_seat and not each.is_integral
        if each.connection or not isinstance(each, Force)
    ]
    return [*bearings, *hubs]
