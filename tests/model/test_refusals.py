"""Physical nonsense is refused by name, and slips that the schema cannot see are warned of."""

import pytest

from tests.support import BEAM, COUPLINGS, REMOVE, beam, codes, refusal

PULLEY = {"type": "pulley", "at": "9 mm", "role": "output", "diameter": "90 mm", "direction": "up"}
GEAR = {"type": "spur_gear", "at": "9 mm", "role": "output", "direction": "up"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bearings.B": REMOVE}, "at least two bearings"),
        ({"bearings.B.at": "0 mm"}, "same place"),
        ({"bearings.B.locating": True}, "only one bearing"),
        ({"bearings.A.locating": False, "elements.load.fx": "1 N"}, "no bearing takes the thrust"),
        ({"bearings.A.deflection_curve": [["2 N", "1 mm"], ["1 N", "2 mm"]]}, "rise from zero"),
        ({"elements.load.at": "-1 mm"}, "off the shaft"),
        ({"elements.A": {"type": "disc", "at": 0, "mass": "1 kg"}}, "used under bearings too"),
        ({"elements.load.magnitude": "1 N"}, "cannot both be given"),
        ({"elements.load.direction": "up"}, "needs 'magnitude'"),
        ({"elements.q": {"type": "distributed", "from": "9 mm", "to": "1 mm", "fy": "1 N/mm"}}, "not to the right"),
        ({"elements.q": {"type": "distributed", "from": "9 mm", "fy": "1 N/mm"}}, "'to' is missing"),
        ({"shaft.bore": "50 mm"}, "not smaller than the diameter"),
        ({"shaft.diameter": "auto"}, "needs a check"),
        ({"shaft.sections": [{"length": "1 m", "diameter": "5 mm"}]}, "cannot both be given"),
        (COUPLINGS | {"elements.pump.torque": "397 N*m"}, "400 N·m and the outputs to 397 N·m"),
        (COUPLINGS | {"elements.pump.role": "input"}, "cannot balance"),
        (COUPLINGS | {"elements.motor.torque": REMOVE}, "no load is stated"),
        (COUPLINGS | {"elements.motor.power": "1 kW"}, "cannot both be given"),
        (COUPLINGS | {"elements.pump": PULLEY}, "ratio of the belt's tensions"),
        (COUPLINGS | {"elements.pump": PULLEY | {"tension_ratio": 2, "wrap_angle": "90 deg"}}, "needs 'friction'"),
        (COUPLINGS | {"elements.pump": GEAR | {"pitch_diameter": "90 mm"}}, "sense of rotation"),
        (COUPLINGS | {"elements.pump": GEAR | {"module": "2 mm"}, "operation.rotation": "cw"}, "needs 'teeth'"),
        (
            COUPLINGS | {"elements.pump": GEAR | {"pitch_diameter": "90 mm"}, "operation.rotation": "none"},
            "stationary axle",
        ),
        ({"material": {}, "checks.strength": {}}, "ultimate_strength and yield_strength"),
        ({"checks.strength": {"km": 2, "kt": 2, "load": "steady"}}, "cannot both be given"),
        ({"material": {"name": "EN24"}, "checks.strength": {}}, "only a label"),
        (
            {"material.yield_strength": "77 psi", "shaft.diameter": "auto", "sizes": ["9 mm"], "checks.strength": {}},
            "outside the usual",
        ),
        ({"elements.load.role": "output"}, "type: coupling"),
        ({"checks.critical_speed": {}}, "needs a running speed"),
        ({"load_cases": {"a": {"share": 0.5}, "b": {"share": 0.4}}}, "add up to 90 %"),
        ({"load_cases": {"a": {"share": 1}, "b": {}}}, "'share' is missing"),
        ({"load_cases": {"a": {"peak": True}}}, "every load case is a peak"),
        ({"load_cases": {"a": {"elements": {"lod": {"fy": "1 N"}}}}}, "Write 'load'"),
        ({"load_cases": {"a": {"elements": {"load": {"at": "1 mm"}}}}}, "cannot differ"),
        ({"load_cases": {"a": {"elements": {"load": {"power": "1 kW"}}}}}, "unknown key 'power'"),
    ],
)
def test_refused(changes, words):
    assert words in refusal(BEAM, changes)


def test_a_slight_imbalance_leaves_no_torque_beyond_the_last_drive():
    results = beam(COUPLINGS, {"elements.pump.torque": "399 N*m", "elements.pump.at": "300 mm"})
    assert (results["element.pump.torque"], results["torque.max"], results["station.load.torque"]) == (-399, 400, 0)


@pytest.mark.parametrize(
    "changes",
    [
        {"shaft.length": "700 m"},
        {"elements.load.fy": "2.500 N"},
        COUPLINGS | {"elements.motor.torque": "400 N*mm"},
        COUPLINGS | {"elements.pump": PULLEY | {"diameter": "40 mm", "tension_ratio": 2}},
        {"checks.deflection.max": "5 in"},
        {"material.elastic_modulus": "207 MPa"},
        {"material.yield_strength": "800 MPa"},
        {"material.density": "7.85 kg/m^3"},
        {"material.elastic_modulus": "70 GPa"},
    ],
)
def test_implausible(changes):
    assert codes(beam(changes)) == {"implausible"}


def test_a_sound_spec_has_no_warning():
    assert beam().warnings == ()
