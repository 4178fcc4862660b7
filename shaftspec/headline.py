"""A solution in a few words, for the terminal, the index page and a sweep."""

from shaftspec.solution.solution import Solution
from shaftspec.solving import Solved
from shaftspec.trace.units import LENGTH
from shaftspec.trace.wording import diameters_in_words


def size_text(solution: Solved) -> str:
    if not isinstance(solution, Solution):
        return "; ".join(f"{name} {size_text(shaft)}" for name, shaft in solution.shafts.items())
    unit = LENGTH.unit(solution.record.system)
    return diameters_in_words([each.number for each in solution.geometry.diameters], unit)


def governing_text(solution: Solved) -> str:
    return solution.governing.label if solution.governing else ""
