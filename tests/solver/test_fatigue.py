import math
import random
from itertools import pairwise

import numpy as np
import pytest

from tests.support import BEAM, COUPLINGS, beam, codes, refusal, stepped, utilisation

METHODS = ["asme_b106", "goodman", "gerber", "soderberg", "asme_elliptic", "din743"]
Z = math.pi * 50**3 / 32


def notched(method, *changes, **notch):
    steel = {"material.steel_group": "quenched_and_tempered"} if method == "din743" else {}
    return beam(
        COUPLINGS, steel, {"checks.fatigue": {"method": method}, "notches.n": {"at": "500 mm", **notch}}, *changes
    )


@pytest.mark.parametrize("method", METHODS)
def test_more_load_never_raises_a_safety_factor(method):
    rng = random.Random(1)
    for _ in range(15):
        loads = {
            "elements.load.fy": (rng.uniform(500, 5000), "N"),
            "elements.load.fx": (rng.uniform(0, 2e4), "N"),
            "elements.motor.torque": (rng.uniform(10, 900), "N*m"),
        }
        base = {path: f"{size} {unit}" for path, (size, unit) in loads.items()}
        path = rng.choice(list(loads))
        more = base | {path: f"{loads[path][0] * rng.uniform(1.01, 3)} {loads[path][1]}"}
        before, after = (notched(method, change, type="keyway")["notch.n.safety_factor"] for change in (base, more))
        assert after <= before


@pytest.mark.parametrize("method", ["asme_b106", "goodman", "din743"])
@pytest.mark.parametrize("shape", ["shoulder", "groove"])
@pytest.mark.parametrize(("depth", "ultimate"), [(0.8, 450), (2.5, 690), (8, 1100)])
def test_a_sharper_notch_never_raises_a_safety_factor(method, shape, depth, ultimate):
    """The sharpness t/r crosses every limit of every fit."""
    geometry = {"diameter_ratio": 1 + depth / 25} if shape == "shoulder" else {"depth": f"{depth} mm"}
    steel = {"material.ultimate_strength": f"{ultimate} MPa", "material.yield_strength": f"{0.7 * ultimate} MPa"}
    sharpness = sorted(
        {
            *np.geomspace(0.06, 70, 14),
            *(limit * side for limit in (0.1, 0.25, 2, 4, 20, 50) for side in (0.99, 1.01, 1.06)),
        }
    )
    factors = [
        notched(method, steel, type=shape, radius=f"{depth / x} mm", **geometry)["notch.n.safety_factor"]
        for x in sharpness
    ]
    assert all(after <= before * (1 + 1e-9) for before, after in pairwise(factors))


def test_a_sharp_shoulder_in_torsion_is_not_held_at_the_limit_of_the_fit():
    """Holding t/r at 4 would give 1.85; DIN 743 gives 2.65 and the extrapolated fit 3.07."""
    assert (
        2.65 <= notched("goodman", type="shoulder", diameter_ratio=1.2, radius_ratio=0.005)["notch.n.kt_torsion"] < 3.07
    )


def test_beyond_every_range_there_is_a_warning():
    assert "outside_range" in codes(notched("goodman", type="shoulder", diameter_ratio=1.2, radius_ratio=0.001))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "notch", [{"type": "keyway"}, {"type": "press_fit"}, {"type": "groove", "radius": "1 mm", "depth": "2 mm"}]
)
def test_a_given_factor_overrides_the_computed_one(method, notch):
    assert notched(method, kf_bending=1.234, **notch)["notch.n.kf_bending"] == 1.234
    assert notched(method, kt_bending=3, notch_sensitivity=0.5, **notch)["notch.n.kf_bending"] == 2


@pytest.mark.parametrize(
    ("style", "hardness", "factor"),
    [("profile", 180, 0.63), ("profile", 220, 0.5), ("sled_runner", 180, 0.77), ("sled_runner", 220, 0.63)],
)
def test_asme_keyway_factors(style, hardness, factor):
    assert notched("asme_b106", {"material.hardness": hardness}, type="keyway", style=style)[
        "notch.n.notch_factor"
    ] == pytest.approx(factor)


