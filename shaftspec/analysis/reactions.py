"""Bearing reactions: by equilibrium on two bearings, by the beam solver on more."""

from collections.abc import Sequence
from typing import NamedTuple

from shaftspec.analysis.bearing_stiffness import estimated_stiffness
from shaftspec.analysis.chapters import REACTIONS
from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.loads.wrenches import Load
from shaftspec.analysis.numerics import beam
from shaftspec.analysis.planes import Plane
from shaftspec.errors import SizeError
from shaftspec.model.bearings import Bearing
from shaftspec.standards.bearing_factors import STIFFENING
from shaftspec.standards.sources import STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, MOMENT
from shaftspec.trace.value import Argument, Value, present

_MOMENT_OF_LOADS = "sum(F_i * (x_i - x_A)) - sum(W_s_i * (x_c_i - x_A)) {sign} sum(C_i)"
_SIGNS = {"y": "+", "z": "-"}
RIGHT_REACTION = {
    axis: Formula(
        f"R_B = -({_MOMENT_OF_LOADS.format(sign=sign)}) / (x_B - x_A)",
        FORCE,
        "Reaction",
        STATICS,
        cancels=True,
        optional="F_i x_i W_s_i x_c_i C_i",
    )
    for axis, sign in _SIGNS.items()
}
LEFT_REACTION = Formula(
    "R_A = -sum(F_i) + sum(W_s_i) - R_B", FORCE, "Reaction", STATICS, cancels=True, optional="F_i W_s_i"
)
FORCE_RESIDUAL = Formula(
    "e_F = sum(R_i) + sum(F_i) - sum(W_s_i)",
    FORCE,
    "Equilibrium of forces",
    STATICS,
    cancels=True,
    optional="F_i W_s_i",
)
MOMENT_RESIDUAL = {
    axis: Formula(
        f"e_M = sum(R_i * (x_R_i - x_A)) + {_MOMENT_OF_LOADS.format(sign=sign)}",
        MOMENT,
        "Equilibrium of moments",
        STATICS,
        cancels=True,
        optional="F_i x_i W_s_i x_c_i C_i",
    )
    for axis, sign in _SIGNS.items()
}
THRUST = {
    gravity: Formula(
        f"R_x = -sum(F_x_i) {sign} sum(W_s_i)", FORCE, "Axial reaction", STATICS, cancels=True, optional="F_x_i W_s_i"
    )
    for gravity, sign in (("left", "+"), ("right", "-"))
}
RADIAL = Formula("F_r = sqrt(R_y**2 + R_z**2)", FORCE, "Radial load", STATICS)
BEARING_MOMENT = Formula("M_b = sqrt(C_y**2 + C_z**2)", MOMENT, "Moment on the bearing", STATICS)
_METHOD = "flexibility method: equilibrium, with the shaft's deflection equal to each bearing's own"


class Reaction(NamedTuple):
    """The wrench that a bearing puts on the shaft."""

    bearing: Bearing
    node: int
    fx: Value
    fy: Value
    fz: Value
    radial: Value
    my: Value | None = None
    mz: Value | None = None
    whirling: tuple[Value, Value] | None = None

    @property
    def mean_radial(self) -> Value:
        """With the loads that have no fixed direction: what wears the bearing."""
        return self.whirling[0] if self.whirling else self.radial

    @property
    def greatest_radial(self) -> Value:
        return self.whirling[1] if self.whirling else self.radial

    def couple_in(self, axis: str) -> Value | None:
        """That which bends the shaft in the plane of x and this axis."""
        return self.mz if axis == "y" else self.my

    def along(self, axis: str) -> Value:
        return self.fy if axis == "y" else self.fz


def bearing_row(sheet: Sheet, bearing: Bearing) -> Sheet:
    return sheet.row(bearing.name, f"bearing.{bearing.name}.")


def support_of(sheet: Sheet, bearing: Bearing) -> beam.Support | beam.Stiffening:
    if bearing.estimates_stiffness:
        scratch = sheet.scratch()
        stiffness, load = estimated_stiffness(scratch, bearing, scratch.default("", 0.0, FORCE, "", "", ""))
        return beam.Stiffening(load.number, stiffness.number, STIFFENING[bearing.has_balls])
    if bearing.stiffness:
        return beam.Support((bearing.stiffness.number,), (1.0,))
    if curve := bearing.deflection_curve:
        return beam.Support(
            tuple(point.load.number for point in curve), tuple(point.deflection.number for point in curve)
        )
    return beam.Support()


