"""The surface and reliability factors that ASME B106.1M and Shigley's 10th edition share."""

from statistics import NormalDist

from shaftspec.standards.sources import NOLL_AND_LIPSON, SHIGLEY
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Value

_SURFACES = {
    "ground": (1.58, -0.085),
    "machined": (4.51, -0.265),
    "cold_drawn": (4.51, -0.265),
    "hot_rolled": (57.7, -0.718),
    "forged": (272.0, -0.995),
}
_RELIABILITIES = {
    0.5: 1.0,
    0.9: 0.897,
    0.95: 0.868,
    0.99: 0.814,
    0.999: 0.753,
    0.9999: 0.702,
    0.99999: 0.659,
    0.999999: 0.62,
}
SURFACE = Formula("k_a = min(1, a * (S_ut / MPa)**b)", NUMBER, "Surface factor", NOLL_AND_LIPSON)
RELIABILITY = Formula("k = 1 - 0.08 * z", NUMBER, "Reliability factor", SHIGLEY.at("eq. 6-29"))


def surface_factor(sheet: Sheet, finish: str, ultimate: Value) -> Value:
    (a, b), row, source = _SURFACES[finish], finish.replace("_", " "), SHIGLEY.at("Table 6-2")
    factor = sheet.look_up("surface_coefficient", a, NUMBER, "a", "Surface coefficient", row, source)
    exponent = sheet.look_up("surface_exponent", b, NUMBER, "b", "Surface exponent", row, source)
    return sheet.derive("surface_factor", SURFACE, a=factor, S_ut=ultimate, b=exponent)


def reliability_factor(sheet: Sheet, reliability: Value, symbol: str) -> Value:
    if factor := _RELIABILITIES.get(round(reliability.number, 9)):
        row, source = f"reliability {reliability.text()}", SHIGLEY.at("Table 6-5")
        return sheet.look_up("reliability_factor", factor, NUMBER, symbol, RELIABILITY.title, row, source, reliability)
    number, method = NormalDist().inv_cdf(reliability.number), "inverse of the normal distribution at the reliability"
    variate = sheet.numerical("normal_variate", number, NUMBER, "z", "Standard normal variate", method, [reliability])
    return sheet.derive("reliability_factor", RELIABILITY, symbol, z=variate)
