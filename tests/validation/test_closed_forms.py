"""Deflection and vibration against closed forms, and against a finite element model written separately."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from scipy.linalg import eigvals
from scipy.optimize import brentq

from tests.support import COUPLINGS, DENSITY, E, G, beam, stepped

L, D = 1000, 50
AREA, SECOND = math.pi * D**2 / 4, math.pi * D**4 / 64
NU = E / (2 * G) - 1
KAPPA = 6 * (1 + NU) / (7 + 6 * NU)
RPM = 30 / math.pi
BARE = {"elements": {}, "shaft.self_weight": True}
TIMOSHENKO = {"shaft.shear_deformation": True}


def test_timoshenko_deflection_under_a_point_load():
    results = beam(TIMOSHENKO)
    assert results["deflection.max"] == pytest.approx(
        2000 * L**3 / (48 * E * SECOND) + 2000 * L / (4 * KAPPA * G * AREA), rel=1e-9
    )
    assert results["station.A.slope"] == pytest.approx(math.degrees(2000 * L**2 / (16 * E * SECOND)), rel=1e-9)


def test_timoshenko_deflection_under_own_weight():
    w = DENSITY * 9806.65 * AREA
    expected = 5 * w * L**4 / (384 * E * SECOND) + w * L**2 / (8 * KAPPA * G * AREA)
    assert beam(BARE, TIMOSHENKO)["deflection.max"] == pytest.approx(expected, rel=1e-9)


def test_timoshenko_middle_reaction_on_three_bearings():
    w, shear = DENSITY * 9806.65 * AREA, KAPPA * G * AREA
    expected = (5 * w * L**4 / (384 * E * SECOND) + w * L**2 / (8 * shear)) / (
        L**3 / (48 * E * SECOND) + L / (4 * shear)
    )
    assert beam(BARE, TIMOSHENKO, {"bearings.M": {"at": "500 mm"}})["bearing.M.fy"] == pytest.approx(expected, rel=1e-9)


def test_deflection_curves_on_three_bearings_are_met_at_the_reactions():
    curve = [[200, 0.05], [600, 0.06], [5000, 0.5]]
    supports = {f"bearings.{name}.deflection_curve": [[f"{f} N", f"{y} mm"] for f, y in curve] for name in "ABM"}
    results = beam({"bearings.M": {"at": "600 mm"}, "elements.load.fz": "900 N"}, supports)
    for name in "ABM":
        expected = np.interp(results[f"bearing.{name}.radial"], *np.array([[0, 0], *curve]).T)
        assert results[f"station.{name}.deflection"] == pytest.approx(expected, rel=1e-8)


def test_twist_of_a_stepped_shaft():
    results = beam(stepped((400, 40), (600, 60)), COUPLINGS)
    flexibility = 32 / (math.pi * G) * (400 / 40**4 + 600 / 60**4)
    assert results["twist.total"] == pytest.approx(math.degrees(400e3 * flexibility))
    assert results["twist.stiffness"] == pytest.approx(1e-3 / flexibility)


@pytest.mark.parametrize("mode", [1, 2, 3])
def test_bare_euler_bernoulli_shaft(mode):
    results = beam(BARE)
    expected = (mode * math.pi / L) ** 2 * math.sqrt(E * SECOND / (DENSITY * AREA)) * RPM
    assert (
        results[f"critical_speed.lateral.{mode}"]
        == results[f"natural_frequency.lateral.{mode}"]
        == pytest.approx(expected, rel=1e-3)
    )
    assert results[f"critical_speed.torsional.{mode}"] == pytest.approx(
        mode * math.pi / L * math.sqrt(G / DENSITY) * RPM, rel=1e-3
    )


@pytest.mark.parametrize("diameter", [50, 200])
@pytest.mark.parametrize(("id", "rotary"), [("natural_frequency", 1), ("critical_speed", -1)])
def test_bare_timoshenko_shaft(diameter, id, rotary):
    """In forward synchronous whirl the section's inertia is I − 2I."""
    results = beam(BARE, TIMOSHENKO, {"shaft.diameter": f"{diameter} mm"})
    area, second = math.pi * diameter**2 / 4, math.pi * diameter**4 / 64
    shear, mass, inertia = KAPPA * G * area, DENSITY * area, rotary * DENSITY * second
    for mode in (1, 2, 3):
        k = mode * math.pi / L
        roots = np.roots(
            [mass * inertia, -mass * (E * second * k**2 + shear) - inertia * shear * k**2, shear * E * second * k**4]
        )
        assert results[f"{id}.lateral.{mode}"] == pytest.approx(math.sqrt(min(roots[roots > 0])) * RPM, rel=1e-3)


