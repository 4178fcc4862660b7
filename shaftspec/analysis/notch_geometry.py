"""The cross-section that is left at a notch."""

import math
from typing import NamedTuple

from shaftspec.analysis.geometry import Geometry, Segment
from shaftspec.analysis.key_sections import keyway_depths, keyway_section
from shaftspec.errors import SizeError
from shaftspec.model.connections import Key
from shaftspec.model.notches import GearRoot, Groove, Notch, Shoulder
from shaftspec.standards.din743_notches import Fillet
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH, NUMBER
from shaftspec.trace.value import Value, number_of

ROOT = Formula("d_r = d - 2 * t", LENGTH, "Root diameter", GEOMETRY)
ROOT_BORE_RATIO = Formula("k_r = k * d / d_r", NUMBER, "Bore ratio at the root", GEOMETRY)
STEP = Formula("t = (D - d) / 2", LENGTH, "Height of the shoulder", GEOMETRY)
STATED_STEP = Formula("t = (k_D - 1) * d / 2", LENGTH, "Height of the shoulder", GEOMETRY)
STATED_RELIEVED_STEP = Formula("t = (k_D * d - d_r) / 2", LENGTH, "Height of the shoulder", GEOMETRY)
RADIUS = Formula("r = k_r * d", LENGTH, "Fillet radius", GEOMETRY)


class Root(NamedTuple):
    """The diameter and bore ratio on which nominal stresses are taken."""

    segment: Segment
    d: Value
    k: Value | None


def check_wall(sheet: Sheet, geometry: Geometry, segment: Segment, name: str, key: Key | None) -> None:
    if not segment.k:
        return
    d = segment.d.number
    depth = keyway_depths(key, d, geometry.profile.sections[segment.section]).in_shaft
    wall = d * (1 - segment.k.number) / 2
    # Format 1 solves a keyway that only just cuts through, so that is left for the `parts` guard to fail.
    if key and min(depth, _nominal_depth(d, key)) >= wall:
        cause = "this keyway cuts through the shaft's wall"
        raise key.written.refusal(cause, "Use a thicker wall or a lower key", kind=SizeError)
    if depth > wall / 2:
        message = f"The keyway '{name}' takes over half the wall of the hollow shaft"
        sheet.warn("outside_range", f"{message}, and its factors are those of a solid one.")


def _nominal_depth(diameter: float, key: Key) -> float:
    metric = keyway_section(None, diameter, in_inches=False)
    return key.height.number / 2 if key.height else metric.depth if metric else math.inf


def root_of(sheet: Sheet, segment: Segment, notch: Notch | None) -> Root:
    if isinstance(notch, GearRoot) and notch.diameter.number < segment.d.number:
        d = notch.diameter
    elif notch and notch.cut_depth:
        d = sheet.derive("root_diameter", ROOT, d=segment.d, t=notch.cut_depth)
    else:
        return Root(segment, segment.d, segment.k)
    if d.number <= number_of(segment.k) * segment.d.number:
        raise notch.written.refusal("this notch cuts through the shaft", "Make it shallower", kind=SizeError)
    k = sheet.derive("root_bore_ratio", ROOT_BORE_RATIO, k=segment.k, d=segment.d, d_r=d) if segment.k else None
    return Root(segment, d, k)


def fillet_of(sheet: Sheet, geometry: Geometry, notch: Notch, root: Root) -> Fillet | None:
    """None unless the notch is a groove, or a shoulder whose radius is known."""
    if isinstance(notch, Groove):
        return Fillet("groove", root.d, notch.depth, notch.radius)
    if not isinstance(notch, Shoulder) or not (notch.radius or notch.radius_ratio):
        return None
    diameters = [geometry.segments[index].d for index in geometry.shaft.sections_at(notch)]
    if len(diameters) == 1:
        small = root.d
        if notch.cut_depth:
            terms = {"k_D": notch.diameter_ratio, "d": root.segment.d, "d_r": small}
            height = sheet.derive("step", STATED_RELIEVED_STEP, **terms)
        else:
            height = sheet.derive("step", STATED_STEP, k_D=notch.diameter_ratio, d=small)
    elif fault := notch.step_fault(*map(number_of, diameters)):
        raise notch.written.refusal(fault, "Change the diameters of the two sections", notch.at, SizeError)
    else:
        small, large = sorted(diameters, key=number_of)
        small = root.d if notch.cut_depth else small
        height = sheet.derive("step", STEP, D=large, d=small)
    radius = notch.radius or sheet.derive("radius", RADIUS, k_r=notch.radius_ratio, d=small)
    return Fillet("shoulder", small, height, radius)
