"""What bearings and gears ask of their seats, and the diameters that hubs and shaft ends usually have."""

from shaftspec.standards.sizes import numbers
from shaftspec.standards.sources import NSK, PRACTICE
from shaftspec.standards.tables import ROUNDING
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value

SHOULDER_TABLE = NSK.at("Table 11.2")
# By the ring's least corner radius: the least height of a shoulder, without and with a contact angle.
_SHOULDER_HEIGHTS = {
    0.3: (1, 1.25),
    0.6: (2, 2.5),
    1: (2.5, 3),
    1.1: (3.25, 3.5),
    1.5: (4, 4.5),
    2: (4.5, 5),
    2.1: (5.5, 6),
    2.5: (5.5, 6),
    3: (6.5, 7),
    4: (8, 9),
    5: (10, 11),
    6: (13, 14),
}
_HIGHER_TYPES = ("angular_contact_ball", "tapered_roller", "spherical_roller")
# In mm. A part this near to a shoulder rests against it.
TOUCHING = 1.0
# In modules, between a gear's root and its keyway or bore.
LEAST_RIM = 2.0
THRUST_SAFETY = 1.5

# DIN 748-1.
SHAFT_ENDS = numbers(
    "6 7 8 9 10 11 12 14 16 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50 55 60 65 70 75 80 85 90 95 100 110 120 130 "
    "140 150 160 170 180 190 200 220 240 250 260 280 300 320 340 360 380 400 420 440 450 460 480 500 530 560 600 630"
)
HUB_BORES = tuple(sorted({*SHAFT_ENDS, *numbers("15 17 18 105 115 125")}))


def shoulder_height(corner: float, bearing_type: str) -> float:
    """A corner between two rows takes the larger."""
    row = min((listed for listed in _SHOULDER_HEIGHTS if listed >= corner - ROUNDING), default=max(_SHOULDER_HEIGHTS))
    return _SHOULDER_HEIGHTS[row][bearing_type in _HIGHER_TYPES]


WITH_ITS_RIM = Formula(
    "d_f_min = d + 2 * (t_2 + s_R)", LENGTH, "Least root diameter over this seat", PRACTICE, optional="t_2"
)


def least_rim(sheet: Sheet, module: float, root: Value) -> Value:
    return sheet.look_up("rim", LEAST_RIM * module, LENGTH, "s_R", "Least rim", "two modules", PRACTICE, root)
