"""Pulleys and sprockets."""

from shaftspec.model.elements.base import Drive, Family, Forces, Working
from shaftspec.model.parts import Part
from shaftspec.standards.sources import SHIGLEY, STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.units import FORCE, MOMENT, NUMBER
from shaftspec.trace.value import Value

_EYTELWEIN = SHIGLEY.at("chapter 17")
FLAT_RATIO = Formula("R = exp(mu * beta)", NUMBER, "Tension ratio at the point of slipping", _EYTELWEIN)
VEE_RATIO = Formula("R = exp(mu * beta / sin(gamma / 2))", NUMBER, "Tension ratio of a V-belt", _EYTELWEIN)
SLACK_FROM_TIGHT = Formula("F_2 = F_1 / R", FORCE, "Slack-side tension", STATICS)
SLACK_FROM_TORQUE = Formula("F_2 = 2 * T / (D * (R - 1))", FORCE, "Slack-side tension", STATICS)
TIGHT = Formula("F_1 = R * F_2", FORCE, "Tight-side tension", STATICS)
BELT_TORQUE = Formula("T = (F_1 - F_2) * D / 2", MOMENT, "Torque", STATICS)
BELT_PULL = Formula("F = F_1 + F_2", FORCE, "Belt pull", STATICS)
CHAIN_TORQUE = Formula("T = F * d_p / 2", MOMENT, "Torque", STATICS)
CHAIN_PULL = Formula("F = 2 * T / d_p", FORCE, "Chain pull", STATICS)


def _check_pulley(pulley: Part) -> None:
    fields = pulley.fields
    way = fields.at_most_one("slack_tension", "tension_ratio", "friction")
    if way is None:
        remedy = "Give tension_ratio, or friction with wrap_angle, or tight_tension with slack_tension"
        raise fields.refusal(None, "the ratio of the belt's tensions is not given", remedy)
    if way == "friction":
        fields.needed("wrap_angle", "'friction'")
    for key in fields.given("wrap_angle", "groove_angle"):
        fields.needed("friction", f"'{key}'")
    if way == "slack_tension" and fields.needed("tight_tension", f"'{way}'").number < fields.value(way).number:
        raise fields.refusal(way, "slack_tension is above tight_tension", "Swap them")


def _ratio(working: Working) -> Value:
    fields = working.element.fields
    if given := fields.optional("tension_ratio"):
        return given
    working.sheet.assume(
        "A tension ratio from friction is that at the point of slipping, which gives the least belt pull."
    )
    friction, wrap = fields.value("friction"), fields.value("wrap_angle")
    if groove := fields.optional("groove_angle"):
        return working.once("tension_ratio", VEE_RATIO, mu=friction, beta=wrap, gamma=groove)
    return working.once("tension_ratio", FLAT_RATIO, mu=friction, beta=wrap)


def _stated_slack(working: Working, tight: Value | None) -> Value:
    if slack := working.load("slack_tension"):
        return slack
    return working.once("slack_tension", SLACK_FROM_TIGHT, F_1=tight, R=_ratio(working))


def _belt_torque(working: Working) -> Value:
    tight, diameter = working.load("tight_tension"), working.element.fields.value("diameter")
    slack = _stated_slack(working, tight)
    return working.sheet.derive("torque_magnitude", BELT_TORQUE, F_1=tight, F_2=slack, D=diameter)


def _belt_forces(working: Working, drive: Drive) -> Forces:
    sheet, fields = working.sheet, working.element.fields
    sheet.assume("A belt's strands are parallel, and its pull is the sum of its running tensions.")
    if tight := working.load("tight_tension"):
        slack = _stated_slack(working, sheet.alias("tight_tension", tight))
        if "slack_tension" in fields:
            sheet.alias("slack_tension", slack)
    else:
        ratio = _ratio(working)
        slack = sheet.derive("slack_tension", SLACK_FROM_TORQUE, T=drive.torque, D=fields.value("diameter"), R=ratio)
        tight = sheet.derive("tight_tension", TIGHT, R=ratio, F_2=slack)
    return Forces(*working.pull(sheet.derive("pull", BELT_PULL, F_1=tight, F_2=slack)))


def _chain_torque(working: Working) -> Value:
    diameter = working.element.fields.value("pitch_diameter")
    return working.sheet.derive("torque_magnitude", CHAIN_TORQUE, F=working.load("chain_pull"), d_p=diameter)


def _chain_forces(working: Working, drive: Drive) -> Forces:
    sheet, diameter = working.sheet, working.element.fields.value("pitch_diameter")
    sheet.assume("A chain pulls on its tight side only.")
    stated = working.load("chain_pull")
    pull = sheet.alias("pull", stated) if stated else sheet.derive("pull", CHAIN_PULL, T=drive.torque, d_p=diameter)
    sheet.alias("tight_tension", pull)
    return Forces(*working.pull(pull))


PULLEY = Family(_belt_forces, ("tight_tension",), _belt_torque, _check_pulley)
SPROCKET = Family(_chain_forces, ("chain_pull",), _chain_torque)
