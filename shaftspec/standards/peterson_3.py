"""Stress concentration factors of shoulders, grooves and cross holes, and what is done outside the fits' ranges."""

from functools import cache
from typing import NamedTuple

from shaftspec.standards import din743_notches
from shaftspec.standards.din743_notches import Fillet
from shaftspec.standards.sources import DIN_743, GEOMETRY, PETERSON, PILKEY, ROARK
from shaftspec.standards.tables import ROUNDING
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH, NUMBER
from shaftspec.trace.value import Value

SYMBOLS = {"bending": "K_t", "torsion": "K_ts", "axial": "K_ta"}


class _Coefficient(NamedTuple):
    """C = a + b·√x + c·x."""

    a: float
    b: float
    c: float


class _Fit(NamedTuple):
    """K_t = C1 + C2·y + C3·y² + C4·y³ with y = 2t/D, over a range of x = t/r."""

    x_from: float
    x_to: float
    C1: _Coefficient
    C2: _Coefficient
    C3: _Coefficient
    C4: _Coefficient


class _Chart(NamedTuple):
    """A chart ends at a ratio D/d. Its fits run from blunt to sharp."""

    source: Source
    largest_diameter_ratio: float
    fits: tuple[_Fit, ...]


# Every chart ends at this r/d.
_LARGEST_RADIUS_RATIO = 0.3
_CHARTS = {
    ("shoulder", "axial"): _Chart(
        source=PETERSON.at("Chart 3.4"),
        largest_diameter_ratio=3.0,
        fits=(
            _Fit(
                x_from=0.1,
                x_to=2,
                C1=_Coefficient(a=0.926, b=1.157, c=-0.099),
                C2=_Coefficient(a=0.012, b=-3.036, c=0.961),
                C3=_Coefficient(a=-0.302, b=3.977, c=-1.744),
                C4=_Coefficient(a=0.365, b=-2.098, c=0.878),
            ),
            _Fit(
                x_from=2,
                x_to=20,
                C1=_Coefficient(a=1.200, b=0.860, c=-0.022),
                C2=_Coefficient(a=-1.805, b=-0.346, c=-0.038),
                C3=_Coefficient(a=2.198, b=-0.486, c=0.165),
                C4=_Coefficient(a=-0.593, b=-0.028, c=-0.106),
            ),
        ),
    ),
    ("shoulder", "bending"): _Chart(
        source=PETERSON.at("Chart 3.10"),
        largest_diameter_ratio=3.0,
        fits=(
            _Fit(
                x_from=0.1,
                x_to=2,
                C1=_Coefficient(a=0.947, b=1.206, c=-0.131),
                C2=_Coefficient(a=0.022, b=-3.405, c=0.915),
                C3=_Coefficient(a=0.869, b=1.777, c=-0.555),
                C4=_Coefficient(a=-0.810, b=0.422, c=-0.260),
            ),
            _Fit(
                x_from=2,
                x_to=20,
                C1=_Coefficient(a=1.232, b=0.832, c=-0.008),
                C2=_Coefficient(a=-3.813, b=0.968, c=-0.260),
                C3=_Coefficient(a=7.423, b=-4.868, c=0.869),
                C4=_Coefficient(a=-3.839, b=3.070, c=-0.600),
            ),
        ),
    ),
    ("shoulder", "torsion"): _Chart(
        source=PETERSON.at("Chart 3.12"),
        largest_diameter_ratio=2.5,
        fits=(
            _Fit(
                x_from=0.25,
                x_to=4,
                C1=_Coefficient(a=0.905, b=0.783, c=-0.075),
                C2=_Coefficient(a=-0.437, b=-1.969, c=0.553),
                C3=_Coefficient(a=1.557, b=1.073, c=-0.578),
                C4=_Coefficient(a=-1.061, b=0.171, c=0.086),
            ),
        ),
    ),
    ("groove", "axial"): _Chart(
        source=ROARK.at("Table 17.1, case 15a"),
        largest_diameter_ratio=2.0,
        fits=(
            _Fit(
                x_from=0.25,
                x_to=2,
                C1=_Coefficient(a=0.455, b=3.354, c=-0.769),
                C2=_Coefficient(a=3.129, b=-15.955, c=7.404),
                C3=_Coefficient(a=-6.909, b=29.286, c=-16.104),
                C4=_Coefficient(a=4.325, b=-16.685, c=9.469),
            ),
            _Fit(
                x_from=2,
                x_to=50,
                C1=_Coefficient(a=0.935, b=1.922, c=0.004),
                C2=_Coefficient(a=0.537, b=-3.708, c=0.040),
                C3=_Coefficient(a=-2.538, b=3.438, c=-0.012),
                C4=_Coefficient(a=2.066, b=-1.652, c=-0.031),
            ),
        ),
    ),
    ("groove", "bending"): _Chart(
        source=PETERSON.at("Chart 2.41"),
        largest_diameter_ratio=2.0,
        fits=(
            _Fit(
                x_from=0.25,
                x_to=2,
                C1=_Coefficient(a=0.594, b=2.958, c=-0.520),
                C2=_Coefficient(a=0.422, b=-10.545, c=2.692),
                C3=_Coefficient(a=0.501, b=14.375, c=-4.486),
                C4=_Coefficient(a=-0.613, b=-6.573, c=2.177),
            ),
            _Fit(
                x_from=2,
                x_to=50,
                C1=_Coefficient(a=0.965, b=1.926, c=0),
                C2=_Coefficient(a=-2.773, b=-4.414, c=-0.017),
                C3=_Coefficient(a=4.785, b=4.681, c=0.096),
                C4=_Coefficient(a=-1.995, b=-2.241, c=-0.074),
            ),
        ),
    ),
    ("groove", "torsion"): _Chart(
        source=PETERSON.at("Chart 2.47"),
        largest_diameter_ratio=2.0,
        fits=(
            _Fit(
                x_from=0.25,
                x_to=2,
                C1=_Coefficient(a=0.966, b=1.056, c=-0.022),
                C2=_Coefficient(a=-0.192, b=-4.037, c=0.674),
                C3=_Coefficient(a=0.808, b=5.321, c=-1.231),
                C4=_Coefficient(a=-0.567, b=-2.364, c=0.566),
            ),
            _Fit(
                x_from=2,
                x_to=50,
                C1=_Coefficient(a=1.089, b=0.924, c=0.018),
                C2=_Coefficient(a=-1.504, b=-2.141, c=-0.047),
                C3=_Coefficient(a=2.486, b=2.289, c=0.091),
                C4=_Coefficient(a=-1.056, b=-1.104, c=-0.059),
            ),
        ),
    ),
}

