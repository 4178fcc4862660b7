"""A spec may come from a stranger: it reads nothing outside its project."""

import pytest

import shaftspec
from tests.support import ROOT, SMALL

LOGO = (ROOT / "tests/corpus/logo.svg").read_bytes()


@pytest.fixture
def project(tmp_path):
    (tmp_path / "repo/.git").mkdir(parents=True)
    (tmp_path / "repo/specs").mkdir()
    for path in ("secret.svg", "repo/logo.svg", "repo/.git/logo.svg"):
        (tmp_path / path).write_bytes(LOGO)
    (tmp_path / "repo/specs/link.svg").symlink_to(tmp_path / "secret.svg")
    (tmp_path / "repo/specs/notes.png").write_text("not an image")
    (tmp_path / "repo/specs/cut.png").write_bytes(b"\x89PNG\r\n\x1a\n")
    return tmp_path


def with_logo(project, logo):
    (project / "repo/specs/a.yaml").write_text(f"{SMALL}document: {{logo: '{logo}'}}\n")
    return shaftspec.load(project / "repo/specs/a.yaml")


def test_a_logo_in_the_repository_counts_toward_the_digest(project):
    before = with_logo(project, "../logo.svg").digest
    (project / "repo/logo.svg").write_bytes(LOGO.replace(b"60", b"70"))
    assert with_logo(project, "../logo.svg").digest != before


@pytest.mark.parametrize(
    ("logo", "words"),
    [
        ("../../secret.svg", "outside"),
        ("link.svg", "outside"),
        ("../.git/logo.svg", "outside"),
        ("{root}/secret.svg", "not a relative path"),
        ("https://example.invalid/logo.png", "not a relative path"),
        ("notes.png", "not a PNG"),
        ("cut.png", "damaged"),
        ("absent.png", "does not exist"),
    ],
)
def test_other_logos_are_refused(project, logo, words):
    with pytest.raises(shaftspec.SpecError, match=words):
        with_logo(project, logo.format(root=project))


def test_a_spec_that_is_a_link_out_of_the_project_is_not_read(project):
    (project / "repo/specs/b.yaml").symlink_to(project / "secret.svg")
    with pytest.raises(shaftspec.SpecError, match="outside its project"):
        shaftspec.load(project / "repo/specs/b.yaml")
