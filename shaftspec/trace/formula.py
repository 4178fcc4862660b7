"""A formula is written once, and gives the value, the symbolic form and the substituted form."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from shaftspec.trace import expression
from shaftspec.trace.units import Kind

# Pairs of a variable that a step leaves out and what it then stands for: 0 as a term, 1 as a factor.
Omissions = tuple[tuple[str, int], ...]


@dataclass(frozen=True)
class Source:
    """A publication, as cited beside a step and as listed under References."""

    short: str
    full: str = ""

    def at(self, clause: str) -> "Source":
        return Source(f"{self.short}, {clause}", self.full)


@dataclass(frozen=True)
class Variant:
    """A formula without the terms that do not apply, such as the bore of a solid shaft."""

    tree: expression.Expression
    evaluate: Callable[..., float]
    vanishes: bool


class Formula:
    """`text` is "symbol = expression" in Python's syntax.

    `cancels` marks sums that may come to exactly zero, such as the moment at a free end.
    `generic` marks a formula that is printed with its inputs' own symbols.
    """

    def __init__(
        self, text: str, kind: Kind, title: str, source: Source, cancels: bool = False, generic: bool = False
    ) -> None:
        self.symbol, _, self._text = text.partition(" = ")
        self.kind = kind
        self.title = title
        self.source = source
        self.generic = generic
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

    def variant(self, omissions: Omissions) -> Variant:
        variant = self._variants.get(omissions)
        if variant is None:
            tree = expression.prune(self.tree, {name: expression.Constant(number) for name, number in omissions})
            evaluate = expression.compiled(tree, self.parameters, self._cancels)
            variant = self._variants[omissions] = Variant(tree, evaluate, tree == expression.ZERO)
        return variant
