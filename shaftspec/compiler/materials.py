"""Compiles the material: an entry of a library, with the spec's own properties laid over it."""

import re
from dataclasses import replace
from typing import NamedTuple

from shaftspec.analysis.chapters import SHAFT
from shaftspec.compiler.binding import bind, written
from shaftspec.compiler.material_library import LibraryEntry, company_library, matching, name_key, no_match
from shaftspec.errors import refusal
from shaftspec.model.material import NOT_STEEL, Listing, Material
from shaftspec.spec.fields import Entry, Fields, Leaf
from shaftspec.spec.files import Files
from shaftspec.spec.schema import spec_schema, variants
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.record import Notice
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import MODULUS
from shaftspec.trace.value import Value

_SHEAR_MODULUS = Formula("G = E / (2 * (1 + nu))", MODULUS, "Shear modulus", Source("Isotropic elasticity"))
# Handbooks round all three constants, so they agree no better than this.
_AGREEMENT = 0.05
_TREATMENTS = ("quenched", "case-hardening", "nitriding", "aged to")
# QT, the letter of a British strength range, JIS's H, an ageing treatment or a temper.
_NAMES_ITS_TREATMENT = re.compile(r"qt|\d[qrstu](\d+mm)?$|\dch$|\d(ph)?[hp]\d{3}|\dt6|b7$")


class Resolved(NamedTuple):
    """The material, its properties as fields, and the company's file if it comes from there."""

    material: Material
    fields: Fields
    files: dict[str, bytes]


def compile_material(spec: Fields, files: Files, warnings: list[Notice]) -> Resolved:
    named = isinstance(spec.entry("material"), Leaf)
    own = spec.group("material")
    if not named and "base" not in own:
        if "heat_treated" in own:
            raise own.refusal("heat_treated", "'heat_treated' confirms the condition of a library steel", "Remove it")
        return Resolved(_bound(own, own, own.word("name"), None), own, {})
    holder, key = (spec, "material") if named else (own, "base")
    company, company_file = company_library(files)
    found = matching(holder.word(key), company)
    if len(found) != 1:
        cause, remedy = no_match(holder.word(key), found, company)
        raise refusal(holder.locate(key), f"material: {cause}", remedy)
    entry = found[0]
    listed = entry.read(warnings)
    if "heat_treated" in own and not own.flag("heat_treated"):
        cause = "the library's strengths are those of its listed condition"
        raise own.refusal("heat_treated", cause, "Give the untreated steel's own strengths instead")
    if "temperature" in own and not own.given("ultimate_strength", "yield_strength"):
        cause = "the library's strengths are those at room temperature"
        raise own.refusal("temperature", cause, "Give the strengths at this temperature")
    if "family" in own and "family" in listed and own.word("family") != listed.word("family"):
        raise own.refusal("family", f"the family of {entry.name} is {listed.word('family')}", "Remove it")
    is_built_in = entry.library not in company_file
    properties = {key: _looked_up(value, entry, listed.word("source")) for key, value in listed.entries.items()}
    if own.given("shear_modulus", "poisson_ratio"):
        properties = {key: value for key, value in properties.items() if key not in ("shear_modulus", "poisson_ratio")}
    schema = variants(spec_schema()["properties"]["material"])["object"]
    merged = Fields("material", own.location, schema, properties | dict(own.entries))
    own_strengths = len(own.given("ultimate_strength", "yield_strength")) == 2
    listing = Listing(
        name=entry.name,
        condition=listed.word("condition"),
        source=f"{entry.library}: {listed.word('source')}",
        max_size=merged.optional("max_size") if "max_size" in listed and not own_strengths else None,
        implies_treatment=is_built_in and _implies_treatment(holder.word(key), listed),
        guaranteed=listed.flag("guaranteed"),
    )
    name = f"{own.word('name')} (based on {entry.name})" if "name" in own else entry.name
    material = _bound(merged, own, name, listing)
    if is_built_in:
        # The family follows from the name, and released digests do not hold it.
        return Resolved(material, merged.overridden(own, ["family"]), {})
    return Resolved(material, merged, company_file)


def _implies_treatment(name: str, listed: Fields) -> bool:
    is_treated = listed.word("condition").startswith(_TREATMENTS)
    return is_treated and not _NAMES_ITS_TREATMENT.search(name_key(name))


def _bound(merged: Fields, own: Fields, name: str, listing: Listing | None) -> Material:
    label = written(own, "name") if "name" in own else None
    _refuse_steels_figures(merged)
    return bind(
        Material,
        merged,
        ["base"],
        name=name,
        label=label,
        listing=listing,
        states_group="steel_group" in own,
        shear_modulus=_shear_modulus(merged),
    )


def _refuse_steels_figures(fields: Fields) -> None:
    if (family := fields.word("family")) not in NOT_STEEL:
        return
    if "steel_group" in fields:
        raise fields.refusal("steel_group", f"a material of the family {family} has no steel group", "Remove it")
    for keys in (("elastic_modulus",), ("shear_modulus", "poisson_ratio"), ("density",)):
        if not fields.given(*keys):
            raise fields.refusal("family", f"the default {keys[0]} is that of steel", f"Give {' or '.join(keys)}")


def _shear_modulus(fields: Fields) -> Value:
    ratio = fields.optional("poisson_ratio")
    if not ratio:
        return fields.value("shear_modulus")
    # The step is recorded with the first that uses it.
    block = Sheet.unrecorded(ratio).block(SHAFT, "Material", "material.")
    derived = block.derive("shear_modulus", _SHEAR_MODULUS, E=fields.value("elastic_modulus"), nu=ratio)
    stated = fields.optional("shear_modulus")
    if stated and abs(stated.number / derived.number - 1) > _AGREEMENT:
        cause = f"with the elastic modulus it gives a shear modulus of {derived.text()}, not {stated.text()}"
        raise fields.refusal("poisson_ratio", cause, "Correct or remove one of the three")
    return stated or derived


def _looked_up(entry: Entry, listing: LibraryEntry, source: str) -> Entry:
    if not isinstance(entry, Leaf) or not isinstance(entry.meaning, Value):
        return entry
    value = replace(
        entry.meaning, origin="looked_up", location=None, source=Source(source, f"{listing.name}: {source}")
    )
    value.id = value.id.replace("spec.", "library.", 1)
    value.basis = f"{listing.library}, {listing.name}"
    return entry._replace(meaning=value)


def plausibility(material: Material) -> list[Notice]:
    found = []
    ultimate = material.ultimate_strength
    yielding = material.yield_strength
    if ultimate and yielding and yielding.number > ultimate.number:
        found.append(f"The yield strength, {yielding.text()}, is above the ultimate strength, {ultimate.text()}.")
    elastic = material.elastic_modulus
    shear = material.shear_modulus
    if not 2 <= elastic.number / shear.number <= 3:
        found.append(
            f"The elastic modulus, {elastic.text()} ({elastic.origin.replace('_', ' ')}), is not 2 to 3 times the "
            f"shear modulus, {shear.text()} ({shear.origin.replace('_', ' ')}), as it is in metals."
        )
    return [Notice("implausible", f"{message} Check both.") for message in found]
