"""Judges each rolling bearing's life and static safety, or says what rating it needs."""

from collections.abc import Iterator
from typing import NamedTuple

from shaftspec.analysis.axial_factors import LoadFactors, load_factors
from shaftspec.analysis.bearing_thrust import AxialLoads, Thrusts
from shaftspec.analysis.chapters import BEARING_LIFE
from shaftspec.analysis.reactions import bearing_row
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.checks.bearing_life.loads import dynamic_load, static_load
from shaftspec.checks.bearing_life.lubrication import Lubricated, running_viscosity
from shaftspec.checks.bearing_life.settings import BearingLifeSettings
from shaftspec.checks.finding import Finding, Where, find
from shaftspec.standards import bearing_factors
from shaftspec.standards import iso281_2007 as iso
from shaftspec.standards.iso281_2007 import EXPONENTS
from shaftspec.standards.sources import ISO_76, ISO_281
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, NUMBER
from shaftspec.trace.value import UNITY, Argument, Value, acting, number_of, present

# For a load that swings as a sine, these weights give the mean of its cube exactly.
OVER_THE_SWING = {
    ball: Formula(
        f"P_s = ((2 * P**{power} + sum(P_end_i**{power})) / 4)**{root}",
        FORCE,
        "Equivalent load over the swing",
        Source("Mean load, from the middle and the two ends of the swing"),
    )
    for ball, (power, root) in EXPONENTS.items()
}
# Hardly any rolling bearing has a static rating below this share of its dynamic one.
_LEAST_STATIC_SHARE = 0.2


class _Duty(NamedTuple):
    """A bearing's load in each wearing case, the worst of each duty, and their mean."""

    loads: dict[CaseResponse, Value]
    worst: list[CaseResponse]
    load: Value
    speed: Value | None


def rate_bearings(sheet: Sheet, response: Response, settings: BearingLifeSettings) -> Iterator[Finding]:
    bearings = response.shaft.bearings
    if not any(bearing.is_rolling for bearing in bearings):
        raise settings.written.refusal("plain bearings have no rating life", "Remove this check")
    common = sheet.block(BEARING_LIFE, "Reliability", "bearing_life.")
    factor = iso.reliability_factor(common, settings.reliability)
    viscosity = running_viscosity(common.part("Oil"), settings, response.shaft.operation)
    if not viscosity:
        sheet.assume("Bearing life is the rating life a₁·L₁₀, without the factor for lubrication and contamination.")
    aside = sheet.fresh().block(BEARING_LIFE, "Load factors")
    factors = [load_factors(bearing_row(aside, bearing), bearing) for bearing in bearings]
    thrusts = Thrusts(sheet, response, factors)
    for index, bearing in enumerate(bearings):
        if not bearing.is_rolling:
            sheet.assume(f"'{bearing.name}' is a plain bearing, and is not rated.")
            continue
        if not bearing.type:
            sheet.assume(f"'{bearing.name}' has no type, and is rated as a deep groove ball bearing.")
        rated = _Rating(sheet, response, settings, index, factors[index])
        mountings = thrusts.mountings(index)
        axial = mountings[0]
        if len(mountings) > 1:
            axial = max(mountings, key=lambda loads: rated.duty(sheet.scratch(), loads).load.number)
        sheet.consider(*axial.values())
        yield from rated.life(rated.duty(sheet, axial), factor, viscosity)
        if len(mountings) > 1:
            either = thrusts.mountings(index, "static_axial")
            axial = {loaded: max((loads[loaded] for loads in either), key=number_of) for loaded in response.cases}
        yield from rated.static_safety(axial)
        rated.state_what_is_needed()