_TITLE = "Stress concentration factor"
_JOINED = Source("DIN 743:2012 form factor, joined to the fit", DIN_743.full)
SHARPNESS = Formula("x = t / r", NUMBER, "Depth over radius", GEOMETRY)
DEPTH_RATIO = Formula("y = 2 * t / (d + 2 * t)", NUMBER, "Relative depth, 2t/D", GEOMETRY)
RADIUS_AT_LIMIT = Formula("r_lim = t / x_lim", LENGTH, "Radius at the limit of the fit", GEOMETRY)
SHARPER = Formula(
    "K = alpha + max(0, K_lim - alpha_lim) * sqrt(x_lim / x)", NUMBER, f"{_TITLE}, sharper than the fit", _JOINED
)
BLUNTER = Formula(
    "K = 1 + (alpha - 1) * (K_lim - 1) / (alpha_lim - 1)", NUMBER, f"{_TITLE}, blunter than the fit", _JOINED
)
BRIDGED = Formula(
    "K = 1 + (K_lim - 1) * (x / 2)**0.25", NUMBER, f"{_TITLE}, bridging the fit's step at x = 2", PETERSON
)
GREATER = Formula("K = max(K_fit, alpha)", NUMBER, f"{_TITLE}, beyond the chart", _JOINED)

# Both over the shaft's diameter.
LARGEST_HOLE = 0.3
LARGEST_BORE = 0.9
HOLE_RATIO = Formula("u = d_h / d", NUMBER, "Hole over shaft diameter", GEOMETRY)
HOLE = {
    "bending": Formula(
        "K_t = 3 - (6.25 + 0.585 * k - 3.115 * k**2) * u + (41 - 1.071 * k - 6.746 * k**2) * u**2"
        " - (45 - 1.389 * k - 13.889 * k**2) * u**3",
        NUMBER,
        f"{_TITLE}, bending",
        PILKEY.at("Table 6-1"),
        optional="k",
    ),
    "torsion": Formula(
        "K_ts = (4 - (6.793 - 1.133 * k + 0.126 * k**2) * u + (38.382 - 7.242 * k + 6.495 * k**2) * u**2"
        " - (44.576 + 7.428 * k - 58.656 * k**2) * u**3) / 2",
        NUMBER,
        f"{_TITLE}, torsion",
        ROARK.at("Table 17.1"),
        optional="k",
    ),
    "axial": Formula(
        "K_ta = (3 - u) / (1 - 4 * u / (pi * (1 + k)))",
        NUMBER,
        f"{_TITLE}, axial",
        DIN_743.at("on the gross section"),
        optional="k",
    ),
}


def _written(coefficient: _Coefficient) -> str:
    text = f"{coefficient.a} + {coefficient.b} * sqrt(x)"
    if coefficient.c:
        text += f" + {coefficient.c} * x"
    return f"({text.replace('+ -', '- ')})"


