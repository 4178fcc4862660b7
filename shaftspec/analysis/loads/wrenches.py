"""Turns the elements of one case into forces, couples, torques and masses on the shaft."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from shaftspec.analysis.chapters import LOADS
from shaftspec.analysis.loads.base import Cause, ElementSheet, Forces, Spread, ToothForces, Torque, weight_only
from shaftspec.analysis.loads.belts import idler_forces
from shaftspec.analysis.loads.drums import part, share_of
from shaftspec.analysis.loads.factors import LoadFactors, load_factors
from shaftspec.analysis.loads.families import FAMILIES
from shaftspec.analysis.loads.forces import point_forces, spread_forces
from shaftspec.analysis.loads.torques import drive_torques
from shaftspec.analysis.loads.turning import Turning, loose_loads, turning_loads
from shaftspec.model.elements import (
    Crank,
    Disc,
    Distributed,
    Drive,
    DrumHub,
    Element,
    Force,
    Gear,
    Idler,
    Mounted,
    Pulley,
    Rotor,
    Seal,
    Sprocket,
)
from shaftspec.model.frozen import frozen
from shaftspec.model.machine import Gravity, Shaft
from shaftspec.model.operation import Case
from shaftspec.standards.sources import DYNAMICS, STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import Notes
from shaftspec.trace.sheet import DEFINITION, Sheet
from shaftspec.trace.units import ACCELERATION, FORCE, GRAVITY, INERTIA, MASS, MOMENT
from shaftspec.trace.value import Absent, Value, present

G = Value(
    "constant.gravity",
    GRAVITY,
    ACCELERATION,
    "g",
    "Standard gravity",
    "looked_up",
    basis="standard gravity",
    source=DEFINITION,
)
WEIGHT = Formula("W = m * g", FORCE, "Weight", DYNAMICS)
MASS_OF_WEIGHT = Formula("m = W / g", MASS, "Mass", DYNAMICS)
THIN_DISC = Formula("I_d = I_p / 2", INERTIA, "Diametral inertia, as of a thin disc", DYNAMICS)
SIGNED_TORQUE = Formula("T_x = s * T", MOMENT, "Torque on the shaft about +x", STATICS)
BOTH_THRUSTS = Formula("P_x = P_teeth + P_stated", FORCE, "Thrust on the shaft, in all", STATICS, cancels=True)
DRUM_INERTIA = Formula("I = sum(I_i)", INERTIA, "Inertia of the drum, in torsion", DYNAMICS)
ALONG_X = {
    "left": Formula("F_x = P_x - W", FORCE, "Force on the shaft along x", STATICS, cancels=True, optional="P_x"),
    "right": Formula("F_x = P_x + W", FORCE, "Force on the shaft along x", STATICS, cancels=True, optional="P_x"),
}


class Body(NamedTuple):
    mass: Value | None
    weight: Value | None


@frozen
class Load:
    """One element as the shaft feels it: a wrench, and an inertia. A distributed load's forces are its resultants.

    `loose` are forces that may point any way. `hub_torque` is what a drum's hub may have to pass, beyond its share.
    """

    element: Element
    fx: Value
    fy: Value
    fz: Value
    torque: Value
    my: Value | None
    mz: Value | None
    cause: Cause | None
    mass: Value | None
    weight: Value | None
    polar_inertia: Value | None
    diametral_inertia: Value | None
    referred_inertia: Value | None
    turning: tuple[Turning, ...] = ()
    loose: tuple[Value, ...] = ()
    hub_torque: Value | None = None

    @property
    def torsional_inertias(self) -> list[Value]:
        return present(self.polar_inertia, self.referred_inertia)

    @property
    def wheel_diameter(self) -> Value | None:
        """The pitch diameter of a pulley, sprocket or gear."""
        match self.element:
            case Pulley(diameter=diameter) | Idler(diameter=diameter) | Sprocket(pitch_diameter=diameter):
                return diameter
        return self.cause.pitch_diameter if isinstance(self.cause, ToothForces) else None

    @property
    def spread(self) -> Spread | None:
        return self.cause if isinstance(self.cause, Spread) else None


class CaseLoads(NamedTuple):
    """`nominal` are the loads without the service factor, if there is one."""

    case: Case
    loads: tuple[Load, ...]
    notes: Notes
    nominal: "CaseLoads | None" = None


def case_loads(sheet: Sheet, shaft: Shaft) -> list[CaseLoads]:
    """The loads of each case. They do not depend on the diameters, so a search finds them once."""
    return [_loads_of(sheet, case, shaft.gravity) for case in shaft.operation.cases]


def _loads_of(sheet: Sheet, case: Case, gravity: Gravity) -> CaseLoads:
    own = case.on(sheet.fresh())
    nominal = None
    if case.service_factor and not case.implied:
        without = replace(case.variant("nominal", "without the service factor"), service_factor=None)
        nominal = _loads_of(sheet, without, gravity)
    return CaseLoads(case, element_loads(own, case, gravity), own.notes, nominal)


def element_sheet(sheet: Sheet, element: Element) -> Sheet:
    return sheet.block(LOADS, element.label, f"element.{element.name}.")


def element_loads(sheet: Sheet, case: Case, gravity: Gravity) -> tuple[Load, ...]:
    factors = load_factors(sheet, case)
    bodies = {element: _body(element_sheet(sheet, element), element) for element in case.elements}
    sheets = {
        element: ElementSheet(
            element_sheet(sheet, element),
            factors.on(element),
            body.weight if gravity == "down" else None,
        )
        for element, body in bodies.items()
    }
    drives = {drive: own for drive, own in sheets.items() if isinstance(drive, Drive)}
    torques = _torques(sheet, case, drives, factors.reverses)
    loads: dict[str, Load] = {}
    for element, own in sheets.items():
        if isinstance(element, DrumHub):
            loads[element.name] = _share_of_the_drum(own.sheet, element, loads[element.drum])
            continue
        torque = torques[element] if isinstance(element, Drive) else None
        signed = _signed_torque(own.sheet, element, None if case.dead_centre else torque)
        forces = _forces(own, element, torque, case)
        thrust = _thrust(own, element, forces.thrust, factors)
        if isinstance(element, Drive) and element.fx and case.service_factor:
            sheet.assume("The service factor does not act on a thrust that is stated as fx.")
        if factors.gear_thrust and isinstance(element, Gear):
            my, mz = (own.times(factors.gear_thrust, couple) for couple in (forces.my, forces.mz))
            forces = forces._replace(my=my, mz=mz)
        load = _load(own.sheet, element, forces._replace(thrust=thrust), signed, gravity, bodies[element])
        if isinstance(element, Mounted) and element.has_no_fixed_load:
            turning = tuple(turning_loads(own, element, load.mass, case))
            load = replace(load, turning=turning, loose=tuple(loose_loads(own, element, case)))
        loads[element.name] = load
    drums = {element.drum for element in sheets if isinstance(element, DrumHub)}
    return tuple(_emptied(load) if name in drums else load for name, load in loads.items())


def _share_of_the_drum(sheet: Sheet, hub: DrumHub, drum: Load) -> Load:
    sheet.assume("A drum does not stiffen its shaft, and its hubs share its loads by the lever rule.")
    sheet.assume("Each hub of a drum must be able to pass all of its torque.")
    share = share_of(sheet, hub)

    def shared(id: str, whole: Value | None) -> Value | None:
        return part(sheet, id, share, whole) if whole else None

    inertias = drum.torsional_inertias
    whole = sheet.derive("inertia", DRUM_INERTIA, I_i=inertias) if inertias else None
    turning = [
        each._replace(force=part(sheet, f"turning_{number}", share, each.force))
        for number, each in enumerate(drum.turning, 1)
    ]
    return Load(
        element=hub,
        fx=drum.fx if hub.is_first else sheet.absent("fx", FORCE, "F_x", "Force on the shaft along x"),
        fy=part(sheet, "fy", share, drum.fy),
        fz=part(sheet, "fz", share, drum.fz),
        torque=part(sheet, "torque", share, drum.torque),
        my=None,
        mz=None,
        cause=None,
        mass=shared("mass", drum.mass),
        weight=shared("weight", drum.weight),
        polar_inertia=None,
        diametral_inertia=None,
        referred_inertia=shared("shared_inertia", whole),
        turning=tuple(turning),
        hub_torque=drum.torque,
    )


def _emptied(drum: Load) -> Load:
    """Its hubs have all of it."""
    no_force, no_torque = (Absent(drum.element.at.id, 0.0, kind, "", "", "derived") for kind in (FORCE, MOMENT))
    inertias = ("polar_inertia", "diametral_inertia", "referred_inertia")
    nothing: dict[str, Any] = dict.fromkeys(("mass", "weight", *inertias))
    unloaded = replace(drum, fx=no_force, fy=no_force, fz=no_force, torque=no_torque, turning=())
    return replace(unloaded, hub_torque=drum.torque, **nothing)


def _body(sheet: Sheet, element: Element) -> Body:
    if element.mass:
        return Body(element.mass, sheet.derive("weight", WEIGHT, m=element.mass, g=G))
    if element.weight:
        return Body(sheet.derive("mass", MASS_OF_WEIGHT, W=element.weight, g=G), element.weight)
    return Body(None, None)


def _torques(sheet: Sheet, case: Case, drives: Mapping[Drive, ElementSheet], reverses: bool) -> dict[Drive, Torque]:
    if case.dead_centre and all(drive.rod_force for drive in drives if isinstance(drive, Crank)):
        nothing = Absent("", 0.0, MOMENT, "T", "", "derived")
        return dict.fromkeys(drives, Torque(nothing, nothing))
    for own in drives.values() if case.dead_centre else ():
        own.sheet.remark("At dead centre no torque acts. That at 90° is repeated only to find the rod force.")
    return drive_torques(sheet, case, drives, reverses)


def _signed_torque(sheet: Sheet, element: Element, torque: Torque | None) -> Value:
    if torque:
        return sheet.derive("torque", SIGNED_TORQUE, s=torque.sign, T=torque.magnitude)
    return sheet.absent("torque", MOMENT, "T_x", SIGNED_TORQUE.title, [element.at])


def _thrust(own: ElementSheet, element: Element, of_teeth: Value | None, factors: LoadFactors) -> Value | None:
    """That of a gear's teeth, and that which is stated."""
    of_teeth = own.times(factors.gear_thrust, of_teeth)
    stated = own.times(factors.along, element.fx) if isinstance(element, Mounted) else None
    if of_teeth and stated:
        return own.sheet.derive("total_thrust", BOTH_THRUSTS, P_teeth=of_teeth, P_stated=stated)
    return of_teeth or stated


