"""Misalignment and torsion, against closed forms."""

import math

import pytest

from tests.support import SECOND_MOMENT, E, G, codes, solve, utilisation
from tests.train.trains import DRIVEN, DRIVER, pair

POLAR = 2 * SECOND_MOMENT


def slope_under_a_load(force, at):
    return force * at * (1000 - at) * (1000 - 2 * at) / (3 * E * SECOND_MOMENT * 1000)


@pytest.mark.parametrize(("first", "second"), [(300, 300), (300, 700), (500, 500), (200, 600)])
@pytest.mark.parametrize("rotation", ["cw", "ccw", "both"])
def test_misalignment(first, second, rotation):
    """Each flank gives way most where its shaft sags more, and at the end where its torque enters."""
    places = {f"{DRIVER}.at": f"{first} mm", f"{DRIVEN}.at": f"{second} mm", "shafts.one.operation.rotation": rotation}
    results = solve(pair("spur", places, {"meshes.0.face_width": "60 mm", "meshes.0.max_misalignment": "50 µm"}))
    cosine = math.cos(math.radians(20))
    bending = 60 * sum(slope_under_a_load(5000 / cosine, at) for at in (first, second))

    def wind_up(torque, diameter):
        return torque * 60 / 2 / (G * math.pi * (diameter - 10) ** 4 / 32) * diameter / 2 * cosine

    expected = abs(bending + wind_up(400e3, 160) - wind_up(800e3, 320))
    assert results["meshes.1.misalignment"] == pytest.approx(expected, rel=1e-6)
    assert utilisation(results, "meshes.1.misalignment") == pytest.approx(expected / 0.05, rel=1e-6)


def test_without_a_limit_only_a_large_one_is_warned_of():
    def warned(torque):
        changes = {"meshes.0.face_width": "60 mm", f"{DRIVEN}.at": "300 mm"}
        return "misalignment" in codes(
            solve(pair("spur", changes, {"shafts.one.elements.motor.torque": f"{torque} N*m"}))
        )

    at_the_limit = 0.0005 / (2 * slope_under_a_load(1000 / 80 / math.cos(math.radians(20)), 300))
    assert warned(1.05 * at_the_limit)
    assert not warned(0.95 * at_the_limit)


@pytest.mark.parametrize(("margin", "is_warned_of"), [(0.98, True), (1.02, False)])
def test_a_pinion_that_is_cut_from_its_shaft_is_tried_with_its_root(margin, is_warned_of):
    cut = {f"{DRIVER}.connection.type": "integral", f"{DRIVER}.root_diameter": "40 mm", "meshes.0.face_width": "60 mm"}
    at_the_root = solve(pair("spur", cut, {"shafts.one.shaft.diameter": "40 mm"}))["meshes.1.misalignment"]
    results = solve(pair("spur", cut, {"meshes.0.max_misalignment": f"{margin * at_the_root} mm"}))
    assert utilisation(results, "meshes.1.misalignment") < 1
    assert ("stiffness" in codes(results)) == is_warned_of


INERTIAS = {
    "shafts.one.elements.motor.referred_inertia": "0.5 kg*m^2",
    "shafts.two.elements.load.polar_inertia": "6 kg*m^2",
}


def two_masses(*further_flexibilities):
    """In rpm, referred to the first shaft, in N and m."""
    flexibility = 300e3 / (G * POLAR) + 4 * 400e3 / (G * POLAR) + sum(further_flexibilities)
    return math.sqrt((1 / 0.5 + 4 / 6) / flexibility) * 30 / math.pi


@pytest.mark.parametrize(
    ("kind", "change", "flexibility"),
    [
        ("spur", {}, 0),
        ("spur", {"torsion.couplings": {"one.motor": "20 kN*m/rad"}}, 1 / 20e3),
        ("belt", {"meshes.0.stiffness": "500 N/mm"}, 1 / (500e3 * 0.08**2)),
    ],
)
def test_two_masses_across_a_mesh(kind, change, flexibility):
    results = solve(pair(kind, INERTIAS, {"torsion": {}}, change))
    assert results["torsion.frequency.1"] == pytest.approx(two_masses(flexibility), rel=1e-6)


