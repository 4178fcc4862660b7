"""DIN 743-2: form factors, stress gradients and test-based notch factors."""

from typing import NamedTuple

from shaftspec.standards.sources import DIN_743
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import AREA, LENGTH, NUMBER, PER_LENGTH, SECTION_MODULUS, STRESS
from shaftspec.trace.value import Value

LOADS = ("bending", "torsion", "axial")
SUBSCRIPT = {"bending": "b", "torsion": "t", "axial": "zd"}


def part_2(clause: str) -> Source:
    return DIN_743.at(f"part 2, {clause}")


_FORM_CLAUSE = part_2("eq. 9, table 3")
_GRADIENT_CLAUSE = part_2("table 2")
_HOLE_CLAUSE = part_2("fig. 12")
_HUB_CLAUSE = part_2("table 1")
_SPLINE_CLAUSE = part_2("section 4.2.2")
_RING_CLAUSE = part_2("section 4.2.4")


class _FormConstants(NamedTuple):
    """α = 1 + 1/√(A·r/t + 2B·(r/d)·(1 + 2r/d)² + C·(r/t)^z·d/D). Most notches lack the last term."""

    A: float
    B: float
    C: float | None = None
    z: int | None = None


class _SplineShares(NamedTuple):
    """How much of β* − 1 a form of spline has, in each kind of load."""

    bending: float
    torsion: float


class SplineFactors(NamedTuple):
    bending: Formula
    torsion: Formula


class StrengthRange(NamedTuple):
    weakest: float
    strongest: float


def _form_factor(load: str, constants: _FormConstants) -> Formula:
    terms = [f"{constants.A} * r / t", f"2 * {constants.B} * (r / d) * (1 + 2 * r / d)**2"]
    if constants.C:
        terms.append(f"{constants.C} * (r / t)**{constants.z} * d / (d + 2 * t)")
    text = f"alpha_{SUBSCRIPT[load]} = 1 + 1 / sqrt({' + '.join(terms)})"
    return Formula(text, NUMBER, f"Form factor, {load}", _FORM_CLAUSE)


def _gradient(load: str, text: str, source: Source = _GRADIENT_CLAUSE) -> Formula:
    """φ counts at a shallow notch only."""
    written = f"G_{SUBSCRIPT[load]}_prime = {text}"
    optional = "phi" if "phi" in text else ""
    return Formula(written, PER_LENGTH, f"Stress gradient, {load}", source, optional=optional)


def _spline_factors(form: str, shares: _SplineShares) -> SplineFactors:
    title = f"{_AT_SPECIMEN}, {form} spline"
    return SplineFactors(
        bending=Formula(f"beta_0 = 1 + {shares.bending} * (beta_s - 1)", NUMBER, f"{title}, bending", _SPLINE_CLAUSE),
        torsion=Formula(f"beta_0_t = 1 + {shares.torsion} * (beta_s - 1)", NUMBER, f"{title}, torsion", _SPLINE_CLAUSE),
    )


_FORM_CONSTANTS = {
    ("shoulder", "axial"): _FormConstants(A=0.62, B=3.5),
    ("shoulder", "bending"): _FormConstants(A=0.62, B=5.8, C=0.2, z=3),
    ("shoulder", "torsion"): _FormConstants(A=3.4, B=19, C=1, z=2),
    ("groove", "axial"): _FormConstants(A=0.22, B=1.37),
    ("groove", "bending"): _FormConstants(A=0.2, B=2.75),
    ("groove", "torsion"): _FormConstants(A=0.7, B=10.3),
}
FORM_FACTORS = {(shape, load): _form_factor(load, constants) for (shape, load), constants in _FORM_CONSTANTS.items()}
GRADIENTS = {
    ("shoulder", "axial"): _gradient("axial", "2.3 * (1 + phi) / r"),
    ("shoulder", "bending"): _gradient("bending", "2.3 * (1 + phi) / r"),
    ("shoulder", "torsion"): _gradient("torsion", "1.15 / r"),
    ("groove", "axial"): _gradient("axial", "2 * (1 + phi) / r"),
    ("groove", "bending"): _gradient("bending", "2 * (1 + phi) / r"),
    ("groove", "torsion"): _gradient("torsion", "1 / r"),
}
HOLE_FORM_FACTORS = {
    "axial": Formula("alpha_zd = 3 - u", NUMBER, "Form factor, axial", _HOLE_CLAUSE),
    "bending": Formula("alpha_b = 3 + 1.4 * u - 2.8 * sqrt(u)", NUMBER, "Form factor, bending", _HOLE_CLAUSE),
    "torsion": Formula("alpha_t = 2.023 - 1.125 * sqrt(u)", NUMBER, "Form factor, torsion", _HOLE_CLAUSE),
}
HOLE_GRADIENTS = {
    "bending": _gradient("bending", "2.3 / r + 2 / d", _HOLE_CLAUSE),
    "torsion": _gradient("torsion", "1.15 / r + 2 / d", _HOLE_CLAUSE),
    "axial": _gradient("axial", "2.3 / r", _HOLE_CLAUSE),
}
NET_AREA = Formula("A = pi * d**2 / 4 - 2 * r * d", AREA, "Net area", _HOLE_CLAUSE)
NET_BENDING = Formula("W_b = pi * d**3 / 32 - r * d**2 / 3", SECTION_MODULUS, "Net modulus, bending", _HOLE_CLAUSE)
NET_TORSION = Formula("W_t = pi * d**3 / 16 - r * d**2 / 3", SECTION_MODULUS, "Net modulus, torsion", _HOLE_CLAUSE)
SHALLOWNESS = Formula("phi = 1 / (4 * sqrt(t / r) + 2)", NUMBER, "Auxiliary factor, d/D > 0.67", _GRADIENT_CLAUSE)
SUPPORT = Formula(
    "n = min(alpha, 1 + sqrt(G * mm) * 10**-(0.33 + S / (712 * MPa)))",
    NUMBER,
    "Support number",
    part_2("eq. 5"),
    generic=True,
)
FROM_FORM_FACTOR = Formula("beta = alpha / n", NUMBER, "Notch factor", part_2("eq. 4"), generic=True)

