"""Orders everything along the shaft into nodes, and refuses what is off it."""

from bisect import bisect_right
from collections.abc import Sequence

from shaftspec.model.faults import Faults
from shaftspec.model.parts import Layout, Node, Part, Shaft
from shaftspec.trace.numbers import quantity_text
from shaftspec.trace.units import LENGTH, System

# Shares of the shaft's length. Positions closer than SAME_PLACE are one node. A sum of rounded section lengths may
# miss a typed position by ROUNDING, so that much is forgiven at the shaft's ends and at shoulders.
SAME_PLACE = 1e-9
ROUNDING = 2e-5


def check_on_shaft(part: Part, shaft: Shaft) -> None:
    for key in part.fields.given("at", "from", "to"):
        if not -ROUNDING <= part.fields.value(key).number / shaft.length <= 1 + ROUNDING:
            system: System = "us" if part.fields.unit(key) in ("in", "ft") else "si"
            end = quantity_text(shaft.length, LENGTH, system)
            cause = f"'{key}: {part.fields.text(key)}' is off the shaft, which runs from 0 to {end}"
            raise part.fields.refusal(key, cause, "Move it onto the shaft, or lengthen the shaft")


def lay_out(shaft: Shaft, parts: Sequence[Part], faults: Faults) -> Layout:
    ends = [0.0, *(section.end for section in shaft.sections)]
    marks: list[tuple[float, int | None, Part | None, str]] = [(x, n, None, "") for n, x in enumerate(ends)]
    for part in parts:
        for key in ("from", "to") if part.type == "distributed" else ("at",):
            x = min(max((part.fields.value(key) if key != "at" else part.at).number, 0.0), shaft.length)
            if part.type == "shoulder":
                nearest = min(ends, key=lambda end: abs(end - x))
                x = nearest if abs(nearest - x) <= ROUNDING * shaft.length else x
            marks.append((x, None, part, key))
    groups: list[list[tuple[float, int | None, Part | None, str]]] = []
    for mark in sorted(marks, key=lambda mark: mark[0]):
        if not groups or mark[0] - groups[-1][0][0] > SAME_PLACE * shaft.length:
            groups.append([])
        groups[-1].append(mark)

    nodes, node_of, end_node_of = [], dict[str, int](), dict[str, int]()
    for index, group in enumerate(groups):
        boundaries = [boundary for _, boundary, _, _ in group if boundary is not None]
        named = [(part, key) for _, _, part, key in group if part]
        for part, key in named:
            (end_node_of if key == "to" else node_of)[part.name] = index
        names = [part.name + {"at": "", "from": " start", "to": " end"}[key] for part, key in named]
        if boundaries:
            boundary = boundaries[-1]
            label = {0: "left end", len(ends) - 1: "right end"}.get(boundary, f"step {boundary}–{boundary + 1}")
            stated = (part.at for part, key in named if key == "at")
            at = next((at for at in stated if abs(at.number - ends[boundary]) <= 1e-12 * shaft.length), None)
            nodes.append(Node(ends[boundary], at, boundary, _label(names) or label))
        else:
            part, key = named[0]
            at = part.at if key == "at" else part.fields.value(key)
            nodes.append(Node(at.number, at, None, _label(names)))
        for boundary in boundaries[1:]:
            fields = shaft.sections[boundary - 1].fields
            faults.problems += fields.refusal("length", "this section has next to no length", "Remove it").problems
    section_of = tuple(bisect_right(ends, node.x) - 1 for node in nodes[:-1])
    return Layout(tuple(nodes), section_of, node_of, end_node_of)


def _label(names: list[str]) -> str:
    return ", ".join(names[:2]) + (" …" if len(names) > 2 else "")
