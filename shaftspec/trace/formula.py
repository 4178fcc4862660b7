"""A formula is written once, and gives the value, the symbolic form and the substituted form."""

import math
from collections.abc import Callable
from enum import Enum
from functools import cached_property
from typing import NamedTuple

from shaftspec.trace import expression
from shaftspec.trace.units import Kind

# Pairs of a variable that a step leaves out and what it then stands for: 0 as a term, 1 as a factor, or infinity.
Omissions = tuple[tuple[str, float], ...]


class FormulaError(TypeError):
    """A formula was not given an argument that it needs. That is a fault of the program, never of a spec."""


class Gap(Enum):
    """Why an argument has no number of its own."""

    MISSING = "None or an empty list"
    UNITY = "UNITY"
    NOTHING_ACTS = "a step that came to zero because nothing acts"


class Source(NamedTuple):
    """A publication, as cited beside a step and as listed under References."""

    short: str
    full: str = ""

    def at(self, clause: str) -> "Source":
        return Source(f"{self.short}, {clause}", self.full)


class Variant(NamedTuple):
    """A formula without the terms that do not apply, such as the bore of a solid shaft."""

    omissions: Omissions
    tree: expression.Expression
    evaluate: Callable[..., float]
    vanishes: bool


class Formula:
    """`text` is "symbol = expression" in Python's syntax.

    Three lists of variables, parted by spaces, say which arguments may be absent. Any other absence is an error.
    - `optional`: may be None or an empty list, and is then zero.
    - `infinite`: may be None, and then drops the term that it divides, as a rigid bearing's stiffness does.
    - `unity`: may be UNITY.

    `cancels` marks sums that may come to exactly zero, such as the moment at a free end.
    `generic` marks a formula that is printed with its inputs' own symbols.
    """

    def __init__(
        self,
        text: str,
        kind: Kind,
        title: str,
        source: Source,
        *,
        optional: str = "",
        infinite: str = "",
        unity: str = "",
        cancels: bool = False,
        generic: bool = False,
    ) -> None:
        self.symbol, _, self._text = text.partition(" = ")
        self.kind = kind
        self.title = title
        self.source = source
        self.generic = generic
        self.optional = optional.split()
        self.infinite = infinite.split()
        self.unity = unity.split()
        self._cancels = cancels
        self._variants: dict[Omissions, Variant] = {}

    def __repr__(self) -> str:
        return f"{self.symbol} = {self._text}"

    @cached_property
    def tree(self) -> expression.Expression:
        return expression.parse(self._text)

    @cached_property
    def parameters(self) -> list[str]:
        return list(dict.fromkeys(expression.variables(self.tree)))

    @cached_property
    def whole(self) -> Variant:
        return self.variant(())

    def stand_in(self, name: str, gap: Gap) -> float:
        """The number that takes the place of an absent argument."""
        if gap is Gap.UNITY and name in self.unity:
            return 1
        if gap is Gap.MISSING and name in self.infinite:
            return math.inf
        if gap is Gap.NOTHING_ACTS or (gap is Gap.MISSING and name in self.optional):
            return 0
        raise FormulaError(f"'{name}' may not be {gap.value} in {self!r}")

    def variant(self, omissions: Omissions) -> Variant:
        variant = self._variants.get(omissions)
        if variant is None:
            tree = expression.prune(self.tree, {name: expression.Constant(number) for name, number in omissions})
            evaluate = expression.compiled(tree, self.parameters, self._cancels)
            variant = self._variants[omissions] = Variant(omissions, tree, evaluate, tree == expression.ZERO)
        return variant
