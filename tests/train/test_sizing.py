"""`auto` diameters against the misalignment of a mesh."""

import math
import random

import pytest

from tests.support import E, changed, codes, solve, utilisation
from tests.train.trains import DRIVEN, in_a_row, pair

MESH = {
    f"{DRIVEN}.at": "300 mm",
    "meshes.0.face_width": "60 mm",
    "meshes.0.max_misalignment": "30 µm",
    "checks": {"strength": {}},
    "sizes": "R40",
}
AUTO = {name: {f"shafts.{name}.shaft.diameter": "auto"} for name in ("one", "two")}


def sizes(results):
    return {id: value for id, value in results.values.items() if id.split(".")[2::2] == ["section", "diameter"]}


def test_one_shaft_gets_the_diameter_that_the_closed_form_asks_for():
    """The wind-up of the two gears is that of `test_misalignment`, and is read from the results."""
    results = solve(pair("spur", MESH, AUTO["one"], {"shafts.two.shaft.diameter": "100 mm"}))
    tilt = 60 * 5000 / math.cos(math.radians(20)) * 300 * 700 * 400 / (3 * E * 1000) * 64 / math.pi
    wind_up = abs(results["meshes.1.twist_1"]) - abs(results["meshes.1.twist_2"])
    required = (tilt / (0.030 - wind_up - tilt / 100**4)) ** 0.25
    assert results["shafts.one.diameter.required"] == pytest.approx(required, rel=1e-5)
    assert required <= results["shafts.one.diameter.selected"] < 1.07 * required
    assert (results.verdict, results._solution.shafts["one"].how_selected) == ("pass", "selected to align its gears")


@pytest.mark.parametrize("seed", range(6))
def test_the_sized_train_passes_and_no_section_that_a_mesh_holds_can_drop(seed):
    choose = random.Random(seed)
    spec = in_a_row(3, checks={"strength": {}}, sizes="R20")
    for mesh in spec["meshes"]:
        mesh["max_misalignment"] = f"{choose.uniform(20, 60):.1f} µm"
    spec["shafts"]["s0"]["operation"]["rotation"] = choose.choice(["cw", "ccw", "both"])
    for shaft in spec["shafts"].values():
        count = choose.choice([1, 1, 3])
        del shaft["shaft"]["length"], shaft["shaft"]["diameter"]
        lengths = [1000] if count == 1 else [350, 300, 350]
        shaft["shaft"]["sections"] = [{"length": f"{length} mm", "diameter": "auto"} for length in lengths]
    results = solve(spec)
    assert results.verdict == "pass"
    choices = {
        f"shafts.{name}.shaft.sections.{choice.section}.diameter": choice
        for name, shaft in results._solution.shafts.items()
        for choice in shaft.choices
    }
    typed = {path: f"{choice.size} mm" for path, choice in choices.items()}
    held = {path: choice for path, choice in choices.items() if "Misalignment" in choice.reason}
    assert held
    assert solve(spec, typed).verdict == "pass"
    for path, choice in held.items():
        assert solve(spec, typed, {path: f"{choice.smaller} mm"}).verdict == "fail", path


@pytest.mark.parametrize(
    "hindrance",
    [{"meshes.0.max_misalignment": "0.2 µm"}, {"shafts.two.shaft.diameter": "45 mm"}, {"sizes": ["45 mm", "50 mm"]}],
    ids=["a tiny limit", "a thin mate", "no larger size"],
)
def test_a_mesh_that_no_size_mends_fails_and_enlarges_nothing(hindrance):
    spec = pair("spur", MESH, AUTO["one"], AUTO["two"], hindrance)
    results = solve(spec)
    unlimited = solve(changed(spec, {"meshes.0.max_misalignment": "9 mm"}))
    assert utilisation(results, "meshes.1.misalignment") > 1
    assert sizes(results) == sizes(unlimited) != {}
    assert "misalignment" in codes(results)


def test_a_shaft_that_cannot_grow_enough_leaves_the_rest_to_its_mate():
    shared = solve(pair("spur", MESH, AUTO["one"], AUTO["two"]))
    cap = 0.93 * shared["shafts.two.diameter.selected"]
    capped = solve(pair("spur", MESH, AUTO["one"], AUTO["two"], {"shafts.two.sizes": ["60 mm", f"{cap} mm"]}))
    assert (capped.verdict, capped["shafts.two.diameter.selected"]) == ("pass", pytest.approx(cap))


def test_many_sections_are_sized_for_a_mesh_in_several_load_cases():
    sections = [{"length": "40 mm", "diameter": "auto"}] * 25
    many = {"shafts.one.shaft": {"sections": sections}, "shafts.two.shaft.diameter": "100 mm"}
    cases = {"load_cases": {"full": {}, "half": {"load_factor": 0.5}}, "checks.deflection": {}}
    assert solve(pair("spur", MESH, many, cases, {"meshes.0.max_misalignment": "15 µm"})).verdict == "pass"
