"""Inputs that are each possible, but hardly together, and that make a shaft look better than it is."""

import math
from collections.abc import Iterator

from shaftspec.analysis.gear_roots import module_of
from shaftspec.analysis.loads.base import ToothForces
from shaftspec.analysis.response import Response
from shaftspec.checks.fatigue.settings import FatigueSettings
from shaftspec.model.connections import InterferenceFit, Pin, Spline
from shaftspec.model.elements import Gear, Mounted
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import STRESS
from shaftspec.trace.value import number_of

_HIGHEST_ENDURANCE_SHARE = 0.6
_SHORTEST_LIFE_SECONDS = 360.0
# Below this share of the yield strength, the stress of the shaft's own spin changes no check by much.
_NOTICEABLE_SPIN = 0.1


def contradictions(sheet: Sheet, response: Response) -> Iterator[str]:
    yield from _of_the_material(sheet, response)
    yield from _of_the_parts(response)


def _of_the_material(sheet: Sheet, response: Response) -> Iterator[str]:
    shaft = response.shaft
    material = shaft.material
    segments = response.geometry.segments
    thickest = max(segment.d.number * (1 - number_of(segment.k)) for segment in segments)
    treated = material.heat_treatment_diameter
    if treated and treated.number < thickest / 2:
        yield f"The bar cannot have been heat treated at {sheet.show(treated)}, and be {sheet.length(thickest)} thick."
    fastest = max(number_of(case.speed) for case in shaft.operation.cases)
    hoop = material.density.number * (math.pi * fastest * max(segment.d.number for segment in segments)) ** 2
    if material.yield_strength and shaft.checks and hoop > _NOTICEABLE_SPIN * material.yield_strength.number:
        yield f"Its own spin stresses the shaft by up to {sheet.amount(hoop, STRESS)}, which no check counts."
    fatigue = shaft.checks.get("fatigue")
    if not isinstance(fatigue, FatigueSettings):
        return
    limit = fatigue.endurance_limit
    if limit and limit.number > _HIGHEST_ENDURANCE_SHARE * number_of(material.ultimate_strength):
        yield f"An endurance limit of {sheet.show(limit)} is over 60 % of the ultimate strength."
    if fatigue.cycles and fatigue.cycles.number < _SHORTEST_LIFE_SECONDS * fastest:
        yield f"The shaft makes its {sheet.show(fatigue.cycles)} cycles within six minutes."


def _of_the_parts(response: Response) -> Iterator[str]:
    for load in response.cases[0].loads:
        element = load.element
        joint = element.joint if isinstance(element, Mounted) else None
        if isinstance(element, Gear) and isinstance(load.cause, ToothForces):
            pitch = load.cause.pitch_diameter.number
            if number_of(element.root_diameter) > pitch - module_of(element) / 2:
                yield f"The root of '{element.name}' leaves next to no teeth below its pitch circle."
            if isinstance(joint, InterferenceFit | Pin) and number_of(joint.hub_diameter) > pitch:
                yield f"The hub_diameter of '{element.name}' is larger than the gear, whose root is what grips."
        if isinstance(joint, Spline) and joint.teeth:
            tooth_pitch = math.pi * response.geometry.seat_of(element).d.number / joint.teeth.number
            if number_of(joint.tooth_height) > tooth_pitch:
                yield f"The spline teeth of '{element.name}' are taller than they are apart."
