"""What can go wrong, and where in the user's file."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class Location:
    """A place in a file, counted from 1."""

    file: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True)
class Problem:
    """One fault in a spec: where it is, what is wrong, and what to do."""

    location: Location
    cause: str
    remedy: str

    def __str__(self) -> str:
        return f"{self.location}: {self.cause}. {self.remedy}."


class ShaftspecError(Exception):
    """Base of every error that shaftspec raises on purpose."""


class SpecError(ShaftspecError):
    """The spec is wrong. `problems` holds every fault found, in the order of the file."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda problem: problem.location))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class SizeError(SpecError):
    """The spec cannot be solved at this diameter, so a search may try another."""


class MissingDataError(SizeError):
    """This diameter needs data that the spec lacks, so it must not decide a size."""


class UsageError(ShaftspecError):
    """The call is wrong: a bad option, or a file that is not what it should be."""


class MachineError(ShaftspecError):
    """The machine is at fault: a missing library, a full disk."""


def refusal(location: Location, cause: str, remedy: str, kind: type[SpecError] = SpecError) -> SpecError:
    return kind([Problem(location, cause, remedy)])