@pytest.mark.parametrize(("diameter", "factor"), [(49.99, 0.81), (50, 0.88)])
def test_asme_size_factor_jumps_at_50_mm(diameter, factor):
    results = notched("asme_b106", {"shaft.diameter": f"{diameter} mm"}, type="keyway")
    assert results["notch.n.size_factor"] == pytest.approx(factor, abs=0.005)


def test_on_a_stationary_axle_bending_is_not_reversed():
    still = {"operation.rotation": "none", "notches.n": {"type": "custom", "at": "500 mm", "kf_bending": 2}}
    assert beam(still, {"checks.fatigue.method": "goodman"})["notch.n.safety_factor"] == pytest.approx(
        690 / (2 * 5e5 / Z)
    )
    assert beam(still, {"checks.fatigue.method": "asme_b106"})["notch.n.safety_factor"] == pytest.approx(
        580 / (5e5 / Z)
    )


def test_axial_load_is_a_mean_stress():
    results = beam(
        {"elements.load.fx": "-50 kN", "checks.fatigue": {"method": "goodman", "endurance_limit": "200 MPa"}}
    )
    assert results["section.1.plain.safety_factor"] == pytest.approx(1 / (5e5 / Z / 200 + 5e4 / (math.pi * 625) / 690))


def test_the_worst_plain_section_is_checked_away_from_the_notches():
    results = notched("goodman", type="custom", at="10 mm", kf_bending=1.1)
    assert utilisation(results, "fatigue.plain_section") > utilisation(results, "fatigue.n")


def test_a_step_without_a_shoulder_is_a_warning():
    shaft = {**stepped((500, 40), (500, 50)), "checks.fatigue": {}}
    assert "undeclared_shoulder" in codes(beam(shaft))
    assert "undeclared_shoulder" not in codes(
        beam(shaft, {"notches.n": {"type": "shoulder", "at": "500 mm", "radius": "2 mm"}})
    )


def test_miners_rule_weighs_the_cases_by_their_revolutions():
    cases = {
        "slow": {"share": 0.5, "speed": "100 rpm", "load_factor": 8},
        "fast": {"share": 0.5, "speed": "300 rpm", "load_factor": 7},
        "idle": {"peak": True, "load_factor": 9},
    }
    settings = {"method": "goodman", "endurance_limit": "280 MPa", "cycles": 1e5}
    results = beam({"load_cases": cases, "checks.fatigue": settings})
    a, b = results["section.1.plain.life_coefficient"], results["section.1.plain.life_exponent"]
    damage = sum(cycles / (factor * 5e5 / Z / a) ** (1 / b) for cycles, factor in ((25e3, 8), (75e3, 7)))
    assert results["section.1.plain.safety_factor"] == pytest.approx(damage**b, rel=1e-6)


@pytest.mark.parametrize("method", METHODS[1:5])
def test_two_equal_cases_have_the_life_of_one(method):
    settings = {"checks.fatigue.cycles": 1e5}
    one, two = (notched(method, settings, cases, type="keyway") for cases in ({}, {"load_cases": {"a": {}, "b": {}}}))
    assert two["notch.n.safety_factor"] == pytest.approx(one["notch.n.safety_factor"], rel=1e-6)


@pytest.mark.parametrize("method", ["goodman", "din743"])
def test_a_peak_case_counts_for_the_static_proof_only(method):
    results = notched(method, {"load_cases": {"run": {}, "jam": {"peak": True, "load_factor": 3}}}, type="keyway")
    assert results["notch.n.safety_factor"] == pytest.approx(notched(method, type="keyway")["notch.n.safety_factor"])
    assert utilisation(results, "case.jam.fatigue.n.static") == pytest.approx(
        3 * utilisation(results, "case.run.fatigue.n.static")
    )


