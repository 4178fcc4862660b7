"""The logo that a spec names: an image inside its project, and nothing else."""

import io
import posixpath
import re
from dataclasses import dataclass

from shaftspec import limits
from shaftspec.spec.fields import Fields
from shaftspec.spec.files import Files, ForbiddenFileError


@dataclass(frozen=True)
class Logo:
    path: str
    content: bytes
    media_type: str


def read_logo(document: Fields, files: Files) -> Logo | None:
    if "logo" not in document:
        return None
    written = document.word("logo")
    path = posixpath.normpath(written.replace("\\", "/"))
    remedy = "Name a PNG, JPEG or SVG file in the spec's folder or git repository, by its path from the spec"
    try:
        if re.match(r"/|\w+:", path):
            raise ForbiddenFileError("is not a relative path")
        content = files.read(path, limits.LOGO_BYTES)
        if content is None:
            raise ForbiddenFileError("does not exist")
        if len(content) > limits.LOGO_BYTES:
            raise ForbiddenFileError(f"is larger than the limit of {limits.LOGO_BYTES} bytes")
        return Logo(path, content, _media_type(content))
    except ForbiddenFileError as error:
        raise document.refusal("logo", f"the logo '{written}' {error}", remedy) from None


def _media_type(content: bytes) -> str:
    if content.startswith((b"\x89PNG", b"\xff\xd8\xff")):
        return _raster_type(content)
    from xml.etree import ElementTree

    try:
        # Entities could expand without limit, and an image has no need of them.
        root = None if b"<!ENTITY" in content or b"\0" in content else ElementTree.fromstring(content)
    except (ElementTree.ParseError, LookupError, ValueError):
        root = None
    if root is None or root.tag != "{http://www.w3.org/2000/svg}svg":
        raise ForbiddenFileError("is not a PNG, JPEG or plain SVG image")
    return "image/svg+xml"


def _raster_type(content: bytes) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > limits.LOGO_PIXELS:
                raise ForbiddenFileError(f"has more than the limit of {limits.LOGO_PIXELS} pixels")
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise ForbiddenFileError("is a damaged image") from None
