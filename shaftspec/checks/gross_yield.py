"""A guard: no section may yield under its nominal stresses, or the elastic results mean nothing."""

from contextlib import suppress
from typing import NamedTuple

from shaftspec.analysis.chapters import STABILITY
from shaftspec.analysis.cuts import Cut
from shaftspec.analysis.features import Coverage
from shaftspec.analysis.net_sections import net_section, removes_metal
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.analysis.transverse_shear import SHEAR_STRESS, shear_force
from shaftspec.checks.check import Check, Guard, Scaling
from shaftspec.checks.feature_notes import rest_on
from shaftspec.checks.finding import Assessment, Where, find, greatest_by_section
from shaftspec.checks.guarding import ask_for_yield_strength, limit_of_elasticity
from shaftspec.checks.junctions import doubt_junctions
from shaftspec.errors import SizeError
from shaftspec.model.part import Settings
from shaftspec.standards import hubs
from shaftspec.standards.sources import BEAMS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import STRESS
from shaftspec.trace.value import UNITY, Value, number_of

BENDING = Formula(
    "sigma_b = 32 * M / (pi * d**3 * (1 - k**4) * c_Z)", STRESS, "Bending stress", BEAMS, optional="M k", unity="c_Z"
)
AXIAL = Formula(
    "sigma_N = 4 * abs(N) / (pi * d**2 * (1 - k**2) * c_A)", STRESS, "Axial stress", BEAMS, optional="N k", unity="c_A"
)
TORSION = Formula(
    "tau_T = 16 * T / (pi * d**3 * (1 - k**4) * c_A)", STRESS, "Torsional stress", BEAMS, optional="T k", unity="c_A"
)
AT_THE_SURFACE = Formula(
    "sigma_v = sqrt((sigma_b + sigma_N)**2 + 3 * tau_T**2)", STRESS, "Von Mises stress, at the outer fibre", BEAMS
)
AT_THE_AXIS = Formula(
    "sigma_v = sqrt(sigma_N**2 + 3 * (tau_T + tau_V)**2)", STRESS, "Von Mises stress, at the neutral axis", BEAMS
)
# From this share of the strength on, an estimated root or length could decide the verdict.
_NEAR = 0.5


class _Stressed(NamedTuple):
    loaded: CaseResponse
    cut: Cut
    stress: float


def judge(sheet: Sheet, response: Response, settings: Settings) -> Assessment:
    coverage = Coverage([response.features.of(notch) for notch in response.features.notches if removes_metal(notch)])
    scratch = sheet.scratch()
    everywhere = []
    for loaded in response.cases:
        for cut in loaded.statics.cuts_with(coverage.ends):
            # A notch that leaves no section is the finding of the guard for parts.
            with suppress(SizeError):
                everywhere.append(_Stressed(loaded, cut, _stress(scratch, coverage, loaded, cut).number))
    worst = max(everywhere, key=lambda each: each.stress, default=None)
    if not worst or not worst.stress:
        return Assessment(findings=[])
    spot = worst.cut.spot
    block = sheet.case(worst.loaded.case.label, "").block(
        STABILITY, "Gross yield, at the worst place", "gross_yield.", spot.name
    )
    stress = _stress(block, coverage, worst.loaded, worst.cut)
    material = response.shaft.material
    strength = limit_of_elasticity(sheet, response)
    if sheet.notes.keep:
        doubt_junctions(sheet, response, strength)
    # A strength check on a material without strengths has allowables, which speak for the material.
    if not strength and stress.number > hubs.WEAKEST_METAL_MPA and "strength" not in response.shaft.checks:
        must = f"The shaft must yield at no less than {sheet.show(stress)}, its greatest nominal stress"
        ask_for_yield_strength(sheet, must)
    capacity = strength or material.yield_strength or material.ultimate_strength
    if not capacity:
        return Assessment(findings=[])
    if stress.number > _NEAR * capacity.number:
        rest_on(sheet, coverage.at(spot))
    title = "Gross fracture" if material.brittle.chosen else "Gross yield"
    return Assessment(
        findings=[find(block, "gross_yield", title, Where.of(spot), stress, capacity, BEAMS)],
        by_section=greatest_by_section([(each.cut.spot.section, each.stress / capacity.number) for each in everywhere]),
    )


def _stress(row: Sheet, coverage: Coverage, loaded: CaseResponse, cut: Cut) -> Value:
    """The greater of those at the outer fibre and at the neutral axis."""
    spot = cut.spot
    root, hole = net_section(row, loaded.geometry.segments[spot.section], [each.notch for each in coverage.at(spot)])
    section = {"d": root.d, "k": root.k}
    area = hole.area if hole else UNITY
    aside = row.fresh()
    bending = aside.derive("bending_stress", BENDING, M=cut.moment, c_Z=hole.modulus if hole else UNITY, **section)
    axial = aside.derive("axial_stress", AXIAL, N=cut.axial, c_A=area, **section)
    torsion = aside.derive("torsional_stress", TORSION, T=cut.torque, c_A=area, **section)
    force = shear_force(aside, loaded.statics, spot)
    across = aside.derive("transverse_stress", SHEAR_STRESS, K_m=UNITY, V=force, c_A=area, **section)
    outer = aside.derive("stress", AT_THE_SURFACE, sigma_b=bending, sigma_N=axial, tau_T=torsion)
    inner = aside.derive("stress", AT_THE_AXIS, sigma_N=axial, tau_T=torsion, tau_V=across)
    return max(outer, inner, key=number_of)


CHECK = Check(
    key="gross_yield",
    title="gross yield",
    settings=Settings,
    judge=judge,
    scaling=Scaling(exponent=3),
    chapter=STABILITY,
    cost=12,
    guard=Guard(),
)
