"""What keeps a hub or a bearing from sliding along its seat, and how much thrust that bears."""

from typing import NamedTuple

from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.seats import Seat
from shaftspec.analysis.strengths import COLLAR
from shaftspec.model.notches import Notch, RingGroove, Shoulder, Thread
from shaftspec.standards import din471
from shaftspec.standards.sources import PRACTICE
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, LENGTH, STRESS
from shaftspec.trace.value import Value

FACE_CAPACITY = Formula("F_S = S_y * pi * (D**2 - d**2) / 4", FORCE, "Thrust that the shoulder's face bears", PRACTICE)
CORE_CAPACITY = Formula(
    "F_S = S_y * (A - pi * t * (d - t))", FORCE, "Thrust that the core of the thread bears", PRACTICE, generic=True
)
LESSER = Formula("F_all = least(F_i)", FORCE, "Thrust that ring and groove bear", din471.DIN_471)
# What DIN 471 takes a shaft to yield at, and a soft hub or ring bears.
_LEAST_YIELD_MPA = 200.0


class Stop(NamedTuple):
    """A shoulder of the section `beyond`, a lock nut on it, or a `notch`: a ring groove or a declared collar."""

    name: str
    x: float
    beyond: int | None = None
    notch: Notch | None = None
    is_nut: bool = False


def stop_beside(geometry: Geometry, seat: Seat, length: float, toward_the_right: bool) -> Stop | None:
    """The nearest on that side of a part of this length, no farther than a short spacer reaches."""
    shaft = geometry.shaft
    sections = shaft.profile.sections
    stops = []
    beyond = seat.sections.stop if toward_the_right else seat.sections.start - 1
    end = seat.extent[toward_the_right].number
    if 0 <= beyond < len(sections):
        if sections[beyond].thread:
            stops.append(Stop("lock nut", end, beyond, is_nut=True))
        elif geometry.segments[beyond].d.number > seat.segment.d.number:
            stops.append(Stop("shoulder", end, beyond))
    for notch in shaft.profile.notches:
        is_collar = shaft.is_a_collar(notch)
        if (is_collar or isinstance(notch, RingGroove)) and geometry.seat_of(notch).section in seat.sections:
            stops.append(Stop(notch.name, notch.at.number, notch=notch))
    sign = 1 if toward_the_right else -1
    near = [stop for stop in stops if 0 <= sign * (stop.x - seat.x.number) <= length / 2 + seat.segment.d.number]
    return min(near, key=lambda stop: abs(stop.x - seat.x.number), default=None)


def capacity(
    row: Sheet, geometry: Geometry, seat: Seat, stop: Stop, strength: Value | None, corner: Value | None
) -> Value:
    """Without a safety factor. A lock nut bears what the core of its thread does."""
    d = seat.segment.d
    why = "its yield strength is not known"
    strength = strength or row.default("yield", _LEAST_YIELD_MPA, STRESS, "S_y", "Yield strength at the stop", why)
    if stop.is_nut and stop.beyond is not None:
        threads = (notch for notch in geometry.shaft.profile.notches if isinstance(notch, Thread))
        thread = next(notch for notch in threads if geometry.seat_of(notch).section == stop.beyond)
        core = geometry.segments[stop.beyond]
        return row.derive("capacity", CORE_CAPACITY, S_y=strength, A=core.area, t=thread.depth, d=core.d)
    if stop.beyond is not None:
        return row.derive("capacity", FACE_CAPACITY, S_y=strength, D=geometry.segments[stop.beyond].d, d=d)
    if isinstance(stop.notch, Shoulder):
        outside = row.derive("collar", COLLAR, "", "Diameter of the shoulder", k_D=stop.notch.diameter_ratio, d=d)
        return row.derive("capacity", FACE_CAPACITY, S_y=strength, D=outside, d=d)
    assert isinstance(stop.notch, RingGroove)
    groove = row.derive("groove_capacity", din471.GROOVE_CAPACITY, t=stop.notch.depth, d=d, S_y=strength)
    ring = din471.ring_for(d.number)
    if not ring:
        return groove
    listed = f"a shaft of {ring.shaft:g} mm"
    of_ring = row.look_up(
        "ring_capacity", ring.sharp, FORCE, "F_R", "Thrust that the ring bears", listed, din471.DIN_471, d
    )
    if corner:
        rounded = row.look_up(
            "ring_at_g", ring.rounded, FORCE, "F_Rg", "The same at the corner g", listed, din471.DIN_471, d
        )
        size = row.look_up("ring_g", ring.corner, LENGTH, "g", "Corner of that figure", listed, din471.DIN_471, d)
        of_ring = row.derive("ring_at_corner", din471.AT_A_CORNER, F_R=of_ring, F_Rg=rounded, g=size, r_s=corner)
    return row.derive("capacity", LESSER, F_i=[groove, of_ring])
