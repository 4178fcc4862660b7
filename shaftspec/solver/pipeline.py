"""Solves a model: chooses its sizes, then runs every stage once more and records it."""

from dataclasses import dataclass

import numpy as np

from shaftspec.model.notches import undeclared_steps
from shaftspec.model.parts import Model
from shaftspec.solver.checks import CHECKS, connections, critical_speed, run_check
from shaftspec.solver.hand_deflection import work_by_hand
from shaftspec.solver.hand_vibration import estimate_by_hand
from shaftspec.solver.run import Run, State, case_loads
from shaftspec.solver.sizing.stepped import SteppedSizing
from shaftspec.solver.sizing.trials import Choice, Trials
from shaftspec.solver.sizing.uniform import Least, size_uniform
from shaftspec.solver.sizing.working import record_least_diameters, section_diameters
from shaftspec.solver.twist import torsional_stiffness
from shaftspec.spec.fields import leaves
from shaftspec.trace.record import Judgement, Record, Sheet
from shaftspec.trace.units import System
from shaftspec.trace.value import Value
from shaftspec.trace.wording import first_few

# General data, which a spec may hold although no listed check asks for it.
_MAY_GO_UNUSED = ("spec.material.", "spec.sizes.")
_MAY_GO_UNUSED_KEYS = ("at", "speed", "share", "diameter_ratio", "temperature")
_HOT = 205.0


@dataclass(frozen=True)
class Solution:
    """`shown` is the case that the diagrams and the hand working follow."""

    model: Model
    record: Record
    run: Run
    choices: tuple[Choice, ...]
    governing: Judgement | None
    shown: State

    @property
    def shown_running(self) -> State:
        """Stiffness and vibration are shown for a case that they judge, so never for a peak case."""
        if not self.shown.case.peak:
            return self.shown
        return max(self.run.running, key=lambda state: state.deflection.greatest[1].deflection.number)

    @property
    def verdict(self) -> str:
        checks = self.record.checks
        return "unchecked" if not checks else "pass" if all(check.passed for check in checks) else "fail"

    @property
    def not_checked(self) -> list[str]:
        names = self.model.fields.group("checks").schema["properties"]
        return [name for name in names if name in CHECKS and name not in self.model.checks]


def solve_model(model: Model) -> Solution:
    try:
        with np.errstate(over="raise", divide="raise", invalid="raise"):
            return _solve(model)
    except (ArithmeticError, np.linalg.LinAlgError):
        cause = "the sizes, loads and stiffnesses differ too much to be solved together"
        raise model.fields.refusal("shaft", cause, "Check their numbers and units") from None


def _solve(model: Model) -> Solution:
    system: System = "us" if model.fields.group("report").word("units") == "us" else "si"
    choices, least = _choose_sizes(model, system)
    record = Record(
        model.anchor, system, warnings=dict.fromkeys(model.warnings), assumptions=dict.fromkeys(model.assumptions)
    )
    sheet = Sheet(record)
    diameters = section_diameters(sheet, model, choices)
    run = Run(sheet, model, diameters, case_loads(sheet, model))
    for state in run.states:
        _publish(state)
    torsional_stiffness(sheet, model, run.geometry)
    for name in model.checks:
        run_check(run, name)
    if len(diameters) == 1 and choices:
        record_least_diameters(sheet, choices[0], least, diameters[0])
    governing = _governing(record, choices)
    shown = next((state for state in run.states if governing and state.case.label == governing.case), run.running[0])
    solution = Solution(model, record, run, tuple(choices), governing, shown)
    work_by_hand(solution.shown_running)
    estimate_by_hand(solution.shown_running)
    _state_limits(run, choices)
    return solution


def _choose_sizes(model: Model, system: System) -> tuple[list[Choice], list[Least]]:
    sections = model.shaft.sections
    if all(section.diameter for section in sections):
        return [], []
    if len(sections) > 1:
        return SteppedSizing(Trials(model, system)).choose(), []
    choice, least = size_uniform(Trials(model, system))
    return [choice], least


def _publish(state: State) -> None:
    """Records what is reported whether or not a check asks for it."""
    state.statics.publish()
    for name in state.model.layout.stations:
        state.deflection.station(name)
    _ = state.deflection.greatest, state.twist, state.lateral, state.torsional


def _governing(record: Record, choices: list[Choice]) -> Judgement | None:
    """The worst failure; else the check that sets a size; else the most utilised."""
    failed = [check for check in record.checks if not check.passed]
    sizing = [check for check in record.checks if any(check.id == choice.check for choice in choices)]
    return max(failed or sizing or record.checks, key=lambda check: check.utilisation.number, default=None)


def _state_limits(run: Run, choices: list[Choice]) -> None:
    """The warnings and assumptions that no single check owns."""
    model, sheet, record = run.model, run.sheet, run.sheet.record
    critical_speed.warn_if_near(run)
    connections.warn_if_unsuited(run)
    diameters = [segment.d.number for segment in run.geometry.segments]
    record.warnings |= dict.fromkeys(undeclared_steps(model.layout, model.notches, diameters))
    temperature = model.fields.group("operation").optional("temperature")
    if temperature and temperature.number > _HOT:
        sheet.warn(
            "temperature",
            f"At {sheet.show(temperature)} steel is weaker and less stiff. "
            "The material's properties are used as they stand.",
        )
    if len(model.bearings) > 2:
        sheet.assume("The bearings are exactly in line. Any misalignment changes the reactions on three or more.")
    if rigid := [
        bearing.name for bearing in model.bearings if not bearing.fields.given("stiffness", "deflection_curve")
    ]:
        sheet.assume(f"These bearings have no stiffness given, and are rigid: {', '.join(rigid)}.")
    if massless := [part.name for part in model.elements if part.is_drive and not part.fields.given("mass", "weight")]:
        sheet.assume(f"These elements have no mass given, and are massless: {', '.join(massless)}.")
    if pointlike := [
        part.name
        for part in model.elements
        if part.fields.given("mass", "weight")
        and part.type != "distributed"
        and not part.fields.given("polar_inertia", "diametral_inertia")
    ]:
        sheet.assume(f"These masses have no inertia given, and are points: {', '.join(pointlike)}.")
    if any(case.peak for case in model.cases):
        sheet.assume(
            "A peak case counts for strength, yield, connections and static bearing safety, and for no other check."
        )
    if len(diameters) > 1 and choices:
        sheet.assume(
            "An auto section under a rolling bearing takes a metric bearing bore. "
            "Where a shoulder does not say which side is larger, sizing prefers the side toward the middle."
        )
    sheet.assume("Bearings take no moment, loads act at points unless distributed, and hubs do not stiffen the shaft.")
    _record_inputs(sheet, model)


def _record_inputs(sheet: Sheet, model: Model) -> None:
    given = [leaf.meaning for _, leaf in leaves(model.fields) if isinstance(leaf.meaning, Value)]
    overridden = {
        id.split(".elements.", 1)[1].rpartition(".")[0]
        for id in sheet.record.values
        if id.startswith("spec.load_cases.") and ".elements." in id
    }
    idle = [
        value.id.removeprefix("spec.")
        for value in given
        if value.number and value.id not in sheet.record.values
        if not value.id.startswith((*_MAY_GO_UNUSED, *(f"spec.elements.{name}." for name in overridden)))
        if value.id.rpartition(".")[2] not in _MAY_GO_UNUSED_KEYS
    ]
    if idle:
        listed = first_few(idle, 6)
        sheet.warn("unused_input", f"No listed check uses these inputs, so they have no effect: {listed}.")
    sheet.record.consider(*given)
