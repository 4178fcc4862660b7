"""What must not depend on how a shaft is described."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest

from tests.solver.shafts import US, random_shaft
from tests.support import solve

seeds = pytest.mark.parametrize("seed", range(20))


def assert_same_magnitudes(first, second):
    endings = (".radial", ".moment", ".torque", ".deflection", ".slope")
    ids = [id for id in first.values if id.startswith(("station.", "bearing.")) and id.endswith(endings)]
    for id in (*ids, "moment.max", "torque.max", "deflection.max", "twist.total"):
        assert second[id] == pytest.approx(first[id], rel=1e-6, abs=1e-8), id
    assert second["critical_speed.lateral.1"] == pytest.approx(first["critical_speed.lateral.1"], rel=1e-4)
    one, other = ({check.id: check.utilisation for check in results.checks} for results in (first, second))
    assert other == pytest.approx(one, rel=1e-4)


@seeds
def test_equilibrium(seed):
    shaft = random_shaft(random.Random(seed))
    results, force, moment = solve(shaft.spec()), np.zeros(3), np.zeros(3)
    acting = [(f"bearing.{name}", x) for name, x in shaft.bearings.items()]
    acting += [
        (f"element.{name}", e["at"] if "at" in e else (e["from"] + e["to"]) / 2) for name, e in shaft.elements.items()
    ]
    for prefix, x in acting:
        own = np.array([results[f"{prefix}.f{axis}"] for axis in "xyz"])
        couple = [
            1000 * results[f"{prefix}.{key}"] if f"{prefix}.{key}" in results else 0 for key in ("torque", "my", "mz")
        ]
        force, moment = force + own, moment + np.cross([x, 0, 0], own) + couple
    start = 0
    for length, diameter in shaft.sections:
        weight = np.array([0, -7850e-9 * 9.80665 * math.pi * diameter**2 / 4 * length, 0])
        force, moment, start = force + weight, moment + np.cross([start + length / 2, 0, 0], weight), start + length
    assert np.abs(force).max() < 1e-6
    assert np.abs(moment).max() < 1e-3


@seeds
def test_mirrored_shaft(seed):
    shaft = random_shaft(random.Random(seed))
    assert_same_magnitudes(solve(shaft.spec()), solve(shaft.mirrored().spec()))


@seeds
def test_all_directions_turned_together(seed):
    rng = random.Random(seed)
    shaft, angle = replace(random_shaft(rng), gravity="none"), rng.uniform(0, 360)
    elements = {
        name: e | {"direction": e["direction"] + angle} for name, e in shaft.elements.items() if name != "spread"
    }
    spread = shaft.elements["spread"]
    turned = complex(spread["fy"], spread["fz"]) * np.exp(1j * math.radians(angle))
    elements["spread"] = spread | {"fy": float(turned.real), "fz": float(turned.imag)}
    assert_same_magnitudes(solve(shaft.spec()), solve(replace(shaft, elements=elements).spec()))


@seeds
def test_order_of_elements_and_bearings(seed):
    shaft = random_shaft(random.Random(seed))
    other = replace(
        shaft, elements=dict(reversed(shaft.elements.items())), bearings=dict(reversed(shaft.bearings.items()))
    )
    assert_same_magnitudes(solve(shaft.spec()), solve(other.spec()))


@seeds
def test_change_of_units(seed):
    shaft = random_shaft(random.Random(seed))
    assert_same_magnitudes(solve(shaft.spec()), solve(shaft.spec(US), {"report.units": "us"}))


@pytest.mark.parametrize("seed", range(40))
def test_the_hand_methods_agree_with_the_solver(seed):
    rng = random.Random(seed)
    shaft = random_shaft(rng, bearings=2)
    shaft = replace(shaft, sections=[(shaft.length, 50)]) if seed % 2 else shaft
    results = solve(shaft.spec(), {f"bearings.b{n}.stiffness": "50 kN/mm" for n in range(2) if rng.random() < 0.5})
    ratios = [value.value for id, value in results.values.items() if id.startswith("hand.") and id.endswith("_ratio")]
    assert ratios == pytest.approx([1] * max(len(ratios), 1), rel=1e-6)
    for id in (id for id in results.values if id.startswith("influence.") and id.endswith(".hand")):
        assert results[id] == pytest.approx(results[id.replace("hand", "solver")], rel=1e-6, abs=1e-16)
    assert results["critical_speed.dunkerley"] <= results["critical_speed.lateral.1"] * 1.001


@seeds
def test_no_moment_between_the_points_is_above_the_greatest(seed):
    shaft = random_shaft(random.Random(seed))
    probes = {f"elements.p{n}": {"type": "force", "at": f"{shaft.length * n / 100} mm", "fy": 0} for n in range(101)}
    greatest, probed = solve(shaft.spec()), solve(shaft.spec(), probes)
    for quantity in ("moment", "deflection"):
        assert max(probed[f"station.p{n}.{quantity}"] for n in range(101)) <= greatest[f"{quantity}.max"] * (1 + 1e-7)
        assert probed[f"{quantity}.max"] == pytest.approx(greatest[f"{quantity}.max"], rel=1e-6)
