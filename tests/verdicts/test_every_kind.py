"""A rule that holds for one kind of part, or one way to write it, holds for the others too."""

import math

import pytest

from tests.support import (
    BEAM,
    COUPLINGS,
    REMOVE,
    SECOND_MOMENT,
    E,
    beam,
    codes,
    conditions,
    refusal,
    stepped,
    utilisation,
)


@pytest.mark.parametrize(
    ("key", "cut_through", "spared"),
    [
        ({"width": "14 mm", "height": "9 mm"}, 39.4, 38.4),
        ({"width": "0.5 in", "height": "0.5 in"}, 36.5, 35),
        ({"standard": "ansi_b17"}, 36.5, 35),
    ],
)
def test_the_wall_is_held_to_the_keyway_that_is_drawn(key, cut_through, spared):
    """DIN 6885 sinks a 14 × 9 key by 5.5 mm. Half an inch sinks 6.35 mm at its edge, and 0.82 mm more at the top."""

    def failures(bore):
        keyed = {"elements.motor.at": "100 mm", "elements.motor.connection": {"type": "key", "length": "50 mm", **key}}
        results = beam(COUPLINGS, keyed, {"shaft.bore": f"{bore} mm", "checks.twist.max_total": "9 deg"})
        return [check.id for check in results.checks if not check.passed]

    assert failures(cut_through) == ["parts.motor.cut"]
    assert failures(spared) == []


IDLER = {"type": "pulley", "role": "idler", "at": "500 mm", "direction": "down", "tight_tension": "1 kN"}


def test_an_idler_on_a_pressed_seat_notches_it_as_a_disc_does():
    pressed = {**stepped((450, 50), (100, 50), (450, 50)), "shaft.sections.1.fit": "s6", "checks.fatigue": {}}
    idler = beam(pressed, {"elements.load": REMOVE, "elements.hub": IDLER | {"diameter": "200 mm"}})
    disc = beam(pressed, {"elements.hub": {"type": "disc", "at": "500 mm", "mass": "0.001 g"}})
    assert utilisation(idler, "fatigue.hub") == pytest.approx(utilisation(disc, "fatigue.hub"), rel=1e-6)


def test_an_idler_must_be_larger_than_its_seat():
    results = beam({"elements.hub": IDLER | {"diameter": "40 mm"}, "checks.strength": {}})
    assert utilisation(results, "parts.hub.wheel") == pytest.approx(1.01 * 50 / 40)


@pytest.mark.parametrize(
    "notch",
    [{"shaft.sections.1.thread": "M50x1.5"}, {"notches.ring": {"type": "ring_groove", "at": "500 mm"}}],
    ids=["thread", "ring groove"],
)
def test_a_sections_roughness_counts_at_its_notch_as_the_whole_shafts_does(notch):
    def greatest(general, own):
        settings = {"material": "42CrMo4+QT", "checks.fatigue": {"method": "din743", "roughness": general}}
        results = beam(stepped((450, 50), (100, 50), (450, 50)), notch, settings, own)
        return max(check.utilisation for check in results.checks if check.id.startswith("fatigue."))

    rough = greatest("1.6 µm", {"shaft.sections.1.roughness": "100 µm"})
    assert rough == pytest.approx(greatest("100 µm", {}))
    assert rough > 1.05 * greatest("1.6 µm", {})


@pytest.mark.parametrize("size", [{"module": "4 mm", "teeth": 30}, {"pitch_diameter": "120 mm"}])
def test_the_bar_is_as_thick_as_a_gear_that_is_cut_from_it(size):
    gear = {
        "type": "spur_gear",
        "at": "500 mm",
        "role": "output",
        "direction": "up",
        "connection": {"type": "integral"},
    }
    geared = {"elements.motor": COUPLINGS["elements.motor"], "elements.load": gear | size, "operation.rotation": "cw"}
    implied, stated = (
        beam(geared, {"checks.strength": {}, "material": {"base": "42CrMo4+QT", **bar}})
        for bar in ({}, {"heat_treatment_diameter": "120 mm"})
    )
    assert utilisation(implied, "strength.max_shear") == pytest.approx(utilisation(stated, "strength.max_shear"))


