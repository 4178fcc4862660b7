"""Whether two solid cylinders, at any angle, share a point."""

import math

from shaftspec.train.placement import Cylinder, Frame

Point = tuple[float, float, float]

# In mm. Bodies that share less than this only touch.
_SKIN = 0.05
_MOST_STEPS = 2000


def overlap(first_frame: Frame, first: Cylinder, second_frame: Frame, second: Cylinder) -> bool:
    """Going to the nearest point of each in turn leads to a common point, or else to the two that are closest."""
    one, other = _Solid(first_frame, first), _Solid(second_frame, second)
    if math.dist(one.middle, other.middle) > one.reach + other.reach:
        return False
    point, gap = one.middle, math.inf
    for _ in range(_MOST_STEPS):
        beyond = other.nearest_to(point)
        point, before = one.nearest_to(beyond), gap
        gap = math.dist(point, beyond)
        if gap < _SKIN or gap > before * (1 - 1e-6):
            break
    return gap < _SKIN


class _Solid:
    """Without its skin."""

    def __init__(self, frame: Frame, cylinder: Cylinder) -> None:
        self.middle: Point = tuple(frame.at((cylinder.start + cylinder.end) / 2).tolist())
        self._axis: Point = tuple(frame.axes[0].tolist())
        self._half = max(0.0, (cylinder.end - cylinder.start) / 2 - _SKIN)
        self._radius = cylinder.radius - _SKIN
        self.reach = math.hypot(self._half, self._radius)

    def nearest_to(self, point: Point) -> Point:
        offset = [own - middle for own, middle in zip(point, self.middle, strict=True)]
        along = sum(part * axis for part, axis in zip(offset, self._axis, strict=True))
        across = [part - along * axis for part, axis in zip(offset, self._axis, strict=True)]
        along = min(max(along, -self._half), self._half)
        share = self._radius / max(math.hypot(*across), self._radius)
        x, y, z = (self.middle[index] + along * self._axis[index] + share * across[index] for index in range(3))
        return x, y, z
