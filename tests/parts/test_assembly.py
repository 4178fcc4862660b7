"""Each rule of assembly, broken by one change to a sound shaft; and sizing that keeps to them."""

import math
import random
from itertools import accumulate

import pytest

from tests.support import (
    COUPLINGS,
    EXAMPLES,
    REMOVE,
    ROOT,
    beam,
    changed,
    codes,
    conditions,
    read,
    refusal,
    solve,
    solve_file,
    stepped,
    utilisation,
)

SOUND = read(ROOT / "tests/verdicts/cases/shapes/buildable.yaml")
THRUST = {"elements.wheel.fx": "-4 kN"}


def broken(*changes):
    return {check.id for check in solve(SOUND, *changes).checks if not check.passed and check.id.startswith("assembly")}


def test_the_sound_shaft_breaks_no_rule():
    assert not broken()
    assert "assembly" not in codes(solve(SOUND))


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"shaft.sections.1.diameter": "54 mm"}, "wheel.way_in"),
        ({"shaft.sections.5.diameter": "42 mm"}, "B.way_in"),
        ({"shaft.sections.0.fillet": "1.5 mm"}, "A.right_fillet"),
        ({"shaft.sections.1.diameter": "46 mm"}, "A.right_shoulder"),
        ({"bearings.A.at": "17 mm"}, "A.right_room"),
        ({"bearings.A.at": "5 mm"}, "A.left_room"),
        ({"elements.wheel.at": "73 mm"}, "wheel.right_room"),
        ({"elements.seal": {"type": "seal", "at": "160 mm", "width": "8 mm"}}, "B and seal"),
        ({"elements.wheel.connection.length": "60 mm"}, "wheel at step 3-4"),
        ({"elements.wheel.teeth": 25}, "wheel.rim"),
    ],
)
def test_one_change_breaks_one_rule(change, rule):
    assert broken(change) == {f"assembly.{rule}"}
    unlisted = solve(SOUND, change, {"checks.assembly": REMOVE})
    assert "assembly" in codes(unlisted)
    assert not any(check.id.startswith("assembly") for check in unlisted.checks)


def test_an_undercut_clears_a_corner_that_its_radius_alone_would_foul():
    assert not broken({"notches.relief": {"type": "undercut", "at": "24 mm", "radius": "1.2 mm", "depth": "0.2 mm"}})


def test_thrust_with_nothing_to_hold_it_is_a_condition():
    results = solve(SOUND, THRUST)
    assert (results.verdict, "retention" in conditions(results)) == ("pass", True)


def test_a_ring_beside_a_bearing_bears_only_what_its_corner_allows():
    """DIN 471 for 40 mm: 9.5 kN against a corner of 2 mm, and a 6208 has 1.1 mm."""
    results = solve(
        SOUND,
        THRUST,
        {
            "material": {"base": "42CrMo4", "yield_strength": "600 MPa"},
            "elements.wheel.fx": "4 kN",
            "notches.ring": {"type": "ring_groove", "at": "5 mm"},
        },
    )
    assert utilisation(results, "assembly.A.left_stop") == pytest.approx(1.5 * 4000 / (9500 * 2 / 1.1))
    groove = results["assembly.A.left_stop.groove_capacity"] / 600 * 200
    assert groove == pytest.approx(25300, rel=0.01)


def test_a_shoulder_too_low_for_its_thrust_holds_nothing():
    hub = {
        **COUPLINGS,
        "elements.motor.at": "30 mm",
        "elements.motor.fx": "100 kN",
        "elements.motor.connection": {"type": "key"},
    }
    results = beam(
        hub, stepped((60, 50), (940, 50.2)), {"checks": {"assembly": {}, "connections": {}}, "bearings.A.at": "500 mm"}
    )
    assert utilisation(results, "assembly.motor.right_stop") == pytest.approx(
        1.5e5 / (580 * math.pi * (50.2**2 - 50**2) / 4)
    )
    assert "unsuited" in codes(results)


def test_a_lock_nut_needs_its_length_of_thread():
    """KM 8 is 9 mm wide, and its washer 1.25 mm."""
    pump = read(ROOT / "specs/pump.yaml")
    assert (
        utilisation(
            solve(pump, {"shaft.sections.6.length": "10 mm", "elements.coupling.at": "473 mm"}), "assembly.thrust.nut_7"
        )
        == 1.025
    )


TORSION = {
    **COUPLINGS,
    "shaft.diameter": "auto",
    "checks.strength": {"km": 1, "kt": 1, "allowable_shear": "40 MPa"},
    "elements.load.fy": "0 N",
}


def test_a_target_utilisation_raises_the_size():
    results = beam(TORSION, {"shaft.target_utilisation": 0.5, "sizes": {"step": "1 mm"}})
    least = (16 * 400e3 / (math.pi * 20)) ** (1 / 3)
    assert (results["diameter.required"], results["diameter.selected"]) == (pytest.approx(least), math.ceil(least))


@pytest.mark.parametrize(("sizes", "selected"), [("R40", 40), ({"step": "3 mm"}, 45), ("inch", 1.5 * 25.4)])
def test_a_uniform_shaft_in_rolling_bearings_takes_a_bore(sizes, selected):
    """37.07 mm is needed. Inch bearings exist, so the inch series stands."""
    assert beam(TORSION, {"bearings.A.type": "deep_groove_ball", "sizes": sizes})["diameter.selected"] == pytest.approx(
        selected
    )