@pytest.mark.parametrize("unbalance", [{"balance_grade": "G40"}, {"unbalance": "100 g*mm"}])
def test_an_unbalance_needs_a_speed_however_it_is_given(unbalance):
    disc = {"type": "disc", "at": "500 mm", "mass": "50 kg", **unbalance}
    assert "operation.speed" in refusal(BEAM, {"elements.load": disc})


def test_a_throw_is_judged_at_the_radius_of_its_load_case():
    crank = {"type": "centre_crank", "at": "500 mm", "role": "input", "radius": "150 mm", "rod_force": "40 kN"}
    crank |= {"direction": "down", "pin_diameter": "35 mm", "pin_length": "40 mm"}
    crank |= {"web_thickness": "25 mm", "web_width": "60 mm"}
    engine = {"elements.load": crank, "elements.pump": COUPLINGS["elements.pump"], "checks.twist.max_total": "90 deg"}
    engine["operation"] = {"speed": "300 rpm", "rotation": "cw"}
    plain = beam(engine, {"load_cases.long": {}})
    overridden = beam(engine, {"elements.load.radius": "30 mm", "load_cases.long.elements.load.radius": "150 mm"})
    pins = [
        [each.utilisation for each in results.checks if "crank_throw" in each.id] for results in (plain, overridden)
    ]
    assert pins[0] == pytest.approx(pins[1])
    assert pins[0]


def test_a_load_case_excuses_only_the_keys_that_it_replaces():
    cases = {"load_cases.only.elements.motor.power": "9 kW", "operation.speed": "300 rpm", "checks.fatigue": {}}
    key = {"elements.motor.at": "100 mm", "elements.motor.connection": {"type": "key"}}
    assert "unused_input" not in codes(beam(COUPLINGS, cases, key))
    assert "unused_input" in codes(beam(COUPLINGS, cases, key, {"elements.motor.connection.kt_torsion": 9}))


def test_both_checks_find_the_same_shoulder_beside_a_hub():
    def findings(at):
        rotor = {"type": "rotor", "role": "output", "at": f"{at} mm", "fx": "-1 kN", "connection": {"type": "key"}}
        parts = {"elements.motor": COUPLINGS["elements.motor"], "elements.load": rotor, "operation.rotation": "cw"}
        results = beam(parts, stepped((40, 30), (40, 40), (920, 30)), {"checks": {"connections": {}, "assembly": {}}})
        unheld = any("must hold 'load'" in each.message for each in results.conditions)
        return unheld, any("its thrust" in each.message for each in results.warnings)

    assert {findings(at) for at in range(110, 170, 5)} == {(False, False), (True, True)}


@pytest.mark.parametrize(
    "notch", [{"type": "groove", "depth": "10 mm", "radius": "3 mm"}, {"type": "cross_hole", "diameter": "14 mm"}]
)
def test_a_notch_on_a_cone_weakens_it_as_it_does_a_cylinder(notch):
    notched = {
        **stepped((400, 50), (200, 50), (400, 50)),
        "notches.cut": notch | {"at": "500 mm"},
        "checks.strength": {},
    }
    cone = {"shaft.sections.1.diameter": "50.5 mm", "shaft.sections.1.end_diameter": "49.5 mm"}
    on_a_cylinder, on_a_cone = (utilisation(beam(notched, each), "strength.max_shear") for each in ({}, cone))
    assert on_a_cylinder * (1 - 1e-9) <= on_a_cone <= 1.06 * on_a_cylinder


INTEGRAL = {"at": "500 mm", "role": "output", "direction": "down", "connection": {"type": "integral"}}
DRIVEN = {"elements.motor": COUPLINGS["elements.motor"], "operation.rotation": "cw", "checks.strength": {}}


