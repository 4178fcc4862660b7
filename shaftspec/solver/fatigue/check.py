"""Runs a fatigue method over every notch and the plain part of every section, in every case."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from shaftspec.model.parts import Part
from shaftspec.solver.fatigue.asme import AsmeB106
from shaftspec.solver.fatigue.din import Din743
from shaftspec.solver.fatigue.shigley import Shigley
from shaftspec.solver.fatigue.site import Proof, Resistance, Site
from shaftspec.solver.geometry import Segment
from shaftspec.solver.notch_geometry import check_wall, fillet_of, reaches, root_of, weaker_segment
from shaftspec.solver.run import FatigueResult, Run, State
from shaftspec.solver.statics import Cut, number
from shaftspec.spec.fields import Fields
from shaftspec.trace.formula import Source
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Value

_DUTY_CYCLE = "all running cases"


class Method(Protocol):
    """`static_title` names its static proof; it is empty if there is none."""

    title: str
    static_title: str
    source: Source
    required: Value
    static_required: Value

    def prepare(self, site: Site) -> Resistance: ...


METHODS: dict[str, Callable[[Run, Fields], Method]] = {"asme_b106": AsmeB106, "din743": Din743}


@dataclass(frozen=True)
class _Finding:
    """One safety factor, in one case or (with no `state`) over the duty cycle."""

    site: Site
    state: State | None
    cut: Cut
    static: bool
    safety: Value | None
    proof: Proof

    def margin(self) -> float:
        return self.safety.number if self.safety else math.inf


def judge(run: Run, settings: Fields) -> None:
    method = METHODS.get(settings.word("method", run.sheet.assume), Shigley)(run, settings)
    _state_limits(run, settings, method)
    plain: dict[tuple[State | None, bool], _Finding] = {}
    for notch in run.model.notches:
        site, cuts = _site(run, weaker_segment(run, notch.name), notch)
        for finding in _findings(run, method, site, method.prepare(site), cuts):
            _judge(run, method, finding, notch.name, notch.name)
    resistances = []
    for segment in run.geometry.segments:
        site, cuts = _site(run, segment, None)
        resistances.append(method.prepare(site))
        for finding in _findings(run, method, site, resistances[-1], cuts):
            key = finding.state, finding.static
            plain[key] = min(plain.get(key, finding), finding, key=_Finding.margin)
    for finding in plain.values():
        _judge(
            run,
            method,
            finding,
            "plain_section",
            f"plain shaft at {finding.cut.label.partition(': ')[2] or finding.cut.label}",
        )
    run.utilisation_at["Fatigue check, plain shaft"] = lambda state, cut: _utilisation(
        method, resistances[cut.section], state, cut
    )


def _state_limits(run: Run, settings: Fields, method: Method) -> None:
    sheet, cases = run.sheet, run.model.cases
    sheet.assume("At a notch, fatigue takes the larger side of each jump in moment, torque and axial force together.")
    if len([case for case in cases if not case.dead_centre]) > 1:
        sheet.assume(
            "Changes from one load case or sense of rotation to another are too few to count as fatigue cycles."
        )
    if any(case.peak for case in cases) and not method.static_title and "strength" not in run.model.checks:
        sheet.warn(
            "not_judged", "ASME B106.1M has no static proof, so nothing judges the shaft in a peak case. List strength."
        )
    if "alternating_torque" in settings:
        sheet.assume("Fatigue takes the stated torque as the mean, with alternating_torque on top of it.")
    elif any(element.type == "crank" for element in run.model.elements):
        remedy = "Give alternating_torque" + ("" if method.static_title else ", with a method other than asme_b106")
        sheet.warn("unsuited", f"A crank's torque fluctuates, but the fatigue check takes it as steady. {remedy}.")
    if not run.model.notches:
        sheet.warn("no_notches", "No notch is declared, so the fatigue check holds for a perfectly plain shaft only.")


def _site(run: Run, segment: Segment, notch: Part | None) -> tuple[Site, dict[State, list[Cut]]]:
    """With the cuts that belong to it in each case."""
    label = notch.name if notch else f"Section {segment.index + 1}, plain"
    prefix = f"notch.{notch.name}." if notch else f"section.{segment.index + 1}.plain."
    heading = f"Notch factors: {notch.type.replace('_', ' ')}" if notch else ""
    sheet = run.sheet.block("fatigue", heading).row(label, prefix)
    root = root_of(sheet, segment, notch)
    if notch and notch.type == "keyway":
        check_wall(sheet, segment, notch)
    cuts = {state: _cuts(run, state, segment, notch) for state in run.states}
    pushed = any(number(cut.axial) for own in cuts.values() for cut in own)
    loads = ("bending", "torsion", "axial") if pushed else ("bending", "torsion")
    return Site(sheet, label, notch, root, fillet_of(sheet, run, notch, root) if notch else None, loads), cuts


def _cuts(run: Run, state: State, segment: Segment, notch: Part | None) -> list[Cut]:
    if not notch:
        return [cut for cut in state.statics.cuts if cut.section == segment.index]
    station, along = state.statics.station(notch.name), state.statics.cuts if "length" in notch.fields else ()
    return [*(cut for cut in along if cut.node != station.node and reaches(run, notch, cut)), station]


def _utilisation(method: Method, resistance: Resistance, state: State, cut: Cut) -> float:
    proof = resistance.prove(state.sheet.scratch(), state, cut)
    pairs = ((method.required, proof.fatigue), (method.static_required, proof.static))
    return max((required.number / safety.number for required, safety in pairs if safety), default=0.0)


def _worst_cut(method: Method, resistance: Resistance, state: State, cuts: list[Cut]) -> Cut:
    """Of the cuts with the same torque and axial force, only that with the greatest moment can be the worst."""
    cuts = sorted(cuts, key=lambda cut: number(cut.moment))
    rivals = list({(number(cut.torque), number(cut.axial)): cut for cut in cuts}.values())
    return rivals[0] if len(rivals) == 1 else max(rivals, key=lambda cut: _utilisation(method, resistance, state, cut))


def _findings(
    run: Run, method: Method, site: Site, resistance: Resistance, candidates: dict[State, list[Cut]]
) -> list[_Finding]:
    cuts = {state: _worst_cut(method, resistance, state, own) for state, own in candidates.items()}
    block = site.sheet.part("Stresses and safety factors")
    proofs = {
        state: resistance.prove(block.case(state.case.label, state.case.prefix), state, cut)
        for state, cut in cuts.items()
    }
    fatigue = [_Finding(site, state, cuts[state], False, proofs[state].fatigue, proofs[state]) for state in run.running]
    worst = min(fatigue, key=_Finding.margin)
    if resistance.over_duties:
        worst = _Finding(site, None, worst.cut, False, resistance.over_duties(block, proofs), worst.proof)
        fatigue = [worst]
    elif worst.safety and all(state.case.prefix for state in run.states):
        block.alias("safety_factor", worst.safety, "Least safety factor of all cases")
    static = [
        _Finding(site, state, cuts[state], True, proof.static, proof)
        for state, proof in proofs.items()
        if method.static_title
    ]
    strain = max(
        (method.static_required if f.static else method.required).number / f.margin() for f in (*fatigue, *static)
    )
    run.strains(site.root.segment.index, strain)
    if worst.safety:
        case = worst.state.case.label if worst.state else _DUTY_CYCLE
        needed = site.root.segment.d.number * math.cbrt(strain)
        factors = worst.safety.number, method.required.number
        run.fatigue.append(
            FatigueResult(site.label, worst.cut.x, needed, bool(site.notch), case, *factors, worst.proof.point)
        )
    return [*fatigue, *static]


def _judge(run: Run, method: Method, finding: _Finding, name: str, where: str) -> None:
    sheet: Sheet = finding.state.sheet if finding.state else run.sheet.case(_DUTY_CYCLE, "")
    id = f"fatigue.{name}.static" if finding.static else f"fatigue.{name}"
    title, required = (
        (method.static_title, method.static_required) if finding.static else (method.title, method.required)
    )
    if finding.safety:
        check = sheet.judge(id, title, where, required, finding.safety, method.source)
    else:
        nothing = sheet.absent(f"{id}.demand", NUMBER, "sigma", "No stress of this kind")
        check = sheet.judge(id, title, where, nothing, required, method.source)
    if finding.proof.diameter:
        run.diameter_formulas[check.id] = finding.proof.diameter
