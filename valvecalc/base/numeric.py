"""Root finding and interpolation."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence

from valvecalc.base.rounding import TOLERANCE, same


def find_root(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a function that is negative at `low` and positive at `high` crosses zero."""
    for _ in range(200):
        middle = (low + high) / 2
        if not low < middle < high:
            break
        if rising(middle) < 0:
            low = middle
        else:
            high = middle
    return high


def bracket(points: Sequence[float], x: float) -> tuple[int, int] | None:
    """The rows of a rising table on either side of `x`.

    Both are the same row when `x` is on it or past the last one. Below the first there are none.

    >>> bracket([1, 2, 4], 3), bracket([1, 2, 4], 2), bracket([1, 2, 4], 0.5)
    ((1, 2), (1, 1), None)
    """
    for index, point in enumerate(points):
        if same(x, point):
            return index, index
        if x < point:
            return (index - 1, index) if index > 0 else None
    return len(points) - 1, len(points) - 1


def first_at_least(sizes: Sequence[float], needed: float) -> int | None:
    """The index of the first of the rising `sizes` that is large enough."""
    index = bisect_left(sizes, needed - TOLERANCE * abs(needed))
    return index if index < len(sizes) else None
