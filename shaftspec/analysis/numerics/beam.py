"""A stepped Timoshenko beam by the flexibility method.

The bending equations are integrated exactly, so there is no mesh. Unlike a stiffness matrix, the flexibility stays
well conditioned when two stations are a hair apart.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]


class Clamp(NamedTuple):
    """A bearing's resistance to tilting."""

    x: float
    compliance: float


@dataclass(frozen=True)
class Beam:
    """`ends` bound the sections; each has its 1/EI and its 1/κGA, which is zero in Euler–Bernoulli's theory."""

    ends: tuple[float, ...]
    bending: tuple[float, ...]
    shear: tuple[float, ...]
    clamps: tuple[Clamp, ...] = ()

    @cached_property
    def _tables(self) -> tuple[Array, Array, Array, Array]:
        ends, bending, shear = np.array(self.ends), np.array(self.bending), np.array(self.shear)
        whole = _moments(ends[:-1], ends[1:], bending, shear)
        return ends, bending, shear, np.cumsum(whole, axis=1) - whole

    def _integrals(self, x: Array) -> Array:
        ends, bending, shear, before = self._tables
        section = np.searchsorted(ends[1:-1], x, side="right")
        return before[:, section] + _moments(ends[section], x, bending[section], shear[section])

    def clamped(self, x: Array, is_force: Array) -> tuple[Array, Array]:
        """With the left end clamped: the flexibility between forces (1) and couples (0), and the rigid motions."""
        arm = np.where(is_force, x, 1.0)
        zeroth, first, second = self._integrals(x)
        rigid = np.column_stack([is_force, arm])
        # A load bends the beam up to itself, and all beyond it moves as a rigid body.
        beyond = np.column_stack([is_force * second - arm * first, arm * zeroth - is_force * first]) @ rigid.T
        return np.where(x[:, None] <= x, beyond, beyond.T), rigid

    def restraints(self, bearings: Array) -> tuple[Array, Array]:
        """Where the bearings push (1), and then where they hold a couple (0)."""
        x = np.concatenate([bearings, [clamp.x for clamp in self.clamps]])
        return x, (np.arange(len(x)) < len(bearings)).astype(float)

    def supported(self, x: Array, is_force: Array, bearings: Array, compliances: Array) -> tuple[Array, Array]:
        """The flexibility on the bearings, and the diagonal with the end clamped, which sets its rounding error."""
        whole, coupling, system = self._held(x, is_force, bearings, compliances)
        flexibility = coupling @ np.linalg.solve(system, -coupling.T)
        flexibility += whole
        return flexibility, np.diag(whole)

    def reactions_to(self, x: Array, is_force: Array, bearings: Array, compliances: Array) -> Array:
        """The forces and couples of the `restraints`, a column for each unit load."""
        _, coupling, system = self._held(x, is_force, bearings, compliances)
        return -np.linalg.solve(system, coupling.T)[:-2]

    def _held(self, x: Array, is_force: Array, bearings: Array, compliances: Array) -> tuple[Array, Array, Array]:
        held, kinds = self.restraints(bearings)
        count = len(held)
        whole, rigid = self.clamped(np.concatenate([held, x]), np.concatenate([kinds, is_force]))
        scale = np.diag(whole)[: len(bearings)].max() / np.array([1.0, self.ends[-1]])
        compliances = np.concatenate([compliances, [clamp.compliance for clamp in self.clamps]])
        coupling = np.hstack([whole[count:, :count], rigid[count:] * scale])
        system = _bordered(whole[:count, :count] + np.diag(compliances), rigid[:count] * scale)
        return whole[count:, count:], coupling, system


def _moments(start: Array, end: Array, bending: Array, shear: Array) -> Array:
    """∫dx/EI, ∫x dx/EI, and ∫x² dx/EI + ∫dx/κGA."""
    length = end - start
    weight = bending * length
    return np.array(
        [weight, weight * (start + end) / 2, weight * (start**2 + start * end + end**2) / 3 + shear * length]
    )


