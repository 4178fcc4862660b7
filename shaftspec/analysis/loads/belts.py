"""Pulleys and sprockets."""

from shaftspec.analysis.chapters import LOADS
from shaftspec.analysis.loads.base import ElementSheet, Family, Forces, Tensions, Torque
from shaftspec.model.elements import Idler, Pulley, Sprocket
from shaftspec.standards.sources import SHIGLEY, STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, LENGTH, MOMENT, NUMBER
from shaftspec.trace.value import Value

_PARALLEL = "A belt's strands are parallel, and its pull is the sum of its running tensions."
_FLEXIBLE_DRIVES = SHIGLEY.at("chapter 17")
FLAT_RATIO = Formula("R = exp(mu * beta)", NUMBER, "Tension ratio at the point of slipping", _FLEXIBLE_DRIVES)
VEE_RATIO = Formula("R = exp(mu * beta / sin(gamma / 2))", NUMBER, "Tension ratio of a V-belt", _FLEXIBLE_DRIVES)
SLACK_FROM_TIGHT = Formula("F_2 = F_1 / R", FORCE, "Slack-side tension", STATICS)
SLACK_FROM_TORQUE = Formula("F_2 = 2 * T / (D * (R - 1))", FORCE, "Slack-side tension", STATICS)
TIGHT = Formula("F_1 = R * F_2", FORCE, "Tight-side tension", STATICS)
BELT_TORQUE = Formula("T = (F_1 - F_2) * D / 2", MOMENT, "Torque", STATICS)
BELT_PULL = Formula("F = F_1 + F_2", FORCE, "Belt pull", STATICS)
SPROCKET_DIAMETER = Formula("d_p = p / sin(pi / z)", LENGTH, "Pitch diameter", _FLEXIBLE_DRIVES)
CHAIN_TORQUE = Formula("T = F * d_p / 2", MOMENT, "Torque", STATICS)
CHAIN_PULL = Formula("F = 2 * T / d_p", FORCE, "Chain pull", STATICS)


def _ratio(own: ElementSheet, pulley: Pulley) -> Value:
    if pulley.tension_ratio:
        return pulley.tension_ratio
    own.sheet.assume("A tension ratio from friction is that at the point of slipping, which gives the least belt pull.")
    grip = {"mu": pulley.friction, "beta": pulley.wrap_angle}
    if pulley.groove_angle:
        return own.once("tension_ratio", VEE_RATIO, gamma=pulley.groove_angle, **grip)
    return own.once("tension_ratio", FLAT_RATIO, **grip)


def _stated_slack(own: ElementSheet, pulley: Pulley, tight: Value | None) -> Value:
    if slack := own.factored(pulley.slack_tension):
        return slack
    return own.once("slack_tension", SLACK_FROM_TIGHT, F_1=tight, R=_ratio(own, pulley))


def _belt_torque(own: ElementSheet, pulley: Pulley) -> Value:
    tight = own.factored(pulley.tight_tension)
    slack = _stated_slack(own, pulley, tight)
    return own.sheet.derive("torque_magnitude", BELT_TORQUE, F_1=tight, F_2=slack, D=pulley.diameter)


def _belt_forces(own: ElementSheet, pulley: Pulley, torque: Torque) -> Forces:
    sheet = own.sheet
    sheet.assume(_PARALLEL)
    if tight := own.factored(pulley.tight_tension):
        sheet.alias("tight_tension", tight)
        slack = sheet.alias("slack_tension", _stated_slack(own, pulley, tight))
    else:
        ratio = _ratio(own, pulley)
        slack = sheet.derive("slack_tension", SLACK_FROM_TORQUE, T=torque.magnitude, D=pulley.diameter, R=ratio)
        tight = sheet.derive("tight_tension", TIGHT, R=ratio, F_2=slack)
    pull = sheet.derive("pull", BELT_PULL, F_1=tight, F_2=slack)
    return Forces(*own.pull(pull, pulley.direction), cause=Tensions(tight, slack))


def idler_forces(own: ElementSheet, idler: Idler) -> Forces:
    sheet = own.sheet
    sheet.assume(_PARALLEL)
    tight = own.factored(idler.tight_tension)
    assert tight
    slack = sheet.alias("slack_tension", own.factored(idler.slack_tension) or tight)
    sheet.consider(idler.diameter)
    pull = sheet.derive("pull", BELT_PULL, F_1=sheet.alias("tight_tension", tight), F_2=slack)
    return Forces(*own.pull(pull, idler.direction), cause=Tensions(tight, slack))


def sprocket_diameter(name: str, teeth: Value, pitch: Value) -> Value:
    """It is derived once, when the spec is compiled, and recorded with the first step that uses it."""
    by_case = [value.id for value in (teeth, pitch) if value.id.startswith("spec.load_cases.")]
    prefix = by_case[0].removeprefix("spec.").rpartition(".")[0] if by_case else f"element.{name}"
    row = Sheet.unrecorded(pitch).block(LOADS, "Sprockets", f"{prefix}.").row(name)
    return row.derive("pitch_diameter", SPROCKET_DIAMETER, p=pitch, z=teeth)


def _chain_torque(own: ElementSheet, sprocket: Sprocket) -> Value:
    pull = own.factored(sprocket.chain_pull)
    return own.sheet.derive("torque_magnitude", CHAIN_TORQUE, F=pull, d_p=sprocket.pitch_diameter)


def _chain_forces(own: ElementSheet, sprocket: Sprocket, torque: Torque) -> Forces:
    sheet = own.sheet
    sheet.assume("A chain pulls on its tight side only.")
    if pull := own.factored(sprocket.chain_pull):
        sheet.alias("pull", pull)
    else:
        pull = sheet.derive("pull", CHAIN_PULL, T=torque.magnitude, d_p=sprocket.pitch_diameter)
    sheet.alias("tight_tension", pull)
    return Forces(*own.pull(pull, sprocket.direction), cause=Tensions(pull, None))


PULLEY = Family(_belt_forces, _belt_torque)
SPROCKET = Family(_chain_forces, _chain_torque)
