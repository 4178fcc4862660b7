"""Specs as people type and save them."""

import json
import re
from pathlib import Path

import pytest

import shaftspec
from shaftspec.spec.quantities import QuantityError, parse_quantity
from shaftspec.trace.units import KINDS
from tests.support import SMALL, solve_file

INPUTS = [
    (listing.parent / name, expected)
    for listing in sorted(Path(__file__).parent.glob("inputs/*/expected.json"))
    for name, expected in json.loads(listing.read_text()).items()
]


def load(tmp_path, content):
    path = tmp_path / "a.yaml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return shaftspec.load(path)


def problems(tmp_path, content):
    with pytest.raises(shaftspec.SpecError) as caught:
        shaftspec.solve(load(tmp_path, content))
    return caught.value.problems


@pytest.mark.parametrize(("path", "expected"), INPUTS, ids=[path.stem for path, _ in INPUTS])
def test_saved_inputs(path, expected, tmp_path):
    if expected["exit"] == 2:
        (problem,) = problems(tmp_path, path.read_bytes())
        assert all(word in f"{problem.cause} {problem.remedy}".lower() for word in expected["mentions"])
    else:
        results = solve_file(path)
        assert {id: results[id] for id in expected["values"]} == pytest.approx(expected["values"], rel=0.001)


