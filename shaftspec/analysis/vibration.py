"""Lateral and torsional natural frequencies of one case."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from shaftspec.analysis.chapters import VIBRATION
from shaftspec.analysis.deflection import Supports
from shaftspec.analysis.geometry import Geometry, Segment
from shaftspec.analysis.loads.wrenches import Load
from shaftspec.analysis.magnetism import Pulled
from shaftspec.analysis.numerics import columns, modes, torsion
from shaftspec.analysis.numerics.beam import Array
from shaftspec.analysis.stability import Strut
from shaftspec.model.elements import Drive, Rotor
from shaftspec.model.operation import Case
from shaftspec.trace.record import Notes
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import SPEED
from shaftspec.trace.value import Value, number_of, present
from shaftspec.trace.wording import first_few

FEWEST_MODES = 3
MOST_MODES = 12


class Lateral(NamedTuple):
    """`masses` are the elements whose mass can move, in the order of the mesh's first point masses."""

    mesh: modes.Mesh
    masses: list[Load]
    natural: list[Value]
    critical: list[Value]
    stiffness_inputs: list[Value]
    inputs: list[Value]
    notes: Notes

    @property
    def gyroscopic_discs(self) -> bool:
        return self.mesh.rotor.spins and any(disc.polar for disc in self.mesh.rotor.discs)


class Torsional(NamedTuple):
    frequencies: list[Value]
    notes: Notes


def solve_lateral(
    sheet: Sheet,
    geometry: Geometry,
    case: Case,
    loads: Sequence[Load],
    supports: Supports,
    strut: Strut,
    pulled: Pulled,
) -> Lateral:
    shaft = geometry.shaft
    masses = _moving_masses(geometry, loads, supports)
    rotor = _rotor(geometry, case, loads, masses, supports)
    places, compliances = pulled.with_bearings(rotor.bearings, rotor.compliances)
    rotor = rotor._replace(bearings=places, compliances=compliances)
    if columns.matters(strut.column):
        rotor = rotor._replace(column=strut.column)
    excitation = _highest_excitation(case, shaft.operation.lateral_orders)
    count = _modes_needed(lambda count: modes.converged(rotor, count)[0].lowest(count).critical, excitation)
    mesh, change = modes.converged(rotor, count)
    lowest = mesh.lowest(count)

    positions = [geometry.position_of(bearing) for bearing in shaft.bearings]
    stiffness_inputs = [*geometry.stiffness_inputs(), *present(*supports.stiffnesses), *positions]
    inputs = stiffness_inputs + _inertia_inputs(
        geometry, loads, lambda load: present(load.mass, load.diametral_inertia, load.polar_inertia)
    )
    block = sheet.block(VIBRATION, "Lateral modes")
    theory = "Timoshenko beam with rotary inertia" if shaft.shear_deformation else "Euler–Bernoulli beam"
    if pulled.magnets:
        inputs += present(*(load.element.magnetic_stiffness for load in loads if isinstance(load.element, Rotor)))
        block.remark("Magnetic pull lowers these frequencies.")
    if rotor.column:
        inputs += strut.forces
        theory += " and its axial force"
        block.remark(
            "Compression lowers these frequencies, and tension raises them. The hand estimates leave that out."
        )
    method = f"eigenvalue of flexibility × mass, {theory}; {_mesh_note(sheet, bool(rotor.masses), mesh.cells, change)}"
    title = "Natural frequency at standstill"
    natural = _record(block, "natural_frequency.lateral", lowest.natural, "n_0", title, method, inputs)
    method = "the natural frequency, since nothing is gyroscopic"
    if mesh.polar.any():
        method = "eigenvalue problem in forward synchronous whirl: each diametral inertia less the polar one"
        block.remark("Frequencies are numbered in rising order, at standstill and in whirl alike.")
    critical = _record(block, "critical_speed.lateral", lowest.critical, "n_c", "Critical speed", method, inputs)
    if not natural:
        block.remark("No mass can move across the shaft, so there is no lateral mode.")
    return Lateral(mesh, masses, natural, critical, stiffness_inputs, inputs, sheet.notes)


def _moving_masses(geometry: Geometry, loads: Sequence[Load], supports: Supports) -> list[Load]:
    """From the left. A mass on a rigid bearing does not move."""
    shaft = geometry.shaft
    x_of = shaft.layout.x_of
    pairs = zip(shaft.bearings, supports.stiffnesses, strict=True)
    held = {x_of(bearing) for bearing, stiffness in pairs if not stiffness}
    moving = [load for load in loads if not load.spread and number_of(load.mass) and x_of(load.element) not in held]
    return sorted(moving, key=lambda load: x_of(load.element))


def _rotor(
    geometry: Geometry, case: Case, loads: Sequence[Load], masses: Sequence[Load], supports: Supports
) -> modes.Rotor:
    shaft = geometry.shaft
    x_of = shaft.layout.x_of
    moving = set(masses)
    tilting = [load for load in loads if load not in moving and (load.polar_inertia or load.diametral_inertia)]
    discs = tuple(
        modes.Disc(
            x=x_of(load.element),
            mass=number_of(load.mass) if load in moving else 0.0,
            diametral=number_of(load.diametral_inertia),
            polar=number_of(load.polar_inertia),
        )
        for load in (*masses, *sorted(tilting, key=lambda load: x_of(load.element)))
    )
    return modes.Rotor(
        beam=geometry.beam,
        bearings=tuple(map(x_of, shaft.bearings)),
        compliances=supports.compliances,
        discs=discs,
        masses=(*_of_the_shaft(geometry, lambda segment: segment.area), *_distributed_masses(geometry, loads)),
        rotary=_of_the_shaft(geometry, lambda segment: segment.second_moment) if shaft.shear_deformation else (),
        spins=case.rotates,
    )


