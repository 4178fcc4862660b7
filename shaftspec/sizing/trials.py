"""Unrecorded solutions of the shaft at candidate diameters."""

import math
from collections import OrderedDict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from shaftspec import progress
from shaftspec.analysis.loads.wrenches import CaseLoads, case_loads
from shaftspec.analysis.response import Response
from shaftspec.checks.check import Check
from shaftspec.checks.finding import Assessment, Finding
from shaftspec.checks.registry import CHECKS
from shaftspec.errors import MissingDataError, SizeError, SpecError
from shaftspec.model.machine import Series, Shaft
from shaftspec.model.part import Settings
from shaftspec.sizing import effort
from shaftspec.sizing.foresight import Foresight
from shaftspec.trace.numbers import quantity_text, utilisation_text
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value

_KEPT_TRIALS = 24
_KEPT_WORK = 20_000

# What the sizes must satisfy besides the shaft's own checks. It has no settings, and its findings are not recorded.
Outside = Check[Settings] | None
Checks = Mapping[str, Check[Any]]


class OutOfEffortError(Exception):
    """The search has used up the work that it may do."""


class Outcome(NamedTuple):
    """One finding of a trial, or the reason why it could not be solved. Its utilisation is measured by its `target`."""

    finding: Finding | None = None
    error: SizeError | None = None
    target: float = 1.0

    @property
    def utilisation(self) -> float:
        if self.error:
            return math.inf
        return self.finding.utilisation.number / self.target if self.finding else 0.0

    @property
    def passed(self) -> bool:
        return self.utilisation <= 1

    def reason(self) -> str:
        if self.error:
            return self.error.problems[0].cause
        assert self.finding
        against = f", against the target of {self.target:g}" if self.target < 1 else ""
        return f"{self.finding.label} has a utilisation of {utilisation_text(self.finding.utilisation.number)}{against}"

    def raise_if_undecided(self) -> None:
        """A size is not too small merely because the data to judge it is lacking."""
        if isinstance(self.error, MissingDataError):
            raise self.error


def worst_of(outcomes: Iterable[Outcome]) -> Outcome:
    return max(outcomes, key=lambda outcome: outcome.utilisation, default=Outcome())


class Choice(NamedTuple):
    """An `auto` section's size, the next smaller one, and why not that. `finding` is the id of what would fail."""

    section: int
    size: float
    series: str
    smaller: float | None = None
    reason: str = "it is the smallest size of the series"
    finding: str | None = None

    def since(self, smaller: float, failure: Outcome) -> "Choice":
        finding = failure.finding.id if failure.finding else None
        return self._replace(smaller=smaller, reason=failure.reason(), finding=finding)


class Trial:
    """Each check is made when it is first asked for."""

    def __init__(
        self, sheet: Sheet, shaft: Shaft, diameters: Sequence[float], loads: Sequence[CaseLoads], checks: Checks
    ) -> None:
        self._sheet = sheet
        self._checks = checks
        self._shaft = shaft
        self._settings = shaft.judging
        self._assessed: dict[str, Assessment | SizeError] = {}
        values = [
            section.diameter or Value(f"section.{number}.diameter", diameter, LENGTH, "d", "Diameter", "looked_up")
            for number, (section, diameter) in enumerate(zip(shaft.profile.sections, diameters, strict=True), 1)
        ]
        self._response: Response | SizeError
        try:
            self._response = Response(sheet, shaft, values, loads)
        except SizeError as error:
            self._response = error

    def _assessment(self, key: str) -> Assessment | SizeError:
        if isinstance(self._response, SizeError):
            return self._response
        if key not in self._assessed:
            settings = self._settings.get(key) or Settings(written=self._shaft.written)
            try:
                self._assessed[key] = self._checks[key].assess(self._sheet, self._response, settings).assessment
            except SizeError as error:
                self._assessed[key] = error
        return self._assessed[key]

    def outcomes(self, key: str) -> list[Outcome]:
        assessment = self._assessment(key)
        if isinstance(assessment, SizeError):
            return [Outcome(error=assessment)]
        return [Outcome(each, target=self._target(key, each.where.section)) for each in assessment.findings]

    def _target(self, key: str, section: int | None) -> float:
        """It holds for the shaft's own strength and stiffness, and not at a section whose diameter is given."""
        target = self._shaft.target_utilisation
        scaling = self._checks[key].scaling if key in self._settings else None
        applies = scaling and scaling.exponent and (section is None or self._shaft.profile.sections[section].auto)
        return target.number if target and applies else 1.0

    def worst(self, keys: Iterable[str], until_failure: bool = False, sizing_only: bool = True) -> Outcome:
        worst = Outcome()
        for key in keys:
            counted = [
                each for each in self.outcomes(key) if not (sizing_only and each.finding and not each.finding.sizes)
            ]
            worst = worst_of([*counted, worst])
            if until_failure and not worst.passed:
                break
        return worst

    def by_place(self, key: str) -> dict[int | None, float]:
        """`by_section` of one check, and under None its greatest utilisation that belongs to no section."""
        whole = [each for each in self.outcomes(key) if each.finding and each.finding.where.section is None]
        return {None: worst_of(whole).utilisation} | self.by_section([key])

    def by_section(self, keys: Iterable[str] | None = None) -> dict[int, float]:
        """Each section's greatest utilisation that its own diameter can lower, in these checks or those made so far."""
        found: dict[int, float] = {}
        for key in list(self._assessed) if keys is None else keys:
            assessment = self._assessment(key)
            if isinstance(assessment, SizeError):
                continue
            named = [(each.where.section, each.utilisation.number) for each in assessment.findings]
            for section, utilisation in (*named, *(assessment.by_section or {}).items()):
                if section is not None:
                    found[section] = max(found.get(section, 0.0), utilisation / self._target(key, section))
        return found


