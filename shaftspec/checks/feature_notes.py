"""What a check must say when it rests on the length or the root of a notch that the spec leaves open."""

from collections.abc import Iterable

from shaftspec.analysis.features import Feature
from shaftspec.model.notches import GearRoot
from shaftspec.trace.sheet import Sheet


def rest_on(sheet: Sheet, features: Iterable[Feature]) -> None:
    for feature in features if sheet.notes.keep else ():
        sheet.include(feature.notes)
        notch = feature.notch
        if isinstance(notch, GearRoot) and notch.is_estimated:
            root = f"The root of '{notch.name}' must be at least {sheet.length(notch.diameter.number)} in diameter"
            remedy = "Give its root_diameter" if notch.can_be_stated else "Give it a section of its root's diameter"
            sheet.require("root_diameter", f"{root}, as was estimated. {remedy}.")


def ask_for_length(sheet: Sheet, feature: Feature) -> None:
    """For a notch that passes at its own position, and would not at the usual length."""
    notch = feature.notch
    judged = f"The {notch.kind_in_words} '{notch.name}' is judged at its own position only"
    sheet.require("notch_length", f"{judged}, and would fail if it were 1.5 diameters long. Give its length.")
