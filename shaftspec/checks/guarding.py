"""What the guards share. They judge specs that never asked for them, so they never refuse one."""

from shaftspec.analysis.response import Response
from shaftspec.errors import SizeError
from shaftspec.standards import stability
from shaftspec.standards.sources import PRACTICE
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Value


def limit_of_elasticity(sheet: Sheet, response: Response) -> Value | None:
    """The yield strength, or the ultimate one of a brittle material. None if it is not known at this size."""
    material = response.shaft.material
    try:
        if material.brittle.chosen and material.ultimate_strength:
            return response.strengths.ultimate(sheet)
        return response.strengths.yielding(sheet) if material.yield_strength else None
    except SizeError:
        return None


def least_safety(sheet: Sheet) -> Value:
    row = "the least for any shaft"
    return sheet.look_up("required", stability.GUARD_SAFETY, NUMBER, "n_req", "Required safety factor", row, PRACTICE)


def ask_for_yield_strength(sheet: Sheet, condition: str) -> None:
    sheet.require("shaft_strength", f"{condition}. Give the material's yield_strength.")
