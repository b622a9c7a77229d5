"""The parts of a formula that have a unit of their own: a converted value, and what is read off.

Each is worked first and written on a line of its own. The formula then takes its value.
"""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import TypeGuard

from valvecalc.base import units
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Expr, Number, Symbol, Values
from valvecalc.base.message import Msg
from valvecalc.base.rounding import GIVEN_DIGITS, TOLERANCE, tidy
from valvecalc.base.units import Quantity, Unit
from valvecalc.formulas.own_units import DEGREE
from valvecalc.model.board import (
    Applied,
    BoardLine,
    Composite,
    Equality,
    Operands,
    figure,
    grounds_in,
    numbers_of,
    values_in,
)

ROUNDINGS = {
    "ceil": Symbol("formula.ceil", units.NONE, "ceil", "окр_вверх", "окр_вгору"),
    "floor": Symbol("formula.floor", units.NONE, "floor", "окр_вниз"),
    "round": Symbol("formula.round", units.NONE, "round", "окр"),
}
ANGLES = {
    "asin": Symbol("formula.angle", DEGREE, "arcsin"),
    "acos": Symbol("formula.angle", DEGREE, "arccos"),
    "atan": Symbol("formula.angle", DEGREE, "arctan", "arctg"),
}


class Operation(Composite):
    """A node that is worked from its `arguments`. Two copies of one have the same `identity`."""

    def __init__(self, identity: Hashable, *arguments: Expr) -> None:
        self.identity = identity
        self.arguments = arguments
        self.evaluate = self.value

    def value(self, values: Values) -> float:
        raise NotImplementedError

    @property
    def parts(self) -> Sequence[Expr]:
        return self.arguments

    def with_arguments(self, arguments: Sequence[Expr]) -> Operation:
        twin = copy.copy(self)
        twin.arguments = tuple(arguments)
        twin.evaluate = twin.value
        return twin

    def rewrite(self, change: Callable[[Expr], Expr]) -> Expr:
        return change(self.with_arguments([each.rewrite(change) for each in self.arguments]))


class ReadOff(Operation):
    """A function that is printed as its `symbol`, and gives a value in `unit`.

    `takes` has the unit that each argument must be in.
    """

    symbol: Symbol
    unit: Unit
    takes: Sequence[Unit]

    def in_symbols(self) -> Expr:
        return Applied(self.symbol, self.arguments)

    def worked(self, values: Values) -> Expr | None:
        return Applied(self.symbol, [figure(each.evaluate(values)) for each in self.arguments])

    def own_grounds(self, values: Values) -> Iterator[BoardLine]:
        """What it is read from."""
        return iter(())

    def grounds(self, operands: Operands, *, is_whole: bool) -> Iterator[BoardLine]:
        values = values_in(operands)
        for argument, unit in zip(self.arguments, self.takes, strict=True):
            yield from grounds_in(argument, operands)
            if not isinstance(argument, Symbol | Composite) and any(argument.symbols()):
                result = Quantity(argument.evaluate(values), unit, GIVEN_DIGITS)
                yield Equality(argument, argument, operands, [result])
        yield from self.own_grounds(values)
        if not is_whole:
            result = Quantity(self.evaluate(values), self.unit, GIVEN_DIGITS)
            yield Equality(self, self.worked(values), operands, [result])


class Rounding(ReadOff):
    """`ceil`, `floor` or `round`, to a multiple of the second argument or to a whole number."""

    def __init__(self, function: str, *arguments: Expr, unit: Unit = units.NONE) -> None:
        super().__init__(function, *arguments)
        self.function = function
        self.symbol = ROUNDINGS[function]
        self.unit = unit
        self.takes = [unit] * len(arguments)

    def step(self, values: Values) -> float:
        return self.arguments[1].evaluate(values) if len(self.arguments) > 1 else 1

    def value(self, values: Values) -> float:
        return rounded(self.function, self.arguments[0].evaluate(values), self.step(values))

    def worked(self, values: Values) -> Expr | None:
        """Enough digits are shown that 50.000001 does not seem to be rounded up from 50."""
        exact, step = self.arguments[0].evaluate(values), self.step(values)
        for digits in (4, GIVEN_DIGITS, 8):
            written = figure(exact, digits)
            if rounded(self.function, written.evaluate({}), step) == self.evaluate(values):
                break
        return Applied(self.symbol, [written, figure(step)][: len(self.arguments)])


