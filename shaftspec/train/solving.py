"""Solves each shaft of a train, and then what only the whole can show."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from shaftspec.checks.critical_speed import CriticalSpeedSettings
from shaftspec.checks.finding import Finding, utilisation_of
from shaftspec.checks.strength.settings import StrengthSettings
from shaftspec.errors import Problem, SpecError
from shaftspec.model.frozen import frozen
from shaftspec.solution.pipeline import solve_machine
from shaftspec.solution.slender_roots import warn_of_failures
from shaftspec.solution.solution import Solution
from shaftspec.trace.record import Notes, Notice, Record
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import number_of
from shaftspec.train.collisions import check_clearances
from shaftspec.train.misalignment import misalignments
from shaftspec.train.model import AT_AN_ANGLE, CYLINDRICAL, WRAPPED, Train
from shaftspec.train.namespace import Namespace
from shaftspec.train.placement import Frame, frames_of
from shaftspec.train.refusals import on_shaft
from shaftspec.train.stiffening import stiffened, warn_if_unmended
from shaftspec.train.torsion import Torsion


@frozen
class TrainSolution:
    """`own_findings` and `own_notes` are of the train as a whole. `findings` and `record` hold the shafts' too."""

    machine: Train
    shafts: Mapping[str, Solution]
    frames: Mapping[str, Frame]
    own_findings: tuple[Finding, ...]
    own_notes: Notes
    findings: Sequence[Finding]
    record: Record

    @property
    def verdict(self) -> str:
        """A train with a shaft that nothing judges has not passed."""
        if not all(finding.passed for finding in self.findings):
            return "fail"
        return "pass" if all(shaft.findings for shaft in self.shafts.values()) else "unchecked"

    @cached_property
    def governing(self) -> Finding | None:
        """The worst of what governs each shaft, and of the train's own findings."""
        ids = {f"shafts.{name}.{each.governing.id}" for name, each in self.shafts.items() if each.governing}
        leading = [*(finding for finding in self.findings if finding.id in ids), *self.own_findings]
        return max(leading, key=utilisation_of, default=None)

    @property
    def own_not_checked(self) -> list[str]:
        meshes = self.machine.meshes
        left_out = {
            "tooth_strength": any(mesh.kind not in WRAPPED for mesh in meshes),
            "belts_and_chains": any(mesh.kind in WRAPPED for mesh in meshes),
            "misalignment": any(mesh.kind in CYLINDRICAL and not mesh.max_misalignment for mesh in meshes),
            "torsion": not self.machine.torsion,
        }
        return [key for key, is_left_out in left_out.items() if is_left_out]

    @property
    def not_checked(self) -> list[str]:
        of_the_shafts = (f"shafts.{name}.{key}" for name, shaft in self.shafts.items() for key in shaft.not_checked)
        return [*self.own_not_checked, *of_the_shafts]


def solve_train(train: Train, sizes: Sequence[float] | None = None) -> TrainSolution:
    """`sizes` has one for each section of each shaft."""
    shafts = _solve_each(train, sizes)
    frames = frames_of(train)
    if sizes is None:
        shafts = stiffened(train, shafts, frames)
    names = train.namespace.copy()
    lifted = [_lifted_notes(train, name, solution, names) for name, solution in shafts.items()]
    sheet = Sheet(Notes(train.notes.anchor, train.notes.system, warnings=list(train.warnings)))
    check_clearances(sheet, train, shafts, frames)
    own = _own_findings(sheet, train, shafts, names)
    if own and any(each.at_the_roots for each in shafts.values()):
        thinner = {name: replace(each, response=each.at_the_roots or each.response) for name, each in shafts.items()}
        warn_of_failures(sheet, own, _own_findings(sheet.scratch(), train, thinner, names.copy()))
    warn_if_unmended(sheet, train, own)
    _warn_of_torsion_alone(sheet, train)
    _warn_of_unequal_shock(sheet, train)
    _warn_of_unequal_gravity(sheet, train)
    findings = [_lifted(finding, name, names) for name, solution in shafts.items() for finding in solution.findings]
    return TrainSolution(
        machine=train,
        shafts=shafts,
        frames=frames,
        own_findings=tuple(own),
        own_notes=sheet.notes,
        findings=[*findings, *own],
        record=Record(train.notes.system, [train.notes, sheet.notes, *lifted]),
    )


def _own_findings(sheet: Sheet, train: Train, shafts: Mapping[str, Solution], names: Namespace) -> list[Finding]:
    findings = list(misalignments(sheet, train, shafts, names))
    if train.torsion:
        findings += Torsion(sheet, train, train.torsion, shafts, names).findings()
    return findings


def _solve_each(train: Train, sizes: Sequence[float] | None) -> Mapping[str, Solution]:
    problems: list[Problem] = []
    solutions = {}
    start = 0
    for name, machine in train.shafts.items():
        end = start + len(machine.stated_diameters)
        try:
            with on_shaft(name):
                solutions[name] = solve_machine(machine, None if sizes is None else sizes[start:end])
        except SpecError as error:
            problems += error.problems
        start = end
    if problems:
        raise SpecError(problems)
    return solutions


def _lifted_notes(train: Train, name: str, solution: Solution, names: Namespace) -> Notes:
    record = solution.record
    return Notes(
        train.notes.anchor,
        record.system,
        steps=[names.lift(name, value) for value in record.values.values()],
        warnings=[Notice(each.code, f"{name}: {each.message}") for each in record.warnings],
        conditions=[Notice(each.code, f"{name}: {each.message}") for each in record.conditions],
        assumptions=[f"{name}: {statement}" for statement in record.assumptions],
    )


def _lifted(finding: Finding, name: str, names: Namespace) -> Finding:
    return finding._replace(
        where=finding.where._replace(name=f"{name}: {finding.where.name}"),
        case_prefix=f"shafts.{name}.{finding.case_prefix}",
        demand=names.lift(name, finding.demand),
        capacity=names.lift(name, finding.capacity),
        utilisation=names.lift(name, finding.utilisation),
    )


def _warn_of_torsion_alone(sheet: Sheet, train: Train) -> None:
    settings = (machine.shaft.checks.get("critical_speed") for machine in train.shafts.values())
    if not train.torsion and any(
        isinstance(each, CriticalSpeedSettings) and each.torsional_orders for each in settings
    ):
        sheet.warn("not_judged", "torsional_orders judge each shaft without its mates. List 'torsion' for the train.")


def _warn_of_unequal_shock(sheet: Sheet, train: Train) -> None:
    settings = (machine.shaft.checks.get("strength") for machine in train.shafts.values())
    shocks = {number_of(each.kt) or each.load.chosen for each in settings if isinstance(each, StrengthSettings)}
    if len(shocks) > 1:
        unequal = "A shock in the torque crosses the meshes, but the shafts' strength checks differ in kt or load"
        sheet.warn("implausible", f"{unequal}. Give all the same.")


def _warn_of_unequal_gravity(sheet: Sheet, train: Train) -> None:
    for mesh in (each for each in train.meshes if each.kind not in AT_AN_ANGLE):
        if len({train.shafts[wheel.end.shaft].shaft.gravity for wheel in mesh.wheels} - {"none"}) > 1:
            sheet.warn("implausible", f"The shafts of {mesh.label} are parallel, but differ in gravity.")
