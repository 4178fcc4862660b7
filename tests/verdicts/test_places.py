"""Notches along their length, net sections, and parts that cannot exist."""

import math

import numpy as np
import pytest

from tests.support import COUPLINGS, REMOVE, G, beam, codes, conditions, stepped, utilisation

Z = math.pi * 50**3 / 32
FATIGUE = {"checks.fatigue": {"method": "goodman", "endurance_limit": "200 MPa"}}
FACTORS = {"kf_bending": 2, "kf_torsion": 1}
FIT = {
    "type": "interference_fit",
    "length": "60 mm",
    "hub_diameter": "100 mm",
    "min_interference": "40 µm",
    "max_interference": "60 µm",
    "hub_yield_strength": "500 MPa",
}


def safety_at(x):
    """Of a notch with K_f = 2 on the left half of the beam, whose reaction is 1000 N."""
    return 200 / (2 * 1000 * x / Z)


@pytest.mark.parametrize("kind", ["keyway", "press_fit"])
def test_a_notch_with_a_length_is_judged_at_its_worse_end(kind):
    results = beam(FATIGUE, {"notches.n": {"type": kind, "at": "200 mm", "length": "80 mm", **FACTORS}})
    assert results["notch.n.safety_factor"] == pytest.approx(safety_at(240))


@pytest.mark.parametrize("kind", ["key", "interference_fit", "spline", "clamp", "taper_bush"])
@pytest.mark.parametrize(("length", "width", "end"), [("80 mm", None, 240), (None, "40 mm", 220), (None, None, 237.5)])
def test_every_connection_is_judged_along_its_length_or_its_hubs_or_the_usual_one(kind, length, width, end):
    connection = {"type": kind, **FACTORS} | ({"length": length} if length else {})
    hub = {"type": "disc", "at": "200 mm", "mass": "1e-9 kg", "connection": connection} | (
        {"width": width} if width else {}
    )
    assert beam(FATIGUE, {"elements.hub": hub})["notch.hub.safety_factor"] == pytest.approx(safety_at(end))


def test_a_peak_of_the_moment_within_a_keyway_counts():
    results = beam(FATIGUE, {"notches.n": {"type": "keyway", "at": "480 mm", "length": "80 mm", **FACTORS}})
    assert results["notch.n.safety_factor"] == pytest.approx(safety_at(500))


def test_a_chosen_key_is_judged_at_its_end():
    key = {"elements.motor.connection": {"type": "key", "kf_bending": 2}, "checks.connections": {}}
    results = beam(COUPLINGS, FATIGUE, key)
    assert results["notch.motor.end"] == results["connection.motor.length"]
    assert results["notch.motor.amplitude"] == pytest.approx(2 * 1000 * results["connection.motor.length"] / Z)


def test_the_strength_check_lowers_its_allowable_all_along_a_keyway():
    results = beam({"checks.strength": {}, "notches.n": {"type": "keyway", "at": "420 mm", "length": "80 mm"}})
    assert utilisation(results, "strength.max_shear") == pytest.approx(1.5 * 460e3 / (2 * Z) / (0.75 * 0.18 * 690))


def test_a_point_notch_that_would_fail_at_the_usual_length_is_a_condition():
    def at_required(x):
        notch = {"notches.n": {"type": "keyway", "at": "300 mm", **FACTORS}}
        return beam(
            FATIGUE, notch, {"checks.fatigue.safety_factor": safety_at(x), "checks.fatigue.yield_safety_factor": 1}
        )

    assert conditions(at_required(330)) == {"notch_length"}
    assert not conditions(at_required(340))


def slip_torque(*changes):
    hub = {"elements.motor.connection": FIT, "checks.connections": {}}
    return beam(COUPLINGS, hub, *changes)["connection.motor.slip_torque"]


@pytest.mark.parametrize(
    ("change", "share"),
    [
        ({"elements.motor.at": "0 mm"}, 1),
        ({"elements.motor.at": "10 mm"}, 40 / 60),
        ({"elements.motor.at": "200 mm", "elements.motor.width": "45 mm"}, 45 / 60),
        ({"elements.motor.at": "200 mm", **stepped((210, 50), (790, 40))}, 40 / 60),
        ({"elements.motor.at": "200 mm", **stepped((210, 50), (790, 50))}, 1),
    ],
)
def test_a_fit_carries_only_where_it_has_a_seat_and_a_hub(change, share):
    assert slip_torque(change) == pytest.approx(share * slip_torque({"elements.motor.at": "200 mm"}))


