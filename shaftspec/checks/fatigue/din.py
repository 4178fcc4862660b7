"""The static and fatigue proofs of DIN 743."""

from collections.abc import Mapping
from functools import cached_property, partial
from typing import NamedTuple

from shaftspec.analysis.cycles import Actions
from shaftspec.analysis.geometry import BENDING_MODULUS, SECTION_AREA
from shaftspec.analysis.response import Response
from shaftspec.checks.fatigue.din_factors import Beta, notch_factors
from shaftspec.checks.fatigue.method import COMMON_FACTORS, Changes, CriticalSection, Proof, Resistance, hole_radius
from shaftspec.checks.fatigue.results import WorkingPoint
from shaftspec.checks.fatigue.settings import FATIGUE, FatigueSettings
from shaftspec.errors import SizeError
from shaftspec.model.notches import CrossHole, Groove, RingGroove, Shoulder, Stretched, Thread
from shaftspec.model.operation import Operation
from shaftspec.standards import din743_2012 as din
from shaftspec.standards import din743_notches, limited_life
from shaftspec.standards.sources import DIN_743
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER, ROUGHNESS
from shaftspec.trace.value import UNITY, Argument, Value, acting, if_given, number_of

_PART = "Strength of the part"
_AT_RINGS = "Roughness at ring grooves"
_NET_SECTIONS = {
    "bending": din743_notches.NET_BENDING,
    "torsion": din743_notches.NET_TORSION,
    "axial": din743_notches.NET_AREA,
}


class _Capacity(NamedTuple):
    """For one kind of load: the section's modulus or area, and what the part bears."""

    modulus: Value
    strength: din.PartStrength


class _Roughness(NamedTuple):
    normal: Value
    shear: Value


