"""Speed, sense, torque and load cases reach every shaft."""

import json
import math
import random
from pathlib import Path

import numpy as np
import pytest
from jsonschema import Draft202012Validator

from shaftspec.spec.editor_schema import editor_schema_text
from shaftspec.spec.schema import schema_text
from tests.support import BEAM, REMOVE, changed, codes, read, solve, solve_file
from tests.train.trains import DRIVEN, DRIVER, RATIOS, REDUCER, WHEELS, coupling, in_a_row, pair, shaft


def random_spec(kind, seed):
    choose = random.Random(seed)
    changes = {
        f"{DRIVER}.direction": f"{choose.uniform(0, 360):.1f} deg",
        f"{DRIVER}.at": f"{choose.uniform(100, 900):.0f} mm",
        f"{DRIVEN}.at": f"{choose.uniform(100, 900):.0f} mm",
        "shafts.one.operation.rotation": choose.choice(["cw", "ccw"]),
    }
    if kind in ("helical", "worm"):
        changes[f"{DRIVER}.hand"] = choose.choice(["left", "right"])
    if kind in ("bevel", "worm"):
        changes[f"{DRIVEN}.direction"] = f"{choose.uniform(0, 360):.1f} deg"
    if kind == "bevel":
        changes |= {f"{wheel}.apex": choose.choice(["left", "right"]) for wheel in (DRIVER, DRIVEN)}
        changes[f"{DRIVEN}.cone_angle"] = f"{choose.uniform(30, 80):.1f} deg"
    if kind == "worm":
        changes["shafts.two.operation.rotation"] = choose.choice(["cw", "ccw"])
        changes[f"{DRIVER}.friction"] = choose.choice([0, 0.05])
    return pair(kind, changes)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("kind", ["spur", "helical", "bevel", "worm"])
def test_mesh_forces_are_opposite_and_the_bearings_balance_the_outside_torques(kind, seed):
    results = solve(random_spec(kind, seed))
    frames = results._solution.frames

    def force(name, part):
        return np.array([results[f"shafts.{name}.{part}.f{axis}"] for axis in "xyz"]) @ frames[name].axes

    assert force("one", "element.driver") == pytest.approx(-force("two", "element.driven"), abs=1e-3)
    moment = sum(
        np.cross(frames[name].at(x), force(name, f"bearing.{bearing}"))
        for name in frames
        for bearing, x in (("A", 0), ("B", 1000))
    )
    for name, element in (("one", "motor"), ("two", "load")):
        moment += 1000 * results[f"shafts.{name}.element.{element}.torque"] * frames[name].axes[0]
    assert moment == pytest.approx(np.zeros(3), abs=1)


@pytest.mark.parametrize("kind", WHEELS)
def test_speed_and_torque_go_by_ratio_and_efficiency(kind):
    results = solve(pair(kind, {"meshes.0.efficiency": "90 %"}))
    assert results["shafts.two.speed"] == pytest.approx(1200 / RATIOS[kind])
    assert results["shafts.two.torque.max"] == pytest.approx(400 * RATIOS[kind] * 0.9)


@pytest.mark.parametrize("kind", ["belt", "chain"])
def test_a_belt_or_chain_pulls_both_shafts_together_and_keeps_the_sense(kind):
    results = solve(pair(kind))
    assert results["shafts.one.element.driver.fy"] == pytest.approx(-results["shafts.two.element.driven.fy"])
    assert results["shafts.two.element.driven.torque"] > 0


def test_a_belt_given_by_its_tensions_has_them_on_both_pulleys():
    tensions = {f"{DRIVER}.tension_ratio": REMOVE, f"{DRIVER}.tight_tension": "3 kN", f"{DRIVER}.slack_tension": "1 kN"}
    results = solve(pair("belt", tensions, {"shafts.one.elements.motor.torque": REMOVE}))
    assert results["shafts.two.element.driven.tight_tension"] == pytest.approx(3000)


def test_loads_and_speed_flow_backward_from_the_output():
    output = {"shafts.two.elements.load.power": "9 kW", "shafts.two.operation": {"speed": "300 rpm", "rotation": "cw"}}
    unstated = {"shafts.one.operation": REMOVE, "shafts.one.elements.motor.torque": REMOVE}
    results = solve(pair("spur", output, unstated, {"meshes.0.efficiency": 0.9}))
    assert results["shafts.one.speed"] == pytest.approx(600)
    assert results["shafts.one.element.motor.torque"] == pytest.approx(10000 / (20 * math.pi))


