"""What every fatigue method is given, and what it returns."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, Protocol

from shaftspec.analysis.concentration import hole_diameter
from shaftspec.analysis.cycles import Actions
from shaftspec.analysis.notch_geometry import Root
from shaftspec.analysis.response import CaseResponse
from shaftspec.checks.fatigue.results import WorkingPoint
from shaftspec.checks.finding import ClosedForm
from shaftspec.model.notches import CrossHole, Notch
from shaftspec.standards.din743_notches import Fillet
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value

HOLE_RADIUS = Formula("r = d_h / 2", LENGTH, "Radius of the hole", GEOMETRY)
COMMON_FACTORS = "Factors common to the whole shaft"


class CriticalSection(NamedTuple):
    """A notch, or with none the plain part of a section. `loads` lists the kinds of load that need a notch factor.

    `is_pressed` is whether the hub of this key or pin is a press fit too, by the class of its seat.
    """

    sheet: Sheet
    label: str
    notch: Notch | None
    root: Root
    fillet: Fillet | None
    loads: tuple[str, ...]
    is_pressed: bool = False

    def published(self, id: str, stated: Value | None) -> Value | None:
        """A factor from the spec, under its result id."""
        return self.sheet.alias(id, stated) if stated else None


def assume_as_in_bending(sheet: Sheet, notch: Notch, load: str) -> None:
    sheet.assume(f"At '{notch.name}' the notch factor for {load} load is taken equal to that in bending.")


def hole_radius(sheet: Sheet, hole: CrossHole) -> Value:
    return sheet.derive("radius", HOLE_RADIUS, d_h=hole_diameter(hole))


class Stresses(NamedTuple):
    amplitude: Value
    mean: Value


class Proof(NamedTuple):
    """Safety factors at one cut in one case; None where nothing stresses it in that way."""

    fatigue: Value | None
    static: Value | None = None
    point: WorkingPoint | None = None
    stresses: Stresses | None = None
    closed_form: ClosedForm | None = None


class Changes(NamedTuple):
    """How a section bears changes of load: its proof for an unlimited life, and the slope of its S–N line."""

    prove: Callable[[Sheet, Actions], Proof]
    slope: Value


class Resistance(NamedTuple):
    """A section as a method has prepared it. `over_duties` sums the damage of several duties, for a finite life."""

    loads: tuple[str, ...]
    prove: Callable[[Sheet, Actions], Proof]
    changes: Callable[[Sheet], Changes]
    over_duties: Callable[[Sheet, Mapping[CaseResponse, Proof]], Value | None] | None = None


class Method(Protocol):
    """`static_title` names its static proof; it is empty if there is none."""

    title: str
    static_title: str
    source: Source
    required: Value
    static_required: Value

    def prepare(self, section: CriticalSection) -> Resistance: ...
