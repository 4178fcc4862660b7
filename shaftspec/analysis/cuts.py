"""What acts on a cross-section: at the nodes, on each side of a jump, and at the peaks between them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from shaftspec.analysis.chapters import INTERNAL
from shaftspec.analysis.internal_forces import MOMENT_AT_END, Bending, Tension, Torsion
from shaftspec.analysis.numerics.beam import Array, Piece, moment_peak
from shaftspec.model.layout import Node
from shaftspec.standards.sources import GEOMETRY, STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, LENGTH, MOMENT
from shaftspec.trace.value import Value, number_of, present

RESULTANT = Formula("M = sqrt(M_xy**2 + M_xz**2)", MOMENT, "Resultant moment", STATICS, optional="M_xy M_xz")
PEAK_POSITION = Formula("x = x_a + s", LENGTH, "Position of the peak", GEOMETRY)
DISTANCE = Formula("s = x - x_a", LENGTH, "Distance from the start of the interval", GEOMETRY)
AXIAL_AT_PEAK = Formula("N = N_a + (N_b - N_a) * s / l", FORCE, "Axial force at s", STATICS, optional="N_a")
LARGER_MOMENT = Formula("M = largest(M_i)", MOMENT, "Moment: the larger side", STATICS, optional="M_i")
LARGER_TORQUE = Formula("T = largest(T_i)", MOMENT, "Torque: the larger side", STATICS, optional="T_i")
LARGER_AXIAL = Formula("N = largest(abs(N_i))", FORCE, "Axial force: the larger side, as tension", STATICS)
_SIGNS = {"left": -1, "": 0, "right": 1}


class Interval(NamedTuple):
    """From one node to the next. `planes` and `pieces` are those of x–y and x–z."""

    length: Value
    section: int
    planes: tuple[Bending, Bending]
    pieces: tuple[Piece, ...]
    torsion: Torsion
    tension: Tension

    def moments_at(self, distances: Array) -> Array:
        """The resultant bending moment, at these distances from its left end."""
        return np.asarray(np.hypot(*(np.polyval(piece.moment_terms()[::-1], distances) for piece in self.pieces)))


class Spot(NamedTuple):
    """Where a cut is. `key` is its id, `label` its row in a table, and `name` what a finding calls it.

    `node` is None between nodes. `side` is -1 or 1 beside a jump. `order` counts the points from the left.
    `at` is the step that gives x, if it lies between nodes. A `station` takes the larger side of each jump.
    """

    key: str
    label: str
    name: str
    x: float
    node: int | None
    order: float
    section: int
    side: int = 0
    at: Value | None = None
    station: str = ""

    def row(self, block: Sheet) -> Sheet:
        return block.row(self.label, f"{self.key}.", self.order)


class Cut(NamedTuple):
    """`moment` and `torque` are magnitudes. `planes` holds the moments in x–y and x–z.

    Under turning loads, `moment` is the greatest in a turn: the sum of a part that is `turning` with the shaft, and one
    that is `alternating` in it. Of that, the `loose` part is not in `planes`.
    `phasors` are the turning part as vectors in the shaft, by the set of loads that each comes from.
    """

    spot: Spot
    moment: Value | None
    torque: Value | None
    axial: Value | None
    planes: tuple[Value | None, Value | None] = (None, None)
    signed_torque: Value | None = None
    turning: Value | None = None
    alternating: Value | None = None
    loose: Value | None = None
    phasors: tuple[tuple[str, complex], ...] = ()

    @property
    def reversing(self) -> Value | None:
        """The moment that a turning shaft feels as fully reversed."""
        return self.alternating if self.turning else self.moment

    @property
    def is_loaded(self) -> bool:
        return bool(number_of(self.moment) or number_of(self.torque) or number_of(self.axial))


class _Side(NamedTuple):
    in_y: Value | None
    in_z: Value | None
    torsion: Torsion
    axial: Value | None
    section: int


def node_cuts(sheet: Sheet, intervals: Sequence[Interval], node: int, point: Node) -> list[Cut]:
    """One cut where nothing jumps, else one on each side."""
    sides = _sides(intervals, node)
    number = node + 1
    label = f"{number}: {point.label}"
    block = sheet.block(INTERNAL, "Resultant moment")
    moments: dict[tuple[Value | None, Value | None], Value] = {}
    jumps = len({(side.in_y, side.in_z) for side in sides.values()}) > 1
    cuts = []
    for which, side in sides.items():
        key = f"point.{number}.{which}" if which else f"point.{number}"
        suffix = f", {which}" if which else ""
        spot = Spot(key, label + suffix, point.label + suffix, point.x, node, number, side.section, _SIGNS[which])
        planes = side.in_y, side.in_z
        if (side.in_y or side.in_z) and planes not in moments:
            row = spot.row(block) if jumps else block.row(label, f"point.{number}.", number)
            moments[planes] = row.derive("moment", RESULTANT, M_xy=side.in_y, M_xz=side.in_z)
        cuts.append(Cut(spot, moments.get(planes), side.torsion.magnitude, side.axial, planes, side.torsion.signed))
    return cuts


def _sides(intervals: Sequence[Interval], node: int) -> dict[str, _Side]:
    sides = {}
    if node > 0:
        left = intervals[node - 1]
        in_y, in_z = left.planes
        sides["left"] = _Side(in_y.end, in_z.end, left.torsion, left.tension.end, left.section)
    if node < len(intervals):
        right = intervals[node]
        in_y, in_z = right.planes
        sides["right"] = _Side(in_y.start, in_z.start, right.torsion, right.tension.start, right.section)
    if len(sides) == 1 or sides["left"] == sides["right"]:
        return {"": next(iter(sides.values()))}
    return sides


def peak_cut(sheet: Sheet, interval: Interval, index: int, start: Value) -> Cut | None:
    """Where the resultant moment has a maximum inside an interval."""
    distance = moment_peak(interval.pieces) if any(plane.load for plane in interval.planes) else None
    if distance is None:
        return None
    label = f"peak in {index + 1}–{index + 2}"
    spot = Spot(
        f"interval.{index + 1}.peak", label, label, start.number + distance, None, index + 1.5, interval.section
    )
    row = spot.row(sheet.block(INTERNAL, "Peaks between the points"))
    inputs = [value for plane in interval.planes for value in present(plane.start, plane.shear, plane.load)]
    method = "where dM/dx = 0 for the resultant moment"
    s = row.numerical("distance", distance, LENGTH, "s", "Distance to the peak", method, inputs)
    at = row.derive("x", PEAK_POSITION, x_a=start, s=s)
    return _cut_inside(row, spot._replace(at=at), interval, s)


def _cut_inside(row: Sheet, spot: Spot, interval: Interval, s: Value) -> Cut:
    """At the distance s from an interval's start."""
    moments = {}
    for axis, plane in zip("yz", interval.planes, strict=True):
        symbol = f"M_x{axis}"
        title = f"Moment in the x–{axis} plane, with l = s"
        terms = {"M_a": plane.start, "V_a": plane.shear, "w": plane.load, "l": s}
        moments[symbol] = row.derive(f"{axis}.moment", MOMENT_AT_END, symbol, title, **terms)
    start, axial = interval.tension
    if axial is not start:
        axial = row.derive("axial_force", AXIAL_AT_PEAK, N_a=start, N_b=axial, s=s, l=interval.length)
    return Cut(
        spot,
        row.derive("moment", RESULTANT, **moments),
        interval.torsion.magnitude,
        axial,
        (moments["M_xy"], moments["M_xz"]),
        interval.torsion.signed,
    )


