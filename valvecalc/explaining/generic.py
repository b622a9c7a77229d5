"""Questions for an assignment that has none of its own, from its steps, checks and inputs."""

from __future__ import annotations

from collections.abc import Iterator

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import GIVEN_DIGITS, same, tidy
from valvecalc.base.units import Quantity
from valvecalc.explaining.case import Case, Question, Statement
from valvecalc.model.solution import Check, Step, Table

_MOST_WHAT_IFS = 3
_RAISED = 1.2


def questions(case: Case) -> Iterator[Question]:
    """How each result was found, why each choice was made, each check, and a few "what if"s."""
    for number, item in enumerate(case.paper.items, 1):
        if isinstance(item, Step):
            yield Question(f"step-{item.id}", Msg("defence.step", name=item.title), [item])
        elif isinstance(item, Table) and item.reason:
            text = Msg("defence.choice", name=item.title)
            yield Question(f"choice-{number}", text, [item.reason])
        elif isinstance(item, Check):
            yield Question(f"check-{item.id}", Msg("defence.check", name=item.title), [item])
    given = [case.solution.input_symbols.get(key) for key in case.solution.inputs]
    changeable = [symbol for symbol in given if symbol and case[symbol] > 0]
    for symbol in changeable[:_MOST_WHAT_IFS]:
        raised = Quantity(tidy(case[symbol] * _RAISED), symbol.unit, GIVEN_DIGITS)
        text = Msg("defence.what-if", symbol=symbol, new=raised, old=case.figure(symbol))
        yield Question(f"what-if-{symbol.key}", text, _what_if(case, symbol, raised.value))


def _what_if(case: Case, changed: Symbol, value: float) -> list[Statement]:
    """The results that move when one input is changed, and the checks that then fail."""
    try:
        other = case.changed({changed.key: value})
    except InputError as error:
        return [Msg("defence.unsolvable", why=error.message)]
    results = [other.solution.symbols[key] for key in other.solution.values]
    answer: list[Statement] = [
        Msg("defence.moves", symbol=symbol, old=case.figure(symbol), new=other.figure(symbol))
        for symbol in results
        if symbol in case and not same(case[symbol], other[symbol])
    ]
    if not answer:
        answer.append(Msg("defence.nothing-moves"))
    answer += [check for check in other.paper.checks if check.passed is False]
    if other.solution.status == "no-fit":
        answer.append(Msg("report.no-fit-flag"))
    return answer
