"""The cross-section of a keyway, from its key or else from the standard."""

import math
from typing import NamedTuple

from shaftspec.model.connections import Key
from shaftspec.model.profile import Section
from shaftspec.standards import keys

# Of the shaft's diameter: no key is as wide or as high.
LARGEST_KEY = 0.75


class KeywaySection(NamedTuple):
    """`depth` counts from the top of the shaft, and `in_hub` is what of the key stands above the keyway's edge."""

    width: float
    depth: float
    in_hub: float
    has_round_ends: bool
    standard: str


class Depths(NamedTuple):
    in_shaft: float
    in_hub: float


def standard_of(key: Key | None, shaft_in_inches: bool) -> str:
    if key and key.standard:
        return key.standard
    in_inches = shaft_in_inches if not key or key.width_in_inches is None else key.width_in_inches
    return "ansi_b17" if in_inches else "din6885"


def tabulated_depth(row: keys.KeySection | None, height: float) -> float | None:
    """None if the key sits half in the shaft, as an inch key does, and one that is taller than the table's."""
    return row.depth if row and row.depth and height < 2 * row.depth else None


def keyway_section(key: Key | None, diameter: float, in_inches: bool) -> KeywaySection | None:
    """None if neither the key nor its standard gives one that suits the diameter."""
    name = standard_of(key, in_inches)
    row = keys.STANDARDS[name].section(diameter)
    width = key.width.number if key and key.width else row and row.width
    height = key.height.number if key and key.height else row and row.height
    if not width or not height or max(width, height) >= LARGEST_KEY * diameter:
        return None
    sunk = tabulated_depth(row, height) or height / 2
    # An inch key is sunk by that much at the keyway's edge, which lies below the top of the shaft.
    edge = (diameter - math.sqrt(diameter**2 - width**2)) / 2 if name == "ansi_b17" else 0.0
    has_round_ends = ((key and key.ends) or keys.STANDARDS[name].ends) == "round"
    return KeywaySection(width, sunk + edge, max(height - sunk, 0.0), has_round_ends, name)


def keyway_depths(key: Key | None, diameter: float, seat: Section) -> Depths:
    """Where no section is known, those of half the key's height, or of a usual key."""
    if section := keyway_section(key, diameter, seat.in_inches):
        return Depths(section.depth, section.in_hub)
    half = key.height.number / 2 if key and key.height else 0.0
    return Depths(half or diameter / 16, half or diameter / 20)
