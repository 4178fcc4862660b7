"""The parts of the load model. Each keeps its `fields`, whose values know their lines in the spec."""

from collections.abc import Mapping
from dataclasses import dataclass

from shaftspec.spec.fields import Fields
from shaftspec.trace.record import Notice
from shaftspec.trace.value import Value

GEARS = frozenset({"spur_gear", "helical_gear", "bevel_gear", "worm", "worm_wheel"})


@dataclass(frozen=True)
class Section:
    """`diameter` is None where it is `auto`."""

    fields: Fields
    length: Value
    diameter: Value | None
    end: float


@dataclass(frozen=True)
class Shaft:
    fields: Fields
    sections: tuple[Section, ...]
    self_weight: bool
    shear_deformation: bool
    gravity: str

    @property
    def length(self) -> float:
        return self.sections[-1].end


@dataclass(frozen=True)
class Part:
    """A bearing, an element or a notch. The notch of a connection has its element's name and position."""

    name: str
    type: str
    at: Value
    fields: Fields

    @property
    def label(self) -> str:
        return f"{self.name} ({self.type.replace('_', ' ')})" if self.type not in ("", self.name) else self.name

    @property
    def is_drive(self) -> bool:
        return "role" in self.fields.schema["properties"]


@dataclass(frozen=True)
class Node:
    """A position where something acts or changes. `boundary` counts the sections to its left, if one ends here."""

    x: float
    at: Value | None
    boundary: int | None
    label: str


@dataclass(frozen=True)
class Layout:
    """Interval k runs from node k to node k + 1, within section `section_of[k]`."""

    nodes: tuple[Node, ...]
    section_of: tuple[int, ...]
    node_of: Mapping[str, int]
    end_node_of: Mapping[str, int]

    @property
    def stations(self) -> list[str]:
        """The names of the bearings, notches and elements that act at a point, from the left."""
        return [name for name in self.node_of if name not in self.end_node_of]

    def sections_at(self, name: str) -> list[int]:
        """The one or two sections that meet at a part."""
        node = self.node_of[name]
        return sorted(set(self.section_of[max(node - 1, 0) : node + 1]))


@dataclass(frozen=True)
class Case:
    """One state to solve. Cases of one `duty`, such as two senses of rotation, are alternatives: the worse counts.

    `holding` is the shaft's usual sense of rotation in a case where it stands still; it signs the torques.
    """

    duty: str
    label: str
    prefix: str
    speed: Value | None
    rotation: str
    elements: tuple[Part, ...]
    load_factor: Value | None = None
    share: Value | None = None
    peak: bool = False
    dead_centre: bool = False
    holding: str = ""


@dataclass(frozen=True)
class Material:
    """`fields` holds the library's properties under the spec's own."""

    name: str
    fields: Fields
    condition: str = ""
    source: str = ""
    max_size: Value | None = None
    listed_as: str = ""


@dataclass(frozen=True)
class Series:
    title: str
    sizes: tuple[float, ...]
    inputs: tuple[Value, ...] = ()


@dataclass(frozen=True)
class Model:
    fields: Fields
    shaft: Shaft
    layout: Layout
    material: Material
    series: Series
    bearings: tuple[Part, ...]
    elements: tuple[Part, ...]
    notches: tuple[Part, ...]
    cases: tuple[Case, ...]
    checks: Mapping[str, Fields]
    assumptions: tuple[str, ...]
    warnings: tuple[Notice, ...]

    @property
    def anchor(self) -> Value:
        return self.shaft.sections[0].length

    @property
    def locating(self) -> Part | None:
        return next((bearing for bearing in self.bearings if bearing.fields.flag("locating")), None)
