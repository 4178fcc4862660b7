"""What a PDF report embeds, and under which names. Signed reports must stay readable, so these names are fixed."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

ROLES = ("prepared", "checked", "approved")
_MANIFEST, _RESULTS = "shaftspec-manifest.json", "results.json"


class Archive(NamedTuple):
    """`files` are those that the spec uses, by their path from it.

    `templates` has the checksum of each overridden one. Version 0.1.0 recorded neither those nor the `detail`.
    `shaft` names the one that a train's drawing shows.
    """

    name: str
    spec: bytes
    files: Mapping[str, bytes]
    results: bytes
    templates: Mapping[str, str] | None = None
    detail: str | None = None
    is_drawing: bool = False
    shaft: str = ""

    def attachments(self) -> dict[str, tuple[bytes, str]]:
        """By attachment name: the content, and its PDF/A-3 relation to the report."""
        spec = _plain(self.name) if self.name.endswith((".yaml", ".yml")) else "spec.yaml"
        names = {path: f"uses-{number}-{_plain(path.rpartition('/')[2])}" for number, path in enumerate(self.files, 1)}
        manifest = {"name": self.name, "spec": spec, "files": names, "results": _RESULTS}
        if self.templates is not None:
            manifest["templates"] = dict(sorted(self.templates.items()))
        if self.detail is not None:
            manifest["detail"] = self.detail
        if self.shaft:
            manifest["shaft"] = self.shaft
        if self.is_drawing:
            manifest["kind"] = "drawing"
        found = {
            spec: (self.spec, "Source"),
            _RESULTS: (self.results, "Data"),
            _MANIFEST: (json.dumps(manifest).encode(), "Data"),
        }
        return dict(
            sorted((found | {names[path]: (content, "Source") for path, content in self.files.items()}).items())
        )

    @classmethod
    def from_attachments(cls, attachments: Mapping[str, bytes]) -> "Archive":
        """Raises KeyError, TypeError, AttributeError or ValueError if they are not a report's."""
        manifest = json.loads(attachments[_MANIFEST])
        files = {str(path): attachments[name] for path, name in manifest["files"].items()}
        recorded = manifest.get("templates")
        templates = None if recorded is None else {str(name): str(checksum) for name, checksum in recorded.items()}
        spec = attachments[manifest["spec"]]
        detail = str(manifest["detail"]) if "detail" in manifest else None
        results = attachments[manifest["results"]]
        is_drawing = manifest.get("kind") == "drawing"
        shaft = str(manifest.get("shaft", ""))
        return cls(str(manifest["name"]), spec, files, results, templates, detail, is_drawing, shaft)

    def results_document(self) -> Any:
        return json.loads(self.results)


def _plain(name: str) -> str:
    """ASCII only, which every PDF reader lists correctly."""
    return "".join(
        character if character.isascii() and (character.isalnum() or character in "._-") else "_" for character in name
    )
