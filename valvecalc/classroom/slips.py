"""The usual slips, each as a change to a method's own formulas or choices."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from valvecalc.base import units
from valvecalc.base.formula import Binary, Call, Expr, Formula, Symbol
from valvecalc.model.solution import Solution
from valvecalc.sizing.gas import symbols as gas
from valvecalc.sizing.water import symbols as water

_LOSSES = ("dp_pipe", "dp_consumer", "dp_valve")
_LOSSES_AT_MIN_FLOW = ("dp_pipe_min", "dp_consumer_min")
_BALANCES = ("dp_valve", "dp_set", "dp_valve_min")  # the steps that add or subtract the losses


class Slip(NamedTuple):
    """One way to go wrong. `id` names its message, and several ways may share one.

    change  rewrites each node of a formula, as `_without_root` turns Q/√Δp into Q/Δp
    steps   the keys of the formulas that are rewritten; all of them if none is named
    below   the key of a size that is taken one too small
    swap    the key of an input, and that of the one which is used in its place
    """

    id: str
    change: Callable[[Expr], Expr] | None = None
    steps: tuple[str, ...] = ()
    below: str | None = None
    swap: tuple[str, str] | None = None

    def apply(self, formula: Formula) -> Formula:
        if self.change is None or (self.steps and formula.target.key not in self.steps):
            return formula
        return Formula(formula.target, formula.expr.rewrite(self.change))


def _in_kpa(node: Expr) -> Expr:
    return node * 100 if isinstance(node, Symbol) and node.unit is units.BAR else node


def _gauge_in_kpa(node: Expr) -> Expr:
    return node * 100 if isinstance(node, Symbol) and node.unit is units.BARG else node


def _without_root(node: Expr) -> Expr:
    return node.argument if isinstance(node, Call) and node.function == "sqrt" else node


def _without_square(node: Expr) -> Expr:
    return node.left if isinstance(node, Binary) and node.op == "^" else node


def _as_in_guides_example(node: Expr) -> Expr:
    """Q_min/Q² in place of (Q_min/Q)², which gives the figures of the guide's example."""
    is_square = isinstance(node, Binary) and node.op == "^"
    return water.FLOW_MIN / water.FLOW**2 if is_square else node


def _without_margin(node: Expr) -> Expr:
    margins = (water.MARGIN_MIN, water.MARGIN_MAX)
    return node.right if isinstance(node, Binary) and node.left in margins else node


def _without_atmosphere(node: Expr) -> Expr:
    if isinstance(node, Binary) and node.op == "+":
        for term, other in ((node.left, node.right), (node.right, node.left)):
            if term in (gas.P_ATM, water.P_ATM):
                return other
    return node


def _without(*keys: str) -> Callable[[Expr], Expr]:
    return lambda node: node * 0 if isinstance(node, Symbol) and node.key in keys else node


def _instead(old: Symbol, new: Symbol) -> Callable[[Expr], Expr]:
    return lambda node: new if node is old else node


def slips_for(solution: Solution, key: str) -> Iterator[Slip]:
    """The slips that might explain a wrong answer for `key`, the likeliest first."""
    yield Slip("no-margin", _without_margin)
    for size in dict.fromkeys((key, "kvs", "dn_filter", "meter_flow_max")):
        if size in solution.values:
            yield Slip("size-below", below=size)
    if solution.method == "grp":
        yield from _gas_slips()
    else:
        yield from _water_slips(solution)
    yield Slip("no-square-root", _without_root, steps=(key,))
    yield Slip("no-square-root", _without_root)


def _gas_slips() -> Iterator[Slip]:
    yield Slip("gauge-for-absolute", _without_atmosphere)
    yield Slip("max-for-min-pressure", _instead(gas.P_IN_MIN, gas.P_IN_MAX))
    yield Slip("max-for-min-pressure", swap=(gas.P_IN_MIN.key, gas.P_IN_MAX.key))
    yield Slip("min-for-max-pressure", _instead(gas.P_IN_MAX, gas.P_IN_MIN))
    yield Slip("normal-for-working-flow", _instead(gas.FLOW_WORKING, gas.FLOW))
    yield Slip("kpa-for-bar", _gauge_in_kpa)


def _water_slips(solution: Solution) -> Iterator[Slip]:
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
    yield Slip("gauge-for-absolute", _without_atmosphere)
    if "dp_actual" in solution.values:
        drop = solution.symbols["p1"] - solution.symbols["p2"]
        nominal = solution.symbols["dp"]
        yield Slip("actual-for-nominal-drop", lambda node: drop if node is nominal else node)
