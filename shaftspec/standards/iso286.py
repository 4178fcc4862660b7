"""ISO 286: the deviations of shafts, and of H holes. They are tabulated in µm, and given here in mm."""

import re
from typing import NamedTuple

from shaftspec.standards.tables import ROUNDING, table
from shaftspec.trace.formula import Source

ISO_286 = Source("ISO 286-1", "ISO 286-1, ISO code system for tolerances on linear sizes")
SHAFT_CLASS = re.compile(r"(js|[defghkmnprstux])([4-9]|1[01])|(j)([567])")
HOLE_CLASS = re.compile(r"H([4-9]|1[01])")
# These leave an interference in an H7 hole, or next to one.
PRESSED = "prstux"


class Deviations(NamedTuple):
    lower: float
    upper: float


def _row(diameter: float) -> dict[str, str] | None:
    return next((row for row in table("iso286.csv") if diameter * (1 - ROUNDING) <= float(row["to_mm"])), None)


def tolerance(diameter: float, grade: int) -> float | None:
    row = _row(diameter)
    return float(row[f"IT{grade}"]) / 1000 if row else None


def deviations(diameter: float, fit: str) -> Deviations | None:
    """None where the standard has no such class at this size."""
    letters = fit.rstrip("0123456789")
    grade = int(fit[len(letters) :])
    row = _row(diameter)
    width = tolerance(diameter, grade)
    if not row or not width:
        return None
    if letters == "js":
        return Deviations(-width / 2, width / 2)
    if f"es_{letters}" in row:
        upper = float(row[f"es_{letters}"]) / 1000
        return Deviations(upper - width, upper)
    column = {"j": "ei_j7" if grade == 7 else "ei_j5_j6", "k": "ei_k4_k7"}.get(letters, f"ei_{letters}")
    listed = "0" if letters == "H" or (letters == "k" and grade > 7) else row[column]
    return Deviations(float(listed) / 1000, float(listed) / 1000 + width) if listed else None


def is_interference(shaft_class: str) -> bool:
    """In a hole of class H."""
    return shaft_class.startswith(tuple(PRESSED))
