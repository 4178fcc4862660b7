"""The logo that a spec names: an image inside its project, and nothing else."""

import io
import posixpath
import re
from typing import NamedTuple

from shaftspec import limits
from shaftspec.spec.fields import Fields
from shaftspec.spec.files import Files, ForbiddenFileError

RASTER_STARTS = (b"\x89PNG", b"\xff\xd8\xff")


class Logo(NamedTuple):
    """`stored` is the file as it is, and `content` the image, which git's choice of line ends does not change."""

    path: str
    stored: bytes
    media_type: str

    @property
    def content(self) -> bytes:
        return with_plain_line_ends(self.stored) if self.media_type == "image/svg+xml" else self.stored


def with_plain_line_ends(svg: bytes) -> bytes:
    return svg.replace(b"\r\n", b"\n")


def checksum_text(content: bytes) -> str:
    """What follows the logo's name among the inputs."""
    import hashlib

    return f" (sha256 {hashlib.sha256(content).hexdigest()[:16]})"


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
    if content.startswith(RASTER_STARTS):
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
