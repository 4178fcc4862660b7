"""Predicts how the checks of the whole shaft answer to each section's diameter, from a few trials.

Neighbouring sections are thickened in bundles. Within a bundle, each is taken to count by its flexibility, l/d⁴.
"""

from collections.abc import Iterable, Sequence

import numpy as np

from shaftspec.analysis.numerics.beam import Array
from shaftspec.checks.check import Scaling
from shaftspec.checks.finding import Finding
from shaftspec.sizing.candidates import Candidates
from shaftspec.sizing.trials import Trial, Trials
from shaftspec.trace.value import number_of

_BUNDLES = 12
_THICKER = 1.05
_MOST_CASES = 3
_MOST_AIMS = 4
_LEAST_GROWTH = 1.01


def whole_shaft_findings(trial: Trial, keys: Iterable[str]) -> list[Finding]:
    """Those that no single section decides."""
    findings = (outcome.finding for key in keys for outcome in trial.outcomes(key))
    return [finding for finding in findings if finding and finding.sizes and finding.where.section is None]


class Forecast:
    """It works with each utilisation raised to the power at which it is proportional to a flexibility."""

    def __init__(self, trials: Trials, candidates: Candidates, diameters: Sequence[float]) -> None:
        self._trials = trials
        self._candidates = candidates
        self._shape = candidates.shape_of(diameters)
        self._origin = np.array(diameters)
        by_check = {key: whole_shaft_findings(trials.at(*diameters), [key]) for key in trials.sizing}
        self._keys = [key for key, findings in by_check.items() if findings]
        every = [finding for findings in by_check.values() for finding in findings]
        worst_first = sorted(every, key=lambda finding: -finding.utilisation.number)
        worst_of_each = {finding.key: finding for finding in reversed(worst_first)}
        governing = [finding.case_prefix for finding in worst_first if worst_of_each[finding.key] is finding]
        prefixes = list(dict.fromkeys(governing))[:_MOST_CASES]
        self._loads = [applied for applied in trials.loads if applied.case.prefix in prefixes] or trials.loads
        self._powers = {
            finding.id: _power(trials.checks[key].scaling)
            for key, findings in by_check.items()
            for finding in findings
            if finding.case_prefix in prefixes
        }
        self._measured = self._measure(diameters)
        self._weights = self._probe()

    def _measure(self, diameters: Sequence[float]) -> Array:
        """A finding that has gone, or a shaft that cannot be solved, counts as just failing."""
        trial = self._trials.in_cases(self._loads, diameters)
        found = {finding.id: finding.utilisation.number for finding in whole_shaft_findings(trial, self._keys)}
        target = number_of(self._trials.shaft.target_utilisation) or 1.0
        return np.array([(found.get(id, 1.01) / target) ** power for id, power in self._powers.items()])

    def _probe(self) -> Array:
        """By finding and section: the rise of the first for each unit of 1/d⁴."""
        automatic = self._candidates.automatic
        lengths = np.array(self._candidates.lengths)
        weights = np.zeros((len(self._powers), len(lengths)))
        for bundle in np.array_split(automatic, min(_BUNDLES, len(automatic))):
            thicker = self._origin.copy()
            thicker[bundle] *= _THICKER
            stiffened = lengths @ (self._origin**-4 - thicker**-4)
            relief = np.maximum(self._measured - self._measure(thicker.tolist()), 0)
            weights[:, bundle] = np.outer(relief / stiffened, lengths[bundle])
        return weights

    def lightest_from(self, lowest: Sequence[float]) -> list[float] | None:
        """The lightest shaft found, no thinner than `lowest`, that passes in the governing cases."""
        passing = []
        aim = 1.0
        for _ in range(_MOST_AIMS if self._powers else 0):
            diameters = self._candidates.with_steps(self._raised(lowest, aim), self._shape)
            reached = float(self._measure(diameters).max())
            if reached <= 1:
                passing.append(diameters)
            if 0.995 < reached <= 1 or not reached:
                break
            aim *= 0.998 / reached
        return min(passing, key=self._candidates.volume, default=None)

    def _raised(self, lowest: Sequence[float], aim: float) -> list[float]:
        """Again and again, raises the section that relieves the worst finding most for the steel that it adds."""
        candidates = self._candidates
        lengths = np.array(candidates.lengths)
        now = np.array(lowest)
        following = np.array([candidates.at_least(index, size * _LEAST_GROWTH) for index, size in enumerate(lowest)])
        predicted = self._measured + self._weights @ (now**-4 - self._origin**-4)
        while predicted.max() > aim:
            stiffened = now**-4 - following**-4
            steel = np.maximum(lengths * (following**2 - now**2), 1e-30)
            merit = self._weights[predicted.argmax()] * stiffened / steel
            index = int(merit.argmax())
            if merit[index] <= 0:
                break
            predicted -= self._weights[:, index] * stiffened[index]
            now[index] = following[index]
            following[index] = candidates.at_least(index, float(now[index]) * _LEAST_GROWTH)
        return [float(size) for size in now]


def _power(scaling: Scaling | None) -> float:
    return 4 / scaling.exponent if scaling and scaling.exponent else 1.0