@cache
def _formula(shape: str, load: str, fit: _Fit) -> Formula:
    cubic = f"{_written(fit.C1)} + {_written(fit.C2)} * y + {_written(fit.C3)} * y**2 + {_written(fit.C4)} * y**3"
    title = f"{_TITLE}, {shape}, {load}, {fit.x_from} ≤ t/r ≤ {fit.x_to}"
    return Formula(f"{SYMBOLS[load]} = {cubic}", NUMBER, title, _CHARTS[shape, load].source)


def proportions(sheet: Sheet, fillet: Fillet) -> tuple[Value, Value]:
    x = sheet.derive("sharpness", SHARPNESS, t=fillet.t, r=fillet.r)
    y = sheet.derive("depth_ratio", DEPTH_RATIO, t=fillet.t, d=fillet.d)
    return x, y


def fillet_factor(sheet: Sheet, fillet: Fillet, load: str, x: Value, y: Value, name: str) -> Value:
    """K_t by the fit where that holds. Elsewhere it rises with sharpness as DIN 743's does, without a step."""
    id = f"kt_{load}"
    symbol = SYMBOLS[load]
    chart = _CHARTS[fillet.shape, load]
    diameter_ratio = 1 / (1 - y.number)
    too_deep = diameter_ratio > chart.largest_diameter_ratio
    too_blunt = fillet.r.number > _LARGEST_RADIUS_RATIO * fillet.d.number
    if too_deep or too_blunt:
        limit = f"D/d = {chart.largest_diameter_ratio:g}" if too_deep else f"r/d = {_LARGEST_RADIUS_RATIO}"
        message = f"The notch '{name}' lies beyond its chart for {load}, which ends at {limit}."
        sheet.warn("outside_range", f"{message} The greater of the fit and the DIN 743 form factor is used.")
        fitted = _by_sharpness(sheet, f"{id}_fit", "K_fit", fillet, load, x, y, name)
        alpha = din743_notches.form_factor(sheet, f"{id}_din", fillet, load, name)
        return sheet.derive(id, GREATER, symbol, f"{GREATER.title}, {load}", K_fit=fitted, alpha=alpha)
    return _by_sharpness(sheet, id, symbol, fillet, load, x, y, name)


def _by_sharpness(
    sheet: Sheet, id: str, symbol: str, fillet: Fillet, load: str, x: Value, y: Value, name: str
) -> Value:
    fits = _CHARTS[fillet.shape, load].fits
    blunt = fits[0]
    sharp = fits[-1]

    def by_fit(on: Sheet, fit: _Fit) -> Value:
        return on.derive(id, _formula(fillet.shape, load, fit), symbol, x=x, y=y)

    def at_limit(on: Sheet, fit: _Fit, x_lim: float) -> tuple[Value, Value]:
        formula = _formula(fillet.shape, load, fit)
        limit = on.look_up(f"{id}.limit", x_lim, NUMBER, "x_lim", "Limit of the fit", load, formula.source, x)
        fitted = on.derive(f"{id}.at_limit", formula, "K_lim", f"The fit at its limit, {load}", x=limit, y=y)
        return limit, fitted

    def by_bridge(on: Sheet) -> Value:
        _, fitted = at_limit(on, blunt, blunt.x_to)
        return on.derive(id, BRIDGED, symbol, K_lim=fitted, x=x)

    if blunt.x_from * (1 - ROUNDING) <= x.number <= sharp.x_to * (1 + ROUNDING):
        if blunt is sharp or x.number <= sharp.x_from:
            return by_fit(sheet, blunt)
        # The sharp fit may start below the end of the blunt one. The bridge holds until the fit overtakes it.
        scratch = sheet.scratch()
        if by_bridge(scratch).number <= by_fit(scratch, sharp).number:
            return by_fit(sheet, sharp)
        return by_bridge(sheet)

    sheet.remark(
        f"Outside {blunt.x_from} ≤ t/r ≤ {sharp.x_to}, the {fillet.shape} fit for {load} does not hold. The DIN 743 "
        "form factor is used there, joined to the fit so that a sharper notch never gets a lower factor."
    )
    is_sharper = x.number > sharp.x_to
    limit, fitted = at_limit(sheet, sharp, sharp.x_to) if is_sharper else at_limit(sheet, blunt, blunt.x_from)
    radius = sheet.derive(f"{id}.radius_at_limit", RADIUS_AT_LIMIT, t=fillet.t, x_lim=limit)
    form = din743_notches.FORM_FACTORS[fillet.shape, load]
    title = f"Form factor at the limit, {load}"
    joined = sheet.derive(f"{id}.form_at_limit", form, "alpha_lim", title, r=radius, t=fillet.t, d=fillet.d)
    alpha = din743_notches.form_factor(sheet, f"{id}.form", fillet, load, name)
    common = {"alpha": alpha, "K_lim": fitted, "alpha_lim": joined}
    if is_sharper:
        return sheet.derive(id, SHARPER, symbol, f"{SHARPER.title}, {load}", x_lim=limit, x=x, **common)
    return sheet.derive(id, BLUNTER, symbol, f"{BLUNTER.title}, {load}", **common)
