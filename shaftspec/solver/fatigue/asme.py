"""Fatigue by ANSI/ASME B106.1M."""

import math
from functools import cached_property

from shaftspec.solver.fatigue.notch_factors import NotchFactors, Steel
from shaftspec.solver.fatigue.site import SECTION_MODULUS_OF, Proof, Resistance, Site, stressed
from shaftspec.solver.geometry import SECTION_AREA
from shaftspec.solver.run import Run, State, WorkingPoint
from shaftspec.solver.statics import Cut, number
from shaftspec.spec.fields import Fields
from shaftspec.standards import asme_b106_1985 as b106
from shaftspec.standards import endurance
from shaftspec.standards.sources import B106
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import UNITY, Argument, Value


class AsmeB106:
    title, static_title, source = "Fatigue, ASME B106.1M", "", B106

    def __init__(self, run: Run, settings: Fields) -> None:
        self._run, self._settings = run, settings
        self._sheet = sheet = run.sheet.block("fatigue", "Factors common to the whole shaft", "fatigue.")
        self._ultimate, self._yield = run.strengths.ultimate(), run.strengths.yielding()
        self._steel = Steel(sheet, self._ultimate)
        self.required = self.static_required = settings.value("safety_factor")
        self._given_limit = settings.optional("endurance_limit")
        self._common = {} if self._given_limit else self._common_factors()
        sheet.assume("ASME B106.1M takes the torque as steady, and puts no notch factor on it.")

    def _common_factors(self) -> dict[str, Value]:
        sheet, settings = self._sheet, self._settings
        return {
            "S_e_prime": sheet.derive("specimen_limit", b106.SPECIMEN_LIMIT, S_ut=self._ultimate),
            "k_a": endurance.surface_factor(sheet, settings.word("surface", sheet.assume), self._ultimate),
            "k_c": endurance.reliability_factor(sheet, settings.value("reliability"), "k_c"),
            "k_d": settings.optional("temperature_factor") or self._temperature_factor(),
            "k_e": settings.value("duty_factor"),
            "k_g": settings.value("miscellaneous_factor"),
        }

    def _temperature_factor(self) -> Value:
        operation = self._run.model.fields.group("operation")
        temperature = operation.value("temperature")
        if not b106.TEMPERATURES[0] <= temperature.number <= b106.TEMPERATURES[1] + 0.5:
            cause = "ASME B106.1M gives no temperature factor outside −57 to 204 °C"
            raise operation.refusal("temperature", cause, "Give checks.fatigue.temperature_factor")
        return self._sheet.look_up(
            "temperature_factor", 1, NUMBER, "k_d", "Temperature factor", "−57 to 204 °C", B106, temperature
        )

    @cached_property
    def _hardness(self) -> Value:
        given = self._run.model.material.fields.optional("hardness")
        return given or self._sheet.derive("hardness", b106.HARDNESS_ESTIMATE, S_ut=self._ultimate)

    def _notch_reduction(self, site: Site, sheet: Sheet) -> Argument:
        if not site.notch:
            return UNITY
        factors = NotchFactors(site, self._steel)
        if site.notch.type == "keyway" and not site.notch.fields.given("kt_bending", "kf_bending", "notch_sensitivity"):
            bending = b106.keyway_factor(site.sheet.part("Notch factors: keyway"), site.keyway_style(), self._hardness)
        else:
            bending = factors.fatigue_factor("bending")
            if site.fillet or site.notch.type in ("cross_hole", "ring_groove"):
                site.sheet.remark("The factors for torsion are for information: this method does not use them.")
                factors.fatigue_factor("torsion")
        return sheet.derive("notch_factor", b106.NOTCH_FACTOR, K_f=bending)

    def prepare(self, site: Site) -> Resistance:
        sheet, d, k = site.sheet.part("Endurance limits"), site.root.d, site.root.k
        reduction = self._notch_reduction(site, sheet)
        if self._given_limit:
            limit = sheet.derive("endurance_limit", b106.FROM_GIVEN_LIMIT, k_f=reduction, S_e_0=self._given_limit)
        else:
            limit = sheet.derive(
                "endurance_limit", b106.ENDURANCE_LIMIT, k_b=b106.size_factor(sheet, d), k_f=reduction, **self._common
            )
        s_y = self._yield

        def prove(row: Sheet, state: State, cut: Cut) -> Proof:
            moment, torque, axial = stressed(cut.moment), stressed(cut.torque), stressed(cut.axial)
            if state.case.peak or not (moment or torque or axial):
                return Proof(None)
            reversed_moment, steady_moment = (None, moment) if state.case.rotation == "none" else (moment, None)
            terms: dict[str, Argument] = {"M": reversed_moment, "S_e": limit, "T": torque, "S_y": s_y}
            steady, diameter = None, None
            if steady_moment or axial:
                modulus = row.derive("section_modulus", SECTION_MODULUS_OF, d=d, k=k)
                area = row.derive("area", SECTION_AREA, d=d, k=k) if axial else None
                steady = row.derive("steady_stress", b106.STEADY_STRESS, M=steady_moment, Z=modulus, N=axial, A=area)
                safety = row.derive("safety_factor", b106.GENERAL_SAFETY_FACTOR, Z=modulus, sigma_m=steady, **terms)
            else:
                safety = row.derive("safety_factor", b106.SAFETY_FACTOR, d=d, k=k, **terms)
                diameter = b106.DIAMETER, {"n_req": self.required, "k": k, **terms}
            z = math.pi * d.number**3 * (1 - number(k) ** 4) / 32
            mean = math.hypot(number(steady), math.sqrt(0.75) * number(torque) / z)
            point = WorkingPoint(
                mean,
                number(reversed_moment) / z,
                lambda m: limit.number * math.sqrt(max(0, 1 - (m / s_y.number) ** 2)),
                s_y.number,
                None,
            )
            return Proof(safety, point=point, diameter=diameter)

        return Resistance(prove)
