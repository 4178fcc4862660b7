"""Runs the ASME shafting code along the shaft, in every case."""

from collections.abc import Iterator, Sequence

from shaftspec.analysis.cuts import Cut
from shaftspec.analysis.features import Feature
from shaftspec.analysis.net_sections import USUAL_CUT, removes_metal
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.checks.feature_notes import ask_for_length, rest_on
from shaftspec.checks.finding import Along, Assessment, Finding, Where, find, greatest_by_section
from shaftspec.checks.strength.settings import STRENGTH, THEORIES, StrengthSettings
from shaftspec.checks.strength.stresses import ShaftingCode, Stress
from shaftspec.model.elements import CentreCrank
from shaftspec.model.notches import CrossHole, SplineTeeth
from shaftspec.standards.sources import ASME_CODE
from shaftspec.trace.sheet import Sheet


def survey(sheet: Sheet, response: Response, settings: StrengthSettings) -> Assessment:
    method = ShaftingCode(sheet, response, settings)
    rest_on(sheet, method.coverage.features)
    scratch = sheet.scratch()
    findings = []
    every: list[Stress] = []
    for loaded in response.cases:
        block = loaded.case.on(sheet).block(STRENGTH, "Stresses along the shaft", "strength.")
        everywhere = loaded.statics.cuts_with(method.coverage.ends)
        cuts = [cut for cut in method.rivals(everywhere) if cut.is_loaded] or everywhere[:1]
        rows = [method.stresses(cut.spot.row(block), loaded.case, cut) for cut in cuts]
        worst = {theory: _worst([row[theory] for row in rows]) for theory in method.allowables}
        findings += [_finding(block, theory, THEORIES[theory], stress) for theory, stress in worst.items()]
        every += [stress for row in rows for stress in row.values()]

        findings += _pins(loaded.case.on(sheet), loaded, method)

        theory = next(iter(method.allowables))
        across = [method.transverse(scratch, loaded, cut.spot, theory) for cut in everywhere]
        every += across
        if (most := _worst(across)).utilisation > worst[theory].utilisation:
            row = most.spot.row(loaded.case.on(sheet).block(STRENGTH, "Transverse shear", "strength.transverse."))
            stress = method.transverse(row, loaded, most.spot, theory)
            findings.append(_finding(block, f"{theory}.transverse", "transverse shear", stress))
    if sheet.notes.keep and all(finding.passed for finding in findings):
        _try_keyways_at_length(sheet, response, method)
        _try_cuts_of_unknown_size(sheet, response, method)

    def anywhere(loaded: CaseResponse, cut: Cut) -> float:
        cut = loaded.statics.cut_at(cut.spot) if loaded.whirls else cut
        return max(each.utilisation for each in method.stresses(scratch, loaded.case, cut).values())

    by_section = greatest_by_section([(stress.spot.section, stress.utilisation) for stress in every])
    return Assessment(findings=findings, by_section=by_section, along=Along("Strength", anywhere))


def _pins(sheet: Sheet, loaded: CaseResponse, method: ShaftingCode) -> Iterator[Finding]:
    for crank in (element for element in loaded.case.elements if isinstance(element, CentreCrank)):
        key = f"strength.pin.{crank.name}"
        block = sheet.block(STRENGTH, f"Pin of {crank.name}", f"{key}.")
        where = Where(f"{crank.name}, pin", crank.at.number)
        for theory, each in method.of_a_pin(block, loaded, crank).items():
            title = f"Crank pin, {THEORIES[theory]}"
            yield find(block, f"{key}.{theory}", title, where, each.stress, each.allowable, ASME_CODE, sizes=False)


def _worst(stresses: Sequence[Stress]) -> Stress:
    return max(stresses, key=lambda each: each.utilisation)


def _finding(sheet: Sheet, key: str, title: str, worst: Stress) -> Finding:
    return find(
        sheet,
        f"strength.{key}",
        f"Strength, {title}",
        Where.of(worst.spot),
        worst.stress,
        worst.allowable,
        ASME_CODE,
        closed_form=worst.closed_form,
    )


def _utilisations(
    sheet: Sheet, response: Response, method: ShaftingCode, along: Feature, *further: Feature
) -> Iterator[float]:
    """In every case and by every theory. The `further` features act beside those that the shaft has."""
    for loaded in response.cases:
        for cut in loaded.statics.cuts_along(along):
            for stress in method.stresses(sheet.scratch(), loaded.case, cut, *further).values():
                yield stress.utilisation


def _try_keyways_at_length(sheet: Sheet, response: Response, method: ShaftingCode) -> None:
    for feature in method.coverage.features:
        longer = response.features.at_usual_length(feature)
        if longer and any(used > 1 for used in _utilisations(sheet, response, method, longer, longer)):
            ask_for_length(sheet, longer)


def _try_cuts_of_unknown_size(sheet: Sheet, response: Response, method: ShaftingCode) -> None:
    for feature in response.features:
        notch = feature.notch
        if not isinstance(notch, SplineTeeth | CrossHole) or removes_metal(notch):
            continue
        used = max(_utilisations(sheet, response, method, feature))
        if used * USUAL_CUT > 1:
            left = f"The {notch.kind_in_words} of '{notch.name}' must leave {100 * used:.0f} % of the section modulus"
            key = "tooth_height" if isinstance(notch, SplineTeeth) else "diameter"
            sheet.require("net_section", f"{left}, since the strength check takes the whole section. Give its {key}.")
