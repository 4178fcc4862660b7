"""What the shaft carries, and what drives it."""

from collections.abc import Iterable
from typing import Literal

from shaftspec.model.connections import Connection, Integral, Joint
from shaftspec.model.frozen import frozen
from shaftspec.model.part import Part
from shaftspec.trace.value import Option, Value

Side = Literal["left", "right"]


@frozen
class Element(Part):
    mass: Value | None
    weight: Value | None


@frozen
class Distributed(Element):
    """A load per length from `at` to `to`."""

    KIND = "distributed"

    to: Value
    fy: Value | None
    fz: Value | None


@frozen
class Mounted(Element):
    """An element that puts one wrench through its hub, whose middle is `at`."""

    width: Value | None
    fx: Value | None
    polar_inertia: Value | None
    diametral_inertia: Value | None
    referred_inertia: Value | None
    unbalance: Value | None
    balance_grade: Value | None
    phase: Value | None
    max_deflection: Value | None
    max_slope: Value | None
    connection: Connection | None

    @property
    def has_a_seat(self) -> bool:
        """A drum rests on its hubs, and a throw is part of the shaft."""
        return not (isinstance(self, CentreCrank) or (isinstance(self, Pulley | Idler) and self.hubs))

    @property
    def is_integral(self) -> bool:
        """Whether it is cut from the shaft."""
        return isinstance(self.connection, Integral)

    @property
    def turns(self) -> bool:
        """Whether it brings a load that turns with the shaft."""
        is_rotating_force = isinstance(self, Force) and self.rotating
        is_rotating_side_load = isinstance(self, Rotor) and self.pointing == "rotating"
        return is_rotating_force or is_rotating_side_load or bool(self.unbalance or self.balance_grade)

    @property
    def has_no_fixed_load(self) -> bool:
        """Whether it brings a load that turns with the shaft, or may point any way."""
        return self.turns or (isinstance(self, Rotor) and bool(self.pointing or self.offset))

    @property
    def joint(self) -> Joint | None:
        """Its connection, unless it has none or is cut from the shaft."""
        return self.connection if isinstance(self.connection, Joint) else None


class Disc(Mounted):
    KIND = "disc"


class Seal(Mounted):
    KIND = "seal"


@frozen
class Force(Mounted):
    KIND = "force"

    fy: Value | None
    fz: Value | None
    my: Value | None
    mz: Value | None
    magnitude: Value | None
    direction: Value | None
    rotating: bool


@frozen
class Idler(Mounted):
    """A pulley that passes no torque. Without `slack_tension`, both strands are equally tight."""

    KIND = "pulley"

    diameter: Value
    direction: Value
    tight_tension: Value
    slack_tension: Value | None
    hubs: tuple[Value, ...]


@frozen
class DrumHub(Mounted):
    """One of the two hubs of the pulley `drum`, whose belt's middle is at `middle`. The first takes any thrust."""

    KIND = "hub"

    drum: str
    middle: Value
    other: Value
    is_first: bool


@frozen
class Drive(Mounted):
    """An element that passes torque."""

    role: Literal["input", "output"]
    power: Value | None
    torque: Value | None

    @property
    def stated_force(self) -> Value | None:
        """The force by which the load is given, in place of a power or a torque."""
        return None

    @property
    def stated_load(self) -> Value | None:
        """None if the element takes the balance of the others."""
        return self.power or self.torque or self.stated_force


@frozen
class Coupling(Drive):
    KIND = "coupling"

    rated_torque: Value | None
    torque_arm: Value | None
    direction: Value | None


@frozen
class Rotor(Drive):
    """`pointing` is "worst" or "rotating" where the radial force has no `direction`."""

    KIND = "rotor"

    pointing: str
    magnetic_stiffness: Value | None
    offset: Value | None
    radial_force: Value | None
    direction: Value | None


@frozen
class Pulley(Drive):
    KIND = "pulley"

    diameter: Value
    direction: Value
    tension_ratio: Value | None
    friction: Value | None
    wrap_angle: Value | None
    groove_angle: Value | None
    tight_tension: Value | None
    slack_tension: Value | None
    hubs: tuple[Value, ...]

    @property
    def stated_force(self) -> Value | None:
        return self.tight_tension


@frozen
class Sprocket(Drive):
    KIND = "sprocket"

    root_diameter: Value | None
    pitch_diameter: Value
    teeth: Value | None
    pitch: Value | None
    direction: Value
    chain_pull: Value | None

    @property
    def stated_force(self) -> Value | None:
        return self.chain_pull


@frozen
class Crank(Drive):
    KIND = "crank"

    radius: Value
    pin_offset: Value | None
    crank_angle: Value | None
    direction: Value
    rod_force: Value | None
    acting: Option[Literal["single", "double"]]

    @property
    def stated_force(self) -> Value | None:
        return self.rod_force


@frozen
class CentreCrank(Crank):
    KIND = "centre_crank"

    pin_diameter: Value
    pin_length: Value
    web_thickness: Value
    web_width: Value


@frozen
class Gear(Drive):
    pitch_diameter: Value | None
    root_diameter: Value | None
    pressure_angle: Value
    direction: Value
    tangential_force: Value | None

    @property
    def stated_force(self) -> Value | None:
        return self.tangential_force


@frozen
class CylindricalGear(Gear):
    teeth: Value | None
    module: Value | None
    diametral_pitch: Value | None
    normal_force: Value | None

    @property
    def stated_force(self) -> Value | None:
        return self.tangential_force or self.normal_force


class SpurGear(CylindricalGear):
    KIND = "spur_gear"


@frozen
class HelicalGear(CylindricalGear):
    KIND = "helical_gear"

    hand: Side
    helix_angle: Value


@frozen
class BevelGear(Gear):
    KIND = "bevel_gear"

    cone_angle: Value
    apex: Side


@frozen
class WormGear(Gear):
    hand: Side
    lead_angle: Value
    friction: Value


class Worm(WormGear):
    KIND = "worm"


class WormWheel(WormGear):
    KIND = "worm_wheel"


ELEMENTS = (
    Coupling,
    Pulley,
    Sprocket,
    SpurGear,
    HelicalGear,
    BevelGear,
    Worm,
    WormWheel,
    Crank,
    CentreCrank,
    Rotor,
    Disc,
    Seal,
    Force,
    Distributed,
)


def has_a_turning_crank(elements: Iterable[Element]) -> bool:
    """One that is not held at a `crank_angle`."""
    return any(isinstance(element, Crank) and not element.crank_angle for element in elements)
