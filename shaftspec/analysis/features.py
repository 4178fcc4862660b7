"""Where each notch lies on a shaft of known diameters, and which notches reach a given spot."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from shaftspec.analysis.chapters import SHAFT
from shaftspec.analysis.cuts import Spot
from shaftspec.analysis.gear_roots import gear_root
from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.hub_loads import HubLoads, hub_loads, hub_sheet
from shaftspec.analysis.keys import KeyDuty, SizedKey, size_key
from shaftspec.analysis.loads.wrenches import CaseLoads, Load
from shaftspec.analysis.seats import Extent, Seat, Seats
from shaftspec.analysis.stops import Stop, stop_beside
from shaftspec.analysis.strengths import Strengths
from shaftspec.model.bearings import Bearing
from shaftspec.model.connections import Key, SetScrew
from shaftspec.model.elements import Mounted
from shaftspec.model.notches import GearRoot, Keyway, Notch, PressFit, Stretched
from shaftspec.standards.sources import PRACTICE
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import Notes
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value, number_of

USUAL_LENGTH_RATIO = 1.5
USUAL_LENGTH = Formula(f"l = {USUAL_LENGTH_RATIO} * d", LENGTH, "Length, taken as that of a long hub", PRACTICE)
UNDER_THE_HUB = Formula("l = min(l_j, b_h)", LENGTH, "Length under the hub", PRACTICE)


class Feature(NamedTuple):
    """A notch on its seat. `extent` is None if it counts at one point, and `ends` are the spots at its two ends.

    `is_guessed` is whether its length is only the usual one. A check that uses it takes over its `notes`.
    """

    notch: Notch
    seat: Seat
    extent: Extent | None
    ends: tuple[Spot, ...]
    is_guessed: bool
    notes: Notes

    def covers(self, spot: Spot) -> bool:
        if abs(spot.x - self.seat.x.number) <= self.seat.tolerance:
            return True
        if not self.extent or spot.section not in self.seat.sections:
            return False
        beyond_start = spot.x - self.extent.start.number
        before_end = self.extent.end.number - spot.x
        tolerance = self.seat.tolerance
        looks_outward = (beyond_start <= tolerance and spot.side < 0) or (before_end <= tolerance and spot.side > 0)
        return min(beyond_start, before_end) >= -tolerance and not looks_outward


class Features:
    """Each is worked out when it is first asked for. Its steps are recorded where a check uses them."""

    def __init__(self, sheet: Sheet, geometry: Geometry, strengths: Strengths, cases: Sequence[CaseLoads]) -> None:
        self._sheet = sheet
        self._geometry = geometry
        self._shaft = geometry.shaft
        self._strengths = strengths
        self._cases = cases
        self.seats = Seats(geometry)
        self._hub_loads: dict[str, HubLoads] = {}
        self._keys: dict[str, SizedKey] = {}
        self._located: dict[str, Feature] = {}

    @cached_property
    def _hubs(self) -> dict[str, Mounted]:
        return {element.name: element for element in self._shaft.elements if isinstance(element, Mounted)}

    def stop_of(self, part: Bearing | Mounted, toward_the_right: bool) -> Stop | None:
        """What holds it on that side. A hub is as long as its width or its connection, whichever is more."""
        seat = self.seats.under(part)
        if isinstance(part, Bearing):
            length = part.whole_width
        else:
            own = self.brought_by(part)
            extent = own.extent if own else None
            length = max(number_of(part.width), extent.length if extent else 0.0)
        return stop_beside(self._geometry, seat, length or seat.segment.d.number, toward_the_right)

    def loads_on(self, hub: Mounted) -> HubLoads:
        if hub.name not in self._hub_loads:
            self._hub_loads[hub.name] = hub_loads(self._sheet.fresh(), self._shaft, self._cases, hub)
        return self._hub_loads[hub.name]

    def key_of(self, hub: Mounted, key: Key) -> SizedKey:
        """Only where the connections are checked."""
        if hub.name not in self._keys:
            safety = self._shaft.operation.key_safety
            assert safety
            sheet = hub_sheet(self._sheet.fresh(), hub)
            seat = self.seats.under(hub)
            strength = self._strengths.yielding(sheet) if self._shaft.material.yield_strength else None
            duty = KeyDuty(self.loads_on(hub).torque, safety, strength, seat, self.seats.obstacles(seat))
            self._keys[hub.name] = size_key(sheet, self._geometry, hub, key, duty)
        return self._keys[hub.name]

    @cached_property
    def smallest_wheels(self) -> list[Load]:
        """Each element's load, in the first case in which its wheel is smallest."""
        by_element = zip(*(case.loads for case in self._cases), strict=True)
        return [min(loads, key=lambda load: number_of(load.wheel_diameter) or math.inf) for loads in by_element]

    @cached_property
    def gear_roots(self) -> list[GearRoot]:
        """Those of all wheels that are cut from the shaft, whether or not they reach below their section."""
        sheet = self._sheet.fresh()
        roots = []
        for load in self.smallest_wheels:
            wheel, pitch = load.element, load.wheel_diameter
            if isinstance(wheel, Mounted) and wheel.is_integral and pitch:
                root = gear_root(sheet, wheel, pitch)
                is_its_section = root.diameter is pitch and math.isclose(
                    pitch.number, self._geometry.seat_of(wheel).d.number
                )
                roots += [] if is_its_section else [root]
        return roots

    @cached_property
    def notches(self) -> list[Notch]:
        """The profile's own, and the gear roots that cut into it, from the left."""
        seat_of = self._geometry.seat_of
        cutting = [root for root in self.gear_roots if root.diameter.number <= seat_of(root).d.number * (1 + 1e-9)]
        return sorted([*self._shaft.profile.notches, *cutting], key=lambda notch: notch.at.number)

    def __iter__(self) -> Iterator[Feature]:
        return map(self.of, self.notches)

    def of(self, notch: Notch) -> Feature:
        if notch.name not in self._located:
            self._located[notch.name] = self._locate(notch)
        return self._located[notch.name]

    def brought_by(self, hub: Mounted) -> Feature | None:
        """The notch of its connection, if that has one."""
        return next((self.of(notch) for notch in self._shaft.profile.notches if notch.name == hub.name), None)

    def _locate(self, notch: Notch) -> Feature:
        sheet = self._row(notch, "Where the notches lie", "")
        seat = self.seats.under(notch)
        length = self._known_length(sheet, notch)
        belongs_to_a_hub = notch.name in self._hubs and not isinstance(notch.joint, SetScrew)
        if length:
            return self._along(sheet, notch, seat, length, is_guessed=False)
        if isinstance(notch, Stretched) and belongs_to_a_hub:
            sheet.assume(f"No length is given at '{notch.name}', so its {notch.kind_in_words} is taken as 1.5 d long.")
            return self._along(sheet, notch, seat, _usual_length(sheet, seat), is_guessed=True)
        return Feature(notch, seat, None, (), False, sheet.notes)

    def at_usual_length(self, feature: Feature) -> Feature | None:
        """A keyway or fit that is declared as a point, as it would lie with the usual length."""
        notch = feature.notch
        if feature.extent or notch.joint or not isinstance(notch, Keyway | PressFit):
            return None
        sheet = self._row(notch, "Where the notches would lie", "usual.")
        return self._along(sheet, notch, feature.seat, _usual_length(sheet, feature.seat), is_guessed=True)

    def _row(self, notch: Notch, heading: str, prefix: str) -> Sheet:
        return self._sheet.fresh().block(SHAFT, heading).row(notch.name, f"notch.{notch.name}.{prefix}")

    def _known_length(self, sheet: Sheet, notch: Notch) -> Value | None:
        if not isinstance(notch, Stretched) or isinstance(notch.joint, SetScrew):
            return None
        hub = self._hubs.get(notch.name)
        width = hub.width if hub else None
        if hub and isinstance(notch.joint, Key) and not notch.length and self._shaft.operation.key_safety:
            return self.key_of(hub, notch.joint).length
        if isinstance(notch, PressFit) and notch.length and width:
            return sheet.derive("length", UNDER_THE_HUB, l_j=notch.length, b_h=width)
        return notch.length or width

    def _along(self, sheet: Sheet, notch: Notch, seat: Seat, length: Value, is_guessed: bool) -> Feature:
        extent = seat.holding(sheet, length, moves=isinstance(notch, Keyway))
        ends = (self._spot(notch, seat, extent.start, 1), self._spot(notch, seat, extent.end, -1))
        reached = self._geometry.segments[ends[0].section : ends[1].section + 1]
        thinnest = max([seat.segment, *reached], key=lambda segment: number_of(segment.k))
        if not self._shaft.profile.sections[thinnest.section].cone:
            seat = seat._replace(segment=thinnest)
        return Feature(notch, seat, extent, ends, is_guessed, sheet.notes)

    @cached_property
    def _xs(self) -> list[float]:
        return [node.x for node in self._shaft.layout.nodes]

    def _spot(self, notch: Notch, seat: Seat, at: Value, inward: int) -> Spot:
        """An end of a stretch, seen from inside it."""
        xs = self._xs
        section_of = self._shaft.layout.section_of
        x = at.number
        name = f"{notch.name}, {'left' if inward > 0 else 'right'} end"
        node = min(bisect_left(xs, x - seat.tolerance), len(xs) - 1)
        if math.isclose(xs[node], x, abs_tol=seat.tolerance):
            interval = min(max(node if inward > 0 else node - 1, 0), len(section_of) - 1)
            return Spot(at.id, name, name, xs[node], node, node + 1, section_of[interval], inward)
        interval = bisect_right(xs, x) - 1
        return Spot(at.id, name, name, x, None, interval + 1.5, section_of[interval], at=at)


class Coverage:
    """Some features, sorted by section, so that those at a spot are quickly found."""

    def __init__(self, features: Sequence[Feature]) -> None:
        self.features = features
        self._by_section = defaultdict[int, list[Feature]](list)
        for feature in features:
            for section in feature.seat.sections:
                self._by_section[section].append(feature)
        self._found: dict[tuple[float, int, int], list[Feature]] = {}

    def at(self, spot: Spot) -> list[Feature]:
        key = spot.x, spot.side, spot.section
        if key not in self._found:
            self._found[key] = [feature for feature in self._by_section.get(spot.section, ()) if feature.covers(spot)]
        return self._found[key]

    @property
    def ends(self) -> list[Spot]:
        """Those that lie between nodes. The others have their cuts already."""
        return [end for feature in self.features for end in feature.ends if end.node is None]


def _usual_length(sheet: Sheet, seat: Seat) -> Value:
    return sheet.derive("length", USUAL_LENGTH, d=seat.segment.d)