class Trials:
    """`judging` are the keys of the checks, the cheapest first, and `sizing` of those that a diameter can mend.

    If `guarded`, the guards are among them. If `buildable`, the sizes must let the shaft be assembled.
    `last_passed` is the latest shaft that was put to all of them, and passed.
    """

    def __init__(
        self, sheet: Sheet, shaft: Shaft, series: Sequence[Series], outside: Outside, guarded: bool, buildable: bool
    ) -> None:
        self.series = series
        self.is_guarded = guarded
        self.buildable = buildable
        self.shaft = shaft
        self.settings = shaft.judging if guarded else shaft.checks
        self.outside = outside
        self.checks: Checks = {**CHECKS, outside.key: outside} if outside else CHECKS
        self.judging = [key for key, check in self.checks.items() if key in self.settings or check is outside]
        self.sizing = [key for key in self.judging if self.checks[key].sizes(shaft)]
        self._sheet = sheet.scratch()
        self.loads = case_loads(self._sheet, shaft)
        self._recent = OrderedDict[tuple[float, ...], Trial]()
        self._kept = max(2, min(_KEPT_TRIALS, _KEPT_WORK // effort.work_of_a_trial(shaft)))
        self._work_of_a_case = effort.work_of_a_case(shaft)
        self._work_left = effort.work_for_sizing(shaft)
        self._count = 0
        self._failed_last = ""
        self._foresight = Foresight()
        self.last_passed: Sequence[float] = ()

    @property
    def affordable(self) -> int:
        """How many more trials the search may make."""
        return self._work_left // effort.work_of_a_trial(self.shaft)

    def at(self, *diameters: float) -> Trial:
        if diameters not in self._recent:
            self._recent[diameters] = self.in_cases(self.loads, diameters)
            if len(self._recent) > self._kept:
                self._recent.popitem(last=False)
        return self._recent[diameters]

    def in_cases(self, loads: Sequence[CaseLoads], diameters: Sequence[float]) -> Trial:
        """With only some of the load cases, a trial can guide a search but cannot end it."""
        self._work_left -= self._work_of_a_case * len(loads)
        if self._work_left < 0:
            raise OutOfEffortError
        self._count += 1
        progress.announce(f"Sizing, trial {self._count}")
        return Trial(self._sheet, self.shaft, diameters, loads, self.checks)

    def passes(self, *diameters: float) -> bool:
        return self._passes(diameters, self.sizing)

    def seems_to_pass(self, *diameters: float) -> bool:
        """Without the checks that it is expected to pass. A shaft that does not seem to pass does fail."""
        return self._passes(diameters, self._in_doubt(diameters))

    def failure(self, *diameters: float) -> Outcome | None:
        """The worst outcome of the first check that fails. Those that it is expected to pass come last."""
        doubted = self._in_doubt(diameters)
        failed = self._first_failing(diameters, sorted(self.sizing, key=lambda key: key not in doubted))
        return self.at(*diameters).worst([failed]) if failed else None

    def _in_doubt(self, diameters: Sequence[float]) -> list[str]:
        return [key for key in self.sizing if not self._foresight.expects_to_pass(key, diameters)]

    def _passes(self, diameters: Sequence[float], keys: Sequence[str]) -> bool:
        """The check that failed last is the likeliest to fail again, and so comes first."""
        failed = self._first_failing(diameters, sorted(keys, key=lambda key: key != self._failed_last))
        self._failed_last = failed or self._failed_last
        return not failed

    def _first_failing(self, diameters: Sequence[float], keys: Sequence[str]) -> str | None:
        for key in keys:
            trial = self.at(*diameters)
            if not trial.worst([key]).passed:
                return key
            self._foresight.learn(key, diameters, trial.by_place(key))
        if len(keys) == len(self.sizing):
            self.last_passed = diameters
        return None

    def length(self, length: float) -> str:
        return quantity_text(length, LENGTH, self._sheet.system)

    def no_size(self, detail: str, blocking: Outcome | None = None) -> SpecError:
        sections = self.shaft.profile.sections
        index = blocking.finding.where.section if blocking and blocking.finding else None
        if index is not None and not sections[index].auto:
            cause = f"no auto size can mend this section, whose diameter is given: {detail}"
            return sections[index].written.refusal(
                cause, "Enlarge it, or give every diameter to see the failing report"
            )
        index = self.shaft.profile.automatic[0] if index is None else index
        auto = sections[index].auto
        assert auto
        cause = f"no size of {self.series[index].title} is large enough to pass every check: {detail}"
        return auto.refusal(
            cause, "Offer larger sizes, lower the loads, or give the diameter to see the failing report"
        )
