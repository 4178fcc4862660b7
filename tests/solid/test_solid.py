import math
import subprocess
import sys

import pytest

import shaftspec
from shaftspec.errors import MachineError
from shaftspec.solid import step_bytes
from tests.solid import random_shafts as sums
from tests.solid.reading import Solid
from tests.support import COUPLINGS, EXAMPLES, ROOT, beam, solve_file, stepped

PLAIN = math.pi * 25**2 * 1000
STEPPED = stepped((400, 50), (600, 60))
WITH_STEP = math.pi * (25**2 * 400 + 30**2 * 600)


def notched(*changes, **notch):
    return Solid(beam(*changes, {"notches.here": {"at": "400 mm"} | notch}))


def keyed(at, *changes, **key):
    return beam(COUPLINGS, {"elements.motor.at": at, "elements.motor.connection": {"type": "key"} | key}, *changes)


@pytest.mark.parametrize("seed", range(12))
def test_a_random_shaft_is_one_valid_solid_of_the_summed_volume(seed):
    # Far closer than a workshop needs, since a whole fillet may be less than a thousandth of its shaft.
    assert sums.difference(seed) < 1e-6


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_has_about_the_mass_that_was_calculated(path):
    results = solve_file(path)
    solution = results._solution
    plain = solution.geometry.mass.number / solution.shaft.material.density.number
    assert 0.9 < Solid(results).volume / plain < 1.01


def test_the_step_behind_a_thread_has_the_radius_that_is_drawn():
    area, centroid = 1 - math.pi / 4, (10 - 3 * math.pi) / (12 - 3 * math.pi)
    added = Solid(beam(STEPPED, {"shaft.sections.0.thread": "M50x2"})).volume - WITH_STEP
    assert added == pytest.approx(math.tau * (25 + centroid) * area, rel=1e-6)


def test_a_fillet_adds_what_pappus_rule_gives():
    area, centroid = 9 * (1 - math.pi / 4), 3 * (10 - 3 * math.pi) / (12 - 3 * math.pi)
    added = notched(STEPPED, type="shoulder", radius="3 mm").volume - WITH_STEP
    assert added == pytest.approx(math.tau * (25 + centroid) * area, rel=1e-6)


@pytest.mark.parametrize("form", "EF")
def test_an_undercut_has_the_sizes_of_din_509(form):
    """0.8 × 0.3 is 2.5 wide, and in form F goes 0.2 into the face."""
    solid = notched(STEPPED, type="undercut", form=form)
    assert solid.holds(399, 24.69) and not solid.holds(399, 24.71)
    assert solid.holds(397.49, 24.999) and not solid.holds(397.51, 24.999)
    assert solid.holds(400.21, 25.5) and solid.holds(400.19, 25.5) == (form == "E")


def test_an_undercut_of_another_size_is_as_wide_as_on_the_drawing():
    """0.9 + 0.35 / tan 15° is 2.21, which is drawn as 2.5."""
    solid = notched(STEPPED, type="undercut", radius="0.9 mm", depth="0.35 mm")
    assert solid.holds(397.49, 24.999) and not solid.holds(397.51, 24.999)


def test_a_ring_groove_has_the_sizes_of_din_471():
    assert PLAIN - notched(type="ring_groove").volume == pytest.approx(math.pi * (50**2 - 47**2) / 4 * 2.15)


def test_a_groove_at_a_step_leaves_the_face_standing():
    solid = notched(STEPPED, type="groove", radius="2 mm", depth="1 mm")
    assert WITH_STEP - solid.volume == pytest.approx(sums.groove_volume(25, 1, 4, 2) / 2)
    assert "is cut off at the end of its seat" in solid.description


def test_the_keyway_is_that_of_the_chosen_key():
    results = keyed("300 mm", {"checks.connections": {}})
    features = results._solution.response.features
    hub = next(element for element in results._solution.shaft.elements if element.name == "motor")
    length = features.key_of(hub, hub.connection).length.number
    solid = Solid(results)
    assert PLAIN - solid.volume == pytest.approx(sums.keyway_volume(25, 14, 5.5, length), rel=1e-4)
    assert solid.holds(300, 19.49) and not solid.holds(300, 19.51)
    assert solid.holds(300.01 + length / 2, 24) and not solid.holds(299.99 + length / 2, 24)


def test_two_keyways_at_the_end_of_the_shaft_are_open():
    solid = Solid(keyed("0 mm", length="60 mm", count=2))
    assert PLAIN - solid.volume == pytest.approx(2 * sums.keyway_volume(25, 14, 5.5, 60, round_ends=1), rel=1e-4)
    assert "is open at the left end" in solid.description


def test_an_inch_keyway_is_half_the_key_deep_at_its_edge():
    solid = Solid(keyed("300 mm", {"shaft.diameter": "2 in"}, length="2 in"))
    floor = 25.4 * (math.sqrt(1 - 0.25**2) - 0.25)
    assert solid.holds(300, floor - 0.001) and not solid.holds(300, floor + 0.001)


