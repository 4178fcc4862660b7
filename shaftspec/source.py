"""Loads a spec with the files that it uses, and digests what they mean."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from shaftspec import limits, progress
from shaftspec.compiler.faults import Faults
from shaftspec.compiler.whole import compile_whole
from shaftspec.errors import Problem
from shaftspec.model.machine import Machine
from shaftspec.spec.document import read_root, validated
from shaftspec.spec.files import Files, ProjectFiles, read_spec_file
from shaftspec.spec.logo import Logo, checksum_text, read_logo
from shaftspec.spec.spelling import folded

if TYPE_CHECKING:
    from shaftspec.train.model import Train


class Source(NamedTuple):
    """`name` is the spec's file name, `files` what else it uses by relative path, `meanings` each input by its path."""

    name: str
    content: bytes
    encoding: str
    files: Mapping[str, bytes]
    logo: Logo | None
    machine: "Machine | Train"
    meanings: Mapping[str, str]

    @property
    def digest(self) -> str:
        return digest_of(self.meanings)


def digest_of(meanings: Mapping[str, str]) -> str:
    # `check` needs no digest, and OpenSSL is slow to load.
    import hashlib

    return hashlib.sha256(json.dumps(meanings, sort_keys=True).encode()).hexdigest()


def load_path(path: Path, overrides: Mapping[str, str] | None = None) -> Source:
    return load_bytes(read_spec_file(path, limits.FILE_BYTES), str(path), ProjectFiles(path.parent), overrides)


@progress.doing("Reading the spec")
def load_bytes(content: bytes, label: str, files: Files, overrides: Mapping[str, str] | None = None) -> Source:
    """`label` is the file as errors name it."""
    problems: list[Problem] = []
    root, encoding = read_root(content, label, problems)
    machine: Machine | Train
    if any(folded(key) == "shafts" for key in root.entries):
        from shaftspec.compiler.train.compiling import compile_train

        machine, fields, used, meaning = compile_train(root, files, overrides or {}, problems)
        logo = read_logo(fields.group("document"), files)
    else:
        document = validated(root, problems, overrides)
        faults = Faults(document.problems)
        logo = faults.attempt(lambda: read_logo(document.fields.group("document"), files))
        machine, used, meaning = compile_whole(document.fields, document.fields, files, document.warnings, faults)
    if logo:
        used[logo.path] = logo.stored
        meaning["document.logo"] += checksum_text(logo.content)
    name = Path(label).name.encode(errors="surrogateescape").decode(errors="replace")
    return Source(name, content, encoding, used, logo, machine, meaning)