@pytest.mark.parametrize(
    ("wheel", "root"),
    [
        ({"type": "sprocket", "pitch_diameter": "40 mm"}, 32),
        ({"type": "sprocket", "pitch_diameter": "40 mm", "root_diameter": "34 mm"}, 34),
        ({"type": "pulley", "diameter": "40 mm", "tension_ratio": 3}, 40),
        ({"type": "pulley", "diameter": "50 mm", "tension_ratio": 3}, 50),
    ],
)
def test_any_wheel_that_is_cut_from_the_shaft_is_judged_on_its_root(wheel, root):
    cut = beam(DRIVEN, {"elements.load": INTEGRAL | wheel})
    turned_down = beam(DRIVEN, {"elements.load": INTEGRAL | wheel, "shaft.diameter": f"{root} mm"})
    assert utilisation(cut, "strength.max_shear") == pytest.approx(utilisation(turned_down, "strength.max_shear"))


@pytest.mark.parametrize("connection", ["integral", "key"])
def test_the_order_of_cases_that_change_a_gears_teeth_does_not_matter(connection):
    gear = INTEGRAL | {"type": "spur_gear", "module": "4 mm", "teeth": 20, "connection": {"type": connection}}
    cases = [("large", {}), ("small", {"elements": {"load": {"teeth": 12}}})]
    first, second = (beam(DRIVEN, {"elements.load": gear, "load_cases": dict(each)}) for each in (cases, cases[::-1]))
    assert {each.id: each.utilisation for each in first.checks} == {each.id: each.utilisation for each in second.checks}
    assert first.verdict == "fail"


def test_a_temperature_does_not_vouch_for_a_strength_that_the_library_gives():
    hot = {"operation.temperature": "450 °C", "checks.strength.safety_factor": 2, "elements.load.fy": "-10 kN"}
    hot["material"] = {"base": "42CrMo4+QT", "ultimate_strength": "950 MPa", "temperature": "450 °C"}
    assert "temperature" in conditions(beam(hot))
    assert "temperature" not in conditions(beam(hot, {"material.yield_strength": "700 MPa"}))


@pytest.mark.parametrize("method", ["asme_b106", "goodman", "din743"])
@pytest.mark.parametrize(
    "joint", [{"type": "key"}, {"type": "key", "kt_bending": 1.5}, {"type": "pin", "diameter": "4 mm"}]
)
def test_a_key_or_a_pin_does_not_relieve_a_pressed_seat(method, joint):
    pressed = {**stepped((450, 50), (100, 50), (450, 50)), "shaft.sections.1.fit": "s6", "material": "C45E+QT"}
    pressed |= {"elements.hub": {"type": "disc", "at": "500 mm", "mass": "1 kg"}, "checks.fatigue.method": method}
    bare, held = (utilisation(beam(pressed, each), "fatigue.hub") for each in ({}, {"elements.hub.connection": joint}))
    assert held >= bare * (1 - 1e-9)


def test_an_interference_fit_grips_only_on_its_own_class():
    fit = {"type": "interference_fit", "fit": "H7", "hub_diameter": "100 mm", "hub_yield_strength": "700 MPa"}
    hub = {"elements.pump.at": "500 mm", "elements.pump.connection": fit, "checks.connections": {}}
    hub |= {**stepped((480, 50), (40, 50), (480, 50)), "shaft.sections.1.fit": "u6"}
    wide, short = (beam(COUPLINGS, hub, {"elements.pump.width": f"{width} mm"}) for width in (80, 40))
    assert utilisation(wide, "connections.pump.slip") == pytest.approx(utilisation(short, "connections.pump.slip"))


def test_the_couple_of_a_gear_swings_with_its_thrust():
    gear = {"type": "helical_gear", "at": "500 mm", "role": "output", "pitch_diameter": "400 mm", "direction": "down"}
    geared = DRIVEN | {"elements.load": gear | {"helix_angle": "30 deg", "hand": "left"}}
    results = beam(geared, {"checks.fatigue": {"method": "goodman", "alternating_axial": 1}})
    shift = results["case.swing_top.bearing.A.fy"] - results["bearing.A.fy"]
    assert results["case.swing_bottom.bearing.A.fy"] == pytest.approx(results["bearing.A.fy"] - shift)
    assert abs(shift) == pytest.approx(2000 * math.tan(math.radians(30)) * 200 / 1000)


