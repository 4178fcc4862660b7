"""The solution sampled along the shaft and over the speed, for the figures."""

import math
from dataclasses import dataclass

import numpy as np

from shaftspec.errors import SizeError
from shaftspec.solver.numerics.beam import Array
from shaftspec.solver.run import Run, State
from shaftspec.solver.statics import Cut, number
from shaftspec.trace.units import FORCE, MOMENT, Kind
from shaftspec.trace.value import Value


@dataclass(frozen=True)
class Diagrams:
    """Each array holds every interval's samples in turn, so a jump shows as two values at one x."""

    x: Array
    shear: Array
    moment: Array
    resultant: Array
    torque: Array
    axial: Array
    deflection: Array
    slope: Array


def _shares(state: State) -> Array:
    lengths = np.array([length.number for length in state.lengths])
    return np.linspace(0, 1, max(3, min(25, math.ceil(60 * lengths.max() / lengths.sum()))))


def diagrams(state: State) -> Diagrams:
    shares, intervals = _shares(state), state.statics.intervals
    x, deflection, slope = state.deflection.sample(shares)
    s = x - x[:, :1]
    terms = np.array([[interval.pieces[plane].moment_terms() for interval in intervals] for plane in (0, 1)])
    start, shear, half_load = (terms[:, :, power, None] for power in range(3))
    moment = (start + s * (shear + s * half_load)).reshape(2, -1)
    torque = np.repeat([number(interval.torque) for interval in intervals], len(shares))
    ends = np.array([[number(force) for force in interval.axial] for interval in intervals])
    axial = (ends[:, :1] * (1 - shares) + ends[:, 1:] * shares).ravel()
    planes = (shear + 2 * s * half_load).reshape(2, -1)
    return Diagrams(
        x.ravel(), planes, moment, np.hypot(*moment), torque, axial, deflection.reshape(2, -1), slope.reshape(2, -1)
    )


def required_diameters(run: Run) -> tuple[Array, dict[str, Array]]:
    """For each check of plain sections, the diameter that would just pass, with its factors held at the actual size."""
    sampled = {state: diagrams(state) for state in run.states}
    x = sampled[run.states[0]].x
    sections = np.repeat(run.model.layout.section_of, len(x) // len(run.model.layout.section_of))
    samples = len(x) // len(run.model.layout.section_of)
    nodes = [{0: n // samples, samples - 1: n // samples + 1}.get(n % samples) for n in range(len(x))]
    actual = np.array([run.geometry.segments[section].d.number for section in sections])

    def load(amount: float, kind: Kind) -> Value:
        return Value("", float(amount), kind, "", "", "numerical")

    cuts = {
        state: [
            Cut("", "", at, node, section, load(moment, MOMENT), load(abs(torque), MOMENT), load(axial, FORCE))
            for at, node, section, moment, torque, axial in zip(
                x, nodes, sections, curve.resultant, curve.torque, curve.axial, strict=True
            )
        ]
        for state, curve in sampled.items()
    }
    required = {}
    for title, utilisation in run.utilisation_at.items():
        try:
            worst = np.max([[utilisation(state, cut) for cut in own] for state, own in cuts.items()], axis=0)
        except SizeError:
            continue
        required[title] = actual * np.cbrt(worst)
    return x, required


def mode_shapes(state: State) -> tuple[Array, Array]:
    """Each scaled to a greatest deflection of 1."""
    x = np.unique([*np.linspace(0, state.model.shaft.length, 81), *(node.x for node in state.model.layout.nodes)])
    shapes = state.lateral.mesh.shapes(x, min(3, len(state.lateral.natural)))
    peaks = np.take_along_axis(shapes, np.abs(shapes).argmax(axis=0)[None], axis=0)
    return x, (shapes / np.where(peaks == 0, 1, peaks)).T


def campbell(state: State) -> tuple[Array, Array, Array]:
    """Speeds of rotation, and the forward and backward whirl frequencies at each, in revolutions per second."""
    lateral, count = state.lateral, min(3, len(state.lateral.natural))
    first, *others = (speed.number for speed in lateral.critical or lateral.natural)
    reach = max(number(state.case.speed), first)
    reach = 1.25 * max([reach, *(speed for speed in others[:1] if speed < 4 * reach)])
    speeds = np.linspace(0, reach, 33)
    whirls = np.full((2, count, len(speeds)), np.nan)
    for column, speed in enumerate(speeds):
        for sense, found in enumerate(lateral.mesh.whirls(math.tau * speed, count)):
            whirls[sense, : len(found), column] = found / math.tau
    return speeds, whirls[0], whirls[1]
