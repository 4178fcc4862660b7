"""Checks the bearings, alone and together."""

from collections.abc import Sequence
from itertools import pairwise

from shaftspec.errors import refusal
from shaftspec.model.layout import ROUNDING
from shaftspec.model.parts import Part, Shaft
from shaftspec.spec.fields import AlreadyReportedError, Items
from shaftspec.trace.value import Value

LIFE_KEYS = ("dynamic_rating", "static_rating", "f0", "e", "x", "y", "y1", "x0", "y0")


def curve_points(bearing: Part) -> list[list[Value]]:
    """The pairs of load and deflection, without the origin."""
    pairs = bearing.fields.items("deflection_curve").items
    if not all(isinstance(pair, Items) for pair in pairs):
        raise AlreadyReportedError
    points = [pair.values() for pair in pairs if isinstance(pair, Items)]
    return points[1:] if len(points) > 1 and not any(value.number for value in points[0]) else points


def check_bearing(bearing: Part) -> None:
    fields = bearing.fields
    fields.at_most_one("stiffness", "deflection_curve")
    before = (0.0, 0.0)
    for load, deflection in curve_points(bearing):
        if load.number <= before[0] or deflection.number <= before[1]:
            cause = f"{fields.path}: this point of deflection_curve does not lie above the one before it"
            raise refusal(load.location or fields.location, cause, "Let both load and deflection rise from zero")
        before = load.number, deflection.number
    for key in fields.given(*LIFE_KEYS) if bearing.type == "plain" else ():
        raise fields.refusal(key, f"'{key}' is for rolling bearings, and this one is plain", "Remove it")


def check_together(bearings: Sequence[Part], shaft: Shaft) -> None:
    """`bearings` are in order along the shaft."""
    for left, right in pairwise(bearings):
        if right.at.number - left.at.number <= 2 * ROUNDING * shaft.length:
            cause = f"the bearings '{left.name}' and '{right.name}' are at the same place"
            raise right.fields.refusal("at", cause, "Move them apart, or describe the pair as one bearing")
    locating = [bearing for bearing in bearings if bearing.fields.flag("locating")]
    if len(locating) > 1:
        cause = f"'{locating[0].name}' is locating already, and only one bearing can take the thrust"
        raise locating[1].fields.refusal("locating", cause, "Remove 'locating' from one of them")
