"""A stepped shaft: raise the `auto` sections until all passes, then lower each until none can drop a size."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import partial

from shaftspec.solver.sizing.shoulders import Shape, bearing_seats, other_shapes, steps_to_size, usual_shapes
from shaftspec.solver.sizing.trials import Choice, Outcome, Trials
from shaftspec.standards import sizes as standard_sizes

_STRIDES = (0.8, 0.92, 0.98)
_MOST_TRIALS = 200
# A shaft that is not largest in the middle is taken only if it weighs less than this share of one that is.
_WORTH_ANOTHER_SHAPE = 0.8


class SteppedSizing:
    def __init__(self, trials: Trials) -> None:
        self._trials, model = trials, trials.model
        self._sections, self._seats, self._steps = model.shaft.sections, bearing_seats(model), steps_to_size(model)
        bores = standard_sizes.SERIES["bearing_bores"]
        self._sizes = [
            (section.diameter.number,) if section.diameter else bores if index in self._seats else model.series.sizes
            for index, section in enumerate(self._sections)
        ]
        self._automatic = [index for index, section in enumerate(self._sections) if not section.diameter]
        self._tried: dict[tuple[float, ...], None] = {}

    def choose(self) -> list[Choice]:
        usual = usual_shapes(self._trials.model, self._steps)
        found = {shape: diameters for shape in usual if (diameters := self._raised(shape))}
        for shape in () if found else other_shapes(self._steps, usual):
            if diameters := self._raised(shape):
                found[shape] = diameters
                break
        volumes = {
            each: self._volume(found[each]) * (_WORTH_ANOTHER_SHAPE if each == usual[0] else 1) for each in found
        }
        lightest = min(volumes, key=volumes.__getitem__) if found else None
        diameters = self._from_the_nearest_miss() if lightest is None else found[lightest]
        for stride in _STRIDES:
            self._lower(diameters, stride, lightest)
        self._lower(diameters, 1.0, None)
        return [self._choice(diameters, index) for index in self._automatic]

    def _volume(self, diameters: Sequence[float]) -> float:
        return sum(section.length.number * d**2 for section, d in zip(self._sections, diameters, strict=True))

    def _raised(self, shape: Shape) -> list[float] | None:
        """The first diameters of this shape that pass, on the way up from the smallest."""
        trials, diameters, largest = self._trials, [sizes[0] for sizes in self._sizes], self._largest(shape)
        while largest:
            self._keep_steps(diameters, shape)
            self._tried[tuple(diameters)] = None
            trial = trials.at(*diameters)
            outcome = trial.worst(trials.groups, until_failure=True)
            if outcome.passed:
                return diameters
            strain = trial.run.strain if trial.run and not outcome.error else {}
            growing = [index for index in self._automatic if diameters[index] < largest[index]]
            if not growing:
                break
            wanted = {index: diameters[index] * _growth(strain[index]) for index in growing if strain.get(index, 0) > 1}
            if not wanted:
                # The whole shaft fails, so the thinnest sections are raised first.
                growth = 1.15 if outcome.error else _growth(outcome.utilisation)
                floor = min(diameters[index] for index in growing) * growth
                wanted = {index: max(diameters[index], floor) for index in growing}
            for index, diameter in wanted.items():
                diameters[index] = min(self._at_least(index, diameter), largest[index])
        return None

    def _largest(self, shape: Shape) -> list[float] | None:
        """The largest size of each section that leaves every shoulder its step; None if the shape cannot be made."""
        diameters, pairs = [sizes[-1] for sizes in self._sizes], list(zip(self._steps, shape, strict=True))
        for step, rises in (*pairs, *reversed(pairs)):
            small, large = step.sides(rises)
            fitting = bisect_left(self._sizes[small], True, key=partial(step.too_large, rises, diameters[large]))
            if not fitting:
                return None
            diameters[small] = min(diameters[small], self._sizes[small][fitting - 1])
        return diameters

    def _keep_steps(self, diameters: list[float], shape: Shape) -> None:
        """Raises the larger side of each shoulder as far as its step needs."""
        pairs = list(zip(self._steps, shape, strict=True))
        for step, rises in (*pairs, *reversed(pairs)):
            small, large = step.sides(rises)
            first = bisect_left(self._sizes[large], True, key=partial(step.allows, rises, diameters[small]))
            diameters[large] = max(diameters[large], self._sizes[large][min(first, len(self._sizes[large]) - 1)])

    def _from_the_nearest_miss(self) -> list[float]:
        """Raising can overshoot: a section that grows sharpens the shoulder of a fixed one. So go either way."""
        if not self._tried:
            raise self._trials.no_size("the declared shoulders cannot all keep their step")
        best, diameters = self._best_of(list(self._tried)[: -_MOST_TRIALS - 1 : -1])
        for _ in range(_MOST_TRIALS // (2 * len(self._automatic))):
            outcome, nearer = self._best_of([diameters, *self._neighbours(diameters)])
            if outcome.passed and self._holds(nearer, None):
                return nearer
            if nearer == diameters:
                break
            best, diameters = outcome, nearer
        best.raise_if_undecided()
        raise self._trials.no_size(f"with the best sizes found, {best.reason()}")

    def _best_of(self, candidates: Sequence[Sequence[float]]) -> tuple[Outcome, list[float]]:
        trials = ((self._trials.at(*each).worst(self._trials.groups), list(each)) for each in candidates)
        return min(trials, key=lambda trial: trial[0].utilisation)

    def _neighbours(self, diameters: Sequence[float]) -> Iterator[list[float]]:
        """The shafts that differ by one size of one section."""
        for index in self._automatic:
            position = bisect_left(self._sizes[index], diameters[index])
            for size in self._sizes[index][max(position - 1, 0) : position + 2]:
                candidate = [*diameters[:index], size, *diameters[index + 1 :]]
                if size != diameters[index] and self._holds(candidate, None):
                    yield candidate

    def _at_least(self, index: int, diameter: float) -> float:
        sizes = self._sizes[index]
        return sizes[min(bisect_left(sizes, diameter), len(sizes) - 1)]

    def _below(self, index: int, diameter: float) -> float | None:
        position = bisect_left(self._sizes[index], diameter)
        return self._sizes[index][position - 1] if position else None

    def _holds(self, diameters: Sequence[float], shape: Shape | None) -> bool:
        rising = tuple(diameters[step.left] < diameters[step.left + 1] for step in self._steps)
        return shape in (None, rising) and not any(step.fault(diameters) for step in self._steps)

    def _lower(self, diameters: list[float], stride: float, shape: Shape | None) -> None:
        """Each section in turn, so that they share what margin the whole shaft has."""
        changed = True
        while changed:
            changed = False
            for index in self._automatic:
                smaller, size = self._below(index, diameters[index]), self._at_least(index, diameters[index] * stride)
                # A coarse stride is worth a trial only where it skips a size.
                if smaller is None or (size >= smaller and stride < _STRIDES[-1]):
                    continue
                candidate = [*diameters[:index], min(size, smaller), *diameters[index + 1 :]]
                if self._holds(candidate, shape) and self._trials.passes(*candidate):
                    diameters[index], changed = candidate[index], True

    def _choice(self, diameters: list[float], index: int) -> Choice:
        title = standard_sizes.TITLES["bearing_bores"] if index in self._seats else self._trials.model.series.title
        size, smaller = diameters[index], self._below(index, diameters[index])
        if smaller is None:
            return Choice(index, size, title, None, "it is the smallest size of the series", None)
        candidate = [*diameters[:index], smaller, *diameters[index + 1 :]]
        if step := next((step for step in self._steps if step.fault(candidate)), None):
            return Choice(index, size, title, smaller, f"at '{step.shoulder.name}', {step.fault(candidate)}", None)
        outcome = self._trials.at(*candidate).worst(self._trials.groups, until_failure=True)
        outcome.raise_if_undecided()
        return Choice(index, size, title, smaller, outcome.reason(), outcome.check.id if outcome.check else None)


def _growth(utilisation: float) -> float:
    return min(max(math.sqrt(math.sqrt(utilisation)), 1.02), 3.0)
