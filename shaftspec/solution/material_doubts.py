"""Conditions on the material: what the spec leaves open about it, where a check's outcome rests on that."""

from collections.abc import Sequence
from typing import NamedTuple

from shaftspec.analysis.response import Response
from shaftspec.checks.fatigue.settings import FatigueSettings
from shaftspec.checks.finding import Finding
from shaftspec.model.material import NOT_STEEL, STAINLESS, Family, Listing, Material
from shaftspec.model.operation import ROOM_CELSIUS
from shaftspec.solution.material_kinds import has_other_modulus, is_other_metal, likely_family, may_be_other_metal
from shaftspec.trace.dependence import Dependence
from shaftspec.trace.numbers import quantity_text
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import STRESS, TEMPERATURE
from shaftspec.trace.value import Value, number_of, present


class _InTheHeat(NamedTuple):
    """The share of its yield strength that a metal may lose for each kelvin, and from where it is hot, in °C."""

    loss: float
    hot: float = 205.0


_WARM_CELSIUS = 50.0
_DUPLEX_EMBRITTLES_CELSIUS = 250.0
# The steels' losses are the steepest, those up to 100 °C, of EN 10273 and EN 10088-3.
_IN_THE_HEAT: dict[Family, _InTheHeat] = {
    "steel": _InTheHeat(0.001),
    "austenitic_stainless": _InTheHeat(0.0023),
    "duplex_stainless": _InTheHeat(0.0025),
    "martensitic_stainless": _InTheHeat(0.001),
    "aluminium": _InTheHeat(0.0035, hot=100.0),
    "titanium": _InTheHeat(0.002),
    "other": _InTheHeat(0.0019),
}
# The methods take half the tensile strength as a specimen's endurance limit. The FKM guideline takes 0.4 for stainless.
_AUSTENITIC_ENDURANCE = 0.4 / 0.5


def add_material_doubts(
    sheet: Sheet, response: Response, findings: Sequence[Finding], guarded: Sequence[Finding]
) -> None:
    """`findings` are those of page one, and `guarded` those of all guards, quiet or not."""
    material = response.shaft.material

    def resting_on(*values: Value | None, among: Sequence[Finding] = findings) -> list[Finding]:
        dependence = Dependence(present(*values))
        return [finding for finding in among if dependence.reaches(finding.utilisation)]

    strengths = material.yield_strength, material.ultimate_strength
    listing = material.listing
    if listing and (listing.implies_treatment or not listing.guaranteed):
        tabulated = [strength for strength in present(*strengths) if not strength.given]
        if tabulated and any(map(Dependence(tabulated).reaches, (finding.utilisation for finding in findings))):
            _require_the_listed_bar(sheet, material, listing, tabulated)
    constants = [material.elastic_modulus, material.shear_modulus, material.density]
    if may_be_other_metal(material):
        _doubt_the_constants(
            sheet, material, [each for each in constants if _is_steels(material, each) and resting_on(each)]
        )
    if isinstance(fatigue := response.shaft.checks.get("fatigue"), FatigueSettings):
        _doubt_the_fatigue_method(sheet, response, fatigue, findings)
    if material.temperature or response.shaft.operation.temperature.number > _WARM_CELSIUS:
        every = [*findings, *guarded]
        # A temperature vouches for the strengths that the spec gives, not for one that is left to the library.
        cold = resting_on(*(each for each in present(*strengths) if not each.given), among=every)
        known_to = material.temperature.number if material.temperature and not cold else ROOM_CELSIUS
        on_strength = cold if cold and material.temperature else resting_on(*strengths, among=every)
        _doubt_the_temperature(sheet, response, known_to, on_strength, bool(resting_on(*constants)))


def _require_the_listed_bar(sheet: Sheet, material: Material, listing: Listing, tabulated: Sequence[Value]) -> None:
    if listing.implies_treatment and not material.heat_treated.chosen:
        state = listing.condition.partition(", core")[0].replace("case-hardening", "case-hardened")
        must = f"The {listing.name} must be {state.replace('nitriding steel', 'quenched and tempered')}"
        soft = "untreated or normalised bar is" if material.family == "steel" else "in another condition it can be"
        remedy = "Set material.heat_treated, or give its strengths."
        sheet.require("heat_treatment", f"{must}: {soft} weaker than the figures used. {remedy}")
    if not listing.guaranteed:
        figures = " and ".join(f"{strength.title.lower()} {sheet.show(strength)}" for strength in tabulated)
        must = f"The bar must be certified to {figures}, which the name {listing.name} does not guarantee"
        sheet.require("certificate", f"{must}. Give the certificate's strengths, with material.base.")


