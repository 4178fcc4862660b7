"""Lays the response to turning loads over the statics, so that every check finds it at each cut and bearing."""

from collections.abc import Sequence
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from shaftspec.analysis.chapters import WHIRL
from shaftspec.analysis.cuts import Cut, Spot
from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.numerics.beam import Array
from shaftspec.analysis.reactions import Reaction, bearing_row
from shaftspec.analysis.statics import Statics
from shaftspec.analysis.whirl import SAMPLES, Whirl
from shaftspec.standards.sources import DYNAMICS, NSK
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import ANGLE, FORCE, LENGTH, MOMENT, Kind
from shaftspec.trace.value import Value, acting, number_of

_ENVELOPE = Source("Safe envelope of fixed and turning loads")
ALTERNATING = Formula(
    "M_a = M_0 + M_b", MOMENT, "Moment that alternates in the shaft", _ENVELOPE, optional="M_0 M_b", generic=True
)
GREATEST = Formula("M_g = M_a + M_f", MOMENT, "Greatest moment in a turn", _ENVELOPE, optional="M_a M_f", generic=True)
TOGETHER = {
    kind: Formula("X_g = X + X_w", kind, "With the whirl", _ENVELOPE, optional="X", generic=True)
    for kind in (FORCE, LENGTH, ANGLE)
}
MEAN_LOAD = Formula(
    "F_rm = max(F_0, F_f) + 0.3 * min(F_0, F_f) + 0.2 * min(F_0, F_f)**2 / max(F_0, F_f)",
    FORCE,
    "Mean of a fixed and a turning load",
    NSK.at("eqs. 5.23, 5.24"),
    generic=True,
)
ONE_MASS = Formula(
    "a_1 = y_s / sqrt((1 - (n / n_c)**2)**2 + (delta * n / (pi * n_c))**2)",
    LENGTH,
    "Orbit of one mass on a spring, to compare",
    DYNAMICS,
    optional="delta",
)
_RESPONSE = "steady response of the spinning rotor on its bearings"
_NOISE = 1e-9


class _Along(NamedTuple):
    """Indexed [interval, sample]."""

    turning: Array
    other: Array


