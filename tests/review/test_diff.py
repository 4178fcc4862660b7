from tests.support import SMALL, git, run

AUTO = SMALL.replace("diameter: 50 mm", "diameter: auto")


def test_inputs_come_before_their_effects(small):
    small.write_text(AUTO)
    (small.parent / "old.json").write_text(run("check", small, "--json").stdout, "utf-8")
    small.write_text(AUTO.replace("900 N*m", "1.8 kN*m"))
    lines = [line.split() for line in run("diff", "old.json", small, cwd=small.parent).stdout.splitlines()]
    torque, size = (
        ["elements.motor.torque", "900", "N·m", "1800", "N·m"],
        ["diameter.selected", "50", "mm", "63", "mm", "+26.0", "%"],
    )
    assert lines.index(torque) < lines.index(size)


def test_against_a_git_revision_uses_that_revisions_materials(small):
    folder, library = small.parent, "materials: {X: {yield_strength: 400 MPa, source: Tests}}"
    small.write_text(SMALL.replace("allowable_shear: 40 MPa", "safety_factor: 2") + "material: X\n")
    (folder / "materials.yaml").write_text(library)
    git(folder, "init")
    git(folder, "add", ".")
    git(folder, "commit", "-m", "First")
    small.write_text("# a comment\n" + small.read_text())
    assert "No change" in run("diff", small, "--against", "HEAD").stdout
    (folder / "materials.yaml").write_text(library.replace("400", "100"))
    markdown = run("diff", small, "--against", "main", "--markdown").stdout
    assert "| material.yield\\_strength | 400 MPa | 100 MPa |" in markdown and "**Verdict: PASS → FAIL.**" in markdown
    assert run("diff", small, "--against", "--output=x").returncode == 2


def test_a_spec_that_left_the_folder_is_named(tmp_path):
    for name in ("specs/kept.yaml", "specs/old/gone.yaml", "specs/.hidden/gone.yaml", "elsewhere/gone.yaml"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(SMALL)
    git(tmp_path, "init")
    git(tmp_path, "add", ".")
    git(tmp_path, "commit", "-m", "First")
    git(tmp_path, "rm", "*gone.yaml")
    said = run("diff", "specs", "--against", "HEAD", cwd=tmp_path).stdout
    assert "specs/old/gone.yaml against HEAD\nThis spec was removed" in said
    assert said.count("gone.yaml") == 1


def test_markdown_keeps_users_text_as_text(small):
    other = small.with_name("other.yaml")
    other.write_text(SMALL.replace("Small shaft", '"<img src=x> | [a](b) @team\\n# h"'))
    (row,) = (
        line for line in run("diff", small, other, "--markdown").stdout.splitlines() if line.startswith("| title")
    )
    assert (
        not any(markup in row for markup in ("<img", " [a]", "@team", " # h"))
        and row.replace("\\|", "").count("|") == 5
    )


def test_other_files_are_refused(small):
    for name, content in (("a.json", '{"shaftspec": 1}'), ("b.pdf", "%PDF-1.7 cut"), ("c.json", "[")):
        (small.parent / name).write_text(content)
        assert run("diff", small.parent / name, small).returncode == 2
