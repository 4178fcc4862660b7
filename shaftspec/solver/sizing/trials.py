"""Unrecorded solutions of the shaft at candidate diameters."""

import math
from collections import OrderedDict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from shaftspec.errors import MissingDataError, SizeError, SpecError
from shaftspec.model.parts import Model
from shaftspec.solver.checks import CHECKS, run_check
from shaftspec.solver.run import Run, case_loads
from shaftspec.trace.numbers import quantity_text, utilisation_text
from shaftspec.trace.record import Judgement, Record, Sheet
from shaftspec.trace.units import LENGTH, System
from shaftspec.trace.value import Value

_KEPT = 24


@dataclass(frozen=True)
class Outcome:
    """The worst check of a trial, or the reason why it could not be solved."""

    check: Judgement | None = None
    error: SizeError | None = None

    @property
    def utilisation(self) -> float:
        return math.inf if self.error else self.check.utilisation.number if self.check else 0.0

    @property
    def passed(self) -> bool:
        return self.utilisation <= 1

    def reason(self) -> str:
        if self.error:
            return self.error.problems[0].cause
        assert self.check
        return f"{self.check.label} has a utilisation of {utilisation_text(self.utilisation)}"

    def raise_if_undecided(self) -> None:
        """A size is not too small merely because the data to judge it is lacking."""
        if isinstance(self.error, MissingDataError):
            raise self.error


@dataclass(frozen=True)
class Choice:
    """An `auto` section's size, the next smaller one, and why that fails. `check` is the id of the check that does."""

    section: int
    size: float
    series: str
    smaller: float | None
    reason: str
    check: str | None


class Trial:
    def __init__(self, trials: "Trials", diameters: Sequence[float]) -> None:
        model, self._outcomes = trials.model, dict[str, list[Outcome]]()
        values = [
            section.diameter or Value(f"section.{number}.diameter", diameter, LENGTH, "d", "Diameter", "looked_up")
            for number, (section, diameter) in enumerate(zip(model.shaft.sections, diameters, strict=True), 1)
        ]
        self._error, self.run = None, None
        try:
            self.run = Run(trials.sheet.scratch(), model, values, trials.loads)
        except SizeError as error:
            self._error = error

    def outcomes(self, group: str) -> list[Outcome]:
        if not self.run:
            return [Outcome(error=self._error)]
        if group not in self._outcomes:
            try:
                run_check(self.run, group)
                self._outcomes[group] = [
                    Outcome(check) for check in self.run.sheet.record.checks if check.group == group
                ]
            except SizeError as error:
                self._outcomes[group] = [Outcome(error=error)]
        return self._outcomes[group]

    def worst(self, groups: Iterable[str], until_failure: bool = False, sizing_only: bool = True) -> Outcome:
        worst = Outcome()
        for group in groups:
            counted = [
                outcome
                for outcome in self.outcomes(group)
                if not (sizing_only and outcome.check and not outcome.check.sizes)
            ]
            worst = max([*counted, worst], key=lambda outcome: outcome.utilisation)
            if until_failure and not worst.passed:
                break
        return worst


class Trials:
    def __init__(self, model: Model, system: System) -> None:
        self.model = model
        self.sheet = Sheet(Record(model.anchor, system, keep=False))
        self.loads = case_loads(self.sheet, model)
        self.groups = [group for group in CHECKS if group in model.checks and group != "bearing_life"]
        self._recent = OrderedDict[tuple[float, ...], Trial]()

    def at(self, *diameters: float) -> Trial:
        if diameters not in self._recent:
            self._recent[diameters] = Trial(self, diameters)
            if len(self._recent) > _KEPT:
                self._recent.popitem(last=False)
        return self._recent[diameters]

    def passes(self, *diameters: float) -> bool:
        return self.at(*diameters).worst(self.groups, until_failure=True).passed

    def length(self, length: float) -> str:
        return quantity_text(length, LENGTH, self.sheet.record.system)

    def no_size(self, detail: str) -> SpecError:
        section = next(section for section in self.model.shaft.sections if section.diameter is None)
        cause = f"no size of {self.model.series.title} is large enough to pass every check: {detail}"
        return section.fields.refusal(
            "diameter", cause, "Offer larger sizes, lower the loads, or give the diameter to see the failing report"
        )