@pytest.mark.parametrize(
    ("kind", "number", "spellings"),
    [
        ("length", 34.925, ["1 3/8 in", '1-3/8"', "1⅜ in", "1 ⅜”", "11/8 inch", "1.375in", "34,9250 mm", "3.4925 CM"]),
        (
            "length",
            1500,
            [
                "1 500 mm",
                "1'500 mm",
                "1,5 m",
                "1.500 m",
                "1,500.0 mm",
                "1.500,0 mm",
                "1.5e3 mm",
                "Ø1500 mm",
                "1.5×10³ mm",
                "１５００ ｍｍ",
            ],
        ),
        ("length", 0.5, ["0,500 mm", ".5 mm", "500 µm", "500 μm", "500um", "1/2 mm"]),
        ("force", -1500, ["−1.5 kN", "–1500 N", "- 1500 n", "-1.5KN", "“-1500 N”"]),
        ("moment", 5, ["5 Nm", "5 N m", "5 N·m", "5 N-m", "5 N.m", "5 nm", "5000 Nmm", "0.005 kNm"]),
        ("moment", 1.3558179483314, ["1 ft-lb", "1 lbf*ft", "12 in·lbf", "12 lb in"]),
        ("stress", 45, ["45 N/mm²", "45 N/mm^2", "45 N/mm2", "45 mpa", "4.5E7 Pa"]),
        (
            "speed",
            1500,
            ["1500 1/min", "1500/min", "1500 min⁻¹", "1500 min^-1", "1 500 U/min", "25 Hz", "1500.000 rpm", "1500RPM"],
        ),
        ("power", 0.73549875, ["1 PS", "735.49875W"]),
        ("angle", 90, ["90°", "90º", "90 Deg", "90 degrees"]),
        ("temperature", 100, ["100 °C", "100℃", "212 °F", "373.15 K", "100 degC"]),
        ("number", 0.9, ["90 %", "90%", "0,9", "9:10", "9/10", "9e-1"]),
    ],
)
def test_spellings(kind, number, spellings):
    for text in spellings:
        assert KINDS[kind].to_unit(parse_quantity(text, KINDS[kind])[0], KINDS[kind].si) == pytest.approx(number), text


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        ("speed", "1,500 rpm", "1.5 or 1500"),
        ("speed", "1.500 rpm", "1.5 or 1500"),
        ("speed", "15001/min x", "not a known unit"),
        ("time", "20.000 h", "20 or 20000"),
        ("power", "5 mw", "MW or mW"),
        ("force", "5 kg", "unit of mass"),
        ("length", "5", "no unit"),
        ("length", "2*3 mm", "not a known unit"),
        ("length", "1 9/8 in", "not a proper fraction"),
        ("length", "1/0 in", "not a proper fraction"),
        ("length", "1.2.3 mm", "not a number"),
        ("length", "10 20 mm", "not a known unit"),
        ("length", "1e999 mm", "beyond the limits"),
        ("temperature", "0", "no unit"),
        ("number", "inf", "not a number"),
        ("number", "2 mm", "not a plain number"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_refused(kind, text, words):
    with pytest.raises(QuantityError, match=re.escape(words)):
        parse_quantity(text, KINDS[kind])


@pytest.mark.parametrize(
    "content",
    [
        *(SMALL.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32")),
        SMALL.replace("\n", "\r\n"),
        SMALL.replace("\n", "\r"),
        SMALL.replace(" ", "\u00a0"),
        SMALL.replace("coupling", "coup\u00adling").replace("false", "No").replace("self_weight", "Self-Weight"),
        SMALL.replace("500 mm", "0.5 m").replace("900 N*m", "0.9 kNm") + "# a comment\n",
        "---\n"
        + SMALL.replace("motor: {", "motor: {<<: &c {type: coupling, role: output}, ").replace(
            "pump: {type: coupling,", "pump: {<<: *c,"
        ),
    ],
)
def test_these_mean_the_same(tmp_path, content):
    assert load(tmp_path, content).digest == load(tmp_path, SMALL).digest


@pytest.mark.parametrize("text", ["030", "1.10", "NO", "2e5", "3:1", "2026-01-02", "null"])
def test_document_fields_stay_as_typed(tmp_path, text):
    results = shaftspec.solve(load(tmp_path, f"{SMALL}document:\n  revision: {text}\n"))
    assert json.loads(results.to_json())["spec"]["document.revision"] == text


def test_a_decimal_comma_that_splits_a_mapping(tmp_path):
    (problem,) = problems(tmp_path, SMALL.replace("kt: 1,", "kt: 1,5,"))
    assert "'1,5' splits" in problem.cause


def test_all_faults_are_found_at_once_with_their_places(tmp_path):
    text = (
        SMALL.replace("at: 400 mm", "at: 900 mm")
        .replace("900 N*m", "900")
        .replace("km:", "kmm:")
        .replace("role: output", "role: out")
    )
    found = problems(tmp_path, text)
    lines = text.split("\n")
    assert [lines[p.location.line - 1][p.location.column - 1 :][:3] for p in found] == ["900", "900", "out", "kmm"]
    assert all(problem.cause and problem.remedy for problem in found)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (SMALL + "---\n" + SMALL, "second YAML document"),
        (SMALL.replace("Small shaft", "!!python/object/apply:os.getcwd []"), "tag"),
        (SMALL.replace("Small shaft", '"\\e[31m"'), "U+001B"),
        (SMALL.replace("Small shaft", "a\u202eb"), "U+202E"),
        (SMALL.replace("{at: 100 mm}", "{at:100 mm}"), "space after the colon"),
        (SMALL.replace("{at: 100 mm}", "{at: 100 mm"), "not valid YAML"),
        (SMALL.replace("{at: 100 mm}", "&a {<<: *a}"), "no finished anchor"),
        ("<<<<<<< HEAD\n" + SMALL + "=======\n>>>>>>> other\n", "merge conflict"),
        ("- a\n- b\n", "mapping"),
        (f"```yaml\n{SMALL}```\n", "code fence"),
        (SMALL.replace("Small", "Вал привода").encode("cp1251"), "a.yaml:2:12: this text is neither UTF-8"),
        (SMALL.replace("Small", "Förderer").encode() + b"note: \xe9", "mixes the two"),
        (b"\x89PNG\r\n\x1a\n\x00", "control character"),
    ],
)
def test_bad_files(tmp_path, content, words):
    assert words in " ".join(map(str, problems(tmp_path, content)))


@pytest.mark.parametrize(
    "content",
    [
        SMALL + "#" * 600_000,
        SMALL + "note: " + "[" * 100_000,
        SMALL + "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 40)),
        SMALL + "note: " + "x" * 5000,
        SMALL.replace(
            "elements:\n", "elements:\n" + "".join(f"  d{n}: {{type: disc, at: 0, mass: 1 kg}}\n" for n in range(300))
        ),
        SMALL.replace(
            "length: 500 mm, diameter: 50 mm", "sections: [" + "{length: 2 mm, diameter: 5 mm}, " * 301 + "]"
        ),
        SMALL + "load_cases:\n" + "".join(f"  c{n}: {{}}\n" for n in range(31)),
    ],
    ids=["size", "nesting", "aliases", "text", "elements", "sections", "cases"],
)
def test_past_a_limit_the_refusal_names_it(tmp_path, content):
    (problem,) = problems(tmp_path, content)
    assert "the limit of" in problem.cause
