"""What declared shoulders and bearings ask of a stepped shaft's sizes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product

from shaftspec.model.notches import step_fault
from shaftspec.model.parts import Model, Part

_MOST_SHAPES = 8
_MOST_OTHER_SHAPES = 64


@dataclass(frozen=True)
class Step:
    """A declared shoulder between section `left` and the next."""

    shoulder: Part
    left: int

    def fault(self, diameters: Sequence[float]) -> str | None:
        return step_fault(self.shoulder, diameters[self.left], diameters[self.left + 1])

    def allows(self, rises: bool, small: float, large: float) -> bool:
        return large > small and not step_fault(self.shoulder, *((small, large) if rises else (large, small)))

    def too_large(self, rises: bool, large: float, small: float) -> bool:
        return not self.allows(rises, small, large)

    def sides(self, rises: bool) -> tuple[int, int]:
        """The smaller section and the larger."""
        return (self.left, self.left + 1) if rises else (self.left + 1, self.left)


# For each step, whether the diameter rises to the right.
Shape = tuple[bool, ...]


def bearing_seats(model: Model) -> set[int]:
    """The sections that carry a rolling bearing. One on a step sits on the side nearer the shaft's end."""
    rolling = [bearing for bearing in model.bearings if bearing.type != "plain"]
    return {model.layout.sections_at(b.name)[-1 if b.at.number > model.shaft.length / 2 else 0] for b in rolling}


def steps_to_size(model: Model) -> list[Step]:
    """Those with an `auto` section on either side, from the left."""
    shoulders = [(notch, model.layout.sections_at(notch.name)) for notch in model.notches if notch.type == "shoulder"]
    return [
        Step(notch, pair[0])
        for notch, pair in shoulders
        if len(pair) == 2 and not all(model.shaft.sections[index].diameter for index in pair)
    ]


def _stated(steps: Sequence[Step], shape: Sequence[bool]) -> Shape:
    sides = (step.shoulder.fields.word("larger") for step in steps)
    return tuple(side == "right" if side else rises for side, rises in zip(sides, shape, strict=True))


def usual_shapes(model: Model, steps: Sequence[Step]) -> list[Shape]:
    """Shafts that rise to one section and then fall, so that hubs can slide on; that with it in the middle first."""
    middle = (model.bearings[0].at.number + model.bearings[-1].at.number) / 2
    central = sum(step.shoulder.at.number < middle for step in steps)
    peaks = sorted(range(len(steps) + 1), key=lambda peak: abs(peak - central))[:_MOST_SHAPES]
    return list(dict.fromkeys(_stated(steps, [index < peak for index in range(len(steps))]) for peak in peaks))


def other_shapes(steps: Sequence[Step], usual: Sequence[Shape]) -> Iterator[Shape]:
    sides = (step.shoulder.fields.word("larger") for step in steps)
    every = product(*((side == "right",) if side else (True, False) for side in sides))
    return islice((shape for shape in every if shape not in usual), _MOST_OTHER_SHAPES)
