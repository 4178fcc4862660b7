"""How far the flanks of two spur or helical gears part across their face, as both shafts bend and twist."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from shaftspec.analysis.gear_roots import root_diameter
from shaftspec.analysis.loads.base import ToothForces
from shaftspec.analysis.response import CaseResponse
from shaftspec.checks.finding import Finding, Where, find
from shaftspec.model.elements import CylindricalGear
from shaftspec.solution.solution import Solution
from shaftspec.standards.sources import GEOMETRY, source_of_limit
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import ANGLE, ROUGHNESS
from shaftspec.trace.value import Value, number_of, present
from shaftspec.train.model import CYLINDRICAL, MISALIGNMENT, Mesh, Train, Wheel
from shaftspec.train.namespace import Namespace
from shaftspec.train.placement import direction_of

MISALIGNED = Formula(
    "f_sh = abs(b * (theta_1 - theta_2) + f_1 - f_2)", ROUGHNESS, "Misalignment across the face", GEOMETRY, cancels=True
)
_SLOPE = "on the bending line of {}, in the direction of the tooth force on the driver"
_TWIST = "T·b·r·cos α_t/(G·J), with the mean torque within the face, the pitch radius and J of the root circle"
# What uncrowned spur gears bear, by Shigley's Table 7-2.
_USUAL_SLOPE = 0.0005

Vector = tuple[float, float]


class Misalignment(NamedTuple):
    """The greatest of a mesh. Without a limit of its own it has no `finding`."""

    mesh: Mesh
    value: Value
    case: str
    finding: Finding | None


def misalignments(
    sheet: Sheet, train: Train, solutions: Mapping[str, Solution], names: Namespace
) -> Iterator[Misalignment]:
    for mesh in (each for each in train.meshes if each.kind in CYLINDRICAL):
        width = _face_width(sheet, mesh, names)
        if not width:
            if mesh.max_misalignment:
                raise mesh.written.refusal("the misalignment needs the face width", "Give face_width")
            continue
        sheet.assume(
            "Misalignment leaves out bearing clearance, the housing, and the errors and crowning of the teeth."
        )
        driver, driven = (solutions[wheel.end.shaft].response.wearing for wheel in mesh.wheels)
        pairs = [(first, second) for first in driver for second in driven if _go_together(first, second)]
        first, second = max(
            pairs, key=lambda pair: _across(sheet.scratch(), mesh, width, pair[0], pair[1], None).number
        )
        block = sheet.case(first.case.label, "").block(MISALIGNMENT, mesh.label, f"meshes.{mesh.number}.")
        value = _across(block.row(f"mesh {mesh.number}"), mesh, width, first, second, names)
        finding = None
        if limit := mesh.max_misalignment:
            key = f"meshes.{mesh.number}.misalignment"
            finding = find(block, key, "Misalignment", Where(mesh.label), value, limit, source_of_limit(limit))
        elif value.number > _USUAL_SLOPE * width.number:
            usual = sheet.amount(_USUAL_SLOPE * width.number, ROUGHNESS)
            parts = f"The flanks of {mesh.label} part by {sheet.show(value)} across the face"
            sheet.warn("misalignment", f"{parts}; uncrowned teeth bear about {usual}. Give max_misalignment.")
        yield Misalignment(mesh, value, first.case.label, finding)


def _face_width(sheet: Sheet, mesh: Mesh, names: Namespace) -> Value | None:
    if mesh.face_width:
        return mesh.face_width
    widths = [names.lift(wheel.end.shaft, wheel.element.width) for wheel in mesh.wheels if wheel.element.width]
    if widths:
        sheet.assume(f"The face of {mesh.label} is as wide as the narrower hub whose width is given.")
    return min(widths, key=number_of, default=None)


def _go_together(first: CaseResponse, second: CaseResponse) -> bool:
    return first.case.duty == second.case.duty and (first.case.sense != second.case.sense or not first.case.sense)


def _across(
    row: Sheet, mesh: Mesh, width: Value, driver: CaseResponse, driven: CaseResponse, names: Namespace | None
) -> Value:
    """Without `names` it is only tried."""
    line = _line_of_action(mesh.driver, driver)
    terms = {}
    for index, (wheel, loaded) in enumerate(zip(mesh.wheels, (driver, driven), strict=True), 1):
        shaft = wheel.end.shaft
        station = loaded.deflection.station(wheel.element.name)
        causes = present(*station.slope.components, loaded.statics.station(wheel.element.name).torque)
        inputs = [width, *(names.lift(shaft, each) for each in causes if names)]
        node = loaded.geometry.shaft.layout.node_of[wheel.element.name]
        slope = sum(plane.slopes[node] * share for plane, share in zip(loaded.deflection.lines, line, strict=True))
        terms[f"theta_{index}"] = row.numerical(
            f"slope_{index}", slope, ANGLE, f"theta_{index}", f"Slope of {wheel.end}", _SLOPE.format(shaft), inputs
        )
        twist = _twisted(row, wheel, loaded, node, width.number, line)
        terms[f"f_{index}"] = row.numerical(
            f"twist_{index}", twist, ROUGHNESS, f"f_{index}", f"Wind-up of {wheel.end}", _TWIST, inputs
        )
    return row.derive("misalignment", MISALIGNED, b=width, **terms)


def _tangent(wheel: Wheel) -> Vector:
    angle = direction_of(wheel)
    return -math.sin(angle), math.cos(angle)


def _line_of_action(wheel: Wheel, loaded: CaseResponse) -> Vector:
    """The direction of the tooth force on this gear, along y and z. Without a load there is none."""
    load = next(each for each in loaded.loads if each.element.name == wheel.element.name)
    assert isinstance(load.cause, ToothForces)
    tangential = math.copysign(load.cause.tangential.number, load.torque.number)
    radial = load.cause.radial.number
    size = math.hypot(tangential, radial) or math.inf
    y, z = _tangent(wheel)
    return (tangential * y - radial * z) / size, (tangential * z + radial * y) / size


def _twisted(sheet: Sheet, wheel: Wheel, loaded: CaseResponse, node: int, width: float, line: Vector) -> float:
    """How much further a flank has moved along the line of action at its right-hand end than at its left."""
    gear = wheel.element
    assert isinstance(gear, CylindricalGear)
    pitch = wheel.diameter.number
    root = root_diameter(sheet.scratch(), gear, wheel.diameter).number
    beside = loaded.statics.intervals[max(node - 1, 0) : node + 1]
    torque = sum(number_of(interval.torsion.signed) for interval in beside) / 2
    rigidity = loaded.geometry.shaft.material.shear_modulus.number * math.pi * root**4 / 32
    along = sum(share * part for share, part in zip(line, _tangent(wheel), strict=True))
    return -torque * width / rigidity * pitch / 2 * along
