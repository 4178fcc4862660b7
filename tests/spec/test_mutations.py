"""Whatever is done to a spec, the answer is results without a NaN, or a refusal with a place."""

import json
import random
import re

import pytest

import shaftspec
from shaftspec.spec.schema import schema_text
from tests.support import CORPUS, EXAMPLES, REMOVE, ROOT, changed, read, solve

ODD = [
    None,
    True,
    0,
    -1,
    1,
    0.5,
    1e300,
    float("nan"),
    "",
    "auto",
    "both",
    "none",
    "x",
    "0 mm",
    [],
    {},
    [[]],
    [1, 2],
    {"type": "key"},
    {"a": {}},
]
WORDS = sorted(set(re.findall(r'"([a-z_0-9]+)"', schema_text("spec"))))
SPECS = [*CORPUS, *EXAMPLES]


def paths(node, prefix=""):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield f"{prefix}{key}", child
        yield from paths(child, f"{prefix}{key}.")


def mutated(rng, spec):
    for _ in range(rng.randint(1, 3)):
        listed = list(paths(spec))
        path, value = rng.choice(listed)
        quantity = re.fullmatch(r"(-?[\d.]+)( .*)?", str(value))
        if quantity and rng.random() < 0.75:
            factor = rng.choice([0, -1, 1e-12, 1e-6, 1e-3, 0.1, 0.5, 2, 10, 1e3, 1e6, 1e11])
            value = f"{float(quantity[1]) * factor:g}{quantity[2] or ''}"
        elif isinstance(value, dict) and rng.random() < 0.5:
            other, value = rng.choice(list(paths(read(rng.choice(SPECS)))))
            path += f".{other.rpartition('.')[2]}"
        else:
            value = rng.choice([REMOVE, REMOVE, rng.choice(ODD), rng.choice(WORDS), rng.choice(listed)[1]])
        spec = changed(spec, {path: value})
    return spec


def assert_answered(attempt):
    try:
        results = attempt()
    except shaftspec.SpecError as error:
        assert error.problems and all(p.location.line >= 1 and p.cause and p.remedy for p in error.problems)
    else:
        assert json.loads(results.to_json(), parse_constant=pytest.fail)["verdict"] in ("pass", "fail", "unchecked")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_mutated_values(path):
    rng, spec = random.Random(path.stem), read(path)
    for _ in range(40):
        variant = mutated(rng, spec)
        assert_answered(lambda variant=variant: solve(variant))


def test_mutated_bytes(tmp_path):
    rng, content = random.Random(0), (ROOT / "specs/countershaft.yaml").read_bytes()
    for _ in range(400):
        start = rng.randrange(len(content))
        insert = rng.choice([b"", bytes([rng.randrange(256)]), *(bytes([mark]) for mark in b"{}[]:,&*#'\"\t\n -?!|>%")])
        (tmp_path / "a.yaml").write_bytes(content[:start] + insert + content[start + rng.choice([0, 1, 9]) :])
        assert_answered(lambda: shaftspec.solve(shaftspec.load(tmp_path / "a.yaml")))
