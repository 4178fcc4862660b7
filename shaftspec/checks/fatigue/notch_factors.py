"""Stress concentration, notch sensitivity and fatigue notch factors, for ASME B106.1M and Shigley's criteria."""

from functools import cached_property

from shaftspec.analysis.concentration import Concentration
from shaftspec.checks.fatigue.din_factors import scaled_test_factors
from shaftspec.checks.fatigue.method import CriticalSection, assume_as_in_bending, hole_radius
from shaftspec.model.notches import (
    CrossHole,
    CustomNotch,
    GearRoot,
    Keyway,
    Notch,
    PressFit,
    RingGroove,
    Shoulder,
    SplineTeeth,
    Thread,
)
from shaftspec.standards import shigley_10, threads
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Value

_SENSITIVITY_SYMBOLS = {"bending": "q", "torsion": "q_s", "axial": "q_a"}
FACTOR_SYMBOLS = {"bending": "K_f", "torsion": "K_fs", "axial": "K_fa"}


class Steel:
    """What all notches of a shaft share."""

    def __init__(self, sheet: Sheet, ultimate: Value) -> None:
        self.ultimate = ultimate
        self._sheet = sheet
        self._constants: dict[str, Value] = {}

    def neuber(self, load: str) -> Value:
        load = "torsion" if load == "torsion" else "bending"
        if load not in self._constants:
            self._constants[load] = self._sheet.derive(f"neuber_{load}", shigley_10.NEUBER[load], S_ut=self.ultimate)
        return self._constants[load]


class NotchFactors:
    def __init__(self, section: CriticalSection, notch: Notch, steel: Steel) -> None:
        self._section = section
        self._sheet = section.sheet
        self._notch = notch
        self._steel = steel
        self._shape = Concentration(section.sheet, notch, section.root, section.fillet)
        self._factors: dict[str, Value] = {}

    def fatigue_factor(self, load: str) -> Value:
        if load not in self._factors:
            stated = self._section.published(f"kf_{load}", self._notch.factors.fatigue_factor(load))
            self._factors[load] = stated or self._computed(load)
        return self._factors[load]

    def _computed(self, load: str) -> Value:
        notch = self._notch
        sheet = self._sheet
        concentration = self._section.published(f"kt_{load}", notch.factors.concentration(load))
        if not concentration and isinstance(notch, PressFit | SplineTeeth | GearRoot):
            return self._tested[load]
        if isinstance(notch, Thread):
            return self._of_a_thread(load)
        no_geometry = isinstance(notch, CustomNotch | Shoulder) and not self._section.fillet
        if not concentration and (no_geometry or (load == "axial" and isinstance(notch, Keyway))):
            assume_as_in_bending(sheet, notch, load)
            return sheet.alias(f"kf_{load}", self.fatigue_factor("bending"))
        terms = {"K_t": concentration or self._shape.factor(load), "q": self._sensitivity(load)}
        title = f"{shigley_10.NOTCH_FACTOR.title}, {load}"
        return sheet.derive(f"kf_{load}", shigley_10.NOTCH_FACTOR, FACTOR_SYMBOLS[load], title, **terms)

    def _of_a_thread(self, load: str) -> Value:
        is_soft = self._steel.ultimate.number <= threads.SOFT_UP_TO_MPA
        number, row = (threads.CUT_SOFT, "up to class 5.8") if is_soft else (threads.CUT_HARD, "above class 5.8")
        title = f"{shigley_10.NOTCH_FACTOR.title}, {load}"
        by = threads.BOLT_SOURCE, self._steel.ultimate
        return self._sheet.look_up(f"kf_{load}", number, NUMBER, FACTOR_SYMBOLS[load], title, f"cut thread, {row}", *by)

    def _sensitivity(self, load: str) -> Value:
        notch = self._notch
        if notch.factors.notch_sensitivity:
            return notch.factors.notch_sensitivity
        runs_out = isinstance(notch, Keyway) and load != "torsion" and self._sheet.take(notch.style) == "sled_runner"
        if runs_out or not self._radius:
            return self._full_sensitivity
        symbol = _SENSITIVITY_SYMBOLS[load]
        title = f"{shigley_10.SENSITIVITY.title}, {load}"
        terms = {"a": self._steel.neuber(load), "r": self._radius}
        return self._sheet.derive(f"sensitivity_{load}", shigley_10.SENSITIVITY, symbol, title, **terms)

    @cached_property
    def _full_sensitivity(self) -> Value:
        title = f"Notch sensitivity at {self._notch.name}"
        why = "the notch's radius is not known, and this is the safe side"
        return self._sheet.default("sensitivity", 1.0, NUMBER, "q", title, why)

    @cached_property
    def _radius(self) -> Value | None:
        match self._notch:
            case Keyway():
                return self._sheet.derive("radius", shigley_10.KEYWAY_RADIUS, d=self._section.root.d)
            case CrossHole():
                return hole_radius(self._sheet, self._notch)
            case RingGroove():
                return self._notch.radius
        return self._section.fillet.r if self._section.fillet else None

    @cached_property
    def _tested(self) -> dict[str, Value]:
        self._sheet.remark(
            "This method has no factors for such a notch, so the tested fatigue notch factors of DIN 743 stand in."
        )
        symbols = {load: FACTOR_SYMBOLS[load] for load in self._section.loads if not self._notch.factors.cover(load)}
        return scaled_test_factors(self._section, self._notch, self._steel.ultimate, None, symbols)
