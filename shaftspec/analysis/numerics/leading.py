"""The few largest eigenvalues of a large matrix, by subspace iteration."""

import numpy as np

from shaftspec.analysis.numerics.beam import Array

_SPARE_COLUMNS = 6
# With fewer rows to a column than this, solving the whole problem is as quick.
_WORTH_ITERATING = 3
_MOST_STEPS = 12
# The change in one step. What then remains is a small share of it.
_SETTLED = 1e-8
# Smaller ones than this share of the first are too near to rounding error to settle.
_LEAST_SHARE = 1e-6


def leading_eigenvalues(matrix: Array, weights: Array, count: int) -> Array | None:
    """The `count` largest of matrix × diag(weights), falling. The matrix is symmetric and has no negative eigenvalue.

    None leaves the problem to a full solution: it is small, or they are not all positive, or they do not settle.
    A block of vectors, unlike one alone, finds each of two equal eigenvalues.
    """
    width = 2 * count + _SPARE_COLUMNS
    if len(matrix) < _WORTH_ITERATING * width:
        return None
    images = matrix @ _scattered(len(matrix), width)
    before = np.zeros(count)
    for _ in range(_MOST_STEPS):
        block = np.linalg.qr(matrix @ (weights[:, None] * images))[0]
        images = matrix @ (weights[:, None] * block)
        values = np.sort(np.linalg.eigvals(block.T @ images).real)[::-1]
        leading = values[:count]
        if leading[-1] <= _LEAST_SHARE * np.abs(values).max():
            return None
        if np.abs(before / leading - 1).max() < _SETTLED:
            return leading
        before = leading
    return None


def _scattered(rows: int, columns: int) -> Array:
    """Numbers without a pattern that a mode could be orthogonal to, and the same in every run."""
    return np.asarray(np.sin(np.outer(np.arange(1.0, rows + 1) ** 2, np.arange(1.0, columns + 1))))
