"""A value's derivation as indented text, down to the lines of the spec."""

from collections.abc import Iterator

from shaftspec.trace.notation import plain_text, substituted, symbol, symbolic_step
from shaftspec.trace.units import System
from shaftspec.trace.value import Value

_DEEPEST_INDENT = 12


def derivation(root: Value, system: System, depth_limit: int | None = None) -> str:
    lines: list[str] = []
    shown: set[Value] = set()
    stack = [(root, 0)]
    while stack:
        value, depth = stack.pop()
        indent = "  " * min(depth, _DEEPEST_INDENT)
        inputs = list(dict.fromkeys(value.inputs()))
        if inputs and value in shown:
            lines.append(f"{indent}{value.id} = {value.text(system)}  (see above)")
            continue
        lines.append(f"{indent}{value.id} = {value.text(system)}  {value.title}")
        lines += [f"{indent}  | {line}" for line in _working(value, system)]
        if depth_limit is None or depth < depth_limit:
            shown.add(value)
            stack += [(source, depth + 1) for source in reversed(inputs)]
    return "\n".join(lines)


def _working(value: Value, system: System) -> Iterator[str]:
    if value.formula:
        name = plain_text(symbol(value.symbol))
        yield f"{name} = {plain_text(symbolic_step(value))}  [{value.formula.source.short}]"
        yield f"{' ' * len(name)} = {plain_text(substituted(value, system))}"
    elif value.origin == "given":
        yield f"given at {value.location}"
    elif value.origin == "derived":
        yield "the same as the value below" if value else "zero: nothing of this kind acts"
    else:
        source = f" [{value.source.short}]" if value.source else ""
        yield f"{value.origin.replace('_', ' ')}: {value.basis or 'the default'}{source}"
