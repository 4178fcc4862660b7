"""From a YAML description of a shaft to a calculation report. The names in `__all__` are the public API."""

from typing import TYPE_CHECKING

from shaftspec.errors import Location, MachineError, Problem, ShaftspecError, SpecError, UsageError
from shaftspec.version import __version__

if TYPE_CHECKING:
    from shaftspec.api import Check, Notice, Quantity, Results, Spec, load, solve, write_reports

__all__ = [
    "Check",
    "Location",
    "MachineError",
    "Notice",
    "Problem",
    "Quantity",
    "Results",
    "ShaftspecError",
    "Spec",
    "SpecError",
    "UsageError",
    "__version__",
    "load",
    "solve",
    "write_reports",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Loads the solver on first use, so that a command that does not solve starts quickly."""
        if name not in __all__:
            raise AttributeError(f"module 'shaftspec' has no attribute '{name}'")
        from shaftspec import api

        return getattr(api, name)
