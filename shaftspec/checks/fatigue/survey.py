"""Runs a fatigue method over every notch and the plain part of every section, in every case."""

import math

from shaftspec.analysis.cuts import Cut
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.checks.fatigue.method import CriticalSection, Method
from shaftspec.checks.fatigue.neighbours import doubt_bare_hubs, doubt_splines, try_at_usual_length, warn_of_coinciding
from shaftspec.checks.fatigue.results import FatigueAssessment, SectionResult
from shaftspec.checks.fatigue.reversals import Reversals
from shaftspec.checks.fatigue.settings import FatigueSettings
from shaftspec.checks.fatigue.surveyor import Margin, Proven, Surveyor
from shaftspec.checks.feature_notes import rest_on
from shaftspec.checks.finding import Along, Finding, Where, find, greatest_by_section
from shaftspec.model.elements import Crank
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import number_of

_DUTY_CYCLE = "all running cases"


def _method(sheet: Sheet, response: Response, settings: FatigueSettings) -> Method:
    """Only the method that is asked for is loaded."""
    match sheet.take(settings.method):
        case "asme_b106":
            from shaftspec.checks.fatigue.asme import AsmeB106

            return AsmeB106(sheet, response, settings)
        case "din743":
            from shaftspec.checks.fatigue.din import Din743

            return Din743(sheet, response, settings)
        case "goodman" | "gerber" | "soderberg" | "asme_elliptic":
            from shaftspec.checks.fatigue.shigley import Shigley

            return Shigley(sheet, response, settings)
    raise ValueError(f"there is no fatigue method '{settings.method.chosen}'")


def survey(sheet: Sheet, response: Response, settings: FatigueSettings) -> FatigueAssessment:
    method = _method(sheet, response, settings)
    _state_limits(sheet, response, settings, method)
    rest_on(sheet, response.features)
    surveyor = Surveyor(sheet, response, method)
    reversals = Reversals(sheet, response, method, settings.cycles)
    notches = {feature.notch.name: reversals.judged(surveyor.at_notch(feature)) for feature in response.features}
    plain = [reversals.judged(proven) for proven in surveyor.along_plain_shaft()]
    everywhere = [*notches.values(), *plain]
    reported = [(margin, proven.section) for proven in notches.values() for margin in proven.margins]
    if sheet.notes.keep:
        reversals.state_limits(everywhere)
        try_at_usual_length(sheet, response, surveyor, notches)
        doubt_splines(sheet, notches)
        doubt_bare_hubs(sheet, response, surveyor, plain)
        warn_of_coinciding(sheet, response, surveyor, notches, plain)

    def anywhere(loaded: CaseResponse, cut: Cut) -> float:
        cut = loaded.statics.cut_at(cut.spot) if loaded.swings or loaded.whirls else cut
        return surveyor.utilisation(plain[cut.spot.section].resistance, loaded, cut)

    return FatigueAssessment(
        findings=[_finding(sheet, method, margin, section) for margin, section in (*reported, *_worst_of(plain))],
        by_section=greatest_by_section([(each.section.root.segment.section, each.utilisation) for each in everywhere]),
        along=Along("Fatigue check, plain shaft", anywhere),
        sections=[_result(proven) for proven in everywhere if proven.worst.safety],
    )


def _worst_of(plain: list[Proven]) -> list[tuple[Margin, CriticalSection]]:
    """Of all plain sections, one margin for each case and aspect."""
    worst: dict[tuple[CaseResponse | None, str], tuple[Margin, CriticalSection]] = {}
    for proven in plain:
        for margin in proven.margins:
            key = margin.loaded, margin.aspect
            if key not in worst or margin.utilisation > worst[key][0].utilisation:
                worst[key] = margin, proven.section
    return list(worst.values())


def _state_limits(sheet: Sheet, response: Response, settings: FatigueSettings, method: Method) -> None:
    shaft = response.shaft
    cases = [case for case in shaft.operation.cases if not case.implied]
    sheet.assume("At a notch, fatigue takes the larger side of each jump in moment, torque and axial force together.")
    if any(case.peak for case in cases) and not method.static_title and "strength" not in shaft.checks:
        message = "ASME B106.1M has no static proof, so nothing judges the shaft in a peak case. List strength."
        sheet.warn("not_judged", message)
    if settings.alternating_torque.given:
        sheet.assume("Fatigue takes the stated torque as the mean, with alternating_torque on top of it.")
    elif any(isinstance(element, Crank) for element in shaft.elements):
        remedy = "Give alternating_torque" + ("" if method.static_title else ", with a method other than asme_b106")
        sheet.warn("unsuited", f"A crank's torque fluctuates, but the fatigue check takes it as steady. {remedy}.")
    if not response.features.notches:
        sheet.warn("no_notches", "No notch is declared, so the fatigue check holds for a perfectly plain shaft only.")


def _result(proven: Proven) -> SectionResult:
    worst = proven.worst
    return SectionResult(
        label=proven.section.label,
        x=worst.cut.spot.x,
        required_diameter=proven.section.root.segment.d.number * math.cbrt(proven.utilisation),
        is_notch=bool(proven.section.notch),
        case=worst.loaded.case.label if worst.loaded else _DUTY_CYCLE,
        safety=number_of(worst.safety),
        required=worst.required.number,
        point=worst.proof.point,
    )


def _finding(sheet: Sheet, method: Method, margin: Margin, section: CriticalSection) -> Finding:
    sheet = margin.loaded.case.on(sheet) if margin.loaded else sheet.case(_DUTY_CYCLE, "")
    spot = margin.cut.spot
    name = section.notch.name if section.notch else "plain_section"
    key = f"fatigue.{name}.{margin.aspect}" if margin.aspect else f"fatigue.{name}"
    titles = {"": method.title, "static": method.static_title, "reversals": f"{method.title}, reversals"}
    place = name if section.notch else f"plain shaft at {spot.name}"
    at_an_end = bool(section.notch) and not spot.station
    if at_an_end and spot.name.startswith(f"{name}, "):
        place = spot.name
    if margin.safety:
        demand, capacity = margin.required, margin.safety
        if at_an_end:
            # Format 1 has this id where nothing stresses the notch's middle.
            sheet.alias(f"{key}.demand", demand)
    else:
        demand, capacity = sheet.absent(f"{key}.demand", NUMBER, "sigma", "No stress of this kind"), margin.required
    return find(
        sheet,
        key,
        titles[margin.aspect],
        Where(place, spot.x, section.root.segment.section),
        demand,
        capacity,
        method.source,
        at_least=bool(margin.safety),
        closed_form=margin.proof.closed_form,
    )
