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
from shaftspec.trace.wording import first_few
from shaftspec.train.collisions import has_room
from shaftspec.train.misalignment import Contact, contacts, face_width, judged
from shaftspec.train.model import MISALIGNMENT, Mesh, Train
from shaftspec.train.placement import Frame

# The shares of their slopes to which the shafts might be stiffened, down to a thousandth.
_SHARES = [0.98**step for step in range(340)]
# Short of the limit, so that a shaft which adds nothing to the misalignment is not asked for anything.
_AIM = 0.99
# A shaft that cannot do its part leaves more and more to its mates: these shares of their slopes.
_FURTHER_SHARES = (1.0, 0.7, 0.4, 0.15, 0.0)
_MOST_ROUNDS = 6
# A search for sizes that do not exist is the slowest kind.
_MOST_FAILURES = 8

Solutions = Mapping[str, Solution]


class _Relief(NamedTuple):
    """A mesh that fails, and the `share` of their slopes with which its `auto` shafts would pass."""

    mesh: Mesh
    share: float


def stiffened(train: Train, alone: Solutions, frames: Mapping[str, Frame]) -> Solutions:
    """A mesh for which no sizes are found leaves its shafts as they are, and fails."""
    limited = [mesh for mesh in train.meshes if mesh.max_misalignment and face_width(mesh)]
    failing = [mesh for mesh in limited if not _passes(train, mesh, alone)]
    kept = [mesh for mesh in limited if mesh not in failing]
    reliefs = [relief for mesh in failing if (relief := _relief(train, mesh, alone))]
    while reliefs:
        solutions = _Resizing(train, alone, frames, kept, reliefs).run()
        unmended = [relief for relief in reliefs if not _passes(train, relief.mesh, solutions)]
        if not unmended:
            return solutions
        # One that cannot be mended may have kept a shaft from mending another.
        reliefs.remove(min(unmended, key=lambda relief: relief.share))
    return alone


def warn_if_unmended(sheet: Sheet, train: Train, findings: Sequence[Finding]) -> None:
    failed = {finding.where.name for finding in findings if not finding.passed}
    if meshes := [mesh.label for mesh in train.meshes if mesh.label in failed and _automatic(train, mesh)]:
        none = f"No auto sizes were found that align {first_few(meshes)}, so the sizes are not chosen for that"
        limits = "the size series, a bore or a wheel's room, a given diameter, or the wind-up of the gears"
        sheet.warn("misalignment", f"{none}. The limit may be {limits}. Try given diameters.")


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


class _Resizing:
    """`kept` are the meshes that pass, and must go on doing so."""

    def __init__(
        self,
        train: Train,
        alone: Solutions,
        frames: Mapping[str, Frame],
        kept: Sequence[Mesh],
        reliefs: Sequence[_Relief],
    ) -> None:
        self._train = train
        self._alone = alone
        self._frames = frames
        self._meshes = [*reliefs, *(_Relief(mesh, 1.0) for mesh in kept)]
        self._shafts = list(dict.fromkeys(shaft for mesh, _ in self._meshes for shaft in _automatic(train, mesh)))
        self._failures_left = _MOST_FAILURES
        self._solutions = dict(alone)

    def run(self) -> Solutions:
        waiting = list(self._shafts)
        for _ in range(_MOST_ROUNDS):
            before = _sizes(self._solutions)
            for shaft in self._shafts:
                waiting = [other for other in waiting if other != shaft]
                if not self._is_content(shaft):
                    tries = (self._tried(shaft, waiting, further) for further in _FURTHER_SHARES if self._failures_left)
                    self._solutions[shaft] = next(filter(None, tries), self._solutions[shaft])
            if _sizes(self._solutions) == before:
                break
        return self._solutions

    def _own_meshes(self, shaft: str) -> list[_Relief]:
        return [each for each in self._meshes if shaft in (wheel.end.shaft for wheel in each.mesh.wheels)]

    def _is_content(self, shaft: str) -> bool:
        """Whether it has its own sizes, and no mesh asks for more."""
        is_aligned = all(_passes(self._train, mesh, self._solutions) for mesh, _ in self._own_meshes(shaft))
        return is_aligned and self._solutions[shaft] is self._alone[shaft]

    def _tried(self, shaft: str, waiting: Sequence[str], further: float) -> Solution | None:
        """The shafts that are `waiting` are counted on for their share, and all mates for that `further` share."""
        train = self._train
        mates = [other for other in self._shafts if other != shaft]
        hoped = {
            mesh: [
                each.scaled(waiting, share).scaled(mates, further) for each in _contacts(train, mesh, self._solutions)
            ]
            for mesh, share in self._own_meshes(shaft)
        }
        with suppress(SpecError):
            stiffer = solve_machine(train.shafts[shaft], outside=_as_a_check(shaft, hoped))
            is_sound = _failures(stiffer) <= _failures(self._alone[shaft])
            if is_sound and has_room(train, self._solutions | {shaft: stiffer}, self._frames):
                return stiffer
        self._failures_left -= 1
        return None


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
            tried = filter(None, (each.with_shaft(shaft, response) for each in states))
            greatest = max(map(Contact.misalignment, tried), default=0.0)
            yield judged(sheet, mesh, sheet.numerical("misalignment", greatest, ROUGHNESS, "f_sh", "", "", ()))

    return Assessment(findings=list(findings()))
