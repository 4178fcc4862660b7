"""The load cases that a spec implies: the two ends of a swing, and a peak that is stated as a factor.

They are solved like any other, so whatever a stated peak case reaches, they reach too.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from shaftspec.model.elements import Coupling, Drive, Element, Idler
from shaftspec.model.operation import Case, Fluctuation
from shaftspec.spec.fields import Fields
from shaftspec.trace.value import acting, number_of


def with_implied_cases(checks: Fields, cases: Sequence[Case]) -> tuple[Case, ...]:
    """Some keys of the fatigue check describe the loads, not a limit. They are taken from there."""
    fatigue = checks.group("fatigue")
    if "fatigue" not in checks or fatigue.word("method") == "asme_b106":
        return tuple(cases)
    fluctuation = Fluctuation(
        torque=fatigue.value("alternating_torque"),
        bending=fatigue.value("alternating_bending"),
        axial=fatigue.value("alternating_axial"),
    )
    stated = [case if case.peak else replace(case, fluctuation=fluctuation) for case in cases]
    implied = [each for case in stated if not case.peak for each in _implied_by(case, fatigue)]
    return (*stated, *implied)


def _implied_by(case: Case, fatigue: Fields) -> Iterator[Case]:
    drives = [element for element in case.elements if isinstance(element, Drive)]
    torque_swings = bool(drives and acting(case.fluctuation.torque))
    forces_swing = bool(acting(case.fluctuation.axial) or (acting(case.fluctuation.bending) and not case.rotates))
    swings = torque_swings or forces_swing
    if swings:
        yield replace(_implied(case, "swing_top", "top of the swing"), swing=1)
    # With couplings alone, the bottom of the swing loads nothing more than its top does.
    if forces_swing or (torque_swings and any(map(_pulls_with_the_torque, case.elements))):
        yield replace(_implied(case, "swing_bottom", "bottom of the swing"), swing=-1)
    factor = fatigue.optional("peak_factor")
    if number_of(factor) > 1:
        yield replace(_implied(case, "peak_load", "peak load"), peak_factor=factor, swing=int(swings))


def _pulls_with_the_torque(element: Element) -> bool:
    return bool(element.torque_arm) if isinstance(element, Coupling) else isinstance(element, Drive | Idler)


def _implied(case: Case, name: str, label: str) -> Case:
    return replace(case.variant(name, label), implied_by=case, peak=True, share=None)
