"""The bending line of one case, in both planes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shaftspec.model.parts import Model
from shaftspec.solver.geometry import Geometry
from shaftspec.solver.numerics.beam import Array, integrate
from shaftspec.solver.reactions import Reaction, support_of
from shaftspec.solver.statics import Statics, number
from shaftspec.standards.sources import BEAMS, GEOMETRY
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import ANGLE, LENGTH, LINE_LOAD, Kind
from shaftspec.trace.value import Value, present

BEARING_YIELDS = Formula("y_b = -R / k", LENGTH, "Deflection of the bearing", BEAMS)
RESULTANT = Formula("delta = sqrt(y**2 + z**2)", LENGTH, "Resultant deflection", GEOMETRY)
RESULTANT_SLOPE = Formula("theta = sqrt(theta_xy**2 + theta_xz**2)", ANGLE, "Resultant slope", GEOMETRY)
_NOISE = 1e-10


@dataclass(frozen=True)
class Line:
    """One plane's deflection and rotation at each node, and the recorded constants that they follow from."""

    deflections: list[float]
    slopes: list[float]
    constants: list[Value]
    bearings: list[Value | None]


@dataclass(frozen=True)
class Displacement:
    """Resultants, and their parts in the two planes. The slope is worked out at nodes only."""

    deflection: Value
    components: tuple[Value, ...]
    slope: Value | None = None
    rotations: tuple[Value, ...] = ()


def secant_stiffness(sheet: Sheet, reaction: Reaction) -> Value | None:
    """None for a rigid bearing."""
    bearing, (support, inputs), load = reaction.bearing, support_of(reaction.bearing), reaction.radial
    if len(inputs) < 2:
        return inputs[0] if inputs else None
    if load.number > support.loads[-1] * (1 + 1e-9):
        message = f"The load on '{bearing.name}' is beyond its deflection curve, whose last line is extrapolated."
        sheet.warn("outside_range", message)
    row = sheet.block("deflection", "Flexible bearings").row(bearing.name, f"bearing.{bearing.name}.")
    stiffness, source = 1 / support.compliances(load.number)[0], Source("The spec's deflection curve")
    basis = "radial load over the deflection, which is interpolated linearly"
    return row.look_up("stiffness", stiffness, LINE_LOAD, "k", "Secant stiffness", basis, source, load, *inputs)


