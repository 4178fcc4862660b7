"""Lateral and torsional natural frequencies of one case."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from shaftspec.model.loads import Load
from shaftspec.model.parts import Case, Model
from shaftspec.solver.geometry import Geometry
from shaftspec.solver.numerics import modes, torsion
from shaftspec.solver.numerics.beam import Array
from shaftspec.solver.reactions import Reaction
from shaftspec.solver.statics import number
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import SPEED
from shaftspec.trace.value import Value, present
from shaftspec.trace.wording import first_few

FEWEST_MODES, MOST_MODES = 3, 12


@dataclass(frozen=True)
class Lateral:
    """`masses` are the elements whose mass can move, in the order of the mesh's first point masses."""

    mesh: modes.Mesh
    masses: list[Load]
    natural: list[Value]
    critical: list[Value]
    stiffness_inputs: list[Value]
    inputs: list[Value]

    @property
    def gyroscopic_discs(self) -> bool:
        return self.mesh.rotor.spins and any(disc.polar for disc in self.mesh.rotor.discs)


def solve_lateral(
    sheet: Sheet,
    model: Model,
    case: Case,
    geometry: Geometry,
    loads: Sequence[Load],
    bearings: dict[Reaction, Value | None],
) -> Lateral:
    layout, shaft = model.layout, model.shaft
    held = {reaction.node for reaction, stiffness in bearings.items() if not stiffness}
    points = sorted((load for load in loads if not load.spread), key=lambda load: layout.node_of[load.element.name])
    masses = [load for load in points if number(load.mass) and layout.node_of[load.element.name] not in held]
    tilting = [load for load in points if load not in masses and (load.polar_inertia or load.diametral_inertia)]
    discs = tuple(
        modes.Disc(
            layout.nodes[layout.node_of[load.element.name]].x,
            number(load.mass) * (load in masses),
            number(load.diametral_inertia),
            number(load.polar_inertia),
        )
        for load in (*masses, *tilting)
    )
    spread, rotary = _spread_masses(model, geometry, loads)
    positions = tuple(layout.nodes[reaction.node].x for reaction in bearings)
    compliances = tuple(1 / stiffness.number if stiffness else 0.0 for stiffness in bearings.values())
    rotor = modes.Rotor(geometry.beam, positions, compliances, discs, spread, rotary, case.rotation != "none")
    count = _modes_needed(
        lambda count: modes.converged(rotor, count)[0].critical, _highest_excitation(model, case, None)
    )
    mesh, change = modes.converged(rotor, count)

    stiffness_inputs = [
        *geometry.stiffness_inputs(),
        *present(*bearings.values()),
        *(geometry.positions[r.node] for r in bearings),
    ]
    inputs = stiffness_inputs + _inertia_inputs(
        model, geometry, loads, lambda load: present(load.mass, load.diametral_inertia, load.polar_inertia)
    )
    theory = "Timoshenko beam with rotary inertia" if shaft.shear_deformation else "Euler–Bernoulli beam"
    method = f"eigenvalue of flexibility × mass, {theory}; {_mesh_note(sheet, bool(spread), mesh.cells, change)}"
    block = sheet.block("vibration", "Lateral modes")
    natural = _record(
        block,
        "natural_frequency.lateral",
        mesh.natural[:count],
        "n_0",
        "Natural frequency at standstill",
        method,
        inputs,
    )
    method = (
        "the same, in forward synchronous whirl: each diametral inertia less the polar one"
        if mesh.polar.any()
        else "the natural frequency, since nothing is gyroscopic"
    )
    critical = _record(block, "critical_speed.lateral", mesh.critical[:count], "n_c", "Critical speed", method, inputs)
    if mesh.polar.any():
        block.remark("Each column is in rising order, so one row need not be one mode shape.")
    if not natural:
        block.remark("No mass can move across the shaft, so there is no lateral mode.")
    return Lateral(mesh, masses, natural, critical, stiffness_inputs, inputs)


