"""The response of a shaft at one set of diameters to all of its load cases.

Each stage is worked out when it is first asked for, so a trial size does only its part. A stage writes on notes of its
own, so asking changes nothing that anyone else can see.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from shaftspec.analysis.as_made import record_as_made
from shaftspec.analysis.deflection import Deflection, Supports, solve_supports
from shaftspec.analysis.features import Features
from shaftspec.analysis.fitting import fit_parts
from shaftspec.analysis.geometry import Geometry, build_geometry
from shaftspec.analysis.loads.wrenches import CaseLoads, Load, case_loads
from shaftspec.analysis.magnetism import Pulled, with_magnetic_pull
from shaftspec.analysis.stability import Strut, elastic_buckling, strut_of
from shaftspec.analysis.statics import Statics
from shaftspec.analysis.strengths import Strengths
from shaftspec.analysis.twist import Twist, solve_twist, torsional_stiffness
from shaftspec.analysis.vibration import Lateral, Torsional, solve_lateral, solve_torsional
from shaftspec.model.elements import CentreCrank
from shaftspec.model.machine import Shaft
from shaftspec.trace.record import Notes
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import Value, number_of

if TYPE_CHECKING:
    from shaftspec.analysis.whirl import Whirl
    from shaftspec.analysis.whirling import WhirlingStatics


class CaseResponse:
    """What one load case does to the shaft. `swings` are the responses at the two ends of its swing."""

    def __init__(self, sheet: Sheet, geometry: Geometry, applied: CaseLoads, swings: Sequence["CaseResponse"]) -> None:
        self.swings = swings
        self.case = applied.case
        self.whirls = any(load.turning or load.loose for load in applied.loads)
        self._applied = applied.loads
        self.geometry = geometry
        self._load_notes = applied.notes
        self._sheet = applied.case.on(sheet)
        self._nominal = CaseResponse(sheet, geometry, applied.nominal, ()) if applied.nominal else None

    @cached_property
    def _pull_sheet(self) -> Sheet:
        return self._sheet.fresh()

    @cached_property
    def pulled(self) -> Pulled:
        return with_magnetic_pull(self._pull_sheet, self.geometry, self._applied)

    @property
    def loads(self) -> tuple[Load, ...]:
        return self.pulled.loads

    @cached_property
    def fixed(self) -> Statics:
        """Of the loads that are fixed in space."""
        return Statics(self._sheet.fresh(), self.geometry, self.loads)

    @cached_property
    def whirl(self) -> "Whirl":
        from shaftspec.analysis.whirl import Whirl

        return Whirl(self._sheet.fresh(), self.geometry, self.case, self.loads, self.fixed.reactions, self.lateral)

    @cached_property
    def _whirling(self) -> "WhirlingStatics | None":
        if not self.whirls:
            return None
        from shaftspec.analysis.whirling import WhirlingStatics

        return WhirlingStatics(self._sheet, self.geometry, self.fixed, self.whirl)

    @cached_property
    def statics(self) -> Statics:
        """Of all loads."""
        return self._whirling or self.fixed

    def orbit(self, station: str | None) -> Value | None:
        return self._whirling.orbit(station) if self._whirling else None

    def with_whirl(self, displacement: Value, station: str | None = None) -> Value:
        return self._whirling.with_whirl(displacement, station) if self._whirling else displacement

    def slope_of_whirl(self, station: str) -> float:
        return self._whirling.added("slopes", station) if self._whirling else 0.0

    def one_mass_estimate(self) -> Value | None:
        return self._whirling.one_mass_estimate(self.lateral.critical, self.case.speed) if self._whirling else None

    @cached_property
    def supports(self) -> Supports:
        return solve_supports(self._sheet.fresh(), self.fixed.reactions)

    @cached_property
    def deflection(self) -> Deflection:
        return Deflection(self._sheet.fresh(), self.geometry, self.fixed, self.supports)

    @cached_property
    def twist(self) -> Twist:
        return solve_twist(self._sheet.fresh(), self.geometry, self.fixed)

    @cached_property
    def lateral(self) -> Lateral:
        nominal = self._nominal or self
        return solve_lateral(
            self._sheet.fresh(),
            self.geometry,
            self.case,
            self.loads,
            nominal.supports,
            nominal.strut,
            self.pulled,
        )

    @cached_property
    def strut(self) -> Strut:
        return strut_of(self.geometry, self.fixed, self.supports, self.pulled)

    @cached_property
    def buckling(self) -> Value | None:
        """The multiple of the axial loads that buckles the shaft elastically, if any does."""
        if not any(number_of(cut.axial) < 0 for cut in self.fixed.cuts):
            return None
        return elastic_buckling(self._sheet.fresh(), self.strut)

    @cached_property
    def torsional(self) -> Torsional:
        return solve_torsional(self._sheet.fresh(), self.geometry, self.case, self.loads)

    def notes(self) -> list[Notes]:
        """Those of every stage, with what is reported whether or not a check asks for it."""
        stations = self._sheet.fresh()
        self.statics.publish(stations)
        stations.include(self._pull_sheet.notes)
        for throw in (each for each in self.case.elements if isinstance(each, CentreCrank)):
            if moment := self.statics.station(throw.name).moment:
                stations.alias(f"element.{throw.name}.pin_moment", moment, "Moment in the pin")
        if self.geometry.shaft.whirls:
            if self.whirl.is_damped and not self.case.implied:
                stations.consider(*(mode.decrement for mode in self.whirl.modes))
            stations.include(self.whirl.notes)
        if self.case.implied:
            # What an implied case does is reported only as far as a check uses it.
            return [self._load_notes, self.statics.notes, stations.notes]
        displacements = self._sheet.fresh()
        self.deflection.publish(displacements)
        bending = [self.supports.notes, self.deflection.notes, displacements.notes]
        vibration = [self.lateral.notes, self.torsional.notes]
        return [self._load_notes, self.statics.notes, stations.notes, *bending, self.twist.notes, *vibration]


class Response:
    """Of the `cases`, `running` are those that are not peaks, and `regular` those and the ends of their swings.

    `wearing` are the running ones, and the peaks that last for a share of the time.
    """

    def __init__(self, sheet: Sheet, shaft: Shaft, diameters: Sequence[Value], loads: Sequence[CaseLoads]) -> None:
        self._sheet = sheet.fresh()
        self.chosen_bearings = {bearing.name for bearing in shaft.bearings if bearing.options}
        self.shaft = shaft = fit_parts(sheet, shaft, diameters)
        self.geometry = build_geometry(self._sheet, shaft, diameters)
        self.strengths = Strengths(self._sheet, self.geometry)
        self.features = Features(self._sheet, self.geometry, self.strengths, loads)
        self.cases: list[CaseResponse] = []
        # An implied case stands after the one that implies it.
        for applied in reversed(loads):
            swings = [end for end in self.cases if end.case.implied_by is applied.case and end.case.is_swing]
            self.cases.insert(0, CaseResponse(self._sheet, self.geometry, applied, swings))
        self.running = [loaded for loaded in self.cases if not loaded.case.peak]
        self.regular = [loaded for loaded in self.cases if not loaded.case.peak or loaded.case.is_swing]
        self.wearing = [loaded for loaded in self.cases if loaded.case.wears]

    def duties(self) -> list[list[CaseResponse]]:
        """The wearing cases, with the alternatives of each duty together."""
        grouped: dict[str, list[CaseResponse]] = {}
        for loaded in self.wearing:
            grouped.setdefault(loaded.case.duty, []).append(loaded)
        return list(grouped.values())

    def torque_reverses(self, index: int) -> bool:
        """That of the element with this place among the loads, from case to case or within a swing."""
        torques = [loaded.loads[index].torque.number for loaded in self.regular]
        through_zero = any(number_of(running.case.fluctuation.torque) > 1 for running in self.running)
        return min(torques) < 0 < max(torques) or (through_zero and any(torques))

    def notes(self) -> Iterator[Notes]:
        yield self._sheet.notes
        as_made = self._sheet.fresh()
        record_as_made(as_made, self.geometry)
        yield as_made.notes
        for response in self.cases:
            yield from response.notes()
        stiffness = self._sheet.fresh()
        torsional_stiffness(stiffness, self.geometry)
        yield stiffness.notes


def analyse(sheet: Sheet, shaft: Shaft, diameters: Sequence[Value]) -> Response:
    """Writes nothing on `sheet`, which only says whether steps are kept and in which units they are shown."""
    return Response(sheet, shaft, diameters, case_loads(sheet, shaft))
