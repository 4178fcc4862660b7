"""Signs a report in place with a PAdES signature that shows in its role's box."""

import io
import tempfile
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, InnerScaling, SimpleBoxLayoutRule
from pyhanko.sign import fields, signers
from pyhanko.stamp import StaticStampStyle

from shaftspec.atomic import read_if_there, write_atomically
from shaftspec.errors import UsageError
from shaftspec.report.fonts import font_faces
from shaftspec.report.pdf import render_stamp
from shaftspec.report.templating import render
from shaftspec.review import verification
from shaftspec.review.container import Report, open_report

_CENTRED = SimpleBoxLayoutRule(
    AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID, inner_content_scaling=InnerScaling.STRETCH_TO_FIT
)


def sign_report(path: Path, role: str, key: Path, passphrase: Callable[[], str], allow_failing: bool) -> str:
    """Returns the signer's name. `passphrase` is called only if the key needs one."""
    report = open_report(path)
    _refuse_unfit(report, role, allow_failing)
    signer = _load_key(key, passphrase)
    name, now = verification.signer_name(signer.signing_cert), datetime.now(UTC)
    if not signer.signing_cert.not_valid_before <= now <= signer.signing_cert.not_valid_after:
        raise UsageError(f"{key}: the certificate of {name} has expired, or is not yet valid. Use a current one.")
    verdict = report.results["verdict"]
    stamp = render("stamp.html", fonts=font_faces(name), name=name, time=f"{now:%Y-%m-%d %H:%M} UTC", verdict=verdict)
    reason = role.capitalize() + (", with a failing check" if verdict == "fail" else "")
    metadata = signers.PdfSignatureMetadata(role, subfilter=fields.SigSeedSubFilter.PADES, reason=reason, name=name)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "stamp.pdf").write_bytes(render_stamp(stamp))
        style = StaticStampStyle.from_pdf_file(
            str(Path(folder, "stamp.pdf")), border_width=0, background_layout=_CENTRED
        )
        writer, signed = IncrementalPdfFileWriter(io.BytesIO(report.content)), io.BytesIO()
        signers.PdfSigner(metadata, signer, stamp_style=style).sign_pdf(
            writer, existing_fields_only=True, output=signed
        )
    if read_if_there(path) != report.content:
        raise UsageError(f"{path}: the file changed while it was being signed, so it is left as it is. Sign it again.")
    write_atomically({path.resolve(): signed.getvalue()})
    return name


def _refuse_unfit(report: Report, role: str, allow_failing: bool) -> None:
    path, found = report.path, verification.signatures(report, [])
    if earlier := next((signature for signature in found if signature.role == role), None):
        raise UsageError(f"{path}: the box '{role}' is already signed by {earlier.signer}. Choose another role.")
    if not verification.is_untouched(report, found):
        raise UsageError(
            f"{path}: the file was changed after an earlier signature. Build it afresh, and have it signed again."
        )
    if role not in [name for name, _, _ in fields.enumerate_sig_fields(report.reader, filled_status=False)]:
        raise UsageError(f"{path}: page one has no box for '{role}'. A custom cover.html must keep id=\"sign-{role}\".")
    if not (finding := verification.recalculation(report)).holds:
        raise UsageError(f"{path}: {finding.text} Build the report again.")
    if report.results["verdict"] == "fail" and not allow_failing:
        raise UsageError(
            f"{path}: this report FAILS a check. Mend the design, or sign it knowingly with --allow-failing."
        )


def _load_key(key: Path, passphrase: Callable[[], str]) -> Any:
    content = read_if_there(key)
    if content is None:
        raise UsageError(f"{key}: there is no such file. Give --key a PKCS#12 file (.p12 or .pfx).")
    load: Callable[..., Any] = signers.SimpleSigner.load_pkcs12_data
    secrets: list[Callable[[], str]] = [str, passphrase]
    for secret in secrets:
        try:
            signer = load(content, [], passphrase=secret().encode() or None)
        except (ValueError, TypeError, AttributeError):
            continue
        if signer and signer.signing_cert:
            return signer
    raise UsageError(
        f"{key}: the key cannot be opened. "
        "Check the passphrase, and that this is a PKCS#12 file with a key and its certificate."
    )
