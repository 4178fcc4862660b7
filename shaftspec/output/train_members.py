"""The files of a train's shafts, which may lie in one folder with specs of their own."""

from pathlib import Path

from shaftspec import limits
from shaftspec.errors import ShaftspecError
from shaftspec.spec.files import read_spec_file


def files_of_its_shafts(spec: Path) -> list[Path]:
    """None for a spec that is no train. One that cannot be read is left for its command to report."""
    try:
        content = read_spec_file(spec, limits.FILE_BYTES)
        # Most specs are told apart without parsing them. UTF-16 has a zero beside each letter.
        if b"file" not in content.replace(b"\0", b""):
            return []
        from shaftspec.compiler.train.reading import named_files

        return [spec.parent / path for path in named_files(content, str(spec))]
    except ShaftspecError:
        return []


def stands_alone(spec: Path) -> bool:
    from shaftspec.source import load_path

    try:
        load_path(spec)
    except ShaftspecError:
        return False
    return True
