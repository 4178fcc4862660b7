"""What holds each bearing and hub against its thrust."""

from collections.abc import Iterator, Sequence

from shaftspec.analysis.axial_factors import load_factors
from shaftspec.analysis.bearing_thrust import Thrusts
from shaftspec.analysis.response import Response
from shaftspec.analysis.stops import capacity
from shaftspec.checks.assembly.rule import Rule
from shaftspec.checks.finding import Where
from shaftspec.checks.guarding import limit_of_elasticity
from shaftspec.errors import SpecError
from shaftspec.model.bearings import Bearing
from shaftspec.model.elements import Mounted
from shaftspec.model.mounting import sliding_parts
from shaftspec.model.notches import RingGroove
from shaftspec.standards import hubs, mounting
from shaftspec.standards.sources import PRACTICE
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, NUMBER
from shaftspec.trace.value import Value, number_of, present

WITH_SAFETY = Formula("F_req = n_req * abs(F_x)", FORCE, "Thrust to be held, with its safety factor", PRACTICE)


def retention(sheet: Sheet, response: Response) -> Iterator[Rule]:
    for part, _ in sliding_parts(response.shaft):
        thrusts = _thrusts(response, part)
        induced = _within_the_pair(sheet, response, part, thrusts) if isinstance(part, Bearing) else []
        thrusts = [*thrusts, *induced]
        for toward_the_right in (False, True):
            pushing = [thrust for thrust in thrusts if thrust.number and (thrust.number > 0) == toward_the_right]
            # Opposed bearings are always clamped somehow, so a stop that the spec does not show is no doubt by itself.
            is_doubted = any(thrust not in induced for thrust in pushing)
            if pushing and (is_doubted or response.features.stop_of(part, toward_the_right)):
                yield from _held(sheet, response, part, max(pushing, key=lambda each: abs(each.number)))


def _within_the_pair(sheet: Sheet, response: Response, bearing: Bearing, outside: Sequence[Value]) -> list[Value]:
    """What one of two opposed bearings puts on the shaft, with the thrust that their radial loads induce.

    Without an arrangement, its direction is known only from the `outside` thrusts that it takes.
    """
    shaft = response.shaft
    if not bearing.is_one_way or sum(each.is_one_way for each in shaft.bearings) != 2:
        return []
    scratch = sheet.scratch()
    try:
        thrusts = Thrusts(scratch, response, [load_factors(scratch, each) for each in shaft.bearings])
    except SpecError:
        return []
    mountings = thrusts.mountings(shaft.bearings.index(bearing))
    greatest = max(number_of(load) for loads in mountings for load in loads.values())
    signs = {1 if each.number > 0 else -1 for each in outside if each.number}
    if shaft.thrust_bearing(True) is not shaft.thrust_bearing(False):
        signs = {-1 if bearing is shaft.thrust_bearing(True) else 1}
    reactions = (each for loaded in response.cases for each in loaded.statics.reactions)
    inputs = present(*(value for each in reactions for value in (each.radial, each.fx)))
    row = sheet.fresh().part("Thrust at shoulders and rings").row(bearing.name, f"{bearing.name}.")
    method = "its greatest axial load, with the induced thrust of 0.5·F_r/Y"
    sides = {sign: "right" if sign > 0 else "left" for sign in sorted(signs)}
    return [
        row.numerical(f"pair_thrust_{side}", sign * greatest, FORCE, "F_x", "Thrust on the shaft", method, inputs)
        for sign, side in sides.items()
    ]


def _thrusts(response: Response, part: Bearing | Mounted) -> Sequence[Value]:
    """What the part puts on the shaft. A connection that grips or is pinned holds its own."""
    if isinstance(part, Bearing):
        index = response.shaft.bearings.index(part)
        return [loaded.statics.reactions[index].fx for loaded in response.cases]
    if part.joint and part.joint.KIND not in hubs.UNSUITED_TO_THRUST:
        return []
    return response.features.loads_on(part).thrusts


def _held(sheet: Sheet, response: Response, part: Bearing | Mounted, thrust: Value) -> Iterator[Rule]:
    side = "right" if thrust.number > 0 else "left"
    seat = response.features.seats.under(part)
    stop = response.features.stop_of(part, thrust.number > 0)
    if not stop:
        held = f"Something must hold '{part.name}' on its {side} against {sheet.amount(abs(thrust.number), FORCE)}"
        sheet.require("retention", f"{held} of thrust. Show a shoulder, a ring_groove or a thread there.")
        return
    row = sheet.part("Thrust at shoulders and rings").row(f"{part.name}, {side}", f"{part.name}.{side}_stop.")
    corner = part.corner if isinstance(part, Bearing) else None
    bears = capacity(row, response.geometry, seat, stop, limit_of_elasticity(row.fresh(), response), corner)
    title = "Required safety factor"
    safety = row.look_up("safety", mounting.THRUST_SAFETY, NUMBER, "n_req", title, "against thrust", PRACTICE)
    needed = row.derive("needed", WITH_SAFETY, n_req=safety, F_x=thrust)
    what = f"ring '{stop.name}'" if isinstance(stop.notch, RingGroove) else "thread" if stop.is_nut else "shoulder"
    remedy = "Use a larger thread" if stop.is_nut else "Use a higher shoulder or a lock nut"
    fault = f"The {what} on the {side} of '{part.name}' cannot bear its thrust. {remedy}."
    where = Where(f"{part.name}, {side}", stop.x)
    yield Rule(f"{part.name}.{side}_stop", "Thrust at the stop", where, needed, bears, fault, PRACTICE, is_a_load=True)
