"""What assembly asks of a stepped shaft's diameters: no neck, a way to every seat, and shoulders for bearings."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from shaftspec.analysis.gear_roots import blanks
from shaftspec.model.bearings import Bearing
from shaftspec.model.machine import Shaft
from shaftspec.model.mounting import sliding_parts
from shaftspec.model.notches import Shoulder
from shaftspec.standards import mounting
from shaftspec.trace.sheet import Sheet

# A diameter, and whether sizing can change it.
_Size = tuple[float, bool]


class Shortfall(NamedTuple):
    """A section that must be at least this thick, and why."""

    section: int
    least: float
    reason: str


class Assembling:
    def __init__(self, shaft: Shaft) -> None:
        self._sections = shaft.profile.sections
        self._parts = sliding_parts(shaft)
        self._under_hubs = {seat for part, seats in self._parts if not isinstance(part, Bearing) for seat in seats}
        self._bearings = [bearing.middle.number for bearing in shaft.bearings]
        self._under_bearings = set(map(shaft.seat_of, shaft.bearings))
        self._necks = _declared_necks(shaft)
        self._blanks = _blanks(shaft)

    def shortfalls(self, diameters: Sequence[float]) -> Iterator[Shortfall]:
        """Only those that an `auto` section has a part in."""
        sections = self._sections
        sizes = [
            (max(each.edges) if each.cone else size, bool(each.auto))
            for each, size in zip(sections, diameters, strict=True)
        ]
        from_left, from_right = _largest_from_each_end(sizes)
        for index, section in enumerate(sections):
            around = min(from_left[index], from_right[index + 1])[0]
            if section.auto and index not in self._necks and around > diameters[index] * (1 + 1e-9):
                yield Shortfall(index, around, "it would be a neck between two larger diameters")
        if self._blanks:
            with_gears = [max(size, (self._blanks.get(index, 0.0), False)) for index, size in enumerate(sizes)]
            from_left, from_right = _largest_from_each_end(with_gears)
        for sliding in self._parts:
            seat = sliding.seat(diameters)
            largest, can_change = min(from_left[seat], from_right[seat + 1])
            can_change = can_change or from_left[seat][1] or from_right[seat + 1][1] or bool(sections[seat].auto)
            if largest > diameters[seat] * (1 + 1e-9) and can_change and not sections[seat].cone:
                yield Shortfall(seat, largest, f"'{sliding.part.name}' could not reach its seat")
            if isinstance(sliding.part, Bearing):
                yield from self._low_shoulders(sliding.part, seat, diameters)
                yield from self._over_other_seats(sliding.part, seat, diameters)

    def _over_other_seats(self, bearing: Bearing, seat: int, diameters: Sequence[float]) -> Iterator[Shortfall]:
        """A bearing that is pressed along a hub's seat of its own size would score it."""
        sections = self._sections
        size = diameters[seat] * (1 - 1e-9)
        ways = range(seat), range(seat + 1, len(sections))
        scores = [any(diameters[index] >= size and index in self._under_hubs for index in way) for way in ways]
        blocked = [any(diameters[index] * (1 - 2e-9) > size for index in way) for way in ways]
        if sections[seat].auto and not all(blocked) and all(map(max, scores, blocked)):
            yield Shortfall(seat, size * (1 + 1e-6), f"'{bearing.name}' would be pressed over a hub's seat")

    def _low_shoulders(self, bearing: Bearing, seat: int, diameters: Sequence[float]) -> Iterator[Shortfall]:
        sections = self._sections
        chosen = next((option for option in bearing.options if option.fits(diameters[seat])), bearing)
        if not chosen.corner:
            return
        least = diameters[seat] + 2 * mounting.shoulder_height(chosen.corner.number, chosen.type or "")
        middle = chosen.middle.number
        for beside, distance in ((seat - 1, middle - sections[seat].start), (seat + 1, sections[seat].end - middle)):
            if not 0 <= beside < len(sections) or not sections[beside].auto:
                continue
            gap = distance - chosen.whole_width / 2
            # The side toward the other bearings locates it, if need be through a short spacer.
            is_inward = any((other - middle) * (beside - seat) > 0 for other in self._bearings)
            locates = is_inward and gap <= diameters[seat] / 2 and beside not in self._under_bearings
            rests = gap <= mounting.TOUCHING and diameters[beside] > diameters[seat] * (1 + 1e-9)
            if (rests or (locates and len(self._bearings) == 2)) and diameters[beside] < least * (1 - 1e-9):
                yield Shortfall(beside, least, f"the shoulder would be too low for '{bearing.name}'")


def _largest_from_each_end(sizes: Sequence[_Size]) -> tuple[list[_Size], list[_Size]]:
    """For each boundary between sections, the largest to its left and to its right."""
    return [(0.0, False), *accumulate(sizes, max)], [*reversed([*accumulate(reversed(sizes), max)]), (0.0, False)]


def _blanks(shaft: Shaft) -> dict[int, float]:
    """By section, the pitch diameter of the largest wheel that is cut from it."""
    found = blanks(Sheet.unrecorded(shaft.anchor), shaft)
    pitches = sorted((pitch.number, shaft.sections_at(wheel)[0]) for wheel, pitch in found.items())
    return {section: pitch for pitch, section in pitches}


def _declared_necks(shaft: Shaft) -> set[int]:
    """The sections that lie between a shoulder which is said to fall and one which is said to rise."""
    shoulders = [notch for notch in shaft.profile.notches if isinstance(notch, Shoulder)]
    falls = min((each.at.number for each in shoulders if each.larger == "left"), default=math.inf)
    rises = max((each.at.number for each in shoulders if each.larger == "right"), default=-math.inf)
    return {index for index, each in enumerate(shaft.profile.sections) if falls < (each.start + each.end) / 2 < rises}
