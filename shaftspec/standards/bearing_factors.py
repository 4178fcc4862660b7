"""Load factors of bearings with a contact angle, pairs, the life factor a_ISO, oils, and an estimate of stiffness."""

from typing import NamedTuple

from shaftspec.standards.iso281_2007 import EXPONENTS
from shaftspec.standards.sources import ISO_76, ISO_281, PRACTICE
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.units import FORCE, LENGTH, LINE_LOAD, NUMBER, VISCOSITY


class Factors(NamedTuple):
    """Above e, X and Y apply. Up to e, X is 1 and Y is `y1`."""

    e: float
    y1: float
    x: float
    y: float
    x0: float
    y0: float


# Angular contact ball bearings, by contact angle and by whether they are a pair side by side.
ANGULAR = {
    (40, False): Factors(e=1.14, y1=0, x=0.35, y=0.57, x0=0.5, y0=0.26),
    (40, True): Factors(e=1.14, y1=0.55, x=0.57, y=0.93, x0=1, y0=0.52),
    (30, False): Factors(e=0.80, y1=0, x=0.39, y=0.76, x0=0.5, y0=0.33),
    (30, True): Factors(e=0.80, y1=0.78, x=0.63, y=1.24, x0=1, y0=0.66),
    (25, False): Factors(e=0.68, y1=0, x=0.41, y=0.87, x0=0.5, y0=0.38),
    (25, True): Factors(e=0.68, y1=0.92, x=0.67, y=1.41, x0=1, y0=0.76),
}
USUAL_ANGLE = 40
# The symbol and the title of each factor.
NAMES = {
    "e": ("e", "Limiting load ratio"),
    "y1": ("Y_1", "Axial load factor up to e"),
    "x": ("X", "Radial load factor"),
    "y": ("Y", "Axial load factor"),
    "x0": ("X_0", "Static radial load factor"),
    "y0": ("Y_0", "Static axial load factor"),
}
# Here e is a multiple of tan α, and each Y one of cot α.
ONE_ROW_OF_ROLLERS = Factors(e=1.5, y1=0, x=0.4, y=0.4, x0=0.5, y0=0.22)
TWO_ROWS_OF_ROLLERS = Factors(e=1.5, y1=0.45, x=0.67, y=0.67, x0=1, y0=0.44)
SELF_ALIGNING = Factors(e=1.5, y1=0.42, x=0.65, y=0.65, x0=1, y0=0.44)
BY_TANGENT = Formula("e = c * tan(alpha)", NUMBER, "Limiting load ratio", ISO_281)
BY_COTANGENT = Formula("Y = c / tan(alpha)", NUMBER, "Axial load factor", ISO_281)
FROM_ONE_ROW = Formula("Y_p = c * Y / c_1", NUMBER, "Axial load factor of the pair", ISO_281, generic=True)

PAIR_RATING = {
    True: Formula("C_p = 2**0.7 * C", FORCE, "Dynamic rating of the pair", ISO_281),
    False: Formula("C_p = 2**(7 / 9) * C", FORCE, "Dynamic rating of the pair", ISO_281),
}
ONE_OF_THE_PAIR = {
    True: Formula("C_req = C_p / 2**0.7", FORCE, "Dynamic rating needed of each bearing", ISO_281),
    False: Formula("C_req = C_p / 2**(7 / 9)", FORCE, "Dynamic rating needed of each bearing", ISO_281),
}
DOUBLED = Formula("X_p = 2 * X", FORCE, "Of the pair", ISO_76, generic=True)
HALVED = Formula("C_0_req = X / 2", FORCE, "Static rating needed of each bearing", ISO_76, generic=True)