def test_a_chosen_key_stays_clear_of_the_fillet():
    """It needs 56 mm, and 50 mm is the longest that ends before the fillet, at 327 mm."""
    change = {
        **stepped((330, 50), (670, 60)),
        "notches.collar": {"type": "shoulder", "at": "330 mm", "radius": "3 mm"},
        "elements.motor.at": "300 mm",
        "elements.motor.torque": "550 N*m",
        "elements.motor.connection": {"type": "key", "yield_strength": "250 MPa"},
        "checks.connections": {"safety_factor": 1.5},
    }
    results = beam(COUPLINGS, change)
    assert (results["connection.motor.length"], results.verdict) == (50, "fail")
    assert "key_position" in codes(results)
    assert beam(COUPLINGS, change, {"elements.motor.at": "290 mm"})["connection.motor.length"] == 56


def test_a_key_carries_only_under_its_hub():
    key = {"type": "key", "length": "80 mm", "ends": "square"}
    change = {"elements.motor.at": "200 mm", "elements.motor.connection": key, "checks.connections": {}}
    whole = utilisation(beam(COUPLINGS, change), "connections.motor.key")
    narrow = utilisation(beam(COUPLINGS, change, {"elements.motor.width": "20 mm"}), "connections.motor.key")
    assert narrow == pytest.approx(4 * whole)


PINION = {
    "operation.rotation": "ccw",
    "elements.motor": COUPLINGS["elements.motor"],
    "elements.load": {
        "type": "spur_gear",
        "at": "500 mm",
        "role": "output",
        "teeth": 16,
        "module": "3 mm",
        "direction": "up",
        "connection": {"type": "integral"},
    },
    "checks.strength": {"km": 1, "kt": 1, "allowable_shear": "400 MPa"},
}


@pytest.mark.parametrize(("change", "root"), [({}, 40.5), ({"elements.load.root_diameter": "38 mm"}, 38)])
def test_an_integral_pinion_is_judged_on_its_root(change, root):
    moment = 400e3 / 24 / math.cos(math.radians(20)) * 250
    stress = 16 * math.hypot(moment, 400e3) / (math.pi * root**3)
    results = beam(PINION, change)
    assert utilisation(results, "strength.max_shear") == pytest.approx(stress / 400)
    assert "root_diameter" not in conditions(results)


def test_an_estimated_root_is_a_condition():
    by_pitch = {"elements.load.teeth": REMOVE, "elements.load.module": REMOVE, "elements.load.pitch_diameter": "48 mm"}
    assert "root_diameter" in conditions(beam(PINION, by_pitch))


@pytest.mark.parametrize(("margin", "is_warned_of"), [(0.98, True), (1.02, False)])
def test_a_thin_root_is_warned_of_where_its_stiffness_would_fail(margin, is_warned_of):
    """The torque passes through half of the shaft, taken as 30 mm throughout."""
    twist = math.degrees(400e3 * 500 / (G * math.pi * 30**4 / 32))
    results = beam(PINION, {"elements.load.root_diameter": "30 mm", "checks.twist.max_total": f"{margin * twist} deg"})
    assert ("stiffness" in codes(results)) == is_warned_of


@pytest.mark.parametrize(("hole", "bore"), [(5, 0), (30, 0), (10, 30), (35, 30)])
def test_the_net_section_at_a_hole_agrees_with_a_count_of_its_fibres(hole, bore):
    y, z = np.meshgrid(*[np.linspace(-25, 25, 2000, endpoint=False) + 0.0125] * 2)
    metal = (np.hypot(y, z) <= 25) & (np.hypot(y, z) >= bore / 2) & (np.abs(z) >= hole / 2)
    modulus = (y[metal] ** 2).sum() * 0.025**2 / math.sqrt(25**2 - (hole / 2) ** 2)
    change = {"notches.h": {"type": "cross_hole", "at": "500 mm", "diameter": f"{hole} mm"}, "shaft.bore": f"{bore} mm"}
    results = beam(change, {"checks.strength": {"km": 1, "kt": 1, "allowable_normal": "100 MPa"}})
    assert utilisation(results, "strength.max_normal") == pytest.approx(500e3 / modulus / 100, rel=0.002)
    assert results["gross_yield.area_share"] == pytest.approx(
        metal.sum() * 0.025**2 / (math.pi * (50**2 - bore**2) / 4), rel=0.002
    )