@pytest.mark.parametrize("shoulder", [{"type": "shoulder", "radius": "2 mm"}, {"type": "undercut", "form": "F"}])
@pytest.mark.parametrize("ends", ["round", "square"])
def test_a_keyway_may_run_up_to_a_shoulder_and_over_other_notches(shoulder, ends):
    others = {
        "step": shoulder | {"at": "400 mm"},
        "ring": {"type": "ring_groove", "at": "350 mm"},
        "hole": {"type": "cross_hole", "at": "370 mm", "diameter": "14 mm"},
    }
    solid = Solid(keyed("390 mm", STEPPED, {"notches": others}, length="70 mm", ends=ends))
    assert not solid.holds(399.9, 22) and solid.holds(400.3, 22) and not solid.holds(370, -20)


@pytest.mark.parametrize(
    ("notch", "remark"),
    [
        ({"type": "keyway"}, "The keyway 'here' has no length"),
        ({"type": "ring_groove", "depth": "1 mm"}, "The ring groove 'here' has no width"),
        ({"type": "shoulder", "radius": "1 mm", "diameter_ratio": 1.2}, "a step that the sections do not show"),
        ({"type": "custom", "kt_bending": 2}, "'here' has no shape"),
    ],
)
def test_what_is_not_defined_is_left_out_and_said(notch, remark):
    solid = notched(**notch)
    assert solid.volume == pytest.approx(PLAIN, rel=1e-9)
    assert remark in solid.description


def test_threads_splines_and_sharp_steps_are_said():
    spline = {"elements.pump.connection": {"type": "spline"}}
    solid = Solid(beam(STEPPED, COUPLINGS, spline, {"shaft.sections.1.thread": "M60x1.5"}))
    assert solid.volume == pytest.approx(WITH_STEP, rel=1e-9)
    for remark in (r"in place of M60\X2\00D7\X0\1.5", "'pump' is a plain cylinder", "x = 400 mm has no radius"):
        assert remark in solid.description


def test_the_file_names_the_shaft_and_its_verdict():
    failing = {"title": "Jo's Welle ü \\1", "checks.deflection": {"max": "0.001 mm"}}
    solid = Solid(beam(failing))
    assert r"PRODUCT('Jo''s Welle \X2\00FC\X0\ \\1'," in solid.text
    assert "NOT FOR MANUFACTURE: the shaft fails" in solid.description


def test_a_tube_that_nothing_joins_to_its_journal_is_refused():
    with pytest.raises(shaftspec.SpecError, match="no metal joins this section"):
        Solid(beam(stepped((400, 30), (600, 60)), {"shaft.sections.1.bore": "40 mm"}))


def test_grooves_that_part_the_shaft_are_refused():
    groove = {"type": "ring_groove", "depth": "4 mm", "width": "4 mm", "at": "399 mm"}
    sections = stepped((400, 50), (600, 50)) | {"shaft.sections.1.bore": "44 mm"}
    with pytest.raises(shaftspec.SpecError, match="do not leave one valid solid"):
        Solid(beam(sections, {"notches.ring": groove}))


def python(code):
    return subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, check=True).stdout


def test_the_same_spec_gives_the_same_bytes_and_prints_nothing():
    path = ROOT / "specs" / "countershaft.yaml"
    solution = solve_file(path)._solution
    code = (
        "import sys, shaftspec, shaftspec.solid;"
        f"sys.stdout.buffer.write(shaftspec.solid.step_bytes(shaftspec.solve(shaftspec.load({str(path)!r}))._solution))"
    )
    assert {step_bytes(solution) for _ in range(11)} == {python(code)}


def test_check_loads_none_of_it():
    loaded = "[name for name in sys.modules if name.startswith(('OCP', 'shaftspec.solid'))]"
    code = (
        f"import atexit, runpy, sys; atexit.register(lambda: print({loaded}));"
        "sys.argv[1:] = ['check', 'specs/countershaft.yaml']; runpy.run_module('shaftspec', run_name='__main__')"
    )
    assert python(code).splitlines()[-1] == b"[]"


@pytest.mark.parametrize(
    ("error", "command"),
    [
        (ModuleNotFoundError("No module named 'OCP'"), 'pip install ".[cad]"'),
        (ImportError("libGL.so.1: cannot open shared object file"), "apt install libgl1 libx11-6"),
    ],
)
def test_what_is_missing_is_named_with_its_install_command(monkeypatch, error, command):
    class Failing:
        def find_spec(self, name, *_):
            if name == "shaftspec.solid.kernel":
                raise error

    monkeypatch.delitem(sys.modules, "shaftspec.solid.kernel", raising=False)
    monkeypatch.delattr(shaftspec.solid, "kernel", raising=False)
    monkeypatch.setattr(sys, "meta_path", [Failing(), *sys.meta_path])
    with pytest.raises(MachineError) as caught:
        step_bytes(beam()._solution)
    assert command in str(caught.value)