class Din743:
    title = "Fatigue, DIN 743"
    static_title = "Static proof, DIN 743"
    source = DIN_743

    def __init__(self, sheet: Sheet, response: Response, settings: FatigueSettings) -> None:
        self._settings = settings
        self._sections = response.shaft.profile.sections
        self._own_roughness: dict[int, _Roughness] = {}
        self._relative_roughness: dict[_Roughness, _Roughness] = {}
        self._sheet = sheet = sheet.block(FATIGUE, COMMON_FACTORS, "fatigue.")
        self._tensile = response.strengths.ultimate(sheet, always_scaled=True)
        self._yield = response.strengths.yielding(sheet, always_scaled=True)
        self._refuse_what_is_not_covered(response.shaft.operation)
        why = "the least that DIN 743 allows"
        least = sheet.default("least_safety", din.LEAST_SAFETY, NUMBER, "S_min", "Required safety factor", why)
        self.required = if_given(settings.safety_factor) or least
        self.static_required = settings.yield_safety_factor or self.required
        if min(self.required.number, self.static_required.number) < din.LEAST_SAFETY:
            sheet.warn("outside_range", "A required safety factor is below 1.2, the least that DIN 743 allows.")
        normal = sheet.derive("roughness_factor", din.ROUGHNESS, R_z=settings.roughness, sigma_B=self._tensile)
        shear = sheet.derive("roughness_factor_torsion", din.ROUGHNESS_TORSION, K_F_sigma=normal)
        self._roughness = _Roughness(normal, shear)
        sheet.consider(settings.overload_case)
        sheet.assume(
            "DIN 743 is applied without a hard surface layer, and takes the material's strengths as those of "
            "its reference size."
        )

    def _refuse_what_is_not_covered(self, operation: Operation) -> None:
        temperature = operation.temperature
        self._sheet.consider(temperature)
        if not din.COLDEST <= temperature.number <= din.HOTTEST:
            cause = "DIN 743 holds from −40 to 150 °C"
            raise operation.written.refusal(cause, "Choose another fatigue method", temperature)
        if self._tensile.number > din.LARGEST_STRENGTH:
            cause = "above 1300 MPa DIN 743 asks for a proof against cracking, which is not covered"
            settings = self._settings
            raise settings.written.refusal(cause, "Choose another fatigue method", settings.method, SizeError)

    @cached_property
    def _specimen_roughness(self) -> _Roughness:
        sheet = self._sheet.part(_AT_RINGS)
        title = "Roughness of the specimen"
        tested = din743_notches.RING_SPECIMEN_ROUGHNESS_MM
        depth = sheet.look_up("specimen_roughness", tested, ROUGHNESS, "R_z_B", title, "ring groove", DIN_743)
        id = "specimen_roughness_factor"
        normal = sheet.derive(id, din.ROUGHNESS, "K_F_sigma_B", R_z=depth, sigma_B=self._tensile)
        return _Roughness(normal, sheet.derive(f"{id}_torsion", din.ROUGHNESS_TORSION, "K_F_tau_B", K_F_sigma=normal))

    def _ring_roughness(self, section: CriticalSection) -> _Roughness:
        """A tested factor holds the specimen's roughness, so only the difference from that counts."""
        own = self._roughness_of(section)
        if own not in self._relative_roughness:
            specimen = self._specimen_roughness
            sheet = self._sheet.part(_AT_RINGS) if own is self._roughness else self._row_of(section)

            def relative(name: str, part: Value, tested: Value) -> Value:
                terms = {"K_F_part": part, "K_F_specimen": tested}
                return sheet.derive(f"ring_roughness_{name}", din.RELATIVE_ROUGHNESS, f"{part.symbol}_r", **terms)

            normal = relative("normal", own.normal, specimen.normal)
            self._relative_roughness[own] = _Roughness(normal, relative("shear", own.shear, specimen.shear))
        return self._relative_roughness[own]

    def _row_of(self, section: CriticalSection) -> Sheet:
        number = self._sections[section.root.segment.section].number
        return self._sheet.part("Roughness of single sections").row(f"Section {number}", f"section.{number}.")

    def _roughness_of(self, section: CriticalSection) -> _Roughness:
        own = self._sections[section.root.segment.section]
        if not own.roughness:
            return self._roughness
        if own.number not in self._own_roughness:
            row = self._row_of(section)
            normal = row.derive("roughness_factor", din.ROUGHNESS, R_z=own.roughness, sigma_B=self._tensile)
            shear = row.derive("roughness_factor_torsion", din.ROUGHNESS_TORSION, K_F_sigma=normal)
            self._own_roughness[own.number] = _Roughness(normal, shear)
        return self._own_roughness[own.number]

    def prepare(self, section: CriticalSection) -> Resistance:
        notch = section.notch
        hole = None
        if isinstance(notch, CrossHole):
            if section.root.k:
                cause = "DIN 743 does not cover a cross hole in a hollow shaft"
                raise notch.written.refusal(cause, "Use a custom notch")
            hole = hole_radius(section.sheet, notch)
        betas = notch_factors(section, notch, self._tensile, self._yield, hole) if notch else {}
        sheet = section.sheet.part(_PART)
        moduli = _moduli(sheet, section, hole)
        size = din743_notches.geometric_size(sheet, section.root.d)
        capacities = {
            load: _Capacity(moduli[load], self._part_strength(sheet, section, load, betas.get(load), size))
            for load in section.loads
        }
        prove = partial(self._prove, capacities)
        return Resistance(section.loads, prove, lambda row: Changes(prove, _slope(row)))

    def _total_factor(self, sheet: Sheet, section: CriticalSection, load: str, beta: Beta | None, size: Value) -> Value:
        id = f"total_factor_{load}"
        terms: dict[str, Argument] = {
            "beta_b": beta.beta if beta else UNITY,
            "K_2": UNITY if load == "axial" else size,
            "K_V": self._settings.surface_strengthening if beta else UNITY,
        }
        is_tested = beta and not beta.alpha
        if is_tested and isinstance(section.notch, Stretched) and not isinstance(section.notch, Thread):
            sheet.remark(
                "The tested factors of keyways, press fits and splines include their roughness. "
                "Only a notch that runs round the shaft raises the yield limit."
            )
            return din.derive_for(sheet, id, din.TOTAL_WITHOUT_ROUGHNESS, load, **terms)
        is_ring = is_tested and isinstance(section.notch, RingGroove | Thread)
        roughness = self._ring_roughness(section) if is_ring else self._roughness_of(section)
        factor = roughness.shear if load == "torsion" else roughness.normal
        return din.derive_for(sheet, id, din.TOTAL_FACTOR, load, K_F=factor, **terms)

    def _part_strength(
        self, sheet: Sheet, section: CriticalSection, load: str, beta: Beta | None, size: Value
    ) -> din.PartStrength:
        total = self._total_factor(sheet, section, load, beta, size)
        id = "endurance_limit" if load == "bending" else f"endurance_limit_{load}"
        strength = din.derive_for(sheet, id, din.REVERSED_STRENGTH, load, sigma_B=self._tensile, K_b=total)
        id = f"mean_sensitivity_{load}"
        sensitivity = din.derive_for(sheet, id, din.SENSITIVITY, load, sigma_bWK=strength, sigma_B=self._tensile)
        increase: Argument = UNITY
        if beta and isinstance(section.notch, Shoulder | Groove | RingGroove) and load != "torsion":
            increase = din.yield_increase(sheet, load, beta.alpha or beta.beta)
        terms = {"K_2F": din.static_support(sheet, load, bool(section.root.k)), "gamma_F": increase}
        limit = din.derive_for(sheet, f"yield_limit_{load}", din.YIELD_LIMIT, load, sigma_S=self._yield, **terms)
        return din.PartStrength(strength, sensitivity, limit)

    def _prove(self, capacities: Mapping[str, _Capacity], row: Sheet, actions: Actions) -> Proof:
        cycles = actions.by_load()
        if not cycles:
            return Proof(None)
        means: dict[str, Value] = {}
        amplitudes: dict[str, Value] = {}
        terms: dict[str, Argument] = dict.fromkeys(din.STATIC_SAFETY.parameters)
        factor = self._settings.peak_factor if not actions.is_a_peak else UNITY
        for load, cycle in cycles.items():
            modulus, strength = capacities[load]
            if cycle.mean:
                means[load] = din.derive_for(row, f"mean_{load}", din.MEAN_STRESS, load, M_m=cycle.mean, W=modulus)
            if cycle.amplitude:
                id = f"amplitude_{load}"
                amplitudes[load] = din.derive_for(row, id, din.AMPLITUDE, load, M_a=cycle.amplitude, W=modulus)
            if not actions.yields:
                continue
            stresses = {"sigma_bm": means.get(load), "sigma_ba": amplitudes.get(load)}
            peak = din.derive_for(row, f"peak_{load}", din.PEAK_STRESS, load, f_p=factor, **stresses)
            terms[din.stress_symbol(load, "max")] = peak
            terms[din.stress_symbol(load, "FK")] = strength.yield_limit
        static = row.derive("static_safety_factor", din.STATIC_SAFETY, **terms) if actions.yields else None
        if not (actions.repeats and actions.tires and amplitudes):
            return Proof(None, static)
        safety, point = self._fatigue(row, means, amplitudes, capacities)
        return Proof(safety, static, point)

    def _fatigue(
        self,
        row: Sheet,
        means: Mapping[str, Value],
        amplitudes: Mapping[str, Value],
        capacities: Mapping[str, _Capacity],
    ) -> tuple[Value, WorkingPoint]:
        normal = din.equivalent_mean(row, means)
        overload_case = int(self._settings.overload_case.number)
        terms: dict[str, Argument] = dict.fromkeys(din.FATIGUE_SAFETY.parameters)
        points = []
        for load, amplitude in amplitudes.items():
            part = capacities[load].strength
            mean = _equivalent_shear(row, normal) if load == "torsion" else acting(normal)
            crushing = capacities.get("axial", capacities[load]).strength.yield_limit
            endurable = din.endurable_amplitude(row, load, overload_case, mean, amplitude, part, crushing)
            limit = partial(_smith_limit, part)
            points.append(WorkingPoint(number_of(mean), amplitude.number, limit, part.yield_limit.number, None))
            if endurable.number <= 0:
                yielded = {"sigma_FK": crushing if number_of(mean) < 0 else part.yield_limit, "sigma_mv": mean}
                return row.derive("safety_factor", din.MEAN_YIELDS, **yielded, sigma_a=amplitude), points[-1]
            terms[din.stress_symbol(load, "a")] = amplitude
            terms[din.stress_symbol(load, "ADK")] = endurable
        return row.derive("safety_factor", din.FATIGUE_SAFETY, **terms), points[0]