def cut_between(sheet: Sheet, spot: Spot, interval: Interval, start: Value) -> Cut:
    """At a spot between two nodes."""
    row = spot.row(sheet.block(INTERNAL, "Places between the points"))
    return _cut_inside(row, spot, interval, row.derive("distance", DISTANCE, x=spot.at, x_a=start))


def station_row(sheet: Sheet, name: str) -> Sheet:
    return sheet.block(INTERNAL, "Stations").row(name, f"station.{name}.")


def larger_side(row: Sheet, name: str, sides: Sequence[Cut]) -> Cut:
    """At a bearing, element or notch: the larger side of each jump."""
    moments = list(dict.fromkeys(present(*(cut.moment for cut in sides))))
    torques = list(dict.fromkeys(present(*(cut.torque for cut in sides))))
    moment = moments[0] if len(moments) == 1 else row.derive("moment", LARGER_MOMENT, M_i=moments)
    torque = torques[0] if len(torques) == 1 else row.derive("torque", LARGER_TORQUE, T_i=torques)
    forces = present(*(cut.axial for cut in sides))
    axial = max(forces, key=lambda force: abs(force.number), default=None)
    if forces and min(map(number_of, forces)) < 0 < max(map(number_of, forces)):
        axial = row.derive("axial_force", LARGER_AXIAL, N_i=forces)
    planes = max(sides, key=lambda cut: number_of(cut.moment)).planes
    signed = max(sides, key=lambda cut: number_of(cut.torque)).signed_torque
    spot = sides[0].spot._replace(key=f"station.{name}", label=name, name=name, side=0, station=name)
    return Cut(spot, moment, torque, axial, planes, signed)
