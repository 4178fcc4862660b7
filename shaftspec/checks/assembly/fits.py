"""The rules of shape: each part's way to its seat, its room there, and its fit against the shoulder."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from shaftspec.analysis.gear_roots import blanks, known_root, module_of
from shaftspec.analysis.key_sections import keyway_depths
from shaftspec.analysis.loads.base import ToothForces
from shaftspec.analysis.response import Response
from shaftspec.analysis.seats import Seat, fillet_radius
from shaftspec.checks.assembly.rule import Rule
from shaftspec.checks.finding import Where
from shaftspec.model.bearings import Bearing
from shaftspec.model.connections import Key
from shaftspec.model.elements import Drive, Gear, Mounted
from shaftspec.model.mounting import sliding_parts
from shaftspec.model.notches import Keyway, Shoulder, Undercut
from shaftspec.standards import mounting, threads
from shaftspec.standards.sources import PRACTICE
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value, number_of

LEAST_SHOULDER = Formula("D_min = d + 2 * h", LENGTH, "Least diameter of the shoulder", mounting.SHOULDER_TABLE)
# A ring may stand over a step down by this share of its width, as it does where a nut clamps it.
_OVERHANG = 0.15


class _Mounted(NamedTuple):
    """A part on its seat, from `start` to `end`."""

    part: Bearing | Mounted
    seat: Seat
    start: float
    end: float

    @property
    def where(self) -> Where:
        return Where(self.part.name, self.seat.x.number)


class Fits:
    def __init__(self, sheet: Sheet, response: Response) -> None:
        self._sheet = sheet
        self._response = response
        self._geometry = response.geometry
        self._profile = response.geometry.profile
        self._seats = response.features.seats
        self._parts = [self._mounted(sliding.part) for sliding in sliding_parts(response.shaft)]

    def _mounted(self, part: Bearing | Mounted) -> _Mounted:
        seat = self._seats.under(part)
        if isinstance(part, Bearing):
            return _Mounted(part, seat, seat.x.number - part.whole_width / 2, seat.x.number + part.whole_width / 2)
        grip = part.joint.grip if part.joint and not isinstance(part.joint, Key) else None
        return _Mounted(part, seat, *seat.span_of(number_of(part.width or grip)))

    def _length(self, heading: str, name: str, id: str, number: float, title: str, *by: Value) -> Value:
        row = self._sheet.part(heading).row(name, f"{name}.")
        return row.numerical(id, number, LENGTH, "l", title, "from the positions and the widths", by)

    def rules(self) -> Iterator[Rule]:
        for mounted in self._parts:
            yield from self._way_in(mounted)
            for side in (0, 1):
                yield from self._at_the_end(mounted, side)
        yield from self._overlaps(self._parts)
        yield from self._keyways()
        yield from self._rims()

    def _way_in(self, mounted: _Mounted) -> Iterator[Rule]:
        seat = mounted.seat
        sections = self._profile.sections
        name = mounted.part.name
        in_the_way = [
            (sections[index].start, max(sections[index].edges))
            for index in range(len(sections))
            if index not in seat.sections
        ]
        in_the_way += self._cut_from_the_shaft
        from_left = max(
            (size for x, size in in_the_way if x < seat.x.number and x < seat.extent.end.number), default=0.0
        )
        from_right = max((size for x, size in in_the_way if x >= seat.x.number), default=0.0)
        if not (largest := min(from_left, from_right)):
            return
        row = self._sheet.part("Way to the seat").row(name, f"{name}.")
        method = "the largest diameter between the seat and the end that suits it better"
        passed = row.numerical(
            "passes", largest, LENGTH, "d_max", "Diameter that it must pass", method, [seat.segment.d]
        )
        trapped = f"'{name}' cannot reach its seat of {row.show(seat.segment.d)}"
        fault = (
            f"{trapped}: it would have to pass {row.length(largest)}. Let the diameters fall from it toward one end."
        )
        yield Rule(f"{name}.way_in", "Way to the seat", mounted.where, passed, seat.segment.d, fault)

    @cached_property
    def _cut_from_the_shaft(self) -> list[tuple[float, float]]:
        """Each integral wheel's position and pitch diameter."""
        found = blanks(self._sheet.scratch(), self._response.shaft)
        return [(wheel.at.number, pitch.number) for wheel, pitch in found.items()]

    def _at_the_end(self, mounted: _Mounted, side: int) -> Iterator[Rule]:
        """`side` is 0 for the left end of its seat, and 1 for the right."""
        part, seat, start, end = mounted
        name = part.name
        which = ("left", "right")[side]
        gap = seat.extent.end.number - end if side else start - seat.extent.start.number
        boundary = seat.sections.stop if side else seat.sections.start
        is_inner = 0 < boundary < len(self._profile.sections)
        rises = is_inner and self._profile.rise_at(boundary) * (1 if side else -1) > 0
        spare = 0.0 if rises else _OVERHANG * (end - start)
        if end > start and (rises or isinstance(part, Bearing)) and gap + spare < -seat.tolerance:
            taken = self._length("Room on the seat", name, f"{which}_width", end - start, "Its width", seat.x)
            room = max(end - start + gap + spare, seat.tolerance)
            there = self._length("Room on the seat", name, f"{which}_room", room, "Room for it", *seat.extent)
            what = "runs into the shoulder" if rises else "stands over the end of its seat"
            fault = f"'{name}' {what} on its {which}, by {self._sheet.length(-gap)}. Move it, or lengthen the seat."
            yield Rule(f"{name}.{which}_room", "Room on the seat", mounted.where, taken, there, fault)
        if isinstance(part, Bearing) and rises:
            yield from self._against_the_shoulder(mounted, part, boundary, which, max(gap, 0.0))
        elif isinstance(part, Bearing) and is_inner:
            yield from self._lock_nut(mounted, boundary if side else boundary - 1, gap)

    def _against_the_shoulder(
        self, mounted: _Mounted, bearing: Bearing, boundary: int, which: str, gap: float
    ) -> Iterator[Rule]:
        name = bearing.name
        seat = mounted.seat
        corner = bearing.corner
        x = self._profile.ends[boundary]
        shoulders = (each for each in self._profile.notches if isinstance(each, Shoulder))
        shoulder = next((each for each in shoulders if self._response.shaft.layout.x_of(each) == x), None)
        if shoulder and (corner or gap):
            is_relieved = isinstance(shoulder, Undercut)
            radius = (
                number_of(shoulder.radius) - number_of(shoulder.cut_depth)
                if is_relieved
                else fillet_radius(shoulder, seat.segment)
            )
            heading = "Fillets under the bearings"
            needed = self._length(
                heading, name, f"{which}_fillet", max(radius, 0.0), "Reach of the fillet", shoulder.at
            )
            there = self._length(
                heading, name, f"{which}_clear", bearing.room_for_a_fillet(gap), "Corner and gap", corner or seat.x
            )
            fouls = f"The fillet '{shoulder.name}' fouls '{name}', which clears {self._sheet.length(there.number)}"
            fault = f"{fouls}. Use a smaller radius, an undercut or a spacer."
            yield Rule(f"{name}.{which}_fillet", "Fillet under the bearing", mounted.where, needed, there, fault)
        if corner and gap <= mounting.TOUCHING:
            row = self._sheet.part("Shoulders at the bearings").row(f"{name}, {which}", f"{name}.{which}_")
            number = mounting.shoulder_height(corner.number, bearing.type or "")
            height = row.look_up(
                "height", number, LENGTH, "h", "Least height", f"r = {corner.text()}", mounting.SHOULDER_TABLE, corner
            )
            least = row.derive("shoulder", LEAST_SHOULDER, d=seat.segment.d, h=height)
            larger = self._geometry.segments[boundary if which == "right" else boundary - 1].d
            fault = (
                f"The shoulder on the {which} of '{name}' is too low for its ring. Make it {row.show(least)} at least."
            )
            yield Rule(
                f"{name}.{which}_shoulder",
                "Height of the shoulder",
                mounted.where,
                least,
                larger,
                fault,
                mounting.SHOULDER_TABLE,
            )

    def _lock_nut(self, mounted: _Mounted, beyond: int, gap: float) -> Iterator[Rule]:
        section = self._profile.sections[beyond]
        nut = threads.lock_nut(section.thread.diameter, section.thread.pitch) if section.thread else None
        if nut and gap <= mounting.TOUCHING:
            name = f"thread {section.number}"
            row = self._sheet.part("Lock nuts").row(name, f"{name}.")
            title = "Width of nut and washer"
            needed = row.look_up(
                "nut", nut.width + nut.washer, LENGTH, "B", title, nut.name, threads.ISO_2982, section.length
            )
            fault = (
                f"The thread beside '{mounted.part.name}' is shorter than its lock nut {nut.name}, {row.show(needed)}."
            )
            id = f"{mounted.part.name}.nut_{section.number}"
            yield Rule(id, "Thread for the lock nut", mounted.where, needed, section.length, fault, threads.ISO_2982)

    def _overlaps(self, parts: Sequence[_Mounted]) -> Iterator[Rule]:
        """Two parts at one position are taken as one body, or as a simplification."""
        wheels = {load.element.name: number_of(load.wheel_diameter) for load in self._response.features.smallest_wheels}
        for first, second in combinations(sorted(parts, key=lambda each: each.seat.x.number), 2):
            tolerance = first.seat.tolerance
            apart = second.seat.x.number - first.seat.x.number
            has_bearing = isinstance(first.part, Bearing) or isinstance(second.part, Bearing)
            both_are_wide = first.end > first.start and second.end > second.start
            is_listed_twice = apart <= tolerance and _is_one_idler(first.part, second.part, wheels)
            if is_listed_twice:
                continue
            if first.end - second.start > tolerance and (both_are_wide or (has_bearing and apart > tolerance)):
                name = f"{first.part.name} and {second.part.name}"
                room = max(apart, tolerance)
                needed = self._length(
                    "Overlaps", name, "needed", room + first.end - second.start, "Distance needed", first.seat.x
                )
                there = self._length("Overlaps", name, "distance", room, "Distance of their middles", second.seat.x)
                by = self._sheet.length(first.end - second.start)
                overlap = f"'{first.part.name}' and '{second.part.name}' overlap by {by}"
                yield Rule(
                    name,
                    "Parts overlap",
                    first.where._replace(name=name),
                    needed,
                    there,
                    f"{overlap}. Move them apart.",
                )

    def _keyways(self) -> Iterator[Rule]:
        checks = self._response.shaft.checks
        for feature in self._response.features:
            notch = feature.notch
            if not isinstance(notch, Keyway) or not feature.extent or feature.is_guessed:
                continue
            if notch.key and "connections" in checks and "assembly" not in checks:
                # That check has said so already.
                continue
            start, end = (each.number for each in feature.extent)
            for obstacle in self._seats.obstacles(feature.seat):
                if feature.seat.obstructs(obstacle, start, end):
                    name = f"{notch.name} at {obstacle.name}"
                    clear = max(obstacle.start - start, end - obstacle.end, feature.seat.tolerance)
                    needed = self._length(
                        "Keyways", name, "length", end - start, "Length of the keyway", *feature.extent
                    )
                    there = self._length("Keyways", name, "clear", clear, "Length that is clear", feature.seat.x)
                    fault = f"The keyway of '{notch.name}' runs into '{obstacle.name}'. Shorten or move it."
                    yield Rule(name, "Keyway on its seat", Where(notch.name, notch.at.number), needed, there, fault)

    def _rims(self) -> Iterator[Rule]:
        for load in self._response.features.smallest_wheels:
            gear = load.element
            if not isinstance(gear, Gear) or gear.is_integral:
                continue
            row = self._sheet.part("Rims of the gears").row(gear.name, f"{gear.name}.")
            module = module_of(gear)
            root = (
                known_root(row.fresh(), gear, load.cause.pitch_diameter)
                if isinstance(load.cause, ToothForces)
                else None
            )
            if not module or not root:
                continue
            seat = self._geometry.seat_of(gear)
            depth = None
            if keyway := self._response.shaft.keyway_under(gear):
                number = keyway_depths(keyway.key, seat.d.number, self._profile.sections[seat.section]).in_hub
                depth = row.numerical(
                    "keyway", number, LENGTH, "t_2", "Height of the key in the hub", "h less t₁", [seat.d]
                )
            rim = mounting.least_rim(row, module, root)
            needed = row.derive("least_root", mounting.WITH_ITS_RIM, d=seat.d, t_2=depth, s_R=rim)
            thin = f"'{gear.name}' keeps less than two modules of rim over its {'keyway' if depth else 'bore'}"
            fault = f"{thin}. Use a thinner seat, or cut it from the shaft."
            yield Rule(
                f"{gear.name}.rim", "Rim of the gear", Where(gear.name, gear.at.number), needed, root, fault, PRACTICE
            )


def _is_one_idler(first: Bearing | Mounted, second: Bearing | Mounted, wheels: Mapping[str, float]) -> bool:
    """A wheel in two meshes is listed once as driven and once as driver."""
    if not (isinstance(first, Drive) and isinstance(second, Drive)) or first.role == second.role:
        return False
    return bool(wheels[first.name]) and math.isclose(wheels[first.name], wheels[second.name], rel_tol=1e-3)
