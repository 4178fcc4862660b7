"""The keys of the fatigue check, and which of them each method uses."""

from collections.abc import Sequence
from typing import Literal

from shaftspec.checks.check import need_material
from shaftspec.model.frozen import frozen
from shaftspec.model.material import NOT_STEEL, STAINLESS, Material
from shaftspec.model.operation import Case
from shaftspec.model.part import Input, Settings
from shaftspec.trace.value import Chapter, Option, Value

FATIGUE = Chapter("fatigue", "Fatigue", 210, "fatigue")


@frozen
class FatigueSettings(Settings):
    """The `alternating` shares describe the loads, so the analysis reads them from each load case."""

    method: Option[Literal["asme_b106", "goodman", "gerber", "soderberg", "asme_elliptic", "din743"]]
    safety_factor: Value
    yield_safety_factor: Value | None
    reliability: Value
    surface: Option[Literal["ground", "machined", "cold_drawn", "hot_rolled", "forged"]]
    roughness: Value
    endurance_limit: Value | None
    alternating_torque: Value
    alternating_bending: Value
    alternating_axial: Value
    cycles: Value | None
    temperature_factor: Value | None
    duty_factor: Value
    miscellaneous_factor: Value
    overload_case: Value
    peak_factor: Value
    surface_strengthening: Value

    @property
    def endurance_factors(self) -> list[Input | None]:
        return [self.reliability, self.surface, self.temperature_factor, self.duty_factor, self.miscellaneous_factor]

    def not_used(self) -> list[Input | None]:
        """The keys that the chosen method has no place for."""
        din_only = [self.roughness, self.overload_case, self.peak_factor, self.surface_strengthening]
        fluctuations = [self.alternating_torque, self.alternating_bending, self.alternating_axial]
        match self.method.chosen:
            case "asme_b106":
                return [*din_only, *fluctuations, self.cycles, self.yield_safety_factor]
            case "din743":
                return [*self.endurance_factors, self.endurance_limit, self.cycles]
            case "goodman" | "gerber" | "soderberg" | "asme_elliptic":
                return [*din_only, self.duty_factor]


def refuse_conflicts(settings: FatigueSettings, material: Material, cases: Sequence[Case]) -> None:
    written = settings.written
    method = settings.method.chosen
    if unused := [entry for entry in settings.not_used() if entry and entry.given]:
        cause = f"the method {method} does not use {', '.join(repr(entry.key) for entry in unused)}"
        raise written.refusal(cause, "Remove it, or choose a method that does", unused[0])
    for factor in settings.endurance_factors:
        written.refuse_both(settings.endurance_limit, factor)
    if settings.alternating_bending.given and all(case.rotates for case in cases):
        cause = "'alternating_bending' is for a stationary axle; on a rotating shaft all bending alternates"
        raise written.refusal(cause, "Remove it", settings.alternating_bending)
    if material.brittle.chosen:
        raise written.refusal("the fatigue methods are for ductile steels", "Remove this check")
    _refuse_for_its_family(settings, material)
    strengths = {"ultimate_strength": material.ultimate_strength, "yield_strength": material.yield_strength}
    need_material(settings, material, "a fatigue check", **strengths)
    if method == "din743":
        need_material(settings, material, "din743", steel_group=material.steel_group)


def _refuse_for_its_family(settings: FatigueSettings, material: Material) -> None:
    """A stainless steel with a steel group must load, as format 1 has it, and gets a warning instead."""
    written, method = settings.written, settings.method
    criteria = "goodman, gerber, soderberg or asme_elliptic"
    if material.family in STAINLESS and method.chosen == "din743" and not material.steel_group:
        raise written.refusal("DIN 743 does not cover stainless steels", f"Use asme_b106, {criteria}", method)
    if material.family not in NOT_STEEL:
        return
    name = material.name or "this material"
    strength = "endurance_limit: its fatigue strength at the life needed, corrected for all but the notch"
    if method.chosen in ("asme_b106", "din743"):
        cause = f"the method {method.chosen} is for steel, and {name} is none"
        raise written.refusal(cause, f"Use the method {criteria}, with {strength}", method)
    if not settings.endurance_limit:
        raise written.refusal(f"an endurance limit can be estimated for steel only, not for {name}", f"Give {strength}")
    if settings.cycles:
        cause = f"'cycles' uses the S-N line of steel, which does not hold for {name}"
        raise written.refusal(cause, "Remove it, and give endurance_limit at that life", settings.cycles)
