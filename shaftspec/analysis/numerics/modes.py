"""Lateral natural frequencies and forward critical speeds: the eigenvalues of flexibility times mass.

The flexibility is exact. Only a spread mass is approximated, by two point masses to a cell, and the cells are halved
until the frequencies settle.
"""

import math
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from shaftspec.analysis.numerics.beam import Array, Beam, divided
from shaftspec.analysis.numerics.columns import Column, added_flexibility
from shaftspec.analysis.numerics.leading import leading_eigenvalues

SETTLED = 5e-4
_FIRST_CELLS, _MOST_CELLS = 10, 320
_NOISE = 1e-12


class Disc(NamedTuple):
    x: float
    mass: float
    diametral: float
    polar: float


class Stretch(NamedTuple):
    """A mass, or a moment of inertia, per length."""

    start: float
    end: float
    density: float


class Rotor(NamedTuple):
    """`column` holds the axial forces, where they count."""

    beam: Beam
    bearings: tuple[float, ...]
    compliances: tuple[float, ...]
    discs: tuple[Disc, ...]
    masses: tuple[Stretch, ...]
    rotary: tuple[Stretch, ...]
    spins: bool
    column: Column | None = None


class Lowest(NamedTuple):
    """The first frequencies at standstill, and in forward synchronous whirl."""

    natural: Array
    critical: Array


class Mesh:
    """The rotor as point inertias: the discs' masses, the spread masses, the shaft's rotary inertia, the discs' own."""

    def __init__(self, rotor: Rotor, cells: int) -> None:
        self.rotor = rotor
        edges = _cell_edges(rotor, cells)
        self.cells = len(edges) - 1
        discs = np.array(rotor.discs).reshape(-1, 4)
        tilting = discs[discs[:, 2] + discs[:, 3] > 0]
        (mass_x, masses), (rotary_x, rotary) = _lumped(rotor.masses, edges), _lumped(rotor.rotary, edges)
        self.x = np.concatenate([discs[:, 0], mass_x, rotary_x, tilting[:, 0]])
        self.inertia = np.concatenate([discs[:, 1], masses, rotary, tilting[:, 2]])
        self.translations = len(discs) + len(masses)
        self.polar = np.concatenate([np.zeros(self.translations), 2 * rotary, tilting[:, 3]]) * rotor.spins
        self.spread = slice(len(discs), self.translations + len(rotary))
        self.is_force = (np.arange(len(self.x)) < self.translations).astype(float)
        self.flexibility, clamped = self._supported(self.x, self.is_force)
        self._weights = np.where(self.inertia > 0, self.inertia, self.polar)
        self._symmetric = _weighted(self._with_thrust(self.flexibility, self.x, self.is_force), self._weights)
        self._noise = _NOISE * float(np.max(clamped * self._weights, initial=0.0))
        self._lowest: dict[int, Lowest] = {}

    def _supported(self, x: Array, is_force: Array) -> tuple[Array, Array]:
        return self.rotor.beam.supported(x, is_force, np.array(self.rotor.bearings), np.array(self.rotor.compliances))

    def _with_thrust(self, flexibility: Array, x: Array, is_force: Array) -> Array:
        column = self.rotor.column
        if not column or not len(x):
            return flexibility
        loaded = added_flexibility(column, x, is_force)
        loaded += flexibility
        return loaded

    def loaded_flexibility(self, x: Array, is_force: Array) -> Array:
        """Between any forces (1) and couples (0), under the axial forces."""
        return self._with_thrust(self._supported(x, is_force)[0], x, is_force)

    @property
    def basis(self) -> Array:
        return self._basis[0]

    @cached_property
    def _basis(self) -> tuple[Array, Array]:
        """Columns B with flexibility = B·Bᵀ, in order of importance, and their eigenvalues."""
        root = np.sqrt(self._weights)
        values, vectors = np.linalg.eigh(self._symmetric)
        keep = np.flatnonzero(values > max(self._noise, _NOISE * values.max(initial=0.0)))[::-1]
        return vectors[:, keep] * np.sqrt(values[keep]) / np.where(root > 0, root, np.inf)[:, None], values[keep]

    def _projected(self, inertia: Array, count: int | None = None) -> Array:
        basis = self._basis[0][:, :count]
        return basis.T @ (inertia[:, None] * basis)

    def _frequencies(self, inertia: Array, count: int) -> Array:
        shares = np.divide(inertia, self._weights, out=np.zeros_like(inertia), where=self._weights > 0)
        values = leading_eigenvalues(self._symmetric, shares, count)
        if values is None:
            values = self._basis[1]
            if len(values) and not np.array_equal(inertia, self._weights):
                values = np.linalg.eigvalsh(self._projected(inertia))[::-1]
        floor = max(self._noise, 10 * _NOISE * np.abs(values).max(initial=0.0))
        return np.asarray(values[values > floor][:count] ** -0.5)

    def lowest(self, count: int) -> Lowest:
        """In forward synchronous whirl, a disc acts with its diametral less its polar inertia."""
        if count not in self._lowest:
            natural = self._frequencies(self.inertia, count)
            critical = self._frequencies(self.inertia - self.polar, count) if self.polar.any() else natural
            self._lowest[count] = Lowest(natural, critical)
        return self._lowest[count]

    def bare_frequency(self) -> float:
        """The first natural frequency with the spread masses alone."""
        matrix = _weighted(self.flexibility[self.spread, self.spread], self.inertia[self.spread])
        values = leading_eigenvalues(matrix, np.ones(len(matrix)), 1)
        return float((np.linalg.eigvalsh(matrix) if values is None else values)[-1] ** -0.5)

    def shapes(self, x: Array, count: int) -> Array:
        """The deflection at `x` in the first modes at standstill, a column to a mode."""
        vectors = np.linalg.eigh(self._projected(self.inertia))[1][:, ::-1][:, :count]
        whole = self.loaded_flexibility(np.concatenate([x, self.x]), np.concatenate([np.ones(len(x)), self.is_force]))
        return np.asarray(whole[: len(x), len(x) :] @ (self.inertia[:, None] * (self._basis[0] @ vectors)))

    def whirls(self, spin: float, count: int) -> tuple[Array, Array]:
        """The lowest forward and backward whirl frequencies at a speed of rotation."""
        mass, gyroscopic = self._projected(self.inertia, 40), self._projected(self.polar, 40)
        values, vectors = np.linalg.eigh(mass)
        root = vectors * np.sqrt(np.maximum(values, 0))
        inverse = np.linalg.eigvalsh(np.block([[-spin * gyroscopic, root], [root.T, np.zeros_like(mass)]]))
        floor = 1e-6 * np.abs(inverse).max()
        return 1 / inverse[inverse > floor][::-1][:count], -1 / inverse[inverse < -floor][:count]


