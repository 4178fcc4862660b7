"""An integral gear is less stiff than the section that stands for its blank, and stiffer than its root.

The results are for the section. So the shaft is tried with the root too, and a warning says if that would fail.
"""

from collections.abc import Iterable
from dataclasses import replace

from shaftspec.analysis.response import Response, analyse
from shaftspec.checks.finding import Finding, utilisation_of
from shaftspec.checks.registry import CHECKS
from shaftspec.errors import SpecError
from shaftspec.model.notches import GearRoot
from shaftspec.trace.numbers import utilisation_text
from shaftspec.trace.sheet import Sheet

# Above this share of its section, a root lowers the stiffness no more than its teeth make up for.
_SLENDER_ROOT = 0.85
_OF_STIFFNESS = ("deflection", "twist", "critical_speed", "buckling", "unbalance", "pull_over")
_REMEDY = "The teeth add some stiffness, but leave more margin"


def _slender_roots(response: Response) -> list[GearRoot]:
    seat_of = response.geometry.seat_of
    return [
        each for each in response.features.gear_roots if each.diameter.number < _SLENDER_ROOT * seat_of(each).d.number
    ]


def at_the_roots(sheet: Sheet, response: Response, findings: Iterable[Finding]) -> Response | None:
    """The shaft with each slender root in place of its section, if it has one and can be solved so."""
    roots = _slender_roots(response)
    if not roots:
        return None
    diameters = [segment.d for segment in response.geometry.segments]
    for root in sorted(roots, key=lambda each: -each.diameter.number):
        diameters[response.geometry.seat_of(root).section] = root.diameter
    shaft = response.shaft
    # Its notches were made for the sections, and take no stiffness away.
    plain = replace(shaft, profile=replace(shaft.profile, notches=()))
    scratch = sheet.scratch()
    try:
        thinner = analyse(scratch, plain, diameters)
        judging = {key: settings for key, settings in shaft.judging.items() if key in _OF_STIFFNESS}
        tried = [each for key in judging for each in CHECKS[key].assess(scratch, thinner, judging[key]).findings]
    except SpecError:
        sheet.warn("stiffness", f"The root of '{roots[0].name}' is too thin to count as its section does. {_REMEDY}.")
        return None
    warn_of_failures(sheet, findings, tried)
    return thinner


def warn_of_failures(sheet: Sheet, findings: Iterable[Finding], at_roots: Iterable[Finding]) -> None:
    failed = {finding.id for finding in findings if not finding.passed}
    failing = [each for each in at_roots if not each.passed and each.id not in failed]
    if worst := max(failing, key=utilisation_of, default=None):
        taken = "A gear that is cut from the shaft is taken as stiff as its section"
        used = utilisation_text(utilisation_of(worst))
        would = f"With its root instead, {worst.label} would have a utilisation of {used}"
        sheet.warn("stiffness", f"{taken}. {would}. {_REMEDY}.")
