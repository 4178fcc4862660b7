"""What the shaft rests on."""

import math
from typing import Literal, NamedTuple

from shaftspec.model.frozen import frozen
from shaftspec.model.part import Part
from shaftspec.trace.value import Value, number_of

BearingType = Literal[
    "deep_groove_ball",
    "angular_contact_ball",
    "cylindrical_roller",
    "tapered_roller",
    "self_aligning_ball",
    "spherical_roller",
    "plain",
]
Arrangement = Literal["back_to_back", "face_to_face", "tandem"]
BALL_TYPES = (None, "deep_groove_ball", "angular_contact_ball", "self_aligning_ball")
# One row of these takes thrust in one direction only, and makes some of its own.
ANGLED_TYPES = ("angular_contact_ball", "tapered_roller")


class CurvePoint(NamedTuple):
    load: Value
    deflection: Value


class Film(NamedTuple):
    length: Value
    clearance: Value
    viscosity: Value


@frozen
class Bearing(Part):
    """Without a `type` it is some rolling bearing. `deflection_curve` leaves out the origin.

    `at` is where its force acts, and `middle` the middle of its width. Ratings and `width` are those of one bearing,
    also if it `is_pair`. `seat` is the diameter that it needs, which on a sleeve is less than its bore.
    With `unequal_stiffness` along y and z, `stiffness` is the softer.
    `indicative` are the ratings that come from the size table. One that is to be chosen has `options` instead of data.
    """

    middle: Value
    type: BearingType | None
    designation: str
    options: tuple["Bearing", ...]
    locating: bool
    arrangement: Arrangement | None
    is_pair: bool
    stiffness: Value | None
    unequal_stiffness: tuple[Value, Value] | None
    damping: tuple[Value, Value] | None
    film: Film | None
    estimates_stiffness: bool
    deflection_curve: tuple[CurvePoint, ...]
    tilt_stiffness: Value | None
    is_clamped: bool
    max_slope: Value | None
    seat: float | None
    bore: Value | None
    outside_diameter: Value | None
    width: Value | None
    corner: Value | None
    contact_angle: Value | None
    dynamic_rating: Value | None
    static_rating: Value | None
    fatigue_limit: Value | None
    indicative: tuple[Value, ...]
    f0: Value
    e: Value | None
    x: Value | None
    y: Value | None
    y1: Value | None
    x0: Value | None
    y0: Value | None

    @property
    def is_rolling(self) -> bool:
        return self.type != "plain"

    @property
    def has_balls(self) -> bool:
        return self.type in BALL_TYPES

    @property
    def is_rigid(self) -> bool:
        return not (self.stiffness or self.deflection_curve or self.estimates_stiffness)

    @property
    def takes_moment(self) -> bool:
        return self.is_clamped or bool(self.tilt_stiffness)

    @property
    def is_one_way(self) -> bool:
        return self.type in ANGLED_TYPES and (not self.is_pair or self.arrangement == "tandem")

    @property
    def is_arranged_as_opposed(self) -> bool:
        return self.arrangement not in (None, "tandem")

    @property
    def whole_width(self) -> float:
        return self.width.number * (2 if self.is_pair else 1) if self.width else 0.0

    @property
    def label(self) -> str:
        return f"{self.name} ({'2 × ' * self.is_pair}{self.designation})" if self.designation else self.name

    def room_for_a_fillet(self, gap: float) -> float:
        """How far one may reach along the seat, from a shoulder that lies this far from its side."""
        return number_of(self.corner) + max(gap, 0.0)

    def fits(self, diameter: float) -> bool:
        return self.seat is None or math.isclose(self.seat, diameter, rel_tol=1e-4)
