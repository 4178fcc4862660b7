"""Which checks a trial shaft is expected to pass, going by the last shaft that passed them.

It only saves trials their dearest checks. No size is taken, or ruled out, on its word.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

# As a section shrinks, its flexibility rises with this power, and its stress with less.
_SHRINKING_POWER = 4


class _Passed(NamedTuple):
    """The greatest utilisation of each section, and under None that of the shaft as a whole."""

    diameters: Sequence[float]
    utilisations: Mapping[int | None, float]


class Foresight:
    def __init__(self) -> None:
        self._passed: dict[str, _Passed] = {}

    def learn(self, key: str, diameters: Sequence[float], utilisations: Mapping[int | None, float]) -> None:
        self._passed[key] = _Passed(diameters, utilisations)

    def expects_to_pass(self, key: str, diameters: Sequence[float]) -> bool:
        if key not in self._passed:
            return False
        then, utilisations = self._passed[key]
        return all(used * _worsening(then, diameters, section) <= 1 for section, used in utilisations.items())


def _worsening(then: Sequence[float], now: Sequence[float], section: int | None) -> float:
    """Growth earns nothing. That of a larger neighbour sharpens the shoulder."""
    if section is None:
        return max(1.0, *(old / new for old, new in zip(then, now, strict=True))) ** _SHRINKING_POWER
    larger = [index for index in (section - 1, section + 1) if 0 <= index < len(now) and now[index] > now[section]]
    sharpening = max((now[index] / then[index] for index in larger), default=1.0)
    growth = now[section] / then[section]
    return max(1.0, 1 / growth) ** _SHRINKING_POWER * max(1.0, sharpening / max(1.0, growth))
