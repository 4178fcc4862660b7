"""Writes files so that a crash or a full disk leaves the earlier ones whole."""

import errno
import os
import shutil
import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from shaftspec.errors import MachineError, UsageError

_PATTERN = ".shaftspec-*.tmp"
_ABANDONED_AFTER = 600
_WRONG_PATH = (errno.ENOTDIR, errno.EISDIR, errno.EEXIST, errno.ENAMETOOLONG)


def write_atomically(contents: Mapping[Path, bytes]) -> None:
    """All files are replaced, or none. A link is replaced, not followed."""
    pending: dict[Path, Path] = {}
    earlier: dict[Path, Path] = {}
    replaced: list[Path] = []
    path = Path()
    try:
        for path, content in contents.items():
            if path.is_dir() and not path.is_symlink():
                raise IsADirectoryError(errno.EISDIR, "a folder has that name")
            path.parent.mkdir(parents=True, exist_ok=True)
            _remove_abandoned(path.parent)
            pending[path] = _temporary_beside(path)
            with pending[path].open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if path.is_file() and not path.is_symlink():
                shutil.copymode(path, pending[path])
        # Windows refuses to replace a file that a viewer holds open, and the ones before it must then be put back.
        for path in list(pending)[:-1]:
            if path.is_file() or path.is_symlink():
                earlier[path] = _temporary_beside(path)
                shutil.copy(path, earlier[path], follow_symlinks=False)
        for path, temporary in pending.items():
            os.replace(temporary, path)
            replaced.append(path)
    except OSError as error:
        _put_back(replaced, earlier)
        cause = f"{path}: cannot be written ({error.strerror})"
        if error.errno in _WRONG_PATH:
            raise UsageError(f"{cause}. Choose another path.") from None
        raise MachineError(
            f"{cause}. Check the free space and the permissions, and that no viewer holds it open."
        ) from None
    finally:
        for temporary in (*pending.values(), *earlier.values()):
            with suppress(OSError):
                temporary.unlink()


def _temporary_beside(path: Path) -> Path:
    return path.with_name(_PATTERN.replace("*", os.urandom(8).hex()))


def _put_back(replaced: list[Path], earlier: Mapping[Path, Path]) -> None:
    for path in replaced:
        with suppress(OSError):
            if path in earlier:
                os.replace(earlier[path], path)
            else:
                path.unlink()


def _remove_abandoned(folder: Path) -> None:
    """What a killed process left behind. A recent file may belong to one that is still running."""
    for leftover in folder.glob(_PATTERN):
        with suppress(OSError):
            if time.time() - leftover.lstat().st_mtime > _ABANDONED_AFTER:
                leftover.unlink()


def read_if_there(path: Path) -> bytes | None:
    try:
        return path.read_bytes() if path.is_file() else None
    except OSError as error:
        raise MachineError(f"{path}: cannot be read ({error.strerror}). Check its permissions.") from None
