"""Default limits on deflection and slope."""

import math

from shaftspec.standards.sources import NTN, PRACTICE, SHIGLEY

GEAR_DEFLECTION = 0.13
GEAR_SLOPE = math.radians(0.03)

# In radians: the strict end of each published range.
_TABLE = SHIGLEY.at("Table 7-2")
BEARING_SLOPES = {
    "": (math.radians(0.04), PRACTICE),
    "deep_groove_ball": (0.001, _TABLE),
    "cylindrical_roller": (0.0008, _TABLE),
    "tapered_roller": (0.0005, _TABLE),
    "self_aligning_ball": (0.026, _TABLE),
    "spherical_roller": (1 / 115, NTN),
}
