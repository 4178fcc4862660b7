import math
import random
from dataclasses import replace

import pytest

from shaftspec import SpecError
from shaftspec.sizing.foresight import Foresight
from shaftspec.standards.sizes import SERIES
from tests.solver.shafts import random_shaft
from tests.support import BEAM, COUPLINGS, REMOVE, ROOT, beam, changed, read, refusal, solve, stepped, utilisation

AUTO = {"shaft.diameter": "auto"}
TORSION = (AUTO, {"elements": {}}, COUPLINGS, {"checks.strength": {"allowable_shear": "40 MPa"}})


def passes(spec, *changes):
    try:
        return solve(spec, *changes).verdict == "pass"
    except SpecError:
        return False


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ("transmission", 40),
        ("R10", 40),
        ("R20", 40),
        ("R40", 37.5),
        ("bearing_bores", 40),
        ("inch", 38.1),
        ({"step": "0.5 mm"}, 37.5),
        (["50 mm", "1.5 in", "30 mm"], 38.1),
    ],
)
def test_every_series(sizes, expected):
    results = beam(*TORSION, {"sizes": sizes})
    assert results["diameter.required"] == pytest.approx((16 * 4e5 / (math.pi * 40)) ** (1 / 3))
    assert results["diameter.selected"] == pytest.approx(expected)


def test_a_size_is_always_rounded_up():
    assert (
        beam(*TORSION, {"elements.motor.torque": f"{math.pi * 40 * 10.0001**3 / 16} N*mm"})["diameter.selected"] == 12
    )


def test_a_fixed_bore():
    diameter = beam(*TORSION, {"shaft.bore": "60 mm"})["diameter.required"]
    assert 16 * 4e5 * diameter / (math.pi * (diameter**4 - 60**4)) == pytest.approx(40)


def test_no_size_large_enough_is_refused_with_the_need():
    assert "needs 37.07 mm, and the largest is 30 mm" in refusal(BEAM, *TORSION, {"sizes": ["20 mm", "30 mm"]})


def test_missing_data_does_not_decide_a_size():
    slender = {
        "material": {},
        "elements.load": {"type": "force", "at": "1000 mm", "fx": "-100 N"},
        "elements.motor.torque": "1 N*m",
    }
    assert "yield_strength" in refusal(BEAM, *TORSION, slender)


def test_a_rating_that_no_size_can_mend_gives_a_failing_report():
    results = beam(*TORSION, {"elements.motor.rated_torque": "100 N*m", "checks.connections": {}})
    assert (results.verdict, results["diameter.selected"]) == ("fail", 40)


def test_sizing_steps_over_a_resonance():
    rotor = {"elements": {"disc": {"type": "disc", "at": "500 mm", "mass": "30 kg"}}, "operation.speed": "2000 rpm"}
    checks = {"checks": {"critical_speed": {"separation": "30 %"}, "deflection": {"max": "0.3 mm"}}}
    results = beam(AUTO, rotor, checks)
    smallest = next(
        size for size in SERIES["transmission"] if passes(BEAM, rotor, checks, {"shaft.diameter": f"{size} mm"})
    )
    assert results["diameter.selected"] == smallest > 1.1 * results["deflection.diameter"]


def test_soft_bearings_can_put_a_critical_speed_out_of_reach():
    soft = {"bearings.A.stiffness": "1 kN/mm", "bearings.B.stiffness": "1 kN/mm", "shaft.self_weight": True}
    assert "First critical speed" in refusal(BEAM, AUTO, soft, {"checks.critical_speed.min": "9000 rpm"})


@pytest.mark.parametrize("seed", range(24))
def test_the_selected_size_passes_and_the_next_smaller_fails(seed):
    rng = random.Random(seed)
    shaft = random_shaft(rng)
    spec = replace(shaft, sections=[(shaft.length, 50)]).spec()
    spec["checks"]["fatigue"] = {"method": rng.choice(["asme_b106", "gerber", "din743"])}
    spec = changed(
        spec,
        {
            "checks": dict(rng.sample(sorted(spec["checks"].items()), rng.randint(1, 3))),
            "material": "C45E",
            "sizes": {"step": "1 mm"},
        },
    )
    spec["elements"]["gear"]["connection"] = {"type": "key"}
    results = solve(spec, {"shaft.sections.0.diameter": "auto"})
    size = results["diameter.selected"]
    assert size == max(1, math.ceil(results["diameter.required"] - 1e-6))
    assert passes(spec, {"shaft.sections.0.diameter": f"{size} mm"})
    assert size == 1 or not passes(spec, {"shaft.sections.0.diameter": f"{size - 1} mm"})


def assert_no_section_can_drop(spec):
    """The next smaller size fails a check, or gives a shaft that one would not make."""
    results = solve(spec)
    choices = results._solution.choices
    chosen = [choice.size for choice in choices]
    fixed = {f"shaft.sections.{n}.diameter": f"{size} mm" for n, size in enumerate(chosen)}
    assert passes(spec, fixed)
    for choice in (choice for choice in choices if choice.smaller):
        n = choice.section
        if "utilisation" in choice.reason:
            assert not passes(spec, fixed, {f"shaft.sections.{n}.diameter": f"{choice.smaller} mm"}), n
        elif "neck" in choice.reason:
            assert choice.smaller < min(max(chosen[:n]), max(chosen[n + 1 :]))
        else:
            assert choice.reason
    return chosen


