"""Slips that show only beside the shaft's own size."""

import math
from collections.abc import Iterator

from shaftspec.analysis.loads.wrenches import Load
from shaftspec.analysis.response import Response
from shaftspec.checks.deflection import DeflectionSettings
from shaftspec.model.elements import Mounted
from shaftspec.model.notches import Shoulder
from shaftspec.solution.contradictions import contradictions
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import number_of

_NEGLIGIBLE_SHEAR_MPA = 0.1
# Teeth and flanges stand out beyond a wheel's nominal diameter, by less than this factor.
_BEYOND_THE_RIM = 1.3
# In diameters of its seat: the radius of gyration that not even a large fan or flywheel has.
_LARGEST_GYRATION = 50


def warn_of_proportions(sheet: Sheet, response: Response) -> None:
    for message in (*_out_of_proportion(sheet, response), *contradictions(sheet, response)):
        sheet.warn("implausible", f"{message} Check the numbers and their units.")
    for load in response.cases[0].loads:
        if fault := _inertia_fault(sheet, response, load):
            remedy = "Check both, and give what is only geared or coupled to it as referred_inertia"
            sheet.warn("implausible", f"The polar inertia of '{load.element.name}' {fault}. {remedy}.")


def _inertia_fault(sheet: Sheet, response: Response, load: Load) -> str:
    if not load.polar_inertia or not load.polar_inertia.number:
        return ""
    if not load.mass or not load.mass.number:
        lateral = response.running[0].lateral if "critical_speed" in response.shaft.checks else None
        stiffens = (
            lateral
            and lateral.natural
            and number_of(next(iter(lateral.critical), None)) > 1.05 * lateral.natural[0].number
        )
        return "has no mass with it, yet it raises the critical speed" if stiffens else ""
    gyration = math.sqrt(load.polar_inertia.number / load.mass.number)
    seat = response.geometry.seat_of(load.element).d.number
    wheel = load.wheel_diameter
    largest = _BEYOND_THE_RIM * wheel.number / 2 if wheel else _LARGEST_GYRATION * seat
    # A solid cylinder as thin as the seat has the least.
    if seat / math.sqrt(8) * 0.9 <= gyration <= largest:
        return ""
    where = "outside the part" if gyration > largest else "inside the shaft"
    return f"would put its mass at a radius of {sheet.length(gyration)}, {where}"


def _shear_in_seat(response: Response, index: int) -> float:
    """What an element's greatest running torque alone does to its seat."""
    seat = response.geometry.seat_of(response.shaft.elements[index])
    torque = max(abs(running.loads[index].torque.number) for running in response.running)
    return torque * seat.d.number / 2 / seat.polar_moment.number


def _out_of_proportion(sheet: Sheet, response: Response) -> Iterator[str]:
    shaft = response.shaft
    geometry = response.geometry
    shear = max((_shear_in_seat(response, index) for index in range(len(shaft.elements))), default=0)
    if 0 < shear < _NEGLIGIBLE_SHEAR_MPA:
        yield "The torque is negligible for a shaft of this size."
    for load in response.cases[0].loads:
        element = load.element
        wheel = load.wheel_diameter
        seat = geometry.seat_of(element).d
        integral = isinstance(element, Mounted) and element.is_integral
        if wheel and wheel.number <= seat.number and not integral and not shaft.guards:
            yield f"'{element.name}', at {sheet.show(wheel)}, is no larger than its seat, at {sheet.show(seat)}."
    for notch in shaft.profile.notches:
        if isinstance(notch, Shoulder) and number_of(notch.radius) > geometry.seat_of(notch).length.number / 2:
            yield f"The fillet of '{notch.name}' takes up most of its section."
    deflection = shaft.checks.get("deflection")
    limit = deflection.max if isinstance(deflection, DeflectionSettings) else None
    if limit and limit.number > shaft.profile.length / 20:
        yield f"A deflection limit of {sheet.show(limit)} is over a twentieth of the shaft's length."
