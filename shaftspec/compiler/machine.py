"""Compiles a validated spec to the machine, and refuses physical nonsense by name."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar, cast

from shaftspec.analysis.geometry import ORIGIN
from shaftspec.analysis.loads.wrenches import element_loads
from shaftspec.compiler import checks as check_settings
from shaftspec.compiler import document as title_block
from shaftspec.compiler.arrangements import arranged, check_seats
from shaftspec.compiler.bearings import compile_bearing, refuse_unknown_film_loads
from shaftspec.compiler.binding import written
from shaftspec.compiler.cases import compile_cases, compile_operation
from shaftspec.compiler.catalogue import Catalogue
from shaftspec.compiler.drums import with_drum_hubs
from shaftspec.compiler.elements import compile_element
from shaftspec.compiler.faults import Faults
from shaftspec.compiler.layout import check_lengths, check_on_shaft
from shaftspec.compiler.materials import plausibility
from shaftspec.compiler.notches import check_shoulder, compile_notch, connection_notches, pressed_seats
from shaftspec.compiler.shaft import compile_sections, compile_series
from shaftspec.compiler.threads import thread_notches
from shaftspec.errors import Problem, SpecError
from shaftspec.model.bearings import Bearing
from shaftspec.model.elements import Distributed, DrumHub, Element
from shaftspec.model.layout import Layout
from shaftspec.model.machine import Gravity, Machine, Shaft
from shaftspec.model.material import Material
from shaftspec.model.notches import Shoulder
from shaftspec.model.operation import Case
from shaftspec.model.ordering import lay_out
from shaftspec.model.part import Part
from shaftspec.model.profile import Profile
from shaftspec.spec.fields import Fields, Listener, as_fields
from shaftspec.spec.separators import doubtful_points
from shaftspec.trace.record import Notice
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import System

SomePart = TypeVar("SomePart", bound=Part)


class _Theory(NamedTuple):
    self_weight: bool
    shear_deformation: bool
    gravity: Gravity


def compile_machine(
    spec: Fields, material: Material | None, catalogue: Catalogue, warnings: Sequence[Notice], faults: Faults
) -> Machine:
    """`material` is None if it is faulty. Raises with all that `faults` has gathered."""
    assumptions: list[str] = []
    document = faults.attempt(lambda: title_block.compile_document(spec))
    shaft = _compile_shaft(spec, material, catalogue, document.units if document else "si", faults, assumptions.append)
    if faults.problems or not (shaft and document):
        raise SpecError(faults.problems)
    given = title_block.given_values(spec)
    return Machine(
        document=document,
        shaft=shaft,
        inputs=tuple(title_block.input_groups(spec)),
        given_values=tuple(given.values()),
        needed_inputs=title_block.needed_inputs(spec, given),
        assumptions=tuple(assumptions),
        warnings=(*warnings, *plausibility(shaft.material), *doubtful_points(spec)),
    )


def _compile_shaft(
    spec: Fields, material: Material | None, catalogue: Catalogue, system: System, faults: Faults, assume: Listener
) -> Shaft | None:
    """Goes on past each fault with whatever does not depend on it."""
    # Its steps are recorded when the analysis uses them.
    sheet = Sheet.unrecorded(ORIGIN, system)
    theory = faults.attempt(lambda: _theory(spec.group("shaft"), assume))
    about_series: list[str] = []
    series = faults.attempt(lambda: compile_series(spec, about_series.append))
    sections = faults.attempt(
        lambda: compile_sections(sheet, spec.group("shaft"), bool(series and series.in_inches), faults)
    )
    profile = Profile(sections=sections, notches=()) if sections else None
    for statement in about_series if profile and profile.automatic else ():
        assume(statement)

    bearings, all_bearings = _parts(spec, "bearings", partial(compile_bearing, sheet, catalogue), profile, faults)
    bearings.sort(key=lambda bearing: bearing.at.number)
    elements, all_elements = _parts(spec, "elements", compile_element, profile, faults)
    declared, _ = _parts(spec, "notches", compile_notch, profile, faults)
    with faults.gathered():
        _check_names_and_count(spec)
    cases = faults.attempt(lambda: compile_cases(spec, elements, faults, assume)) or ()
    elements = list(with_drum_hubs(elements))
    _check_hubs(spec, elements, profile, faults)
    with faults.gathered():
        refuse_unknown_film_loads(bearings, cases)
    checks = faults.attempt(lambda: check_settings.listed_checks(spec.group("checks"), faults)) or {}
    if material and cases:
        check_settings.refuse_conflicts(checks, material, cases, faults)
    if not profile:
        return None

    check_lengths(profile, faults)
    if all_bearings:
        bearings = (
            faults.attempt(partial(arranged, sheet, bearings, spec.group("bearings"), profile.length)) or bearings
        )
    declared += thread_notches(sheet, profile.sections, {part.name for part in (*bearings, *elements, *declared)})
    layout = lay_out(profile, [*bearings, *elements, *declared])
    faults.each([*elements, *declared], partial(_check_on_layout, profile, layout))
    with faults.gathered():
        _check_sizing(spec, profile, bearings)
    if theory and all_elements:
        scratch = Sheet.unrecorded(profile.sections[0].length, system)
        whole = [case for case in cases if len(case.elements) == len(elements)]
        faults.each(whole, partial(_try_loads, scratch, theory.gravity))
    if faults.problems or not (theory and material and series):
        return None
    notches = sorted(
        [*declared, *connection_notches(elements), *pressed_seats(elements, profile, declared)],
        key=lambda notch: notch.at.number,
    )
    shaft = Shaft(
        written=written(spec, "shaft"),
        bearings_written=written(spec, "bearings"),
        profile=replace(profile, notches=tuple(notches)),
        layout=layout,
        material=material,
        series=series,
        target_utilisation=spec.group("shaft").optional("target_utilisation"),
        equal_bearings=spec.group("shaft").flag("equal_bearings"),
        self_weight=theory.self_weight,
        shear_deformation=theory.shear_deformation,
        gravity=theory.gravity,
        bearings=tuple(bearings),
        elements=tuple(elements),
        operation=compile_operation(spec, cases),
        checks=checks,
        guards=check_settings.guards(spec.group("checks")),
        unlisted=check_settings.unlisted_checks(spec.group("checks")),
    )
    with faults.gathered():
        check_seats(shaft)
    return shaft


def _theory(shaft: Fields, assume: Listener) -> _Theory:
    self_weight = shaft.flag("self_weight", assume)
    shear_deformation = shaft.flag("shear_deformation", assume)
    return _Theory(self_weight, shear_deformation, cast(Gravity, shaft.word("gravity", assume)))


def _parts(
    spec: Fields, group: str, compile_part: Callable[[str, Fields], SomePart], profile: Profile | None, faults: Faults
) -> tuple[list[SomePart], bool]:
    """The sound parts of a group, and whether that is all of them."""
    named = faults.attempt(lambda: spec.group(group))
    if named is None:
        return [], False

    def part(name: str) -> SomePart:
        fields = as_fields(named.entries[name])
        if profile:
            with faults.gathered():
                check_on_shaft(fields, profile.length)
        return compile_part(name, fields)

    parts = faults.each(named.entries, part)
    return parts, len(parts) == len(named.entries)


def _check_names_and_count(spec: Fields) -> None:
    problems: list[Problem] = []
    group_of: dict[str, str] = {}
    for group in ("bearings", "elements", "notches"):
        named = spec.group(group)
        for name in named.entries:
            if group_of.setdefault(name, group) != group:
                cause = f"the name '{name}' is used under {group_of[name]} too"
                problems += named.refusal(name, cause, "Rename one of the two").problems
    if (count := len(spec.group("bearings").entries)) < 2:
        cause = f"a shaft needs at least two bearings, and this one has {count}"
        problems += spec.refusal("bearings", cause, "Add a bearing").problems
    if problems:
        raise SpecError(problems)


def _check_hubs(spec: Fields, elements: Sequence[Element], profile: Profile | None, faults: Faults) -> None:
    for hub in (element for element in elements if isinstance(element, DrumHub)):
        if any(hub.name in spec.group(group).entries for group in ("bearings", "elements", "notches")):
            faults.problems += hub.written.refusal(
                f"its hub is named '{hub.name}', as another part is", "Rename that part"
            ).problems
        if profile and not 0 <= hub.at.number <= profile.length:
            faults.problems += hub.written.refusal(
                "this hub is off the shaft", "Move it onto the shaft", hub.at
            ).problems


def _check_on_layout(profile: Profile, layout: Layout, part: Part) -> None:
    if isinstance(part, Shoulder):
        check_shoulder(part, [profile.sections[index] for index in profile.sections_at(layout.x_of(part))])
    elif isinstance(part, Distributed) and not layout.intervals_under(part):
        raise part.written.refusal("this load covers no length of the shaft", "Use a force instead", part.to)


def _check_sizing(spec: Fields, profile: Profile, bearings: Sequence[Bearing]) -> None:
    auto = next((section.auto for section in profile.sections if section.auto), None)
    checks = spec.group("checks")
    for key in spec.group("shaft").given("target_utilisation", "equal_bearings") if not auto else ():
        raise spec.group("shaft").refusal(key, f"'{key}' guides the sizing, and no diameter is auto", "Remove it")
    to_be_chosen = any(bearing.options for bearing in bearings)
    if auto and not check_settings.lists_a_sizing_check(checks) and not (to_be_chosen and "bearing_life" in checks):
        cause = "an auto diameter needs a check that can size it, and none is listed"
        raise auto.refusal(cause, "List one under checks, such as strength, or give a diameter")


def _try_loads(sheet: Sheet, gravity: Gravity, case: Case) -> None:
    """Finds faults of the loads, such as unbalanced power, along with the others."""
    element_loads(case.on(sheet), case, gravity)
