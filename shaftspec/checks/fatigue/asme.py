"""Fatigue by ANSI/ASME B106.1M."""

import math
from functools import cached_property, partial

from shaftspec.analysis.cycles import Actions
from shaftspec.analysis.geometry import BENDING_MODULUS, SECTION_AREA
from shaftspec.analysis.notch_geometry import Root
from shaftspec.analysis.response import Response
from shaftspec.checks.fatigue.din_factors import with_the_fit
from shaftspec.checks.fatigue.method import COMMON_FACTORS, Changes, CriticalSection, Proof, Resistance
from shaftspec.checks.fatigue.notch_factors import NotchFactors, Steel
from shaftspec.checks.fatigue.results import WorkingPoint
from shaftspec.checks.fatigue.settings import FATIGUE, FatigueSettings
from shaftspec.checks.finding import ClosedForm
from shaftspec.model.notches import CrossHole, Keyway, RingGroove
from shaftspec.standards import asme_b106_1985 as b106
from shaftspec.standards import endurance, limited_life, shigley_10
from shaftspec.standards.sources import B106
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import UNITY, Argument, Unity, Value, number_of


class AsmeB106:
    title = "Fatigue, ASME B106.1M"
    static_title = ""
    source = B106

    def __init__(self, sheet: Sheet, response: Response, settings: FatigueSettings) -> None:
        self._shaft = response.shaft
        self._settings = settings
        self._sheet = sheet.block(FATIGUE, COMMON_FACTORS, "fatigue.")
        self._ultimate = response.strengths.ultimate(sheet)
        self._yield = response.strengths.yielding(sheet)
        sheet.consider(self._ultimate, self._yield)
        self._steel = Steel(self._sheet, self._ultimate)
        self.required = self.static_required = settings.safety_factor
        self._common = {} if settings.endurance_limit else self._common_factors()
        sheet.assume("ASME B106.1M takes the torque as steady, and puts no notch factor on it.")

    def _common_factors(self) -> dict[str, Value]:
        sheet = self._sheet
        settings = self._settings
        return {
            "S_e_prime": sheet.derive("specimen_limit", b106.SPECIMEN_LIMIT, S_ut=self._ultimate),
            "k_a": endurance.surface_factor(sheet, sheet.take(settings.surface), self._ultimate),
            "k_c": endurance.reliability_factor(sheet, settings.reliability, "k_c"),
            "k_d": settings.temperature_factor or self._temperature_factor(),
            "k_e": settings.duty_factor,
            "k_g": settings.miscellaneous_factor,
        }

    def _temperature_factor(self) -> Value:
        operation = self._shaft.operation
        temperature = operation.temperature
        coldest, hottest = b106.TEMPERATURES
        if not coldest <= temperature.number <= hottest + 0.5:
            cause = "ASME B106.1M gives no temperature factor outside −57 to 204 °C"
            raise operation.written.refusal(cause, "Give checks.fatigue.temperature_factor", temperature)
        row = "−57 to 204 °C"
        return self._sheet.look_up("temperature_factor", 1, NUMBER, "k_d", "Temperature factor", row, B106, temperature)

    @cached_property
    def _hardness(self) -> Value:
        given = self._shaft.material.hardness
        return given or self._sheet.derive("hardness", b106.HARDNESS_ESTIMATE, S_ut=self._ultimate)

    def _notch_reduction(self, section: CriticalSection, sheet: Sheet) -> Value | Unity:
        notch = section.notch
        if not notch:
            return UNITY
        if isinstance(notch, Keyway) and not (notch.factors.cover("bending") or notch.factors.notch_sensitivity):
            bending = b106.keyway_factor(section.sheet, sheet.take(notch.style), self._hardness)
        else:
            factors = NotchFactors(section, notch, self._steel)
            bending = factors.fatigue_factor("bending")
            if section.fillet or isinstance(notch, CrossHole | RingGroove):
                section.sheet.remark("This method takes no notch factor for torsion.")
                factors.fatigue_factor("torsion")
        return sheet.derive(
            "notch_factor", b106.NOTCH_FACTOR, K_f=with_the_fit(section, "bending", bending, self._ultimate)
        )

    def prepare(self, section: CriticalSection) -> Resistance:
        sheet = section.sheet.part("Endurance limits")
        reduction = self._notch_reduction(section, sheet)
        if given := self._settings.endurance_limit:
            limit = sheet.derive("endurance_limit", b106.FROM_GIVEN_LIMIT, k_f=reduction, S_e_0=given)
        else:
            size = b106.size_factor(sheet, section.root.d)
            limit = sheet.derive("endurance_limit", b106.ENDURANCE_LIMIT, k_b=size, k_f=reduction, **self._common)
        changes = partial(self._changes, section, limit, reduction)
        return Resistance(section.loads, partial(self._prove, section.root, limit), changes)

    def _changes(self, section: CriticalSection, limit: Value, reduction: Value | Unity, row: Sheet) -> Changes:
        """The standard has no alternating torque, so its ellipse is taken on von Mises stresses."""
        root = section.root
        factors: dict[str, Argument] = {"K_f": UNITY, "K_fs": UNITY, "K_fa": UNITY}
        plain = limit
        if section.notch and isinstance(reduction, Value):
            notch = NotchFactors(section._replace(sheet=row), section.notch, Steel(row, self._ultimate))
            bending = row.derive("bending_factor", b106.FROM_REDUCTION, k_f=reduction)
            factors = {"K_f": bending, "K_fs": notch.fatigue_factor("torsion"), "K_fa": bending}
            plain = row.derive("plain_limit", b106.WITHOUT_THE_NOTCH, S_e=limit, k_f=reduction)
        size = {
            "Z": row.derive("section_modulus", BENDING_MODULUS, d=root.d, k=root.k),
            "A": row.derive("area", SECTION_AREA, d=root.d, k=root.k),
        }

        def prove(on: Sheet, actions: Actions) -> Proof:
            bending, torsion, axial = actions[:3]
            swings = {"M_a": bending.amplitude, "T_a": torsion.amplitude, "N_a": axial.amplitude}
            means = {"M_m": bending.mean, "T_m": torsion.mean, "N_m": axial.mean}
            amplitude = on.derive("amplitude", shigley_10.AMPLITUDE, **swings, **factors, **size)
            mean = on.derive("mean_stress", shigley_10.MEAN, **means, **dict.fromkeys(factors, UNITY), **size)
            terms = {"sigma_a_prime": amplitude, "sigma_m_prime": mean, "S_e": plain, "S": self._yield}
            return Proof(on.derive("safety_factor", shigley_10.CRITERIA["asme_elliptic"], **terms))

        return Changes(prove, row.derive("slope", limited_life.SLOPE, S_ut=self._ultimate, S_e=plain))

    def _prove(self, root: Root, limit: Value, row: Sheet, actions: Actions) -> Proof:
        if not actions.repeats or not actions.by_load():
            return Proof(None)
        section = {"d": root.d, "k": root.k}
        terms = {"M": actions.bending.amplitude, "S_e": limit, "T": actions.torsion.mean, "S_y": self._yield}
        axial = actions.axial.mean
        if actions.bending.mean or axial:
            modulus = row.derive("section_modulus", BENDING_MODULUS, **section)
            area = row.derive("area", SECTION_AREA, **section) if axial else None
            steady = row.derive("steady_stress", b106.STEADY_STRESS, M=actions.bending.mean, Z=modulus, N=axial, A=area)
            safety = row.derive("safety_factor", b106.GENERAL_SAFETY_FACTOR, Z=modulus, sigma_m=steady, **terms)
            return Proof(safety, point=self._working_point(root, limit, actions, steady.number))
        safety = row.derive("safety_factor", b106.SAFETY_FACTOR, **section, **terms)
        least = ClosedForm(b106.DIAMETER, {"n_req": self.required, "k": root.k, **terms})
        return Proof(safety, point=self._working_point(root, limit, actions, 0.0), closed_form=least)

    def _working_point(self, root: Root, limit: Value, actions: Actions, steady: float) -> WorkingPoint:
        modulus = math.pi * root.d.number**3 * (1 - number_of(root.k) ** 4) / 32
        yielding = self._yield.number
        return WorkingPoint(
            mean=math.hypot(steady, math.sqrt(0.75) * number_of(actions.torsion.mean) / modulus),
            amplitude=number_of(actions.bending.amplitude) / modulus,
            limit=lambda mean: limit.number * math.sqrt(max(0, 1 - (mean / yielding) ** 2)),
            reach=yielding,
            yield_strength=None,
        )
