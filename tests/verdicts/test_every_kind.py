"""A rule that holds for one kind of part, or one way to write it, holds for the others too."""

import pytest

from tests.support import BEAM, COUPLINGS, REMOVE, beam, codes, conditions, refusal, stepped, utilisation

@pytest.mark.parametrize(
    ("key", "cut_through", "spared"),
    [
        ({"width": "14 mm", "height": "9 mm"}, 39.4, 38.4),
        ({"width": "0.5 in", "height": "0.5 in"}, 36.5, 35),
        ({"standard": "ansi_b17"}, 36.5, 35),
    ],
)
def test_the_wall_is_held_to_the_keyway_that_is_drawn(key, cut_through, spared):
    """DIN 6885 sinks a 14 × 9 key by 5.5 mm. Half an inch sinks 6.35 mm at its edge, and 0.82 mm more at the top."""

    def failures(bore):
        keyed = {"elements.motor.at": "100 mm", "elements.motor.connection": {"type": "key", "length": "50 mm", **key}}
        results = beam(COUPLINGS, keyed, {"shaft.bore": f"{bore} mm", "checks.twist.max_total": "9 deg"})
        return [check.id for check in results.checks if not check.passed]

    assert failures(cut_through) == ["parts.motor.cut"]
    assert failures(spared) == []
