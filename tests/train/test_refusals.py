"""What cannot be, with both of its places."""

import re

import pytest

from tests.support import REMOVE, changed, codes, refusal, solve
from tests.train.trains import DRIVEN, DRIVER, WHEELS, coupling, in_a_row, pair, shaft

SECOND = {"shafts.one.elements.back": WHEELS["spur"][0] | {"at": "0 mm"}}
SECOND |= {"shafts.two.elements.back": WHEELS["spur"][1] | {"at": "0 mm"}}
MESH = {"driver": "one.driver", "driven": "two.driven"}
CRANK = {"type": "crank", "at": "0 mm", "role": "output", "radius": "50 mm", "direction": "up"}


@pytest.mark.parametrize(
    ("kind", "change", "said"),
    [
        ("spur", {f"{DRIVEN}.module": "5 mm"}, "the same module"),
        ("spur", {f"{DRIVEN}.diametral_pitch": "8 /in"}, "different modules"),
        ("spur", {f"{DRIVER}.pressure_angle": "20 deg", f"{DRIVEN}.pressure_angle": "25 deg"}, "same pressure angle"),
        ("spur", {f"{DRIVEN}.direction": "up"}, "opposite direction"),
        ("spur", {f"{DRIVEN}.role": "output"}, "is driven"),
        ("spur", {f"{DRIVEN}.torque": "700 N*m"}, "states a torque of 700"),
        ("spur", {f"{DRIVEN}.type": "helical_gear"}, "cannot mesh"),
        ("spur", {"shafts.two.operation.speed": "500 rpm"}, "two speeds"),
        ("spur", {"shafts.two.operation.rotation": "ccw"}, "cw follows"),
        ("spur", {f"shafts.{n}.operation.service_factor": f for n, f in (("one", 1.2), ("two", 1.5))}, "whole train"),
        ("spur", SECOND | {"meshes": [MESH, {"driver": "one.back", "driven": "two.back"}]}, "closes a loop"),
        ("spur", {"meshes": [MESH, dict(MESH)]}, "in a mesh already"),
        ("spur", {"load_cases.a.elements.driven.teeth": 70}, "cannot differ"),
        ("spur", {"shafts.one.load_cases": {"a": {}}, "shafts.two.load_cases": {"b": {}}}, "same names"),
        ("spur", {"shafts.one.checks.fatigue": {"method": "goodman", "alternating_torque": 0.3}}, "every shaft"),
        ("helical", {f"{DRIVEN}.hand": "right"}, "opposite hands"),
        ("helical", {f"{DRIVEN}.helix_angle": "15 deg"}, "same helix angle"),
        ("bevel", {f"{DRIVEN}.pitch_diameter": "300 mm"}, "share an apex"),
        ("worm", {f"{DRIVEN}.hand": "left"}, "same hand"),
        ("worm", {f"{DRIVER}.friction": 0.1, "meshes.0.efficiency": 0.9}, "allows an efficiency"),
        ("belt", {f"{DRIVEN}.friction": 0.3, f"{DRIVEN}.wrap_angle": "200 deg"}, "in different ways"),
    ],
)
def test_both_places_are_named(kind, change, said):
    message = refusal(pair(kind, change))
    assert said in message
    assert len(set(re.findall(r"spec\.yaml:\d+:\d+", message))) >= 2


@pytest.mark.parametrize(
    ("kind", "change", "said"),
    [
        ("spur", {"shafts.three": shaft(load=coupling("output"))}, "nothing in the train drives 'three'"),
        ("spur", {"shafts.one.elements.motor.role": "output"}, "nothing drives it"),
        ("spur", {"shafts.one.elements.motor.torque": REMOVE}, "follows from neither"),
        ("spur", {"shafts.one.elements.fan": coupling("output", torque="500 N*m")}, "backward"),
        ("spur", {"shafts.two.elements.load": CRANK}, "crank"),
        ("spur", {"meshes.0.driven": "too.driven"}, "no shaft is named 'too'"),
        ("spur", {"meshes.0.driven": "two.wheel"}, "has no element 'wheel'"),
        ("spur", {"meshes.0.centre_distance": "1 m"}, "belt or chain"),
        ("spur", {"meshes.0.stiffness": "1 kN/mm"}, "torsion only"),
        ("spur", {"meshes.0.max_misalignment": "9 µm"}, "face width"),
        ("spur", {"meshes.0.efficiency": 98}, "% sign"),
        ("spur", {"operation.speed": "9 rpm"}, "shafts.NAME.operation"),
        ("spur", {"meshes": "none"}, "a list"),
        ("spur", {f"{DRIVER}.direction": REMOVE}, "shaft 'one': elements.driver: 'direction' is missing"),
        ("spur", {"shafts.two.shaft.length": "long"}, "shaft 'two': shaft.length"),
        ("spur", {"shafts.two": "two.yaml"}, "{file: NAME.yaml}"),
        ("spur", {"shafts.two": {"file": "missing.yaml"}}, "no file"),
        ("spur", {"shafts.two": {"file": "../../../../../two.yaml"}}, "outside"),
        ("spur", {"shafts": {"a/b": {}}}, "cannot be the name"),
        ("spur", {"shafts": []}, "mapping of names"),
        ("spur", {"shafts.one.material": "C45E", "shafts.two.material": "C45E"}, "would be ignored"),
        ("spur", {"load_cases.a.elements.nothing.mass": "1 kg"}, "no shaft has"),
        ("spur", {"torsion.couplings": {"one.motor": "1 kN*m/rad"}}, "referred_inertia"),
        ("worm", {"shafts.two.operation": REMOVE}, "which way round"),
        ("belt", {"meshes.0.centre_distance": "200 mm"}, "would touch"),
        ("belt", {"torsion": {}}, "too soft"),
    ],
)
def test_other_faults(kind, change, said):
    assert said in refusal(pair(kind, change))


