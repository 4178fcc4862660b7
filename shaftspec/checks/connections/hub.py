"""One connection between a hub and the shaft, under its greatest loads."""

from shaftspec.analysis.features import Feature
from shaftspec.analysis.geometry import Segment
from shaftspec.analysis.response import Response
from shaftspec.checks.finding import Finding, Where, find
from shaftspec.model.elements import Mounted
from shaftspec.model.frozen import frozen
from shaftspec.model.part import Written
from shaftspec.standards import hubs
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value, present

ON_THE_SEAT = Formula("l_c = x_b - x_a", LENGTH, "Length that lies on the seat", GEOMETRY)
UNDER_THE_HUB = Formula(
    "l_c = min(x_b, x_hb) - max(x_a, x_ha)", LENGTH, "Length that lies on the seat and under the hub", GEOMETRY
)


@frozen
class Hub:
    """`case` is the load case of the greatest torque. Torque and thrust are each the greatest of all cases."""

    response: Response
    sheet: Sheet
    element: Mounted
    seat: Segment
    case: str
    torque: Value
    thrust: Value
    safety: Value

    @property
    def feature(self) -> Feature:
        """The notch that its connection brings."""
        feature = self.response.features.brought_by(self.element)
        assert feature
        return feature

    def carrying(self, length: Value) -> Value:
        """As much of a connection's length as has both a seat under it and the hub over it."""
        feature = self.feature
        assert feature.extent
        start, end = feature.extent
        aside = self.sheet.fresh()
        self.sheet.consider(self.element.width)
        if width := self.element.width:
            hub = feature.seat.holding(aside, width, "hub_")
            carrying = aside.derive("carrying_length", UNDER_THE_HUB, x_a=start, x_b=end, x_ha=hub.start, x_hb=hub.end)
        else:
            carrying = aside.derive("carrying_length", ON_THE_SEAT, x_a=start, x_b=end)
        return carrying if carrying.number < length.number - feature.seat.tolerance else length

    @property
    def shaft_yield(self) -> Value | None:
        known = self.response.shaft.material.yield_strength
        return self.response.strengths.yielding(self.sheet) if known else None

    def yield_strengths(self, of_hub: Value | None) -> list[Value]:
        """Those of the shaft and the hub, as far as they are known."""
        return present(self.shaft_yield, of_hub)

    def ask_for_strength(self, part: str, known: Value | None, pressure: Value) -> None:
        """Of the "hub" or the "shaft", if it was taken on trust."""
        if known or not pressure:
            return
        title = f"Yield strength that the {part} needs"
        terms = {"n_req": self.safety, "p": pressure}
        least = self.sheet.derive(f"{part}_strength_needed", hubs.STRENGTH_NEEDED, f"S_y_{part[0]}", title, **terms)
        must = f"At '{self.element.name}' the {part} must yield at no less than {self.sheet.show(least)}."
        if least.number > hubs.WEAKEST_METAL_MPA:
            key = "hub_yield_strength" if part == "hub" else "the material's yield_strength"
            self.sheet.require(f"{part}_strength", f"{must} Give {key}.")
        else:
            self.sheet.assume(must)

    def find(
        self,
        aspect: str,
        title: str,
        demand: Value,
        capacity: Value,
        source: Source,
        *,
        sizes: bool = True,
        at_least: bool = False,
        detail: str = "",
    ) -> Finding:
        name = self.element.name
        where = Where(
            f"{name}, {detail}" if detail else name, self.element.at.number, self.seat.section if sizes else None
        )
        in_case = self.sheet.case(self.case, "")
        return find(
            in_case,
            f"connections.{name}.{aspect}",
            title,
            where,
            demand,
            capacity,
            source,
            sizes=sizes,
            at_least=at_least,
        )


def needed(written: Written, value: Value | None, key: str, meaning: str) -> Value:
    return written.needed(value, key, meaning, "the connections check")