def test_a_rotors_side_load_acts_at_dead_centre_too():
    crank = {"type": "crank", "at": "400 mm", "role": "input", "radius": "50 mm", "rod_force": "8 kN"}
    parts = {"crank": crank | {"direction": "down"}}
    parts["chain"] = {
        "type": "sprocket",
        "at": "600 mm",
        "role": "output",
        "pitch_diameter": "99 mm",
        "direction": "up",
    }
    parts["fan"] = {"type": "rotor", "at": "500 mm", "role": "output", "torque": "20 N*m"}
    results = beam({"elements": parts, "elements.fan.radial_force": "6 kN", "elements.fan.direction": "down"})
    assert results["case.dead_centre.bearing.A.fy"] == pytest.approx(0.6 * 8000 + 0.5 * 6000)


def test_an_idler_on_an_axle_swings_as_a_force_does():
    axle = {"operation.rotation": "none", "checks.deflection.max": "1 mm"}
    axle["checks.fatigue"] = {"method": "goodman", "alternating_bending": 0.8}
    by_force, by_idler = (beam(axle, each) for each in ({}, {"elements.load": IDLER | {"diameter": "200 mm"}}))
    assert max(each.utilisation for each in by_idler.checks) == pytest.approx(
        max(each.utilisation for each in by_force.checks)
    )


def test_an_idler_relieves_the_shaft_least_at_the_bottom_of_a_swing():
    idler = IDLER | {"diameter": "200 mm", "direction": "up", "tight_tension": "500 N"}
    swing = {"elements.idler": idler, "checks.fatigue": {"method": "goodman", "alternating_torque": 0.8}}
    assert beam(COUPLINGS, swing)["case.swing_bottom.bearing.A.fy"] == pytest.approx((2000 - 0.2 * 1000) / 2)


@pytest.mark.parametrize("factor", [1, 2])
def test_a_stated_tension_rises_at_a_cranks_working_stroke(factor):
    crank = {"type": "crank", "at": "0 mm", "role": "input", "radius": "100 mm", "direction": "down"}
    pulley = {"type": "pulley", "at": "500 mm", "role": "output", "diameter": "200 mm", "direction": "down"}
    parts = {
        "crank": crank | {"power": f"{math.pi} kW"},
        "belt": pulley | {"tension_ratio": 3, "tight_tension": "1500 N"},
    }
    results = beam({"elements": parts, "operation": {"speed": "300 rpm", "service_factor": factor}})
    assert results["element.belt.fy"] == pytest.approx(-2000 * math.pi * factor)


def test_a_hole_through_a_thread_coincides_with_it():
    threaded = {
        **stepped((470, 40), (60, 40), (470, 40)),
        "shaft.sections.1.thread": "M40x3",
        "elements.load.fy": "-400 N",
    }
    hole = {"notches.hole": {"type": "cross_hole", "at": "500 mm", "diameter": "12 mm"}}
    assert "notches_coincide" in codes(beam(threaded, hole, {"checks.fatigue.method": "goodman"}))


def test_a_thrust_through_a_throw_bends_its_pin_and_webs():
    crank = {"type": "centre_crank", "at": "500 mm", "role": "input", "radius": "100 mm", "rod_force": "4 kN"}
    crank |= {"direction": "down", "pin_diameter": "50 mm", "pin_length": "40 mm"}
    crank |= {"web_thickness": "25 mm", "web_width": "70 mm"}
    engine = {"elements.load": crank, "elements.pump": COUPLINGS["elements.pump"], "checks.strength": {}}
    free, pushed = beam(engine), beam(engine, {"elements.pump.fx": "60 kN"})
    added = {
        part: pushed[f"case.dead_centre.element.load.{part}_stress"]
        - free[f"case.dead_centre.element.load.{part}_stress"]
        for part in ("pin", "web")
    }
    assert added["pin"] == pytest.approx(6e6 * 32 / (math.pi * 50**3) + 60e3 * 4 / (math.pi * 50**2))
    assert added["web"] == pytest.approx(6 * 6e6 / (70 * 25**2))
    assert utilisation(pushed, "strength.pin.load.max_shear") > 1 > utilisation(free, "strength.pin.load.max_shear")


