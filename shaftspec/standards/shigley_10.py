"""Shigley's Mechanical Engineering Design, 10th edition: notch sensitivity, endurance, criteria and finite life."""

from shaftspec.standards.sources import SHIGLEY
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import DEFINITION, Sheet
from shaftspec.trace.units import LENGTH, NUMBER, STRESS
from shaftspec.trace.value import Value

# Table 7-1: first estimates of K_t. Its gaps take the nearest more severe entry.
ESTIMATES = {
    "profile": {"bending": 2.14, "torsion": 3.0},
    "sled_runner": {"bending": 1.7, "torsion": 3.0},
    "ring_groove": {"bending": 5.0, "torsion": 3.0, "axial": 5.0},
}
ESTIMATES_SOURCE = SHIGLEY.at("Table 7-1")
# Of the shaft's diameter: the root radius for which the factors of a keyway hold.
KEYWAY_RADIUS_RATIO = 0.02
KEYWAY_RADIUS = Formula(f"r = {KEYWAY_RADIUS_RATIO} * d", LENGTH, "Corner radius of the keyway", ESTIMATES_SOURCE)

NEUBER = {
    "bending": Formula(
        "a_N = max(0, 0.246 - 3.08e-3 * (S_ut / ksi) + 1.51e-5 * (S_ut / ksi)**2"
        " - 2.67e-8 * (S_ut / ksi)**3)**2 * inch",
        LENGTH,
        "Neuber's constant, bending",
        SHIGLEY.at("eq. 6-35a"),
    ),
    "torsion": Formula(
        "a_Ns = max(0, 0.19 - 2.51e-3 * (S_ut / ksi) + 1.35e-5 * (S_ut / ksi)**2"
        " - 2.67e-8 * (S_ut / ksi)**3)**2 * inch",
        LENGTH,
        "Neuber's constant, torsion",
        SHIGLEY.at("eq. 6-35b"),
    ),
}
SENSITIVITY = Formula(
    "q = 1 / (1 + sqrt(a / min(r, 4 * mm)))", NUMBER, "Notch sensitivity", SHIGLEY.at("eq. 6-34"), generic=True
)
NOTCH_FACTOR = Formula("K_f = 1 + q * (K_t - 1)", NUMBER, "Fatigue notch factor", SHIGLEY.at("eq. 6-32"), generic=True)

SPECIMEN_LIMIT = Formula(
    "S_e_prime = min(0.5 * S_ut, 700 * MPa)", STRESS, "Endurance limit of the specimen", SHIGLEY.at("eq. 6-8")
)
NOT_ROTATING = Formula("d_e = 0.37 * d", LENGTH, "Equivalent diameter, not rotating", SHIGLEY.at("eq. 6-24"))
SMALL_SIZE = Formula("k_b = 1.24 * max(2.79, d / mm)**-0.107", NUMBER, "Size factor, d ≤ 51 mm", SHIGLEY.at("eq. 6-20"))
LARGE_SIZE = Formula("k_b = 1.51 * (d / mm)**-0.157", NUMBER, "Size factor, d > 51 mm", SHIGLEY.at("eq. 6-20"))
LARGEST_SIZE = 254.0
ROOM_TEMPERATURE = 21.1
HOTTEST = 537.8
FAHRENHEIT = Formula("T_F = 1.8 * (T / degC) + 32", NUMBER, "Temperature in °F", DEFINITION)
TEMPERATURE = Formula(
    "k_d = 0.975 + 0.432e-3 * T_F - 0.115e-5 * T_F**2 + 0.104e-8 * T_F**3 - 0.595e-12 * T_F**4",
    NUMBER,
    "Temperature factor",
    SHIGLEY.at("eq. 6-27"),
)
ENDURANCE_LIMIT = Formula(
    "S_e = k_a * k_b * k_d * k_e * k_g * S_e_prime",
    STRESS,
    "Endurance limit, without the notch",
    SHIGLEY.at("eq. 6-18"),
)

