"""Finds the specs that a command line names, and shares them out."""

import os
import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path

from shaftspec.errors import UsageError
from shaftspec.output.train_members import files_of_its_shafts, stands_alone
from shaftspec.spec.files import MATERIALS_FILE

INDEX = "index"


def find_specs(arguments: Sequence[Path]) -> list[Path]:
    """Files as named, and the YAML files under folders.

    Hidden ones and materials files are not specs, nor is a shaft's file that is complete only in its train.
    """
    found: dict[str, Path] = {}
    for argument in arguments:
        specs = sorted(_under(argument), key=Path.as_posix) if os.path.isdir(argument) else [argument]
        if not specs:
            raise UsageError(f"{argument}: this folder holds no .yaml or .yml spec. Start one with 'shaftspec init'.")
        for spec in specs:
            if spec.name != MATERIALS_FILE or len(arguments) == 1:
                found.setdefault(os.path.abspath(spec), spec)
    named = {os.path.abspath(argument) for argument in arguments}
    if named >= found.keys():
        return list(found.values())
    in_trains = {os.path.abspath(member) for spec in found.values() for member in files_of_its_shafts(spec)} - named
    return [spec for path, spec in found.items() if path not in in_trains or stands_alone(spec)]


def _under(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        for name in names:
            if is_spec(Path(name)):
                yield Path(parent, name)


def is_spec(within_folder: Path) -> bool:
    hidden = any(part.startswith(".") for part in within_folder.parts)
    return within_folder.suffix.lower() in (".yaml", ".yml") and not hidden and within_folder.name != MATERIALS_FILE


def refuse_clashes(specs: Sequence[Path], with_index: bool, with_drawings: bool = False) -> None:
    """Names that differ only in case clash too, since they do on Windows and macOS."""
    owners = {INDEX: "the index page"} if with_index else {}
    clashes = []
    for spec in specs:
        stem = re.sub(r"\.new\d*$", "", unicodedata.normalize("NFC", spec.stem).casefold())
        stem = stem.removesuffix(".drawing") if with_drawings else stem
        if stem in owners:
            clashes.append(
                f"{spec}:1:1: this spec and {owners[stem]} would write the same file. "
                "Rename one, or build them into different folders."
            )
        owners.setdefault(stem, str(spec))
    if clashes:
        raise UsageError("\n".join(clashes))


def shard(specs: Sequence[Path], share: str) -> list[Path]:
    """Every Nth spec in order of name, so that each machine finds the same split."""
    found = re.fullmatch(r"(\d{1,6})/(\d{1,6})", share.strip())
    if not found or not 1 <= int(found[1]) <= int(found[2]):
        raise UsageError(f"--shard {share} is not a share of the work. Write I/N with I from 1 to N, as in 2/4.")
    return sorted(specs, key=lambda spec: spec.name)[int(found[1]) - 1 :: int(found[2])]