def test_a_given_section_that_fails_is_named_as_what_blocks_the_sizing():
    said = refusal(changed(read(ROOT / "specs/motor.yaml"), {"shaft.sections.0.diameter": "14 mm"}))
    assert "shaft.sections.1: no auto size can mend this section" in said


def test_equal_bearings():
    motor = read(ROOT / "specs/motor.yaml")
    free, equal = solve(motor, {"shaft.equal_bearings": False}), solve(motor)
    assert free["bearing.fan end.bore"] < free["bearing.drive end.bore"]
    assert equal["bearing.fan end.bore"] == equal["bearing.drive end.bore"] == free["bearing.drive end.bore"]


def random_layout(rng):
    """Two bearings, a drive and one or two outputs, each on a section of its own, with some plain ones between."""
    kinds = ["A", "B", "drive", *rng.sample(["gear", "belt"], rng.randint(1, 2)), *[""] * rng.randint(0, 2)]
    rng.shuffle(kinds)
    lengths = [rng.choice([70, 90, 120]) for _ in kinds]
    ends = [0, *accumulate(lengths)]
    at = {kind: (ends[index] + ends[index + 1]) / 2 for index, kind in enumerate(kinds)}
    series = rng.choice(["62", "63", "222", None])
    chosen = {"designation": "auto", "series": series} if series else {"type": "deep_groove_ball"}
    torque = f"{rng.uniform(20, 250):.1f} N*m"
    hub = {"role": "output", "torque": torque, "width": "50 mm", "connection": {"type": "key", "length": "36 mm"}}
    outputs = {
        "gear": {"type": "spur_gear", "teeth": rng.randint(45, 70), "module": "3 mm", "direction": "up", **hub},
        "belt": {"type": "pulley", "diameter": "250 mm", "tension_ratio": 3, "direction": "front", **hub},
    }
    return {
        "shaftspec": 1,
        "operation": {"speed": f"{rng.choice([200, 700, 1450])} rpm", "rotation": "cw"},
        "material": "42CrMo4 QT",
        "sizes": rng.choice(["transmission", "R20", "R40"]),
        "shaft": {"sections": [{"length": f"{length} mm", "diameter": "auto", "fillet": "1 mm"} for length in lengths]},
        "bearings": {name: {"at": f"{at[name]} mm", **chosen} for name in "AB"},
        "elements": {
            "drive": {"type": "coupling", "at": f"{at['drive']} mm", "role": "input", "width": "50 mm"},
            **{name: {**part, "at": f"{at[name]} mm"} for name, part in outputs.items() if name in at},
        },
        "checks": {"strength": {}} | ({"bearing_life": {"min": "5000 h"}} if series else {}),
    }


@pytest.mark.parametrize("batch", range(10))
def test_every_sized_shaft_can_be_assembled_when_typed_back_in(batch):
    for seed in range(20 * batch, 20 * batch + 20):
        spec = random_layout(random.Random(seed))
        sized = solve(spec)
        numbers = range(len(spec["shaft"]["sections"]))
        typed = {f"shaft.sections.{n}.diameter": f"{sized[f'section.{n + 1}.diameter']} mm" for n in numbers}
        results = solve(spec, typed, {"checks.assembly": {}})
        assert [check.id for check in results.checks if not check.passed] == [], seed


def test_a_sized_wheel_can_reach_its_seat_beside_a_pinion_that_is_cut_from_the_shaft():
    gear = {"type": "spur_gear", "module": "3 mm", "direction": "up", "width": "40 mm"}
    elements = {
        "pinion": gear | {"at": "100 mm", "role": "output", "teeth": 25, "connection": {"type": "integral"}},
        "wheel": gear | {"at": "300 mm", "role": "input", "teeth": 80, "torque": "100 N*m"},
    }
    sections = [{"length": "200 mm", "diameter": size} for size in ("auto", "auto", "60 mm", "auto", "auto")]
    shaft = {"shaft": {"sections": sections}, "elements": elements, "operation.rotation": "cw"}
    results = beam(shaft, {"checks": {"strength": {}, "assembly": {}}})
    assert (results.verdict, results["section.2.diameter"]) == ("pass", 60)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_passes_and_can_be_assembled(path):
    results = solve_file(path)
    assert (results.verdict, codes(results) & {"assembly", "unused_input", "notches_coincide"}) == ("pass", set())


def test_a_lock_nut_bears_what_the_core_of_its_thread_does():
    hub = {"elements.motor.at": "45 mm", "elements.motor.fx": "-100 kN", "elements.motor.connection": {"type": "key"}}
    thread = {"shaft.sections.0.thread": "M20x1.5", "checks.assembly": {}, "bearings.A.at": "500 mm"}
    results = beam(COUPLINGS, hub, stepped((20, 20), (980, 50)), thread)
    core = math.pi / 4 * (20 - 1.2269 * 1.5) ** 2
    assert utilisation(results, "assembly.motor.left_stop") == pytest.approx(1.5e5 / (580 * core))
