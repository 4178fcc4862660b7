"""A rolling bearing's equivalent dynamic and static loads, in one case."""

from typing import NamedTuple

from shaftspec.analysis.axial_factors import LoadFactors, stated_factor
from shaftspec.model.bearings import Bearing
from shaftspec.standards import iso281_2007 as iso
from shaftspec.standards.sources import ISO_76, ISO_281
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import UNITY, Value, acting, number_of

_DEEP_GROOVE = (None, "deep_groove_ball")
_DOUBLE_ROW = ("self_aligning_ball", "spherical_roller")


class _AboveE(NamedTuple):
    e: Value
    x: Value
    y: Value


def dynamic_load(row: Sheet, bearing: Bearing, known: LoadFactors, radial: Value, axial: Value | None) -> Value:
    axial = acting(axial)
    if not axial:
        return row.derive("equivalent_load", iso.EQUIVALENT_LOAD, X=UNITY, F_r=radial, Y=None, F_a=None)
    if bearing.type in _DEEP_GROOVE and not known.e:
        factors = _deep_groove_factors(row, bearing, axial)
    else:
        stated = {"e": known.e, "x": known.x, "y": known.y}
        factors = _AboveE(*(stated_factor(bearing, factor, key) for key, factor in stated.items()))
    row.consider(known.e, known.y1)
    if radial.number:
        row.remark(
            "X and Y apply where the load ratio r is above e. Up to e, X is 1 and Y is 0, or the catalogue's Y₁."
        )
        ratio = row.derive("load_ratio", iso.LOAD_RATIO, F_a=axial, F_r=radial)
        if ratio.number <= factors.e.number:
            # No later step holds the thrust, so only this one shows why it does not count.
            row.feature(ratio)
            below = stated_factor(bearing, known.y1, "y1") if bearing.type in _DOUBLE_ROW else known.y1
            row.consider(known.x, known.y)
            return row.derive("equivalent_load", iso.EQUIVALENT_LOAD, X=UNITY, F_r=radial, Y=below, F_a=axial)
    return row.derive("equivalent_load", iso.EQUIVALENT_LOAD, X=factors.x, F_r=radial, Y=factors.y, F_a=axial)


def _deep_groove_factors(row: Sheet, bearing: Bearing, axial: Value) -> _AboveE:
    relative = None
    if rating := bearing.static_rating:
        relative = row.derive("relative_thrust", iso.RELATIVE_THRUST, f_0=bearing.f0, F_a=axial, C_0=rating)
        if relative.number > iso.DEEP_GROOVE[-1].relative_thrust:
            beyond = f"The thrust on '{bearing.name}' is beyond ISO 281's table, whose last row is used."
            row.warn("outside_range", f"{beyond} Ask its maker.")
    else:
        row.assume(f"'{bearing.name}' has no static_rating, so its e and Y come from the most severe row of the table.")
    e, y, rows = iso.deep_groove_factors(number_of(relative))
    by = relative or axial
    return _AboveE(
        row.look_up("e", e, NUMBER, "e", "Limiting load ratio", rows, ISO_281, by),
        row.look_up("x", iso.DEEP_GROOVE_X, NUMBER, "X", "Radial load factor", "deep groove ball bearing", ISO_281),
        row.look_up("y", y, NUMBER, "Y", "Axial load factor", rows, ISO_281, by),
    )


def static_load(row: Sheet, bearing: Bearing, known: LoadFactors, radial: Value, axial: Value | None) -> Value | None:
    """None where the factors are lacking and no static rating asks for them."""
    if not number_of(axial):
        return row.derive("static_load", iso.RADIAL_STATIC_LOAD, F_r=radial)
    if bearing.type in _DEEP_GROOVE and not known.x0:
        kind = "deep groove ball bearing"
        x0 = row.look_up("x0", iso.DEEP_GROOVE_X0, NUMBER, "X_0", "Static radial load factor", kind, ISO_76)
        y0 = row.look_up("y0", iso.DEEP_GROOVE_Y0, NUMBER, "Y_0", "Static axial load factor", kind, ISO_76)
    elif not (bearing.static_rating or known.x0):
        return None
    else:
        x0 = stated_factor(bearing, known.x0, "x0")
        y0 = stated_factor(bearing, known.y0, "y0")
    return row.derive("static_load", iso.STATIC_LOAD, F_r=radial, X_0=x0, Y_0=y0, F_a=axial)
