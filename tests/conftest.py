import os

import pytest

# Test processes run side by side; threads within each would only compete.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture
def small(tmp_path):
    from tests.support import SMALL

    path = tmp_path / "small.yaml"
    path.write_text(SMALL)
    return path


@pytest.fixture(scope="session")
def small_report(tmp_path_factory):
    """A folder with small.yaml and its reports. Tests copy what they change."""
    from tests.support import SMALL, run

    folder = tmp_path_factory.mktemp("small")
    (folder / "small.yaml").write_text(SMALL)
    assert run("build", "small.yaml", cwd=folder).returncode == 0
    return folder
