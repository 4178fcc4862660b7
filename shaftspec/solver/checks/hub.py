"""One connection between a hub and the shaft, under its greatest loads."""

from dataclasses import dataclass

from shaftspec.model.parts import Part
from shaftspec.solver.geometry import Segment
from shaftspec.solver.run import Run
from shaftspec.spec.fields import Fields
from shaftspec.trace.formula import Source
from shaftspec.trace.record import Sheet
from shaftspec.trace.value import Value, present


@dataclass(frozen=True)
class Hub:
    """`case` is the load case of the greatest torque. Torque and thrust are each the greatest of all cases."""

    run: Run
    sheet: Sheet
    element: Part
    fields: Fields
    segment: Segment
    case: str
    torque: Value
    thrust: Value
    safety: Value

    def needed(self, key: str) -> Value:
        return self.fields.needed(key, "the connections check")

    def yield_strengths(self, *own: Value) -> list[Value]:
        """Those of the parts that press on each other, as far as they are known."""
        shaft = self.run.strengths.yielding() if self.run.strengths.known("yield_strength") else None
        hub = self.fields.optional("hub_yield_strength")
        for part, strength in (("shaft", shaft), ("hub", hub)):
            if not strength:
                self.sheet.assume(
                    f"At '{self.element.name}' the {part}'s yield strength is not given, and is taken not to govern."
                )
        return [*own, *present(shaft, hub)]

    def judge(
        self,
        aspect: str,
        title: str,
        demand: Value,
        capacity: Value,
        source: Source,
        sizes: bool = True,
        detail: str = "",
    ) -> None:
        id = f"connections.{self.element.name}.{aspect}"
        where = f"{self.element.name}, {detail}" if detail else self.element.name
        check = self.sheet.case(self.case, "").judge(id, title, where, demand, capacity, source, sizes)
        if sizes:
            self.run.strains(self.segment.index, check.utilisation.number)
