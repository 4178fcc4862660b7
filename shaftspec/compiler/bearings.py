"""Compiles one bearing, from its own keys over those of the catalogue."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from shaftspec.analysis.chapters import SHAFT
from shaftspec.compiler.bearing_files import COLUMNS
from shaftspec.compiler.binding import bind
from shaftspec.compiler.catalogue import Catalogue, Entry, size_table
from shaftspec.compiler.designations import read_designation, read_series, sleeve_seat
from shaftspec.model.bearings import ANGLED_TYPES, Bearing, CurvePoint, Film
from shaftspec.model.elements import Rotor
from shaftspec.model.operation import Case
from shaftspec.spec.fields import AlreadyReportedError, Fields, Items
from shaftspec.standards import bearing_factors
from shaftspec.trace.formula import Source
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import Value, number_of

_OF_ROLLING_BEARINGS = (
    *("dynamic_rating", "static_rating", "fatigue_limit", "f0", "e", "x", "y", "y1", "x0", "y0"),
    *("designation", "series", "count", "contact_angle", "outside_diameter"),
)
_OF_ONE_SIZE = ("dynamic_rating", "static_rating", "fatigue_limit", "outside_diameter", "width")
_SYMBOLS = {
    "bore": ("d", "Bore"),
    "outside_diameter": ("D", "Outside diameter"),
    "width": ("B", "Width"),
    "corner": ("r_s", "Least corner radius"),
    "contact_angle": ("alpha", "Contact angle"),
    "dynamic_rating": ("C", "Dynamic load rating"),
    "static_rating": ("C_0", "Static load rating"),
    "fatigue_limit": ("C_u", "Fatigue load limit"),
    "f0": ("f_0", "Calculation factor"),
    **bearing_factors.NAMES,
}
_RATINGS = ("dynamic_rating", "static_rating")
_SIZES = Source("ISO 15, ISO 355", "ISO 15 and ISO 355, Rolling bearings: boundary dimensions")
_INDICATIVE = Source("The size table, indicative")


def compile_bearing(sheet: Sheet, catalogue: Catalogue, name: str, fields: Fields) -> Bearing:
    stated = _as_stated(name, fields)
    text = fields.word("designation").strip()
    if text.casefold() == "auto":
        options = tuple(_listed(sheet, stated, fields, entry) for entry in _series(catalogue, fields))
        return replace(stated, type=options[0].type, options=options)
    if "series" in fields:
        raise fields.refusal("series", "'series' is for a bearing that is to be chosen", "Add 'designation: auto'")
    if "designation" not in fields:
        if stated.estimates_stiffness:
            raise fields.refusal("stiffness", "the stiffness is estimated from a designation", "Give one")
        return _checked(stated, fields)
    entry = catalogue.find(text)
    if not entry:
        remedy = "See 'shaftspec bearings', add it to a bearings.csv, or give its type and ratings instead"
        raise fields.refusal("designation", f"the bearing '{text}' is in no table", remedy)
    return _listed(sheet, stated, fields, entry)


def _as_stated(name: str, fields: Fields) -> Bearing:
    fields.at_most_one("stiffness", "deflection_curve")
    for key in fields.given(*_OF_ROLLING_BEARINGS) if fields.word("type") == "plain" else ():
        raise fields.refusal(key, f"'{key}' is for rolling bearings, and this one is plain", "Remove it")
    is_unequal = isinstance(fields.entry("stiffness"), Fields)
    estimates = not is_unequal and fields.word("stiffness") == "auto"
    stiffnesses = None if estimates else _in_both_directions(fields, "stiffness")
    if "damping" in fields and not fields.given("stiffness", "deflection_curve"):
        raise fields.refusal("damping", "a rigid bearing does not move, so it cannot damp", "Give its stiffness")
    is_clamped = fields.word("tilt_stiffness") == "rigid"
    return bind(
        Bearing,
        fields,
        ["series", "count", *Film._fields],
        name=name,
        middle=fields.value("at"),
        designation="",
        options=(),
        is_pair="count" in fields and fields.value("count").number == 2,
        stiffness=min(stiffnesses, key=number_of) if stiffnesses else None,
        unequal_stiffness=stiffnesses if is_unequal else None,
        damping=_in_both_directions(fields, "damping"),
        film=_film(fields),
        estimates_stiffness=estimates,
        deflection_curve=_curve(fields),
        tilt_stiffness=None if is_clamped else fields.optional("tilt_stiffness"),
        is_clamped=is_clamped,
        seat=None,
        bore=None,
        corner=None,
        indicative=(),
    )


def _in_both_directions(fields: Fields, key: str) -> tuple[Value, Value] | None:
    if isinstance(fields.entry(key), Fields):
        return fields.group(key).value("y"), fields.group(key).value("z")
    return (fields.value(key), fields.value(key)) if key in fields else None


def _film(fields: Fields) -> Film | None:
    given = fields.given(*Film._fields)
    if not given:
        return None
    if fields.word("type") != "plain":
        raise fields.refusal(
            given[0], f"'{given[0]}' is for a plain bearing's oil film", "Give 'type: plain', or remove it"
        )
    for key in ("stiffness", "deflection_curve", "damping"):
        fields.at_most_one(given[0], key)
    return Film(*(fields.needed(key, "an oil film") for key in Film._fields))


def _series(catalogue: Catalogue, fields: Fields) -> list[Entry]:
    for key in fields.given(*_OF_ONE_SIZE):
        raise fields.refusal(key, f"'{key}' belongs to one size, and this bearing is to be chosen", "Remove it")
    first = read_series(fields.word("series"))
    entries = catalogue.series(first) if first else []
    if not entries:
        known = ", ".join(dict.fromkeys(basic[:-2] for basic in size_table()))
        cause = f"there is no series '{fields.word('series')}'" if "series" in fields else "'series' is missing"
        raise fields.refusal("series", cause, f"Give one of: {known}")
    return entries


def _listed(sheet: Sheet, stated: Bearing, fields: Fields, entry: Entry) -> Bearing:
    read = read_designation(entry.designation)
    if stated.type not in (None, entry.type):
        cause = f"a {entry.designation} is a {entry.type.replace('_', ' ')} bearing"
        raise fields.refusal("type", cause, "Remove 'type', or correct the designation")
    if read and read.takes_no_thrust and stated.locating:
        cause = f"a {entry.designation} has a ring without ribs, and cannot locate the shaft"
        raise fields.refusal("locating", cause, "Let another bearing locate it, or use the type NUP")
    angle_is_known = stated.contact_angle or "contact_angle" in entry.own or not read or read.marks_forty_degrees
    if entry.type == "angular_contact_ball" and not angle_is_known:
        cause = f"the table has this size at 40° only, and '{entry.designation}' may have another contact angle"
        raise fields.refusal("designation", cause, "Add the suffix B, or give contact_angle and the ratings")
    row = sheet.block(SHAFT, "Bearings").row(f"{stated.name}: {entry.designation}", f"bearing.{stated.name}.")
    listed: dict[str, Any] = {
        key: _figure(row, entry, key, stated.middle) for key in entry.figures if key not in fields.entries
    }
    if entry.type == "tapered_roller" and "y" in listed and "x" not in listed and not stated.x:
        listed["x"] = row.look_up(
            "x_listed",
            bearing_factors.ONE_ROW_OF_ROLLERS.x,
            COLUMNS["x"][0],
            "X",
            _SYMBOLS["x"][1],
            "any tapered bearing",
            _SIZES,
        )
    bore = entry.figures["bore"]
    changes: dict[str, Any] = {
        "type": entry.type,
        "designation": entry.designation,
        "seat": sleeve_seat(bore) if read and read.has_tapered_bore else bore,
        "indicative": tuple(listed[key] for key in _RATINGS if key in listed and key not in entry.own),
    }
    return _checked(replace(stated, **listed, **changes), fields)


def _figure(row: Sheet, entry: Entry, key: str, by: Value) -> Value:
    source = Source(entry.file) if key in entry.own else _INDICATIVE if key in _RATINGS else _SIZES
    symbol, title = _SYMBOLS[key]
    id = key if COLUMNS[key][0].si else f"{key}_listed"
    return row.look_up(id, entry.figures[key], COLUMNS[key][0], symbol, title, entry.designation, source, by)


def _checked(bearing: Bearing, fields: Fields) -> Bearing:
    for key in fields.given("count", "arrangement") if bearing.type not in ANGLED_TYPES else ():
        cause = f"'{key}' is for angular contact ball bearings and tapered roller bearings"
        raise fields.refusal(key, cause, "Remove it, or give the bearing that type")
    if "contact_angle" in fields and bearing.type in (None, "deep_groove_ball", "cylindrical_roller"):
        raise fields.refusal("contact_angle", "this type of bearing has no contact angle", "Remove it")
    if bearing.is_pair and not bearing.arrangement:
        raise fields.refusal("count", "a pair needs its arrangement", "Give back_to_back, face_to_face or tandem")
    if "count" in fields and not bearing.is_pair and bearing.arrangement == "tandem":
        raise fields.refusal("count", "one bearing cannot be in tandem", "Give 'count: 2'")
    if bearing.bore and bearing.outside_diameter and bearing.outside_diameter.number <= bearing.bore.number:
        raise fields.refusal("outside_diameter", "the outside diameter is not larger than the bore", "Correct it")
    is_other_angle = not math.isclose(
        math.degrees(number_of(bearing.contact_angle)), bearing_factors.USUAL_ANGLE, rel_tol=1e-3
    )
    if bearing.type == "angular_contact_ball" and bearing.indicative and is_other_angle:
        raise fields.refusal("contact_angle", "the table's ratings are those at 40°", "Give both ratings")
    return bearing


def _curve(fields: Fields) -> tuple[CurvePoint, ...]:
    points = []
    for pair in fields.items("deflection_curve").items:
        if not isinstance(pair, Items):
            raise AlreadyReportedError
        points.append(CurvePoint(*pair.values()))
    if len(points) > 1 and not any(value.number for value in points[0]):
        del points[0]
    load_before = deflection_before = 0.0
    for load, deflection in points:
        if load.number <= load_before or deflection.number <= deflection_before:
            cause = "this point of deflection_curve does not lie above the one before it"
            raise fields.refusal_at(load, cause, "Let both load and deflection rise from zero")
        load_before = load.number
        deflection_before = deflection.number
    return tuple(points)


def refuse_unknown_film_loads(bearings: Sequence[Bearing], cases: Sequence[Case]) -> None:
    """A film's stiffness and stability depend on its static load, which must therefore be known."""
    if not any(bearing.film for bearing in bearings):
        return
    for rotor in (element for case in cases for element in case.elements if isinstance(element, Rotor)):
        if rotor.magnetic_stiffness:
            cause = "magnetic pull on oil films is not calculated"
            raise rotor.written.refusal(cause, "Give the bearings stiffness and damping", rotor.magnetic_stiffness)
        if rotor.pointing == "worst":
            cause = "an oil film needs the direction of its load, so 'worst' cannot be used"
            raise rotor.written.refusal(
                cause, "Give a load case for each direction, one of them up", rotor.radial_force
            )
