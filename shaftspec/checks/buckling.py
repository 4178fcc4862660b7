"""Buckling of the whole shaft as a column: Euler's load on the real bearings, and Johnson's where it is short."""

from typing import NamedTuple

from shaftspec.analysis.chapters import STABILITY
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.checks.check import Check, Guard, Scaling
from shaftspec.checks.finding import WHOLE_SHAFT, Assessment, Finding, Where, find
from shaftspec.checks.guarding import ask_for_yield_strength, least_safety, limit_of_elasticity
from shaftspec.model.frozen import frozen
from shaftspec.model.part import Settings
from shaftspec.standards import hubs, stability
from shaftspec.standards.sources import BEAMS
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Value, number_of

_TITLE = "Buckling"


@frozen
class BucklingSettings(Settings):
    safety_factor: Value


class _Squeezed(NamedTuple):
    """Where the compressive stress is greatest."""

    force: Value
    area: Value
    section: int


def judge(sheet: Sheet, response: Response, settings: BucklingSettings) -> Assessment:
    is_listed = "buckling" in response.shaft.checks
    common = sheet.block(STABILITY, "Buckling", "buckling.")
    factors = {loaded: factor for loaded in response.cases if (factor := loaded.buckling)}
    if not factors:
        return Assessment(findings=[_not_compressed(common, settings)] if is_listed else [])
    required = settings.safety_factor if is_listed else least_safety(common)
    if all(loaded.case.prefix for loaded in factors):
        common.alias("factor", min(factors.values(), key=number_of), "Least buckling factor of all cases")
    strength = limit_of_elasticity(sheet, response)
    findings = [
        _in_case(loaded.case.on(common), loaded, factor, required, strength) for loaded, factor in factors.items()
    ]
    return Assessment(findings=findings)


def _not_compressed(sheet: Sheet, settings: BucklingSettings) -> Finding:
    nothing = sheet.absent("demand", NUMBER, "lam", "No axial force buckles the shaft")
    return find(sheet, "buckling", _TITLE, WHOLE_SHAFT, nothing, settings.safety_factor, BEAMS)


def _in_case(sheet: Sheet, loaded: CaseResponse, elastic: Value, required: Value, strength: Value | None) -> Finding:
    force, area, section = _most_squeezed(loaded)
    if strength:
        squash = sheet.derive("squash_factor", stability.SQUASH, S_y=strength, A=area, N=force)
        if elastic.number > squash.number / 2:
            short = sheet.derive("short_column_factor", stability.JOHNSON, lam_y=squash, lam_E=elastic)
            # Where it would hardly bend, only the section that is squeezed most can mend it.
            where = Where(WHOLE_SHAFT.name, None, section if elastic.number > 5 * squash.number else None)
            source = stability.JOHNSON.source
            return find(sheet, "buckling", f"{_TITLE}, short column", where, required, short, source, at_least=True)
    elif elastic.number > required.number:
        terms = {"lam_E": elastic, "n_req": required, "N": force, "A": area}
        needed = sheet.derive("yield_strength_needed", stability.YIELD_NEEDED, **terms)
        if needed.number > hubs.WEAKEST_METAL_MPA:
            must = f"As a column the shaft must yield at no less than {sheet.show(needed)}"
            case = f" (case {loaded.case.label})" if loaded.case.label else ""
            ask_for_yield_strength(sheet, must + case)
    return find(sheet, "buckling", _TITLE, WHOLE_SHAFT, required, elastic, BEAMS, at_least=True)


def _most_squeezed(loaded: CaseResponse) -> _Squeezed:
    segments = loaded.geometry.segments
    squeezed = (
        _Squeezed(cut.axial, segments[cut.spot.section].area, cut.spot.section)
        for cut in loaded.statics.cuts
        if cut.axial and cut.axial.number < 0
    )
    return min(squeezed, key=lambda each: each.force.number / each.area.number)


CHECK = Check(
    key="buckling",
    title="buckling",
    settings=BucklingSettings,
    judge=judge,
    scaling=Scaling(exponent=4),
    chapter=STABILITY,
    cost=15,
    guard=Guard(can_be_listed=True),
)
