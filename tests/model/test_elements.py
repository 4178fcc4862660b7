"""Element forces against three-dimensional vector mechanics."""

import math
from itertools import product

import numpy as np
import pytest

from tests.support import BEAM, beam, refusal

X = np.array([1.0, 0, 0])
ALPHA, TORQUE = math.radians(20), 2e5
SENSES = pytest.mark.parametrize(
    ("role", "rotation", "direction"), list(product(["input", "output"], ["ccw", "cw"], [0, 90, 217]))
)
HANDS = pytest.mark.parametrize("hand", ["left", "right"])


def driven(element, role, rotation):
    other = {"type": "coupling", "at": "0 mm", "role": "output" if role == "input" else "input"}
    return beam(
        {"operation.rotation": rotation, "elements": {"g": {"at": "400 mm", "role": role, **element}, "other": other}}
    )


def gear(role, rotation, direction, diameter=100, torque=TORQUE, **keys):
    """The force and the moment on the shaft."""
    element = {"pitch_diameter": f"{diameter} mm", "torque": f"{torque} N*mm", "direction": f"{direction} deg", **keys}
    results = driven(element, role, rotation)
    moment = [
        1000 * results[f"element.g.{key}"] if f"element.g.{key}" in results else 0 for key in ("torque", "my", "mz")
    ]
    return np.array([results[f"element.g.f{axis}"] for axis in "xyz"]), np.array(moment)


def frame(role, rotation, direction):
    """Outward at the mesh, round the shaft, and the sense in which the mate pushes round it."""
    outward = np.array([0, math.cos(math.radians(direction)), math.sin(math.radians(direction))])
    return outward, np.cross(X, outward), (1 if rotation == "ccw" else -1) * (1 if role == "input" else -1)


def assert_contact(found, line, outward, around, push):
    """The force acts along `line` at the pitch point, and gives the torque."""
    force = line * push * TORQUE / 50 / (line @ around)
    assert found[0] == pytest.approx(force, abs=1e-6)
    assert found[1] == pytest.approx(np.cross(50 * outward, force), abs=1e-3)


def flank_normal(tooth, outward, around, push):
    """Square to the tooth's line, leaning toward the gear's body by the pressure angle."""
    across = np.cross(tooth, outward)
    return math.cos(ALPHA) * across * np.sign(across @ around) * push - math.sin(ALPHA) * outward


@SENSES
@HANDS
def test_helical_gear(role, rotation, direction, hand):
    outward, around, push = frame(role, rotation, direction)
    beta = math.radians(25)
    tooth = math.cos(beta) * X + math.sin(beta) * around * (1 if hand == "right" else -1)
    found = gear(role, rotation, direction, type="helical_gear", helix_angle="25 deg", hand=hand)
    assert_contact(found, flank_normal(tooth, outward, around, push), outward, around, push)


@SENSES
@pytest.mark.parametrize("apex", ["left", "right"])
def test_bevel_gear(role, rotation, direction, apex):
    outward, around, push = frame(role, rotation, direction)
    delta, toward = math.radians(35), X * (1 if apex == "right" else -1)
    tooth, off_the_cone = (
        math.cos(delta) * toward - math.sin(delta) * outward,
        math.sin(delta) * toward + math.cos(delta) * outward,
    )
    found = gear(role, rotation, direction, type="bevel_gear", cone_angle="35 deg", apex=apex)
    assert_contact(found, flank_normal(tooth, off_the_cone, around, push), outward, around, push)


@SENSES
@HANDS
@pytest.mark.parametrize("kind", ["worm", "worm_wheel"])
def test_worm_gearing(role, rotation, direction, hand, kind):
    """The mate moves along this gear's axis, and friction drags the flank the way that the mate slides over it."""
    outward, around, push = frame(role, rotation, direction)
    helix = math.radians(75 if kind == "worm" else 15)
    tooth = math.cos(helix) * X + math.sin(helix) * around * (1 if hand == "right" else -1)
    own_velocity = around * (1 if rotation == "ccw" else -1)
    sliding = -tooth * np.sign(own_velocity @ tooth)
    found = gear(role, rotation, direction, type=kind, lead_angle="15 deg", friction=0.06, hand=hand)
    assert_contact(found, flank_normal(tooth, outward, around, push) + 0.06 * sliding, outward, around, push)


