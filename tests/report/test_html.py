import re
from collections import Counter

import pytest

from shaftspec.report.outline import Outline, Tabulated
from shaftspec.report.tabulation import used_inputs
from tests.support import CORPUS, EXAMPLES, beam, html_of, run, solve_file

every_spec = pytest.mark.parametrize("path", [*EXAMPLES, *CORPUS], ids=lambda path: path.stem)


@every_spec
def test_every_link_has_one_target_in_the_file(path):
    html = html_of(solve_file(path))
    ids = Counter(re.findall(r' id="([^"]+)"', html))
    assert max(ids.values()) == 1
    assert {
        link[1:] if link[0] == "#" else "nav" for link in re.findall(r'(?:href|src)="(?!data:)([^"]+)"', html)
    } <= set(ids)


@every_spec
def test_every_input_of_a_step_is_shown_somewhere_and_every_table_holds_its_values(path):
    solution = solve_file(path)._solution
    outline = Outline(solution)
    for step in (value for value in solution.record.values.values() if value.formula and value.place.chapter):
        assert all(value in outline.references for cell in used_inputs(step).values() for value in cell if value), (
            step.id
        )
    parts = [part for chapter in outline.chapters.values() for block in chapter.blocks for part in block.parts]
    for table in (part.table for part in parts if isinstance(part, Tabulated)):
        for place, step in (item for slot in table.slots for item in slot.steps.items()):
            for symbol, cell in used_inputs(step).items():
                assert (table.constants.get(symbol) or table.columns[symbol][place]) == cell


def test_the_defaults_that_were_used_are_listed_and_no_others():
    html = html_of(beam({"checks.fatigue": {"method": "goodman"}}))
    listed = html[html.index('id="assumptions"') : html.index('id="axes"')]
    assert all(
        key in listed
        for key in (
            "elastic_modulus",
            "fatigue.safety_factor",
            "fatigue.surface",
            "shaft.gravity",
            "operation.rotation",
        )
    )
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