def test_torsion_of_a_heavy_shaft_with_a_disc():
    results = beam(BARE, {"elements.disc": {"type": "disc", "at": "1000 mm", "polar_inertia": "0.01 kg*m^2"}})
    ratio = 10 / (DENSITY * 2 * SECOND * L)
    root = brentq(lambda x: math.tan(x) + ratio * x, math.pi / 2 + 1e-9, math.pi)
    assert results["critical_speed.torsional.1"] == pytest.approx(root / L * math.sqrt(G / DENSITY) * RPM, rel=1e-3)


@pytest.mark.parametrize("gap", [1e-2, 1e-5, 1e-9])
@pytest.mark.parametrize("heavy", [False, True])
def test_stations_a_hair_apart_act_as_one(gap, heavy):
    def disc(x, mass):
        return {"type": "disc", "at": f"{x} mm", "mass": f"{mass} kg"}

    shaft = {"shaft.self_weight": heavy, "shaft.shear_deformation": heavy, "bearings.M": {"at": "800 mm"}}
    one, two = (
        beam(shaft, {"elements": {"a": disc(300, 20)}}),
        beam(shaft, {"elements": {"a": disc(300, 10), "b": disc(300 + gap, 10)}}),
    )
    for id in ("critical_speed.lateral.1", "deflection.max", "bearing.M.fy"):
        assert two[id] == pytest.approx(one[id], rel=1e-4)


def test_a_massless_shaft_with_its_mass_on_a_bearing_has_no_mode():
    assert "critical_speed.lateral.1" not in beam(
        {"elements": {"disc": {"type": "disc", "at": "0 mm", "mass": "5 kg"}}}
    )


def hermite_frequencies(sections, bearings, discs, whirl):
    """Cubic beam elements 10 mm long with consistent mass."""
    diameters = [d for length, d in sections for _ in range(length // 10)]
    stiffness, mass = np.zeros((2, 2 * len(diameters) + 2, 2 * len(diameters) + 2))
    scale = np.outer([1, 10, 1, 10], [1, 10, 1, 10])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale / 1000
    inertia = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * scale / 42
    for n, d in enumerate(diameters):
        stiffness[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += E * math.pi * d**4 / 64 * bending
        mass[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += DENSITY * math.pi * d**2 / 4 * inertia
    for x, k in bearings:
        stiffness[x // 5, x // 5] += k
    for x, m, diametral, polar in discs:
        mass[x // 5, x // 5] += m / 1000
        mass[x // 5 + 1, x // 5 + 1] += (diametral - whirl * polar) * 1000
    inverse = np.sort(eigvals(np.linalg.solve(stiffness, mass)).real)[::-1]
    return inverse[:3] ** -0.5 * RPM


@pytest.mark.parametrize("seed", range(25))
def test_random_rotors_against_finite_elements(seed):
    rng = random.Random(seed)
    cuts = [0, *sorted(rng.sample(range(10, 1000, 10), rng.randint(0, 12))), 1000]
    sections = [(b - a, rng.randint(25, 90)) for a, b in pairwise(cuts)]
    bearings = [(x, 10 ** rng.uniform(3, 7)) for x in rng.sample(range(0, 1001, 100), rng.randint(2, 4))]
    discs = [
        (
            rng.randrange(0, 1001, 10),
            rng.uniform(1, 40),
            diametral := rng.uniform(0.01, 0.3),
            diametral * rng.uniform(0.5, 2),
        )
        for _ in range(rng.randint(0, 3))
    ]
    elements = {
        f"d{n}": {
            "type": "disc",
            "at": f"{x} mm",
            "mass": f"{m} kg",
            "diametral_inertia": f"{d} kg*m^2",
            "polar_inertia": f"{p} kg*m^2",
        }
        for n, (x, m, d, p) in enumerate(discs)
    }
    results = beam(
        BARE,
        stepped(*sections),
        {"elements": elements, "bearings": {f"b{x}": {"at": f"{x} mm", "stiffness": f"{k} N/mm"} for x, k in bearings}},
    )
    for id, whirl in (("natural_frequency", 0), ("critical_speed", 1)):
        found = [results[f"{id}.lateral.{mode}"] for mode in (1, 2, 3)]
        assert found == pytest.approx(hermite_frequencies(sections, bearings, discs, whirl), rel=1e-3)