@pytest.mark.parametrize(("bore_ratio", "peak_over_mean"), [(0, 4 / 3), (0.5, 4 / 3 * 1.75 / 1.25)])
def test_transverse_shear_governs_beside_a_bearing(bore_ratio, peak_over_mean):
    near = {"elements.load.at": "2 mm", "shaft.bore_ratio": bore_ratio}
    results = beam(near, {"checks.strength": {"km": 1, "kt": 1, "allowable_shear": "10 MPa"}})
    mean = 2000 * 0.998 / (math.pi * 25**2 * (1 - bore_ratio**2))
    assert utilisation(results, "strength.max_shear.transverse") == pytest.approx(peak_over_mean * mean / 10)


def test_a_brittle_shaft_takes_the_whole_stress_concentration():
    notch = {"notches.n": {"type": "custom", "at": "500 mm", "kt_bending": 2.5}}
    check = {"checks.strength": {"km": 1, "kt": 1, "allowable_normal": "100 MPa"}}
    assert utilisation(beam(notch, check), "strength.max_normal") == pytest.approx(500e3 / Z / 100)
    brittle = beam(notch, check, {"material.brittle": True})
    assert utilisation(brittle, "strength.max_normal") == pytest.approx(2.5 * 500e3 / Z / 100)


def test_gross_yield_fails_a_shaft_that_lists_no_strength_check():
    results = beam(COUPLINGS, {"elements.load.fy": "-30 kN", "checks.twist": {"max_total": "5 deg"}})
    stress = math.hypot(7.5e6 / Z, math.sqrt(3) * 400e3 / (2 * Z))
    assert (results.verdict, utilisation(results, "gross_yield")) == ("fail", pytest.approx(stress / 580))


@pytest.mark.parametrize(
    ("change", "id"),
    [
        ({**PINION, "elements.load.connection": REMOVE}, "parts.load.wheel"),
        ({**PINION, "elements.load.connection": {"type": "key"}, "elements.load.teeth": 20}, "parts.load.wheel"),
        ({**PINION, "shaft.bore": "41 mm"}, "parts.load.cut"),
        ({**COUPLINGS, "elements.motor.connection": {**FIT, "hub_diameter": "50 mm"}}, "parts.motor.hub"),
        ({"notches.n": {"type": "groove", "at": "9 mm", "radius": "1 mm", "depth": "25 mm"}}, "parts.n.cut"),
        ({"notches.n": {"type": "cross_hole", "at": "9 mm", "diameter": "50 mm"}}, "parts.n.cut"),
        ({"notches.n": {"type": "keyway", "at": "9 mm"}, "shaft.bore": "40 mm"}, "parts.n.cut"),
        ({"notches.n": {"type": "keyway", "at": "9 mm", "length": "2 m"}}, "parts.n.length"),
        (
            {**stepped((500, 50), (500, 90)), "shaft.sections.0.bore": "20 mm", "shaft.sections.1.bore": "60 mm"},
            "parts.section.2.to.1",
        ),
    ],
)
def test_a_part_that_cannot_exist_fails(change, id):
    assert utilisation(beam(change, {"checks": {"twist": {}}}), id) > 1


@pytest.mark.parametrize(("at", "required", "warned"), [(500, 2, True), (490, 2, False), (500, 1.2, False)])
def test_coinciding_notches_are_flagged_where_together_they_could_fail(at, required, warned):
    """Each alone leaves a safety factor of 2.45, and the two together 1.23."""
    notches = {name: {"type": "custom", "at": f"{x} mm", **FACTORS} for name, x in (("a", 500), ("b", at))}
    results = beam(FATIGUE, {"notches": notches, "checks.fatigue.safety_factor": required})
    assert (results.verdict, "notches_coincide" in codes(results)) == ("pass", warned)