def divided(breaks: Sequence[float], counts: Sequence[int]) -> Array:
    """The edges of equal cells, so many between each two breaks."""
    return np.interp(np.arange(sum(counts) + 1), np.cumsum([0, *counts]), breaks)


def _bordered(matrix: Array, border: Array) -> Array:
    count = len(matrix)
    system = np.zeros((count + 2, count + 2))
    system[:count, :count], system[:count, count:], system[count:, :count] = matrix, border, border.T
    return system


class Piece(NamedTuple):
    """An interval in one plane: shear and moment at its left end, the load on it, and its 1/EI and 1/κGA."""

    length: float
    shear_force: float
    moment: float
    load: float
    bending: float
    shear: float

    def moment_terms(self) -> tuple[float, float, float]:
        return self.moment, self.shear_force, self.load / 2

    def slope_terms(self) -> tuple[float, float, float]:
        """The rotation gained over s, as the coefficients of s, s² and s³."""
        return self.moment * self.bending, self.shear_force * self.bending / 2, self.load * self.bending / 6

    def sag_terms(self) -> tuple[float, float, float, float]:
        """The deflection gained over s beyond the starting rotation's, as the coefficients of s to s⁴."""
        first, second, third = self.slope_terms()
        return -self.shear_force * self.shear, (first - self.load * self.shear) / 2, second / 3, third / 4


def integrate(pieces: Sequence[Piece]) -> tuple[list[float], list[float]]:
    """Deflection and rotation at each node, from zero at the left end."""
    deflections, slopes = [0.0], [0.0]
    for piece in pieces:
        s, (a, b, c, d), (e, f, g) = piece.length, piece.sag_terms(), piece.slope_terms()
        deflections.append(deflections[-1] + s * (slopes[-1] + a + s * (b + s * (c + s * d))))
        slopes.append(slopes[-1] + s * (e + s * (f + s * g)))
    return deflections, slopes


class Loading(NamedTuple):
    """One plane: the force and the counter-clockwise couple at each node, and the load on each interval."""

    forces: Sequence[float]
    couples: Sequence[float]
    loads: Sequence[float]


class Support(NamedTuple):
    """A bearing's deflection against its radial load: straight lines from the origin through the points."""

    loads: tuple[float, ...] = (1.0,)
    deflections: tuple[float, ...] = (0.0,)

    def compliances(self, load: float) -> tuple[float, float]:
        """The secant and the tangent. The last line goes on beyond the last point."""
        for (low, at_low), (high, at_high) in pairwise([(0.0, 0.0), *zip(self.loads, self.deflections, strict=True)]):
            tangent = (at_high - at_low) / (high - low)
            if load <= high:
                break
        return (tangent if low == 0 else (at_low + tangent * (load - low)) / load), tangent


class Unequal(NamedTuple):
    """A linear bearing with a stiffness for each plane."""

    stiffnesses: tuple[float, float]

    def compliances(self, load: float) -> tuple[Array, Array]:
        both = 1 / np.array(self.stiffnesses)
        return both, both


class Stiffening(NamedTuple):
    """A bearing whose secant stiffness is `stiffness` up to `load`, and grows with a power of any greater one."""

    load: float
    stiffness: float
    power: float

    def compliances(self, load: float) -> tuple[float, float]:
        secant = (self.load / max(load, self.load)) ** self.power / self.stiffness
        return secant, secant * (1 - self.power if load > self.load else 1)


