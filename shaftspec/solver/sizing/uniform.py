"""A uniform `auto` shaft: each check's least diameter, and the smallest listed size that passes them all."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from shaftspec.solver.checks import critical_speed, strength
from shaftspec.solver.sizing.trials import Choice, Outcome, Trials
from shaftspec.trace.formula import Formula
from shaftspec.trace.value import Argument

# The power of the diameter by which each check's utilisation roughly falls.
_EXPONENTS = {"strength": 3, "fatigue": 3, "twist": 4, "deflection": 4, "critical_speed": 2}
_TOLERANCE = 1e-8
_SMALLEST, _LARGEST = 0.01, 1e5


@dataclass(frozen=True)
class Least:
    """The least diameter that meets one check, with its closed form at that diameter where there is one."""

    key: str
    diameter: float
    outcome: Outcome
    formula: tuple[Formula, dict[str, Argument]] | None


def size_uniform(trials: Trials) -> tuple[Choice, list[Least]]:
    sizes, guess, found = trials.model.series.sizes, trials.model.shaft.length / 15, list[Least]()
    for group in (group for group in trials.groups if group in _EXPONENTS):
        for key in _keys(trials, group):
            found.append(_least(trials, group, key, guess))
            guess = max(least.diameter for least in found) or guess
    governing = max(found, key=lambda least: least.diameter, default=None)
    required = governing.diameter if governing else 0.0
    if governing and required > sizes[-1] * (1 + 1e-6) and governing.outcome.check:
        needs = f"{governing.outcome.check.title} needs {trials.length(required)}"
        raise trials.no_size(f"{needs}, and the largest is {trials.length(sizes[-1])}")
    index = _smallest_passing(trials, sizes, min(bisect_left(sizes, required * (1 - 1e-6)), len(sizes) - 1))
    title = trials.model.series.title
    if index == 0:
        return Choice(0, sizes[0], title, None, "it is the smallest size of the series", None), found
    trial = trials.at(sizes[index - 1])
    smaller = trial.worst(trials.groups)
    if smaller.passed:
        smaller = trial.worst(trials.model.checks, sizing_only=False)
    elif governing and sizes[index - 1] < required:
        smaller = _outcome(trials, governing.key, sizes[index - 1])
    if not governing or sizes[index - 1] >= required:
        smaller.raise_if_undecided()
    return Choice(
        0, sizes[index], title, sizes[index - 1], smaller.reason(), smaller.check.id if smaller.check else None
    ), found


def _keys(trials: Trials, group: str) -> list[str]:
    """The result ids under which a group's least diameters stand: one for each theory of strength."""
    if group != "strength":
        return [group]
    return [f"strength.{theory}" for theory in strength.theories(trials.model)]


def _outcome(trials: Trials, key: str, diameter: float) -> Outcome:
    group, _, theory = key.partition(".")
    outcomes = [
        outcome
        for outcome in trials.at(diameter).outcomes(group)
        if not outcome.check or outcome.check.id.endswith(theory)
    ]
    return max(outcomes, key=lambda outcome: outcome.utilisation, default=Outcome())


def _least(trials: Trials, group: str, key: str, guess: float) -> Least:
    def utilisation(diameter: float) -> float:
        return _outcome(trials, key, diameter).utilisation

    sizes = trials.model.series.sizes
    monotonic = group != "critical_speed" or critical_speed.is_monotonic(trials.model.checks[group])
    bracket = _bracket(utilisation, guess, _EXPONENTS[group]) if monotonic else None
    if bracket is None:
        # A heavier shaft can fail where a lighter one passes, as on soft bearings: look for the first window.
        grid = [sizes[index] for index in _thinned(sizes, 0)]
        passing = next((index for index, size in enumerate(grid) if utilisation(size) <= 1), None)
        if passing is None:
            best = min(grid, key=lambda size: (utilisation(size), -size))
            _outcome(trials, key, best).raise_if_undecided()
            raise trials.no_size(f"at best, at {trials.length(best)}, {_outcome(trials, key, best).reason()}")
        bracket = grid[max(passing - 1, 0)], grid[passing]
    low, high = _refine(utilisation, *bracket)
    if low < high:
        _outcome(trials, key, low).raise_if_undecided()
    outcome, run = _outcome(trials, key, high), trials.at(high).run
    formula = run.diameter_formulas.get(outcome.check.id) if run and outcome.check else None
    return Least(key, high if outcome.utilisation else 0.0, outcome, formula)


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
    over, under = utilisation(low), utilisation(high)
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
        outcomes = {sizes[index]: trials.at(sizes[index]).worst(trials.groups) for index in _thinned(sizes, start)}
        best = min(outcomes, key=lambda size: outcomes[size].utilisation)
        raise trials.no_size(f"at best, at {trials.length(best)}, {outcomes[best].reason()}")
    while index and trials.passes(sizes[index - 1]):
        index -= 1
    return _relieving_the_bearings(trials, sizes, index) if len(trials.model.bearings) > 2 else index


def _relieving_the_bearings(trials: Trials, sizes: Sequence[float], start: int) -> int:
    """On three bearings a stiffer shaft can share out the load so that a short life becomes long enough."""
    before = math.inf
    for index in _thinned(sizes, start) if "bearing_life" in trials.model.checks else ():
        outcome = trials.at(sizes[index]).worst(trials.model.checks, sizing_only=False)
        if outcome.passed:
            return index
        if outcome.utilisation >= before * (1 - 1e-9):
            break
        before = outcome.utilisation
    return start