@SENSES
@HANDS
def test_a_helical_pair_has_equal_and_opposite_forces(role, rotation, direction, hand):
    opposite = {"input": "output", "output": "input", "ccw": "cw", "cw": "ccw", "left": "right", "right": "left"}
    first, _ = gear(role, rotation, direction, type="helical_gear", helix_angle="25 deg", hand=hand)
    second, _ = gear(
        opposite[role],
        opposite[rotation],
        direction + 180,
        300,
        3 * TORQUE,
        type="helical_gear",
        helix_angle="25 deg",
        hand=opposite[hand],
    )
    assert first == pytest.approx(-second)


def test_a_worm_and_its_wheel_exchange_tangential_and_axial_force():
    mesh = {"lead_angle": "15 deg", "friction": 0.06, "hand": "right"}
    worm, _ = gear("output", "ccw", 0, type="worm", **mesh)
    wheel, _ = gear("input", "ccw", 0, 400, abs(worm[0]) * 200, type="worm_wheel", **mesh)
    assert np.abs(wheel) == pytest.approx(np.abs(worm[::-1]))


def test_a_self_locking_worm_cannot_be_driven_back():
    worm = {
        "type": "worm",
        "at": "5 mm",
        "role": "input",
        "torque": "9 N*m",
        "pitch_diameter": "50 mm",
        "direction": "up",
        "hand": "left",
        "lead_angle": "3 deg",
        "friction": 0.1,
    }
    assert "locks itself" in refusal(
        BEAM,
        {"operation.rotation": "cw", "elements": {"w": worm, "c": {"type": "coupling", "at": 0, "role": "output"}}},
    )


def test_v_belt():
    belt = {
        "type": "pulley",
        "diameter": "200 mm",
        "direction": "down",
        "torque": "100 N*m",
        "friction": 0.2,
        "wrap_angle": "180 deg",
        "groove_angle": "40 deg",
    }
    results = driven(belt, "input", "ccw")
    tight, slack = results["element.g.tight_tension"], results["element.g.slack_tension"]
    assert (tight - slack, tight / slack) == pytest.approx((1000, math.exp(0.2 * math.pi / math.sin(math.radians(20)))))


@pytest.mark.parametrize(("angle", "sine"), [({"crank_angle": "30 deg"}, 0.5), ({}, 1)])
def test_a_crank_is_its_rod_force_moved_to_the_web(angle, sine):
    crank = {
        "type": "crank",
        "at": "1000 mm",
        "rod_force": "5 kN",
        "radius": "80 mm",
        "pin_offset": "60 mm",
        "direction": "130 deg",
    }
    results = driven(crank | angle, "input", "cw")
    force = 5000 * np.array([math.cos(math.radians(130)), math.sin(math.radians(130))])
    assert [results["bearing.B.fy"], results["bearing.B.fz"]] == pytest.approx(-1.06 * force)
    assert results["element.g.torque"] == pytest.approx(-400 * sine)


def test_dead_centre_is_checked_where_the_drive_relieves_the_crank():
    crank = {
        "type": "crank",
        "at": "400 mm",
        "role": "input",
        "rod_force": "5 kN",
        "radius": "50 mm",
        "direction": "down",
    }
    chain = {"type": "sprocket", "at": "400 mm", "role": "output", "pitch_diameter": "100 mm", "direction": "up"}
    results = beam({"elements": {"crank": crank, "chain": chain}})
    assert (results["moment.max"], results["case.dead_centre.moment.max"]) == pytest.approx((0, 1200))
