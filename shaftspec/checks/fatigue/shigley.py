"""Fatigue by the distortion-energy criteria of Shigley's 10th edition, with first-cycle yield."""

import math
from collections.abc import Callable, Mapping
from functools import partial

from shaftspec.analysis.cycles import Actions
from shaftspec.analysis.geometry import BENDING_MODULUS, SECTION_AREA
from shaftspec.analysis.response import Response
from shaftspec.checks.fatigue.din_factors import with_the_fit
from shaftspec.checks.fatigue.finite_life import FiniteLife
from shaftspec.checks.fatigue.method import COMMON_FACTORS, Changes, CriticalSection, Proof, Resistance, Stresses
from shaftspec.checks.fatigue.notch_factors import FACTOR_SYMBOLS, NotchFactors, Steel
from shaftspec.checks.fatigue.results import WorkingPoint
from shaftspec.checks.fatigue.settings import FATIGUE, FatigueSettings
from shaftspec.standards import endurance, limited_life
from shaftspec.standards import shigley_10 as shigley
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import UNITY, Argument, Value

_NAMES = {"goodman": "Goodman", "gerber": "Gerber", "soderberg": "Soderberg", "asme_elliptic": "ASME elliptic"}
# For the diagram: the share of the endurance limit that is left at a share of the limit on the mean stress.
_CURVES: dict[str, Callable[[float], float]] = {
    "goodman": lambda share: 1 - share,
    "soderberg": lambda share: 1 - share,
    "gerber": lambda share: 1 - share**2,
    "asme_elliptic": lambda share: math.sqrt(max(0, 1 - share**2)),
}


class Shigley:
    static_title = "First-cycle yield"

    def __init__(self, sheet: Sheet, response: Response, settings: FatigueSettings) -> None:
        self._response = response
        self._settings = settings
        self._criterion = settings.method.chosen
        self.title = f"Fatigue, DE-{_NAMES[self._criterion]}"
        self.source = shigley.CRITERIA[self._criterion].source
        self._sheet = sheet = sheet.block(FATIGUE, COMMON_FACTORS, "fatigue.")
        self._ultimate = response.strengths.ultimate(sheet)
        self._yield = response.strengths.yielding(sheet)
        sheet.consider(self._ultimate, self._yield)
        self._mean_limit = self._ultimate if self._criterion in shigley.ON_ULTIMATE else self._yield
        self._steel = Steel(sheet, self._ultimate)
        self.required = settings.safety_factor
        self.static_required = settings.yield_safety_factor or self.required
        if not settings.yield_safety_factor:
            sheet.assume("The safety factor required against first-cycle yield is that against fatigue.")
        self._life = None
        if settings.cycles or not settings.endurance_limit:
            specimen = sheet.derive("specimen_limit", shigley.SPECIMEN_LIMIT, S_ut=self._ultimate)
            self._common = {} if settings.endurance_limit else self._common_factors(specimen)
            if settings.cycles:
                self._life = FiniteLife(sheet, response, settings, settings.cycles, specimen, self._mean_limit)

    def _common_factors(self, specimen: Value) -> dict[str, Value]:
        sheet = self._sheet
        settings = self._settings
        return {
            "S_e_prime": specimen,
            "k_a": endurance.surface_factor(sheet, sheet.take(settings.surface), self._ultimate),
            "k_d": settings.temperature_factor or self._temperature_factor(),
            "k_e": endurance.reliability_factor(sheet, settings.reliability, "k_e"),
            "k_g": settings.miscellaneous_factor,
        }

    def _temperature_factor(self) -> Value:
        sheet = self._sheet
        operation = self._response.shaft.operation
        temperature = operation.temperature
        if temperature.number > shigley.HOTTEST:
            cause = "Shigley's temperature factor ends at 538 °C, where creep governs"
            raise operation.written.refusal(cause, "Give checks.fatigue.temperature_factor", temperature)
        if temperature.number <= shigley.ROOM_TEMPERATURE + 0.02:
            source = shigley.TEMPERATURE.source
            row = "up to 70 °F (21 °C)"
            return sheet.look_up("temperature_factor", 1, NUMBER, "k_d", "Temperature factor", row, source, temperature)
        fahrenheit = sheet.derive("fahrenheit", shigley.FAHRENHEIT, T=temperature)
        return sheet.derive("temperature_factor", shigley.TEMPERATURE, T_F=fahrenheit)

    def prepare(self, section: CriticalSection) -> Resistance:
        factors: dict[str, Argument] = dict.fromkeys(FACTOR_SYMBOLS.values(), UNITY)
        if section.notch:
            notch = NotchFactors(section, section.notch, self._steel)
            for load in section.loads:
                factors[FACTOR_SYMBOLS[load]] = with_the_fit(section, load, notch.fatigue_factor(load), self._ultimate)
        sheet = section.sheet.part("Endurance limits")
        root = section.root
        if self._settings.endurance_limit:
            limit = sheet.alias("endurance_limit", self._settings.endurance_limit)
        else:
            size = shigley.size_factor(sheet, root.d, any(running.case.rotates for running in self._response.wearing))
            limit = sheet.derive("endurance_limit", shigley.ENDURANCE_LIMIT, k_b=size, **self._common)
        factors["Z"] = sheet.derive("section_modulus", BENDING_MODULUS, d=root.d, k=root.k)
        factors["A"] = sheet.derive("root_area", SECTION_AREA, d=root.d, k=root.k) if "axial" in section.loads else None
        endless = partial(self._prove, factors, limit)

        def changes(row: Sheet) -> Changes:
            return Changes(endless, row.derive("slope", limited_life.SLOPE, S_ut=self._ultimate, S_e=limit))

        line = self._life.line(sheet, limit) if self._life else None
        if line and line.strength:
            return Resistance(section.loads, partial(self._prove, factors, line.strength), changes)
        return Resistance(section.loads, endless, changes, line.over_duties if line else None)

    def _prove(self, factors: Mapping[str, Argument], strength: Value, row: Sheet, actions: Actions) -> Proof:
        if not actions.by_load():
            return Proof(None)
        means = {"M_m": actions.bending.mean, "T_m": actions.torsion.mean, "N_m": actions.axial.mean}
        swings = {"M_a": actions.bending.amplitude, "T_a": actions.torsion.amplitude, "N_a": actions.axial.amplitude}
        static = None
        if actions.yields:
            peak = row.derive("peak_stress", shigley.PEAK, **means, **swings, **factors)
            static = row.derive("yield_safety_factor", shigley.YIELD_SAFETY, S_y=self._yield, sigma_max_prime=peak)
        if not (actions.repeats and actions.tires):
            return Proof(None, static)
        amplitude = row.derive("amplitude", shigley.AMPLITUDE, **swings, **factors)
        mean = row.derive("mean_stress", shigley.MEAN, **means, **factors)
        terms = {"sigma_a_prime": amplitude, "sigma_m_prime": mean, "S_e": strength, "S": self._mean_limit}
        safety = row.derive("safety_factor", shigley.CRITERIA[self._criterion], **terms)
        reach = self._mean_limit.number
        point = WorkingPoint(
            mean=mean.number,
            amplitude=amplitude.number,
            limit=lambda mean: strength.number * _CURVES[self._criterion](mean / reach),
            reach=reach,
            yield_strength=self._yield.number,
        )
        return Proof(safety, static, point, Stresses(amplitude, mean))