class _Rating:
    def __init__(
        self, sheet: Sheet, response: Response, settings: BearingLifeSettings, index: int, factors: LoadFactors
    ) -> None:
        self._sheet = sheet
        self._response = response
        self._settings = settings
        self._index = index
        self._factors = factors
        self._bearing = bearing = response.shaft.bearings[index]
        self._ball = bearing.has_balls
        self._seat = response.shaft.seat_of(bearing)
        self._is_chosen = bearing.name in response.chosen_bearings
        self._where = Where(bearing.label, bearing.middle.number, self._seat if self._is_chosen else None)
        self._needed: dict[str, Value] = {}

    def _row(self, sheet: Sheet, loaded: CaseResponse, heading: str) -> Sheet:
        return bearing_row(loaded.case.on(sheet).block(BEARING_LIFE, heading), self._bearing)

    def _block(self, sheet: Sheet, heading: str) -> Sheet:
        return sheet.block(BEARING_LIFE, f"{heading} of {self._bearing.name}", f"bearing.{self._bearing.name}.")

    def _load(self, sheet: Sheet, loaded: CaseResponse, axial: AxialLoads) -> Value:
        radial = loaded.statics.reactions[self._index].mean_radial
        row = self._row(sheet, loaded, "Equivalent loads")
        load = dynamic_load(row, self._bearing, self._factors, radial, axial[loaded])
        if len(loaded.swings) < 2:
            return load
        ends = [self._load(sheet, end, axial) for end in loaded.swings]
        row = self._row(sheet, loaded, "Loads that swing")
        return row.derive("load_over_swing", OVER_THE_SWING[self._ball], P=load, P_end_i=ends)

    def duty(self, sheet: Sheet, axial: AxialLoads) -> _Duty:
        loads = {loaded: self._load(sheet, loaded, axial) for loaded in self._response.wearing}
        worst = [max(duty, key=lambda loaded: loads[loaded].number) for duty in self._response.duties()]
        if len(worst) == 1:
            return _Duty(loads, worst, loads[worst[0]], worst[0].case.speed)
        block = self._block(sheet, "Life")
        shares = present(*(loaded.case.share for loaded in worst))
        speeds = present(*(loaded.case.speed for loaded in worst))
        speed = block.derive("mean_speed", iso.MEAN_SPEED, q_i=shares, n_i=speeds)
        each = [loads[loaded] for loaded in worst]
        return _Duty(
            loads, worst, block.derive("mean_load", iso.MEAN_LOAD[self._ball], P_i=each, q_i=shares, n_i=speeds), speed
        )

    def _life_factor(self, block: Sheet, duty: _Duty, viscosity: Value | None) -> Argument:
        cleanliness = self._settings.contamination
        turning = [loaded for loaded in duty.worst if acting(duty.loads[loaded]) and acting(loaded.case.speed)]
        if not (viscosity and cleanliness and turning):
            return UNITY
        seat = self._response.geometry.segments[self._seat].d
        oiled = Lubricated(block, self._bearing, seat, viscosity, cleanliness)
        loads = [duty.loads[loaded] for loaded in turning]
        speeds = present(*(loaded.case.speed for loaded in turning))
        if len(duty.worst) == 1:
            return oiled.life_factor(block, loads[0], speeds[0])
        rows = (self._row(self._sheet, loaded, "Life factors") for loaded in turning)
        each = list(map(oiled.life_factor, rows, loads, speeds))
        shares = present(*(loaded.case.share for loaded in turning))
        if not any(share.number for share in shares):
            return UNITY
        formula = bearing_factors.MEAN_LIFE_FACTOR[self._ball]
        return block.derive("a_iso", formula, q_i=shares, n_i=speeds, P_i=loads, a_i=each)

    def life(self, duty: _Duty, a_1: Value, viscosity: Value | None) -> Iterator[Finding]:
        sheet = self._sheet
        bearing = self._bearing
        name = bearing.name
        block = self._block(sheet, "Life")
        required = self._settings.min
        a_iso = self._life_factor(block, duty, viscosity)
        running = {"P": duty.load, "n": duty.speed, "a_1": a_1, "a_ISO": a_iso}
        id = "required_pair_rating" if bearing.is_pair else "required_rating"
        needed = of_one = block.derive(id, iso.REQUIRED_RATING[self._ball], L_req=required, **running)
        rating = bearing.dynamic_rating
        if bearing.is_pair:
            of_one = block.derive("required_rating", bearing_factors.ONE_OF_THE_PAIR[self._ball], C_p=needed)
            rating = rating and block.derive("pair_rating", bearing_factors.PAIR_RATING[self._ball], C=rating)
        if not rating:
            unjudged = f"The life of '{name}' is not judged, since it has no dynamic_rating."
            sheet.warn("not_judged", f"{unjudged} It needs {sheet.show(of_one)}.")
            sheet.feature(of_one)
            return
        if bearing.dynamic_rating in bearing.indicative:
            self._needed["dynamic"] = of_one
        for loaded, own in duty.loads.items() if not a_iso else ():
            if loaded.case.prefix and own.number and number_of(loaded.case.speed):
                row = self._row(sheet, loaded, "Life in each case alone")
                row.derive("life", iso.LIFE[self._ball], a_1=a_1, a_ISO=UNITY, n=loaded.case.speed, C=rating, P=own)
        self._warn_of_the_load(duty, rating)
        demand, capacity = needed, rating
        if duty.load.number:
            demand, capacity = required, block.derive("life", iso.LIFE[self._ball], C=rating, **running)
        in_case = sheet.case(duty.worst[0].case.label if len(duty.worst) == 1 else "all running cases", "")
        key = f"bearing_life.{name}"
        sizes = self._is_chosen
        yield find(in_case, key, "Bearing life", self._where, demand, capacity, ISO_281, sizes=sizes, at_least=True)

    def _warn_of_the_load(self, duty: _Duty, rating: Value) -> None:
        sheet = self._sheet
        bearing = self._bearing
        if duty.load.number > rating.number / 2:
            over = f"The load on '{bearing.name}' is over half its dynamic rating"
            sheet.warn("outside_range", f"{over}, where ISO 281's life equation ends.")
        least = bearing_factors.LEAST_LOAD[self._ball] * rating.number
        if bearing.type == "spherical_roller" and bearing.static_rating:
            least = bearing_factors.LEAST_STATIC_LOAD_OF_SPHERICAL * bearing.static_rating.number
        loads = [load.number for loaded, load in duty.loads.items() if number_of(loaded.case.speed)]
        if bearing.outside_diameter and loads and min(loads) < least:
            light = f"'{bearing.name}' carries less than its least load of about {sheet.amount(least, FORCE)}"
            sheet.warn("light_load", f"{light}, and may skid. Preload it with a spring, or take a lighter series.")

    def static_safety(self, axial: AxialLoads) -> Iterator[Finding]:
        sheet = self._sheet
        bearing = self._bearing
        sheet.consider(bearing.static_rating)
        loads = {}
        for loaded in self._response.cases:
            radial = loaded.statics.reactions[self._index].greatest_radial
            load = static_load(self._row(sheet, loaded, "Static loads"), bearing, self._factors, radial, axial[loaded])
            if load is None:
                self._require_the_factors()
            elif load.number:
                loads[loaded] = load
        if not loads:
            return
        worst = max(loads, key=lambda loaded: loads[loaded].number)
        block = self._block(sheet, "Static safety")
        required = self._settings.min_static_safety or self._usual_static_safety(block)
        rating = bearing.static_rating
        if not rating or rating in bearing.indicative:
            needed = self._static_rating_needed(block, required, loads[worst])
            if not rating:
                block.feature(needed)
                self._require(needed)
                return
            self._needed["static"] = needed
        if bearing.is_pair:
            rating = block.derive("pair_static_rating", bearing_factors.DOUBLED, "C_0p", "Rating of the pair", X=rating)
        safety = block.derive("static_safety", iso.STATIC_SAFETY, C_0=rating, P_0=loads[worst])
        key = f"bearing_life.{bearing.name}.static"
        in_case = sheet.case(worst.case.label, "")
        title = "Bearing static safety"
        yield find(in_case, key, title, self._where, required, safety, ISO_76, sizes=self._is_chosen, at_least=True)

    def _static_rating_needed(self, block: Sheet, required: Value, load: Value) -> Value:
        if not self._bearing.is_pair:
            return block.derive("required_static_rating", iso.STATIC_RATING, s_0_req=required, P_0=load)
        of_both = block.derive("required_pair_static_rating", iso.STATIC_RATING, s_0_req=required, P_0=load)
        return block.derive("required_static_rating", bearing_factors.HALVED, X=of_both)

    def state_what_is_needed(self) -> None:
        """Where the ratings are only the size table's."""
        sheet = self._sheet
        needed = {kind: value for kind, value in self._needed.items() if value.number}
        if needed:
            ratings = " and ".join(f"a {kind} rating of {sheet.show(value)}" for kind, value in needed.items())
            keys = " and ".join(f"{kind}_rating" for kind in needed)
            must = f"The {self._bearing.designation} at '{self._bearing.name}' must have at least {ratings}"
            sheet.require("bearing_rating", f"{must}: the table's are only indicative. Give the maker's {keys}.")

    def _require(self, needed: Value) -> None:
        """Only if a bearing that lasts could still fall short of it."""
        dynamic = self._bearing.dynamic_rating
        lasting = number_of(dynamic) or self._greatest_running_load()
        if needed.number > (_LEAST_STATIC_SHARE if dynamic else 1.5) * lasting:
            rating = self._sheet.amount(needed.number, FORCE)
            message = f"The bearing '{self._bearing.name}' must have a static rating of at least {rating}."
            self._sheet.require("static_rating", f"{message} Give its static_rating.")

    def _greatest_running_load(self) -> float:
        reactions = (running.statics.reactions[self._index] for running in self._response.running)
        return max(each.greatest_radial.number + abs(each.fx.number) for each in reactions)

    def _require_the_factors(self) -> None:
        message = f"The bearing '{self._bearing.name}' must bear its static load, which is not judged under thrust."
        self._sheet.require("static_rating", f"{message} Give its static_rating, x0 and y0.")

    def _usual_static_safety(self, sheet: Sheet) -> Value:
        title = f"Required static safety of {self._bearing.name}"
        why = f"normal running of a {'ball' if self._ball else 'roller'} bearing"
        return sheet.default("min_static_safety", 1 if self._ball else 1.5, NUMBER, "s_0_req", title, why)