def test_a_turning_load_that_swings_tires_the_shaft():
    """From nothing to twice 1000 N·m, on 50 mm."""
    rotor = {"type": "rotor", "at": "500 mm", "role": "output", "radial_force": "4 kN", "direction": "rotating"}
    parts = {"elements.motor": COUPLINGS["elements.motor"], "elements.load": rotor, "operation.speed": "1 rpm"}
    parts["notches.here"] = {"type": "custom", "at": "500 mm", "kf_bending": 1}
    results = beam(parts, {"material": "C45E+QT", "checks.fatigue": {"method": "din743", "alternating_torque": 1}})
    stress = 32e6 / (math.pi * 50**3)
    assert [results[f"notch.here.{part}_bending"] for part in ("mean", "amplitude")] == pytest.approx(
        [stress] * 2, rel=1e-4
    )


def test_an_undercut_stays_on_the_thinner_section_beside_a_tube():
    relieved = {**stepped((500, 44), (500, 48)), "notches.relief": {"type": "undercut", "at": "500 mm"}}
    relieved["checks.fatigue.method"] = "goodman"
    solid, bored = (
        utilisation(beam(relieved, each), "fatigue.relief") for each in ({}, {"shaft.sections.1.bore": "36 mm"})
    )
    assert bored == pytest.approx(solid)


def test_magnetic_pull_and_compression_soften_the_shaft_together():
    """A pinned column under P is 2·P·k / (tan u − u) stiff at its middle, with k = √(P/EI) and u = k·L/2."""
    push = 0.5 * math.pi**2 * E * SECOND_MOMENT / 1000**2
    k = math.sqrt(push / (E * SECOND_MOMENT))
    stiffness = 2 * push * k / (math.tan(500 * k) - 500 * k)
    motor = {"type": "rotor", "at": "500 mm", "role": "input", "torque": "50 N*m", "mass": "20 kg"}
    parts = {
        "motor": motor | {"magnetic_stiffness": "1000 N/mm"},
        "pump": COUPLINGS["elements.pump"] | {"fx": f"{-push} N"},
    }
    results = beam({"elements": parts, "shaft.gravity": "none"})
    expected = math.sqrt((stiffness - 1000) * 1000 / 20) * 30 / math.pi
    assert results["natural_frequency.lateral.1"] == pytest.approx(expected, rel=5e-3)


@pytest.mark.parametrize("joint", ["spline", "pin"])
@pytest.mark.parametrize(("force", "is_asked_for"), [(6, True), (2, False)])
def test_a_cut_of_unknown_size_is_a_condition_where_it_could_fail(joint, force, is_asked_for):
    hub = {"elements.load.connection": {"type": joint}, "elements.load.fy": f"-{force} kN", "checks.strength": {}}
    assert ("net_section" in conditions(beam(hub))) == is_asked_for


def test_a_ring_bears_the_thrust_that_opposed_bearings_induce():
    tapered = {"type": "tapered_roller", "arrangement": "back_to_back", "width": "30 mm", "e": 0.35, "x": 0.4, "y": 1.7}
    opposed = {"bearings": {"A": tapered | {"at": "40 mm"}, "B": tapered | {"at": "960 mm"}}, "checks.assembly": {}}
    results = beam(opposed, {"notches.ring": {"type": "ring_groove", "at": "23 mm"}})
    assert results["assembly.A.left_stop.needed"] == pytest.approx(1.5 * 0.5 * 1000 / 1.7)
    assert "retention" not in conditions(results)
    unarranged = {f"bearings.{name}.arrangement": REMOVE for name in "AB"} | {"bearings.A.locating": True}
    results = beam(
        opposed, unarranged, {"notches.ring": {"type": "ring_groove", "at": "23 mm"}, "elements.load.fx": "50 N"}
    )
    assert results["assembly.A.left_stop.needed"] == pytest.approx(1.5 * (0.5 * 1000 / 1.7 + 50))


