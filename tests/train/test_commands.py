"""Every command on a train, one of whose shafts is in a file of its own."""

import json
import re
import shutil
from xml.etree import ElementTree

import pytest
import yaml

import shaftspec
from shaftspec.output.cache import spec_fingerprint
from shaftspec.output.formats import Style
from shaftspec.output.preview import Preview
from shaftspec.review.cover import disagreement
from tests.review.commands import command
from tests.review.reports import Desk
from tests.support import BEAM, ROOT, changed, pdf_text
from tests.train.trains import in_a_row, pair

TITLE = 'Box <b id="x">'


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("train")
    spec = pair("spur", {"title": TITLE, "checks": {"strength": {}}, "shafts.two.shaft.diameter": "auto"})
    own_loads = {"role": "input", "torque": "800 N*m", "module": "4 mm", "direction": "down"}
    alone = changed(BEAM, spec["shafts"]["two"], {"checks": spec["checks"], "operation.rotation": "cw"})
    alone["elements"]["driven"] |= own_loads
    (folder / "parts").mkdir()
    (folder / "parts/two.yaml").write_text(yaml.safe_dump(alone), "utf-8")
    spec["shafts"]["two"] = {"file": "parts/two.yaml"}
    (folder / "box.yaml").write_text(yaml.safe_dump(spec, sort_keys=False), "utf-8")
    done = command("build", folder / "box.yaml", "-o", folder / "out", "--format", "pdf,html,json,drawing")
    assert done.status == 0, done.text
    return folder


@pytest.fixture
def folder(built, tmp_path):
    return shutil.copytree(built, tmp_path / "copy")


def results_of(folder):
    return json.loads((folder / "out/box.json").read_text("utf-8"))


def test_a_shaft_in_a_file_is_sized_as_it_is_alone(built):
    alone = shaftspec.solve(shaftspec.load(built / "parts/two.yaml"))
    assert results_of(built)["values"]["shafts.two.diameter.selected"]["value"] == alone["diameter.selected"]


def test_stale_loads_in_that_file_are_refused(folder):
    spec = folder / "box.yaml"
    spec.write_text(spec.read_text("utf-8").replace("teeth: 40", "teeth: 38"), "utf-8")
    done = command("check", spec)
    assert done.status == 2
    assert "two.yaml" in done.text
    assert "states a torque" in done.text


def test_a_folder_passes_over_a_shaft_that_is_complete_only_in_its_train(folder):
    assert "parts/two.yaml" in command("check", folder).text
    part = folder / "parts/two.yaml"
    part.write_text(part.read_text("utf-8").replace("    role: input\n", ""), "utf-8")
    done = command("check", folder)
    assert (done.status, "parts/two.yaml" in done.text) == (0, False)
    assert command("check", folder, part).status == 2
    part.write_text(part.read_text("utf-8").replace("teeth:", "teth:"), "utf-8")
    assert command("check", folder).text.count("'teth'") == 1


def test_one_report_holds_the_train_and_each_shaft(built):
    first_page = pdf_text(built / "out/box.pdf", "-l", "1")
    assert all(words in first_page for words in ("PASS", "2 shafts, 1 mesh", "tooth strength", TITLE, "From the front"))
    assert all(words in pdf_text(built / "out/box.pdf") for words in ("Power flow", "Shaft one", "Shaft two"))


def test_every_link_of_the_html_has_one_target(built):
    html = (built / "out/box.html").read_text("utf-8")
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r' href="#([^"]+)"', html)) <= set(ids)
    assert "<b id" not in html


@pytest.mark.parametrize("name", ["box.pdf", "box.two.drawing.pdf"])
def test_sign_and_verify(built, tmp_path, name):
    desk = Desk(tmp_path)
    assert desk.sign((built / "out" / name).read_bytes(), "--allow-failing").status == 0
    done = desk.verify()
    assert done.status == 0, done.text


def test_page_one_must_state_the_sizes_of_every_shaft(built):
    results = results_of(built)
    pdf = (built / "out/box.pdf").read_bytes()
    assert disagreement(pdf, results) is None
    results["values"]["shafts.two.section.1.diameter"]["value"] += 5
    assert "does not say" in disagreement(pdf, results)


def test_the_cache_the_preview_and_diff_see_a_change_in_a_shafts_file(folder):
    build = ("build", folder / "box.yaml", "-o", folder / "out", "--format", "json")
    shutil.copy(folder / "out/box.json", folder / "before.json")
    command(*build)
    preview = Preview(folder / "box.yaml", Style())
    assert "Shaft two" in str(preview.page())
    version = preview.version()
    part = folder / "parts/two.yaml"
    part.write_text(part.read_text("utf-8").replace("diameter: auto", "diameter: 90 mm"), "utf-8")
    command(*build)
    assert results_of(folder)["values"]["shafts.two.section.1.diameter"]["value"] == 90
    assert preview.version() != version
    assert "shafts.two.section.1.diameter" in command("diff", folder / "before.json", folder / "box.yaml").text


@pytest.mark.parametrize("name", ["materials.yaml", "bearings.csv"])
def test_the_cache_sees_a_new_company_file_beside_a_shafts_file(folder, name):
    def fingerprint():
        return spec_fingerprint("", folder / "box.yaml", b"", ["parts/two.yaml"])

    before = fingerprint()
    (folder / "parts" / name).touch()
    assert fingerprint() != before


def test_sweep(built):
    done = command("sweep", built / "box.yaml", "--set", "shafts.one.shaft.diameter=20 mm,70 mm")
    assert "FAIL" in done.text.upper()
    assert "one 70 mm" in done.text


def test_junit_names_each_shaft(built, tmp_path):
    command("check", built / "box.yaml", "--junit", tmp_path / "out.xml")
    names = [case.get("name") for case in ElementTree.parse(tmp_path / "out.xml").iter("testcase")]
    assert {"shafts.one.strength.max_shear", "shafts.two.strength.max_shear"} <= set(names)


def test_page_one_of_the_longest_train_is_one_page(tmp_path):
    spec = in_a_row(16, checks={"twist": {}, "bearing_life": {"min": "100 h"}})
    shaftspec.write_reports(shaftspec.solve(shaftspec.load(spec)), tmp_path, formats=["pdf"], detail="summary")
    assert "not certified" in " ".join(pdf_text(tmp_path / "spec.pdf", "-l", "1").split())


def test_a_train_that_was_signed_with_version_0_2_0_verifies():
    stored = ROOT / "tests/train/stored"
    done = command("verify", stored / "two-stage-reducer.pdf", "--trust", stored / "trial-ca.pem")
    assert (done.status, "VERIFIED: prepared" in done.text) == (0, True), done.text
