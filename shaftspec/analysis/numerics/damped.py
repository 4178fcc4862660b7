"""A spinning rotor on damped, unequal or oil-film bearings: its modes, and its response to turning loads.

The shaft rests on plain springs, whose exact flexibility is known. What the real bearings do beyond that enters as
forces. The motion is sought among the lowest modes on those springs and the static shapes of every force that acts at
a point, which makes a rotor with point masses exact. The spin is positive from the first plane to the second.
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from shaftspec.analysis.numerics.beam import Array
from shaftspec.analysis.numerics.journals import Journal
from shaftspec.analysis.numerics.modes import Mesh, Rotor

Complex = NDArray[np.complexfloating[Any, Any]]
_CELLS = 40
_MODES = 12
_NOISE = 1e-11
# A mode with a greater decrement hardly swings at all.
MOST_DECREMENT = math.tau


class Spring(NamedTuple):
    """A bearing whose stiffness and damping, along the two planes, do not change with the speed."""

    stiffness: tuple[float, float]
    damping: tuple[float, float]

    def coefficients(self, spin: float) -> tuple[Array, Array]:
        return np.diag(self.stiffness), np.diag(self.damping)


Support = Spring | Journal


class Modes(NamedTuple):
    """Rising. `forwardness` runs from -1 for a backward circle to 1 for a forward one."""

    frequencies: Array
    decrements: Array
    forwardness: Array


class Motion(NamedTuple):
    """Complex amplitudes, indexed [plane, speed, place]. `forces` are those of the bearings on the shaft."""

    deflections: Complex
    slopes: Complex
    moments: Complex
    shears: Complex
    forces: Complex


def circles(amplitudes: Complex) -> tuple[Array, Array]:
    """The radii of the forward and the backward circle that make up an orbit. Their sum is its major semi-axis."""
    first, second = amplitudes
    return np.abs(first + 1j * second) / 2, np.abs(first - 1j * second) / 2


class DampedRotor:
    """`supports` go by the rotor's bearings; None is one that is no more than its spring. Loads act at `loaded`."""

    def __init__(self, rotor: Rotor, supports: Sequence[Support | None], loaded: Sequence[float]) -> None:
        self._rotor = rotor
        self._mesh = mesh = Mesh(rotor, _CELLS)
        self._supports = {index: support for index, support in enumerate(supports) if support}
        points = [*(rotor.bearings[index] for index in self._supports), *loaded]
        inertias = len(mesh.x)
        self._x = np.concatenate([mesh.x, points])
        self._is_force = np.concatenate([mesh.is_force, np.ones(len(points))])
        self._inertia, self._polar = (
            np.concatenate([each, np.zeros(len(points))]) for each in (mesh.inertia, mesh.polar)
        )
        self._at_bearings = np.arange(inertias, inertias + len(self._supports))
        self._at_loads = np.arange(inertias + len(self._supports), len(self._x))
        self._shapes = shapes = self._basis(mesh.loaded_flexibility(self._x, self._is_force))
        self._mass = np.kron(np.eye(2), shapes.T @ (self._inertia[:, None] * shapes))
        self._gyroscopic = np.kron([[0, 1], [-1, 0]], shapes.T @ (self._polar[:, None] * shapes))
        self._couplings = np.array([np.outer(row, row) for row in shapes[self._at_bearings]])

    def _basis(self, flexibility: Array) -> Array:
        """Shapes, a column each, that make the stiffness on the springs the identity."""
        mesh = self._mesh
        modes = np.zeros((len(self._x), len(mesh.lowest(_MODES).natural)))
        modes[: len(mesh.x)] = mesh.basis[:, : modes.shape[1]]
        spread = np.zeros(len(self._x), dtype=bool)
        spread[mesh.spread] = True
        loads = np.hstack([self._inertia[:, None] * modes, np.eye(len(self._x))[:, ~spread]])
        shapes = flexibility @ loads
        energies = np.einsum("ij,ij->j", loads, shapes)
        # A point on a rigid bearing does not move. Forces and couples have other units, so each is judged by its own.
        clamped = np.diag(self._rotor.beam.clamped(self._x, self._is_force)[0]) @ loads**2
        moves = energies > _NOISE * clamped
        loads, shapes = (each[:, moves] / np.sqrt(energies[moves]) for each in (loads, shapes))
        values, vectors = np.linalg.eigh(loads.T @ shapes)
        kept = values > 1e-9
        return np.asarray(shapes @ (vectors[:, kept] / np.sqrt(values[kept])))

    def _beyond_the_springs(self, spin: float) -> tuple[Array, Array]:
        """Stiffness and damping, indexed [bearing, plane, plane]."""
        pairs = [support.coefficients(spin) for support in self._supports.values()]
        springs = [np.eye(2) / self._rotor.compliances[index] for index in self._supports]
        stiffness = np.array([pair[0] - spring for pair, spring in zip(pairs, springs, strict=True)])
        return stiffness.reshape(-1, 2, 2), np.array([pair[1] for pair in pairs]).reshape(-1, 2, 2)

    def _reduced(self, coefficients: NDArray[Any]) -> NDArray[Any]:
        size = len(self._mass)
        if not self._supports:
            return np.zeros((*coefficients.shape[:-3], size, size))
        blocks = np.einsum("...bpq,bij->...piqj", coefficients, self._couplings, optimize=True)
        return np.asarray(blocks.reshape(*coefficients.shape[:-3], size, size))

    def modes(self, spin: float) -> Modes:
        """Found by the inverse of each eigenvalue, since parts of the rotor may have no mass."""
        size = len(self._mass)
        if not size:
            return Modes(np.zeros(0), np.zeros(0), np.zeros(0))
        springs, dampers = map(self._reduced, self._beyond_the_springs(spin))
        scale = 1 / math.sqrt(max(float(np.abs(self._mass).max()), 1e-30))
        inertial = np.hstack([self._mass * scale**2, (dampers + spin * self._gyroscopic) * scale])
        state = np.vstack([np.eye(size, 2 * size, size), -np.linalg.solve(np.eye(size) + springs, inertial)])
        inverses, vectors = np.linalg.eig(state)
        swings = inverses.imag < -1e-5 * np.abs(inverses).max()
        roots = scale / inverses[swings]
        decrements = -math.tau * roots.real / roots.imag
        order = [index for index in np.argsort(roots.imag) if decrements[index] <= MOST_DECREMENT]
        amplitudes = vectors[:size, swings][:, order].reshape(2, size // 2, -1)
        forward, backward = ((each**2).sum(axis=0) for each in circles(amplitudes))
        return Modes(roots.imag[order], decrements[order], (forward - backward) / (forward + backward))

    def respond(
        self, spins: Array, frequencies: Array, forces: Complex, places: Array, from_the_right: Array
    ) -> Motion:
        """To forces that turn forward at these frequencies, indexed [speed, load].

        At a place `from_the_right`, a force or couple that acts right there has been passed.
        """
        pairs = [self._beyond_the_springs(spin) for spin in spins]
        omega = frequencies[:, None, None]
        impedances = np.array(
            [stiffness + 1j * each * damping for (stiffness, damping), each in zip(pairs, frequencies, strict=True)]
        )
        inertial = 1j * omega * spins[:, None, None] * self._gyroscopic - omega**2 * self._mass
        system = np.eye(len(self._mass)) + self._reduced(impedances) + inertial
        loads = np.zeros((2, len(spins), len(self._x)), dtype=complex)
        loads[0][:, self._at_loads] = forces
        loads[1] = -1j * loads[0]
        solved = np.linalg.solve(system, np.hstack(list(loads @ self._shapes))[..., None])[..., 0]
        moved = np.array(np.hsplit(solved, 2)) @ self._shapes.T
        loads += frequencies[:, None] ** 2 * self._inertia * moved
        loads -= (1j * frequencies * spins)[:, None] * self._polar * np.array([moved[1], -moved[0]])
        pushes = -np.einsum("sbpq,qsb->psb", impedances, moved[..., self._at_bearings])
        loads[..., self._at_bearings] += pushes
        return self._along_the_shaft(loads, pushes, places, from_the_right)

    def _along_the_shaft(self, loads: Complex, pushes: Complex, places: Array, from_the_right: Array) -> Motion:
        rotor = self._rotor
        count = len(places)
        kinds = np.concatenate([np.ones(count), np.zeros(count), self._is_force])
        flexibility = self._mesh.loaded_flexibility(np.concatenate([places, places, self._x]), kinds)
        moved = loads @ flexibility[2 * count :, : 2 * count]
        bearings = np.array(rotor.bearings)
        held = loads @ rotor.beam.reactions_to(self._x, self._is_force, bearings, np.array(rotor.compliances)).T
        held_at, held_by_force = rotor.beam.restraints(bearings)
        x, is_force = np.concatenate([self._x, held_at]), np.concatenate([self._is_force, held_by_force])
        passed = (x[:, None] < places) | ((x[:, None] == places) & (from_the_right > 0))
        every = np.concatenate([loads, held], axis=-1)
        moments = every @ (passed * np.where(is_force[:, None], places - x[:, None], -1.0))
        forces = held[..., : len(bearings)].copy()
        forces[..., list(self._supports)] += pushes
        return Motion(moved[..., :count], moved[..., count:], moments, every @ (passed * is_force[:, None]), forces)
