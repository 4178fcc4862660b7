"""Statics of one case: reactions, and what acts on each cut through the shaft."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from shaftspec.analysis import internal_forces
from shaftspec.analysis.cuts import Cut, Interval, Spot, cut_between, larger_side, node_cuts, peak_cut, station_row
from shaftspec.analysis.features import Feature
from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.internal_forces import Bending
from shaftspec.analysis.loads.wrenches import Load
from shaftspec.analysis.numerics.beam import Beam, Piece
from shaftspec.analysis.planes import sort_loads
from shaftspec.analysis.reactions import solve_reactions
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH, MOMENT
from shaftspec.trace.value import Value, number_of, present


class Statics:
    """`planes` hold the reactions too. `cuts` stand in order from the left."""

    def __init__(self, sheet: Sheet, geometry: Geometry, loads: Sequence[Load]) -> None:
        layout = geometry.shaft.layout
        applied = [sort_loads(geometry, loads, axis) for axis in "yz"]
        self.notes = sheet.notes
        self.reactions = solve_reactions(sheet, geometry, loads, applied)
        self.planes = [
            plane.with_reactions(
                {reaction.node: reaction.along(plane.axis) for reaction in self.reactions},
                {reaction.node: reaction.couple_in(plane.axis) for reaction in self.reactions},
            )
            for plane in applied
        ]
        in_y, in_z = (list(internal_forces.bending(sheet, plane, geometry.lengths)) for plane in self.planes)
        torsions = list(internal_forces.torsion(sheet, layout, loads))
        tensions = list(internal_forces.tension(sheet, geometry, loads, self.reactions))
        self.intervals = [
            Interval(length, section, (y, z), _pieces(geometry.beam, length, section, (y, z)), torsion, tension)
            for length, section, y, z, torsion, tension in zip(
                geometry.lengths, layout.section_of, in_y, in_z, torsions, tensions, strict=True
            )
        ]
        self._sides = [node_cuts(sheet, self.intervals, node, point) for node, point in enumerate(layout.nodes)]
        self.cuts: list[Cut] = []
        for index, interval in enumerate(self.intervals):
            self.cuts += self._sides[index]
            if peak := peak_cut(sheet, interval, index, geometry.positions[index]):
                self.cuts.append(peak)
        self.cuts += self._sides[-1]
        self._between = {cut.spot.at: cut for cut in self.cuts if cut.spot.at}
        self._positions = geometry.positions
        self._layout = layout
        self._aside = sheet.fresh()
        self._stations: dict[str, Cut] = {}

    def station(self, name: str) -> Cut:
        if name not in self._stations:
            sides = self._sides[self._layout.node_of[name]]
            self._stations[name] = larger_side(station_row(self._aside, name), name, sides)
        return self._stations[name]

    def sides(self, node: int) -> list[Cut]:
        """One cut, or one on each side of a jump."""
        return self._sides[node]

    def cut_at(self, spot: Spot) -> Cut:
        """At a spot of any case."""
        if spot.station:
            return self.station(spot.station)
        if spot.node is not None:
            sides = self._sides[spot.node]
            if spot.side:
                return sides[0 if spot.side < 0 else -1]
            return max(sides, key=lambda cut: number_of(cut.moment))
        if not spot.at:
            sample = self._aside.scratch()
            index = min(max(bisect_right(self._positions, spot.x, key=number_of), 1), len(self.intervals)) - 1
            spot = spot._replace(at=sample.numerical("", spot.x, LENGTH, "x", "A sample, for a figure", "", ()))
            return cut_between(sample, spot, self.intervals[index], self._positions[index])
        if spot.at not in self._between:
            index = int(spot.order) - 1
            # The step that gives x may be another case's, so its id keeps the spots apart.
            own = spot._replace(key=f"at.{spot.at.id}")
            self._between[spot.at] = cut_between(self._aside, own, self.intervals[index], self._positions[index])
        return self._between[spot.at]

    def cuts_with(self, spots: Sequence[Spot]) -> list[Cut]:
        """All cuts, and those at these further spots, from the left."""
        return sorted([*self.cuts, *map(self.cut_at, spots)], key=lambda cut: cut.spot.x) if spots else self.cuts

    def cuts_along(self, feature: Feature) -> list[Cut]:
        """Its station, and if it has a length every other cut along it and those at its ends."""
        station = self.station(feature.notch.name)
        if not feature.extent:
            return [station]
        first = bisect_left(self.cuts, feature.ends[0].x, key=lambda cut: cut.spot.x)
        last = bisect_right(self.cuts, feature.ends[-1].x, key=lambda cut: cut.spot.x)
        inner = [cut for cut in self.cuts[first:last] if cut.spot.node != station.spot.node]
        ends = [self.cut_at(end) for end in feature.ends if end.node is None]
        return [*(cut for cut in inner if feature.covers(cut.spot)), *ends, station]

    def further_shear(self, spot: Spot) -> Value | None:
        """That of the loads without a fixed direction."""
        return None

    def publish(self, sheet: Sheet) -> None:
        """Writes every station, and the peaks over the whole shaft."""
        for name in self._layout.stations:
            cut = self.station(name)
            for id, value in (("moment", cut.moment), ("torque", cut.torque), ("axial_force", cut.axial)):
                if value is not None:
                    station_row(sheet, name).alias(id, value)
        _greatest(sheet, "moment", "M_max", present(*(cut.moment for cut in self.cuts)))
        _greatest(sheet, "torque", "T_max", present(*(cut.torque for cut in self.cuts)))


def _pieces(beam: Beam, length: Value, section: int, planes: Sequence[Bending]) -> tuple[Piece, ...]:
    return tuple(
        Piece(
            length.number,
            number_of(plane.shear),
            number_of(plane.start),
            number_of(plane.load),
            beam.bending[section],
            beam.shear[section],
        )
        for plane in planes
    )


def _greatest(sheet: Sheet, name: str, symbol: str, values: Sequence[Value]) -> None:
    if values:
        sheet.feature(sheet.alias(f"{name}.max", max(values, key=number_of), f"Greatest {name}"))
    else:
        sheet.absent(f"{name}.max", MOMENT, symbol, f"Greatest {name}")