def _weighted(flexibility: Array, inertia: Array) -> Array:
    """Symmetric, with the eigenvalues of flexibility × inertia."""
    root = np.sqrt(inertia)
    matrix = flexibility * root
    matrix *= root[:, None]
    return matrix


@lru_cache(maxsize=8)
def converged(rotor: Rotor, count: int) -> tuple[Mesh, float]:
    """The mesh, and the share by which its first `count` frequencies changed at the last halving."""
    cells, change = _FIRST_CELLS, 0.0
    mesh = Mesh(rotor, cells)
    while rotor.masses and cells < _MOST_CELLS:
        cells, coarse = 2 * cells, mesh
        mesh = Mesh(rotor, cells)
        pairs = zip(coarse.lowest(count), mesh.lowest(count), strict=True)
        change = max(relative_change(before, after, count) for before, after in pairs)
        if change < SETTLED:
            break
    return mesh, change


def relative_change(coarse: Array, fine: Array, count: int) -> float:
    if len(coarse[:count]) != len(fine[:count]):
        return 1.0
    return float(np.abs(coarse[:count] / fine[:count] - 1).max(initial=0.0))


def _cell_edges(rotor: Rotor, cells: int) -> Array:
    """Each span, overhang and stretch of added mass gets its share of cells, and more with every halving."""
    start, end = (min(s.start for s in rotor.masses), max(s.end for s in rotor.masses)) if rotor.masses else (0.0, 1.0)
    breaks = sorted({start, end, *(x for x in rotor.bearings if start < x < end)})
    per_span = [math.ceil(_FIRST_CELLS * (b - a) / (end - start)) * cells // _FIRST_CELLS for a, b in pairwise(breaks)]
    return divided(breaks, per_span)


def _lumped(stretches: tuple[Stretch, ...], edges: Array) -> tuple[Array, Array]:
    """Gauss's two-point rule for the mass in each cell: it keeps the total and the first three moments."""
    if not stretches:
        return np.zeros(0), np.zeros(0)
    start, end, density = np.array(stretches).T
    left, width = edges[:-1], np.diff(edges)
    a, b = (np.clip((x - left[:, None]) / width[:, None], 0, 1) for x in (start, end))
    total = (b - a) @ density
    full = total > 1e-9 * total.max()
    a, b, total, left, width = a[full], b[full], total[full], left[full], width[full]
    mean = (b * b - a * a) @ density / (2 * total)
    a, b = a - mean[:, None], b - mean[:, None]
    variance = (b * b * b - a * a * a) @ density / (3 * total)
    shift = ((b * b) ** 2 - (a * a) ** 2) @ density / (8 * total * variance)
    reach = np.sqrt(variance + shift**2)
    x = left + width * (mean + shift + np.array([-reach, reach]))
    return x.ravel(), (total * width * np.array([reach + shift, reach - shift]) / (2 * reach)).ravel()
