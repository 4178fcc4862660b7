"""Compiles the shaft's sections and the series from which `auto` diameters are chosen."""

from functools import partial

from shaftspec.compiler.binding import bind, written
from shaftspec.compiler.cones import slices
from shaftspec.compiler.faults import Faults
from shaftspec.compiler.threads import thread_size
from shaftspec.model.machine import Series
from shaftspec.model.profile import Section
from shaftspec.spec.fields import AlreadyReportedError, Fields, Items, Leaf, Listener, as_fields
from shaftspec.standards import iso286, sizes
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import Value, number_of

_OF_A_SECTION = [
    "length",
    "diameter",
    "bore",
    "bore_ratio",
    "wall",
    "end_diameter",
    "taper",
    "thread",
    "fit",
    "roughness",
    "fillet",
]
_READ_ELSEWHERE = [
    "sections",
    "self_weight",
    "shear_deformation",
    "gravity",
    "target_utilisation",
    "equal_bearings",
    "end_diameter",
    "taper",
]


def compile_sections(sheet: Sheet, fields: Fields, series_in_inches: bool, faults: Faults) -> tuple[Section, ...]:
    """A section whose diameter is faulty is kept, so that what lies on it can still be checked."""
    listed = _listed(fields, faults)
    whole_length = sum(section.value("length").number for section in listed)
    sections: list[Section] = []
    for number, stated in enumerate(listed, 1):
        section = _cylinder(stated, number, sections[-1].end if sections else 0.0, series_in_inches, faults)
        if stated.given("end_diameter", "taper") and (section.diameter or section.auto):
            sections += faults.attempt(partial(_cone, sheet, stated, section, whole_length)) or [section]
        else:
            sections.append(section)
    return tuple(sections)


def _cone(sheet: Sheet, fields: Fields, whole: Section, shaft_length: float) -> list[Section]:
    return list(slices(sheet, fields, whole, shaft_length))


def _cylinder(fields: Fields, number: int, start: float, series_in_inches: bool, faults: Faults) -> Section:
    length = fields.value("length")
    diameter = faults.attempt(partial(_diameter, fields))
    auto = faults.attempt(partial(fields.word, "diameter")) == "auto"
    return bind(
        Section,
        fields,
        _READ_ELSEWHERE,
        number=number,
        start=start,
        end=start + length.number,
        length=length,
        diameter=diameter,
        auto=written(fields, "diameter") if auto else None,
        in_inches=fields.unit("diameter") == "in" if diameter else series_in_inches,
        fit=faults.attempt(partial(_fit, fields)) or "",
        thread=faults.attempt(partial(thread_size, fields, diameter)) if diameter or auto else None,
        cone=None,
    )


def _fit(fields: Fields) -> str:
    fit = fields.word("fit").strip()
    if fit and not iso286.SHAFT_CLASS.fullmatch(fit):
        cause = f"'{fit}' is not a tolerance class of a shaft"
        remedy = "Write it as in k6, with d to x and a grade from 4 to 11. A hub's H7/s6 belongs to its connection"
        raise fields.refusal("fit", cause, remedy)
    return fit


def _listed(fields: Fields, faults: Faults) -> list[Fields]:
    if "sections" in fields:
        for key in _OF_A_SECTION:
            with faults.gathered():
                fields.at_most_one("sections", key)
        return [as_fields(item) for item in fields.items("sections").items]
    if missing := [key for key in ("length", "diameter") if key not in fields]:
        raise fields.refusal(None, f"'{missing[0]}' is missing", "Give length and diameter, or a list of sections")
    return [fields]


def _diameter(fields: Fields) -> Value | None:
    fields.at_most_one("bore", "bore_ratio", "wall")
    if fields.word("diameter") == "auto":
        return None
    diameter = fields.value("diameter")
    bore = fields.optional("bore")
    if bore and bore.number >= diameter.number:
        cause = f"the bore, {bore.text()}, is not smaller than the diameter, {diameter.text()}"
        raise fields.refusal("bore", cause, "Give a smaller bore")
    if number_of(fields.optional("wall")) >= diameter.number / 2:
        raise fields.refusal("wall", "this wall leaves no bore", "Give a thinner wall, or none for a solid shaft")
    return diameter


def compile_series(spec: Fields, assume: Listener) -> Series:
    entry = spec.entry("sizes")
    if entry is None or isinstance(entry, Leaf):
        name = spec.word("sizes", assume)
        return Series(title=sizes.TITLES[name], sizes=sizes.SERIES[name], in_inches=name == "inch")
    if isinstance(entry, Items):
        values = entry.values()
        listed = tuple(sorted({value.number for value in values}))
        in_inches = all(isinstance(each, Leaf) and each.unit == "in" for each in entry.items)
        title = "the spec's list of sizes"
        return Series(title=title, sizes=listed, inputs=tuple(values), in_inches=in_inches, is_own=True)
    if not isinstance(entry, Fields):
        raise AlreadyReportedError
    step = entry.value("step")
    title = f"multiples of {entry.text('step')}"
    return Series(
        title=title,
        sizes=sizes.multiples(step.number),
        inputs=(step,),
        in_inches=entry.unit("step") == "in",
        is_own=True,
    )
