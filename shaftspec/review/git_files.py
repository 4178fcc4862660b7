"""A spec and its files as they were at a git revision."""

import os
import posixpath
import subprocess
from pathlib import Path

from shaftspec.errors import MachineError, UsageError
from shaftspec.spec.files import ForbiddenFileError


class GitFiles:
    def __init__(self, folder: Path, revision: str) -> None:
        self._folder, self._revision = folder, revision
        prefix = self._git("rev-parse", "--show-prefix")
        if prefix is None:
            raise UsageError(
                f"{folder}: this is not in a git repository. Compare two files instead: shaftspec diff OLD NEW."
            )
        commit = self._git("rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}")
        if commit is None:
            raise UsageError(f"git does not know the revision '{revision}'. Check its name, or fetch it first.")
        self._prefix, self._commit = prefix.decode(errors="surrogateescape").rstrip("\n"), commit.decode().strip()
        self.depth = self._prefix.count("/")

    def _git(self, *arguments: str) -> bytes | None:
        try:
            done = subprocess.run(["git", "-C", str(self._folder), *arguments], capture_output=True, check=False)
        except OSError:
            raise MachineError("git cannot be run. Install it, or compare two files: shaftspec diff OLD NEW.") from None
        return done.stdout if done.returncode == 0 else None

    def read(self, path: str, limit: int | None = None) -> bytes | None:
        inside = posixpath.normpath(self._prefix + path)
        if inside.startswith("../"):
            raise ForbiddenFileError("lies outside the spec's project")
        content = self._git("cat-file", "blob", f"{self._commit}:{inside}")
        return content if content is None or limit is None else content[: limit + 1]

    def listing(self) -> list[Path]:
        """The files under the folder, relative to it."""
        names = self._git("ls-tree", "-r", "-z", "--name-only", self._commit) or b""
        return [Path(os.fsdecode(name)) for name in names.split(b"\0") if name]

    def label(self, path: str) -> str:
        return f"{self._revision}:{posixpath.normpath(self._prefix + path)}"
