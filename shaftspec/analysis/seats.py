"""The seat under a hub, and the stretch of it that a key, fit or spline takes up."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from shaftspec.analysis.geometry import Geometry, Segment
from shaftspec.model.bearings import Bearing
from shaftspec.model.connections import InterferenceFit
from shaftspec.model.elements import Mounted
from shaftspec.model.notches import Notch, Shoulder, Stretched, Undercut
from shaftspec.model.part import Part
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value

CENTRED_START = Formula("x_a = max(x - l / 2, x_lo)", LENGTH, "Left end, on its seat", GEOMETRY)
CENTRED_END = Formula("x_b = min(x + l / 2, x_hi)", LENGTH, "Right end, on its seat", GEOMETRY)
MOVED_START = Formula("x_a = max(x_lo, min(x - l / 2, x_hi - l))", LENGTH, "Left end, moved onto its seat", GEOMETRY)
MOVED_END = Formula("x_b = min(x_a + l, x_hi)", LENGTH, "Right end, on its seat", GEOMETRY)
# A share of the shaft's length: places this close together are the same.
CLOSE = 1e-7


class Extent(NamedTuple):
    start: Value
    end: Value

    @property
    def length(self) -> float:
        return self.end.number - self.start.number


class Obstacle(NamedTuple):
    """What a keyway must not run into, from `start` to `end`."""

    name: str
    start: float
    end: float


class Seat(NamedTuple):
    """The run of sections of one diameter, or the cone, that holds `x`. `segment` is the one at `x`."""

    x: Value
    segment: Segment
    sections: range
    extent: Extent
    tolerance: float

    def holding(self, sheet: Sheet, length: Value, prefix: str = "", moves: bool = False) -> Extent:
        """Where something of this length lies, centred on x. What is off the seat is cut off, unless it `moves`.

        A hub whose position is the very end of its seat cannot be centred there, so it always moves.
        """
        low, high = self.extent
        terms = {"x": self.x, "l": length}
        if self._is_moved(length.number, moves):
            start = sheet.derive(f"{prefix}start", MOVED_START, **terms, x_lo=low, x_hi=high)
            return Extent(start, sheet.derive(f"{prefix}end", MOVED_END, x_a=start, l=length, x_hi=high))
        start = sheet.derive(f"{prefix}start", CENTRED_START, **terms, x_lo=low)
        return Extent(start, sheet.derive(f"{prefix}end", CENTRED_END, **terms, x_hi=high))

    def _is_moved(self, length: float, moves: bool) -> bool:
        room = min(self.x.number - self.extent.start.number, self.extent.end.number - self.x.number)
        return room <= self.tolerance or (moves and room + self.tolerance < length / 2)

    def span_of(self, width: float) -> tuple[float, float]:
        """Where a hub of this width lies, on its seat or beyond it."""
        if self._is_moved(width, moves=False):
            at_the_left = self.x.number - self.extent.start.number <= self.tolerance
            return (self.x.number, self.x.number + width) if at_the_left else (self.x.number - width, self.x.number)
        return self.x.number - width / 2, self.x.number + width / 2

    def reach_of_key(self, length: float) -> tuple[float, float]:
        """The numbers of `holding`, for a key that is only tried."""
        low, high = (end.number for end in self.extent)
        start = max(low, min(self.x.number - length / 2, high - length))
        return start, min(start + length, high)

    def obstructs(self, obstacle: Obstacle, start: float, end: float) -> bool:
        return start + self.tolerance < obstacle.end and obstacle.start < end - self.tolerance


class Seats:
    def __init__(self, geometry: Geometry) -> None:
        self._geometry = geometry
        self._shaft = geometry.shaft
        self._tolerance = CLOSE * self._shaft.profile.length

    @cached_property
    def _boundaries(self) -> list[Value]:
        pairs = zip(self._shaft.layout.nodes, self._geometry.positions, strict=True)
        return [position for node, position in pairs if node.boundary is not None]

    def under(self, part: Part) -> Seat:
        segments = self._geometry.segments
        sections = self._shaft.profile.sections
        segment = segments[self._shaft.seat_of(part)] if isinstance(part, Bearing) else self._geometry.seat_of(part)
        own = sections[segment.section]
        # An interference fit grips only as far as its tolerance class goes.
        is_shrunk = isinstance(part, Mounted | Notch) and isinstance(part.joint, InterferenceFit)

        def continues(index: int) -> bool:
            if not 0 <= index < len(segments):
                return False
            if is_shrunk and sections[index].fit != own.fit:
                return False
            if own.cone or own.thread or sections[index].cone or sections[index].thread:
                return sections[index].number == own.number
            return abs(segments[index].d.number / segment.d.number - 1) < 1e-9

        first = last = segment.section
        while continues(first - 1):
            first -= 1
        while continues(last + 1):
            last += 1
        extent = Extent(self._boundaries[first], self._boundaries[last + 1])
        x = part.middle if isinstance(part, Bearing) else self._geometry.position_of(part)
        is_a_point = isinstance(part, Notch) and not (part.joint or isinstance(part, Stretched))
        if own.cone and not is_a_point:
            # The small end governs, unless it is a free end, where next to no load is left.
            small = min(segments[first : last + 1], key=lambda each: each.d.number)
            toward = small.section - segment.section
            segment = (
                small if any((each.at.number - x.number) * toward > 0 for each in self._shaft.bearings) else segment
            )
        return Seat(x, segment, range(first, last + 1), extent, self._tolerance)

    def obstacles(self, seat: Seat) -> list[Obstacle]:
        """The bearings and the fillets on a seat. A bearing at the hub's own position is a simplification, not one."""
        low, high = (end.number for end in seat.extent)
        bearings = [
            Obstacle(bearing.name, x - bearing.whole_width / 2, x + bearing.whole_width / 2)
            for bearing in self._shaft.bearings
            if low < (x := bearing.middle.number) < high and abs(x - seat.x.number) > self._tolerance
        ]
        return [*bearings, *self._fillets(seat)]

    def _fillets(self, seat: Seat) -> Iterator[Obstacle]:
        low, high = (end.number for end in seat.extent)
        for shoulder in self._shoulders:
            x = self._shaft.layout.x_of(shoulder)
            on_this_seat = low <= x <= high and self._geometry.seat_of(shoulder).section in seat.sections
            if on_this_seat:
                radius = fillet_radius(shoulder, seat.segment)
                yield Obstacle(shoulder.name, x - radius, x + radius)

    @cached_property
    def _shoulders(self) -> list[Shoulder]:
        return [notch for notch in self._shaft.profile.notches if isinstance(notch, Shoulder)]


def fillet_radius(shoulder: Shoulder, smaller: Segment) -> float:
    """How far it reaches along its seat."""
    if isinstance(shoulder, Undercut) and shoulder.width:
        return shoulder.width.number
    return shoulder.radius_on(smaller.d.number)