def _load(sheet: Sheet, element: Element, forces: Forces, signed: Value, gravity: Gravity, body: Body) -> Load:
    if body.weight and gravity in ALONG_X:
        fx = sheet.derive("fx", ALONG_X[gravity], P_x=forces.thrust, W=body.weight)
    elif forces.thrust:
        fx = sheet.alias("fx", forces.thrust, "Force on the shaft along x")
    else:
        fx = sheet.absent("fx", FORCE, "F_x", "Force on the shaft along x", [element.at])
    return Load(
        element=element,
        fx=fx,
        fy=forces.fy,
        fz=forces.fz,
        torque=signed,
        my=forces.my,
        mz=forces.mz,
        cause=forces.cause,
        mass=body.mass,
        weight=body.weight,
        polar_inertia=element.polar_inertia if isinstance(element, Mounted) else None,
        referred_inertia=element.referred_inertia if isinstance(element, Mounted) else None,
        diametral_inertia=_diametral_inertia(sheet, element) if isinstance(element, Mounted) else None,
    )


def _forces(own: ElementSheet, element: Element, torque: Torque | None, case: Case) -> Forces:
    match element:
        case Drive() if torque and (isinstance(element, Crank | Rotor) or not case.dead_centre):
            return FAMILIES[type(element)].forces(own, element, torque)
        case Drive() | Disc() | Seal():
            return weight_only(own)
        case Idler():
            return idler_forces(own, element)
        case Force():
            return point_forces(own, element)
        case Distributed():
            return spread_forces(own, element)
    raise TypeError(f"no loads are defined for a {element.kind_in_words}")


def _diametral_inertia(sheet: Sheet, element: Mounted) -> Value | None:
    polar = element.polar_inertia
    diametral = element.diametral_inertia
    if polar and not diametral:
        sheet.assume("An element with a polar inertia alone has half of it as diametral inertia.")
        return sheet.derive("diametral_inertia", THIN_DISC, I_p=polar)
    if polar and diametral and polar.number > 2.02 * diametral.number:
        message = f"The polar inertia of '{element.name}' is more than twice its diametral inertia, as no body's is."
        sheet.warn("implausible", message)
    return diametral
