"""The axial load on each bearing. Of two that oppose each other, each takes one direction."""

from collections.abc import Mapping, Sequence

from shaftspec.analysis.axial_factors import LoadFactors, stated_factor
from shaftspec.analysis.chapters import BEARING_LIFE
from shaftspec.analysis.reactions import Reaction, bearing_row
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.errors import SizeError
from shaftspec.model.bearings import Bearing
from shaftspec.standards import iso281_2007 as iso
from shaftspec.standards.sources import STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE
from shaftspec.trace.value import Value, acting

AXIAL_LOAD = Formula("F_a = abs(R_x)", FORCE, "Axial load", STATICS)

# A bearing's axial load in each case.
AxialLoads = Mapping[CaseResponse, Value | None]


class Thrusts:
    """Steps are recorded only where they are used, so that a mounting can be tried and dropped."""

    def __init__(self, sheet: Sheet, response: Response, factors: Sequence[LoadFactors]) -> None:
        self._response = response
        self._aside = sheet.fresh()
        bearings = response.shaft.bearings
        self._factors = dict(zip(bearings, factors, strict=True))
        self._pair = [index for index, bearing in enumerate(bearings) if bearing.is_one_way]
        if len(self._pair) == 1 and (bearings[self._pair[0]].is_pair or bearings[self._pair[0]].has_balls):
            self._doubt_the_lone_bearing(sheet, self._pair.pop())
        if self._pair and len(self._pair) != 2:
            cause = (
                f"{(bearings[self._pair[0]].type or '').replace('_', ' ')} bearings are calculated as one opposed pair"
            )
            raise bearings[self._pair[0]].written.refusal(
                cause, "Give the shaft exactly two of them, or an arrangement"
            )
        opposed = [bearings[index] for index in self._pair]
        is_arranged = any(bearing.is_arranged_as_opposed for bearing in opposed)
        kind = "tapered roller" if all(bearing.type == "tapered_roller" for bearing in opposed) else "single-row"
        self._induced = {loaded: self._induced_thrusts(loaded) for loaded in response.cases}
        directions = {thrust.number > 0 for loaded in response.cases if (thrust := self._on_the_pair(loaded))}
        self.mounting_is_open = len(directions) > 1 and not is_arranged
        if self.mounting_is_open:
            sheet.assume(
                f"The {kind} bearings are an opposed pair without preload, and each takes one direction of "
                "thrust. No arrangement is given, so each is rated in the mounting that is worse for it."
            )
        elif self._pair:
            taker = "that which its arrangement says" if is_arranged else "the locating one"
            sheet.assume(f"The {kind} bearings are an opposed pair without preload; {taker} takes the thrust.")

    def _doubt_the_lone_bearing(self, sheet: Sheet, index: int) -> None:
        """With nothing to oppose it, only the thrust holds it together."""
        bearing = self._response.shaft.bearings[index]
        factor = stated_factor(bearing, self._factors[bearing].y, "y")
        reactions = [loaded.statics.reactions[index] for loaded in self._response.cases]
        directions = {each.fx.number > 0 for each in reactions if each.fx.number}
        induced = (
            sheet.scratch().derive("", iso.INDUCED_THRUST, F_r=each.mean_radial, Y=factor).number for each in reactions
        )
        if len(directions) > 1 or any(own > abs(each.fx.number) for own, each in zip(induced, reactions, strict=True)):
            cause = "this bearing takes thrust one way only, and the thrust does not always press it together"
            remedy = "Oppose it with a second one, or give it an arrangement to make it a pair"
            raise bearing.written.refusal(cause, remedy, kind=SizeError)
        toward = "left" if True in directions else "right"
        sheet.require("mounting", f"'{bearing.name}' must be mounted to take thrust toward the {toward} end.")

    def _block(self, loaded: CaseResponse) -> Sheet:
        return loaded.case.on(self._aside).block(BEARING_LIFE, "Axial loads")

    def _reactions(self, loaded: CaseResponse) -> Sequence[Reaction]:
        return [loaded.statics.reactions[index] for index in self._pair]

    def _induced_thrusts(self, loaded: CaseResponse) -> dict[Bearing, Value]:
        return {
            each.bearing: bearing_row(self._block(loaded), each.bearing).derive(
                "induced_thrust",
                iso.INDUCED_THRUST,
                F_r=each.mean_radial,
                Y=stated_factor(each.bearing, self._factors[each.bearing].y, "y"),
            )
            for each in self._reactions(loaded)
        }

    def _on_the_pair(self, loaded: CaseResponse) -> Value | None:
        return next((each.fx for each in self._reactions(loaded) if acting(each.fx)), None)

    def mountings(self, index: int, id: str = "axial") -> list[AxialLoads]:
        """One bearing's loads in each mounting that it may have."""
        cases = self._response.cases
        if index not in self._pair:
            return [{loaded: self._alone(loaded, index, id) for loaded in cases}]
        if not self.mounting_is_open:
            return [{loaded: self._opposed(loaded, index, id, None) for loaded in cases}]
        return [{loaded: self._opposed(loaded, index, id, pushes) for loaded in cases} for pushes in (True, False)]

    def _alone(self, loaded: CaseResponse, index: int, id: str) -> Value | None:
        reaction = loaded.statics.reactions[index]
        row = bearing_row(self._block(loaded), reaction.bearing)
        return row.derive(id, AXIAL_LOAD, R_x=reaction.fx) if reaction.fx.number else None

    def _opposed(self, loaded: CaseResponse, index: int, id: str, pushes_right: bool | None) -> Value:
        """`pushes_right` is the direction in which this bearing can hold the shaft, if the mounting is open."""
        reaction = loaded.statics.reactions[index]
        thrust = self._on_the_pair(loaded)
        takes_it = bool(reaction.fx) if pushes_right is None or not thrust else (thrust.number > 0) == pushes_right
        induced = self._induced[loaded]
        mate = next(value for bearing, value in induced.items() if bearing is not reaction.bearing)
        formula = iso.PAIR_LOCATING if takes_it else iso.PAIR_OTHER
        row = bearing_row(self._block(loaded), reaction.bearing)
        return row.derive(id, formula, F_own=induced[reaction.bearing], F_mate=mate, K_a=thrust)
