"""What the drawing says. Deviations are those of ISO 286-2's tables, and keyways those of DIN 6885-1."""

import math
from itertools import pairwise

import pytest

from shaftspec.drawing.marks import Dimension
from shaftspec.workpiece.outline import half_outline
from shaftspec.workpiece.workpiece import shape_of
from tests.drawing.shafts import sheet_of
from tests.support import BEAM, COUPLINGS, REMOVE, ROOT, read, solve, stepped

SHAFT = {
    "shaftspec": 1,
    "operation": {"speed": "1000 rpm", "rotation": "cw"},
    "material": "C45E+QT",
    "shaft": {
        "self_weight": False,
        "sections": [
            {"length": "60 mm", "diameter": "30 mm", "fillet": "1 mm"},
            {"length": "30 mm", "diameter": "35 mm", "fillet": "0.8 mm"},
            {"length": "100 mm", "diameter": "45 mm"},
            {"length": "30 mm", "diameter": "35 mm", "fillet": "0.8 mm"},
        ],
    },
    "bearings": {
        "A": {"at": "81.5 mm", "designation": "6207", "locating": True},
        "B": {"at": "198.5 mm", "designation": "6207"},
    },
    "elements": {
        "hub": {"type": "disc", "at": "30 mm", "mass": "1 kg", "connection": {"type": "key", "length": "40 mm"}},
        "load": {"type": "force", "at": "140 mm", "fy": "-4000 N"},
    },
    "checks": {"fatigue": {"method": "din743", "roughness": "10 µm"}},
}


def legends(sheet):
    return {each.legend.words: each.legend.deviations for each in sheet.marks if isinstance(each, Dimension)}


def words(sheet):
    return " ".join(text.text for text in sheet.texts)


@pytest.mark.parametrize("name", ["pump", "motor", "conveyor-drum"])
def test_three_examples_are_fully_defined(name):
    sheet = sheet_of(read(ROOT / f"specs/{name}.yaml"))
    assert sheet.piece.missing == ()
    assert "NOT FOR MANUFACTURE" not in words(sheet)


@pytest.mark.parametrize(("roles", "fit"), [(("input", "output"), "N9"), (("output", "input"), "P9")])
def test_a_keyway_is_tight_if_a_load_case_reverses_its_torque(roles, fit):
    keyed = {"elements.motor.at": "100 mm", "elements.motor.connection": {"type": "key", "length": "50 mm"}}
    other = {"motor": {"role": roles[0]}, "pump": {"role": roles[1]}}
    sheet = sheet_of(BEAM, COUPLINGS, keyed, {"load_cases": {"driving": {}, "other": {"elements": other}}})
    assert f"14 {fit}" in legends(sheet)


def test_seats_and_keyway():
    sheet = sheet_of(SHAFT)
    assert legends(sheet) == {
        "Ø30 k6": ("+0.015", "+0.002"),
        "Ø35 k5": ("+0.013", "+0.002"),
        "Ø45": None,
        "8 N9": ("0", "−0.036"),
        "26": ("0", "−0.2"),
        "40": ("+0.3", "0"),
        **dict.fromkeys(["10", "30", "90", "100", "220"]),
    }
    # IT4 is 7 µm at this size.
    assert sheet.piece.seats[1].run_out == pytest.approx(0.0035)
    assert [limits.run_out for limits in sheet.piece.steps.values()] == pytest.approx([0, 0.007, 0.007])
    assert sum("Ø35 k5" in each for each in sheet.piece.assumed) == 2


@pytest.mark.parametrize(
    ("changes", "fit"),
    [
        ({"elements.load.fy": "-400 N"}, "j6"),
        ({"bearings.B.designation": "NU 207", "elements.load.fy": "-8000 N"}, "m5"),
        ({"shaft.sections.3.fit": "h6"}, "h6"),
    ],
)
def test_the_class_of_a_bearing_seat_follows_its_load(changes, fit):
    assert sheet_of(SHAFT, changes).piece.seats[3].fit == fit


def test_a_load_that_turns_with_the_shaft_leaves_the_rings_loose():
    seats = sheet_of(
        SHAFT, {"elements.load": {"type": "force", "at": "140 mm", "rotating": True, "magnitude": "4 kN"}}
    ).piece.seats
    assert (seats[1].fit, seats[3].fit) == ("h6", "g6")


def test_a_declared_press_fit_belongs_to_the_part_over_it():
    notches = {name: {"type": "press_fit", "at": at} for name, at in (("a", "30 mm"), ("b", "81.5 mm"))}
    piece = sheet_of(SHAFT, {"elements.hub.connection": REMOVE, "notches": notches}).piece
    assert (piece.seats[0].fit, piece.seats[1].fit, piece.missing) == ("s6", "k5", ())


def test_an_interference_is_shared_between_bore_and_seat():
    joint = {"type": "interference_fit", "length": "40 mm", "min_interference": "20 µm", "max_interference": "56 µm"}
    sheet = sheet_of(SHAFT, {"elements.hub.connection": joint})
    # H7 is 0 to +21 µm.
    assert legends(sheet)["Ø30"] == ("+0.056", "+0.041")


