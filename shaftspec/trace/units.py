"""Kinds of quantity, and the closed list of units of each.

Numbers are held in one coherent system (N, mm, s, tonne, radian, revolution), so no formula carries a conversion.
"""

import math
from dataclasses import dataclass
from typing import Literal

System = Literal["si", "us"]

GRAVITY = 9806.65
POINTS_PER_MM = 72 / 25.4
INCH = 25.4
_FOOT = 12 * INCH
_POUND = 0.45359237e-3
_LBF = _POUND * GRAVITY
_PSI = _LBF / INCH**2
_DEGREE = math.pi / 180
_ZERO_POINTS = {"°F": 32.0, "K": 273.15}


@dataclass(frozen=True, eq=False)
class Kind:
    """What a number measures: its units with their sizes, and those used in results and in SI and US reports."""

    name: str
    units: dict[str, float]
    si: str
    us: str
    result: str

    def unit(self, system: System) -> str:
        return self.si if system == "si" else self.us

    def from_unit(self, number: float, unit: str) -> float:
        return (number - _ZERO_POINTS.get(unit, 0.0)) * self.units[unit]

    def to_unit(self, number: float, unit: str) -> float:
        return number / self.units[unit] + _ZERO_POINTS.get(unit, 0.0)


KINDS: dict[str, Kind] = {}


def _kind(name: str, units: dict[str, float], si: str, us: str | None = None, result: str | None = None) -> Kind:
    KINDS[name] = Kind(name, units, si, us or si, result or si)
    return KINDS[name]


_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "µm": 1e-3, "in": INCH, "ft": _FOOT}
_FINE_LENGTHS = {**_LENGTHS, "thou": INCH / 1e3, "µin": INCH / 1e6}
_FORCES = {
    "N": 1.0,
    "mN": 1e-3,
    "daN": 10.0,
    "kN": 1e3,
    "MN": 1e6,
    "kgf": GRAVITY / 1000,
    "lbf": _LBF,
    "ozf": _LBF / 16,
    "kip": 1000 * _LBF,
}
_MOMENTS = {f"{force}·{arm}": f * a for force, f in _FORCES.items() for arm, a in _LENGTHS.items()}
_PER_LENGTH = {f"{force}/{length}": f / a for force, f in _FORCES.items() for length, a in _LENGTHS.items()}
_STRESSES = {
    "MPa": 1.0,
    "Pa": 1e-6,
    "kPa": 1e-3,
    "GPa": 1e3,
    "N/mm²": 1.0,
    "kN/mm²": 1e3,
    "N/m²": 1e-6,
    "MN/m²": 1.0,
    "GN/m²": 1e3,
    "kgf/mm²": GRAVITY / 1e3,
    "kgf/cm²": GRAVITY / 1e5,
    "psi": _PSI,
    "lbf/in²": _PSI,
    "ksi": 1e3 * _PSI,
    "Mpsi": 1e6 * _PSI,
}
_ANGLES = {"deg": _DEGREE, "rad": 1.0, "mrad": 1e-3, "arcmin": _DEGREE / 60}
_MOMENTS_PER_ANGLE = {
    f"{moment}/{angle}": size / _ANGLES[angle] for moment, size in _MOMENTS.items() for angle in ("rad", "mrad", "deg")
}
_POWERS = {"W": 1e3, "mW": 1.0, "kW": 1e6, "MW": 1e9, "hp": 550 * _LBF * _FOOT, "PS": 75 * GRAVITY}
_INERTIAS = {
    "kg·m²": 1e3,
    "kg·cm²": 0.1,
    "kg·mm²": 1e-3,
    "lb·in²": _POUND * INCH**2,
    "lb·ft²": _POUND * _FOOT**2,
    "lbf·in·s²": _LBF * INCH,
    "slug·ft²": _LBF * _FOOT,
}
_DENSITIES = {"kg/m³": 1e-12, "g/cm³": 1e-9, "kg/dm³": 1e-9, "lb/in³": _POUND / INCH**3, "lb/ft³": _POUND / _FOOT**3}
_TWIST_RATES = {f"{angle}/{length}": a / b for angle, a in _ANGLES.items() for length, b in _LENGTHS.items()}

