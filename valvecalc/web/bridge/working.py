"""What stands under the answer: the steps, each with its formula, its numbers and its symbols."""

from __future__ import annotations

from collections.abc import Iterator

from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.units import Quantity
from valvecalc.model import board
from valvecalc.model.brief import brief, with_intervals
from valvecalc.model.solution import Check, Note, Section, Solution, Step, Table
from valvecalc.render import wording
from valvecalc.render.documents import equations
from valvecalc.render.documents.conclusion import name_beside
from valvecalc.render.documents.html import inline
from valvecalc.render.maths import Notation
from valvecalc.web.bridge.request import Reply, Request
from valvecalc.web.markup import Html, Markup, joined, tag


def working(request: Request) -> Reply:
    solution = request.solution()
    markup = Markup(request.lang)
    shown = brief(solution) if request["brief"] else solution
    return {"steps": joined(_items(shown, markup))}


def _items(solution: Solution, markup: Markup) -> Iterator[Html]:
    if solution.task:
        yield tag("p.task", markup.text(solution.task))
    yield markup.handouts(solution)
    for item in with_intervals(solution.items):
        if isinstance(item, Section):
            yield tag("h3", markup.text(item.title))
        elif isinstance(item, Step):
            yield _step(item, markup)
        elif isinstance(item, Check):
            sentence = wording.check_sentence(item, markup.lang)
            yield tag(f"p.finding.{_look(item)}", markup.text(sentence))
        elif isinstance(item, Note):
            yield tag(f"p.finding.{item.severity or 'note'}", markup.text(item.message))
        else:
            yield _table(item, markup)
    if solution.is_variant:
        yield tag("p.help", markup.text(Msg("web.paper-rounds")))


def _look(check: Check) -> str:
    if check.passed is None:
        return "note"
    return "good" if check.passed else check.severity


def _step(step: Step, markup: Markup) -> Html:
    """A line with the title and the result, over the formula, the numbers and the symbols."""
    lang = markup.lang
    result = markup.text(step.symbol, " = ", Notation(lang).result(step))
    summary = tag("summary", tag("span", markup.text(step.title)), tag("span.result", result))
    symbols = [step.symbol]
    body = [markup.board_lines(board.lead_of(step))]
    if step.expr:
        body.append(markup.equation(equations.formula_lines(step, lang, ";")))
        symbols += step.expr.symbols()
    body.append(markup.board_lines(board.grounds_of(step)))
    body.append(markup.equation(equations.result_lines(step, lang)))
    body.append(markup.board_lines(board.proof_of(step)))
    distinct = {symbol.key: symbol for symbol in symbols}
    where = [_explained(symbol, markup) for symbol in distinct.values()]
    if step.source:
        where.append(tag("li", markup.text("[", step.source, "]")))
    body.append(tag("ul.where", *where))
    return tag("details.step", summary, *body, data_step=step.id, open="")


def _explained(symbol: Symbol, markup: Markup) -> Html:
    return tag("li", markup.symbol(symbol), " – ", Html(inline(name_beside(symbol, markup.lang))))


def _table(table: Table, markup: Markup) -> Html:
    result = tag("span.result", markup.text(_chosen(table))) if table.reason else ""
    summary = tag("summary", tag("span", markup.text(table.title)), result)
    body = [markup.table(table)]
    if table.reason:
        body.append(tag("p", markup.text(table.reason)))
    if table.is_step:
        return tag("details.step", summary, *body, data_step=wording.anchor_of(table), open="")
    return tag("details.aside", summary, *body, data_step=wording.anchor_of(table))


def _chosen(table: Table) -> Phrase:
    """A choice in a line: the row's name, and its first figures or else its second cell.

    For example "RV 113 R, DN 50, Kvs = 40 m³/h", or "22, 25–70 kPa".
    """
    if table.chosen is None:
        return Msg("web.none-fits")
    name, *cells = table.rows[table.chosen]
    figures: list[Phrase] = []
    for column, cell in zip(table.columns[1:3], cells, strict=False):
        if isinstance(column, Symbol) and isinstance(cell, int | float):
            if column.notation == ("DN",):
                figures.append(f"DN\xa0{cell:g}")
            else:
                figures.append(
                    Msg("report.equals", symbol=column, value=Quantity(cell, column.unit))
                )
    if figures and isinstance(name, str) and name.isdigit():  # a mere number of the row
        return tuple(figures)
    return (name, *(figures or cells[:1]))
