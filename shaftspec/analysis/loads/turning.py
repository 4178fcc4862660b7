"""Loads that have no fixed direction: those that turn with the shaft, and those that may point any way."""

from collections.abc import Iterator
from typing import NamedTuple

from shaftspec.analysis.loads.base import ElementSheet
from shaftspec.model.elements import Force, Mounted, Rotor
from shaftspec.model.operation import Case
from shaftspec.standards.sources import DYNAMICS
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.units import FORCE, UNBALANCE
from shaftspec.trace.value import Value, acting

_BALANCING = Source("ISO 21940-11", "ISO 21940-11:2016, Rotor balancing: rotors with rigid behaviour")
OF_THE_GRADE = Formula(
    "U = m * G * mm_per_s / (2 * pi * n_max)", UNBALANCE, "Unbalance that the grade allows", _BALANCING
)
UNBALANCE_FORCE = Formula("F_u = U * (2 * pi * n)**2", FORCE, "Force of the unbalance", DYNAMICS)
PULL_AS_BUILT = Formula("F_m = k_m * e_0", FORCE, "Magnetic pull of the offset as built", DYNAMICS)


class Turning(NamedTuple):
    """A force that turns with the shaft. That of an unbalance grows with the square of the speed.

    Without a `phase`, it is taken to add to the others everywhere.
    """

    force: Value
    phase: Value | None
    is_unbalance: bool


def turning_loads(own: ElementSheet, element: Mounted, mass: Value | None, case: Case) -> Iterator[Turning]:
    sheet = own.sheet
    unbalance = element.unbalance
    if element.balance_grade and case.rotates:
        element.written.needed(case.speed, "operation.speed", "the running speed", "a balance grade")
    if element.balance_grade and acting(case.top_speed):
        unbalance = sheet.derive("unbalance", OF_THE_GRADE, m=mass, G=element.balance_grade, n_max=case.top_speed)
    if acting(unbalance) and case.rotates:
        speed = element.written.needed(case.speed, "operation.speed", "the running speed", "an unbalance")
        yield Turning(sheet.derive("unbalance_force", UNBALANCE_FORCE, U=unbalance, n=speed), element.phase, True)
    if (force := _stated(own, element, "rotating")) and case.rotates:
        yield Turning(force, element.phase, False)


def loose_loads(own: ElementSheet, element: Mounted, case: Case) -> Iterator[Value]:
    """Fixed in space, in whichever direction is worst. At a standstill, so is a force that would turn."""
    if force := _stated(own, element, "worst") or (not case.rotates and _stated(own, element, "rotating")):
        yield force
    if isinstance(element, Rotor) and acting(element.offset):
        yield own.sheet.derive("pull_as_built", PULL_AS_BUILT, k_m=element.magnetic_stiffness, e_0=element.offset)


def _stated(own: ElementSheet, element: Mounted, way: str) -> Value | None:
    if isinstance(element, Force) and element.rotating and way == "rotating":
        return acting(own.factored(element.magnitude))
    if isinstance(element, Rotor) and element.pointing == way:
        return acting(own.factored(element.radial_force))
    return None
