"""Files stored with an earlier release still open. They show compatibility, not that the values are right."""

import json
import shutil
from pathlib import Path

import pytest

from tests.support import run

SPEC, RESULTS, PDF = (f"countershaft.{ending}" for ending in ("yaml", "json", "pdf"))


@pytest.fixture(params=sorted((Path(__file__).parent / "stored").iterdir()), ids=lambda folder: folder.name)
def stored(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / "stored")


def test_the_signed_report_verifies_against_its_spec(stored):
    done = run("verify", PDF, "--trust", "trial-ca.pem", "--spec", SPEC, cwd=stored)
    assert done.returncode == 0, done.stdout
    assert "VERIFIED: prepared, checked." in done.stdout


@pytest.mark.parametrize("name", [RESULTS, PDF])
def test_the_results_can_be_compared_with_a_changed_spec(stored, name):
    (stored / SPEC).write_text((stored / SPEC).read_text("utf-8").replace("8 kW", "9 kW"), "utf-8")
    assert "elements.gear.power" in run("diff", name, SPEC, cwd=stored).stdout


def test_the_digest_and_every_id_are_kept(stored):
    old = json.loads((stored / RESULTS).read_text("utf-8"))
    new = json.loads(run("check", SPEC, "--json", cwd=stored).stdout)
    assert new["digest"] == old["digest"]
    assert set(old) <= set(new)
    assert set(old["values"]) <= set(new["values"])
    assert {check["id"] for check in old["checks"]} <= {check["id"] for check in new["checks"]}
