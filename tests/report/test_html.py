import re
from collections import Counter

import pytest

from tests.report.reading import SPECS, page_of
from tests.support import COUPLINGS, beam, html_of, run


@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_every_link_has_one_target_in_the_file(path, detail):
    page = page_of(path, detail)
    ids = Counter(page.xpath("//@id"))
    assert max(ids.values()) == 1
    assert {link for link in page.xpath("//@href | //@src") if not link.startswith("data:")} <= {f"#{id}" for id in ids}


def test_the_authors_own_words_stay_text():
    words = {"purpose": "To <b>show</b>", "references": ["Drawing <7>", "Data & sheet"], "conclusion": "{{ 6*7 }}"}
    html = html_of(beam({"document": words}))
    overview = html[html.index("<h1") : html.index('id="inputs"')]
    assert re.search(r"To &lt;b&gt;show.*\[1\].*Drawing &lt;7&gt;.*\[2\].*Data &amp; sheet", overview, re.S)
    assert "{{ 6*7 }}" in html[html.index('id="conclusion"') :]


def test_the_defaults_that_were_used_are_listed_and_no_others():
    html = html_of(beam({"checks.fatigue": {"method": "goodman"}}))
    listed = html[html.index('id="assumptions"') : html.index('id="axes"')]
    for key in ("fatigue.safety_factor", "Surface finish, by default", "Gravity, by default", "Rotation, by default"):
        assert key in listed
    assert "roughness" not in listed


def test_a_house_style_replaces_single_templates(small):
    house = small.parent / "house"
    (house / "chapters").mkdir(parents=True)
    (house / "house.css").write_text("h1{#comment:0;color:teal}")
    (house / "chapters/axes.html").write_text("Our axes for {{ title }}")
    arguments = ("build", small, "--format", "html", "--templates", house)
    assert run(*arguments, cwd=small.parent).returncode == 0
    html = (small.parent / "reports/small.html").read_text("utf-8")
    assert "color:teal" in html and "Our axes for Small shaft" in html
    (house / "chapters/axes.html").write_text("\n{{ title.__class__.__mro__ }}")
    done = run(*arguments, cwd=small.parent)
    assert done.returncode == 2 and "axes.html:2:" in done.stderr


@pytest.mark.parametrize("detail", ["standard", "full"])
def test_a_table_whose_rows_leave_out_a_factor_in_different_ways(detail):
    notches = {name: {"type": "custom", "at": f"{at} mm", "kf_bending": 2} for name, at in (("a", 100), ("b", 600))}
    swing = {"elements.motor.at": "300 mm", "checks.fatigue": {"method": "goodman", "alternating_torque": 0.3}}
    assert "DE-Goodman" in html_of(beam(COUPLINGS, swing, {"notches": notches}), detail)
