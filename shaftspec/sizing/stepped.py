"""A stepped shaft: raise the `auto` sections until all passes, then lower each until none can drop a size."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import chain

from shaftspec.sizing.candidates import Candidates, with_size
from shaftspec.sizing.shoulders import Shape, other_shapes, usual_shapes
from shaftspec.sizing.trials import Choice, Outcome, OutOfEffortError, Trials

_STRIDES = (0.8, 0.92, 0.98)
_MOST_TRIALS = 200
# A shaft that is not largest in the middle is taken only if it weighs less than this share of one that is.
_WORTH_ANOTHER_SHAPE = 0.8
# Lowering one section at a time costs the square of their number. Beyond this many they are lowered together.
_MOST_SECTIONS_ONE_BY_ONE = 24
_TRIALS_FOR_EACH_SECTION = 40


class SteppedSizing:
    def __init__(self, trials: Trials) -> None:
        self._trials = trials
        self._candidates = Candidates(trials.shaft, trials.series, trials.buildable)
        self._automatic = self._candidates.automatic
        self._tried: dict[tuple[float, ...], None] = {}

    def choose(self) -> list[Choice]:
        count = len(self._automatic)
        one_by_one = count <= min(_MOST_SECTIONS_ONE_BY_ONE, self._trials.affordable // _TRIALS_FOR_EACH_SECTION)
        diameters, shape = self._first_passing(compare_shapes=one_by_one)
        if one_by_one:
            try:
                lowest = self._lowered(diameters, shape)
                return [self._choice(lowest, index) for index in self._automatic]
            except OutOfEffortError:
                diameters = min(diameters, list(self._trials.last_passed or diameters), key=self._candidates.volume)
        from shaftspec.sizing.together import lower_together

        return lower_together(self._trials, self._candidates, diameters)

    def _lowered(self, passing: list[float], shape: Shape | None) -> list[float]:
        """First without the checks that seem far from their limits. If one of them fails the result, again with all."""
        hoped = self._in_strides(passing, shape, self._trials.seems_to_pass)
        if self._trials.passes(*hoped):
            return hoped
        return self._in_strides(passing, shape, self._trials.passes)

    def _in_strides(self, passing: list[float], shape: Shape | None, passes: Callable[..., bool]) -> list[float]:
        diameters = list(passing)
        for stride in _STRIDES:
            self._lower(diameters, stride, shape, passes)
        self._lower(diameters, 1.0, None, passes)
        return diameters

    def _first_passing(self, compare_shapes: bool) -> tuple[list[float], Shape | None]:
        """With its shape, if it was found by raising one."""
        steps = self._candidates.steps
        usual = usual_shapes(self._trials.shaft, steps)
        found = {shape: diameters for shape in usual if compare_shapes and (diameters := self._raised(shape))}
        if found:
            volumes = {shape: self._candidates.volume(diameters) for shape, diameters in found.items()}
            lightest = min(found, key=lambda shape: volumes[shape] * (_WORTH_ANOTHER_SHAPE if shape == usual[0] else 1))
            return found[lightest], lightest
        for shape in chain(() if compare_shapes else usual, other_shapes(steps, usual)):
            if diameters := self._raised(shape):
                return diameters, shape
        return self._from_the_nearest_miss(), None

    def _raised(self, shape: Shape) -> list[float] | None:
        """The first diameters of this shape that pass, on the way up from the smallest."""
        candidates = self._candidates
        diameters = [sizes[0] for sizes in candidates.sizes]
        largest = candidates.largest(shape)
        while largest:
            diameters = candidates.with_steps(diameters, shape)
            self._tried[tuple(diameters)] = None
            outcome = self._trials.failure(*diameters)
            if not outcome:
                return diameters if candidates.keep_their_steps(diameters) else None
            growing = [index for index in self._automatic if diameters[index] < largest[index]]
            if not growing:
                break
            used = {} if outcome.error else self._trials.at(*diameters).by_section()
            wanted = {index: diameters[index] * _growth(used[index]) for index in growing if used.get(index, 0) > 1}
            if not wanted:
                # The whole shaft fails, so the thinnest sections are raised first.
                growth = 1.15 if outcome.error else _growth(outcome.utilisation)
                floor = min(diameters[index] for index in growing) * growth
                wanted = {index: max(diameters[index], floor) for index in growing}
            for index, diameter in wanted.items():
                diameters[index] = min(candidates.at_least(index, diameter), largest[index])
        return None

    def _from_the_nearest_miss(self) -> list[float]:
        """Raising can overshoot: a section that grows sharpens the shoulder of a fixed one. So go either way."""
        if not self._tried:
            raise self._trials.no_size("the declared shoulders cannot all keep their step")
        trials = min(_MOST_TRIALS, max(1, self._trials.affordable // 3))
        best, diameters = self._best_of(list(reversed(self._tried))[:trials])
        for _ in range(trials // (2 * len(self._automatic))):
            outcome, nearer = self._best_of([diameters, *self._neighbours(diameters)])
            if outcome.passed and self._candidates.keep_their_steps(nearer):
                return nearer
            if nearer == diameters:
                break
            best, diameters = outcome, nearer
        best.raise_if_undecided()
        if best.passed:
            raise self._trials.no_size("those that pass cannot be assembled")
        raise self._trials.no_size(f"with the best sizes found, {best.reason()}", best)

    def _best_of(self, shafts: Sequence[Sequence[float]]) -> tuple[Outcome, list[float]]:
        trials = ((self._trials.at(*each).worst(self._trials.sizing), list(each)) for each in shafts)
        return min(trials, key=lambda trial: trial[0].utilisation)

    def _neighbours(self, diameters: Sequence[float]) -> Iterator[list[float]]:
        """The shafts that differ by one size of one section."""
        candidates = self._candidates
        for index in self._automatic:
            for size in (candidates.below(index, diameters[index]), candidates.above(index, diameters[index])):
                if size and candidates.keep_their_steps(neighbour := with_size(diameters, index, size)):
                    yield neighbour

    def _lower(self, diameters: list[float], stride: float, shape: Shape | None, passes: Callable[..., bool]) -> None:
        """Each section in turn, so that they share what margin the whole shaft has.

        One that could not be lowered waits until the others have settled, since it seldom can be sooner.
        """
        candidates = self._candidates
        waiting: dict[int, list[float]] = {}
        while True:
            before = list(diameters)
            for index in self._automatic:
                smaller = candidates.below(index, diameters[index])
                size = candidates.at_least(index, diameters[index] * stride)
                # A coarse stride is worth a trial only where it skips a size.
                if index in waiting or smaller is None or (size >= smaller and stride < _STRIDES[-1]):
                    continue
                lowered = with_size(diameters, index, min(size, smaller))
                if not candidates.keep_their_steps(lowered, shape):
                    continue
                if passes(*lowered):
                    diameters[index] = lowered[index]
                else:
                    waiting[index] = list(diameters)
            if diameters == before:
                if all(tried_on == diameters for tried_on in waiting.values()):
                    return
                waiting.clear()

    def _choice(self, diameters: Sequence[float], index: int) -> Choice:
        choice = self._candidates.choice(diameters, index)
        if choice.reason or not choice.smaller:
            return choice
        failure = self._trials.failure(*with_size(diameters, index, choice.smaller))
        assert failure
        failure.raise_if_undecided()
        return choice.since(choice.smaller, failure)


def _growth(utilisation: float) -> float:
    return min(max(math.sqrt(math.sqrt(utilisation)), 1.02), 3.0)
