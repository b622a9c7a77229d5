"""The usual slips in the water assignments."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from valvecalc.assignments.teaching.common import without_atmosphere
from valvecalc.base import units
from valvecalc.base.formula import Binary, Expr, Symbol
from valvecalc.model.solution import Solution
from valvecalc.problems.slips import Slip, missing_roots, sizes_below
from valvecalc.sizing.water import symbols as water

_LOSSES = ("dp_pipe", "dp_consumer", "dp_valve")
_LOSSES_AT_MIN_FLOW = ("dp_pipe_min", "dp_consumer_min")
_BALANCES = ("dp_valve", "dp_set", "dp_valve_min")  # the steps that add or subtract the losses


def _in_kpa(node: Expr) -> Expr:
    return node * 100 if isinstance(node, Symbol) and node.unit is units.BAR else node


def _without_square(node: Expr) -> Expr:
    return node.left if isinstance(node, Binary) and node.op == "^" else node


def _as_in_guides_example(node: Expr) -> Expr:
    """Q_min/Q² in place of (Q_min/Q)², which gives the figures of the guide's example."""
    is_square = isinstance(node, Binary) and node.op == "^"
    return water.FLOW_MIN / water.FLOW**2 if is_square else node


def _without_margin(node: Expr) -> Expr:
    margins = (water.MARGIN_MIN, water.MARGIN_MAX)
    return node.right if isinstance(node, Binary) and node.left in margins else node


def _without(*keys: str) -> Callable[[Expr], Expr]:
    return lambda node: node * 0 if isinstance(node, Symbol) and node.key in keys else node


def slips(solution: Solution, key: str) -> Iterator[Slip]:
    """The slips that might explain a wrong answer for `key`, the likeliest first."""
    yield Slip("no-margin", _without_margin)
    yield from sizes_below((key, "kvs"))
    for steps in (("kv",), ("kv_min",), ("kv", "kv_min")):
        yield Slip("kpa-for-bar", _in_kpa, steps=steps)
    yield Slip("kpa-for-bar", lambda node: node * 100 if node is water.DP_OPEN else node)
    yield Slip("linear-losses", _without_square, steps=_LOSSES_AT_MIN_FLOW)
    yield Slip("linear-losses", _as_in_guides_example, steps=_LOSSES_AT_MIN_FLOW)
    given = [key for key in _LOSSES if key in solution.inputs]
    each_alone = [[key] for key in given]
    outside_the_valve = [key for key in given if key != "dp_valve"]
    for omitted in (*each_alone, outside_the_valve, given, _LOSSES_AT_MIN_FLOW):
        yield Slip("loss-omitted", _without(*omitted), steps=_BALANCES)
        yield Slip("loss-omitted", _without(*omitted))
    yield Slip("no-square", _without_square, steps=("dp_open",))
    yield Slip("gauge-for-absolute", without_atmosphere)
    if "dp_actual" in solution.values:
        drop = solution.symbols["p1"] - solution.symbols["p2"]
        nominal = solution.symbols["dp"]
        yield Slip("actual-for-nominal-drop", lambda node: drop if node is nominal else node)
    yield from missing_roots(key)