NUMBER = _kind("number", {"": 1.0}, "")
LENGTH = _kind("length", _FINE_LENGTHS, "mm", "in")
ROUGHNESS = _kind("roughness", _FINE_LENGTHS, "µm", "µin", "mm")
FORCE = _kind("force", _FORCES, "N", "lbf")
MOMENT = _kind("moment", _MOMENTS, "N·m", "lbf·in")
LINE_LOAD = _kind("force per length", _PER_LENGTH, "N/mm", "lbf/in")
STRESS = _kind("stress", _STRESSES, "MPa", "ksi")
MODULUS = _kind("modulus", _STRESSES, "GPa", "Mpsi", "MPa")
ANGLE = _kind("angle", _ANGLES, "deg")
TWIST_RATE = _kind("angle per length", _TWIST_RATES, "deg/m", "deg/ft")
SPEED = _kind("speed", {"rpm": 1 / 60, "rev/s": 1.0, "Hz": 1.0, "rad/s": 1 / math.tau}, "rpm")
POWER = _kind("power", _POWERS, "kW", "hp")
MASS = _kind("mass", {"kg": 1e-3, "g": 1e-6, "t": 1.0, "lb": _POUND, "oz": _POUND / 16}, "kg", "lb")
INERTIA = _kind("moment of inertia", _INERTIAS, "kg·m²", "lb·in²")
DENSITY = _kind("density", _DENSITIES, "kg/m³", "lb/in³")
TIME = _kind("time", {"h": 3600.0}, "h")
TEMPERATURE = _kind("temperature", {"°C": 1.0, "°F": 5 / 9, "K": 1.0}, "°C", "°F")
VISCOSITY = _kind("viscosity", {"mm²/s": 1.0, "cSt": 1.0, "m²/s": 1e6}, "mm²/s")
DYNAMIC_VISCOSITY = _kind(
    "dynamic viscosity", {"Pa·s": 1e-6, "mPa·s": 1e-9, "cP": 1e-9, "reyn": _PSI, "µreyn": 1e-6 * _PSI}, "Pa·s"
)
DAMPING = _kind("damping", {"N·s/m": 1e-3, "kN·s/m": 1.0, "N·s/mm": 1.0, "lbf·s/in": _LBF / INCH}, "N·s/m", "lbf·s/in")
_UNBALANCES = {"g·mm": 1e-6, "g·cm": 1e-5, "g·m": 1e-3, "kg·mm": 1e-3, "kg·cm": 0.01, "kg·m": 1.0}
UNBALANCE = _kind(
    "unbalance",
    {**_UNBALANCES, "g·in": 1e-6 * INCH, "oz·in": _POUND * INCH / 16, "lb·in": _POUND * INCH},
    "g·mm",
    "lb·in",
)
VELOCITY = _kind("velocity", {"mm/s": 1.0}, "mm/s")
HARDNESS = _kind("hardness", {"HB": 1.0}, "HB")
PER_LENGTH = _kind("count per length", {"1/mm": 1.0, "1/in": 1 / INCH}, "1/mm", "1/in")

ANGULAR_SPEED = _kind("angular speed", {"rad/s": 1.0}, "rad/s")
ACCELERATION = _kind("acceleration", {"m/s²": 1e3, "in/s²": INCH}, "m/s²", "in/s²")
AREA = _kind("area", {"mm²": 1.0, "in²": INCH**2}, "mm²", "in²")
SECTION_MODULUS = _kind("section modulus", {"mm³": 1.0, "in³": INCH**3}, "mm³", "in³")
SECOND_MOMENT = _kind("second moment", {"mm⁴": 1.0, "in⁴": INCH**4}, "mm⁴", "in⁴")
FORCE_AREA = _kind("force times area", {"N·mm²": 1.0, "lbf·in²": _LBF * INCH**2}, "N·mm²", "lbf·in²")
FORCE_VOLUME = _kind("force times volume", {"N·mm³": 1.0, "lbf·in³": _LBF * INCH**3}, "N·mm³", "lbf·in³")
COMPLIANCE = _kind("compliance", {"mm/N": 1.0, "in/lbf": INCH / _LBF}, "mm/N", "in/lbf")
TORSIONAL_STIFFNESS = _kind("torsional stiffness", _MOMENTS_PER_ANGLE, "N·m/rad", "lbf·in/rad")
TORSIONAL_FLEXIBILITY = _kind(
    "torsional flexibility", {"rad/(N·m)": 1e-3, "rad/(lbf·in)": 1 / (_LBF * INCH)}, "rad/(N·m)", "rad/(lbf·in)"
)

# An empirical fit names the unit that it needs: `(S_ut / MPa)**b`.
FORMULA_UNITS: dict[str, tuple[Kind, str]] = {
    "MPa": (STRESS, "MPa"),
    "ksi": (STRESS, "ksi"),
    "mm": (LENGTH, "mm"),
    "inch": (LENGTH, "in"),
    "um": (LENGTH, "µm"),
    "degC": (TEMPERATURE, "°C"),
    "rpm": (SPEED, "rpm"),
    "cSt": (VISCOSITY, "mm²/s"),
    "newton_per_mm": (LINE_LOAD, "N/mm"),
    "mm_per_s": (VELOCITY, "mm/s"),
    "newton": (FORCE, "N"),
    "HB": (HARDNESS, "HB"),
}