def _is_steels(material: Material, constant: Value) -> bool:
    """Whether it is a default, or comes from a library steel that the spec has made into something else."""
    from_a_steel = has_other_modulus(material) and material.elastic_modulus.given and material.family not in NOT_STEEL
    return constant.origin == "assumed" or (constant.origin == "looked_up" and from_a_steel)


def _doubt_the_constants(sheet: Sheet, material: Material, used: Sequence[Value]) -> None:
    keys = " and ".join(value.key for value in used)
    if used and has_other_modulus(material):
        sheet.warn("not_steel", f"The elastic modulus is not that of steel, but steel's {keys} is used. Give it.")
    elif used:
        sheet.require("steel", f"The shaft must be of steel, since steel's {keys} is used. Otherwise give its own.")


def _doubt_the_fatigue_method(
    sheet: Sheet, response: Response, settings: FatigueSettings, findings: Sequence[Finding]
) -> None:
    material = response.shaft.material
    if material.family in NOT_STEEL:
        sheet.assume("endurance_limit is the fatigue strength at the life needed: this metal may have no true limit.")
        factors = [notch.factors for notch in response.features.notches]
        if not all(own.notch_sensitivity or (own.kf_bending and own.kf_torsion) for own in factors):
            remedy = "Give each notch its notch_sensitivity, or 1 to be safe."
            sheet.warn("not_steel", f"The notch sensitivities are those of a steel of the same strength. {remedy}")
    elif is_other_metal(material):
        limits = "The fatigue methods are for steel. Other metals may have no endurance limit, and are more"
        sheet.warn("not_steel", f"{limits} or less sensitive to notches. Give endurance_limit for the life needed.")
    elif material.family in STAINLESS and settings.method.chosen == "din743":
        sheet.warn("unsuited", "DIN 743 and its steel groups do not cover stainless steels. Use another method.")
    elif material.family in STAINLESS and not settings.endurance_limit:
        if not settings.miscellaneous_factor.given:
            sheet.assume("The endurance limit is that in air. A corrosive liquid lowers it, in stainless steel too.")
        own = [each for each in findings if each.key.startswith("fatigue.") and not each.key.endswith(".static")]
        worst = max((finding.utilisation.number for finding in own if finding.passed), default=0.0)
        if material.family == "austenitic_stainless" and worst > _AUSTENITIC_ENDURANCE:
            must = (
                f"The steel must reach {worst * 100:.0f} % of the endurance limit that is estimated as for carbon steel"
            )
            may = f"an austenitic one may reach only {_AUSTENITIC_ENDURANCE * 100:.0f} %"
            sheet.require("endurance_limit", f"{must}, and {may}. Give checks.fatigue.endurance_limit.")


def _doubt_the_temperature(
    sheet: Sheet, response: Response, known_to: float, on_strength: Sequence[Finding], on_stiffness: bool
) -> None:
    material = response.shaft.material
    temperature = response.shaft.operation.temperature
    if on_strength or on_stiffness:
        sheet.consider(material.temperature)
    family = likely_family(material)
    if family == "duplex_stainless" and temperature.number > _DUPLEX_EMBRITTLES_CELSIUS:
        limit = quantity_text(_DUPLEX_EMBRITTLES_CELSIUS, TEMPERATURE, sheet.system)
        sheet.warn("temperature", f"Duplex steel grows brittle in service above {limit}. Choose another material.")
    if temperature.number <= max(known_to, _WARM_CELSIUS):
        return
    loss, hot = _IN_THE_HEAT[family]
    kept = 1 - loss * (temperature.number - known_to)
    worst = max((finding.utilisation.number for finding in on_strength if finding.passed), default=0.0)
    remedy = "Give the properties at that temperature, and state it as material.temperature."
    if worst and worst > kept:
        strength = number_of(material.yield_strength or material.ultimate_strength)
        least = quantity_text(worst * strength, STRESS, sheet.system, exact=False)
        must = f"At {sheet.show(temperature)} the material must keep {worst * 100:.0f} % of its strength ({least})"
        sheet.require("temperature", f"{must}, and may keep only {max(kept, 0) * 100:.0f} %. {remedy}")
    if temperature.number > hot and (on_strength or on_stiffness) and not (worst and worst > kept):
        sheet.warn("temperature", f"At {sheet.show(temperature)} the material is weaker and less stiff. {remedy}")
