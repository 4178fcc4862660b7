"""The shaft at one set of diameters. Each stage runs when its result is first needed, so a trial does only its part."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from shaftspec.model.loads import Load, element_loads
from shaftspec.model.parts import Case, Model
from shaftspec.solver.deflection import Deflection, secant_stiffness
from shaftspec.solver.geometry import Geometry, build_geometry
from shaftspec.solver.internal_forces import interval_lengths
from shaftspec.solver.statics import Cut, Statics
from shaftspec.solver.strengths import Strengths
from shaftspec.solver.twist import Twist, solve_twist
from shaftspec.solver.vibration import Lateral, solve_lateral, solve_torsional
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import Sheet
from shaftspec.trace.value import Argument, Value


@dataclass(eq=False)
class State:
    """One load case on the shaft."""

    sheet: Sheet
    model: Model
    case: Case
    geometry: Geometry
    lengths: Sequence[Value]
    loads: tuple[Load, ...]

    @cached_property
    def statics(self) -> Statics:
        return Statics(self.sheet, self.model, self.geometry, self.loads, self.lengths)

    @cached_property
    def stiffnesses(self) -> list[Value | None]:
        """Each bearing's, at its load; None where it is rigid."""
        return [secant_stiffness(self.sheet, reaction) for reaction in self.statics.reactions]

    @cached_property
    def deflection(self) -> Deflection:
        return Deflection(self.sheet, self.model, self.geometry, self.statics, self.stiffnesses)

    @cached_property
    def twist(self) -> Twist:
        return solve_twist(self.sheet, self.model, self.geometry, self.statics)

    @cached_property
    def lateral(self) -> Lateral:
        bearings = dict(zip(self.statics.reactions, self.stiffnesses, strict=True))
        return solve_lateral(self.sheet, self.model, self.case, self.geometry, self.loads, bearings)

    @cached_property
    def torsional(self) -> list[Value]:
        return solve_torsional(self.sheet, self.model, self.case, self.geometry, self.loads)


@dataclass(frozen=True)
class WorkingPoint:
    """A place in the mean–alternating diagram, and the `limit` on the amplitude for mean stresses up to `reach`."""

    mean: float
    amplitude: float
    limit: Callable[[float], float]
    reach: float
    yield_strength: float | None


@dataclass(frozen=True)
class FatigueResult:
    """`required_diameter` meets the static proof too, with the factors held at the actual size."""

    label: str
    x: float
    required_diameter: float
    is_notch: bool
    case: str
    safety: float
    required: float
    point: WorkingPoint | None


def case_loads(sheet: Sheet, model: Model) -> list[tuple[Load, ...]]:
    """The loads of each case. They do not depend on the diameters, so a search finds them once."""
    return [element_loads(sheet.case(case.label, case.prefix), case, model.shaft.gravity) for case in model.cases]


class Run:
    """The checks leave here what sizing and the figures need beyond the record."""

    def __init__(
        self, sheet: Sheet, model: Model, diameters: Sequence[Value], loads: Sequence[tuple[Load, ...]]
    ) -> None:
        self.sheet = sheet
        self.model = model
        self.geometry = build_geometry(sheet, model, diameters)
        self.strengths = Strengths(sheet, model, self.geometry)
        lengths = interval_lengths(sheet, self.geometry)
        self.states = [
            State(sheet.case(case.label, case.prefix), model, case, self.geometry, lengths, own)
            for case, own in zip(model.cases, loads, strict=True)
        ]
        self.running = [state for state in self.states if not state.case.peak]
        self.strain: dict[int, float] = {}
        self.diameter_formulas: dict[str, tuple[Formula, dict[str, Argument]]] = {}
        self.utilisation_at: dict[str, Callable[[State, Cut], float]] = {}
        self.fatigue: list[FatigueResult] = []

    def strains(self, section: int, utilisation: float) -> None:
        """Notes a utilisation that a larger diameter of this section would lower."""
        self.strain[section] = max(self.strain.get(section, 0.0), utilisation)

    def duties(self) -> list[list[State]]:
        """The running cases, with the alternatives of each duty together."""
        grouped: dict[str, list[State]] = {}
        for state in self.running:
            grouped.setdefault(state.case.duty, []).append(state)
        return list(grouped.values())
