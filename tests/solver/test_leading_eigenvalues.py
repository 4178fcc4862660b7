import numpy as np
import pytest

from shaftspec.analysis.numerics.leading import leading_eigenvalues

ROWS = 150
FALLING = 1 / np.arange(1.0, ROWS + 1) ** 4


def with_eigenvalues(values, seed=0):
    turned = np.linalg.qr(np.random.default_rng(seed).normal(size=(len(values), len(values))))[0]
    return turned @ np.diag(values) @ turned.T


def test_both_of_two_equal_eigenvalues_are_found():
    values = np.repeat(FALLING[: ROWS // 2], 2)
    assert leading_eigenvalues(with_eigenvalues(values), np.ones(ROWS), 4) == pytest.approx([1, 1, 1 / 16, 1 / 16])


def test_parts_that_do_not_touch_each_give_theirs():
    values = np.random.default_rng(1).permutation(FALLING)
    assert leading_eigenvalues(np.diag(values), np.ones(ROWS), 3) == pytest.approx(FALLING[:3], rel=1e-9)


@pytest.mark.parametrize("seed", range(10))
def test_with_weights_of_both_signs_they_are_those_of_the_full_solution(seed):
    matrix = with_eigenvalues(FALLING, seed)
    weights = np.random.default_rng(seed).choice([1.0, 1.0, 1.0, 0.0, -1.0], ROWS)
    every = np.sort(np.linalg.eigvals(matrix * weights).real)[::-1]
    assert leading_eigenvalues(matrix, weights, 3) == pytest.approx(every[:3], rel=1e-8)


@pytest.mark.parametrize(
    ("values", "weight"),
    [(FALLING[:10], 1), (FALLING, -1), (np.linspace(1, 0.9, ROWS), 1), (np.eye(ROWS)[0], 1), (np.zeros(ROWS), 1)],
    ids=["small", "none positive", "crowded", "one alone", "none"],
)
def test_what_iteration_cannot_settle_is_left_to_a_full_solution(values, weight):
    assert leading_eigenvalues(with_eigenvalues(values), np.full(len(values), weight), 3) is None
