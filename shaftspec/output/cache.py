"""Remembers what each report was built from, so that an unchanged spec is skipped without being read as one."""

import hashlib
import json
import posixpath
import sys
import zlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from shaftspec import limits
from shaftspec.atomic import read_if_there, write_atomically
from shaftspec.errors import ShaftspecError
from shaftspec.output.formats import Style
from shaftspec.resources import PACKAGE, SCHEMAS, TEMPLATES
from shaftspec.spec.files import BEARINGS_FILE, MATERIALS_FILE, ForbiddenFileError, ProjectFiles, Within, nearest_first

FOLDER = ".shaftspec"
_LIBRARIES = (
    "weasyprint",
    "pydyf",
    "matplotlib",
    "fonttools",
    "jinja2",
    "numpy",
    "pillow",
    "ezdxf",
    "cadquery-ocp-novtk",
)


@dataclass
class Summary:
    """What the terminal and the index page say of one spec. `files` maps each report's name to its checksum."""

    spec: str
    verdict: str = "error"
    title: str = ""
    number: str = ""
    revision: str = ""
    size: str = ""
    governing: str = ""
    utilisation: float | None = None
    warnings: list[str] = field(default_factory=list)
    signed: str = ""
    stale: bool = False
    files: dict[str, int] = field(default_factory=dict)
    uses: list[str] = field(default_factory=list)
    fingerprint: str = ""
    conditions: list[str] = field(default_factory=list)
    misstated: bool = False


def tool_fingerprint(formats: Iterable[str], style: Style) -> str:
    """Of all that shapes a report besides the spec: this program, its libraries, the style and the formats."""
    from importlib import metadata

    digest = hashlib.sha256(repr((sys.version, list(formats), style.detail)).encode())
    for library in _LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            digest.update(metadata.version(library).encode())
    for root in (PACKAGE, SCHEMAS, TEMPLATES, *filter(None, [style.templates])):
        digest.update(folder_fingerprint(root).encode())
    return digest.hexdigest()


def folder_fingerprint(folder: Path) -> str:
    digest = hashlib.sha256()
    for path in sorted(folder.rglob("*.*")):
        if path.suffix != ".pyc" and (content := read_if_there(path)) is not None:
            digest.update(
                path.relative_to(folder).as_posix().encode(errors="replace") + hashlib.sha256(content).digest()
            )
    return digest.hexdigest()


def spec_fingerprint(tool: str, spec: Path, content: bytes, uses: dict[str, bytes] | list[str]) -> str:
    """A materials file counts even where there was none, since a new one would hide the library."""
    digest = hashlib.sha256(f"{tool} {spec.name!r}".encode() + content)
    files = ProjectFiles(spec.parent)
    # A train's shafts look for a company's files from the folders of their own.
    folders = [Within(files, folder) for folder in {"", *map(posixpath.dirname, uses)}]
    looked_for = (
        folder.from_the_train(path)
        for folder in folders
        for name in (MATERIALS_FILE, BEARINGS_FILE)
        for path in nearest_first(folder, name)
    )
    for path in sorted({*uses, *looked_for}):
        try:
            found = uses[path] if isinstance(uses, dict) and path in uses else files.read(path, limits.LOGO_BYTES)
        except ForbiddenFileError:
            found = b"forbidden"
        digest.update(b"-" if found is None else hashlib.sha256(found).digest())
    return digest.hexdigest()


def checksum(path: Path) -> int:
    return zlib.crc32(read_if_there(path) or b"")


def _note(folder: Path, spec: Path) -> Path:
    return folder / FOLDER / f"{spec.stem}.built"


def recall(folder: Path, spec: Path, tool: str) -> Summary | None:
    """The last build's summary, if nothing that it rests on has changed and its files are as it left them."""
    try:
        summary = Summary(**json.loads(_note(folder, spec).read_bytes()))
        with spec.open("rb") as file:
            unchanged = summary.fingerprint == spec_fingerprint(
                tool, spec, file.read(limits.FILE_BYTES + 1), summary.uses
            )
        intact = all(
            Path(name).name == name and checksum(folder / name) == value for name, value in summary.files.items()
        )
    except (OSError, ValueError, TypeError, AttributeError, ShaftspecError):
        return None
    return summary if unchanged and intact else None


def remember(folder: Path, spec: Path, summary: Summary) -> None:
    ignore = folder / FOLDER / ".gitignore"
    contents = {_note(folder, spec): json.dumps(asdict(summary)).encode()} | (
        {} if ignore.exists() else {ignore: b"*\n"}
    )
    # Without the note, the next build is only slower.
    with suppress(ShaftspecError):
        if not (folder / FOLDER).is_symlink():
            write_atomically(contents)
