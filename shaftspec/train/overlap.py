"""Whether two solid cylinders, at any angle, share a point."""

import math

from shaftspec.train.placement import Cylinder, Frame

Point = tuple[float, float, float]

# In mm. Bodies that share less than this only touch.
_SKIN = 0.05
_MOST_STEPS = 2000
_STALLED = 1e-4


class Solid:
    """A cylinder in space, without its skin."""

    def __init__(self, frame: Frame, cylinder: Cylinder) -> None:
        self.middle: Point = tuple(frame.at((cylinder.start + cylinder.end) / 2).tolist())
        self._axis: Point = tuple(frame.axes[0].tolist())
        self._half = max(0.0, (cylinder.end - cylinder.start) / 2 - _SKIN)
        self._radius = cylinder.radius - _SKIN
        self.reach = math.hypot(self._half, self._radius)

    def overlaps(self, other: "Solid") -> bool:
        """Going to the nearest point of each in turn leads to a common point, or else to the two that are closest."""
        if math.dist(self.middle, other.middle) > self.reach + other.reach:
            return False
        point, gap = self.middle, math.inf
        for _ in range(_MOST_STEPS):
            beyond = other.nearest_to(point)
            point, before = self.nearest_to(beyond), gap
            gap = math.dist(point, beyond)
            if gap < _SKIN or gap > before * (1 - _STALLED):
                break
        return gap < _SKIN

    def nearest_to(self, point: Point) -> Point:
        offset = [own - middle for own, middle in zip(point, self.middle, strict=True)]
        along = sum(part * axis for part, axis in zip(offset, self._axis, strict=True))
        across = [part - along * axis for part, axis in zip(offset, self._axis, strict=True)]
        along = min(max(along, -self._half), self._half)
        share = self._radius / max(math.hypot(*across), self._radius)
        x, y, z = (self.middle[index] + along * self._axis[index] + share * across[index] for index in range(3))
        return x, y, z