_NOTCH_FACTORS = "K_f K_fs K_fa"
AMPLITUDE = Formula(
    "sigma_a_prime = sqrt((K_f * M_a / Z + K_fa * N_a / (0.85 * A))**2 + 3 * (K_fs * T_a / (2 * Z))**2)",
    STRESS,
    "Alternating von Mises stress",
    SHIGLEY.at("eq. 6-55"),
    optional="M_a T_a N_a A",
    unity=_NOTCH_FACTORS,
)
MEAN = Formula(
    "sigma_m_prime = sqrt((K_f * M_m / Z + K_fa * abs(N_m) / A)**2 + 3 * (K_fs * T_m / (2 * Z))**2)",
    STRESS,
    "Mean von Mises stress",
    SHIGLEY.at("eq. 6-56"),
    optional="M_m T_m N_m A",
    unity=_NOTCH_FACTORS,
)
PEAK = Formula(
    "sigma_max_prime = sqrt((K_f * (M_m + M_a) / Z + K_fa * (abs(N_m) + N_a) / A)**2"
    " + 3 * (K_fs * (T_m + T_a) / (2 * Z))**2)",
    STRESS,
    "Greatest von Mises stress",
    SHIGLEY.at("eq. 7-15"),
    optional="M_m M_a T_m T_a N_m N_a A",
    unity=_NOTCH_FACTORS,
)
YIELD_SAFETY = Formula("n_y = S_y / sigma_max_prime", NUMBER, "Safety factor against yield", SHIGLEY.at("eq. 7-16"))
CRITERIA = {
    "goodman": Formula(
        "n = 1 / (sigma_a_prime / S_e + sigma_m_prime / S)",
        NUMBER,
        "Safety factor, DE-Goodman",
        SHIGLEY.at("eq. 7-7"),
        generic=True,
    ),
    "gerber": Formula(
        "n = 2 / (sigma_a_prime / S_e + sqrt((sigma_a_prime / S_e)**2 + 4 * (sigma_m_prime / S)**2))",
        NUMBER,
        "Safety factor, DE-Gerber",
        SHIGLEY.at("eq. 7-9"),
        generic=True,
    ),
    "asme_elliptic": Formula(
        "n = 1 / sqrt((sigma_a_prime / S_e)**2 + (sigma_m_prime / S)**2)",
        NUMBER,
        "Safety factor, DE-ASME elliptic",
        SHIGLEY.at("eq. 7-11"),
        generic=True,
    ),
    "soderberg": Formula(
        "n = 1 / (sigma_a_prime / S_e + sigma_m_prime / S)",
        NUMBER,
        "Safety factor, DE-Soderberg",
        SHIGLEY.at("eq. 7-13"),
        generic=True,
    ),
}
ON_ULTIMATE = ("goodman", "gerber")

_LIFE = SHIGLEY.at("section 6-8")
_REVERSED = "Equivalent fully reversed stress"
_LINEAR = Formula("sigma_rev = n * sigma_a / (1 - n * sigma_m / S)", STRESS, _REVERSED, _LIFE, generic=True)
REVERSED_STRESS = {
    "goodman": _LINEAR,
    "soderberg": _LINEAR,
    "gerber": Formula("sigma_rev = n * sigma_a / (1 - (n * sigma_m / S)**2)", STRESS, _REVERSED, _LIFE, generic=True),
    "asme_elliptic": Formula(
        "sigma_rev = n * sigma_a / sqrt(1 - (n * sigma_m / S)**2)", STRESS, _REVERSED, _LIFE, generic=True
    ),
}
SPECIMEN_SLOPE = Formula(
    "b_0 = -lg((S_ut + 345 * MPa) / S_e_prime) / lg(2e6)", NUMBER, "Slope of the specimen's S–N line", _LIFE
)
FRACTION = Formula("f = (S_ut + 345 * MPa) / S_ut * 2000**b_0", NUMBER, "Strength fraction at 10³ cycles", _LIFE)
COEFFICIENT = Formula("a = (f * S_ut)**2 / S_e", STRESS, "Coefficient of the S–N line", SHIGLEY.at("eq. 6-14"))
EXPONENT = Formula("b = -lg(f * S_ut / S_e) / 3", NUMBER, "Exponent of the S–N line", SHIGLEY.at("eq. 6-15"))
FATIGUE_STRENGTH = Formula("S_f = max(S_e, a * N**b)", STRESS, "Fatigue strength for the life", SHIGLEY.at("eq. 6-13"))
LIFE = Formula("N_f = (sigma_rev / a)**(1 / b)", NUMBER, "Cycles to failure", SHIGLEY.at("eq. 6-16"))
LOW_CYCLE_LIFE = Formula(
    "N_f = (sigma_rev / S_ut)**(3 / lg(f))", NUMBER, "Cycles to failure, below 10³", SHIGLEY.at("eq. 6-17")
)
DAMAGE = Formula("D = N_c / N_f", NUMBER, "Damage", SHIGLEY.at("eq. 6-58"))
TOTAL_DAMAGE = Formula("D = sum(D_i)", NUMBER, "Miner's sum", SHIGLEY.at("eq. 6-58"), optional="D_i")


def size_factor(sheet: Sheet, diameter: Value, rotating: bool) -> Value:
    effective = diameter if rotating else sheet.derive("equivalent_diameter", NOT_ROTATING, d=diameter)
    if effective.number > LARGEST_SIZE:
        sheet.warn("outside_range", "Shigley's size factor is fitted up to 254 mm, and is extrapolated beyond it here.")
    return sheet.derive("size_factor", SMALL_SIZE if effective.number <= 51 else LARGE_SIZE, d=effective)


def strength_fraction(sheet: Sheet, ultimate: Value, specimen_limit: Value) -> Value:
    if ultimate.number < 483:
        row = "ultimate strength below 483 MPa"
        return sheet.look_up("strength_fraction", 0.9, NUMBER, "f", FRACTION.title, row, _LIFE, ultimate)
    slope = sheet.derive("specimen_slope", SPECIMEN_SLOPE, S_ut=ultimate, S_e_prime=specimen_limit)
    return sheet.derive("strength_fraction", FRACTION, S_ut=ultimate, b_0=slope)
