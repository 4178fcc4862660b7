"""The pockets that a keyway cuts."""

import math
from collections.abc import Callable

from shaftspec.analysis.features import Feature
from shaftspec.analysis.key_sections import keyway_section
from shaftspec.model.notches import Keyway
from shaftspec.model.profile import Profile
from shaftspec.solid.shapes import Arc, Contour, Pocket
from shaftspec.workpiece.milling import falls_away

# A round end that just touched a face would leave an edge of no thickness, so it stops this many mm short.
_SHORT_OF_A_FACE = 0.01


def pockets(profile: Profile, keyway: Keyway, feature: Feature, remark: Callable[[str], None]) -> list[Pocket]:
    section = profile.sections[feature.seat.segment.section]
    if not feature.extent or feature.is_guessed:
        remark("has no length, and is left out")
        return []
    slot = keyway_section(keyway.key, feature.seat.segment.d.number, section.in_inches)
    if not slot:
        remark("has no section that suits its seat, and is left out")
        return []
    if not keyway.key:
        remark("has no key, and is given the standard's section for its diameter")
    start, end = feature.extent.start.number, feature.extent.end.number
    is_round = slot.has_round_ends and keyway.style.chosen == "profile" and end - start > slot.width + 0.1
    if not is_round:
        remark("is cut square at the ends of its length, without the cutter's run-out")
    if section.cone:
        remark("runs parallel to the axis, with its depth at the middle of its length")
    plan: Contour = []
    for x, outward, seat_end in zip((start, end), (-1, 1), feature.seat.extent, strict=True):
        half = outward * slot.width / 2
        reaches = abs(x - seat_end.number) < _SHORT_OF_A_FACE
        is_open = reaches and falls_away(profile, feature, outward)
        if is_open:
            remark(f"is open at the {'right' if outward > 0 else 'left'} end of its seat")
        if is_round and not is_open:
            tip = x - outward * _SHORT_OF_A_FACE * reaches
            plan += [(tip - half, -half), Arc((tip, 0), (tip - half, half))]
        else:
            edge = seat_end.number if reaches else x
            plan += [(edge, -half), (edge, half)]
    count = round(keyway.key.count.number) if keyway.key else 1
    if count > 1:
        remark(f"is cut {count} times, evenly spaced, since no angle is given")
    floor = profile.diameter_at((start + end) / 2) / 2 - slot.depth
    return [Pocket(plan, floor, math.tau * index / count) for index in range(count)]
