"""A rolling bearing's axial load, and its equivalent dynamic and static loads, in one case."""

from shaftspec.model.parts import Part
from shaftspec.solver.run import State
from shaftspec.solver.statics import number
from shaftspec.standards import iso281_2007 as iso
from shaftspec.standards.sources import ISO_76, ISO_281, STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import FORCE, NUMBER
from shaftspec.trace.value import UNITY, Value

AXIAL_LOAD = Formula("F_a = abs(R_x)", FORCE, "Axial load", STATICS)
_DEEP_GROOVE = ("", "deep_groove_ball")


def axial_loads(state: State) -> list[Value | None]:
    """One for each bearing. Two tapered roller bearings also push on each other."""
    reactions = state.statics.reactions
    rows = [
        state.sheet.block("bearings", "Axial loads").row(r.bearing.name, f"bearing.{r.bearing.name}.")
        for r in reactions
    ]
    pair = [index for index, reaction in enumerate(reactions) if reaction.bearing.type == "tapered_roller"]
    loads = [
        row.derive("axial", AXIAL_LOAD, R_x=reaction.fx) if reaction.fx.number and index not in pair else None
        for index, (row, reaction) in enumerate(zip(rows, reactions, strict=True))
    ]
    if pair and len(pair) != 2:
        cause = "tapered roller bearings are calculated as one opposed pair"
        raise reactions[pair[0]].bearing.fields.refusal("type", cause, "Give the shaft exactly two of them")
    induced = [
        rows[index].derive(
            "induced_thrust", iso.INDUCED_THRUST, F_r=reactions[index].radial, Y=_factor(reactions[index].bearing, "y")
        )
        for index in pair
    ]
    thrust = next((reactions[index].fx for index in pair if reactions[index].fx), None)
    for index, own, mate in zip(pair, induced, induced[::-1], strict=True):
        state.sheet.assume(
            "The tapered roller bearings are an opposed pair without preload; "
            "the locating one takes the thrust, whichever way it acts."
        )
        formula = iso.PAIR_LOCATING if reactions[index].fx else iso.PAIR_OTHER
        loads[index] = rows[index].derive("axial", formula, F_own=own, F_mate=mate, K_a=thrust)
    return loads


def _factor(bearing: Part, key: str) -> Value:
    if key not in bearing.fields:
        cause = f"under axial load this bearing needs '{key}', which is not tabulated for its type"
        raise bearing.fields.refusal(
            None, cause, "Give the load factors from the maker's catalogue: e, x, y, and y1, x0, y0 where listed"
        )
    return bearing.fields.value(key)


def dynamic_load(row: Sheet, bearing: Part, radial: Value, axial: Value | None) -> Value:
    if not axial or not axial.number:
        return row.derive("equivalent_load", iso.EQUIVALENT_LOAD, X=UNITY, F_r=radial, Y=None, F_a=None)
    if bearing.type in _DEEP_GROOVE and "e" not in bearing.fields:
        limit, x, y = _deep_groove_factors(row, bearing, axial)
    else:
        limit, x, y = (_factor(bearing, key) for key in ("e", "x", "y"))
    if radial.number:
        row.remark(
            "X and Y apply where the load ratio r is above e. Up to e, X is 1 and Y is 0, or the catalogue's Y₁."
        )
        ratio = row.derive("load_ratio", iso.LOAD_RATIO, F_a=axial, F_r=radial)
        if ratio.number <= limit.number:
            paired = bearing.type in ("self_aligning_ball", "spherical_roller")
            below = _factor(bearing, "y1") if paired else bearing.fields.optional("y1")
            row.record.consider(*(bearing.fields.optional(key) for key in ("e", "x", "y")))
            return row.derive("equivalent_load", iso.EQUIVALENT_LOAD, X=UNITY, F_r=radial, Y=below, F_a=axial)
    row.record.consider(*(bearing.fields.optional(key) for key in ("e", "y1")))
    return row.derive("equivalent_load", iso.EQUIVALENT_LOAD, X=x, F_r=radial, Y=y, F_a=axial)


def _deep_groove_factors(row: Sheet, bearing: Part, axial: Value) -> tuple[Value, Value, Value]:
    rating, relative = bearing.fields.optional("static_rating"), None
    if rating:
        relative = row.derive(
            "relative_thrust", iso.RELATIVE_THRUST, f_0=bearing.fields.value("f0"), F_a=axial, C_0=rating
        )
        if relative.number > iso.DEEP_GROOVE[-1][0]:
            row.warn(
                "outside_range",
                f"The thrust on '{bearing.name}' is beyond ISO 281's table, whose last row is used. Ask its maker.",
            )
    else:
        row.assume(f"'{bearing.name}' has no static_rating, so its e and Y come from the most severe row of the table.")
    e, y, rows = iso.deep_groove_factors(number(relative))
    by = relative or axial
    return (
        row.look_up("e", e, NUMBER, "e", "Limiting load ratio", rows, ISO_281, by),
        row.look_up("x", iso.DEEP_GROOVE_X, NUMBER, "X", "Radial load factor", "deep groove ball bearing", ISO_281),
        row.look_up("y", y, NUMBER, "Y", "Axial load factor", rows, ISO_281, by),
    )


def static_load(row: Sheet, bearing: Part, radial: Value, axial: Value | None) -> Value | None:
    """None where the factors are lacking and no static rating asks for them."""
    if not number(axial):
        return row.derive("static_load", iso.RADIAL_STATIC_LOAD, F_r=radial)
    if bearing.type in _DEEP_GROOVE and "x0" not in bearing.fields:
        x0 = row.look_up(
            "x0", iso.DEEP_GROOVE_X0, NUMBER, "X_0", "Static radial load factor", "deep groove ball bearing", ISO_76
        )
        y0 = row.look_up(
            "y0", iso.DEEP_GROOVE_Y0, NUMBER, "Y_0", "Static axial load factor", "deep groove ball bearing", ISO_76
        )
    elif not bearing.fields.given("static_rating", "x0"):
        return None
    else:
        x0, y0 = _factor(bearing, "x0"), _factor(bearing, "y0")
    return row.derive("static_load", iso.STATIC_LOAD, F_r=radial, X_0=x0, Y_0=y0, F_a=axial)
