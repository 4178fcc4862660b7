"""What every family of elements provides, and the steps that they share."""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

from shaftspec.model.elements import Drive
from shaftspec.standards.sources import STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, LINE_LOAD, MOMENT, NUMBER, POWER
from shaftspec.trace.value import Argument, Value

FACTORED = {
    kind: Formula("F = factor * load", kind, "Factored load", STATICS, generic=True)
    for kind in (FORCE, MOMENT, POWER, LINE_LOAD)
}
ALONG_Y = Formula(
    "F_y = F * cos(theta) - W", FORCE, "Force on the shaft along y", STATICS, cancels=True, optional="F theta W"
)
ALONG_Z = Formula("F_z = F * sin(theta)", FORCE, "Force on the shaft along z", STATICS, optional="F theta")

AT_THE_PEAK = Formula("K_c = K * k_c", NUMBER, "Factor on the loads, at the working stroke", STATICS, generic=True)

SomeDrive = TypeVar("SomeDrive", bound=Drive)


class ElementSheet:
    """The steps of one element in one load case. `weight` is the part of its weight that acts across the shaft."""

    def __init__(self, sheet: Sheet, load_factor: Value | None, weight: Value | None) -> None:
        self.sheet = sheet
        self.weight = weight
        self._load_factor = load_factor
        self._known: dict[str, Value] = {}

    def once(self, id: str, formula: Formula, symbol: str = "", title: str = "", /, **arguments: Argument) -> Value:
        """A step that both the torque and the forces may need."""
        if id not in self._known:
            self._known[id] = self.sheet.derive(id, formula, symbol, title, **arguments)
        return self._known[id]

    def raise_to_the_peak(self, ratio: Value) -> "ElementSheet":
        """Its stated forces are means, and are raised by this ratio from now on. Returns a sheet for the means."""
        mean = ElementSheet(self.sheet.part(self.sheet.place.heading, "mean").row("", "mean."), self._load_factor, None)
        factor = self._load_factor
        self._load_factor = self.sheet.derive("peak_factor", AT_THE_PEAK, K=factor, k_c=ratio) if factor else ratio
        return mean

    def shared(self, value: Value) -> Value:
        """The first value of this id, so that it is recorded once."""
        return self._known.setdefault(value.id, value)

    def factored(self, stated: Value | None) -> Value | None:
        """A stated load, times the factor on this element's loads."""
        return self.times(self._load_factor, stated)

    def times(self, factor: Value | None, stated: Value | None) -> Value | None:
        if not stated or not factor:
            return stated
        id = f"factored.{stated.key}"
        symbol = f"{stated.symbol}_prime"
        title = f"{stated.title}, factored"
        return self.once(id, FACTORED[stated.kind], symbol, title, factor=factor, load=stated)

    def pull(self, force: Value | None, direction: Value | None) -> tuple[Value, Value]:
        """The components of a force along y and z, with the weight."""
        along_y = self.sheet.derive("fy", ALONG_Y, F=force, theta=direction, W=self.weight)
        along_z = self.sheet.derive("fz", ALONG_Z, F=force, theta=direction)
        return along_y, along_z


class ToothForces(NamedTuple):
    pitch_diameter: Value
    tangential: Value
    radial: Value


class Tensions(NamedTuple):
    """A chain has no slack tension."""

    tight: Value
    slack: Value | None


class RodForce(NamedTuple):
    force: Value
    crank_angle: float


class Spread(NamedTuple):
    """A distributed load's extent, and its intensity along y and z."""

    length: Value
    centre: Value
    wy: Value | None
    wz: Value | None


Cause = ToothForces | Tensions | RodForce | Spread


class Forces(NamedTuple):
    """What an element puts on the shaft, and from what. `thrust` is without the weight."""

    fy: Value
    fz: Value
    thrust: Value | None = None
    my: Value | None = None
    mz: Value | None = None
    cause: Cause | None = None


class Torque(NamedTuple):
    """A torque's magnitude, and its sign about +x."""

    magnitude: Value
    sign: Value


class Family(NamedTuple, Generic[SomeDrive]):
    """How a torque gives forces; and the torque, where the load is stated as a force."""

    forces: Callable[[ElementSheet, SomeDrive, Torque], Forces]
    torque_of_force: Callable[[ElementSheet, SomeDrive], Value] | None = None


def weight_only(own: ElementSheet) -> Forces:
    return Forces(*own.pull(None, None))