def test_the_seven_section_countershaft():
    spec = changed(read(ROOT / "specs/gearbox-countershaft-din.yaml"), {"shaft.target_utilisation": REMOVE})
    chosen = assert_no_section_can_drop(spec)
    assert chosen[0] < chosen[1] < chosen[2] < chosen[3] > chosen[4] > chosen[5] > chosen[6]


@pytest.mark.parametrize("is_trusting", [True, False])
def test_the_sizes_do_not_rest_on_which_checks_a_trial_is_expected_to_pass(monkeypatch, is_trusting):
    spec = read(ROOT / "specs/gearbox-countershaft-din.yaml")
    usual = [choice.size for choice in solve(spec)._solution.choices]
    monkeypatch.setattr(Foresight, "expects_to_pass", lambda self, key, diameters: is_trusting)
    results = solve(spec)
    assert (results.verdict, [choice.size for choice in results._solution.choices]) == ("pass", usual)


@pytest.mark.parametrize("seed", range(10))
def test_no_single_section_of_a_random_shaft_can_drop_a_size(seed):
    rng = random.Random(seed)
    shaft = random_shaft(rng)
    ends = [shaft.length * n / 4 for n in range(5)]
    spec = replace(shaft, sections=[(shaft.length / 4, 50)] * 4).spec()
    spec = changed(
        spec,
        {f"shaft.sections.{n}.diameter": "auto" for n in range(4)},
        {"checks": dict(rng.sample(sorted(spec["checks"].items()), 2))},
    )
    spec["notches"] = {f"s{n}": {"type": "shoulder", "at": f"{ends[n]} mm", "radius": "1 mm"} for n in (1, 2, 3)}
    chosen = assert_no_section_can_drop(spec)
    assert all(chosen[n] != chosen[n + 1] for n in range(3))


def test_an_auto_section_may_outgrow_its_fixed_neighbour():
    shoulder = {
        "notches.n": {"type": "shoulder", "at": "900 mm", "radius": "2 mm"},
        "elements.load.at": "100 mm",
        "elements.load.fy": "-20 kN",
    }
    results = beam(stepped((900, "auto"), (100, 45)), shoulder, {"checks.strength": {"allowable_shear": "40 MPa"}})
    assert results["section.1.diameter"] > 45
    assert utilisation(results, "strength.max_shear") <= 1


def test_a_fixed_section_that_fails_is_named():
    assert "Strength" in refusal(
        BEAM, stepped((600, 10), (400, "auto")), {"checks.strength": {"allowable_shear": "40 MPa"}}
    )


def test_a_section_that_a_shoulder_caps_does_not_stop_the_others():
    shoulders = {
        "notches.a": {"type": "shoulder", "at": "200 mm", "radius": "1 mm", "larger": "left"},
        "notches.b": {"type": "shoulder", "at": "300 mm", "radius": "1 mm", "larger": "right"},
    }
    plain = {"bearings.A.type": "plain", "bearings.B.type": "plain", "checks.twist.max_total": "1 deg"}
    results = beam(stepped((200, 35), (100, "auto"), (700, "auto")), COUPLINGS, shoulders, plain)
    assert results.verdict == "pass"
    assert results["section.2.diameter"] < 35 < results["section.3.diameter"]


def test_both_theories_have_their_diameter_on_a_long_shaft_of_library_steel():
    assert "strength.max_normal.diameter" in beam(AUTO, {"material": "C45E", "checks.strength": {}})


def test_a_section_is_not_raised_so_far_that_its_fixed_neighbour_fails_at_the_shoulder():
    shaft = {
        "material": {"ultimate_strength": "700 MPa", "yield_strength": "500 MPa"},
        "shaft": {},
        "bearings": {"A": {"at": "0 mm", "type": "plain"}, "B": {"at": "300 mm", "type": "plain"}},
        "elements.load": {"type": "force", "at": "130 mm", "fy": "-5 kN"},
        "elements.motor": {"type": "coupling", "at": "0 mm", "role": "input", "torque": "150 N*m"},
        "elements.pump": {"type": "coupling", "at": "300 mm", "role": "output"},
        "notches.step": {"type": "shoulder", "at": "200 mm", "radius": "2 mm", "larger": "right"},
        "checks": {"fatigue": {}, "deflection": {"max": "0.15 mm"}},
    }
    sizes = {"sizes": [f"{size} mm" for size in (20, 25, 30, 35, 40, 50, 60)]}

    def verdict(*diameters, **more):
        sections = stepped(*((100, diameter) for diameter in diameters))["shaft.sections"]
        return beam(shaft, {"shaft.sections": sections}, more).verdict

    assert (verdict(60, 35, 40), verdict(60, 35, 50)) == ("pass", "fail")
    assert verdict("auto", 35, "auto", **sizes) == "pass"