def solve_torsional(sheet: Sheet, model: Model, case: Case, geometry: Geometry, loads: Sequence[Load]) -> list[Value]:
    layout, material = model.layout, model.material.fields
    discs = [0.0] * len(layout.nodes)
    for load in loads:
        discs[layout.node_of[load.element.name]] += number(load.polar_inertia)
    if not model.shaft.self_weight and sum(map(bool, discs)) < 2:
        return []
    modulus, density = material.value("shear_modulus"), material.value("density").number * model.shaft.self_weight
    lengths = tuple(b.x - a.x for a, b in pairwise(layout.nodes))
    pairs = [
        (length, geometry.segments[s].polar_moment.number) for length, s in zip(lengths, layout.section_of, strict=True)
    ]
    chain = torsion.Chain(
        lengths,
        tuple(l / (modulus.number * j) for l, j in pairs),
        tuple(density * l * j for l, j in pairs),
        tuple(discs),
    )
    orders = (
        model.checks["critical_speed"].items("torsional_orders").values() if "critical_speed" in model.checks else []
    )
    count = _modes_needed(lambda count: torsion.converged(chain, count)[0], _highest_excitation(model, case, orders))
    frequencies, cells, change = torsion.converged(chain, count)
    inputs = [modulus, *(segment.polar_moment for segment in geometry.segments)]
    inputs += _inertia_inputs(model, geometry, loads, lambda load: present(load.polar_inertia))
    sheet.assume("In torsion the shaft is free at both ends, and carries only the polar inertias that the spec gives.")
    method = f"eigenvalue of torsional flexibility × inertia; {_mesh_note(sheet, bool(density), cells, change)}"
    block = sheet.block("vibration", "Torsional modes")
    if bare := [load.element.name for load in loads if (load.element.is_drive or load.mass) and not load.polar_inertia]:
        block.remark(f"These are too high for the real drive: no polar inertia is given for {first_few(bare)}.")
    block.remark("Machines coupled to the shaft count only through the inertias given here, and as rigidly coupled.")
    return _record(
        block, "critical_speed.torsional", frequencies[:count], "n_t", "Torsional natural frequency", method, inputs
    )


def _spread_masses(model: Model, geometry: Geometry, loads: Sequence[Load]) -> tuple[tuple[modes.Stretch, ...], ...]:
    masses, rotary = [], []
    if model.shaft.self_weight:
        density = model.material.fields.value("density").number
        for (start, end), segment in zip(pairwise(geometry.beam.ends), geometry.segments, strict=True):
            masses.append(modes.Stretch(start, end, density * segment.area.number))
            if model.shaft.shear_deformation:
                rotary.append(modes.Stretch(start, end, density * segment.second_moment.number))
    for load in loads:
        if load.spread and number(load.mass):
            start, end = (
                model.layout.nodes[of[load.element.name]].x for of in (model.layout.node_of, model.layout.end_node_of)
            )
            masses.append(modes.Stretch(start, end, number(load.mass) / (end - start)))
    return tuple(masses), tuple(rotary)


def _inertia_inputs(
    model: Model, geometry: Geometry, loads: Sequence[Load], of: Callable[[Load], list[Value]]
) -> list[Value]:
    inputs = [segment.length for segment in geometry.segments]
    if model.shaft.self_weight:
        inputs += [model.material.fields.value("density"), *(segment.area for segment in geometry.segments)]
    return inputs + [value for load in loads if of(load) for value in (*of(load), load.element.at)]


def _highest_excitation(model: Model, case: Case, orders: list[Value] | None) -> float:
    """In rad/s: the modes up to here, and the next, are needed to judge a separation."""
    if orders is None:
        orders_judged = [1.0] if "separation" in model.checks.get("critical_speed", ()) else []
    else:
        orders_judged = [order.number for order in orders]
    return math.tau * number(case.speed) * max(orders_judged, default=0.0)


def _modes_needed(frequencies: Callable[[int], Array], excitation: float) -> int:
    count = FEWEST_MODES
    while count < MOST_MODES and len(found := frequencies(count)) > count and found[count - 1] < excitation:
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