def _slope(row: Sheet) -> Value:
    title = "Slope of the S–N line"
    return row.look_up("slope", limited_life.DIN_SLOPE, NUMBER, "q", title, "torsion", limited_life.DIN_SOURCE)


def _equivalent_shear(row: Sheet, normal: Value) -> Value | None:
    return row.derive("equivalent_mean_shear", din.EQUIVALENT_SHEAR, sigma_mv=normal) if normal.number > 0 else None


def _smith_limit(part: din.PartStrength, mean: float) -> float:
    return min(part.reversed_strength.number - part.sensitivity.number * mean, part.yield_limit.number - abs(mean))


def _moduli(sheet: Sheet, section: CriticalSection, hole: Value | None) -> dict[str, Value]:
    """What each kind of load is divided by: the net section at a cross hole, else the root's."""
    d = section.root.d
    if hole:
        return {load: sheet.derive(f"section_{load}", _NET_SECTIONS[load], d=d, r=hole) for load in section.loads}
    bending = sheet.derive("section_bending", BENDING_MODULUS, "W_b", d=d, k=section.root.k)
    moduli = {"bending": bending, "torsion": sheet.derive("section_torsion", din.TORSION_MODULUS, W_b=bending)}
    if "axial" in section.loads:
        moduli["axial"] = sheet.derive("section_axial", SECTION_AREA, d=d, k=section.root.k)
    return moduli
