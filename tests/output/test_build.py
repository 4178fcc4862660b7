"""Building many specs, and what a failure leaves behind."""

import errno
import os
import subprocess
import sys

import pytest

import shaftspec
from tests.support import SMALL, run, solve_file


@pytest.fixture
def project(tmp_path):
    (tmp_path / "specs/more").mkdir(parents=True)
    for name in ("a", "b", "more/c"):
        (tmp_path / f"specs/{name}.yaml").write_text(SMALL.replace("Small shaft", f"Shaft <{name}>"))
    return tmp_path


def build(project, *options, formats="json"):
    return run("build", "specs", "--format", formats, *options, cwd=project)


def snapshot(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def test_a_folder_is_built_past_a_bad_spec_with_an_index(project):
    (project / "specs/bad.yaml").write_text("shaftspec: 1\n")
    done = build(project, formats="html")
    assert done.returncode == 2 and "bad.yaml:1:1" in done.stderr and "[4/4]" in done.stdout
    assert sorted(snapshot(project / "reports")) == ["a.html", "b.html", "c.html", "index.html"]
    index = (project / "reports/index.html").read_text("utf-8")
    assert all(text in index for text in ("Shaft &lt;a&gt;", 'href="./c.html"', "ERROR"))


def test_only_what_changed_is_solved_again(project):
    def solved():
        script = (
            "import sys, atexit; atexit.register(lambda: print('numpy' in sys.modules)); "
            "from shaftspec.cli import main; main()"
        )
        done = subprocess.run(
            [sys.executable, "-c", script, "build", "specs", "--format", "json", "-j", "1"],
            cwd=project,
            capture_output=True,
            text=True,
        )
        return done.stdout.endswith("True\n")

    assert [solved(), solved()] == [True, False]
    for path, content in (
        ("specs/a.yaml", SMALL),
        ("reports/b.json", "edited"),
        ("specs/materials.yaml", "materials: {}"),
    ):
        (project / path).write_text(content)
        assert [solved(), solved()] == [True, False], path
    assert "edited" not in (project / "reports/b.json").read_text("utf-8")


def test_check_finds_reports_that_are_out_of_date_and_writes_nothing(project):
    assert build(project, "--check").returncode == 1
    assert not (project / "reports").exists()
    build(project)
    assert build(project, "--check").returncode == 0
    (project / "specs/b.yaml").write_text(SMALL.replace("900", "800"))
    before, done = snapshot(project / "reports"), build(project, "--check")
    assert (done.returncode, "b.json" in done.stderr, "a.json" in done.stderr) == (1, True, False)
    assert snapshot(project / "reports") == before


def test_shards_cover_every_spec_once(project):
    for shard in (1, 2):
        assert build(project, "--shard", f"{shard}/2", "-o", f"out{shard}").returncode == 0
    assert sorted([*snapshot(project / "out1"), *snapshot(project / "out2")]) == ["a.json", "b.json", "c.json"]
    assert build(project, "--shard", "3/2").returncode == 2


@pytest.mark.parametrize("name", ["more/A.yml", "index.yaml"])
def test_two_specs_that_would_write_one_file_are_refused(project, name):
    (project / "specs" / name).write_text(SMALL)
    done = build(project)
    assert done.returncode == 2 and "same file" in done.stderr
    assert not (project / "reports").exists()


def test_a_bad_spec_leaves_the_earlier_report(project):
    build(project)
    before = snapshot(project / "reports")
    (project / "specs/a.yaml").write_text(SMALL.replace("900 N*m", "900"))
    assert build(project).returncode == 2
    assert snapshot(project / "reports") == before


def test_a_full_disk_leaves_the_earlier_reports_whole(small, monkeypatch):
    folder, written = small.parent / "out", []
    shaftspec.write_reports(solve_file(small), folder, formats=["json", "html"])
    before = snapshot(folder)

    def fills_up(descriptor):
        written.append(descriptor)
        if len(written) == 2:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fills_up)
    small.write_text(SMALL.replace("900", "800"))
    with pytest.raises(shaftspec.MachineError, match="No space left"):
        shaftspec.write_reports(solve_file(small), folder, formats=["json", "html"])
    assert snapshot(folder) == before


@pytest.mark.parametrize(
    ("sabotage", "status"),
    [
        ("os.fsync = lambda _: os.kill(os.getpid(), 9)", -9),
        ("resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))", 3),
    ],
    ids=["killed", "no room"],
)
def test_a_build_that_dies_midway_leaves_the_earlier_report(small, sabotage, status):
    arguments = ["build", "small.yaml", "--format", "json"]
    run(*arguments, cwd=small.parent)
    before = (small.parent / "reports/small.json").read_bytes()
    small.write_text(SMALL.replace("900", "800"))
    script = f"import os, resource; {sabotage}; from shaftspec.cli import main; main()"
    assert (
        subprocess.run(
            [sys.executable, "-B", "-c", script, *arguments], cwd=small.parent, capture_output=True
        ).returncode
        == status
    )
    assert (small.parent / "reports/small.json").read_bytes() == before
    assert run(*arguments, cwd=small.parent).returncode == 0
    assert (small.parent / "reports/small.json").read_bytes() != before


def test_without_pango_html_and_json_are_still_written(small):
    (small.parent / "weasyprint.py").write_text("raise OSError('cannot load library libpango-1.0-0')")
    done = run("build", small, cwd=small.parent, PYTHONPATH=str(small.parent))
    assert done.returncode == 3 and all(
        command in done.stderr for command in ("apt install", "brew install", "pacman -S")
    )
    assert sorted(snapshot(small.parent / "reports")) == ["small.html", "small.json"]