_AT_SPECIMEN = "Notch factor of the specimen"
TESTED_STRENGTHS = StrengthRange(weakest=400.0, strongest=1200.0)
TESTED_STRENGTH = Formula(
    "sigma_B = max(sigma_B_d, 400 * MPa)",
    STRESS,
    "Strength, held at the tested range",
    DIN_743.at("part 2"),
    generic=True,
)
KEYWAY = Formula(
    "beta_0 = 3 * (sigma_B / (1000 * MPa))**0.38", NUMBER, f"{_AT_SPECIMEN}, keyway", _HUB_CLAUSE, generic=True
)
KEYWAY_TORSION = Formula("beta_0_t = 0.56 * beta_0 + 0.1", NUMBER, f"{_AT_SPECIMEN}, torsion", _HUB_CLAUSE)
PRESS_FIT = Formula(
    "beta_0 = 2.7 * (sigma_B / (1000 * MPa))**0.43", NUMBER, f"{_AT_SPECIMEN}, press fit", _HUB_CLAUSE, generic=True
)
PRESS_FIT_TORSION = Formula("beta_0_t = 0.65 * beta_0", NUMBER, f"{_AT_SPECIMEN}, torsion", _HUB_CLAUSE)
SPLINE_BASE = Formula(
    "beta_s = exp(4.2e-7 * (sigma_B / MPa)**2)", NUMBER, "Base factor of a spline", _SPLINE_CLAUSE, generic=True
)
_SPLINE_SHARES = {
    "straight": _SplineShares(bending=0.45, torsion=1),
    "serration": _SplineShares(bending=0.65, torsion=1),
    "involute": _SplineShares(bending=0.49, torsion=0.75),
}
SPLINES = {form: _spline_factors(form, shares) for form, shares in _SPLINE_SHARES.items()}

STRUCTURAL_RADIUS = Formula(
    "rho = 10**-(0.514 + 0.00152 * (sigma_S / MPa)) * mm", LENGTH, "Structural radius", _RING_CLAUSE, generic=True
)
_RING_GROOVE_FITS = {
    "axial": "0.9 * c_m * (1.27 + 1.17 * sqrt(t / (r + 2.9 * rho)))",
    "bending": "0.9 * c_m * (1.14 + 1.08 * sqrt(t / (r + 2.9 * rho)))",
    "torsion": "c_m * (1.48 + 0.45 * sqrt(t / (r + rho)))",
}
RING_GROOVE = {
    load: Formula(
        f"beta_0_{SUBSCRIPT[load]} = {fit}",
        NUMBER,
        f"{_AT_SPECIMEN}, ring groove, {load}",
        _RING_CLAUSE,
        optional="r",
        unity="c_m",
    )
    for load, fit in _RING_GROOVE_FITS.items()
}
NARROW_GROOVE = Formula("c_m = 1.08 * (m / t)**-0.2", NUMBER, "Factor for a narrow groove, m/t < 1.4", _RING_CLAUSE)
_LARGEST_RING_GROOVE_BETA = {"axial": 4, "bending": 4, "torsion": 2.5}
RING_GROOVE_LIMITS = {
    load: Formula(f"beta = min({limit}, beta_d)", NUMBER, "Notch factor, limited", _RING_CLAUSE, generic=True)
    for load, limit in _LARGEST_RING_GROOVE_BETA.items()
}

