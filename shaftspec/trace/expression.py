"""The expression tree of a formula: parsed from its text, pruned of absent terms, and compiled to a function."""

import ast
import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from shaftspec.trace.units import FORMULA_UNITS


class Constant(NamedTuple):
    number: float


class Name(NamedTuple):
    """A variable, a unit or `pi`. A variable that ends in `_i` is a list, read inside `sum`, `largest` or `least`."""

    name: str


class Sum(NamedTuple):
    terms: tuple[tuple[int, "Expression"], ...]


class Binary(NamedTuple):
    operator: str
    left: "Expression"
    right: "Expression"


class Call(NamedTuple):
    function: str
    arguments: tuple["Expression", ...]


Expression = Constant | Name | Sum | Binary | Call

ZERO = Constant(0)
ONE = Constant(1)
INFINITY = Constant(math.inf)
REDUCTIONS = {"sum": "total", "largest": "max", "least": "min"}
_OPERATORS = {ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_ZERO_AT_ZERO = {"sqrt", "abs", "sin", "tan", "ramp", *REDUCTIONS}
_CANCELLATION = 1e-10


def parse(text: str) -> Expression:
    return _convert(ast.parse(text.strip(), mode="eval").body)


def _convert(node: ast.expr) -> Expression:
    match node:
        case ast.Constant(value=int() | float() as number):
            return Constant(number)
        case ast.Name(id=name):
            return Name(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Sum(((-1, _convert(operand)),))
        case ast.BinOp(op=ast.Add() | ast.Sub() as operator, left=left, right=right):
            first = _convert(left)
            terms = first.terms if isinstance(first, Sum) else ((1, first),)
            return Sum((*terms, (1 if isinstance(operator, ast.Add) else -1, _convert(right))))
        case ast.BinOp(op=operator, left=left, right=right):
            first, symbol = _convert(left), _OPERATORS[type(operator)]
            if symbol != "**" and isinstance(first, Sum) and len(first.terms) == 1:
                return Sum(((-1, Binary(symbol, first.terms[0][1], _convert(right))),))
            return Binary(symbol, first, _convert(right))
        case ast.Call(func=ast.Name(id=function), args=arguments):
            return Call(function, tuple(map(_convert, arguments)))
    raise SyntaxError(f"not allowed in a formula: {ast.unparse(node)}")


def variables(expression: Expression) -> Iterator[str]:
    """The variables in reading order, with repeats."""
    match expression:
        case Name(name) if name != "pi" and name not in FORMULA_UNITS:
            yield name
        case Sum(terms):
            for _, term in terms:
                yield from variables(term)
        case Binary(_, left, right):
            yield from variables(left)
            yield from variables(right)
        case Call(_, arguments):
            for argument in arguments:
                yield from variables(argument)


def list_variables(expression: Expression) -> list[str]:
    return [name for name in dict.fromkeys(variables(expression)) if name.endswith("_i")]


def prune(expression: Expression, known: Mapping[str, Constant]) -> Expression:
    """Puts 0, 1 or infinity for the `known` variables, and drops the terms and factors that this makes idle.

    A divisor that is zero stays, and fails when it is evaluated, unless what it divides is absent too.
    """
    match expression:
        case Name(name):
            return known.get(name, expression)
        case Sum(terms):
            kept = tuple((sign, part) for sign, term in terms if (part := prune(term, known)) != ZERO)
            if len(kept) == 1 and kept[0][0] == 1:
                return kept[0][1]
            return Sum(kept) if kept else ZERO
        case Binary(operator, left, right):
            return _pruned_binary(operator, prune(left, known), prune(right, known))
        case Call(function, arguments):
            parts = tuple(prune(argument, known) for argument in arguments)
            if parts == (ZERO,) and function in _ZERO_AT_ZERO:
                return ZERO
            if function == "sqrt" and parts == (ONE,):
                return ONE
            if function == "sqrt" and isinstance(parts[0], Binary) and parts[0].operator == "**":
                return Call("abs", (parts[0].left,)) if parts[0].right == Constant(2) else Call(function, parts)
            return Call(function, parts)
    return expression


def _pruned_binary(operator: str, left: Expression, right: Expression) -> Expression:
    if operator == "**":
        keeps_its_base = left == ONE or (left in (ZERO, INFINITY) and _is_positive(right))
        return left if keeps_its_base or right == ONE else Binary(operator, left, right)
    if left == ZERO or right == (ZERO if operator == "*" else INFINITY):
        return ZERO
    if operator == "*" and INFINITY in (left, right):
        return INFINITY
    if right == ONE:
        return left
    return right if operator == "*" and left == ONE else Binary(operator, left, right)


def _is_positive(exponent: Expression) -> bool:
    if isinstance(exponent, Binary):
        return _is_positive(exponent.left) and _is_positive(exponent.right)
    return isinstance(exponent, Constant) and exponent.number > 0


def _total(terms: list[float]) -> float:
    """A sum whose rounding error is not mistaken for a small result."""
    total = math.fsum(terms)
    return total if abs(total) > _CANCELLATION * max(map(abs, terms)) or not math.isfinite(total) else 0.0


def _exact_at_zeros(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: result if abs(result := function(angle)) > 1e-14 else 0.0


_NAMESPACE: dict[str, Any] = {
    "inf": math.inf,
    "total": _total,
    "sqrt": math.sqrt,
    "pow": math.pow,
    "sin": _exact_at_zeros(math.sin),
    "cos": _exact_at_zeros(math.cos),
    "tan": math.tan,
    "acos": math.acos,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "ramp": lambda length: max(length, 0.0),
}


def compiled(expression: Expression, parameters: list[str], cancels: bool) -> Callable[..., float]:
    """A function of objects that have a `.number`. Only formulas in this package's source come here."""

    def source(node: Expression) -> str:
        match node:
            case Constant(number):
                return repr(float(number))
            case Name("pi"):
                return repr(math.pi)
            case Name(name) if name in FORMULA_UNITS:
                kind, unit = FORMULA_UNITS[name]
                return repr(kind.units[unit])
            case Name(name):
                return f"{name}.number"
            case Sum(terms):
                signed = [("-" if sign < 0 else "+") + source(term) for sign, term in terms]
                return f"total([{','.join(signed)}])" if cancels and len(terms) > 1 else f"({''.join(signed)})"
            case Binary("**", left, right):
                return f"pow({source(left)},{source(right)})"
            case Binary(operator, left, right):
                return f"({source(left)}{operator}{source(right)})"
            case Call(function, (argument,)) if function in REDUCTIONS:
                names = ",".join(list_variables(argument))
                return f"{REDUCTIONS[function]}([{source(argument)} for {names}, in zip({names},strict=True)])"
            case Call(function, arguments):
                return f"{function}({','.join(map(source, arguments))})"

    function: Callable[..., float] = eval(f"lambda {','.join(parameters)}: {source(expression)}", _NAMESPACE)
    return function
