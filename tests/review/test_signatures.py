"""One report through three signatures, with the trial certificate that the manual describes."""

import io
import json
import re
import shutil
import subprocess

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

import shaftspec
from shaftspec.report.archive import Archive
from shaftspec.review.extraction import extract_spec
from tests.support import ROOT, SMALL, pdf_text, run

pytestmark = pytest.mark.xdist_group("small")
PDF, ROLES = "reports/small.pdf", ("prepared", "checked", "approved")


def sign(folder, role, *options, passphrase="trial"):
    return run(
        "sign", PDF, "--role", role, "--key", "trial.p12", *options, cwd=folder, SHAFTSPEC_KEY_PASSPHRASE=passphrase
    )


def verify(folder, *options):
    return run("verify", PDF, "--trust", "trial-ca.pem", *options, cwd=folder)


@pytest.fixture(scope="module")
def keyed(small_report, tmp_path_factory):
    folder = shutil.copytree(small_report, tmp_path_factory.mktemp("keyed") / "project")
    recipe = re.search(r"```sh\n(openssl.*?)```", (ROOT / "docs/review.md").read_text("utf-8"), re.S)[1]
    subprocess.run(["bash", "-ec", recipe], cwd=folder, check=True, capture_output=True)
    return folder


@pytest.fixture(scope="module")
def thrice(keyed, tmp_path_factory):
    folder = shutil.copytree(keyed, tmp_path_factory.mktemp("signed") / "project")
    assert [sign(folder, role).returncode for role in ROLES] == [0, 0, 0]
    return folder


@pytest.fixture
def unsigned(keyed, tmp_path):
    return shutil.copytree(keyed, tmp_path / "project")


@pytest.fixture
def signed(thrice, tmp_path):
    return shutil.copytree(thrice, tmp_path / "project")


def test_pdfsig_accepts_all_three_and_each_shows_in_its_box(signed):
    listing = subprocess.run(["pdfsig", "-nocert", PDF], cwd=signed, capture_output=True, text=True).stdout
    assert listing.count("Signature is Valid") == listing.count("ETSI.CAdES.detached") == 3
    assert re.search(
        r"Prepared\s+Checked\s+Approved\s+(Digitally signed by\s+){3}(Trial signer\s+){3}",
        pdf_text(signed / PDF, "-l", "1"),
    )


def test_verify_passes_after_a_changed_comment_and_fails_after_a_changed_load(signed):
    (signed / "small.yaml").write_text("# reviewed\n" + SMALL.replace("500 mm", "0.5 m"))
    done = verify(signed, "--spec", "small.yaml", "--extract", "recovered")
    assert done.returncode == 0 and "VERIFIED: prepared, checked, approved" in done.stdout
    assert (signed / "recovered/small.yaml").read_text() == SMALL
    (signed / "small.yaml").write_text(SMALL.replace("900 N*m", "901 N*m"))
    done = verify(signed, "--spec", "small.yaml")
    assert done.returncode == 1 and "elements.motor.torque" in done.stdout


@pytest.mark.parametrize("place", ["page", "padding", "end", "truncated"])
def test_verify_fails_after_a_changed_byte(signed, place):
    content = bytearray((signed / PDF).read_bytes())
    if place in ("page", "padding"):
        content[content.index(b"stream\n") + 40 if place == "page" else content.rindex(b"0000>")] ^= 1
    (signed / PDF).write_bytes(
        content + b"\n%" if place == "end" else content[:-2000] if place == "truncated" else content
    )
    done = verify(signed)
    assert done.returncode == 1 and done.stdout.endswith("NOT VERIFIED\n")


def with_page_content(path):
    writer, output = IncrementalPdfFileWriter(io.BytesIO(path.read_bytes())), io.BytesIO()
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=b"0 0 300 300 re f")))
    writer.write(output)
    path.write_bytes(output.getvalue())


def test_appended_page_content_fails_and_cannot_be_signed_over(unsigned):
    sign(unsigned, "prepared")
    with_page_content(unsigned / PDF)
    done = verify(unsigned)
    assert done.returncode == 1 and "WAS CHANGED" in done.stdout
    assert "changed after an earlier signature" in sign(unsigned, "checked").stderr


def test_an_unsigned_or_untrusted_report_is_not_verified(keyed, thrice):
    for done in (verify(keyed), run("verify", PDF, cwd=thrice)):
        assert done.returncode == 1 and done.stdout.endswith("NOT VERIFIED\n")
    assert "approved" not in verify(keyed).stdout


def test_results_that_the_embedded_spec_does_not_give_are_found(unsigned):
    from shaftspec.report.pdf import render_pdf

    results = json.loads((unsigned / "reports/small.json").read_text("utf-8"))
    results["values"]["torque.max"]["value"] = 90
    archive = Archive("small.yaml", SMALL.encode(), {}, json.dumps(results).encode())
    (unsigned / PDF).write_bytes(render_pdf('<div id="sign-checked">x</div>', archive.attachments()))
    assert "torque.max" in verify(unsigned).stdout
    assert "NO LONGER" in sign(unsigned, "checked").stderr


def test_a_refused_signature_leaves_the_file_as_it_was(signed, keyed):
    before = (signed / PDF).read_bytes(), (keyed / PDF).read_bytes()
    twice, wrong = sign(signed, "checked"), sign(keyed, "checked", passphrase="wrong")
    assert (twice.returncode, wrong.returncode) == (2, 2)
    assert "already signed" in twice.stderr and "passphrase" in wrong.stderr
    assert before == ((signed / PDF).read_bytes(), (keyed / PDF).read_bytes())


def test_build_keeps_a_signed_pdf_and_a_failing_report_needs_a_flag(signed):
    before = (signed / PDF).read_bytes()
    assert "signed and current" in run("build", "small.yaml", "--force", cwd=signed).stdout
    (signed / "small.yaml").write_text(SMALL.replace("900 N*m", "2000 N*m"))
    assert "signed and stale" in run("build", "small.yaml", "--format", "json", cwd=signed).stdout
    done = run("build", "small.yaml", cwd=signed)
    assert done.returncode == 1 and "signed and stale" in done.stdout
    assert (signed / PDF).read_bytes() == before
    assert "PASS → FAIL" in run("diff", PDF, "reports/small.new.pdf", cwd=signed).stdout
    (signed / "reports/small.new.pdf").replace(signed / PDF)
    assert "--allow-failing" in sign(signed, "checked").stderr
    assert sign(signed, "checked", "--allow-failing").returncode == 0


@pytest.mark.parametrize("name", ["../x.yaml", "/x.yaml", ".git/hooks/pre-commit", "a/../../x.yaml"])
def test_extraction_stays_in_its_folder(tmp_path, name):
    with pytest.raises(shaftspec.UsageError, match="outside"):
        extract_spec(Archive(name, b"", {}, b""), tmp_path / "out")
    assert not list(tmp_path.iterdir())
