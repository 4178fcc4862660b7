"""Overhung cranks: the rod force at the pin is a force, a torque and a couple on the shaft."""

import math

from shaftspec.model.elements.base import Drive, Family, Forces, Working
from shaftspec.model.parts import Part
from shaftspec.standards.sources import STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.units import ANGLE, FORCE, MOMENT
from shaftspec.trace.value import Value

TORQUE = Formula("T = F * r * sin(phi)", MOMENT, "Torque", STATICS)
ROD_FORCE = Formula("F = T / (r * sin(phi))", FORCE, "Rod force", STATICS)
COUPLE_Y = Formula("C_y = -e * F * sin(theta)", MOMENT, "Couple of the rod force about y", STATICS)
COUPLE_Z = Formula("C_z = e * F * cos(theta)", MOMENT, "Couple of the rod force about z", STATICS)


def _check(crank: Part) -> None:
    angle = crank.fields.optional("crank_angle")
    if angle and "rod_force" not in crank.fields and math.sin(angle.number) < 1e-9:
        cause = "at a dead centre the torque does not tell the rod force"
        raise crank.fields.refusal("crank_angle", cause, "Give rod_force, or another crank_angle")


def _angle(working: Working) -> Value:
    sheet, fields = working.sheet, working.element.fields
    if given := fields.optional("crank_angle"):
        sheet.assume("A crank angle is measured between the arm and the line of the rod force, from dead centre.")
        return given
    sheet.assume(
        "A crank without crank_angle is taken at 90°, its greatest torque. Where another drive's pull may "
        "offset its bending, dead centre is checked too, without that pull. "
        "The rod force is constant in size and direction."
    )
    angle = sheet.default("crank_angle", math.pi / 2, ANGLE, "phi", "Crank angle", "the greatest torque over a turn")
    return working.known.setdefault("crank_angle", angle)


def _torque(working: Working) -> Value:
    radius, force = working.element.fields.value("radius"), working.load("rod_force")
    return working.sheet.derive("torque_magnitude", TORQUE, F=force, r=radius, phi=_angle(working))


def _forces(working: Working, drive: Drive) -> Forces:
    sheet, fields = working.sheet, working.element.fields
    if force := working.load("rod_force"):
        sheet.alias("rod_force", force)
    else:
        force = sheet.derive("rod_force", ROD_FORCE, T=drive.torque, r=fields.value("radius"), phi=_angle(working))
    fy, fz = working.pull(force)
    arm = {"e": fields.value("pin_offset"), "F": force, "theta": fields.value("direction")}
    return Forces(fy, fz, None, sheet.derive("my", COUPLE_Y, **arm), sheet.derive("mz", COUPLE_Z, **arm))


CRANK = Family(_forces, ("rod_force",), _torque, _check)
