"""A slip, as a change to a method's own formulas or choices, and those that any method allows."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from valvecalc.base.formula import Call, Expr, Formula
from valvecalc.model.solution import Solution


class Slip(NamedTuple):
    """One way to go wrong. `id` names its message in `locales/slip.py`; ways may share one.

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


def _without_root(node: Expr) -> Expr:
    return node.argument if isinstance(node, Call) and node.function == "sqrt" else node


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
