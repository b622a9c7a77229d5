"""The slips that any formula invites: a lost root, power, term or factor, a wrong sign."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import islice

from valvecalc.assignments.from_file.arithmetic import nodes_of, parts_of
from valvecalc.assignments.from_file.parser import is_constant
from valvecalc.base import units
from valvecalc.base.formula import Binary, Call, Expr, Negative, Number, Symbol
from valvecalc.problems.slips import Slip, sizes_below

_MOST_SLIPS = 150  # tried for one answer
_OTHER_LOGARITHM = {"ln": "log10", "log10": "ln"}


def slips_for(key: str, trees: Mapping[str, Expr], sizes: Sequence[str]) -> list[Slip]:
    """What may explain a wrong answer for `key`: a slip in its step, then in those that it uses.

    `trees` has the formula of each step by its id. For the `sizes` it is what they are chosen by.
    """
    steps = [key]
    for step in steps:  # the list grows as it is read
        used = dict.fromkeys(s.key for s in trees[step].symbols()) if step in trees else {}
        steps += [other for other in used if other in trees and other not in steps]
    in_formulas = (
        slip
        for step in steps
        if step in trees and step not in sizes
        for slip in _slips_in(step, trees[step])
    )
    return [*sizes_below(s for s in steps if s in sizes), *islice(in_formulas, _MOST_SLIPS)]


def _slips_in(step: str, tree: Expr) -> Iterator[Slip]:
    for node in nodes_of(tree):
        for id, wrong in _wrong_forms(node):
            yield _replacing(id, step, node, wrong)


def _replacing(id: str, step: str, right: Expr, wrong: Expr) -> Slip:
    shape = _shape(right)
    return Slip(id, lambda node: wrong if _shape(node) == shape else node, steps=(step,))


def _shape(node: Expr) -> Hashable:
    """What is equal for two copies of a tree. A rewrite copies every node but the leaves."""
    if isinstance(node, Binary):
        label = node.op
    elif isinstance(node, Call):
        label = node.function
    elif isinstance(node, Negative):
        label = "negative"
    else:
        return node
    return label, *map(_shape, parts_of(node))


def _wrong_forms(node: Expr) -> Iterator[tuple[str, Expr]]:
    """The ways to get one operation wrong, each with the id of its slip."""
    if isinstance(node, Call) and node.function == "sqrt":
        yield "no-square-root", node.argument
        if isinstance(node.argument, Symbol) and node.argument.unit is units.BAR:
            yield "kpa-for-bar", Call("sqrt", node.argument * 100)
    elif isinstance(node, Call) and node.function in _OTHER_LOGARITHM:
        yield "other-logarithm", Call(_OTHER_LOGARITHM[node.function], node.argument)
    elif isinstance(node, Negative):
        yield "wrong-sign", node.operand
    elif isinstance(node, Binary) and not is_constant(node):
        yield from _wrong_operations(node)


def _wrong_operations(node: Binary) -> Iterator[tuple[str, Expr]]:
    left, right = node.left, node.right
    if node.op == "^":
        exponent = right.evaluate({}) if is_constant(right) else 1
        yield ("no-square-root" if exponent == 0.5 else "no-power"), left
        if 0 < exponent < 0.5:
            yield "wrong-root", Call("sqrt", left)
        if isinstance(left, Binary) and left.op in "*/":
            yield "power-of-part", Binary(left.op, left.left**right, left.right)
            yield "power-of-part", Binary(left.op, left.left, left.right**right)
    elif node.op in "+-":
        yield "term-omitted", left
        if node.op == "+":
            yield "term-omitted", right
        yield "wrong-sign", Binary("-" if node.op == "+" else "+", left, right)
    elif node.op == "/":
        yield "fraction-inverted", right / left
        if isinstance(right, Number):
            yield "factor-omitted", left
    elif isinstance(left, Number):
        yield "factor-omitted", right
    elif isinstance(right, Number):
        yield "factor-omitted", left
