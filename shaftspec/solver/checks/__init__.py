"""The checks that a spec can list. Each judges a run, and knows nothing of sizing."""

from collections.abc import Callable

from shaftspec.solver.checks import bearing_life, connections, critical_speed, stiffness, strength
from shaftspec.solver.fatigue import check as fatigue
from shaftspec.solver.run import Run
from shaftspec.spec.fields import Fields

# In order of cost, so that a trial size fails as cheaply as it can.
CHECKS: dict[str, Callable[[Run, Fields], None]] = {
    "strength": strength.judge,
    "twist": stiffness.judge_twist,
    "connections": connections.judge,
    "fatigue": fatigue.judge,
    "deflection": stiffness.judge_deflection,
    "critical_speed": critical_speed.judge,
    "bearing_life": bearing_life.judge,
}
