"""Refuses settings of a check that conflict, that its method would ignore, or that lack the data they need."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from shaftspec.model.parts import Case, Material
from shaftspec.spec.fields import Fields

_ENDURANCE_FACTORS = ("reliability", "surface", "temperature_factor", "duty_factor", "miscellaneous_factor")
_FLUCTUATIONS = ("alternating_torque", "alternating_bending", "alternating_axial")
_DIN_ONLY = ("roughness", "overload_case", "peak_factor", "surface_strengthening")
_UNUSED_BY = {
    "asme_b106": (*_DIN_ONLY, *_FLUCTUATIONS, "cycles", "yield_safety_factor"),
    "din743": (*_ENDURANCE_FACTORS, "endurance_limit", "cycles"),
}
_UNUSED_BY_SHIGLEY = (*_DIN_ONLY, "duty_factor")


@dataclass(frozen=True)
class Context:
    material: Material
    cases: Sequence[Case]

    def need_material(self, settings: Fields, what: str, *keys: str) -> None:
        if missing := [key for key in keys if key not in self.material.fields]:
            cause = f"{what} needs the material's {' and '.join(missing)}"
            if "name" in self.material.fields:
                remedy = "'name' is only a label: add the strengths, or write 'base' to take a library material"
                raise self.material.fields.refusal("name", cause, remedy)
            raise settings.refusal(None, cause, "Add it under material, or name a library material: 'material: EN24'")

    def need_speed(self, settings: Fields, what: str) -> None:
        running = [case for case in self.cases if not case.peak]
        if not all(case.speed for case in running) or not any(case.speed and case.speed.number for case in running):
            raise settings.refusal(None, f"{what} needs a running speed", "Give operation.speed")


def _strength(settings: Fields, context: Context) -> None:
    if len(settings.given("km", "kt")) == 2:
        settings.at_most_one("km", "load")
    for key in ("allowable_shear", "allowable_normal"):
        settings.at_most_one(key, "safety_factor")
    if "safety_factor" in settings:
        key = "ultimate_strength" if context.material.fields.flag("brittle") else "yield_strength"
        context.need_material(settings, "a safety factor", key)
    elif not settings.given("allowable_shear", "allowable_normal"):
        what = "without allowable_shear or allowable_normal, the ASME code"
        context.need_material(settings, what, "ultimate_strength", "yield_strength")


def _fatigue(settings: Fields, context: Context) -> None:
    method = settings.word("method")
    if unused := settings.given(*_UNUSED_BY.get(method, _UNUSED_BY_SHIGLEY)):
        cause = f"the method {method} does not use {', '.join(map(repr, unused))}"
        raise settings.refusal(unused[0], cause, "Remove it, or choose a method that does")
    for key in _ENDURANCE_FACTORS:
        settings.at_most_one("endurance_limit", key)
    if "alternating_bending" in settings and not any(case.rotation == "none" for case in context.cases):
        cause = "'alternating_bending' is for a stationary axle; on a rotating shaft all bending alternates"
        raise settings.refusal("alternating_bending", cause, "Remove it")
    if context.material.fields.flag("brittle"):
        raise settings.refusal(None, "the fatigue methods are for ductile steels", "Remove this check")
    context.need_material(settings, "a fatigue check", "ultimate_strength", "yield_strength")
    if method == "din743":
        context.need_material(settings, "din743", "steel_group")


def _critical_speed(settings: Fields, context: Context) -> None:
    if "torsional_separation" in settings and "torsional_orders" not in settings:
        raise settings.refusal("torsional_separation", "'torsional_separation' needs 'torsional_orders'", "Add them")
    if settings.given("min_ratio", "separation", "torsional_orders") or "min" not in settings:
        context.need_speed(settings, "this check")


RULES: dict[str, Callable[[Fields, Context], None]] = {
    "strength": _strength,
    "fatigue": _fatigue,
    "critical_speed": _critical_speed,
    "bearing_life": lambda settings, context: context.need_speed(settings, "a bearing's life"),
}