def test_two_heavy_shafts_are_one_rod():
    """End to end at equal speeds."""
    rod = {f"shafts.{name}.shaft.self_weight": True for name in ("one", "two")}
    rod |= {f"{DRIVER}.at": "1000 mm", f"{DRIVEN}.at": "0 mm", f"{DRIVEN}.teeth": 40, "torsion": {}}
    results = solve(pair("spur", rod))
    for mode in (1, 2, 3):
        assert results[f"torsion.frequency.{mode}"] == pytest.approx(
            mode * math.sqrt(G / 7850e-12) / 4000 * 60, rel=1e-4
        )
    assert "torsional_inertia" in codes(results)


@pytest.mark.parametrize(("order", "failing"), [(1, "shaft.one.order_1"), (0.5, "shaft.two.order_1"), (40, "mesh.1")])
def test_each_excitation_must_keep_clear(order, failing):
    def failures(share):
        speed = {"shafts.one.operation.speed": f"{share * two_masses() / order:.5f} rpm", "torsion": {}}
        return [check.id for check in solve(pair("spur", INERTIAS, speed)).checks if not check.passed]

    assert failures(0.92) == failures(1.10) == [f"torsion.{failing}"]
    assert failures(0.90) == failures(1.12) == []


def test_further_orders_and_a_wider_margin():
    speed = {"shafts.one.operation.speed": f"{0.85 * two_masses() / 3:.5f} rpm"}
    results = solve(pair("spur", INERTIAS, speed, {"torsion": {"orders": [1, 3], "separation": "20 %"}}))
    assert utilisation(results, "torsion.shaft.one.order_3") == pytest.approx(1.2 * 0.85)


def test_a_peak_that_lasts_counts_for_misalignment():
    face = {"meshes.0.face_width": "60 mm", f"{DRIVEN}.at": "300 mm"}
    cases = {"load_cases": {"a": {"share": "90 %"}, "b": {"peak": True, "load_factor": 4, "share": "10 %"}}}
    steady, peaking = (solve(pair("spur", face, each))["meshes.1.misalignment"] for each in ({}, cases))
    assert peaking == pytest.approx(4 * steady)


def test_the_top_of_a_swing_counts_for_misalignment():
    face = {"meshes.0.face_width": "60 mm", f"{DRIVEN}.at": "300 mm"}
    swing = {"checks.fatigue": {"method": "goodman", "alternating_torque": 0.8}}
    steady, swinging = (solve(pair("spur", face, each))["meshes.1.misalignment"] for each in ({}, swing))
    assert swinging == pytest.approx(1.8 * steady)


@pytest.mark.parametrize("direction", ["worst", "rotating"])
def test_a_load_without_a_fixed_direction_adds_its_slope_to_the_misalignment(direction):
    face = {"meshes.0.face_width": "60 mm", f"{DRIVEN}.at": "300 mm"}
    rotor = {"type": "rotor", "at": "300 mm", "role": "output", "radial_force": "3 kN", "direction": direction}
    plain, whirled = (
        solve(pair("spur", face, {"shafts.two.elements.load": rotor | {"radial_force": f"{force} kN"}}))[
            "meshes.1.misalignment"
        ]
        for force in (0, 3)
    )
    assert whirled - plain == pytest.approx(60 * slope_under_a_load(3000, 300), rel=1e-4)


def test_a_bore_adds_to_the_wind_up():
    solid, bored = (
        solve(pair("spur", {"meshes.0.face_width": "60 mm"}, each))["meshes.1.twist_1"]
        for each in ({}, {"shafts.one.shaft.bore": "45 mm"})
    )
    assert bored == pytest.approx(solid / (1 - (45 / 150) ** 4))
