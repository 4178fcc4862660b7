"""A uniform `auto` shaft: each check's least diameter, and the smallest listed size that passes them all."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from shaftspec.checks.check import Criterion
from shaftspec.sizing.trials import Choice, Outcome, Trials, worst_of

_TOLERANCE = 1e-8
_SMALLEST = 0.01
_LARGEST = 1e5


class Demand(NamedTuple):
    """One criterion of one check, as a function of the diameter."""

    trials: Trials
    check: str
    criterion: Criterion
    exponent: float
    falls_steadily: bool

    def outcome(self, diameter: float) -> Outcome:
        outcomes = self.trials.at(diameter).outcomes(self.check)
        return worst_of(
            each for each in outcomes if not each.finding or each.finding.key.startswith(self.criterion.key)
        )

    def utilisation(self, diameter: float) -> float:
        return self.outcome(diameter).utilisation


class LeastDiameter(NamedTuple):
    """The least diameter that meets a demand, and its worst finding there."""

    demand: Demand
    diameter: float
    outcome: Outcome


def size_uniform(trials: Trials) -> tuple[Choice, list[LeastDiameter]]:
    series = trials.series[0]
    sizes = series.sizes
    guess = trials.shaft.profile.length / 15
    found: list[LeastDiameter] = []
    for demand in sorted(_demands(trials), key=lambda demand: demand.check in trials.shaft.guards):
        so_far = max((least.diameter for least in found), default=0.0) or sizes[0]
        if demand.check in trials.shaft.guards and demand.outcome(so_far).passed:
            continue
        found.append(_least(demand, guess))
        guess = max(least.diameter for least in found) or guess
    governing = max(found, key=lambda least: least.diameter, default=None)
    required = governing.diameter if governing else 0.0
    if governing and required > sizes[-1] * (1 + 1e-6) and governing.outcome.finding:
        needs = f"{governing.outcome.finding.title} needs {trials.length(required)}"
        raise trials.no_size(f"{needs}, and the largest is {trials.length(sizes[-1])}")
    index = _smallest_passing(trials, sizes, min(bisect_left(sizes, required * (1 - 1e-6)), len(sizes) - 1))
    choice = Choice(0, sizes[index], series.title)
    if index:
        choice = choice.since(sizes[index - 1], _why_not(trials, sizes[index - 1], governing))
    return choice, found


def _demands(trials: Trials) -> Iterator[Demand]:
    for key in trials.sizing:
        check = trials.checks[key]
        scaling = check.scaling
        if scaling and scaling.exponent:
            settings = trials.settings.get(key)
            criteria = scaling.criteria(settings, trials.shaft) if scaling.criteria else [Criterion(key, check.title)]
            for criterion in criteria:
                yield Demand(trials, key, criterion, scaling.exponent, scaling.falls_steadily(settings))


def _why_not(trials: Trials, smaller: float, governing: LeastDiameter | None) -> Outcome:
    trial = trials.at(smaller)
    failure = trial.worst(trials.sizing)
    if failure.passed:
        failure = trial.worst(trials.judging, sizing_only=False)
    elif governing and smaller < governing.diameter:
        return governing.demand.outcome(smaller)
    failure.raise_if_undecided()
    return failure


def _least(demand: Demand, guess: float) -> LeastDiameter:
    bracket = _bracket(demand.utilisation, guess, demand.exponent) if demand.falls_steadily else None
    low, high = _refine(demand.utilisation, *(bracket or _first_window(demand)))
    if low < high:
        demand.outcome(low).raise_if_undecided()
    outcome = demand.outcome(high)
    return LeastDiameter(demand, high if outcome.utilisation else 0.0, outcome)


def _first_window(demand: Demand) -> tuple[float, float]:
    """A heavier shaft can fail where a lighter one passes, as on soft bearings. So go up through the series."""
    trials = demand.trials
    sizes = trials.series[0].sizes
    failures: dict[float, Outcome] = {}
    for size in (sizes[index] for index in _thinned(sizes, 0)):
        outcome = demand.outcome(size)
        if outcome.passed:
            return max(failures, default=size), size
        failures[size] = outcome
    best = min(failures, key=lambda size: (failures[size].utilisation, -size))
    failures[best].raise_if_undecided()
    raise trials.no_size(f"at best, at {trials.length(best)}, {failures[best].reason()}")


def _bracket(utilisation: Callable[[float], float], diameter: float, exponent: float) -> tuple[float, float] | None:
    """A diameter that fails and a larger one that passes; the same twice if none fails; None if none passes."""
    failing = passing = None
    for attempt in range(60):
        current = utilisation(diameter)
        if current == 0 or (current <= 1 and diameter <= _SMALLEST):
            return (failing or diameter), diameter
        failing, passing = (failing, diameter) if current <= 1 else (diameter, passing)
        if failing and passing:
            return (failing, passing) if failing < passing else None
        if diameter >= _LARGEST:
            break
        overshoot = 1 + 0.002 * 2 ** min(attempt, 8)
        factor = 1.5 if math.isinf(current) else min(max(current ** (1 / exponent), 0.2), 5.0)
        diameter *= factor * overshoot if current > 1 else factor / overshoot
    return None


def _refine(utilisation: Callable[[float], float], low: float, high: float) -> tuple[float, float]:
    """False position on logarithmic scales, where the utilisation is nearly a straight line; halving across a jump."""
    if low == high:
        return low, high
    over = utilisation(low)
    under = utilisation(high)
    for attempt in range(80):
        if high - low <= _TOLERANCE * high or under >= 1 - 3 * _TOLERANCE:
            break
        share = 0.5
        if math.isfinite(over) and under > 0 and (attempt < 6 or attempt % 2):
            share = min(math.log(over * (1 + _TOLERANCE)) / math.log(over / under), 1 - 1e-3)
        middle = low * (high / low) ** share
        if (current := utilisation(middle)) <= 1:
            high, under = middle, current
        else:
            low, over = middle, current
    return low, high


def _thinned(sizes: Sequence[float], start: int) -> Iterator[int]:
    """Indices from `start`, at least 1 % apart, so that a fine series does not slow a scan."""
    index = start
    while index < len(sizes) - 1:
        yield index
        index = bisect_left(sizes, sizes[index] * 1.01)
    yield len(sizes) - 1


def _smallest_passing(trials: Trials, sizes: Sequence[float], start: int) -> int:
    index = next((index for index in _thinned(sizes, start) if trials.passes(sizes[index])), None)
    if index is None:
        outcomes = {sizes[index]: trials.at(sizes[index]).worst(trials.sizing) for index in _thinned(sizes, start)}
        best = min(outcomes, key=lambda size: outcomes[size].utilisation)
        raise trials.no_size(f"at best, at {trials.length(best)}, {outcomes[best].reason()}")
    while index and trials.passes(sizes[index - 1]):
        index -= 1
    return _relieving_the_bearings(trials, sizes, index) if len(trials.shaft.bearings) > 2 else index


def _relieving_the_bearings(trials: Trials, sizes: Sequence[float], start: int) -> int:
    """On three bearings a stiffer shaft can share out the load, and so mend a check that does not otherwise size."""
    before = math.inf
    for index in _thinned(sizes, start) if len(trials.sizing) < len(trials.judging) else ():
        outcome = trials.at(sizes[index]).worst(trials.judging, sizing_only=False)
        if outcome.passed:
            return index
        if outcome.utilisation >= before * (1 - 1e-9):
            break
        before = outcome.utilisation
    return start
