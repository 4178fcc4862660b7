"""The blank and the root of a gear, worm, sprocket or pulley that is cut from the shaft."""

from shaftspec.analysis.chapters import SHAFT
from shaftspec.analysis.loads.gears import pitch_diameter_of
from shaftspec.model.connections import NO_FACTORS
from shaftspec.model.elements import CylindricalGear, Gear, Idler, Mounted, Pulley, Sprocket, Worm
from shaftspec.model.machine import Shaft
from shaftspec.model.notches import GearRoot
from shaftspec.model.part import Part
from shaftspec.standards.sources import GEOMETRY, PRACTICE
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value, number_of

_ROOT = "Root diameter"
FROM_MODULE = Formula("d_f = d_p - 2.5 * m_n", LENGTH, f"{_ROOT}, with a dedendum of 1.25 modules", GEOMETRY)
FROM_PITCH = Formula("d_f = d_p - 2.5 / P_n", LENGTH, f"{_ROOT}, with a dedendum of 1.25 modules", GEOMETRY)
OF_A_WORM = Formula("d_f = 0.7 * d_p", LENGTH, f"{_ROOT}, estimated for a diameter factor of 8", PRACTICE)
OF_A_PINION = Formula("d_f = 0.8 * d_p", LENGTH, f"{_ROOT}, estimated for 12 or 13 teeth", PRACTICE)
OF_A_WHEEL = Formula("d_f = 0.8 * d_p", LENGTH, f"{_ROOT}, estimated for 9 teeth or a V-groove", PRACTICE)
# With fewer, teeth of the usual depth would meet in the middle.
_FEWEST_TEETH = 3


def module_of(gear: Part) -> float:
    """Zero for any other part than a spur or helical gear, and if it is not known."""
    if not isinstance(gear, CylindricalGear):
        return 0.0
    return 1 / gear.diametral_pitch.number if gear.diametral_pitch else number_of(gear.module)


def known_root(sheet: Sheet, wheel: Part, pitch: Value) -> Value | None:
    if isinstance(wheel, Gear | Sprocket) and wheel.root_diameter:
        return wheel.root_diameter
    if not isinstance(wheel, CylindricalGear) or number_of(wheel.teeth) < _FEWEST_TEETH:
        return None
    if wheel.module:
        return sheet.derive("root_diameter", FROM_MODULE, d_p=pitch, m_n=wheel.module)
    if wheel.diametral_pitch:
        return sheet.derive("root_diameter", FROM_PITCH, d_p=pitch, P_n=wheel.diametral_pitch)
    return None


def root_diameter(sheet: Sheet, wheel: Mounted, pitch: Value) -> Value:
    """Estimated, if it is not known. A pulley's is its rim, unless it has a groove."""
    if known := known_root(sheet, wheel, pitch):
        return known
    if isinstance(wheel, Gear):
        return sheet.derive("root_diameter", OF_A_WORM if isinstance(wheel, Worm) else OF_A_PINION, d_p=pitch)
    if isinstance(wheel, Sprocket) or (isinstance(wheel, Pulley) and wheel.groove_angle):
        return sheet.derive("root_diameter", OF_A_WHEEL, d_p=pitch)
    return pitch


def blanks(sheet: Sheet, shaft: Shaft) -> dict[Mounted, Value]:
    """The pitch diameter of each wheel that is cut from the shaft. Load cases may give it several."""
    wheels = dict.fromkeys(each for case in shaft.operation.cases for each in case.elements)
    found: dict[Mounted, Value] = {}
    for number, wheel in enumerate(each for each in wheels if isinstance(each, Mounted) and each.is_integral):
        match wheel:
            case Gear():
                found[wheel] = pitch_diameter_of(sheet.row(wheel.name, f"blank.{number + 1}."), wheel)
            case Pulley(diameter=diameter) | Idler(diameter=diameter) | Sprocket(pitch_diameter=diameter):
                found[wheel] = diameter
    return found


def gear_root(sheet: Sheet, wheel: Mounted, pitch: Value) -> GearRoot:
    row = sheet.block(SHAFT, "Gears cut from the shaft").row(wheel.name, f"element.{wheel.name}.")
    diameter = root_diameter(row, wheel, pitch)
    return GearRoot(
        name=wheel.name,
        written=wheel.written,
        at=wheel.at,
        factors=NO_FACTORS,
        joint=None,
        length=wheel.width,
        diameter=diameter,
        is_estimated=diameter.formula in (OF_A_WORM, OF_A_PINION, OF_A_WHEEL),
        can_be_stated=isinstance(wheel, Gear | Sprocket),
    )