# By whether the diameter is one at which K2 and K3 fall. Only outside that range is the clamp printed.
_SIZE_TERMS = {
    True: "lg(d / (7.5 * mm)) / lg(20)",
    False: "lg(min(max(d / mm, 7.5), 150) / 7.5) / lg(20)",
}
_SPECIMEN_SIZE = {
    inside: Formula(
        f"K_3 = 1 - 0.2 * lg(beta_0) * {term}", NUMBER, "Geometric size factor", part_2("eq. 17"), generic=True
    )
    for inside, term in _SIZE_TERMS.items()
}
_GEOMETRIC_SIZE = {
    inside: Formula(f"K_2 = 1 - 0.2 * {term}", NUMBER, "Geometric size factor", part_2("eq. 16"))
    for inside, term in _SIZE_TERMS.items()
}
SCALED = Formula("beta = c * beta_0 * K_0 / K_d", NUMBER, "Notch factor", part_2("eq. 3"), generic=True, unity="c")
# A notch is shallow above this d/D, and a ring groove narrow below this width over depth.
SHALLOW_ABOVE = 0.67
NARROW_BELOW = 1.4
TWO_KEYS = 1.15
RING_SPECIMEN_ROUGHNESS_MM = 0.02
SPECIMEN_DIAMETERS = {"keyway": 40.0, "press_fit": 40.0, "spline": 29.0, "ring_groove": 30.0}


class Fillet(NamedTuple):
    """A shoulder or a round groove: root diameter, depth and radius."""

    shape: str
    d: Value
    t: Value
    r: Value


def form_factor(sheet: Sheet, id: str, fillet: Fillet, load: str, name: str) -> Value:
    alpha = sheet.derive(id, FORM_FACTORS[fillet.shape, load], r=fillet.r, t=fillet.t, d=fillet.d)
    r_over_t = fillet.r.number / fillet.t.number
    d_over_D = fillet.d.number / (fillet.d.number + 2 * fillet.t.number)
    if r_over_t < 0.03 or d_over_D > 0.98 or alpha.number > 6:
        message = (
            f"The notch '{name}' lies outside the range of the DIN 743 form factor (r/t ≥ 0.03, d/D ≤ 0.98, α ≤ 6). "
            "The formula is extrapolated; give kt_bending and kt_torsion from an analysis of your own."
        )
        sheet.warn("outside_range", message)
    return alpha


def tested_factors(sheet: Sheet, shape: str, form: str, strength: Value, name: str) -> dict[str, Value]:
    """β at the specimen's size, for a keyway, a press fit or a spline of the given form."""
    if strength.number < TESTED_STRENGTHS.weakest:
        strength = sheet.derive("tested_strength", TESTED_STRENGTH, sigma_B_d=strength)
    elif strength.number > TESTED_STRENGTHS.strongest:
        message = f"The notch factor of '{name}' is extrapolated: its tests span strengths of 400 to 1200 MPa."
        sheet.warn("outside_range", message)
    if shape == "spline":
        base = sheet.derive("spline_base", SPLINE_BASE, sigma_B=strength)
        normal = sheet.derive("specimen_bending", SPLINES[form].bending, beta_s=base)
        shear = sheet.derive("specimen_torsion", SPLINES[form].torsion, beta_s=base)
    elif shape == "keyway":
        normal = sheet.derive("specimen_bending", KEYWAY, sigma_B=strength)
        shear = sheet.derive("specimen_torsion", KEYWAY_TORSION, beta_0=normal)
    else:
        normal = sheet.derive("specimen_bending", PRESS_FIT, sigma_B=strength)
        shear = sheet.derive("specimen_torsion", PRESS_FIT_TORSION, beta_0=normal)
    return {"bending": normal, "axial": normal, "torsion": shear}


def _falls_with_size(diameter: Value) -> bool:
    return 7.5 <= diameter.number <= 150


def geometric_size(sheet: Sheet, diameter: Value) -> Value:
    """K2. Like K3, it falls from 7.5 to 150 mm and is level outside."""
    return sheet.derive("geometric_size_factor", _GEOMETRIC_SIZE[_falls_with_size(diameter)], d=diameter)


def specimen_size(sheet: Sheet, id: str, symbol: str, title: str, beta: Value, diameter: Value) -> Value:
    return sheet.derive(id, _SPECIMEN_SIZE[_falls_with_size(diameter)], symbol, title, beta_0=beta, d=diameter)
