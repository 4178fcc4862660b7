"""The whole of what a spec describes. Analysis, checks and sizing each work on one `Shaft` of it."""

from collections.abc import Mapping
from typing import Literal, TypeGuard

from shaftspec.model.bearings import Bearing
from shaftspec.model.document import Document, InputGroup
from shaftspec.model.elements import Element, Mounted
from shaftspec.model.frozen import frozen
from shaftspec.model.layout import Layout
from shaftspec.model.material import Material
from shaftspec.model.notches import Keyway, Notch, Shoulder
from shaftspec.model.operation import Operation
from shaftspec.model.part import Part, Settings, Written
from shaftspec.model.profile import Profile
from shaftspec.trace.record import Notice
from shaftspec.trace.value import Value, number_of

Gravity = Literal["down", "left", "right", "none"]


@frozen
class Series:
    """The sizes from which `auto` diameters are chosen, rising. `is_own` marks the spec's list or step."""

    title: str
    sizes: tuple[float, ...]
    inputs: tuple[Value, ...] = ()
    in_inches: bool = False
    is_own: bool = False


@frozen
class Shaft:
    """`bearings` stand in order from the left. `checks` holds the settings of those that are listed, by key.

    `guards` judge without being listed. `unlisted` names the others, each with its defaults if it is tried.
    """

    written: Written
    bearings_written: Written
    profile: Profile
    layout: Layout
    material: Material
    series: Series
    target_utilisation: Value | None
    equal_bearings: bool
    self_weight: bool
    shear_deformation: bool
    gravity: Gravity
    bearings: tuple[Bearing, ...]
    elements: tuple[Element, ...]
    operation: Operation
    checks: Mapping[str, Settings]
    guards: Mapping[str, Settings]
    unlisted: Mapping[str, Settings | None]

    @property
    def judging(self) -> Mapping[str, Settings]:
        """The listed checks and the guards."""
        return {**self.checks, **self.guards}

    @property
    def whirls(self) -> bool:
        """Whether the spec says anything that only the damped rotor can answer."""
        elements = (each for case in self.operation.cases for each in case.elements if isinstance(each, Mounted))
        damped = any(each.damping or each.film or each.unequal_stiffness for each in self.bearings)
        return damped or any(each.has_no_fixed_load for each in elements)

    @property
    def anchor(self) -> Value:
        """A given value that stands for the whole shaft."""
        return self.profile.sections[0].length

    @property
    def locating(self) -> Bearing | None:
        return next((bearing for bearing in self.bearings if bearing.locating), None)

    @property
    def clamped(self) -> list[Bearing]:
        return [bearing for bearing in self.bearings if bearing.takes_moment]

    def thrust_bearing(self, toward_the_right: bool) -> Bearing | None:
        """That which takes a thrust on the shaft. Back to back, it is the one that the thrust points away from."""
        one_way = [bearing for bearing in self.bearings if bearing.is_one_way]
        arrangement = next((each.arrangement for each in one_way if each.is_arranged_as_opposed), None)
        if not arrangement:
            return self.locating
        left, right = one_way
        return left if toward_the_right == (arrangement == "back_to_back") else right

    def seat_of(self, bearing: Bearing) -> int:
        """The section under a bearing's middle. On a step it is that nearer the shaft's end."""
        length = self.profile.length
        x = (
            min(max(bearing.middle.number, 0.0), length)
            if bearing.at is not bearing.middle
            else self.layout.x_of(bearing)
        )
        return self.profile.sections_at(x)[-1 if x > length / 2 else 0]

    def is_a_collar(self, notch: Notch) -> TypeGuard[Shoulder]:
        """A shoulder within a section. It counts as a notch and a stop, but the sections do not show its step."""
        return isinstance(notch, Shoulder) and len(self.sections_at(notch)) == 1

    def notches_under(self, hub: Mounted) -> list[Notch]:
        """Those whose position lies within its width."""
        x = self.layout.x_of(hub)
        return [each for each in self.profile.notches if abs(self.layout.x_of(each) - x) <= number_of(hub.width) / 2]

    def keyway_under(self, hub: Mounted) -> Keyway | None:
        return next((each for each in self.notches_under(hub) if isinstance(each, Keyway)), None)

    def sections_at(self, part: Part) -> list[int]:
        """The one or two sections that meet at a part."""
        return self.profile.sections_at(self.layout.x_of(part))


@frozen
class Machine:
    """`inputs` is the spec as the report lists it. `needed_inputs` are those that it is a warning to leave unused."""

    document: Document
    shaft: Shaft
    inputs: tuple[InputGroup, ...]
    given_values: tuple[Value, ...]
    needed_inputs: Mapping[str, Value]
    assumptions: tuple[str, ...]
    warnings: tuple[Notice, ...]

    @property
    def stated_diameters(self) -> list[Value | None]:
        return list(self.shaft.profile.stated_diameters)