class Deflection:
    def __init__(
        self, sheet: Sheet, model: Model, geometry: Geometry, statics: Statics, stiffnesses: Sequence[Value | None]
    ) -> None:
        self._sheet, self._model, self._geometry, self._statics = sheet, model, geometry, statics
        self._stiffnesses = stiffnesses
        self._x = [node.x for node in model.layout.nodes]
        self._stations: dict[str, Displacement] = {}
        shear = " and dy/dx = θ − V/κGA" if model.shaft.shear_deformation else " and dy/dx = θ"
        self._method = f"exact integration of EI·dθ/dx = M{shear}, through the outer bearings"
        self.lines = [self._line(plane) for plane in (0, 1)]

    def _line(self, plane: int) -> Line:
        statics, axis, x = self._statics, "yz"[plane], self._x
        raw, turns = integrate([interval.pieces[plane] for interval in statics.intervals])
        yields: list[Value | None] = []
        for reaction, stiffness in zip(statics.reactions, self._stiffnesses, strict=True):
            name, force = reaction.bearing.name, (reaction.fy, reaction.fz)[plane]
            row = self._sheet.block("deflection", "Flexible bearings").row(name, f"bearing.{name}.")
            title = f"Deflection of the bearing along {axis}"
            yields.append(
                row.derive(f"offset_{axis}", BEARING_YIELDS, f"{axis}_b", title, R=force, k=stiffness)
                if stiffness
                else None
            )
        nodes = [reaction.node for reaction in statics.reactions]
        left, right = (number(yields[end]) - raw[nodes[end]] for end in (0, -1))
        tilt = (right - left) / (x[nodes[-1]] - x[nodes[0]])
        deflections = [sag + left + tilt * (at - x[nodes[0]]) for sag, at in zip(raw, x, strict=True)]
        scale = max(map(abs, raw))
        residual = max(abs(deflections[node] - number(own)) for node, own in zip(nodes, yields, strict=True))
        deflections, slopes = _denoised(deflections, scale), _denoised([turn + tilt for turn in turns], scale / x[-1])
        causes = [value for interval in statics.intervals for value in present(interval.planes[plane].end)]
        if not (causes := list(dict.fromkeys([*causes, *present(*yields)]))):
            return Line(deflections, slopes, [], yields)
        block = self._sheet.block("deflection", "Bending line", f"deflection.{axis}.")
        inputs, title = [*causes, *self._geometry.stiffness_inputs()], f"Slope at the left end, x–{axis} plane"
        constant = block.numerical("start_slope", slopes[0], ANGLE, f"theta_x{axis}_0", title, self._method, inputs)
        if len(nodes) > 2:
            title, method = (
                f"Compatibility residual, x–{axis} plane",
                "greatest gap between the bending line and an inner bearing",
            )
            block.numerical("residual", _denoised([residual], scale)[0], LENGTH, f"e_{axis}", title, method, [constant])
        return Line(deflections, slopes, [constant], yields)

    def station(self, name: str) -> Displacement:
        if name not in self._stations:
            self._stations[name] = self._at_node(self._model.layout.node_of[name], name, f"station.{name}.")
        return self._stations[name]

    def point(self, node: int) -> Displacement:
        return self._at_node(node, f"Point {node + 1}", f"point.{node + 1}.")

    def _at_node(self, node: int, label: str, prefix: str) -> Displacement:
        row = self._sheet.block("deflection", "Deflection and slope at the stations").row(label, prefix)
        at, lines = self._geometry.positions[node], self.lines
        y, z = self._components(row, "deflection", at, [line.deflections[node] for line in lines], LENGTH)
        deflection = row.derive("deflection", RESULTANT, y=y, z=z)
        in_y, in_z = self._components(row, "slope", at, [line.slopes[node] for line in lines], ANGLE)
        slope = row.derive("slope", RESULTANT_SLOPE, theta_xy=in_y, theta_xz=in_z)
        return Displacement(deflection, (y, z), slope, (in_y, in_z))

    def _components(self, row: Sheet, id: str, at: Value, amounts: Sequence[float], kind: Kind) -> list[Value]:
        found = []
        for axis, amount, line in zip("yz", amounts, self.lines, strict=True):
            names = (
                (axis, f"Deflection along {axis}")
                if kind is LENGTH
                else (f"theta_x{axis}", f"Slope in the x–{axis} plane")
            )
            if line.constants:
                found.append(
                    row.numerical(f"{id}_{axis}", amount, kind, *names, "on the bending line", [at, *line.constants])
                )
            else:
                found.append(row.absent(f"{id}_{axis}", kind, *names))
        return found

    def sample(self, shares: Array) -> tuple[Array, Array, Array]:
        """Position, deflection and slope at shares of each interval's length, indexed [plane,] interval, share."""
        intervals = self._statics.intervals
        s = np.array([interval.length.number for interval in intervals])[:, None] * shares
        sags = np.array([[interval.pieces[plane].sag_terms() for interval in intervals] for plane in (0, 1)])
        turns = np.array([[interval.pieces[plane].slope_terms() for interval in intervals] for plane in (0, 1)])
        start = np.array([[line.deflections[:-1], line.slopes[:-1]] for line in self.lines])[..., None]
        powers = s[:, None, :] ** np.arange(1, 5)[:, None]
        deflections = start[:, 0] + start[:, 1] * s + np.einsum("pik,iks->pis", sags, powers)
        return (
            np.array(self._x[:-1])[:, None] + s,
            deflections,
            start[:, 1] + np.einsum("pik,iks->pis", turns, powers[:, :3]),
        )

    @cached_property
    def greatest(self) -> tuple[Value, Displacement]:
        """Where the resultant deflection is greatest, and the displacement there."""
        grid = np.linspace(0, 1, 33)
        shares = np.tile(grid, (len(self._x) - 1, 1))
        for width in (1 / 32, 1 / 512, 0):
            x, deflections, _ = self.sample(shares)
            size = np.hypot(*deflections)
            best = np.take_along_axis(shares, size.argmax(axis=1)[:, None], axis=1)
            shares = np.clip(best + width * (2 * grid - 1), 0, 1)
        interval, share = np.unravel_index(size.argmax(), size.shape)
        block, constants = (
            self._sheet.block("deflection", "Greatest deflection", "deflection."),
            [c for line in self.lines for c in line.constants],
        )
        method, inputs = "search along the bending line", constants or [self._model.anchor]
        at = block.numerical(
            "max_at", float(x[interval, share]), LENGTH, "x", "Position of the greatest deflection", method, inputs
        )
        y, z = self._components(block, "max", at, deflections[:, interval, share].tolist(), LENGTH)
        return at, Displacement(block.derive("max", RESULTANT, y=y, z=z), (y, z))


def _denoised(numbers: list[float], scale: float) -> list[float]:
    return [amount if abs(amount) > _NOISE * scale else 0.0 for amount in numbers]