def _of_the_shaft(geometry: Geometry, measure: Callable[[Segment], Value]) -> tuple[modes.Stretch, ...]:
    """Each section's density times its area or its second moment."""
    shaft = geometry.shaft
    pairs = zip(shaft.profile.sections, geometry.segments, strict=True) if shaft.self_weight else ()
    density = shaft.material.density.number
    return tuple(
        modes.Stretch(section.start, section.end, density * measure(segment).number) for section, segment in pairs
    )


def _distributed_masses(geometry: Geometry, loads: Sequence[Load]) -> list[modes.Stretch]:
    layout = geometry.shaft.layout
    stretches = []
    for load in (load for load in loads if load.spread and number_of(load.mass)):
        intervals = layout.intervals_under(load.element)
        start = layout.nodes[intervals.start].x
        end = layout.nodes[intervals.stop].x
        stretches.append(modes.Stretch(start, end, number_of(load.mass) / (end - start)))
    return stretches


def solve_torsional(sheet: Sheet, geometry: Geometry, case: Case, loads: Sequence[Load]) -> Torsional:
    shaft = geometry.shaft
    chain = torsional_chain(geometry, loads)
    if not shaft.self_weight and sum(map(bool, chain.discs)) < 2:
        return Torsional([], sheet.notes)
    excitation = _highest_excitation(case, shaft.operation.torsional_orders)
    count = _modes_needed(lambda count: torsion.converged(chain, count)[0], excitation)
    omegas, cells, change = torsion.converged(chain, count)
    inputs = [shaft.material.shear_modulus, *(segment.polar_moment for segment in geometry.segments)]
    inputs += _inertia_inputs(geometry, loads, lambda load: load.torsional_inertias)
    sheet.assume("The shaft's own torsional modes take it as free at both ends, with only its given polar inertias.")
    block = sheet.block(VIBRATION, "Torsional modes")
    bodies = [load for load in loads if isinstance(load.element, Drive) or load.mass]
    if bare := [load.element.name for load in bodies if not load.torsional_inertias]:
        block.remark(f"These are too high for the real drive: no polar inertia is given for {first_few(bare)}.")
    block.remark("Machines coupled to the shaft count only through the inertias given here, and as rigidly coupled.")
    method = f"eigenvalue of torsional flexibility × inertia; {_mesh_note(sheet, any(chain.inertias), cells, change)}"
    title = "Torsional natural frequency"
    return Torsional(
        _record(block, "critical_speed.torsional", omegas[:count], "n_t", title, method, inputs), sheet.notes
    )


def torsional_chain(geometry: Geometry, loads: Sequence[Load]) -> torsion.Chain:
    shaft = geometry.shaft
    layout = shaft.layout
    discs = [0.0] * len(layout.nodes)
    for load in loads:
        discs[layout.node_of[load.element.name]] += sum(map(number_of, load.torsional_inertias))
    modulus = shaft.material.shear_modulus.number
    density = shaft.material.density.number if shaft.self_weight else 0.0
    lengths = tuple(end.x - start.x for start, end in pairwise(layout.nodes))
    polar_moments = [geometry.segments[section].polar_moment.number for section in layout.section_of]
    pairs = list(zip(lengths, polar_moments, strict=True))
    return torsion.Chain(
        lengths=lengths,
        flexibilities=tuple(length / (modulus * polar) for length, polar in pairs),
        inertias=tuple(density * length * polar for length, polar in pairs),
        discs=tuple(discs),
    )


def _inertia_inputs(geometry: Geometry, loads: Sequence[Load], of: Callable[[Load], list[Value]]) -> list[Value]:
    inputs = [segment.length for segment in geometry.segments]
    if geometry.shaft.self_weight:
        inputs += [geometry.shaft.material.density, *(segment.area for segment in geometry.segments)]
    return inputs + [value for load in loads if of(load) for value in (*of(load), load.element.at)]


def _highest_excitation(case: Case, orders: Sequence[float]) -> float:
    """In rad/s: the modes up to here, and the next, are needed to judge a separation."""
    return math.tau * number_of(case.speed) * max(orders, default=0.0)


def _modes_needed(frequencies: Callable[[int], Array], excitation: float) -> int:
    count = FEWEST_MODES
    while count < MOST_MODES and len(found := frequencies(count)) >= count and found[count - 1] < excitation:
        count += FEWEST_MODES
    return count


def _mesh_note(sheet: Sheet, meshed: bool, cells: int, change: float) -> str:
    if not meshed:
        return "exact, since every mass is a point"
    if change > 2 * modes.SETTLED:
        sheet.warn("not_converged", f"A natural frequency still changed by {change * 100:.2g} % on the finest mesh.")
    return f"{cells} cells, whose last halving changed no listed value by more than {max(change * 100, 0.001):.1g} %"


def _record(
    block: Sheet, id: str, omegas: Array, symbol: str, title: str, method: str, inputs: list[Value]
) -> list[Value]:
    # Ten figures are far more than the mesh gives, and hide the last digits in which linear algebra libraries differ.
    return [
        block.row(f"Mode {mode}").numerical(
            f"{id}.{mode}", float(f"{omega / math.tau:.10g}"), SPEED, symbol, title, method, inputs
        )
        for mode, omega in enumerate(omegas, 1)
    ]
