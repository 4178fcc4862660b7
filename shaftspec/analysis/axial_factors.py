"""A bearing's load factors: those that are given, else those that follow from its contact angle."""

import math
from typing import NamedTuple

from shaftspec.model.bearings import Bearing
from shaftspec.standards import bearing_factors as tables
from shaftspec.standards.bearing_factors import NAMES
from shaftspec.standards.sources import ISO_76, ISO_281
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import ANGLE, NUMBER
from shaftspec.trace.value import Value

STATIC_OF_A_PAIR = Formula("Y_0 = 2 * Y_0_1", NUMBER, "Static axial load factor of the pair", ISO_76)


class LoadFactors(NamedTuple):
    """None where a factor is not known. A deep groove ball bearing's depend on its load, and are not here."""

    e: Value | None
    y1: Value | None
    x: Value | None
    y: Value | None
    x0: Value | None
    y0: Value | None


def load_factors(row: Sheet, bearing: Bearing) -> LoadFactors:
    """`row` should be fresh, so that only those that are used are recorded."""
    given = LoadFactors(bearing.e, bearing.y1, bearing.x, bearing.y, bearing.x0, bearing.y0)
    side_by_side = bearing.is_pair and not bearing.is_one_way
    if side_by_side and given.y and not given.y1:
        return _pair_from_one_row(row, bearing, given)
    if side_by_side and given.x0 and given.y0 and given.x0.number < tables.TWO_ROWS_OF_ROLLERS.x0:
        # No pair has so small an X₀, so both static factors are those of one bearing.
        x0 = _looked_up(row, "x0", tables.TWO_ROWS_OF_ROLLERS.x0, "two rows", given.x0)
        given = given._replace(x0=x0, y0=_of_two_rows(row, given.y0))
    usual = _usual(row, bearing, side_by_side)
    return LoadFactors(*(own or usual.get(key) for key, own in given._asdict().items()))


def stated_factor(bearing: Bearing, factor: Value | None, key: str) -> Value:
    if not factor:
        cause = f"under axial load this bearing needs '{key}', which is not tabulated for its type"
        remedy = "Give the load factors from the maker's catalogue: e, x, y, and y1, x0, y0 where listed"
        raise bearing.written.refusal(cause, remedy)
    return factor


def _usual(row: Sheet, bearing: Bearing, side_by_side: bool) -> dict[str, Value]:
    angle = bearing.contact_angle
    if bearing.type == "angular_contact_ball":
        why = "that of most angular contact ball bearings"
        angle = angle or row.default(
            "contact_angle", math.radians(tables.USUAL_ANGLE), ANGLE, "alpha", "Contact angle", why
        )
        degrees = round(math.degrees(angle.number), 6)
        listed = next((each for key, each in tables.ANGULAR.items() if key == (degrees, side_by_side)), None)
        kind = f"{degrees:g}°, {'a pair' if side_by_side else 'one row'}"
        numbers = listed._asdict() if listed else {}
        return {key: _looked_up(row, key, number, kind, angle) for key, number in numbers.items() if number}
    if not angle:
        return {}
    one_row = bearing.type == "tapered_roller" and not side_by_side
    two_rows = tables.SELF_ALIGNING if bearing.type == "self_aligning_ball" else tables.TWO_ROWS_OF_ROLLERS
    kind = f"{(bearing.type or '').replace('_', ' ')}, {'one row' if one_row else 'two rows'}"
    found = {}
    for key, number in (tables.ONE_ROW_OF_ROLLERS if one_row else two_rows)._asdict().items():
        if key.startswith("x"):
            found[key] = _looked_up(row, key, number, kind, angle)
        elif number:
            formula = tables.BY_TANGENT if key == "e" else tables.BY_COTANGENT
            found[key] = row.derive(key, formula, *NAMES[key], c=_constant(row, key, number, kind, angle), alpha=angle)
    return found


def _of_two_rows(row: Sheet, of_one: Value) -> Value:
    return row.derive("y0", STATIC_OF_A_PAIR, *NAMES["y0"], Y_0_1=of_one)


def _pair_from_one_row(row: Sheet, bearing: Bearing, one: LoadFactors) -> LoadFactors:
    """Factors that are given without Y₁ are those of one bearing."""
    assert one.y
    if bearing.type != "tapered_roller":
        raise bearing.written.refusal("a pair needs 'y1' too", "Give the pair's own factors, or none", one.y)
    single, pair = tables.ONE_ROW_OF_ROLLERS, tables.TWO_ROWS_OF_ROLLERS
    kind = "two rows of rollers"
    of_one = _constant(row, "one_row", single.y, "one row of rollers", one.y)
    row.consider(one.x, one.x0, one.y0)

    def axial(key: str, number: float) -> Value:
        assert one.y
        return row.derive(
            key, tables.FROM_ONE_ROW, *NAMES[key], c=_constant(row, key, number, kind, one.y), Y=one.y, c_1=of_one
        )

    return LoadFactors(
        e=one.e,
        y1=axial("y1", pair.y1),
        x=_looked_up(row, "x", pair.x, kind, one.x or one.y),
        y=axial("y", pair.y),
        x0=_looked_up(row, "x0", pair.x0, kind, one.y),
        y0=_of_two_rows(row, one.y0) if one.y0 else axial("y0", pair.y0),
    )


def _looked_up(row: Sheet, key: str, number: float, kind: str, by: Value) -> Value:
    return row.look_up(key, number, NUMBER, *NAMES[key], kind, ISO_281, by)


def _constant(row: Sheet, key: str, number: float, kind: str, by: Value) -> Value:
    return row.look_up(f"{key}_constant", number, NUMBER, f"c_{key.split('_')[0]}", "Constant", kind, ISO_281, by)
