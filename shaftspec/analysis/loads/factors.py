"""The factors on one case's stated loads: its own, the service factor, a peak, and the swing of a load."""

from typing import NamedTuple

from shaftspec.analysis.chapters import LOADS
from shaftspec.model.elements import Drive, Element, Idler
from shaftspec.model.operation import Case
from shaftspec.standards.sources import STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import UNITY, Value, acting, number_of, present

_TITLE = "Factor on the loads"
COMBINED = {
    sign: Formula(text, NUMBER, _TITLE, STATICS, optional="r", unity="K_L K_A f_p", cancels=True, generic=True)
    for sign, text in ((1, "K = K_L * K_A * f_p * (1 + r)"), (-1, "K = K_L * K_A * f_p * (1 - r)"))
}
REVERSED = Formula("K = K_L * K_A * f_p * (r - 1)", NUMBER, _TITLE, STATICS, unity="K_L K_A f_p", generic=True)
FURTHER_SWING = {
    sign: Formula(text, NUMBER, "Further factor on a gear's thrust", STATICS, optional="r_T", cancels=True)
    for sign, text in ((1, "K_x = (1 + r_F) / (1 + r_T)"), (-1, "K_x = (1 - r_F) / (1 - r_T)"))
}


class LoadFactors(NamedTuple):
    """None stands for 1. No factor acts on a weight.

    `gear_thrust` comes on top of `drive` where the axial force swings more than the torque.
    `reverses` is whether the torques have swung through zero.
    """

    drive: Value | None
    idler: Value | None
    across: Value | None
    along: Value | None
    gear_thrust: Value | None
    reverses: bool

    def on(self, element: Element) -> Value | None:
        """That of its torque, and of its forces across the shaft."""
        if isinstance(element, Drive):
            return self.drive
        return self.idler if isinstance(element, Idler) else self.across


def load_factors(sheet: Sheet, case: Case) -> LoadFactors:
    """Only the factors that an element uses are recorded."""
    block = sheet.fresh().block(LOADS, "Factors on the stated loads", "load_factor.")
    swing = case.swing
    torque, bending, axial = map(acting, case.fluctuation) if swing else (None, None, None)
    reverses = swing < 0 and number_of(torque) > 1

    def combined(id: str, symbol: str, title: str, share: Value | None, service: Value | None = None) -> Value | None:
        stated = present(case.load_factor, service, case.peak_factor)
        if not share and len(stated) < 2:
            return next(iter(stated), None)
        formula = REVERSED if reverses and share is torque else COMBINED[swing or 1]
        factors = {"K_L": case.load_factor or UNITY, "K_A": service or UNITY, "f_p": case.peak_factor or UNITY}
        return block.derive(id, formula, symbol, title, r=share, **factors)

    further = None
    # Where the torque has swung to nothing, there is no thrust to scale.
    if number_of(axial) > number_of(torque) and 1 + swing * number_of(torque):
        further = block.derive("gear_thrust", FURTHER_SWING[swing], r_F=axial, r_T=torque)
    drive = idler = combined("drive", "K_D", "Factor on the drives' loads", torque, case.service_factor)
    if not case.rotates and number_of(bending) > number_of(torque):
        idler = combined("idler", "K_I", "Factor on the idlers' loads", bending, case.service_factor)
    return LoadFactors(
        drive=drive,
        idler=idler,
        across=combined("across", "K_Q", "Factor on forces across the shaft", None if case.rotates else bending),
        along=combined("along", "K_N", "Factor on forces along the shaft", axial),
        gear_thrust=further,
        reverses=reverses,
    )
