"""The checks that a spec can list. Each judges a run, and knows nothing of sizing."""

from importlib import import_module

from shaftspec.solver.run import Run

# Each check's module and function, in order of cost, so that a trial size fails as cheaply as it can.
CHECKS = {
    "strength": ("checks.strength", "judge"),
    "twist": ("checks.stiffness", "judge_twist"),
    "connections": ("checks.connections", "judge"),
    "fatigue": ("fatigue.check", "judge"),
    "deflection": ("checks.stiffness", "judge_deflection"),
    "critical_speed": ("checks.critical_speed", "judge"),
    "bearing_life": ("checks.bearing_life", "judge"),
}


def run_check(run: Run, name: str) -> None:
    """A check's module is loaded only if a spec lists it."""
    module, function = CHECKS[name]
    getattr(import_module(f"shaftspec.solver.{module}"), function)(run, run.model.fields.group("checks").group(name))
