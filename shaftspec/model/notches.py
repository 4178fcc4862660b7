"""Features that weaken the shaft. That of a connection has its element's name and position."""

from typing import Literal, NamedTuple

from shaftspec.model.connections import NO_FACTORS, Joint, Key, KeywayStyle, Spline, StatedFactors
from shaftspec.model.elements import Side
from shaftspec.model.frozen import frozen
from shaftspec.model.part import Part
from shaftspec.trace.value import Option, Value, number_of


@frozen
class Notch(Part):
    """`joint` is the connection that brings it, if one does."""

    factors: StatedFactors
    joint: Joint | None

    @property
    def cut_depth(self) -> Value | None:
        """How deep it cuts all round the shaft."""
        return None


@frozen
class Shoulder(Notch):
    KIND = "shoulder"

    radius: Value | None
    radius_ratio: Value | None
    diameter_ratio: Value | None
    larger: Side | None

    def radius_on(self, diameter: float) -> float:
        """On a seat of this diameter. Zero if none is given."""
        return number_of(self.radius) or number_of(self.radius_ratio) * diameter

    def step_fault(self, left: float, right: float) -> str | None:
        """Why two diameters do not make the step that this shoulder declares."""
        ratio = self.diameter_ratio
        if abs(left - right) <= 1e-9 * left:
            return "the sections on both sides of this shoulder have the same diameter"
        if self.larger and (self.larger == "left") != (left > right):
            return f"the section on the {self.larger} of this shoulder is not the larger one"
        if ratio and max(left, right) < ratio.number * min(left, right) * (1 - 1e-9):
            return f"the step at this shoulder is smaller than its diameter_ratio of {ratio.text()}"
        return None


@frozen
class Undercut(Shoulder):
    """Sizes that are left out are filled in once the diameter is known. `face_depth` is that of form F."""

    KIND = "undercut"

    form: Option[Literal["E", "F"]]
    depth: Value | None
    width: Value | None
    face_depth: Value | None

    @property
    def cut_depth(self) -> Value | None:
        return self.depth


@frozen
class Groove(Notch):
    KIND = "groove"

    radius: Value
    depth: Value

    @property
    def cut_depth(self) -> Value:
        return self.depth


@frozen
class RingGroove(Notch):
    KIND = "ring_groove"

    depth: Value
    width: Value | None
    radius: Value | None

    @property
    def cut_depth(self) -> Value:
        return self.depth


@frozen
class Circlip(Notch):
    """A ring groove without a depth. It becomes that of DIN 471 once the diameter is known."""

    KIND = "ring_groove"

    width: Value | None
    radius: Value | None


@frozen
class CrossHole(Notch):
    """A pin need not state its diameter."""

    KIND = "cross_hole"

    diameter: Value | None


@frozen
class Stretched(Notch):
    """A notch that runs along the shaft, centred on `at`."""

    length: Value | None


@frozen
class Keyway(Stretched):
    KIND = "keyway"

    style: Option[KeywayStyle]

    @property
    def key(self) -> Key | None:
        return self.joint if isinstance(self.joint, Key) else None


class PressFit(Stretched):
    KIND = "press_fit"

    @classmethod
    def under(cls, part: Part) -> "PressFit":
        """That which the class of a part's seat implies."""
        return cls(name=part.name, at=part.at, written=part.written, factors=NO_FACTORS, joint=None, length=None)


@frozen
class SplineTeeth(Stretched):
    KIND = "spline"

    joint: Spline

    @property
    def cut_depth(self) -> Value | None:
        return self.joint.tooth_height


class ThreadSize(NamedTuple):
    diameter: float
    pitch: float
    tolerance: str
    left_hand: bool

    @property
    def text(self) -> str:
        return f"M{self.diameter:g}×{self.pitch:g}{'-LH' * self.left_hand}"


@frozen
class Thread(Stretched):
    KIND = "thread"

    size: ThreadSize
    depth: Value

    @property
    def cut_depth(self) -> Value:
        return self.depth


@frozen
class GearRoot(Stretched):
    """The tooth spaces, or the rim, of a wheel that is cut from the shaft. `diameter` is that of their root."""

    KIND = "gear_root"

    diameter: Value
    is_estimated: bool
    can_be_stated: bool


class CustomNotch(Notch):
    KIND = "custom"


DECLARED_NOTCHES = (Shoulder, Undercut, Groove, RingGroove, CrossHole, Keyway, PressFit, CustomNotch)
