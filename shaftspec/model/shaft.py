"""Compiles the shaft's sections and the series from which `auto` diameters are chosen."""

from functools import partial

from shaftspec.model.faults import Faults
from shaftspec.model.parts import Section, Series, Shaft
from shaftspec.spec.fields import AlreadyReportedError, Fields, Items, Leaf, Listener, as_fields
from shaftspec.standards import sizes
from shaftspec.trace.value import Value


def compile_shaft(fields: Fields, faults: Faults, assume: Listener) -> Shaft:
    if "sections" in fields:
        for key in ("length", "diameter", "bore", "bore_ratio"):
            with faults.gathered():
                fields.at_most_one("sections", key)
        listed = [as_fields(item) for item in fields.items("sections").items]
    elif missing := [key for key in ("length", "diameter") if key not in fields]:
        raise fields.refusal(None, f"'{missing[0]}' is missing", "Give length and diameter, or a list of sections")
    else:
        listed = [fields]
    sections, end = [], 0.0
    for section in listed:
        end += section.value("length").number
        diameter = faults.attempt(partial(_diameter, section))
        sections.append(Section(section, section.value("length"), diameter, end))
    self_weight, shear = fields.flag("self_weight", assume), fields.flag("shear_deformation", assume)
    return Shaft(fields, tuple(sections), self_weight, shear, fields.word("gravity", assume))


def _diameter(fields: Fields) -> Value | None:
    fields.at_most_one("bore", "bore_ratio")
    if fields.word("diameter") == "auto":
        return None
    diameter, bore = fields.value("diameter"), fields.optional("bore")
    if bore and bore.number >= diameter.number:
        cause = f"the bore, {bore.text()}, is not smaller than the diameter, {diameter.text()}"
        raise fields.refusal("bore", cause, "Give a smaller bore")
    return diameter


def compile_series(spec: Fields, assume: Listener | None) -> Series:
    entry = spec.entry("sizes")
    if entry is None or isinstance(entry, Leaf):
        name = spec.word("sizes", assume)
        return Series(sizes.TITLES[name], sizes.SERIES[name])
    if isinstance(entry, Items):
        values = entry.values()
        return Series("the spec's list of sizes", tuple(sorted({value.number for value in values})), tuple(values))
    if not isinstance(entry, Fields):
        raise AlreadyReportedError
    step = entry.value("step")
    return Series(f"multiples of {entry.text('step')}", sizes.multiples(step.number), (step,))
