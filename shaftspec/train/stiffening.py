"""Enlarges the `auto` sections of shafts that pass alone, where a mesh would be misaligned beyond its limit.

The two shafts of such a mesh first share the relief, each in proportion to its slope. Each is then sized again against
the other as it stands, so that neither keeps steel that the mesh does not need.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from shaftspec.analysis.response import Response
from shaftspec.checks.check import Check, Scaling
from shaftspec.checks.finding import Assessment, Finding
from shaftspec.errors import SpecError
from shaftspec.model.part import Settings
from shaftspec.solution.pipeline import solve_machine
from shaftspec.solution.solution import Solution
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import ROUGHNESS
from shaftspec.train.misalignment import Contact, contacts, face_width, judged
from shaftspec.train.model import MISALIGNMENT, Mesh, Train

# The shares of their slopes to which the shafts might be stiffened, down to a thousandth.
_SHARES = [0.98**step for step in range(340)]
# Short of the limit, so that a shaft which adds nothing to the misalignment is not asked for anything.
_AIM = 0.99
_MOST_ROUNDS = 4

Solutions = Mapping[str, Solution]


class _Relief(NamedTuple):
    """A mesh that fails, and the `share` of their slopes with which its `auto` shafts would pass."""

    mesh: Mesh
    share: float


def stiffened(train: Train, alone: Solutions) -> Solutions:
    """A mesh that no diameter mends leaves its shafts as they are, and fails."""
    limited = [mesh for mesh in train.meshes if mesh.max_misalignment and face_width(mesh)]
    failing = [mesh for mesh in limited if not _passes(train, mesh, alone)]
    kept = [mesh for mesh in limited if mesh not in failing]
    reliefs = [relief for mesh in failing if (relief := _relief(train, mesh, alone))]
    while reliefs:
        solutions = _resized(train, alone, kept, reliefs)
        mended = [relief for relief in reliefs if _passes(train, relief.mesh, solutions)]
        if len(mended) == len(reliefs):
            return solutions
        reliefs = mended
    return alone


def _contacts(train: Train, mesh: Mesh, solutions: Solutions) -> list[Contact]:
    return list(contacts(Sheet.unrecorded(train.notes.anchor), mesh, solutions))


def _passes(train: Train, mesh: Mesh, solutions: Solutions) -> bool:
    assert mesh.max_misalignment
    return all(each.misalignment() <= mesh.max_misalignment.number for each in _contacts(train, mesh, solutions))


def _automatic(train: Train, mesh: Mesh) -> list[str]:
    return [wheel.end.shaft for wheel in mesh.wheels if train.shafts[wheel.end.shaft].shaft.profile.automatic]


def _relief(train: Train, mesh: Mesh, solutions: Solutions) -> _Relief | None:
    assert mesh.max_misalignment
    aim = _AIM * mesh.max_misalignment.number
    now = _contacts(train, mesh, solutions)
    shafts = _automatic(train, mesh)
    for share in _SHARES if shafts else ():
        if all(each.scaled(shafts, share).misalignment() <= aim for each in now):
            return _Relief(mesh, share)
    return None


def _resized(train: Train, alone: Solutions, kept: Sequence[Mesh], reliefs: Sequence[_Relief]) -> Solutions:
    solutions = dict(alone)
    shafts = list(dict.fromkeys(shaft for relief in reliefs for shaft in _automatic(train, relief.mesh)))
    meshes = [*reliefs, *(_Relief(mesh, 1.0) for mesh in kept)]
    waiting = list(shafts)
    for _ in range(_MOST_ROUNDS):
        before = _sizes(solutions)
        for shaft in shafts:
            waiting = [other for other in waiting if other != shaft]
            hoped = {
                mesh: [each.scaled(waiting, share) for each in _contacts(train, mesh, solutions)]
                for mesh, share in meshes
                if shaft in (wheel.end.shaft for wheel in mesh.wheels)
            }
            # If this one cannot do its part, its mate may do all.
            with suppress(SpecError):
                stiffer = solve_machine(train.shafts[shaft], outside=_as_a_check(shaft, hoped))
                if _failures(stiffer) <= _failures(alone[shaft]):
                    solutions[shaft] = stiffer
        if _sizes(solutions) == before:
            break
    return solutions


def _failures(solution: Solution) -> set[str]:
    return {finding.id for finding in solution.findings if not finding.passed}


def _sizes(solutions: Solutions) -> list[float]:
    return [diameter.number for solution in solutions.values() for diameter in solution.geometry.diameters]


def _as_a_check(shaft: str, meshes: Mapping[Mesh, Sequence[Contact]]) -> Check[Settings]:
    return Check(
        key="meshes",
        title="misalignment",
        settings=Settings,
        judge=partial(_judge, shaft, meshes),
        scaling=Scaling(exponent=4),
        chapter=MISALIGNMENT,
    )


def _judge(
    shaft: str, meshes: Mapping[Mesh, Sequence[Contact]], sheet: Sheet, response: Response, settings: Settings
) -> Assessment:
    def findings() -> Iterator[Finding]:
        for mesh, states in meshes.items():
            greatest = max(each.with_shaft(shaft, response).misalignment() for each in states)
            yield judged(sheet, mesh, sheet.numerical("misalignment", greatest, ROUGHNESS, "f_sh", "", "", ()))

    return Assessment(findings=list(findings()))
