"""Fatigue by the distortion-energy criteria of Shigley's 10th edition, with first-cycle yield."""

import math

from shaftspec.solver.fatigue.finite_life import FiniteLife
from shaftspec.solver.fatigue.notch_factors import NotchFactors, Steel
from shaftspec.solver.fatigue.site import SECTION_MODULUS_OF, Proof, Resistance, Site, stressed
from shaftspec.solver.geometry import SECTION_AREA
from shaftspec.solver.run import Run, State, WorkingPoint
from shaftspec.solver.statics import Cut
from shaftspec.spec.fields import Fields
from shaftspec.standards import endurance
from shaftspec.standards import shigley_10 as shigley
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import UNITY, Argument, Value

_NAMES = {"goodman": "Goodman", "gerber": "Gerber", "soderberg": "Soderberg", "asme_elliptic": "ASME elliptic"}
_FACTORS = {"bending": "K_f", "torsion": "K_fs", "axial": "K_fa"}


class Shigley:
    static_title = "First-cycle yield"

    def __init__(self, run: Run, settings: Fields) -> None:
        self._run, self._settings, self._criterion = run, settings, settings.word("method")
        self.title, self.source = f"Fatigue, DE-{_NAMES[self._criterion]}", shigley.CRITERIA[self._criterion].source
        self._sheet = sheet = run.sheet.block("fatigue", "Factors common to the whole shaft", "fatigue.")
        self._ultimate, self._yield = run.strengths.ultimate(), run.strengths.yielding()
        self._mean_limit = self._ultimate if self._criterion in shigley.ON_ULTIMATE else self._yield
        self._steel = Steel(sheet, self._ultimate)
        self.required = settings.value("safety_factor")
        self.static_required = settings.optional("yield_safety_factor") or self.required
        if "yield_safety_factor" not in settings:
            sheet.assume("The safety factor required against first-cycle yield is that against fatigue.")
        self._given_limit, self._life = settings.optional("endurance_limit"), None
        if not self._given_limit or "cycles" in settings:
            specimen = sheet.derive("specimen_limit", shigley.SPECIMEN_LIMIT, S_ut=self._ultimate)
            self._common = {} if self._given_limit else self._common_factors(specimen)
            if "cycles" in settings:
                self._life = FiniteLife(sheet, run, settings, specimen, self._mean_limit)

    def _common_factors(self, specimen: Value) -> dict[str, Value]:
        sheet, settings = self._sheet, self._settings
        return {
            "S_e_prime": specimen,
            "k_a": endurance.surface_factor(sheet, settings.word("surface", sheet.assume), self._ultimate),
            "k_d": settings.optional("temperature_factor") or self._temperature_factor(),
            "k_e": endurance.reliability_factor(sheet, settings.value("reliability"), "k_e"),
            "k_g": settings.value("miscellaneous_factor"),
        }

    def _temperature_factor(self) -> Value:
        sheet, operation = self._sheet, self._run.model.fields.group("operation")
        temperature = operation.value("temperature")
        if temperature.number > shigley.TEMPERATURES[1]:
            cause = "Shigley's temperature factor ends at 538 °C, where creep governs"
            raise operation.refusal("temperature", cause, "Give checks.fatigue.temperature_factor")
        if temperature.number <= shigley.TEMPERATURES[0] + 0.02:
            source = shigley.TEMPERATURE.source
            return sheet.look_up(
                "temperature_factor", 1, NUMBER, "k_d", "Temperature factor", "up to 70 °F (21 °C)", source, temperature
            )
        return sheet.derive(
            "temperature_factor", shigley.TEMPERATURE, T_F=sheet.derive("fahrenheit", shigley.FAHRENHEIT, T=temperature)
        )

    def prepare(self, site: Site) -> Resistance:
        factors: dict[str, Argument] = dict.fromkeys(_FACTORS.values(), UNITY)
        if site.notch:
            notch = NotchFactors(site, self._steel)
            factors |= {_FACTORS[load]: notch.fatigue_factor(load) for load in site.loads}
        sheet, d, k = site.sheet.part("Endurance limits"), site.root.d, site.root.k
        if self._given_limit:
            limit = sheet.alias("endurance_limit", self._given_limit)
        else:
            size = shigley.size_factor(sheet, d, any(state.case.rotation != "none" for state in self._run.running))
            limit = sheet.derive("endurance_limit", shigley.ENDURANCE_LIMIT, k_b=size, **self._common)
        factors["Z"] = sheet.derive("section_modulus", SECTION_MODULUS_OF, d=d, k=k)
        factors["A"] = sheet.derive("root_area", SECTION_AREA, d=d, k=k) if "axial" in site.loads else None
        line = self._life.line(sheet, limit) if self._life else None
        strength = line.strength if line and line.strength else limit
        return Resistance(
            lambda row, state, cut: self._prove(row, state, cut, factors, strength),
            line.over_duties if line and not line.strength else None,
        )

    def _prove(self, row: Sheet, state: State, cut: Cut, factors: dict[str, Argument], strength: Value) -> Proof:
        moment, torque, axial = stressed(cut.moment), stressed(cut.torque), stressed(cut.axial)
        if not (moment or torque or axial):
            return Proof(None)
        rotating, loads = state.case.rotation != "none", {"T": torque, "N": axial}
        shares = {"r_T": self._share("alternating_torque", torque), "r_F": self._share("alternating_axial", axial)}
        swing = None if rotating else self._share("alternating_bending", moment)
        if state.case.peak:
            shares, swing = dict.fromkeys(shares), None
        peak = row.derive("peak_stress", shigley.PEAK, M=moment, r_M=swing, **loads, **shares, **factors)
        static = row.derive("yield_safety_factor", shigley.YIELD_SAFETY, S_y=self._yield, sigma_max_prime=peak)
        if state.case.peak:
            return Proof(None, static)
        amplitude = row.derive(
            "amplitude", shigley.AMPLITUDE, M=moment, r_M=UNITY if rotating else swing, **loads, **shares, **factors
        )
        mean = row.derive("mean_stress", shigley.MEAN, M=None if rotating else moment, **loads, **factors)
        terms = {"sigma_a_prime": amplitude, "sigma_m_prime": mean, "S_e": strength, "S": self._mean_limit}
        safety = row.derive("safety_factor", shigley.CRITERIA[self._criterion], **terms)
        reach = self._mean_limit.number
        point = WorkingPoint(
            mean.number,
            amplitude.number,
            lambda m: strength.number * self._allowed_share(m / reach),
            reach,
            self._yield.number,
        )
        return Proof(safety, static, point, (amplitude, mean))

    def _share(self, key: str, load: Value | None) -> Value | None:
        if not load:
            return None
        self._sheet.record.consider(self._settings.value(key))
        return stressed(self._settings.value(key))

    def _allowed_share(self, mean_share: float) -> float:
        if self._criterion in ("goodman", "soderberg"):
            return 1 - mean_share
        return 1 - mean_share**2 if self._criterion == "gerber" else math.sqrt(max(0, 1 - mean_share**2))