MEAN_DIAMETER = Formula("d_m = (d + D) / 2", LENGTH, "Mean diameter", ISO_281)
FAST_FROM_RPM = 1000
RATED_VISCOSITY = {
    False: Formula("nu_1 = 45000 * (n / rpm)**-0.83 / sqrt(d_m / mm) * cSt", VISCOSITY, "Rated viscosity", ISO_281),
    True: Formula("nu_1 = 4500 / sqrt((n / rpm) * (d_m / mm)) * cSt", VISCOSITY, "Rated viscosity", ISO_281),
}
VISCOSITY_RATIO = Formula("kappa = min(4, nu / nu_1)", NUMBER, "Viscosity ratio", ISO_281)
LEAST_RATIO = 0.1
LEAST_LIFE_FACTOR = 0.1
CLEAN_LOAD = Formula("x_c = min(5, e_C * C_u / P)", NUMBER, "Fatigue limit over load, with cleanliness", ISO_281)
LIFE_FACTOR_TITLE = "Life factor for lubrication and cleanliness"
# By whether it has balls, and by the least viscosity ratio of the range. The floor under the bracket is the cap of 50.
LIFE_FACTOR = {
    (ball, least): Formula(
        f"a_ISO = min(50, 0.1 * max(0.5, 1 - (2.5671 - {b} / kappa**{c})**0.83 * x_c**(1 / 3))**-9.3)"
        if ball
        else f"a_ISO = min(50, 0.1 * max(0.5, 1 - (1.5859 - {b} / kappa**{c}) * x_c**0.4)**-9.185)",
        NUMBER,
        LIFE_FACTOR_TITLE,
        ISO_281,
    )
    for ball, least, b, c in (
        (True, 0.1, 2.2649, 0.054381),
        (True, 0.4, 1.9987, 0.19087),
        (True, 1, 1.9987, 0.071739),
        (False, 0.1, 1.3993, 0.054381),
        (False, 0.4, 1.2348, 0.19087),
        (False, 1, 1.2348, 0.071739),
    )
}
MEAN_LIFE_FACTOR = {
    ball: Formula(
        f"a_ISO = sum(q_i * n_i * P_i**{p}) / sum(q_i * n_i * P_i**{p} / a_i)",
        NUMBER,
        f"{LIFE_FACTOR_TITLE}, mean",
        ISO_281,
    )
    for ball, (p, _) in EXPONENTS.items()
}
FATIGUE_LIMIT = {
    True: Formula("C_u = C_0 / 22 * min(1, 100 / (d_m / mm))**0.5", FORCE, "Fatigue load limit, estimated", ISO_281),
    False: Formula("C_u = C_0 / 8.2 * min(1, 100 / (d_m / mm))**0.3", FORCE, "Fatigue load limit, estimated", ISO_281),
}

# By ISO viscosity grade: a mineral oil of index 95 at 100 °C, in mm²/s.
AT_100_CELSIUS = {22: 4.2, 32: 5.3, 46: 6.7, 68: 8.5, 100: 11, 150: 14.5, 220: 18.7, 320: 24, 460: 30, 680: 39}
WALTHER = Source("ASTM D341", "ASTM D341, Viscosity-temperature equations for liquid petroleum products")
WALTHER_SLOPE = Formula(
    "m = lg(lg(nu_40 / cSt + 0.7) / lg(nu_100 / cSt + 0.7)) / lg(373.15 / 313.15)", NUMBER, "Slope of the oil", WALTHER
)
WARM_VISCOSITY = Formula(
    "nu = ((nu_40 / cSt + 0.7)**((313.15 / (T / degC + 273.15))**m) - 0.7) * cSt",
    VISCOSITY,
    "Running viscosity",
    WALTHER,
)

# Shares of the dynamic rating below which the rolling elements may skid, by whether it has balls.
LEAST_LOAD = {True: 0.01, False: 0.02}
LEAST_STATIC_LOAD_OF_SPHERICAL = 0.01

GARGIULO = Source("Gargiulo 1980", "Gargiulo, A simple way to estimate bearing stiffness, Machine Design 52 (1980)")
BALL_SIZE = Formula("D_w = 0.3 * (D - d)", LENGTH, "Ball diameter, estimated", PRACTICE)
BALL_COUNT = Formula("Z = pi * (d + D) / (3.3 * D_w)", NUMBER, "Balls, estimated", PRACTICE)
ROLLER_LENGTH = Formula("L_w = 0.6 * B", LENGTH, "Roller length, estimated", PRACTICE)
ROLLER_COUNT = Formula("Z = pi * (d + D) / (0.7 * (D - d))", NUMBER, "Rollers, estimated", PRACTICE)
_UNDER_LOAD = "Secant stiffness at the radial load"
# Gargiulo's are tangents. Deflection grows as the load to the power of 2/3 or 0.9, which makes the secant that share.
BALL_STIFFNESS = Formula(
    "k = 2 / 3 * 1177 * i**(2 / 3) * (Z**2 * (D_w / mm) * (F / newton) * cos(alpha)**5)**(1 / 3) * newton_per_mm",
    LINE_LOAD,
    _UNDER_LOAD,
    GARGIULO,
    optional="alpha",
    unity="i",
)
ROLLER_STIFFNESS = Formula(
    "k = 0.9 * 3400 * (i * Z)**0.9 * (L_w / mm)**0.8 * (F / newton)**0.1 * cos(alpha)**1.9 * newton_per_mm",
    LINE_LOAD,
    _UNDER_LOAD,
    GARGIULO,
    optional="alpha",
    unity="i",
)
STIFFENING = {True: 1 / 3, False: 0.1}
SEATED_LOAD = Formula("F = max(F_r, 0.01 * C)", FORCE, "Radial load, at least the least load", PRACTICE)
