"""The loads of one case, sorted by plane and by node."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from shaftspec.model.loads import Load
from shaftspec.model.parts import Model
from shaftspec.solver.geometry import Geometry
from shaftspec.solver.numerics.beam import Loading
from shaftspec.trace.value import Value


@dataclass
class Plane:
    """x–y or x–z. A couple's `sense` is +1 if, as given, it turns +x toward the plane's other axis."""

    axis: str
    sense: int
    forces: defaultdict[int, list[Value]] = field(default_factory=lambda: defaultdict(list))
    couples: defaultdict[int, list[Value]] = field(default_factory=lambda: defaultdict(list))
    loads: defaultdict[int, list[Value]] = field(default_factory=lambda: defaultdict(list))
    weights: dict[int, Value] = field(default_factory=dict)
    resultants: list[tuple[Value, Value]] = field(default_factory=list)
    section_weights: list[tuple[Value, Value]] = field(default_factory=list)

    @property
    def title(self) -> str:
        return f"x–{self.axis} plane"

    def all_couples(self) -> list[Value]:
        return [couple for couples in self.couples.values() for couple in couples]

    def inputs(self) -> list[Value]:
        return [value for pair in (*self.resultants, *self.section_weights) for value in pair] + self.all_couples()

    def numbers(self, nodes: int) -> Loading:
        def totals(values: dict[int, list[Value]], count: int) -> list[float]:
            return [sum(value.number for value in values.get(index, ())) for index in range(count)]

        loads = totals(self.loads, nodes - 1)
        for index, weight in self.weights.items():
            loads[index] -= weight.number
        return Loading(totals(self.forces, nodes), [self.sense * c for c in totals(self.couples, nodes)], loads)


def sort_loads(model: Model, geometry: Geometry, loads: Sequence[Load]) -> tuple[Plane, Plane]:
    layout, planes = model.layout, (Plane("y", 1), Plane("z", -1))
    for load in loads:
        node, spread = layout.node_of[load.element.name], load.spread
        intensities = (spread.wy, spread.wz) if spread else (None, None)
        for plane, force, couple, intensity in zip(
            planes, (load.fy, load.fz), (load.mz, load.my), intensities, strict=True
        ):
            if spread and intensity:
                plane.resultants.append((force, spread.centre))
                for interval in range(node, layout.end_node_of[load.element.name]):
                    plane.loads[interval].append(intensity)
            elif force and force.number:
                plane.resultants.append((force, geometry.positions[node]))
                plane.forces[node].append(force)
            if couple and couple.number:
                plane.couples[node].append(couple)
    if model.shaft.gravity == "down":
        planes[0].section_weights = [(s.weight, s.centre) for s in geometry.segments if s.weight and s.centre]
        for interval, section in enumerate(layout.section_of):
            if weight := geometry.segments[section].weight_per_length:
                planes[0].weights[interval] = weight
    return planes
