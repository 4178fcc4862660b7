"""Reactions and deflections against PyNiteFEA, an independent finite element program."""

import math
import random
from itertools import accumulate, pairwise

import numpy as np
import pytest
from Pynite import FEModel3D

from tests.support import BEAM, REMOVE, E, G, solve, stepped


def random_shaft(rng):
    """On a grid of 10 mm, which keeps the other program's stiffness matrix well conditioned."""
    sections = [(10 * rng.randint(8, 50), rng.randint(30, 90)) for _ in range(rng.randint(2, 6))]
    grid = range(0, sum(length for length, _ in sections) + 1, 10)
    bearings = {
        x: rng.choice([None, None, rng.uniform(1e4, 1e6)]) for x in sorted(rng.sample(grid[::4], rng.randint(2, 5)))
    }
    forces = [
        (rng.choice(grid), *(rng.uniform(-5e3, 5e3) for _ in range(2)), *(rng.uniform(-2e5, 2e5) for _ in range(2)))
        for _ in range(rng.randint(1, 4))
    ]
    spread = (*sorted(rng.sample(grid, 2)), rng.uniform(-5, 5), rng.uniform(-5, 5))
    return sections, rng.choice([0, 0.5]), bearings, forces, spread


def ours(sections, bore_ratio, bearings, forces, spread):
    elements = {
        f"f{n}": {
            "type": "force",
            "at": f"{x} mm",
            "fy": f"{fy} N",
            "fz": f"{fz} N",
            "my": f"{my} N*mm",
            "mz": f"{mz} N*mm",
        }
        for n, (x, fy, fz, my, mz) in enumerate(forces)
    }
    elements["q"] = {
        "type": "distributed",
        "from": f"{spread[0]} mm",
        "to": f"{spread[1]} mm",
        "fy": f"{spread[2]} N/mm",
        "fz": f"{spread[3]} N/mm",
    }
    supports = {f"b{x}": {"at": f"{x} mm"} | ({"stiffness": f"{k} N/mm"} if k else {}) for x, k in bearings.items()}
    bores = {f"shaft.sections.{n}.bore_ratio": bore_ratio for n in range(len(sections))}
    return solve(BEAM, stepped(*sections), bores, {"elements": elements, "bearings": supports, "material": REMOVE})


def theirs(sections, bore_ratio, bearings, forces, spread):
    ends = [0, *accumulate(length for length, _ in sections)]
    points = sorted({*ends, *bearings, *(force[0] for force in forces), *spread[:2]})
    model = FEModel3D()
    model.add_material("steel", E, G, 0.3, 0)
    for x in points:
        model.add_node(f"n{x}", x, 0, 0)
    for a, b in pairwise(points):
        d = sections[sum(end <= a for end in ends) - 1][1]
        second = math.pi * d**4 * (1 - bore_ratio**4) / 64
        model.add_section(f"s{a}", math.pi * d**2 / 4, second, second, 2 * second)
        model.add_member(f"m{a}", f"n{a}", f"n{b}", "steel", f"s{a}")
        for direction, load in zip(("FY", "FZ"), spread[2:], strict=True):
            if spread[0] <= a < spread[1]:
                model.add_member_dist_load(f"m{a}", direction, load, load)
    for x, stiffness in bearings.items():
        model.def_support(f"n{x}", True, not stiffness, not stiffness, True)
        for direction in ("DY", "DZ") if stiffness else ():
            model.def_support_spring(f"n{x}", direction, stiffness)
    for x, *loads in forces:
        for direction, load in zip(("FY", "FZ", "MY", "MZ"), loads, strict=True):
            model.add_node_load(f"n{x}", direction, load)
    model.analyze_linear(check_stability=False, sparse=False)
    return model.nodes


@pytest.mark.parametrize("batch", range(4))
def test_200_random_stepped_shafts_on_2_to_5_bearings(batch):
    for seed in range(50 * batch, 50 * batch + 50):
        shaft = random_shaft(random.Random(seed))
        results, nodes = ours(*shaft), theirs(*shaft)
        _, _, bearings, forces, _ = shaft
        stations = {f"b{x}": x for x in bearings} | {f"f{n}": force[0] for n, force in enumerate(forces)}
        reactions = [
            (results[f"bearing.b{x}.f{a}"], getattr(nodes[f"n{x}"], f"RxnF{a.upper()}")["Combo 1"])
            for x in bearings
            for a in "yz"
        ]
        sags = [
            (results[f"station.{s}.deflection_{a}"], getattr(nodes[f"n{x}"], f"D{a.upper()}")["Combo 1"])
            for s, x in stations.items()
            for a in "yz"
        ]
        for found, expected in (np.array(reactions).T, np.array(sags).T):
            assert np.abs(found - expected).max() <= 1e-6 * np.abs(expected).max(), seed
