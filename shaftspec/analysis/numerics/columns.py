"""What axial force does to a beam on its bearings: where it buckles, and how much more flexible it is before that.

The axis is cut into chords. A chord that tilts under compression pushes its ends sideways, and the beam's own exact
flexibility answers.
"""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from shaftspec.analysis.numerics.beam import Array, Beam, divided

_CHORDS_TO_A_SPAN = 12
_MOST_SPANS = 6
_MOST_BREAKS = 24
_SHORTEST = 1e-5
# A share of the flexibility. An axial force that changes it less is left out of the natural frequencies.
_NEGLIGIBLE = 1e-4
# A shaft that has buckled has no frequency. It is given that at this share of its buckling load, which is next to none.
_NEARLY_BUCKLED = 0.999


class Compression(NamedTuple):
    """It varies linearly along a stretch. Tension is negative."""

    start: float
    end: float
    at_start: float
    at_end: float


class Column(NamedTuple):
    beam: Beam
    bearings: tuple[float, ...]
    compliances: tuple[float, ...]
    compressions: tuple[Compression, ...]

    def flexibility(self, x: Array, is_force: Array) -> Array:
        return self.beam.supported(x, is_force, np.array(self.bearings), np.array(self.compliances))[0]


class _Chords(NamedTuple):
    """`push` is each chord's mean compression over its length, and `tilting` the flexibility between their tilts."""

    edges: Array
    push: Array
    tilting: Array

    @property
    def inverse_factor(self) -> float:
        values, vectors = np.linalg.eigh(self.tilting)
        root = vectors * np.sqrt(np.maximum(values, 0))
        return float(np.linalg.eigvalsh(root.T @ (self.push[:, None] * root))[-1])


@lru_cache(maxsize=16)
def _chords(column: Column, refinement: int) -> _Chords:
    edges = _edges(column, refinement)
    start, end, first, last = np.array(column.compressions).T
    covered = np.clip(edges[:, None] - start, 0, end - start)
    integral = (first * covered + (last - first) * covered**2 / (2 * (end - start))).sum(axis=1)
    flexibility = column.flexibility(edges, np.ones(len(edges)))
    return _Chords(edges, np.diff(integral) / np.diff(edges) ** 2, np.diff(np.diff(flexibility, axis=0), axis=1))


def _edges(column: Column, refinement: int) -> Array:
    """Chords end at the bearings, and at the greatest jumps in force and in stiffness."""
    beam = column.beam
    first, last = column.compressions[0].start, column.compressions[-1].end
    spans = sorted({first, last, *(x for x in column.bearings if first < x < last)})
    ratios = [abs(math.log(left / right)) for left, right in pairwise(beam.bending)]
    steps = [x for ratio, x in sorted(zip(ratios, beam.ends[1:-1], strict=True), reverse=True) if ratio > 1e-9]
    jumps = [x for stretch in column.compressions for x in (stretch.start, stretch.end)]
    breaks = list(spans)
    for x in (*list(dict.fromkeys(jumps))[:_MOST_BREAKS], *steps[:_MOST_BREAKS]):
        if first < x < last and min(abs(x - other) for other in breaks) > _SHORTEST * beam.ends[-1]:
            breaks.append(x)
    breaks.sort()
    to_a_span = _CHORDS_TO_A_SPAN if len(spans) <= _MOST_SPANS else _CHORDS_TO_A_SPAN // 2
    counts = []
    for left, right in pairwise(breaks):
        span = next(end - start for start, end in pairwise(spans) if right <= end)
        counts.append(math.ceil(to_a_span * (right - left) / span - 1e-9) * refinement)
    return divided(breaks, counts)


def buckling_factor(column: Column) -> float:
    """The multiple of the axial forces at which the column buckles; infinite if none does."""
    if not any(max(stretch.at_start, stretch.at_end) > 0 for stretch in column.compressions):
        return math.inf
    coarse, fine = (_chords(column, refinement).inverse_factor for refinement in (1, 2))
    # The error falls with the square of a chord's length, so Richardson's rule removes most of it.
    inverse = max(fine, (4 * fine - coarse) / 3)
    return 1 / inverse if inverse > 1e-12 else math.inf


def matters(column: Column) -> bool:
    if not column.compressions:
        return False
    chords = _chords(column, 1)
    return bool(np.abs(chords.push) @ np.diag(chords.tilting) > _NEGLIGIBLE)


def added_flexibility(column: Column, x: Array, is_force: Array) -> Array:
    """What the axial forces add to the flexibility between these forces (1) and couples (0)."""
    edges, push, tilting = chords = _chords(column, 2)
    push = push / max(1.0, chords.inverse_factor / _NEARLY_BUCKLED)
    whole = column.flexibility(np.concatenate([x, edges]), np.concatenate([is_force, np.ones(len(edges))]))
    coupling = np.diff(whole[: len(x), len(x) :], axis=1)
    pushed = np.linalg.solve(np.eye(len(push)) - push[:, None] * tilting, push[:, None] * coupling.T)
    return np.asarray(coupling @ pushed)
