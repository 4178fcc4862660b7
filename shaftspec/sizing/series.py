"""The sizes that each `auto` section may take, by what sits on it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from shaftspec.analysis.gear_roots import known_root, module_of
from shaftspec.analysis.key_sections import keyway_depths
from shaftspec.analysis.loads.gears import pitch_diameter_of
from shaftspec.model.bearings import Bearing
from shaftspec.model.elements import CylindricalGear, Mounted
from shaftspec.model.machine import Series, Shaft
from shaftspec.model.mounting import sliding_parts
from shaftspec.model.notches import Circlip
from shaftspec.model.profile import Section
from shaftspec.standards import din471, mounting
from shaftspec.standards import sizes as standard
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import number_of

_BEARING_BORES = Series(title=standard.TITLES["bearing_bores"], sizes=standard.SERIES["bearing_bores"])
_HUB_BORES = Series(title="usual bores of hubs", sizes=mounting.HUB_BORES)
_SHAFT_ENDS = Series(title="DIN 748 shaft ends", sizes=mounting.SHAFT_ENDS)


def series_of_sections(shaft: Shaft, buildable: bool) -> list[Series]:
    """If `buildable`, without the sizes on which a part would not sit."""
    on_it: dict[int, list[Bearing | Mounted]] = {}
    for part, seats in sliding_parts(shaft):
        for index in seats:
            on_it.setdefault(index, []).append(part)
    circlips = {
        index for notch in shaft.profile.notches if isinstance(notch, Circlip) for index in shaft.sections_at(notch)
    }
    found = []
    for index, section in enumerate(shaft.profile.sections):
        series = shaft.series
        if section.auto:
            series = _by_its_parts(shaft, section, on_it.get(index, []))
            if index in circlips:
                series = _only(series, [ring.shaft for ring in din471.rings()], "that have a ring")
            for part in on_it.get(index, []) if buildable else ():
                series = _where_it_sits(shaft, section, series, part)
        found.append(series)
    return found


def _only(series: Series, allowed: Iterable[float], which: str) -> Series:
    """Unchanged if that would leave none."""
    rounded = {round(size, 6) for size in allowed}
    kept = tuple(size for size in series.sizes if round(size, 6) in rounded)
    return replace(series, sizes=kept, title=f"{series.title} {which}") if kept and kept != series.sizes else series


def _by_its_parts(shaft: Shaft, section: Section, parts: Sequence[Bearing | Mounted]) -> Series:
    series = shaft.series
    is_uniform = len(shaft.profile.sections) == 1
    bearings = [part for part in parts if isinstance(part, Bearing)]
    if designated := [bearing for bearing in bearings if bearing.designation or bearing.options]:
        return _of_the_bearings(designated)
    if bearings and not is_uniform:
        return _BEARING_BORES
    if series.in_inches:
        return series
    if any(bearing.type for bearing in bearings):
        return _only(series, _BEARING_BORES.sizes, "that are bearing bores") if series.is_own else _BEARING_BORES
    if is_uniform or series.is_own or not parts:
        return series
    is_an_end = section.start == 0 or section.end == shaft.profile.length
    return _SHAFT_ENDS if is_an_end else _HUB_BORES


def _of_the_bearings(bearings: Sequence[Bearing]) -> Series:
    seats = [{option.seat for option in bearing.options or (bearing,) if option.seat} for bearing in bearings]
    common = sorted(set.intersection(*seats))
    if not common:
        names = " and ".join(f"'{bearing.name}'" for bearing in bearings)
        raise bearings[-1].written.refusal(
            f"{names} sit on one section, and share no bore", "Give each its own section"
        )
    names = " and ".join(f"'{bearing.name}'" for bearing in bearings[:2])
    return Series(title=f"the bores of the bearing {names}", sizes=tuple(common))


def _where_it_sits(shaft: Shaft, section: Section, series: Series, part: Bearing | Mounted) -> Series:
    if isinstance(part, Bearing):
        seated = [option.seat for option in part.options if option.seat and _sits(option, section)]
        return _only(series, seated, "that fit their seat")
    module = module_of(part)
    if not isinstance(part, CylindricalGear) or not module:
        return series
    scratch = Sheet.unrecorded(shaft.anchor)
    root = known_root(scratch, part, pitch_diameter_of(scratch, part))
    if not root:
        return series
    rim = mounting.least_rim(scratch, module, root)
    keyway = shaft.keyway_under(part)

    def keeps_a_rim(size: float) -> bool:
        depth = keyway_depths(keyway.key, size, section).in_hub if keyway else 0.0
        d, t_2 = (scratch.numerical("", each, LENGTH, "", "", "", ()) for each in (size, depth))
        return scratch.derive("", mounting.WITH_ITS_RIM, d=d, t_2=t_2, s_R=rim).number <= root.number

    return _only(series, filter(keeps_a_rim, series.sizes), f"that leave '{part.name}' a rim")


def _sits(bearing: Bearing, section: Section) -> bool:
    gap = min(bearing.middle.number - section.start, section.end - bearing.middle.number) - bearing.whole_width / 2
    return gap >= -1e-6 and number_of(section.fillet) <= bearing.room_for_a_fillet(gap) + 1e-6
