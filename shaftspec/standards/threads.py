"""Metric threads on a shaft: their depth, their notch factors, and the lock nuts that fit them."""

from typing import NamedTuple

from shaftspec.standards.sources import DIN_743, SHIGLEY
from shaftspec.standards.tables import table
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.units import LENGTH, NUMBER

ISO_261 = Source("ISO 261", "ISO 261, ISO general purpose metric screw threads")
ISO_2982 = Source("ISO 2982", "ISO 2982, Rolling bearings: lock nuts and locking devices")
# In pitches: the outside diameter less that of the core.
CORE_BELOW_OUTSIDE = 1.2269
DEPTH = Formula(f"t = {CORE_BELOW_OUTSIDE} * P / 2", LENGTH, "Depth of the thread", ISO_261)

_V_NOTCH = DIN_743.at("part 2, V-notch")
_AT_SPECIMEN = "Notch factor at the specimen's size"
SPECIMEN_DIAMETER = 15.0
BENDING = Formula("beta_0_b = 0.0923 * (sigma_B / MPa) / 100 + 0.985", NUMBER, f"{_AT_SPECIMEN}, bending", _V_NOTCH)
AXIAL = Formula("beta_0_zd = 0.109 * (sigma_B / MPa) / 100 + 1.074", NUMBER, f"{_AT_SPECIMEN}, axial", _V_NOTCH)
TORSION = Formula("beta_0_t = max(1, 0.8 * beta_0)", NUMBER, f"{_AT_SPECIMEN}, torsion", _V_NOTCH)

# Of a cut thread, up to and above the strength of property class 5.8.
BOLT_SOURCE = SHIGLEY.at("Table 8-16")
SOFT_UP_TO_MPA = 520.0
CUT_SOFT = 2.8
CUT_HARD = 3.8


class LockNut(NamedTuple):
    name: str
    width: float
    washer: float


def coarse_pitch(diameter: float) -> float | None:
    rows = table("coarse-threads.csv")
    return next((float(row["pitch_mm"]) for row in rows if float(row["thread_mm"]) == diameter), None)


def lock_nut(diameter: float, pitch: float) -> LockNut | None:
    for row in table("lock-nuts.csv"):
        if (float(row["thread_mm"]), float(row["pitch_mm"])) == (diameter, pitch):
            return LockNut(row["name"], float(row["width_mm"]), float(row["washer_mm"]))
    return None
