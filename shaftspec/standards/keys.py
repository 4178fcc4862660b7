"""Parallel keys: the sections of DIN 6885-1 and ANSI B17.1, and their strength."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shaftspec.standards.sizes import numbers
from shaftspec.standards.sources import ANSI_B17, DIN_6885, ROLOFF_MATEK, SHIGLEY, STATICS
from shaftspec.standards.tables import ROUNDING
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.units import FORCE, INCH, LENGTH, NUMBER, STRESS


class _MetricRow(NamedTuple):
    """In mm. A row holds for shafts over the row before and `up_to` this diameter. t_1 is the depth in the shaft."""

    up_to: float
    b: float
    h: float
    t_1: float
    shortest: float
    longest: float


class _InchRow(NamedTuple):
    """In inches. A row holds for shafts over the row before and `up_to` this diameter."""

    up_to: float
    width: float
    height: float


# DIN 6885-1. For shafts over 150 mm no source gave a range of lengths, so that of the 36 × 20 key is carried on.
_METRIC_OVER = 6
_METRIC = (
    _MetricRow(up_to=8, b=2, h=2, t_1=1.2, shortest=6, longest=20),
    _MetricRow(up_to=10, b=3, h=3, t_1=1.8, shortest=6, longest=36),
    _MetricRow(up_to=12, b=4, h=4, t_1=2.5, shortest=8, longest=45),
    _MetricRow(up_to=17, b=5, h=5, t_1=3, shortest=10, longest=56),
    _MetricRow(up_to=22, b=6, h=6, t_1=3.5, shortest=14, longest=70),
    _MetricRow(up_to=30, b=8, h=7, t_1=4, shortest=18, longest=90),
    _MetricRow(up_to=38, b=10, h=8, t_1=5, shortest=22, longest=110),
    _MetricRow(up_to=44, b=12, h=8, t_1=5, shortest=28, longest=140),
    _MetricRow(up_to=50, b=14, h=9, t_1=5.5, shortest=36, longest=160),
    _MetricRow(up_to=58, b=16, h=10, t_1=6, shortest=45, longest=180),
    _MetricRow(up_to=65, b=18, h=11, t_1=7, shortest=50, longest=200),
    _MetricRow(up_to=75, b=20, h=12, t_1=7.5, shortest=56, longest=220),
    _MetricRow(up_to=85, b=22, h=14, t_1=9, shortest=63, longest=250),
    _MetricRow(up_to=95, b=25, h=14, t_1=9, shortest=70, longest=280),
    _MetricRow(up_to=110, b=28, h=16, t_1=10, shortest=80, longest=320),
    _MetricRow(up_to=130, b=32, h=18, t_1=11, shortest=90, longest=360),
    _MetricRow(up_to=150, b=36, h=20, t_1=12, shortest=100, longest=400),
    _MetricRow(up_to=170, b=40, h=22, t_1=13, shortest=100, longest=400),
    _MetricRow(up_to=200, b=45, h=25, t_1=15, shortest=100, longest=400),
    _MetricRow(up_to=230, b=50, h=28, t_1=17, shortest=100, longest=400),
    _MetricRow(up_to=260, b=56, h=32, t_1=20, shortest=100, longest=400),
    _MetricRow(up_to=290, b=63, h=32, t_1=20, shortest=100, longest=400),
    _MetricRow(up_to=330, b=70, h=36, t_1=22, shortest=100, longest=400),
    _MetricRow(up_to=380, b=80, h=40, t_1=25, shortest=100, longest=400),
    _MetricRow(up_to=440, b=90, h=45, t_1=28, shortest=100, longest=400),
    _MetricRow(up_to=500, b=100, h=50, t_1=31, shortest=100, longest=400),
)
_METRIC_LENGTHS = numbers(
    "6 8 10 12 14 16 18 20 22 25 28 32 36 40 45 50 56 63 70 80 90 100 110 125 140 160 180 200 220 250 280 320 360 400"
)

# ANSI B17.1, Table 1: square keys up to 6 1/2 in, and rectangular ones above.
_INCH_OVER = 5 / 16
_INCH = (
    _InchRow(up_to=7 / 16, width=3 / 32, height=3 / 32),
    _InchRow(up_to=9 / 16, width=1 / 8, height=1 / 8),
    _InchRow(up_to=7 / 8, width=3 / 16, height=3 / 16),
    _InchRow(up_to=1 + 1 / 4, width=1 / 4, height=1 / 4),
    _InchRow(up_to=1 + 3 / 8, width=5 / 16, height=5 / 16),
    _InchRow(up_to=1 + 3 / 4, width=3 / 8, height=3 / 8),
    _InchRow(up_to=2 + 1 / 4, width=1 / 2, height=1 / 2),
    _InchRow(up_to=2 + 3 / 4, width=5 / 8, height=5 / 8),
    _InchRow(up_to=3 + 1 / 4, width=3 / 4, height=3 / 4),
    _InchRow(up_to=3 + 3 / 4, width=7 / 8, height=7 / 8),
    _InchRow(up_to=4 + 1 / 2, width=1, height=1),
    _InchRow(up_to=5 + 1 / 2, width=1 + 1 / 4, height=1 + 1 / 4),
    _InchRow(up_to=6 + 1 / 2, width=1 + 1 / 2, height=1 + 1 / 2),
    _InchRow(up_to=7 + 1 / 2, width=1 + 3 / 4, height=1 + 1 / 2),
    _InchRow(up_to=9, width=2, height=1 + 1 / 2),
    _InchRow(up_to=11, width=2 + 1 / 2, height=1 + 3 / 4),
)


class KeySection(NamedTuple):
    """For shafts over `smallest` and up to `largest`. `depth` is None where the key sits half in the shaft."""

    smallest: float
    largest: float
    width: float
    height: float
    depth: float | None
    lengths: tuple[float, ...]


class KeyStandard(NamedTuple):
    source: Source
    sections: tuple[KeySection, ...]
    ends: str

    def section(self, diameter: float) -> KeySection | None:
        # A diameter that is on a limit stays, after a change of units, in the row that includes it.
        just_under = diameter * (1 - ROUNDING)
        return next((row for row in self.sections if row.smallest < just_under <= row.largest), None)


def _metric_sections() -> Iterator[KeySection]:
    over: float = _METRIC_OVER
    for row in _METRIC:
        first = _METRIC_LENGTHS.index(row.shortest)
        last = _METRIC_LENGTHS.index(row.longest)
        lengths = _METRIC_LENGTHS[first : last + 1]
        yield KeySection(smallest=over, largest=row.up_to, width=row.b, height=row.h, depth=row.t_1, lengths=lengths)
        over = row.up_to


def _inch_sections() -> Iterator[KeySection]:
    over = _INCH_OVER
    for row in _INCH:
        yield KeySection(
            smallest=over * INCH,
            largest=row.up_to * INCH,
            width=row.width * INCH,
            height=row.height * INCH,
            depth=None,
            lengths=_inch_lengths(row.width),
        )
        over = row.up_to


def _inch_lengths(width_in_inches: float) -> tuple[float, ...]:
    """The standard lists no lengths: eighths of an inch are offered, from one to ten key widths."""
    width_in_eighths = 8 * width_in_inches
    shortest = math.ceil(width_in_eighths)
    longest = math.floor(10 * width_in_eighths)
    return tuple(eighths * INCH / 8 for eighths in range(shortest, longest + 1))


STANDARDS = {
    "din6885": KeyStandard(DIN_6885, tuple(_metric_sections()), ends="round"),
    "ansi_b17": KeyStandard(ANSI_B17, tuple(_inch_sections()), ends="square"),
}
# In shaft diameters. A longer key carries unevenly.
EVEN_LENGTH = 1.5

_STRENGTH = SHIGLEY.at("section 7-7")
FORCE_AT_SURFACE = Formula("F = 2 * T / d", FORCE, "Force at the shaft's surface", STATICS)
KEYS_CARRYING = Formula("i_e = 1 + 0.5 * (i - 1)", NUMBER, "Keys that carry", ROLOFF_MATEK)
METRIC_FLANK = Formula("h_e = h - t_1", LENGTH, "Height of the flank in the hub", ROLOFF_MATEK)
HALF_FLANK = Formula("h_e = h / 2", LENGTH, "Height of the flank in the hub", _STRENGTH)
WEAKEST = Formula("S_p = least(S_y_i)", STRESS, "Yield strength of the weakest part", _STRENGTH)
LENGTH_FOR_SHEAR = Formula(
    "l_s = n_req * F / (0.577 * S_y_k * b * i_e)", LENGTH, "Length needed in shear", _STRENGTH, unity="i_e"
)
LENGTH_FOR_PRESSURE = Formula(
    "l_p = n_req * F / (S_p * h_e * i_e)", LENGTH, "Length needed for pressure", _STRENGTH, unity="i_e"
)
REQUIRED_LENGTH = Formula("l_req = max(l_s, l_p)", LENGTH, "Bearing length needed", _STRENGTH)
BEARING_LENGTH = Formula("l_e = l - b", LENGTH, "Bearing length, without the round ends", DIN_6885)
COVERED_LENGTH = Formula(
    "l_e_prime = min(l_e, max(l_c - b / 2, l_c / 2))", LENGTH, "Bearing length under the hub", DIN_6885, optional="b"
)
SHEAR_STRESS = Formula("tau = F / (b * l_e * i_e)", STRESS, "Shear stress in the key", _STRENGTH, unity="i_e")
PRESSURE = Formula("p = F / (h_e * l_e * i_e)", STRESS, "Pressure on the flank", _STRENGTH, unity="i_e")