@pytest.mark.parametrize("dynamic", [{"e": 0.4, "x": 0.4, "y": 1.5}, {"contact_angle": "15 deg"}])
def test_a_pair_doubles_the_static_factor_that_is_given_for_one_row(dynamic):
    pair = {"at": "0 mm", "type": "tapered_roller", "count": 2, "arrangement": "back_to_back", "locating": True}
    pair |= {"dynamic_rating": "90 kN", "static_rating": "50 kN", "x0": 0.5, "y0": 3, **dynamic}
    results = beam(
        {"bearings.A": pair, "elements.load.fx": "3 kN", "operation.speed": "20 rpm", "checks.bearing_life": {}}
    )
    assert results["bearing.A.static_safety"] == pytest.approx(100e3 / (1000 + 6 * 3000))


@pytest.mark.parametrize("kind", ["keyway", "press_fit"])
def test_a_stated_form_factor_does_not_hold_the_roughness(kind):
    def used(type):
        notch = {"type": type, "at": "500 mm", "kt_bending": 2.2, "kt_torsion": 2}
        settings = {"material": "42CrMo4+QT", "checks.fatigue": {"method": "din743", "roughness": "100 µm"}}
        return utilisation(beam(settings, {"notches.here": notch}), "fatigue.here")

    assert used(kind) == pytest.approx(used("custom"))


def test_a_notch_at_a_jump_in_compression_is_as_weak_as_just_beside_it():
    def used(at):
        notch = {"notches.here": {"type": "custom", "at": f"{at} mm", "kf_bending": 2.4}, "elements.load.fx": "-150 kN"}
        return utilisation(beam(notch, {"material": "42CrMo4+QT", "checks.fatigue.method": "din743"}), "fatigue.here")

    assert used(500) == pytest.approx(used(500.01), rel=1e-4)


def test_the_stress_on_the_way_up_is_that_of_a_grooves_root():
    damped = {"stiffness": "5000 N/mm", "damping": "6000 N*s/m"}
    rotor = {"bearings": {"A": damped | {"at": "0 mm"}, "B": damped | {"at": "1000 mm"}}, "checks.unbalance": {}}
    rotor |= {"elements.load": {"type": "disc", "at": "500 mm", "mass": "30 kg", "unbalance": "3000 g*mm"}}
    rotor["operation.speed"] = "6000 rpm"
    groove = {"notches.here": {"type": "groove", "at": "500 mm", "depth": "5 mm", "radius": "5 mm"}}
    plain, grooved = (utilisation(beam(rotor, each), "unbalance.passing_stress") for each in ({}, groove))
    assert grooved == pytest.approx(plain * (50 / 40) ** 3)


@pytest.mark.parametrize("sizes", [["1.25 in", "3 in"], {"step": "1.25 in"}])
def test_sizes_in_inches_get_an_inch_key(sizes):
    keyed = {"elements.motor.at": "100 mm", "elements.motor.connection": {"type": "key"}, "checks.connections": {}}
    results = beam(COUPLINGS, keyed, {"shaft.diameter": "auto", "sizes": sizes, "elements.motor.torque": "100 N*m"})
    assert results["connection.motor.width"] == pytest.approx(25.4 / 4)


def test_a_bearing_must_fit_its_cone():
    cone = {**stepped((60, 61), (940, 59)), "shaft.sections.0.end_diameter": "59 mm", "bearings.A.at": "30 mm"}
    assert "needs a seat of 40 mm" in refusal(BEAM, cone, {"bearings.A.designation": "6208"})
    assert beam(cone, {"bearings.A.designation": "22212 K"})["bearing.A.bore"] == 60


def test_a_steady_thrust_that_jumps_at_a_notch_does_not_swing_with_the_torque():
    def used(at):
        notch = {"notches.here": {"type": "custom", "at": f"{at} mm", "kf_bending": 2.4}, "elements.load.fx": "-100 kN"}
        return utilisation(
            beam(COUPLINGS, notch, {"checks.fatigue": {"method": "goodman", "alternating_torque": 0.1}}), "fatigue.here"
        )

    assert used(500) == pytest.approx(max(used(499.99), used(500.01)), rel=1e-4)


