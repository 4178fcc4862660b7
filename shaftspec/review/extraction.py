"""Recovers the spec and its files from a report, into one folder and nowhere else."""

import os
import posixpath
import re
from pathlib import Path

from shaftspec.atomic import read_if_there, write_atomically
from shaftspec.errors import UsageError
from shaftspec.report.archive import Archive
from shaftspec.spec.files import StoredFiles


def extract_spec(archive: Archive, folder: Path) -> list[Path]:
    """A spec that uses files above its own folder is put as deep as that takes. Nothing is overwritten."""
    home, contents = "specs/" * StoredFiles(archive.files).depth, {}
    for name, content in {archive.name: archive.spec, **archive.files}.items():
        inside = posixpath.normpath(home + name)
        path = folder / inside
        odd = re.search(r"^/|[\\:\x00-\x1f]|(^|/)\.(\.|git)?(/|$)", inside, re.IGNORECASE)
        if odd or not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
            raise UsageError(
                f"the report embeds a file named {name!r}, which would land outside {folder}. Do not trust this report."
            )
        if read_if_there(path) not in (None, content):
            raise UsageError(f"{path}: this file exists and differs, so nothing is extracted. Choose an empty folder.")
        contents[path] = content
    write_atomically(contents)
    return list(contents)
