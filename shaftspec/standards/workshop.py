"""What a workshop needs and a calculation does not: seat classes, keyway tolerances and centre holes. All in mm.

Each table was checked only against secondary sources, such as bearing makers' catalogues.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from shaftspec.standards.iso286 import Deviations
from shaftspec.standards.tables import ROUNDING
from shaftspec.trace.units import INCH

# The roughness Ra of each finish.
TURNED, FINE, GROUND, POLISHED = 0.0032, 0.0016, 0.0008, 0.0004

Entry = TypeVar("Entry")
_ANY = math.inf

# The class of a seat whose inner ring has a rotating load, by the diameter up to which it holds. After SKF.
_BALL_LIGHT = ((17, "js5"), (100, "j6"), (140, "k6"), (_ANY, "m6"))
_BALL_NORMAL = ((10, "js5"), (17, "j5"), (100, "k5"), (140, "m5"), (200, "m6"), (_ANY, "n6"))
_ROLLER_LIGHT = ((25, "j6"), (60, "k6"), (140, "m6"), (_ANY, "n6"))
_ROLLER_NORMAL = ((30, "k6"), (50, "m5"), (65, "n5"), (100, "n6"), (280, "p6"), (_ANY, "r6"))
_ROLLER_HEAVY = ((30, "k6"), (50, "m5"), (65, "n5"), (85, "n6"), (140, "p6"), (_ANY, "r6"))
# Of P/C.
LIGHT_UP_TO = 0.05
NORMAL_UP_TO = 0.1

# DIN 6885-1, by the key's width; the last by its length.
_N9 = ((3, (-29, -4)), (6, (-30, 0)), (10, (-36, 0)), (18, (-43, 0)), (30, (-52, 0)), (50, (-62, 0)), (80, (-74, 0)))
_P9 = ((3, (-31, -6)), (6, (-42, -12)), (10, (-51, -15)), (18, (-61, -18)), (30, (-74, -22)), (50, (-88, -26)))
_KEYWAY_WIDTHS = {"N9": (*_N9, (_ANY, (-87, 0))), "P9": (*_P9, (80, (-106, -32)), (_ANY, (-124, -37)))}
_KEYWAY_DEPTHS = ((6, 0.1), (32, 0.2), (_ANY, 0.3))
_KEYWAY_RADII = (
    (4, (0.08, 0.16)),
    (8, (0.16, 0.25)),
    (18, (0.25, 0.4)),
    (32, (0.4, 0.6)),
    (50, (0.7, 1.0)),
    (70, (1.2, 1.6)),
    (_ANY, (2.0, 2.5)),
)
_KEYWAY_LENGTHS = ((28, 0.2), (80, 0.3), (_ANY, 0.5))
# Usual limits of an inch keyseat. They were not checked against ANSI B17.1.
INCH_KEYWAY_WIDTH = Deviations(0, 0.002 * INCH)
INCH_KEYWAY_DEPTH = 0.015 * INCH


class CentreHole(NamedTuple):
    """DIN 332-1, form A."""

    pilot: float
    mouth: float
    depth: float


_CENTRE_HOLES = (
    (8, CentreHole(1, 2.12, 1.9)),
    (12, CentreHole(1.6, 3.35, 2.9)),
    (18, CentreHole(2, 4.25, 3.7)),
    (24, CentreHole(2.5, 5.3, 4.6)),
    (30, CentreHole(3.15, 6.7, 5.9)),
    (42, CentreHole(4, 8.5, 7.4)),
    (58, CentreHole(5, 10.6, 9.2)),
    (80, CentreHole(6.3, 13.2, 11.5)),
    (115, CentreHole(8, 17, 14.8)),
    (_ANY, CentreHole(10, 21.2, 18.4)),
)
_CHAMFERS = ((6, 0.2), (18, 0.5), (50, 1.0), (80, 1.5), (150, 2.0), (_ANY, 3.0))


def _up_to(rows: Sequence[tuple[float, Entry]], size: float) -> Entry:
    return next(entry for limit, entry in rows if size * (1 - ROUNDING) <= limit)


def bearing_seat_class(diameter: float, has_balls: bool, load_ratio: float) -> str:
    if load_ratio <= LIGHT_UP_TO:
        return _up_to(_BALL_LIGHT if has_balls else _ROLLER_LIGHT, diameter)
    if has_balls:
        return _up_to(_BALL_NORMAL, diameter)
    return _up_to(_ROLLER_NORMAL if load_ratio <= NORMAL_UP_TO else _ROLLER_HEAVY, diameter)


def bearing_seat_roughness(diameter: float, grade: int) -> float:
    """Ra."""
    small, large = (0.4, 0.8) if grade <= 5 else (0.8, 1.6) if grade == 6 else (1.6, 1.6)
    return (small if diameter <= 80 else large) / 1000


def keyed_seat_class(diameter: float) -> str:
    """That of a shaft end to DIN 748-1."""
    return "k6" if diameter <= 50 else "m6"


def keyway_width(width: float, fit: str) -> Deviations:
    lower, upper = _up_to(_KEYWAY_WIDTHS[fit], width)
    return Deviations(lower / 1000, upper / 1000)


def keyway_depth_tolerance(width: float) -> float:
    return _up_to(_KEYWAY_DEPTHS, width)


def keyway_radii(width: float) -> tuple[float, float]:
    return _up_to(_KEYWAY_RADII, width)


def keyway_length_tolerance(length: float) -> float:
    return _up_to(_KEYWAY_LENGTHS, length)


def centre_hole(diameter: float) -> CentreHole | None:
    return _up_to(_CENTRE_HOLES, diameter) if diameter >= 4 else None


def end_chamfer(diameter: float) -> float:
    return _up_to(_CHAMFERS, diameter)
