"""Notches that coincide, and those whose length or whose presence the spec leaves open."""

from collections.abc import Iterator, Mapping, Sequence

from shaftspec.analysis.features import Feature
from shaftspec.analysis.net_sections import USUAL_CUT
from shaftspec.analysis.response import Response
from shaftspec.analysis.seats import fillet_radius
from shaftspec.checks.fatigue.surveyor import Proven, Surveyor
from shaftspec.checks.feature_notes import ask_for_length
from shaftspec.model.elements import Drive, DrumHub
from shaftspec.model.notches import CrossHole, Groove, RingGroove, Shoulder, SplineTeeth, Thread
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import number_of
from shaftspec.trace.wording import first_few

# In diameters. Farther apart, two notches do not raise each other's stress (Shigley, section 7-7, after Peterson).
_APART = 0.1
_USUAL_HUB_FACTOR = 2.2


def try_at_usual_length(sheet: Sheet, response: Response, surveyor: Surveyor, notches: Mapping[str, Proven]) -> None:
    for feature in response.features:
        proven = notches[feature.notch.name]
        longer = response.features.at_usual_length(feature)
        if not longer or proven.utilisation > 1:
            continue
        cuts = [(loaded, cut) for loaded, own in surveyor.along(longer).items() for cut in own]
        here = max(
            surveyor.utilisation(proven.resistance, loaded, own[-1]) for loaded, own in proven.candidates.items()
        )
        there = max((surveyor.utilisation(proven.resistance, *pair) for pair in cuts), default=0.0)
        # A finite life over several cases is not a sum over cuts, so its utilisation is scaled instead.
        if (there * proven.utilisation / here if here else there) > 1:
            ask_for_length(sheet, longer)


def doubt_splines(sheet: Sheet, notches: Mapping[str, Proven]) -> None:
    for name, proven in notches.items():
        notch = proven.section.notch
        if (
            isinstance(notch, SplineTeeth)
            and not notch.cut_depth
            and proven.utilisation <= 1 < USUAL_CUT * proven.utilisation
        ):
            rests = f"The root of the spline of '{name}' must be as thick as its section, or it could fail in fatigue"
            sheet.require("net_section", f"{rests}. Give its tooth_height.")


def doubt_bare_hubs(sheet: Sheet, response: Response, surveyor: Surveyor, plain: Sequence[Proven]) -> None:
    """Something must pass a drive's torque, and whatever does so notches the shaft."""
    shaft = response.shaft
    notches = [(feature.seat, _reach(feature)) for feature in response.features]
    doubted = []
    for drive in (
        each for each in shaft.elements if isinstance(each, Drive | DrumHub) and each.has_a_seat and not each.joint
    ):
        seat = response.geometry.seat_of(drive)
        x = shaft.layout.x_of(drive)
        if any(start - own.segment.d.number <= x <= end + own.segment.d.number for own, (start, end) in notches):
            continue
        resistance = plain[seat.section].resistance
        used = max(
            surveyor.utilisation(resistance, each, each.statics.station(drive.name)) for each in response.wearing
        )
        if used <= 1 < used * _USUAL_HUB_FACTOR:
            doubted.append(repr(drive.name))
    if doubted:
        plain_there = (
            f"The shaft must be free of notches at {first_few(doubted)}: with a usual key or fit it would fail"
        )
        sheet.require("connection", f"{plain_there}. Give the connection, or the notches beside it.")


def warn_of_coinciding(
    sheet: Sheet, response: Response, surveyor: Surveyor, notches: Mapping[str, Proven], plain: Sequence[Proven]
) -> None:
    """One notch within another's field can multiply their factors, and no more."""
    for first, second in _neighbours(list(response.features)):
        milder, sharper = sorted((notches[each.notch.name] for each in (first, second)), key=lambda p: p.utilisation)
        worst = milder.worst
        loaded = worst.loaded or response.running[0]
        cut = loaded.statics.cut_at(worst.cut.spot)
        resistance = plain[milder.section.root.segment.section].resistance
        unnotched = surveyor.utilisation(resistance, loaded, cut)
        raised = surveyor.utilisation(milder.resistance, loaded, cut) / unnotched if unnotched else 1.0
        if sharper.utilisation <= 1 < sharper.utilisation * raised:
            pair = f"The notches '{first.notch.name}' and '{second.notch.name}' coincide"
            both = sharper.utilisation * raised
            together = f"each is judged alone, and together they could reach a utilisation of {both:.2f}"
            remedy = "Part them by a tenth of the diameter, or give one custom notch for both"
            sheet.warn("notches_coincide", f"{pair}: {together}. {remedy}.")


def _neighbours(features: Sequence[Feature]) -> Iterator[tuple[Feature, Feature]]:
    reaches = sorted(((*_reach(feature), index) for index, feature in enumerate(features)))
    for position, (_, end, index) in enumerate(reaches):
        first = features[index]
        gap = _APART * first.seat.segment.d.number * (1 - 1e-9)
        for start, _, other in reaches[position + 1 :]:
            if start >= end + gap:
                break
            # A thread runs out before its shoulder, or into an undercut that is deeper than itself.
            pair = first.notch, features[other].notch
            runs_out = any(isinstance(each, Thread) for each in pair) and any(
                isinstance(each, Shoulder | Groove) for each in pair
            )
            if set(first.seat.sections).intersection(features[other].seat.sections) and not runs_out:
                yield first, features[other]


def _reach(feature: Feature) -> tuple[float, float]:
    """A length that was only guessed does not make two notches meet."""
    if feature.extent and not feature.is_guessed:
        return feature.extent.start.number, feature.extent.end.number
    match notch := feature.notch:
        case Shoulder():
            half = fillet_radius(notch, feature.seat.segment)
        case Groove():
            half = notch.radius.number
        case RingGroove():
            half = number_of(notch.width) / 2
        case CrossHole():
            half = number_of(notch.diameter) / 2
        case _:
            half = 0.0
    return feature.seat.x.number - half, feature.seat.x.number + half
