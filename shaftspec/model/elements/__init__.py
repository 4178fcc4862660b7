"""One small module per family of elements, which turns it into loads on the shaft."""

from shaftspec.model.elements.base import Family, weight_only
from shaftspec.model.elements.belts import PULLEY, SPROCKET
from shaftspec.model.elements.cranks import CRANK
from shaftspec.model.elements.forces import check_distributed, check_force
from shaftspec.model.elements.gears import GEAR
from shaftspec.model.parts import GEARS, Part

DRIVES: dict[str, Family] = {
    "coupling": Family(weight_only),
    "pulley": PULLEY,
    "sprocket": SPROCKET,
    "crank": CRANK,
    **dict.fromkeys(GEARS, GEAR),
}
LOAD_KEYS = {"power", "torque", "slack_tension", *(key for family in DRIVES.values() for key in family.load_keys)}


def load_key(drive: Part) -> str | None:
    """The key by which a drive element states its load; None if it takes the balance."""
    return drive.fields.at_most_one("power", "torque", *DRIVES[drive.type].load_keys)


def check_element(element: Part) -> None:
    """Refuses keys that conflict, or that need each other."""
    fields = element.fields
    fields.at_most_one("mass", "weight")
    if element.is_drive:
        load_key(element)
        if check := DRIVES[element.type].check:
            check(element)
    elif element.type == "force":
        check_force(element)
    elif element.type == "distributed":
        check_distributed(element)
    elif not fields.given("mass", "weight", "polar_inertia", "diametral_inertia"):
        raise fields.refusal(None, "this disc has neither mass nor inertia", "Give mass, weight or polar_inertia")
