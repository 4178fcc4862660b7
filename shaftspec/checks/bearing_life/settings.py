"""The keys of the bearing check."""

import re
from collections.abc import Sequence

from shaftspec.checks.check import need_speed
from shaftspec.model.frozen import frozen
from shaftspec.model.material import Material
from shaftspec.model.operation import Case
from shaftspec.model.part import Settings
from shaftspec.trace.value import Value

_GRADE = re.compile(r"(?:ISO)?[ -]*(?:VG)?[ -]*(\d{1,4})", re.IGNORECASE)


@frozen
class BearingLifeSettings(Settings):
    min: Value
    reliability: Value
    min_static_safety: Value | None
    viscosity: Value | None
    oil: str
    contamination: Value | None


def viscosity_grade(settings: BearingLifeSettings) -> int:
    from shaftspec.standards.bearing_factors import AT_100_CELSIUS

    found = _GRADE.fullmatch(settings.oil.strip())
    if not found or int(found[1]) not in AT_100_CELSIUS:
        remedy = f"Write ISO VG and one of {', '.join(map(str, AT_100_CELSIUS))}; or give the running viscosity"
        raise settings.written.refusal(f"the oil '{settings.oil}' is not a known grade", remedy)
    return int(found[1])


def refuse_conflicts(settings: BearingLifeSettings, material: Material, cases: Sequence[Case]) -> None:
    written = settings.written
    need_speed(settings, cases, "a bearing's life")
    if settings.oil and settings.viscosity:
        raise written.refusal("'oil' and 'viscosity' cannot both be given", "Remove one of them", settings.viscosity)
    if settings.oil:
        viscosity_grade(settings)
    if settings.oil or settings.viscosity:
        meaning = "0.5 for a clean bearing, 0.2 with typical wear debris"
        written.needed(settings.contamination, "contamination", meaning, "the life factor")
    elif settings.contamination:
        raise written.refusal("'contamination' needs 'oil' or 'viscosity'", "Add one", settings.contamination)
