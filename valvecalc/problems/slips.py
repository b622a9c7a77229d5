"""A slip, as a change to a method's own formulas or choices, and those that any method allows."""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from valvecalc.base.formula import Call, Expr, Formula, Symbol
from valvecalc.model.solution import Solution


class Slip(NamedTuple):
    """One way to go wrong. `id` names its message in `locales/slip.py`; ways may share one.

    change  rewrites each node of a formula, as `_without_root` turns Q/√Δp into Q/Δp
    steps   the keys of the formulas that are rewritten; all of them if none is named
    below   the key of a size that is taken one too small
    swap    the key of an input, and that of the one which is used in its place

    Of two that give the same answer, the likelier is that with fewer `steps_back` from the answer's
    own step, and then that with the lower `rarity`.
    """

    id: str
    change: Callable[[Expr], Expr] | None = None
    steps: tuple[str, ...] = ()
    below: str | None = None
    swap: tuple[str, str] | None = None
    steps_back: int = 0
    rarity: int = 0

    def apply(self, formula: Formula) -> Formula:
        if self.change is None or (self.steps and formula.target.key not in self.steps):
            return formula
        return Formula(formula.target, formula.expr.rewrite(self.change))


def _without_root(node: Expr) -> Expr:
    return node.argument if isinstance(node, Call) and node.function == "sqrt" else node


class _Rounded(Expr):
    """An operand, rounded to some decimal places. It is worked out and never printed."""

    __slots__ = ("operand",)

    def __init__(self, operand: Expr, places: int) -> None:
        self.operand = operand
        scale = 10**places
        self.evaluate = lambda values: math.floor(operand.evaluate(values) * scale + 0.5) / scale

    def symbols(self) -> Iterator[Symbol]:
        return self.operand.symbols()


def _with_rounded_root(node: Expr, places: int) -> Expr:
    return _Rounded(node, places) if isinstance(node, Call) and node.function == "sqrt" else node


def rounded_roots(key: str) -> list[Slip]:
    """The root in the step `key` rounded to one decimal or two: 15/√0.9 taken as 15/0.9."""
    return [
        Slip("rounded-root", partial(_with_rounded_root, places=places), steps=(key,))
        for places in (1, 2)
    ]


def sizes_below(keys: Iterable[str]) -> list[Slip]:
    """Each of these values taken from the row before the right one."""
    return [Slip("size-below", below=key) for key in dict.fromkeys(keys)]


def missing_roots(key: str) -> list[Slip]:
    """The square root left out of the step `key`, or out of every step."""
    return [
        Slip("no-square-root", _without_root, steps=(key,)),
        Slip("no-square-root", _without_root),
    ]


def usual_slips(solution: Solution, key: str) -> Iterator[Slip]:
    """The slips that might explain a wrong answer for `key` in any assignment."""
    yield from sizes_below([key])
    yield from missing_roots(key)
