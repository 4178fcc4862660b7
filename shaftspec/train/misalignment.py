"""How far the flanks of two spur or helical gears part across their face, as both shafts bend and twist."""

import math
from collections.abc import Callable, Container, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from shaftspec.analysis.gear_roots import root_diameter
from shaftspec.analysis.loads.base import ToothForces
from shaftspec.analysis.response import CaseResponse, Response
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
    "f_sh = abs(b * (theta_1 - theta_2) + f_1 - f_2) + b * (theta_w1 + theta_w2)",
    ROUGHNESS,
    "Misalignment across the face",
    GEOMETRY,
    optional="theta_w1 theta_w2",
    cancels=True,
)
_SLOPE = "on the bending line of {}, in the direction of the tooth force on the driver"
_WHIRL = "the greatest in any direction, from the steady response"
_TWIST = "T·b·r·cos α_t/(G·J), with the mean torque in the face, the pitch radius, and J between root and bore"
# What uncrowned spur gears bear, by Shigley's Table 7-2.
_USUAL_SLOPE = 0.0005
_WIDEST_BORE = 0.99

Vector = tuple[float, float]


class _Flank(NamedTuple):
    """One gear in one case. Both its shaft's `slope` and its `wind_up` are along the line of action.

    `whirl` is the slope of the loads without a fixed direction, which may add either way.
    """

    wheel: Wheel
    loaded: CaseResponse
    slope: float
    whirl: float
    wind_up: float


class Contact(NamedTuple):
    """A mesh in one load case. The first of the `flanks` is the driver's."""

    flanks: tuple[_Flank, ...]
    line: Vector
    width: float

    def misalignment(self) -> float:
        driver, driven = self.flanks
        fixed = self.width * (driver.slope - driven.slope) + driver.wind_up - driven.wind_up
        return abs(fixed) + self.width * (driver.whirl + driven.whirl)

    def scaled(self, shafts: Container[str], share: float) -> "Contact":
        """With this share of the slopes of these shafts."""
        return self._changed(shafts, lambda flank: flank._replace(slope=share * flank.slope, whirl=share * flank.whirl))

    def with_shaft(self, shaft: str, response: Response) -> "Contact | None":
        """With that shaft at other diameters. None if it was tried in other load cases only."""
        cases = {loaded.case.prefix: loaded for loaded in response.cases}
        if any(each.wheel.end.shaft == shaft and each.loaded.case.prefix not in cases for each in self.flanks):
            return None

        def again(flank: _Flank) -> _Flank:
            loaded = cases[flank.loaded.case.prefix]
            return flank._replace(
                slope=_slope(flank.wheel, loaded, self.line), whirl=loaded.slope_of_whirl(flank.wheel.element.name)
            )

        return self._changed([shaft], again)

    def _changed(self, shafts: Container[str], change: Callable[[_Flank], _Flank]) -> "Contact":
        return self._replace(
            flanks=tuple(change(each) if each.wheel.end.shaft in shafts else each for each in self.flanks)
        )


def misalignments(sheet: Sheet, train: Train, solutions: Mapping[str, Solution], names: Namespace) -> Iterator[Finding]:
    """Records the greatest of each mesh, and judges those that have a limit."""
    for mesh in (each for each in train.meshes if each.kind in CYLINDRICAL):
        width = _recorded_width(sheet, mesh, names)
        if not width:
            if mesh.max_misalignment:
                raise mesh.written.refusal("the misalignment needs the face width", "Give face_width")
            continue
        sheet.assume(
            "Misalignment leaves out bearing clearance, the housing, and the errors and crowning of the teeth."
        )
        worst = max(contacts(sheet, mesh, solutions), key=Contact.misalignment)
        case = worst.flanks[0].loaded.case.label
        block = sheet.case(case, "").block(MISALIGNMENT, mesh.label, f"meshes.{mesh.number}.")
        value = _recorded(block.row(f"mesh {mesh.number}"), worst, width, names)
        if mesh.max_misalignment:
            yield judged(block, mesh, value)
        elif value.number > _USUAL_SLOPE * width.number:
            usual = sheet.amount(_USUAL_SLOPE * width.number, ROUGHNESS)
            parts = f"The flanks of {mesh.label} part by {sheet.show(value)} across the face"
            sheet.warn("misalignment", f"{parts}; uncrowned teeth bear about {usual}. Give max_misalignment.")


def judged(sheet: Sheet, mesh: Mesh, misalignment: Value) -> Finding:
    limit = mesh.max_misalignment
    assert limit
    key = f"meshes.{mesh.number}.misalignment"
    return find(sheet, key, "Misalignment", Where(mesh.label), misalignment, limit, source_of_limit(limit))