@pytest.mark.parametrize("case", [1, 2])
@pytest.mark.parametrize("thrust", [40, 600])
def test_din_under_compression(case, thrust):
    """A compressive mean raises the endurable amplitude until the part yields in compression."""
    results = notched(
        "din743",
        {"elements.motor.torque": 0, "elements.pump.fx": f"-{thrust} kN", "checks.fatigue.overload_case": case},
        type="press_fit",
    )
    mean, amplitude = -thrust * 1000 / (math.pi * 625), 5e5 / Z
    strength, psi, crushing = (
        results[f"notch.n.{id}"] for id in ("endurance_limit", "mean_sensitivity_bending", "yield_limit_axial")
    )
    relieved = strength - psi * mean if case == 1 else strength / (1 + psi * mean / amplitude)
    crushed = crushing + mean if case == 1 else crushing * amplitude / (amplitude - mean)
    assert results["notch.n.endurable_bending"] == pytest.approx(min(relieved, crushed))


def test_din_fails_where_the_mean_stress_alone_yields():
    results = notched("din743", {"elements.motor.torque": "20 kN*m", "checks.fatigue.overload_case": 1}, type="keyway")
    assert 0 < results["notch.n.safety_factor"] < 1


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"checks.fatigue": {"roughness": "5 µm"}}, "does not use 'roughness'"),
        ({"checks.fatigue": {"cycles": 1e5}}, "does not use 'cycles'"),
        ({"checks.fatigue": {"method": "din743"}}, "steel_group"),
        ({"checks.fatigue": {"method": "din743", "surface": "ground"}, "material": "C45E"}, "does not use 'surface'"),
        ({"checks.fatigue": {"method": "din743"}, "material": "C45E", "operation.temperature": "200 °C"}, "150 °C"),
        ({"checks.fatigue": {"endurance_limit": "200 MPa", "surface": "ground"}}, "cannot both be given"),
        ({"checks.fatigue": {}, "operation.temperature": "300 °C"}, "temperature_factor"),
        ({"checks.fatigue": {}, "material.brittle": True}, "ductile"),
        ({"checks.fatigue": {}, "notches.n": {"type": "cross_hole", "at": "5 mm", "diameter": "20 mm"}}, "0.3"),
        (
            {"checks.fatigue": {}, "notches.n": {"type": "groove", "at": "5 mm", "depth": "25 mm", "radius": "1 mm"}},
            "cuts through",
        ),
        ({"notches.n": {"type": "shoulder", "at": "5 mm", "radius": "1 mm"}}, "no step"),
    ],
)
def test_what_a_method_does_not_cover_is_refused(changes, words):
    assert words in refusal(BEAM, changes)


@pytest.mark.parametrize("operation", [{}, {"operation.speed": "900 rpm"}])
def test_a_parked_case_takes_none_of_the_cycles(operation):
    life = {"checks.fatigue.cycles": 2e5} | operation
    cases = {"load_cases": {"run": {"share": 0.1}, "parked": {"share": 0.9, "rotation": "none"}}}
    alone, mixed = (notched("goodman", life, more, type="keyway") for more in ({}, cases))
    assert mixed["notch.n.safety_factor"] == pytest.approx(alone["notch.n.safety_factor"], rel=1e-6)


def test_a_case_without_revolutions_must_last_without_limit():
    cases = {"run": {"load_factor": 0.1}, "shaken": {"rotation": "none"}}
    results = notched(
        "goodman",
        {"load_cases": cases, "checks.fatigue.cycles": 1e5, "checks.fatigue.alternating_bending": 1},
        type="keyway",
    )
    assert results["notch.n.safety_factor"] == results["case.shaken.notch.n.safety_factor"]


def test_a_keyway_of_known_length_counts_along_it():
    checks = {"checks": {"strength": {}, "fatigue": {}}}

    def keyed(at, **length):
        hub = {"type": "disc", "at": at, "mass": 0, "connection": {"type": "key", **length}}
        results = beam(checks, {"elements.hub": hub})
        return results["notch.hub.safety_factor"], utilisation(results, "strength.max_shear")

    assert keyed("460 mm", length="90 mm") == pytest.approx(keyed("500 mm"))
    assert keyed("460 mm", length="70 mm") != pytest.approx(keyed("500 mm"))
