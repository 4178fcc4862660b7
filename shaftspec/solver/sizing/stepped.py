"""A stepped shaft: raise the `auto` sections until all passes, then lower each until none can drop a size."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from shaftspec.errors import SpecError
from shaftspec.model.notches import step_fault
from shaftspec.model.parts import Model, Part
from shaftspec.solver.sizing.trials import Choice, Trials
from shaftspec.standards import sizes as standard_sizes

_STRIDES = (0.8, 0.92, 0.98)


@dataclass(frozen=True)
class _Step:
    """A declared shoulder between two sections, and the side that is to be the larger."""

    shoulder: Part
    small: int
    large: int

    def fault(self, diameters: Sequence[float]) -> str | None:
        left = min(self.small, self.large)
        return step_fault(self.shoulder, diameters[left], diameters[left + 1])

    def holds(self, diameters: Sequence[float], directed: bool) -> bool:
        return not self.fault(diameters) and (not directed or diameters[self.large] > diameters[self.small])


def bearing_seats(model: Model) -> set[int]:
    """The sections that carry a rolling bearing. One on a step sits on the side nearer the shaft's end."""
    sections = [
        (model.layout.sections_at(b.name), b.at.number > model.shaft.length / 2)
        for b in model.bearings
        if b.type != "plain"
    ]
    return {touching[-1 if on_the_right else 0] for touching, on_the_right in sections}


class SteppedSizing:
    def __init__(self, trials: Trials) -> None:
        self._trials, model = trials, trials.model
        self._seats = bearing_seats(model)
        self._series = {
            index: standard_sizes.SERIES["bearing_bores"] if index in self._seats else model.series.sizes
            for index, section in enumerate(model.shaft.sections)
            if section.diameter is None
        }
        shoulders = [notch for notch in model.notches if notch.type == "shoulder"]
        steps = [
            _step(model, notch, *pair) for notch in shoulders if len(pair := model.layout.sections_at(notch.name)) == 2
        ]
        self._steps = [step for step in steps if step.small in self._series or step.large in self._series]
        self._tried: dict[tuple[float, ...], None] = {}

    def choose(self) -> list[Choice]:
        directed = True
        diameters = self._raised(directed)
        if diameters is None and self._steps:
            directed = False
            diameters = self._raised(directed)
        if diameters is None:
            raise self._no_size()
        for stride in _STRIDES:
            self._lower(diameters, stride, directed)
        self._lower(diameters, 1.0, directed=False)
        return [self._choice(diameters, index) for index in self._series]

    def _raised(self, directed: bool) -> list[float] | None:
        trials, sections = self._trials, self._trials.model.shaft.sections
        diameters = [
            section.diameter.number if section.diameter else self._series[index][0]
            for index, section in enumerate(sections)
        ]
        seen = set()
        while self._keep_steps(diameters, directed) and tuple(diameters) not in seen:
            seen.add(tuple(diameters))
            self._tried[tuple(diameters)] = None
            trial = trials.at(*diameters)
            outcome = trial.worst(trials.groups, until_failure=True)
            if outcome.passed:
                return diameters
            strain = trial.run.strain if trial.run and not outcome.error else {}
            growing = [index for index, series in self._series.items() if diameters[index] < series[-1]]
            wanted = {index: diameters[index] * _growth(strain[index]) for index in growing if strain.get(index, 0) > 1}
            if growing and not wanted:
                # The whole shaft fails, so the thinnest sections are raised first.
                floor = min(diameters[index] for index in growing) * (
                    1.15 if outcome.error else _growth(outcome.utilisation)
                )
                wanted = {index: max(diameters[index], floor) for index in growing}
            for index, diameter in wanted.items():
                diameters[index] = self._at_least(index, diameter)
        return None

    def _no_size(self) -> SpecError:
        outcomes = [self._trials.at(*diameters).worst(self._trials.groups) for diameters in self._tried]
        if not outcomes:
            return self._trials.no_size("the declared shoulders cannot all keep their step")
        best = min(reversed(outcomes), key=lambda outcome: outcome.utilisation)
        best.raise_if_undecided()
        return self._trials.no_size(f"at best, {best.reason()}")

    def _at_least(self, index: int, diameter: float) -> float:
        series = self._series[index]
        return series[min(bisect_left(series, diameter), len(series) - 1)]

    def _below(self, index: int, diameter: float) -> float | None:
        position = bisect_left(self._series[index], diameter)
        return self._series[index][position - 1] if position else None

    def _keep_steps(self, diameters: list[float], directed: bool) -> bool:
        """Moves `auto` sections one size at a time until every shoulder has its step; false if that cannot be."""
        for _ in range(50_000):
            step = next((step for step in self._steps if not step.holds(diameters, directed)), None)
            if step is None:
                return True
            lowering = step.large not in self._series and (directed or "larger" in step.shoulder.fields)
            index = step.large if step.large in self._series else step.small
            moved = (
                self._below(index, diameters[index])
                if lowering
                else self._at_least(index, diameters[index] * (1 + 1e-9))
            )
            if moved is None or moved == diameters[index]:
                break
            diameters[index] = moved
        return False

    def _lower(self, diameters: list[float], stride: float, directed: bool) -> None:
        """Each section in turn, so that they share what margin the whole shaft has."""
        changed = True
        while changed:
            changed = False
            for index in self._series:
                smaller = self._below(index, diameters[index])
                size = self._at_least(index, diameters[index] * stride) if stride < 1 else smaller
                if size is None or smaller is None or (size >= smaller and stride != _STRIDES[-1] and stride < 1):
                    continue
                candidate = [*diameters[:index], min(size, smaller), *diameters[index + 1 :]]
                if all(step.holds(candidate, directed) for step in self._steps) and self._trials.passes(*candidate):
                    diameters[index], changed = candidate[index], True

    def _choice(self, diameters: list[float], index: int) -> Choice:
        title = standard_sizes.TITLES["bearing_bores"] if index in self._seats else self._trials.model.series.title
        size, smaller = diameters[index], self._below(index, diameters[index])
        if smaller is None:
            return Choice(index, size, title, None, "it is the smallest size of the series", None)
        candidate = [*diameters[:index], smaller, *diameters[index + 1 :]]
        if step := next((step for step in self._steps if step.fault(candidate)), None):
            return Choice(index, size, title, smaller, f"the shoulder '{step.shoulder.name}' would lose its step", None)
        outcome = self._trials.at(*candidate).worst(self._trials.groups, until_failure=True)
        outcome.raise_if_undecided()
        return Choice(index, size, title, smaller, outcome.reason(), outcome.check.id if outcome.check else None)


def _growth(utilisation: float) -> float:
    return min(max(math.sqrt(math.sqrt(utilisation)), 1.02), 3.0)


def _step(model: Model, shoulder: Part, left: int, right: int) -> _Step:
    """Unless the spec says otherwise the shaft grows toward the middle, so that hubs can slide on from the ends."""
    middle = (model.bearings[0].at.number + model.bearings[-1].at.number) / 2
    larger = shoulder.fields.word("larger") or ("right" if shoulder.at.number < middle else "left")
    return _Step(shoulder, left, right) if larger == "right" else _Step(shoulder, right, left)