REVERSING = {**COUPLINGS, "material": "42CrMo4+QT", "elements.motor.torque": "900 N*m", "elements.load.fy": "-5.3 kN"}
REVERSING |= {
    "operation": {"speed": "10 rpm", "rotation": "both"},
    "checks.fatigue": {"method": "goodman", "safety_factor": 1.3},
}
REVERSING["notches.here"] = {"type": "custom", "at": "500 mm", "kf_bending": 2, "kf_torsion": 1.8}


def greatest_in_fatigue(*changes):
    return max(
        each.utilisation
        for each in beam(REVERSING, *changes).checks
        if "fatigue" in each.id and "static" not in each.id
    )


def test_a_longer_life_is_no_easier():
    duties = {"heavy": {"share": "10 %"}, "light": {"share": "90 %", "load_factor": 0.3}}
    mixed = {"load_cases": duties, "operation.reversals": 90000}
    shorter, longer = (greatest_in_fatigue(mixed, {"checks.fatigue.cycles": cycles}) for cycles in (999_999, 1_000_000))
    assert longer == pytest.approx(shorter, rel=1e-5)


def test_the_reversals_that_a_condition_allows_do_pass():
    finite = {"checks.fatigue.cycles": 100_000}
    condition = next(each.message for each in beam(REVERSING, finite).conditions if each.code == "reversals")
    allowed = int(condition.partition("at most ")[2].partition(" times")[0].replace(" ", ""))
    assert (
        greatest_in_fatigue(finite, {"operation.reversals": allowed})
        <= 1
        < greatest_in_fatigue(finite, {"operation.reversals": 1.2 * allowed})
    )


def test_a_peak_that_lasts_does_not_spare_the_starts_from_rest():
    starts = {"operation.rotation": "cw", "operation.reversals": 2e6, "elements.load.fy": "-200 N"}
    cases = {"run": {}, "jam": {"peak": True, "load_factor": 1.2}}
    brief, lasting = (
        greatest_in_fatigue(starts, {"load_cases": cases}, each) for each in ({}, {"load_cases.jam.share": "0.01 %"})
    )
    assert lasting == pytest.approx(1.2 * brief)


def test_a_stated_peak_takes_no_peak_factor_whether_or_not_it_lasts():
    peaking = {"material": "42CrMo4+QT", "checks.fatigue": {"method": "din743", "peak_factor": 2}}
    peaking["load_cases"] = {"run": {}, "jam": {"peak": True, "load_factor": 3}}
    brief, lasting = (beam(peaking, each) for each in ({}, {"load_cases.jam.share": "1 %"}))
    static = "case.jam.fatigue.plain_section.static"
    assert utilisation(lasting, static) == pytest.approx(utilisation(brief, static))


@pytest.mark.parametrize(("force", "is_asked_for"), [(2.8, True), (0.5, False)])
def test_a_spline_of_unknown_depth_is_a_condition_in_fatigue_too(force, is_asked_for):
    hub = {"elements.load.connection": {"type": "spline"}, "elements.load.fy": f"-{force} kN"}
    assert ("net_section" in conditions(beam(hub, {"checks.fatigue.method": "goodman"}))) == is_asked_for


def test_a_shoulder_at_a_cones_large_end_is_judged_there():
    shoulder = {
        "notches.here": {"type": "shoulder", "at": "500 mm", "radius": "2 mm"},
        "checks.fatigue.method": "goodman",
    }
    cylinder = {**stepped((300, 50), (200, 50), (500, 60)), **shoulder}
    cone = {
        "shaft.sections.0.diameter": "40 mm",
        "shaft.sections.1.diameter": "40 mm",
        "shaft.sections.1.end_diameter": "50 mm",
    }
    on_a_cylinder, on_a_cone = (utilisation(beam(cylinder, each), "fatigue.here") for each in ({}, cone))
    assert on_a_cylinder <= on_a_cone <= 1.07 * on_a_cylinder