def face_width(mesh: Mesh) -> Value | None:
    """The mesh's own, or else that of the narrower hub."""
    hubs = present(*(wheel.element.width for wheel in mesh.wheels))
    return mesh.face_width or min(hubs, key=number_of, default=None)


def _recorded_width(sheet: Sheet, mesh: Mesh, names: Namespace) -> Value | None:
    width = face_width(mesh)
    if mesh.face_width or not width:
        return width
    sheet.assume(f"The face of {mesh.label} is as wide as the narrower hub whose width is given.")
    return names.lift(next(wheel.end.shaft for wheel in mesh.wheels if wheel.element.width is width), width)


def contacts(sheet: Sheet, mesh: Mesh, solutions: Mapping[str, Solution]) -> Iterator[Contact]:
    width = number_of(face_width(mesh))
    for stated in product(*(solutions[wheel.end.shaft].response.wearing for wheel in mesh.wheels)):
        if not _go_together(*stated):
            continue
        for cases in dict.fromkeys(tuple(_end_of_swing(each, swing) for each in stated) for swing in (0, 1, -1)):
            line = _line_of_action(mesh.driver, cases[0])
            flanks = (_flank(sheet, *each, line, width) for each in zip(mesh.wheels, cases, strict=True))
            yield Contact(tuple(flanks), line, width)


def _flank(sheet: Sheet, wheel: Wheel, loaded: CaseResponse, line: Vector, width: float) -> _Flank:
    whirl = loaded.slope_of_whirl(wheel.element.name)
    return _Flank(wheel, loaded, _slope(wheel, loaded, line), whirl, _wind_up(sheet, wheel, loaded, width, line))


def _end_of_swing(loaded: CaseResponse, swing: int) -> CaseResponse:
    return next((end for end in loaded.swings if end.case.swing == swing), loaded)


def _go_together(first: CaseResponse, second: CaseResponse) -> bool:
    return first.case.duty == second.case.duty and (first.case.sense != second.case.sense or not first.case.sense)


def _recorded(row: Sheet, contact: Contact, width: Value, names: Namespace) -> Value:
    terms: dict[str, Value | None] = {}
    for index, (wheel, loaded, slope, whirl, wind_up) in enumerate(contact.flanks, 1):
        shaft = wheel.end.shaft
        station = loaded.deflection.station(wheel.element.name)
        causes = present(*station.slope.components, loaded.statics.station(wheel.element.name).torque)
        inputs = [width, *(names.lift(shaft, each) for each in causes)]
        terms[f"theta_{index}"] = row.numerical(
            f"slope_{index}", slope, ANGLE, f"theta_{index}", f"Slope of {wheel.end}", _SLOPE.format(shaft), inputs
        )
        terms[f"f_{index}"] = row.numerical(
            f"twist_{index}", wind_up, ROUGHNESS, f"f_{index}", f"Wind-up of {wheel.end}", _TWIST, inputs
        )
        terms[f"theta_w{index}"] = None
        if whirl:
            turning = [names.lift(shaft, each) for each in loaded.whirl.load_inputs]
            title = f"Slope of {wheel.end}, of the loads without a fixed direction"
            terms[f"theta_w{index}"] = row.numerical(
                f"whirl_{index}", whirl, ANGLE, f"theta_w{index}", title, _WHIRL, turning
            )
    return row.derive("misalignment", MISALIGNED, b=width, **terms)


def _node(wheel: Wheel, loaded: CaseResponse) -> int:
    return loaded.geometry.shaft.layout.node_of[wheel.element.name]


def _slope(wheel: Wheel, loaded: CaseResponse, line: Vector) -> float:
    node = _node(wheel, loaded)
    return sum(plane.slopes[node] * share for plane, share in zip(loaded.deflection.lines, line, strict=True))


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


def _wind_up(sheet: Sheet, wheel: Wheel, loaded: CaseResponse, width: float, line: Vector) -> float:
    """How much further a flank has moved along the line of action at its right-hand end than at its left."""
    gear = wheel.element
    assert isinstance(gear, CylindricalGear)
    pitch = wheel.diameter.number
    root = root_diameter(sheet.scratch(), gear, wheel.diameter).number
    node = _node(wheel, loaded)
    beside = loaded.statics.intervals[max(node - 1, 0) : node + 1]
    torque = sum(number_of(interval.torsion.signed) for interval in beside) / 2
    seat = loaded.geometry.seat_of(gear)
    # A bore that leaves no metal under the teeth is for the `parts` guard to fail.
    bore = min(number_of(seat.k) * seat.d.number, _WIDEST_BORE * root)
    rigidity = loaded.geometry.shaft.material.shear_modulus.number * math.pi * (root**4 - bore**4) / 32
    along = sum(share * part for share, part in zip(line, _tangent(wheel), strict=True))
    return -torque * width / rigidity * pitch / 2 * along