def test_a_branch_takes_what_its_sister_leaves():
    third = shaft(driven=WHEELS["spur"][1] | {"at": "500 mm"}, load=coupling("output", torque="200 N*m"))
    second_driver = WHEELS["spur"][0] | {"at": "800 mm", "direction": "down"}
    meshes = [{"driver": "one.driver", "driven": "two.driven"}, {"driver": "one.other", "driven": "three.driven"}]
    results = solve(pair("spur", {"shafts.three": third, "shafts.one.elements.other": second_driver, "meshes": meshes}))
    assert results["shafts.two.torque.max"] == pytest.approx(2 * (400 - 100))


CASES = {
    "running": {"share": "60 %"},
    "slow": {"share": "40 %", "speed": "300 rpm", "rotation": "cw", "elements": {"motor": {"torque": "500 N*m"}}},
    "stall": {"peak": True, "load_factor": 2},
}
CHECKS = {"strength": {}, "fatigue": {"method": "goodman"}, "deflection": {}, "bearing_life": {"min": "1000 h"}}


@pytest.mark.parametrize("where", ["load_cases", "shafts.one.load_cases"])
def test_a_shaft_equals_the_same_shaft_solved_alone(where):
    common = {"checks": CHECKS, where: CASES, "shafts.one.operation.service_factor": 1.5}
    spec = pair("helical", common, {"shafts.two.shaft.diameter": "auto"})
    by_hand = {
        "operation": {"speed": "600 rpm", "rotation": "cw", "service_factor": 1.5},
        "elements.driven": WHEELS["helical"][0] | {"at": "600 mm", "teeth": 80, "hand": "left", "direction": "down"},
        "elements.driven.role": "input",
        "elements.driven.torque": "800 N*m",
        "load_cases": CASES,
        "load_cases.slow": {"share": "40 %", "speed": "150 rpm", "rotation": "ccw"},
        "load_cases.slow.elements.driven.torque": "1000 N*m",
    }
    alone = solve(changed(BEAM, spec["shafts"]["two"], {"checks": CHECKS}), by_hand)
    together = solve(spec)
    compared = [id for id in alone.values if not id.startswith("spec.")]
    assert len(compared) > 400
    for id in compared:
        assert together[f"shafts.two.{id}"] == pytest.approx(alone[id], rel=1e-9, abs=1e-9), id


def second_shaft_by_hand(kind, spec):
    """What a designer would copy from the first shaft into a file for the second."""
    driver, driven = spec["shafts"]["one"]["elements"]["driver"], spec["shafts"]["two"]["elements"]["driven"]
    wheel = {key: driver[key] for key in driver.keys() - {"teeth", "pitch_diameter", "diameter", "cone_angle"}}
    wheel["direction"] = f"{float(driver['direction'].split()[0]) + 180} deg"
    if kind == "helical":
        wheel["hand"] = {"left": "right", "right": "left"}[driver["hand"]]
    ratio = RATIOS[kind]
    is_reversed = kind in ("spur", "helical")
    if kind == "bevel":
        ratio = math.sin(math.radians(float(driven["cone_angle"].split()[0]))) * math.sqrt(5)
        wheel["pitch_diameter"] = f"{160 * ratio} mm"
        is_reversed = driver["apex"] == driven["apex"]
    first = spec["shafts"]["one"]["operation"]["rotation"]
    rotation = {"cw": "ccw", "ccw": "cw"}[first] if is_reversed else first
    torque = 400 * ratio * spec["meshes"][0]["efficiency"]
    operation = {"speed": f"{1200 / ratio} rpm", "rotation": rotation} | spec["shafts"]["two"].get("operation", {})
    return {"operation": operation, "elements.driven": wheel | driven | {"role": "input", "torque": f"{torque} N*m"}}


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", WHEELS)
def test_each_shaft_of_a_random_pair_equals_the_same_shaft_solved_alone(kind, seed):
    losses = {"meshes.0.efficiency": round(random.Random(seed).uniform(0.6, 0.8), 2)}
    spec = changed(random_spec(kind, seed), losses, {"checks": CHECKS})
    together = solve(spec)
    by_hand = {"one": {"elements.driver.role": "output"}, "two": second_shaft_by_hand(kind, spec)}
    for name, own in spec["shafts"].items():
        alone = solve(BEAM | own | {"checks": CHECKS}, by_hand[name])
        compared = [id for id in alone.values if not id.startswith("spec.")]
        assert len(compared) > 100
        for id in compared:
            assert together[f"shafts.{name}.{id}"] == pytest.approx(alone[id], rel=1e-6, abs=1e-9), (name, id)


