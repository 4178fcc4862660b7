"""Warns where a kind of connection is unsuited to what its hub must carry."""

from shaftspec.analysis.stops import capacity
from shaftspec.checks.connections.hub import Hub
from shaftspec.standards import hubs
from shaftspec.trace.value import Value

# A connection carries a high torque if that shears the shaft's surface by more than this.
_HIGH_SHEAR_MPA = 20.0


def warn_if_unsuited(hub: Hub, index: int) -> None:
    joint = hub.element.joint
    if not joint:
        return
    sheet = hub.sheet
    response = hub.response
    unsuited = f"The {joint.kind_in_words} of '{hub.element.name}' alone is unsuited to"
    thrusts = response.features.loads_on(hub.element).thrusts
    if joint.KIND in hubs.UNSUITED_TO_THRUST and hub.thrust.number:
        if all(_is_held(hub, thrust) for thrust in thrusts if thrust.number):
            sheet.assume(f"The thrust of '{hub.element.name}' passes through the shoulder, ring or nut beside it.")
        else:
            thrust = f"its thrust of {sheet.show(hub.thrust)}"
            sheet.warn(
                "unsuited", f"{unsuited} {thrust}; locate the hub against a shoulder, ring or nut that bears it."
            )
    torques = [running.loads[index].torque.number for running in response.regular]
    if joint.KIND in hubs.UNSUITED_TO_FATIGUE and response.torque_reverses(index):
        sheet.warn("unsuited", f"{unsuited} a torque that reverses, which works it loose.")
    shear = max(map(abs, torques)) * hub.seat.d.number / 2 / hub.seat.polar_moment.number
    if joint.KIND in hubs.UNSUITED_TO_HIGH_TORQUE and shear > _HIGH_SHEAR_MPA:
        sheet.warn("unsuited", f"{unsuited} so high a torque.")


def _is_held(hub: Hub, thrust: Value) -> bool:
    """Whether a shoulder, ring or nut on that side bears it."""
    stop = hub.response.features.stop_of(hub.element, thrust.number > 0)
    if not stop:
        return False
    bears = capacity(hub.sheet.scratch(), hub.response.geometry, hub.feature.seat, stop, hub.shaft_yield, None)
    return hub.safety.number * abs(thrust.number) <= bears.number
