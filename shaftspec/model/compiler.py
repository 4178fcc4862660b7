"""Compiles a validated spec to the load model, and refuses physical nonsense by name."""

from collections.abc import Callable, Sequence
from functools import partial

from shaftspec.errors import Problem, SpecError
from shaftspec.model import bearings as bearing_rules
from shaftspec.model import notches as notch_rules
from shaftspec.model.cases import compile_cases
from shaftspec.model.elements import check_element
from shaftspec.model.faults import Faults
from shaftspec.model.layout import check_on_shaft, lay_out
from shaftspec.model.loads import element_loads
from shaftspec.model.materials import compile_material, plausibility
from shaftspec.model.parts import Case, Layout, Model, Part, Shaft
from shaftspec.model.settings import RULES, Context
from shaftspec.model.shaft import compile_series, compile_shaft
from shaftspec.spec.document import Document
from shaftspec.spec.fields import Fields, as_fields
from shaftspec.spec.files import Files
from shaftspec.trace.record import Record, Sheet


def compile_model(document: Document, files: Files, used_files: dict[str, bytes], faults: Faults) -> Model:
    """Adds the files that the model rests on to `used_files`. Raises with all that `faults` has gathered."""
    spec, assumptions, warnings = document.fields, list[str](), list(document.warnings)
    assume = assumptions.append
    shaft = faults.attempt(lambda: compile_shaft(spec.group("shaft"), faults, assume))
    material = faults.attempt(lambda: compile_material(spec, files, used_files, warnings))
    automatic = shaft is not None and any(section.diameter is None for section in shaft.sections)
    series = faults.attempt(lambda: compile_series(spec, assume if automatic else None))

    bearings, _ = _parts(spec, "bearings", bearing_rules.check_bearing, shaft, faults)
    bearings.sort(key=lambda bearing: bearing.at.number)
    elements, all_elements = _parts(spec, "elements", check_element, shaft, faults)
    declared, _ = _parts(spec, "notches", notch_rules.check_factors, shaft, faults)
    brought = faults.attempt(lambda: notch_rules.connection_notches(elements)) or []
    faults.each(brought, notch_rules.check_factors)
    with faults.gathered():
        _check_names_and_count(spec)
    cases = faults.attempt(lambda: compile_cases(spec, elements, faults, assume)) or ()
    checks = faults.attempt(lambda: _listed_checks(spec)) or {}
    if material and cases:
        context = Context(material, cases)
        faults.each(checks.keys() & RULES, lambda name: RULES[name](checks[name], context))
        warnings += faults.attempt(lambda: plausibility(material)) or []

    layout = None
    if shaft:
        layout = lay_out(shaft, [*bearings, *elements, *declared], faults)
        _check_on_layout(shaft, layout, bearings, [*elements, *declared], faults)
        with faults.gathered():
            _check_sizing(spec, shaft)
        if all_elements:
            whole = [case for case in cases if len(case.elements) == len(elements)]
            faults.each(whole, partial(_try_loads, spec, shaft))
    if faults.problems or not (shaft and layout and material and series):
        raise SpecError(faults.problems)
    notches = sorted([*declared, *brought], key=lambda notch: notch.at.number)
    parts = tuple(bearings), tuple(elements), tuple(notches)
    return Model(spec, shaft, layout, material, series, *parts, cases, checks, tuple(assumptions), tuple(warnings))


def _parts(
    spec: Fields, group: str, check: Callable[[Part], None], shaft: Shaft | None, faults: Faults
) -> tuple[list[Part], bool]:
    """The sound parts of a group, and whether that is all of them."""
    named = faults.attempt(lambda: spec.group(group))

    def part(name: str) -> Part:
        assert named
        fields = as_fields(named.entries[name])
        made = Part(name, fields.word("type"), fields.value("from" if "from" in fields else "at"), fields)
        if shaft:
            with faults.gathered():
                check_on_shaft(made, shaft)
        check(made)
        return made

    parts = faults.each(named.entries if named else (), part)
    return parts, named is not None and len(parts) == len(named.entries)


def _check_names_and_count(spec: Fields) -> None:
    problems, group_of = list[Problem](), dict[str, str]()
    for group in ("bearings", "elements", "notches"):
        named = spec.group(group)
        for name in named.entries:
            if group_of.setdefault(name, group) != group:
                cause = f"the name '{name}' is used under {group_of[name]} too"
                problems += named.refusal(name, cause, "Rename one of the two").problems
    if (count := len(spec.group("bearings").entries)) < 2:
        cause = f"a shaft needs at least two bearings, and this one has {count}"
        problems += spec.refusal("bearings", cause, "Add a bearing; a bearing takes no moment").problems
    if problems:
        raise SpecError(problems)


def _listed_checks(spec: Fields) -> dict[str, Fields]:
    listed = spec.group("checks")
    return {name: listed.group(name) for name in listed.schema["properties"] if name in listed and name != "note"}


def _check_on_layout(shaft: Shaft, layout: Layout, bearings: Sequence[Part], parts: list[Part], faults: Faults) -> None:
    with faults.gathered():
        bearing_rules.check_together(bearings, shaft)
    for part in parts:
        with faults.gathered():
            if part.type == "shoulder":
                notch_rules.check_shoulder(part, shaft, layout)
            elif part.type == "distributed" and layout.node_of[part.name] == layout.end_node_of[part.name]:
                raise part.fields.refusal("to", "this load covers no length of the shaft", "Use a force instead")


def _check_sizing(spec: Fields, shaft: Shaft) -> None:
    automatic = [section for section in shaft.sections if section.fields.word("diameter") == "auto"]
    if automatic and not spec.group("checks").entries.keys() - {"note", "bearing_life"}:
        cause = "an auto diameter needs a check that can size it, and none is listed"
        raise automatic[0].fields.refusal(
            "diameter", cause, "List one under checks, such as strength, or give a diameter"
        )


def _try_loads(spec: Fields, shaft: Shaft, case: Case) -> None:
    """Finds faults of the loads, such as unbalanced power, along with the others."""
    record = Record(shaft.sections[0].length, "us" if spec.group("report").word("units") == "us" else "si", keep=False)
    element_loads(Sheet(record).case(case.label, case.prefix), case, shaft.gravity)