def _in_both_planes(sheet: Sheet, bearing: Bearing) -> beam.Support | beam.Unequal | beam.Stiffening:
    if bearing.unequal_stiffness:
        in_y, in_z = bearing.unequal_stiffness
        return beam.Unequal((in_y.number, in_z.number))
    return support_of(sheet, bearing)


def support_inputs(bearing: Bearing) -> list[Value]:
    """The values that say how a bearing yields."""
    if bearing.estimates_stiffness:
        return present(bearing.bore, bearing.outside_diameter, bearing.width)
    if bearing.unequal_stiffness:
        return list(bearing.unequal_stiffness)
    return (
        [bearing.stiffness] if bearing.stiffness else [value for point in bearing.deflection_curve for value in point]
    )


def solve_reactions(
    sheet: Sheet, geometry: Geometry, loads: Sequence[Load], planes: Sequence[Plane]
) -> tuple[Reaction, ...]:
    shaft = geometry.shaft
    clamped = shaft.clamped
    if len(shaft.bearings) == 2 and not clamped:
        components = [_by_equilibrium(sheet, geometry, plane) for plane in planes]
    else:
        components = _by_compatibility(sheet, geometry, planes)
    thrusts = _thrust(sheet, geometry, loads)
    reactions = []
    count = len(shaft.bearings)
    couples = dict(zip(clamped, zip(*(each[count:] for each in components), strict=True), strict=True))
    for bearing, fy, fz in zip(shaft.bearings, *(each[:count] for each in components), strict=True):
        row = bearing_row(sheet.block(REACTIONS, "Radial loads"), bearing)
        radial = row.derive("radial", RADIAL, R_y=fy, R_z=fz)
        fx = thrusts[bearing] if bearing in thrusts else row.absent("fx", FORCE, "R_x", "Axial reaction")
        mz, my = couples.get(bearing, (None, None))
        if bearing in couples:
            row.derive("moment", BEARING_MOMENT, C_y=my, C_z=mz)
        reactions.append(Reaction(bearing, shaft.layout.node_of[bearing.name], fx, fy, fz, radial, my, mz))
    return tuple(reactions)


def _force_terms(plane: Plane) -> dict[str, Argument]:
    return {
        "F_i": [placed.force for placed in plane.resultants],
        "W_s_i": [placed.force for placed in plane.section_weights],
    }


def _moment_terms(plane: Plane) -> dict[str, Argument]:
    return _force_terms(plane) | {
        "x_i": [placed.x for placed in plane.resultants],
        "x_c_i": [placed.x for placed in plane.section_weights],
        "C_i": plane.all_couples(),
    }


def _by_equilibrium(sheet: Sheet, geometry: Geometry, plane: Plane) -> list[Value]:
    left, right = geometry.shaft.bearings
    axis = plane.axis
    sheet = sheet.block(REACTIONS, f"Equilibrium in the {plane.title}", "bearing.")
    if not plane.inputs():
        sheet.remark("No load acts in this plane.")
    elif (left.name, right.name) != ("A", "B"):
        sheet.remark(f"A stands for the left bearing, '{left.name}', and B for the right one, '{right.name}'.")
    span = {"x_A": geometry.position_of(left), "x_B": geometry.position_of(right)}
    title = f"Reaction of {right.name} along {axis}, from moments about {left.name}"
    second = sheet.derive(f"{right.name}.f{axis}", RIGHT_REACTION[axis], "", title, **span, **_moment_terms(plane))
    title = f"Reaction of {left.name} along {axis}, from the sum of forces"
    first = sheet.derive(f"{left.name}.f{axis}", LEFT_REACTION, "", title, R_B=second, **_force_terms(plane))
    return [first, second]