def test_a_gear_must_clear_a_third_shaft():
    """Folded back, the third shaft is 2·160·sin(angle / 2) from the first, and needs 84 + 25 mm."""

    def folded(angle):
        return changed(in_a_row(3), {"shafts.s1.elements.giving.direction": f"{180 + angle} deg"})

    assert solve(folded(40.5)).verdict == "unchecked"
    assert "'s0.giving' runs into the shaft 's2'" in refusal(folded(39.5))


COLLIDE = "As wide as they are given, parts of the train collide"


def cut_short(length):
    """The pinion's shaft ends there. The apex is at 460 mm, where the wheel's shaft of 50 mm passes."""
    return {"shafts.one.shaft.length": f"{length} mm", "shafts.one.bearings.B.at": "400 mm"}


@pytest.mark.parametrize(("length", "crosses"), [(434, False), (436, True), (1000, True)])
def test_shafts_at_an_angle_must_not_cross(length, crosses):
    said = [each.message for each in solve(pair("bevel", cut_short(length))).warnings]
    assert said == [f"{COLLIDE}: the shaft 'one' with the shaft 'two'."] * crosses


@pytest.mark.parametrize(("collar", "strikes"), [(100, False), (130, True)])
def test_a_worm_wheel_must_clear_a_collar_beside_the_worm(collar, strikes):
    """90 mm along the worm, the wheel's rim is 240 − √(200² − 90²) = 61.4 mm from its axis."""
    steps = ((390, 50), (30, collar), (580, 50))
    sections = [{"length": f"{length} mm", "diameter": f"{d} mm"} for length, d in steps]
    results = solve(pair("worm", {"shafts.one.shaft": {"sections": sections}}))
    assert any("the shaft 'one' with 'two.driven'" in each.message for each in results.warnings) == strikes


def test_an_idler_gear_is_listed_for_each_of_its_meshes():
    idler = changed(in_a_row(3), {"shafts.s1.elements.giving.at": "500 mm"})
    results = solve(idler)
    assert results["shafts.s1.torque.max"] == pytest.approx(0, abs=1e-9)
    assert "assembly" not in codes(solve(idler, {"checks.strength": {}}))
    assert results["shafts.s1.bearing.A.radial"] == pytest.approx(results["shafts.s0.element.giving.tangential_force"])


def test_a_hub_that_is_wider_than_the_face_may_run_into_a_collar():
    sections = [{"length": f"{length} mm", "diameter": f"{d} mm"} for length, d in ((330, 50), (20, 190), (650, 50))]
    collar = {"shafts.one.shaft": {"sections": sections}, f"{DRIVEN}.width": "80 mm"}
    assert "runs into" in refusal(pair("spur", collar))
    assert "assembly" in codes(solve(pair("spur", collar, {"meshes.0.face_width": "40 mm"})))


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({f"{DRIVEN}.teeth": REMOVE, f"{DRIVEN}.pitch_diameter": "322 mm"}, "80.50 teeth"),
        ({"checks.strength": {}, "shafts.one.checks.strength.kt": 3}, "differ in kt"),
        ({"torsion": {}, "shafts.one.shaft.self_weight": True, f"{DRIVEN}.referred_inertia": "1 kg*m^2"}, "leaves out"),
    ],
)
def test_what_is_doubtful_is_warned_of(change, said):
    assert said in " ".join(warning.message for warning in solve(pair("spur", change)).warnings)


def collisions(kind, *changes):
    return [
        each.message.removeprefix(COLLIDE) for each in solve(pair(kind, *changes)).warnings if COLLIDE in each.message
    ]


@pytest.mark.parametrize(("outside", "said"), [(239, []), (241, [": 'one.A' with 'two.A'; 'one.B' with 'two.B'."])])
def test_bearings_side_by_side_must_fit_the_centre_distance(outside, said):
    sizes = {"outside_diameter": f"{outside} mm", "width": "30 mm", "type": "deep_groove_ball"}
    bearings = {
        f"shafts.{name}.bearings.{end}.{key}": sizes[key] for name in ("one", "two") for end in "AB" for key in sizes
    }
    assert collisions("spur", bearings, {f"{DRIVEN}.at": "300 mm"}) == said


@pytest.mark.parametrize(("diameter", "said"), [(428, []), (432, [": the shaft 'one' with 'two.load'."])])
def test_a_pulley_that_is_in_no_mesh_must_clear_the_other_shaft(diameter, said):
    pulley = {"type": "pulley", "at": "900 mm", "role": "output", "direction": "up", "tension_ratio": 3}
    assert collisions("spur", {"shafts.two.elements.load": pulley | {"diameter": f"{diameter} mm"}}) == said


@pytest.mark.parametrize(("diameter", "said"), [(84, []), (92, [": the shaft 'one' with 'two.driven'."])])
def test_a_worm_wheel_must_clear_the_shaft_beyond_an_integral_worm(diameter, said):
    """At the end of the thread, the wheel's rim is 240 − √(200² − 40²) = 44 mm from the worm's axis."""
    worm = {f"{DRIVER}.connection.type": "integral", f"{DRIVER}.width": "80 mm"}
    assert collisions("worm", worm, {"shafts.one.shaft.diameter": f"{diameter} mm"}) == said
