"""A motor's magnetic pull, which grows with its rotor's offset and so acts as a negative stiffness."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from shaftspec.analysis.chapters import STABILITY
from shaftspec.analysis.deflection import Deflection, Supports, solve_supports
from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.loads.wrenches import Load, element_sheet
from shaftspec.analysis.numerics.beam import Array
from shaftspec.analysis.statics import Statics
from shaftspec.model.elements import Rotor
from shaftspec.standards.sources import STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, LENGTH, NUMBER
from shaftspec.trace.value import Value, present

PULL = Formula("F_m = k_m * delta_m", FORCE, "Magnetic pull", STATICS, generic=True)
WITH_THE_PULL = Formula("F_t = F + F_m", FORCE, "Force on the shaft, with the pull", STATICS, generic=True)
# A rotor that has pulled over has no deflection. It is given that at this share of the pull-over.
_NEARLY_OVER = 0.99

Numbers = tuple[float, ...]


class Magnet(NamedTuple):
    x: float
    stiffness: float


class Pulled(NamedTuple):
    """`factor` is the multiple of the magnetic stiffnesses at which the rotor pulls over."""

    loads: tuple[Load, ...]
    magnets: tuple[Magnet, ...] = ()
    factor: Value | None = None

    def with_bearings(self, places: Numbers, compliances: Numbers) -> tuple[Numbers, Numbers]:
        """A magnet is a bearing that pushes the wrong way."""
        return (
            (*places, *(magnet.x for magnet in self.magnets)),
            (*compliances, *(-1 / magnet.stiffness for magnet in self.magnets)),
        )


def with_magnetic_pull(sheet: Sheet, geometry: Geometry, loads: tuple[Load, ...]) -> Pulled:
    layout = geometry.shaft.layout
    motors = {
        load: load.element.magnetic_stiffness
        for load in loads
        if isinstance(load.element, Rotor) and load.element.magnetic_stiffness
    }
    if not motors:
        return Pulled(loads)
    scratch = sheet.scratch()
    statics = Statics(scratch, geometry, loads)
    supports = solve_supports(scratch, statics.reactions)
    lines = Deflection(scratch, geometry, statics, supports).lines
    nodes = [layout.node_of[load.element.name] for load in motors]
    x = np.array([layout.nodes[node].x for node in nodes])
    stiffness = np.array([each.number for each in motors.values()])
    flexibility = _flexibility(geometry, supports, x)
    drawn = max(float(np.linalg.eigvalsh(np.sqrt(np.outer(stiffness, stiffness)) * flexibility)[-1]), 1e-12)
    stiffness /= max(1.0, drawn / _NEARLY_OVER)
    unpulled = np.array([[line.deflections[node] for line in lines] for node in nodes])
    offsets = np.linalg.solve(np.eye(len(x)) - flexibility * stiffness, unpulled)

    given = present(*(bearing.stiffness for bearing in geometry.shaft.bearings))
    inputs = [*motors.values(), *geometry.stiffness_inputs(), *given]
    title = "Multiple of the magnetic stiffness at which the rotor pulls over"
    method = "the stiffness of the shaft on its bearings, at the rotor, over the magnetic one"
    factor = sheet.block(STABILITY, "Pull-over", "pull_over.").numerical(
        "factor", 1 / drawn, NUMBER, "lam_m", title, method, inputs
    )
    sheet.assume("Magnetic pull acts at the rotor's middle, and is proportional to its offset.")
    pulled = {
        load: _pulled(sheet, load, own, offset, inputs)
        for (load, own), offset in zip(motors.items(), offsets, strict=True)
    }
    return Pulled(
        tuple(pulled.get(load, load) for load in loads), tuple(map(Magnet, x.tolist(), stiffness.tolist())), factor
    )


def _flexibility(geometry: Geometry, supports: Supports, x: Array) -> Array:
    shaft = geometry.shaft
    bearings = np.array([shaft.layout.x_of(bearing) for bearing in shaft.bearings])
    compliances = np.array(supports.compliances)
    return geometry.beam.supported(x, np.ones(len(x)), bearings, compliances)[0]


def _pulled(sheet: Sheet, load: Load, stiffness: Value, offsets: Array, inputs: Sequence[Value]) -> Load:
    own = element_sheet(sheet, load.element)
    forces = []
    for axis, force, number in zip("yz", (load.fy, load.fz), offsets, strict=True):
        if not number:
            forces.append(force)
            continue
        title = f"Offset of the rotor along {axis}"
        method = "its deflection without the pull, raised until pull and shaft are in balance"
        offset = own.numerical(f"offset_{axis}", number, LENGTH, f"{axis}_m", title, method, [*inputs, *present(force)])
        pull = own.derive(
            f"pull_{axis}", PULL, f"F_m{axis}", f"{PULL.title} along {axis}", k_m=stiffness, delta_m=offset
        )
        forces.append(own.derive(f"pulled_f{axis}", WITH_THE_PULL, f"F_t{axis}", F=force, F_m=pull))
    return replace(load, fy=forces[0], fz=forces[1])