def test_no_surface_is_rougher_than_calculated():
    text = words(sheet_of(SHAFT, {"shaft.sections.1.roughness": "2.5 µm"}))
    assert (text.count("Rz 2.5"), text.count("Rz 10")) == (1, 3)
    ground = sheet_of(SHAFT, {"checks.fatigue": {"method": "goodman", "surface": "ground"}})
    assert {text.text.rpartition("Ra ")[2][:3] for text in ground.texts if "Ra 0" in text.text} == {"0.4", "0.8"}
    assert "Ra 1.6" not in words(ground)
    assert "Ra 3.2" not in words(ground)


def test_a_fit_or_a_keyway_does_not_loosen_the_roughness():
    joint = {"type": "interference_fit", "length": "40 mm", "fit": "H7/s6", "smoothing": "16 µm"}
    assert sheet_of(SHAFT, {"elements.hub.connection": joint}).piece.seats[0].rz == pytest.approx(0.010)
    assert "Ra 3.2" not in words(sheet_of(SHAFT, {"elements.hub.connection.kt_bending": 2.5}))


def test_no_notch_is_sharper_than_calculated():
    sheet = sheet_of(SHAFT, {"checks.fatigue": {"method": "goodman"}})
    assert "Root R0.6 to" in words(sheet)
    assert "R1 +0.2 0" in words(sheet)
    # The corner of a 6207 is 1.1 mm.
    assert "R1 +0.1 0" in words(sheet_of(SHAFT, {"shaft.sections.1.fillet": "1 mm"}))
    assert "R1.1 min" in words(sheet_of(SHAFT, {"shaft.sections.1.fillet": "1.1 mm"}))


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"shaft.sections.0.fillet": REMOVE}, "radius between sections 1 and 2"),
        ({"shaft.sections.1.fillet": "2 mm"}, "R2 is too large"),
        ({"elements.hub.connection.length": REMOVE}, "length of the keyway at 'hub'"),
        ({"notches.n": {"type": "ring_groove", "at": "130 mm", "depth": "1 mm"}}, "width of the ring groove"),
        ({"notches.n": {"type": "shoulder", "at": "130 mm", "radius": "1 mm", "diameter_ratio": 1.2}}, "do not show"),
        ({"shaft.sections.2.bore": "10 mm"}, "cannot be reached"),
        ({"checks.fatigue.surface_strengthening": 1.2}, "surface_strengthening"),
        ({"material": "16MnCr5"}, "surface hardening"),
    ],
)
def test_what_is_missing_is_marked(changes, missing):
    sheet = sheet_of(SHAFT, changes)
    assert missing in " ".join(sheet.piece.missing)
    assert "NOT FOR MANUFACTURE" in words(sheet)
    assert "NOT FULLY DEFINED" in words(sheet)


def test_a_failing_or_unchecked_shaft_is_marked():
    assert "NOT FOR MANUFACTURE: FAILS" in words(sheet_of(SHAFT, {"elements.load.fy": "-400 kN"}))
    assert "NOT FOR MANUFACTURE: NOT CHECKED" in words(sheet_of(SHAFT, {"checks": REMOVE}))


def test_inches_never_widen_a_tolerance():
    sheet = sheet_of(SHAFT, {"report.units": "us"})
    # +15 and +2 µm are 0.00059 and 0.00008 in.
    assert legends(sheet)["Ø1.1811 k6"] == ("+0.0005", "+0.0001")
    assert "Rz 393" in words(sheet)


def test_the_depth_of_an_inch_keyway():
    """Machinery's Handbook tabulates S = 0.859 in for a 1 in shaft with a square key."""
    sheet = sheet_of(SHAFT, {"report.units": "us", "shaft.sections.0.diameter": "1 in"})
    (slot,) = sheet.piece.shape.slots
    assert (slot.width / 25.4, (slot.diameter - slot.depth) / 25.4) == pytest.approx((0.25, 0.859), abs=5e-4)


def test_the_outline_encloses_the_volume_of_its_fillets():
    """By Pappus: a fillet's area is r²(1 − π/4), and its centroid lies 0.2234 r from the seat."""
    points = half_outline(shape_of(solve(SHAFT, {"shaft.sections.0.fillet": "2.5 mm"})._solution))
    volume = sum(math.pi * (b - a) * (r * r + r * s + s * s) / 3 for (a, r), (b, s) in pairwise(points))
    blank = math.pi / 4 * (60 * 30**2 + 60 * 35**2 + 100 * 45**2)
    fillets = sum(r * r * (1 - math.pi / 4) * math.pi * (d + 0.4468 * r) for d, r in ((30, 2.5), (35, 0.8), (35, 0.8)))
    chamfers = sum(0.5 * math.pi * (d - 2 / 3) for d in (30, 35))
    assert volume - blank + chamfers == pytest.approx(fillets, rel=0.03)


def test_the_class_of_an_interference_fit_is_drawn_wherever_it_grips():
    fit = {"type": "interference_fit", "fit": "H7/u6", "hub_diameter": "100 mm"}
    hub = {"elements.pump.at": "500 mm", "elements.pump.width": "80 mm", "elements.pump.connection": fit}
    sheet = sheet_of(BEAM, COUPLINGS, hub, stepped((400, 45), (80, 50), (40, 50), (80, 50), (400, 45)))
    assert words(sheet).count("u6 (section") == 3
