"""A solved machine."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from shaftspec.analysis.duty import Duty
from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.checks.check import Check, Judged
from shaftspec.checks.finding import Finding
from shaftspec.model.frozen import frozen
from shaftspec.model.machine import Machine, Shaft
from shaftspec.sizing.trials import Choice
from shaftspec.trace.record import Record
from shaftspec.trace.value import Value


class Unlisted(NamedTuple):
    """A check that the spec does not list, and its worst finding if it was tried with its defaults and failed."""

    check: Check[Any]
    failure: Finding | None


@frozen
class Solution:
    """`shown` is the case that the diagrams follow, and `shown_running` that of the hand working.

    `leading` is the worst finding of each title. `workings` bear out, by hand, the solver's numbers among them.
    `at_the_roots` is the response with the slender roots of integral gears in place of their sections.
    """

    machine: Machine
    response: Response
    at_the_roots: Response | None
    judged: Mapping[str, Judged]
    unlisted: tuple[Unlisted, ...]
    choices: tuple[Choice, ...]
    required_diameter: Value | None
    governing: Finding | None
    leading: tuple[Finding, ...]
    workings: Mapping[Value, Sequence[Value]]
    duties: tuple[Duty, ...]
    shown: CaseResponse
    shown_running: CaseResponse
    record: Record

    @property
    def shaft(self) -> Shaft:
        """With the bearings and notches that its diameters settle."""
        return self.response.shaft

    @property
    def geometry(self) -> Geometry:
        return self.response.geometry

    @property
    def is_sized_for_a_mesh(self) -> bool:
        """In a train, a mesh may ask for more than the shaft's own checks do."""
        return any((choice.finding or "").startswith("meshes.") for choice in self.choices)

    @property
    def how_selected(self) -> str:
        return "selected to align its gears" if self.is_sized_for_a_mesh else "selected"

    @cached_property
    def findings(self) -> list[Finding]:
        return [finding for judged in self.judged.values() for finding in judged.findings]

    @property
    def verdict(self) -> str:
        if not self.findings:
            return "unchecked"
        return "pass" if all(finding.passed for finding in self.findings) else "fail"

    @property
    def not_checked(self) -> list[str]:
        return [unlisted.check.key for unlisted in self.unlisted]
