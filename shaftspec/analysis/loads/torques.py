"""The torque of each drive element: as stated, or the balance of the others."""

from collections.abc import Mapping
from typing import NamedTuple

from shaftspec.analysis.chapters import LOADS
from shaftspec.analysis.loads.base import ElementSheet, Torque
from shaftspec.analysis.loads.cranks import peak_over_mean
from shaftspec.analysis.loads.families import FAMILIES
from shaftspec.model.elements import Drive
from shaftspec.model.operation import Case
from shaftspec.standards.sources import DYNAMICS, STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.numbers import quantity_text
from shaftspec.trace.sheet import DEFINITION, Sheet
from shaftspec.trace.units import ANGULAR_SPEED, MOMENT, NUMBER, POWER
from shaftspec.trace.value import Value

ANGULAR = Formula("omega = 2 * pi * n", ANGULAR_SPEED, "Angular speed", DYNAMICS)
FROM_POWER = Formula("T = P / omega", MOMENT, "Torque", DYNAMICS)
BALANCE = Formula(
    "T = sum(T_opp_i) - sum(T_same_i)",
    MOMENT,
    "Torque that balances the others",
    STATICS,
    cancels=True,
    optional="T_opp_i T_same_i",
)
PEAK = Formula("T = k_c * T_mean", MOMENT, "Torque at the crank's working stroke", STATICS)
IMBALANCE_TOLERANCE = 0.005


class _Stated(NamedTuple):
    """The torques that the spec states, by role."""

    inputs: list[Value]
    outputs: list[Value]

    def totals(self) -> list[float]:
        return [sum(torque.number for torque in side) for side in self]

    def in_words(self, sheet: Sheet, omega: Value | None) -> str:
        inputs, outputs = (
            quantity_text(total * omega.number, POWER, sheet.system)
            if omega
            else quantity_text(total, MOMENT, sheet.system)
            for total in self.totals()
        )
        case = f" in case {sheet.place.case}" if sheet.place.case else ""
        return f"{case}: the inputs come to {inputs} and the outputs to {outputs}"


def drive_torques(
    sheet: Sheet, case: Case, drives: Mapping[Drive, ElementSheet], reverses: bool
) -> dict[Drive, Torque]:
    """With `reverses`, each has swung through zero and acts the other way."""
    unstated = [drive for drive in drives if not drive.stated_load]
    if len(unstated) > 1 or (unstated and len(drives) == 1):
        names = ", ".join(f"'{drive.name}'" for drive in unstated)
        cause = f"no load is stated for {names}, and only one of two or more drive elements can take the balance"
        raise unstated[-1].written.refusal(cause, "Give a power or a torque")
    powered = next((drive for drive in drives if drive.power), None)
    omega = _angular_speed(sheet, case, powered) if powered else None
    ratio = peak_over_mean(drives) if powered else None
    torques = {drive: _mean(own, drive, omega, ratio) for drive, own in drives.items() if drive.stated_load}
    stated = _Stated(
        inputs=[torque for drive, torque in torques.items() if drive.role == "input"],
        outputs=[torque for drive, torque in torques.items() if drive.role == "output"],
    )
    if unstated:
        torques[unstated[0]] = _balance(drives[unstated[0]].sheet, unstated[0], stated, omega)
    elif drives:
        _refuse_imbalance(sheet, list(drives)[-1], stated, omega)
    if ratio:
        torques = {
            drive: own.sheet.derive("peak_torque", PEAK, k_c=ratio, T_mean=torques[drive])
            for drive, own in drives.items()
        }
    return {drive: Torque(torques[drive], _sign(own.sheet, drive, case, reverses)) for drive, own in drives.items()}


def stated_torque(sheet: Sheet, case: Case, drive: Drive) -> Value:
    """Of a drive that states its load, without any factor."""
    omega = _angular_speed(sheet, case, drive) if drive.power else None
    return _stated(ElementSheet(sheet, None, None), drive, omega)


def _angular_speed(sheet: Sheet, case: Case, powered: Drive) -> Value:
    if not case.speed or case.speed.number == 0:
        cause = "a power needs a speed above zero to give a torque"
        raise powered.written.refusal(cause, "Give operation.speed, or state the load as a torque", powered.power)
    return sheet.block(LOADS, "Speed").derive("operation.angular_speed", ANGULAR, n=case.speed)


def _mean(own: ElementSheet, drive: Drive, omega: Value | None, peak_ratio: Value | None) -> Value:
    """A load that is stated as a force rises with its torque at a crank's working stroke."""
    if peak_ratio and drive.stated_force:
        return own.sheet.alias("torque_magnitude", _stated(own.raise_to_the_peak(peak_ratio), drive, omega))
    return _stated(own, drive, omega)


def _stated(own: ElementSheet, drive: Drive, omega: Value | None) -> Value:
    if power := own.factored(drive.power):
        return own.sheet.derive("torque_magnitude", FROM_POWER, P=power, omega=omega)
    if torque := own.factored(drive.torque):
        return own.sheet.alias("torque_magnitude", torque)
    torque_of_force = FAMILIES[type(drive)].torque_of_force
    assert torque_of_force
    return torque_of_force(own, drive)


def _balance(sheet: Sheet, drive: Drive, stated: _Stated, omega: Value | None) -> Value:
    same, opposite = (stated.inputs, stated.outputs) if drive.role == "input" else (stated.outputs, stated.inputs)
    torque = sheet.derive("torque_magnitude", BALANCE, T_opp_i=opposite, T_same_i=same)
    if torque.number < 0:
        cause = f"as an {drive.role} this element cannot balance the others{stated.in_words(sheet, omega)}"
        raise drive.written.refusal(cause, "Check the roles and the loads")
    return torque


def _refuse_imbalance(sheet: Sheet, last: Drive, stated: _Stated, omega: Value | None) -> None:
    inputs, outputs = stated.totals()
    if abs(inputs - outputs) > IMBALANCE_TOLERANCE * max(inputs, outputs):
        cause = f"inputs and outputs do not balance{stated.in_words(sheet, omega)}"
        remedy = "Make them agree within 0.5 %, or leave out one element's load so that it takes the balance"
        raise last.written.refusal(cause, remedy, last.stated_load)


def _sign(sheet: Sheet, drive: Drive, case: Case, reverses: bool) -> Value:
    if case.sense is None:
        sheet.assume("On a stationary axle, the torque of an input acts in the ccw sense.")
    sign = 1 if (drive.role == "input") == (case.sense != "cw") else -1
    row = f"an {drive.role} acts {'with' if drive.role == 'input' else 'against'} the rotation"
    if reverses:
        sign = -sign
        row += ", but here the torque has swung through zero"
    return sheet.look_up("torque_sign", sign, NUMBER, "s", "Sign of the torque about +x", row, DEFINITION)