def _by_compatibility(sheet: Sheet, geometry: Geometry, planes: Sequence[Plane]) -> list[list[Value]]:
    shaft = geometry.shaft
    x = [node.x for node in shaft.layout.nodes]
    supports = {shaft.layout.node_of[bearing.name]: _in_both_planes(sheet, bearing) for bearing in shaft.bearings}
    loadings = [plane.numbers(len(x)) for plane in planes]
    solved = beam.reactions(geometry.beam, x, shaft.layout.section_of, loadings, supports)
    if solved is None:
        cause = "the reactions on these deflection curves do not converge"
        raise shaft.bearings_written.refusal(cause, "Smooth the curves, or give a stiffness", kind=SizeError)
    count = len(shaft.bearings)
    as_forces = abs(solved) / ([1.0] * count + [shaft.profile.length] * len(geometry.beam.clamps))
    solved[as_forces < 1e-11 * as_forces.max()] = 0
    positions = [geometry.position_of(bearing) for bearing in shaft.bearings]
    yielding = [value for bearing in shaft.bearings for value in support_inputs(bearing)]
    common = [*positions, *geometry.stiffness_inputs(), *yielding]
    block = sheet.block(REACTIONS, "Reactions of a statically indeterminate shaft")
    block.remark("The solver makes the bending line meet every bearing. Equilibrium is checked below.")
    components = []
    for plane, numbers in zip(planes, solved, strict=True):
        forces = [
            _solved(bearing_row(block, bearing), plane, number, common)
            for bearing, number in zip(shaft.bearings, numbers[:count], strict=True)
        ]
        clamped = shaft.clamped
        couples = [
            _solved_couple(bearing_row(block, bearing), plane, number, common)
            for bearing, number in zip(clamped, numbers[count:], strict=True)
        ]
        components.append([*forces, *couples])
        if plane.inputs():
            nodes = (shaft.layout.node_of[bearing.name] for bearing in clamped)
            _residuals(sheet, plane.with_reactions({}, dict(zip(nodes, couples, strict=True))), forces, positions)
    return components


def _solved(row: Sheet, plane: Plane, number: float, common: Sequence[Value]) -> Value:
    id = f"f{plane.axis}"
    symbol = f"R_{plane.axis}"
    title = f"Reaction along {plane.axis}"
    if inputs := plane.inputs():
        return row.numerical(id, number, FORCE, symbol, title, _METHOD, [*inputs, *common])
    return row.absent(id, FORCE, symbol, title)


def _solved_couple(row: Sheet, plane: Plane, number: float, common: Sequence[Value]) -> Value:
    about, sense = ("z", 1) if plane.axis == "y" else ("y", -1)
    title = f"Couple about {about}"
    if inputs := plane.inputs():
        method = f"{_METHOD}, and its slope to the bearing's tilt"
        return row.numerical(f"m{about}", sense * number, MOMENT, f"C_{about}", title, method, [*inputs, *common])
    return row.absent(f"m{about}", MOMENT, f"C_{about}", title)


def _residuals(sheet: Sheet, plane: Plane, forces: list[Value], positions: list[Value]) -> None:
    block = sheet.block(REACTIONS, f"Equilibrium in the {plane.title}", f"equilibrium.{plane.axis}.")
    block.derive("force", FORCE_RESIDUAL, R_i=forces, **_force_terms(plane))
    arms: dict[str, Argument] = {"R_i": forces, "x_R_i": positions, "x_A": positions[0]}
    block.derive("moment", MOMENT_RESIDUAL[plane.axis], **arms, **_moment_terms(plane))


def _thrust(sheet: Sheet, geometry: Geometry, loads: Sequence[Load]) -> dict[Bearing, Value]:
    """The axial reaction, by the bearing that gives it."""
    shaft = geometry.shaft
    upright = shaft.gravity in THRUST
    terms = {
        "F_x_i": [load.fx for load in loads if load.fx],
        "W_s_i": [segment.weight for segment in geometry.segments if segment.weight and upright],
    }
    if not any(terms.values()):
        return {}
    formula = THRUST[shaft.gravity if upright else "left"]
    bearing = shaft.thrust_bearing(toward_the_right=sheet.scratch().derive("", formula, **terms).number < 0)
    id = f"bearing.{bearing.name}.fx" if bearing else "thrust.net"
    thrust = sheet.block(REACTIONS, "Equilibrium along the shaft").derive(id, formula, **terms)
    if thrust.number and not bearing:
        cause = "the loads push along the shaft, and no bearing takes the thrust"
        raise shaft.bearings_written.refusal(cause, "Mark one bearing with 'locating: true'")
    return {bearing: thrust} if bearing else {}