class WhirlingStatics(Statics):
    """Each cut's `moment` is the greatest in a turn, and `turning` and `alternating` say how the material feels it."""

    def __init__(self, sheet: Sheet, geometry: Geometry, fixed: Statics, whirl: Whirl) -> None:
        self._fixed = fixed
        self._whirl = whirl
        self._geometry = geometry
        self._layout = geometry.shaft.layout
        self._aside = sheet.fresh()
        self._overlaid: dict[tuple[str, float], Cut] = {}
        self._steps: dict[str, Value | None] = {}
        self.notes = fixed.notes
        self.planes = fixed.planes
        self.intervals = fixed.intervals
        self.reactions = tuple(self._reaction(index, reaction) for index, reaction in enumerate(fixed.reactions))
        self.cuts = [self._over(cut) for cut in fixed.cuts_with(self._peaks())]

    def _along(self, quantity: str) -> _Along:
        extents = [getattr(extent, quantity) for extent in (self._whirl.turning, self._whirl.loose) if extent]
        parts = np.sum(extents, axis=0)[:, 0]
        parts[parts < _NOISE * parts.max()] = 0
        return _Along(*(parts if quantity == "forces" else parts.reshape(2, -1, SAMPLES)))

    @cached_property
    def _moments(self) -> _Along:
        return self._along("moments")

    def _step(self, row: Sheet, id: str, number: float, kind: Kind, symbol: str, title: str) -> Value | None:
        full = row.prefix + id
        if full not in self._steps:
            figures = float(f"{number:.9g}")
            self._steps[full] = (
                row.numerical(id, figures, kind, symbol, title, _RESPONSE, self._whirl.load_inputs) if number else None
            )
        return self._steps[full]

    def _peaks(self) -> list[Spot]:
        """Where the inertia of the shaft itself makes the moment greatest between two points."""
        places = self._whirl.places.reshape(-1, SAMPLES)
        spots = []
        for index, interval in enumerate(self.intervals):
            s = places[index] - places[index, 0]
            fixed = interval.moments_at(s)
            whole = fixed + self._moments.turning[index] + self._moments.other[index]
            if whole.max() > max(whole[0], whole[-1]) * (1 + 1e-6):
                label = f"peak of the whirl in {index + 1}–{index + 2}"
                row = self._aside.block(WHIRL, "Peaks between the points").row(label, f"interval.{index + 1}.whirl.")
                at = self._step(row, "x", float(places[index, whole.argmax()]), LENGTH, "x", "Position of the peak")
                spots.append(
                    Spot(
                        f"interval.{index + 1}.whirl",
                        label,
                        label,
                        number_of(at),
                        None,
                        index + 1.5,
                        interval.section,
                        at=at,
                    )
                )
        return spots

    def _at(self, sampled: Array, spot: Spot) -> float:
        """At a node, the larger of the sides that the spot looks at."""
        if spot.node is None:
            places = self._whirl.places
            return float(np.interp(spot.x, places, sampled.ravel()))
        left = [sampled[spot.node - 1, -1]] if spot.node and spot.side <= 0 else []
        right = [sampled[spot.node, 0]] if spot.node < len(sampled) and spot.side >= 0 else []
        return float(max([*left, *right], default=0.0))

    def _over(self, cut: Cut) -> Cut:
        spot = cut.spot
        if (spot.key, spot.x) in self._overlaid:
            return self._overlaid[spot.key, spot.x]
        sheet = self._aside if spot.key else self._aside.scratch()
        row = sheet.block(WHIRL, "Moments of the turning loads").row(spot.label, f"{spot.key or spot.x}.", spot.order)
        turning = self._step(
            row,
            "rotating_moment",
            self._at(self._moments.turning, spot),
            MOMENT,
            "M_f",
            "Moment that turns with the shaft",
        )
        other = self._step(
            row,
            "further_moment",
            self._at(self._moments.other, spot),
            MOMENT,
            "M_b",
            "Moment that turns backward, or may point any way",
        )
        alternating = (
            row.derive("alternating_moment", ALTERNATING, M_0=acting(cut.moment), M_b=other)
            if other
            else acting(cut.moment)
        )
        greatest = row.derive("greatest_moment", GREATEST, M_a=alternating, M_f=turning) if turning else alternating
        whole = cut._replace(moment=greatest, turning=turning, alternating=alternating, loose=other)
        whole = whole._replace(phasors=self._phasors(spot) if turning else ())
        return self._overlaid.setdefault((spot.key, spot.x), whole)

    def _phasors(self, spot: Spot) -> tuple[tuple[str, complex], ...]:
        places = self._whirl.places
        moments = self._whirl.moments_in_the_shaft
        if spot.node is None:
            return tuple((name, complex(np.interp(spot.x, places, each))) for name, each in moments.items())
        place = min(max(spot.node * SAMPLES - (spot.side < 0), 0), len(places) - 1)
        return tuple((name, complex(each[place])) for name, each in moments.items())

    def station(self, name: str) -> Cut:
        return self._over(self._fixed.station(name))

    def sides(self, node: int) -> list[Cut]:
        return [self._over(cut) for cut in self._fixed.sides(node)]

    def cut_at(self, spot: Spot) -> Cut:
        return self._over(self._fixed.cut_at(spot))

    def further_shear(self, spot: Spot) -> Value | None:
        row = self._aside.block(WHIRL, "Shear forces of the turning loads").row(spot.label, f"{spot.key}.")
        return self._step(row, "whirling_shear", self._at(self._shears, spot), FORCE, "V_w", "Shear force of the whirl")

    @cached_property
    def _shears(self) -> Array:
        return np.asarray(sum(self._along("shears")))

    def _reaction(self, index: int, reaction: Reaction) -> Reaction:
        row = bearing_row(self._aside.block(WHIRL, "Bearing loads"), reaction.bearing)
        zero = np.zeros((1, len(self._fixed.reactions)))
        turning, loose = (
            float((each.forces.whole if each else zero)[0, index]) for each in (self._whirl.turning, self._whirl.loose)
        )
        rotating = self._step(row, "rotating_load", turning, FORCE, "F_f", "Load that turns with the shaft")
        fixed = reaction.radial
        if further := self._step(row, "further_load", loose, FORCE, "F_w", "Load that may point any way"):
            fixed = row.derive("fixed_load", TOGETHER[FORCE], "F_0", "Fixed load, at worst", X=fixed, X_w=further)
        if not rotating:
            return reaction._replace(whirling=(fixed, fixed))
        mean = row.derive("mean_radial", MEAN_LOAD, F_0=fixed, F_f=rotating) if fixed.number else rotating
        greatest = row.derive(
            "greatest_radial", TOGETHER[FORCE], "F_rg", "Greatest load in a turn", X=fixed, X_w=rotating
        )
        return reaction._replace(whirling=(mean, greatest))

    def _station_spot(self, name: str) -> Spot:
        return self._fixed.station(name).spot

    def orbit(self, name: str | None) -> Value | None:
        """The major semi-axis at a station, or the greatest of the whole shaft."""
        extent = self._whirl.turning
        if not extent:
            return None
        sampled = extent.deflections.whole.reshape(-1, SAMPLES)
        number = self._at(sampled, self._station_spot(name)) if name else float(sampled.max())
        number = number if number > _NOISE * sampled.max() else 0.0
        row = self._aside.block(WHIRL, "Orbits at the running speed").row(
            name or "whole shaft", f"station.{name}." if name else "unbalance."
        )
        return self._step(row, "orbit", number, LENGTH, "a", "Major semi-axis of the orbit")

    def added(self, what: Literal["slopes", "deflections"], name: str | None) -> float:
        """The most that the whirl adds at a station, or anywhere."""
        sampled = np.asarray(sum(self._along(what)))
        return self._at(sampled, self._station_spot(name)) if name else float(sampled.max())

    def with_whirl(self, static: Value, name: str | None) -> Value:
        """A deflection or slope, at a station or the greatest of a stretch, with the most that the whirl adds."""
        number = self.added("slopes" if static.kind is ANGLE else "deflections", name)
        id = static.id.removeprefix(self._aside.case_prefix)
        row = self._aside.block(WHIRL, "With the whirl", detail="slope" if static.kind is ANGLE else "deflection").row(
            name or "greatest", f"{id}_"
        )
        added = self._step(
            row, "of_whirl", number, static.kind, f"{static.symbol}_w", "Of the loads without a fixed direction"
        )
        if not added:
            return static
        title = f"{static.title}, with the whirl"
        return row.derive("with_whirl", TOGETHER[static.kind], f"{static.symbol}_g", title, X=acting(static), X_w=added)

    def publish(self, sheet: Sheet) -> None:
        self._fixed.publish(sheet)
        for name in self._layout.stations:
            sheet.consider(self.station(name).turning, self.orbit(name))
            if self._whirl.turning and not self.station(name).turning:
                sheet.absent(f"station.{name}.rotating_moment", MOMENT, "M_f", "Moment that turns with the shaft")
            if self._whirl.turning and not self.orbit(name):
                sheet.absent(f"station.{name}.orbit", LENGTH, "a", "Major semi-axis of the orbit")
        sheet.consider(self.orbit(None), *(value for each in self.reactions for value in each.whirling or ()))

    def one_mass_estimate(self, critical: Sequence[Value], speed: Value | None) -> Value | None:
        """At the heaviest part with a turning load, from the first critical speed alone."""
        whirl = self._whirl
        turning = [(each.force, index) for index, load in enumerate(whirl.loaded) for each in load.turning]
        if not (turning and critical and speed):
            return None
        force, index = max(turning, key=lambda pair: (number_of(whirl.loaded[pair[1]].mass), pair[0].number))
        name = whirl.loaded[index].element.name
        forces = np.zeros((1, len(whirl.loaded)), dtype=complex)
        forces[0, index] = force.number
        x = np.array([self._layout.nodes[self._layout.node_of[name]].x])
        sag = np.abs(whirl.rotor.respond(np.array([whirl.spin]), np.zeros(1), forces, x, np.ones(1)).deflections).max()
        block = self._aside.block(WHIRL, "One-mass estimate", "unbalance.one_mass.", name)
        block.remark(
            "It holds for one heavy part on a light shaft, up to about its first critical speed. It judges nothing."
        )
        title = "Deflection there, if its turning force stood still"
        static = block.numerical(
            "static", float(sag), LENGTH, "y_s", title, "on the bending line", [force, *whirl.inputs]
        )
        nearest = min(
            (mode for mode in whirl.modes if mode.forwardness > -0.5 and whirl.is_damped),
            key=lambda mode: abs(mode.frequency.number - critical[0].number),
            default=None,
        )
        if abs(speed.number / critical[0].number - 1) < 1e-6:
            return None
        return block.derive(
            "orbit", ONE_MASS, y_s=static, n=speed, n_c=critical[0], delta=nearest.decrement if nearest else None
        )