def test_an_editor_knows_the_keys_of_a_trains_elements():
    editor = Draft202012Validator(json.loads(editor_schema_text()))
    assert all(editor.is_valid(pair(kind)) for kind in WHEELS)
    assert not editor.is_valid(pair("spur", {f"{DRIVEN}.teth": 80}))


def test_a_reversing_drive_reverses_every_shaft():
    results = solve(pair("helical", {"shafts.one.operation.rotation": "both"}))
    thrusts = [results[f"shafts.two.case.{sense}.element.driven.fx"] for sense in ("cw", "ccw")]
    assert thrusts[0] == pytest.approx(-thrusts[1])
    assert thrusts[0] == pytest.approx(-results["shafts.one.case.ccw.element.driver.fx"])


def test_a_bevel_gear_that_is_said_to_turn_the_wrong_way_is_warned_of():
    assert "implausible" in codes(solve(pair("bevel", {"shafts.two.operation.rotation": "cw"})))
    assert "implausible" not in codes(solve(pair("bevel", {"shafts.two.operation.rotation": "ccw"})))


def test_a_shaft_without_a_check_keeps_the_train_from_passing():
    judged = {f"shafts.{name}.checks": {"twist": {"max_per_length": "9 deg/m"}} for name in ("one", "two")}
    assert solve(pair("spur", judged)).verdict == "pass"
    assert solve(pair("spur", judged, {"shafts.two.checks": REMOVE})).verdict == "unchecked"


def test_a_value_is_traced_back_across_the_meshes():
    derivation = solve(in_a_row(3)).explain("shafts.s2.bearing.A.radial")
    assert "shafts.s0.spec.elements.taking.power = 30 kW" in derivation
    assert "meshes.1.ratio" in derivation


def test_the_example_and_its_results_fit_their_schemas():
    results = json.loads(solve_file(REDUCER).to_json())
    Draft202012Validator(json.loads(editor_schema_text())).validate(read(REDUCER))
    Draft202012Validator(json.loads(schema_text("results"))).validate(results)
    assert results["verdict"] == "pass"
    assert "tooth_strength" in results["not_checked"]
    earlier = set()
    for id, value in results["values"].items():
        assert earlier >= set(value["inputs"]), id
        earlier.add(id)


def test_a_reducer_worked_by_hand():
    folder = Path(__file__).parent / "cases"
    expected = json.loads((folder / "expected.json").read_text("utf-8"))["two-stage-reducer.yaml"]
    results = solve_file(folder / "two-stage-reducer.yaml")
    for id, value in expected["values"].items():
        assert results[id] == pytest.approx(value, rel=expected["tolerance"]), id


def test_a_load_case_changes_a_belts_tensions_on_both_pulleys():
    tensions = {f"{DRIVER}.tension_ratio": REMOVE, f"{DRIVER}.tight_tension": "5 kN", f"{DRIVER}.slack_tension": "1 kN"}
    cases = {"load_cases": {"full": {}, "light": {"elements": {"driver": {"tight_tension": "1.5 kN"}}}}}
    results = solve(pair("belt", tensions, cases, {"shafts.one.elements.motor.torque": REMOVE}))
    assert [results[f"shafts.two.case.{case}.element.driven.pull"] for case in ("full", "light")] == pytest.approx(
        [6000, 2500]
    )


def test_a_case_that_repeats_the_rotation_changes_nothing():
    apart = {"shafts.one.operation.speed": REMOVE, "shafts.two.operation.speed": "600 rpm"}
    plain, repeated = (solve(pair("spur", apart, {"load_cases.a": case})) for case in ({}, {"rotation": "ccw"}))
    assert repeated["shafts.one.case.a.element.driver.fz"] == plain["shafts.one.case.a.element.driver.fz"]


def test_parallel_shafts_share_their_gravity():
    assert "implausible" in codes(solve(pair("spur", {"shafts.two.shaft.gravity": "left"})))