def reactions(
    beam: Beam,
    nodes: Sequence[float],
    section_of: Sequence[int],
    planes: Sequence[Loading],
    supports: Mapping[int, Support | Unequal | Stiffening],
) -> Array | None:
    """A row to a plane: the bearings' forces, then the clamps' couples. None if nonlinear bearings do not converge."""
    flexibility, rigid = beam.clamped(*beam.restraints(np.array([nodes[node] for node in supports])))
    count = len(flexibility)
    scale = flexibility[len(supports) - 1, len(supports) - 1] / np.array([1.0, nodes[-1]])
    tilting = np.diag([0.0] * len(supports) + [clamp.compliance for clamp in beam.clamps])
    matrix = np.kron(np.eye(2), _bordered(flexibility + tilting, rigid * scale))
    clamped = [nodes.index(clamp.x) for clamp in beam.clamps]
    free = [_clamped_response(beam, nodes, section_of, plane) for plane in planes]
    target = -np.concatenate(
        [
            [*(sags[node] for node in supports), *(turns[node] for node in clamped), *(np.array(total) * scale)]
            for (sags, turns), total in free
        ]
    )

    def linearised(unknowns: Array) -> tuple[Array, Array]:
        error, jacobian = matrix @ unknowns - target, matrix.copy()
        for index, support in enumerate(supports.values()):
            pair = [index, index + count + 2]
            force = unknowns[pair]
            size = math.hypot(*force)
            secant, tangent = support.compliances(size)
            error[pair] += secant * force
            along = np.outer(force, force) / size**2 if size else 0.0
            jacobian[np.ix_(pair, pair)] += secant * np.eye(2) + (tangent - secant) * along
        return error, jacobian

    # Newton's method, with the step shortened until the next one is smaller. Linear bearings take a single step.
    unknowns, linear = (
        np.zeros(len(target)),
        all(isinstance(each, Support) and len(each.loads) == 1 for each in supports.values()),
    )
    for _ in range(200):
        error, jacobian = linearised(unknowns)
        step, share = np.linalg.solve(jacobian, error), 1.0
        if linear or np.linalg.norm(step) <= 1e-10 * np.linalg.norm(unknowns):
            return (unknowns - step).reshape(2, -1)[:, :count]
        while unknowns.any() and share > 1e-3:
            following = np.linalg.solve(jacobian, linearised(unknowns - share * step)[0])
            if np.linalg.norm(following) < np.linalg.norm(step):
                break
            share /= 2
        unknowns = unknowns - share * step
    return None


def _clamped_response(
    beam: Beam, nodes: Sequence[float], section_of: Sequence[int], plane: Loading
) -> tuple[tuple[list[float], list[float]], tuple[float, float]]:
    """The line with the left end clamped and no bearings, and the loads' total force and moment."""
    spans = list(zip(pairwise(nodes), plane.loads, section_of, strict=True))
    force = math.fsum([*plane.forces, *(load * (b - a) for (a, b), load, _ in spans)])
    moments = [f * x for f, x in zip(plane.forces, nodes, strict=True)]
    total = math.fsum([*moments, *plane.couples, *(load * (b * b - a * a) / 2 for (a, b), load, _ in spans)])
    shear, moment, pieces = -force, total, []
    for index, ((a, b), load, section) in enumerate(spans):
        shear, moment, length = shear + plane.forces[index], moment - plane.couples[index], b - a
        pieces.append(Piece(length, shear, moment, load, beam.bending[section], beam.shear[section]))
        shear, moment = shear + load * length, moment + length * (shear + load * length / 2)
    return integrate(pieces), (force, total)


def moment_peak(planes: Sequence[Piece]) -> float | None:
    """Where, strictly inside an interval, the resultant moment has a maximum. Its square is a quartic: one at most."""
    # Half the derivative of that square is a + b·s + c·s² + d·s³.
    a = b = c = d = 0.0
    for piece in planes:
        moment, shear, half_load = piece.moment_terms()
        a += moment * shear
        b += shear * shear + 2 * moment * half_load
        c += 3 * shear * half_load
        d += 2 * half_load * half_load
    discriminant = c * c - 3 * b * d
    length = planes[0].length
    if d == 0 or discriminant <= 0:
        return None

    def rate(s: float) -> float:
        return a + s * (b + s * (c + s * d))

    low, high = ((-c + sign * math.sqrt(discriminant)) / (3 * d) for sign in (-1, 1))
    low, high = max(low, 1e-6 * length), min(high, (1 - 1e-6) * length)
    if low >= high or rate(low) <= 0 or rate(high) >= 0:
        return None
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if rate(middle) > 0 else (low, middle)
    return low