def rounded(function: str, value: float, step: float) -> float:
    """A multiple of `step`. Binary noise does not carry a value past one; a half goes outwards.

    >>> rounded("ceil", 0.1 + 0.2, 0.1), rounded("floor", 46.07, 10), rounded("round", -2.5, 1)
    (0.3, 40.0, -3.0)
    """
    if step <= 0:
        raise InputError(Msg("formula.bad-rounding-step", value=step))
    count = value / step
    noise = min(TOLERANCE * abs(count), 1e-6)
    if function == "ceil":
        whole = math.ceil(count - noise)
    elif function == "floor":
        whole = math.floor(count + noise)
    else:
        whole = math.floor(abs(count) + 0.5 + noise) * (1 if count > 0 else -1)
    return tidy(whole * step)


class Angle(ReadOff):
    """The angle, in degrees, that has this sine, cosine or tangent: one of `ANGLES`."""

    def __init__(self, function: str, argument: Expr) -> None:
        super().__init__(function, argument)
        self.function = function
        self.symbol, self.unit, self.takes = ANGLES[function], DEGREE, [units.NONE]

    def value(self, values: Values) -> float:
        ratio = tidy(self.arguments[0].evaluate(values))
        if self.function != "atan" and abs(ratio) > 1:
            raise InputError(Msg("formula.no-angle", name=self.function, value=ratio))
        return tidy(math.degrees(getattr(math, self.function)(ratio)))


class Converted(Operation):
    """A value that is brought from the unit `source` to `unit`: times `factor`, plus `shift`."""

    def __init__(self, inner: Expr, source: Unit, unit: Unit, factor: float, shift: float) -> None:
        super().__init__((factor, shift), inner)
        self.source, self.unit = source, unit
        self.factor, self.shift = factor, shift

    @property
    def inner(self) -> Expr:
        return self.arguments[0]

    def value(self, values: Values) -> float:
        scaled = self.inner.evaluate(values) * self.factor
        total = scaled + self.shift
        return 0.0 if abs(total) < 1e-12 * abs(scaled) else tidy(total)

    def in_symbols(self) -> Expr:
        return self.inner

    def worked(self, values: Values) -> Expr | None:
        if isinstance(self.inner, Composite):
            return self.inner.worked(values)
        return None if isinstance(self.inner, Symbol | Number) else self.inner

    def unconverted(self, value: float) -> Quantity:
        return Quantity((value - self.shift) / self.factor, self.source)

    def grounds(self, operands: Operands, *, is_whole: bool) -> Iterator[BoardLine]:
        yield from grounds_in(self.inner, operands, is_whole=True)
        if not is_whole:
            values = values_in(operands)
            before = Quantity(self.inner.evaluate(values), self.source, GIVEN_DIGITS)
            after = Quantity(self.evaluate(values), self.unit, GIVEN_DIGITS)
            yield Equality(self.inner, numbers_of(self, operands), operands, [before, after])


Lone = Symbol | ReadOff  # a value with a unit of its own


def is_lone(tree: Expr) -> TypeGuard[Lone]:
    return isinstance(tree, Symbol | ReadOff)


def unrounded(tree: Expr) -> Expr:
    return tree.rewrite(lambda node: node.arguments[0] if isinstance(node, Rounding) else node)


def is_number(tree: Expr) -> bool:
    """Whether a formula is of numbers alone, and so has no unit."""
    return not any(is_lone(node) and not isinstance(node, Rounding) for node in tree.nodes())
