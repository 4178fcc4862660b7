"""Whole shafts from textbooks and papers. Each spec's header gives its source, the printed answer and any misprint."""

import pytest

from tests.support import solve_file
from tests.validation.published import CASES, WORKED_VALUES


@pytest.mark.parametrize(("spec", "expected"), CASES, ids=[spec.stem for spec, _ in CASES])
def test_case(spec, expected):
    results = solve_file(spec)
    assert (results.verdict == "fail") == (expected["exit"] == 1)
    for id, value in expected["values"].items():
        assert results[id] == pytest.approx(value, rel=expected.get("tolerance", 0.001), abs=0 if value else 1e-6), id


@pytest.mark.parametrize("example", WORKED_VALUES, ids=lambda example: example.title)
def test_worked_values(example):
    results = example.solve()
    for id, value in example.values.items():
        assert results[id] == pytest.approx(value, rel=example.tolerance), id
