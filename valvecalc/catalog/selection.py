"""The rules that choose a Kvs and a setting range."""

from __future__ import annotations

from collections.abc import Sequence

from valvecalc.base.numeric import first_at_least
from valvecalc.base.rounding import at_least, at_most, same
from valvecalc.catalog.series import Range

_STEP = 1.6  # from one Kvs of a series to the next


def nearest_to_window(sizes: Sequence[float], kv: float, low: float, high: float) -> int | None:
    """The Kvs closest to the window but not below Kv. Of two equally close, the larger."""
    above = first_at_least(sizes, low)
    below = len(sizes) - 1 if above is None else above - 1
    if below < 0 or not at_least(sizes[below], kv):
        return above
    if above is not None and at_most(sizes[above] - high, low - sizes[below]):
        return above
    return below


def next_below(sizes: Sequence[float], kv: float) -> int | None:
    """The largest Kvs that does not exceed Kv, or the smallest if they all do.

    None if the series ends more than a step below Kv: of 10, 16 and 25, Kv 30 takes 25, and Kv 50
    takes none.
    """
    if not at_most(kv, _STEP * sizes[-1]):
        return None
    below = [place for place, kvs in enumerate(sizes) if at_most(kvs, kv)]
    return below[-1] if below else 0


def holds(setting: Range, set_point: float) -> bool:
    return at_least(set_point, setting.low) and at_most(set_point, setting.high)


def allows(setting: Range, drop: float) -> bool:
    """Whether the range may be used with this drop across the regulator."""
    return setting.dp_max is None or at_most(drop, setting.dp_max)


def best_range(ranges: Sequence[Range], set_point: float) -> Range:
    """The range in which the set point lies relatively nearest the middle; on a tie, the narrower.

    A fixed setting is taken only when no adjustable range holds the set point.
    """

    def rank(setting: Range) -> tuple[float, float]:
        width = setting.high - setting.low
        if same(setting.low, setting.high):
            return 1, width
        return round(abs((set_point - setting.low) / width - 0.5), 9), width

    return min(ranges, key=rank)
