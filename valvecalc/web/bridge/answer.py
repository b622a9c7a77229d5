"""What stands beside the inputs: the verdict, the values and the equipment."""

from __future__ import annotations

import re
from collections.abc import Sequence

from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.units import Quantity
from valvecalc.catalog.series import VALVE_KINDS
from valvecalc.model.overview import default_answer
from valvecalc.model.solution import AnswerLine, Severity, Solution, WayOut
from valvecalc.problems.method import Offers
from valvecalc.render import wording
from valvecalc.render.answer import Answer, answer_of
from valvecalc.render.documents.conclusion import chooses_equipment
from valvecalc.web.bridge.request import Reply, Request
from valvecalc.web.markup import Html, Markup, joined, tag

_LOOSE_SPACE = re.compile(r"(?<=DN) |(?<=Kvs) | (?==)|(?<==) ")  # between a symbol and its figure


def answer(request: Request) -> Reply:
    """The answer for the size that is being `tried`, or for the method's own if that is empty."""
    solution = default_answer(request.solution())
    markup = Markup(request.lang)
    symbols = [line for line in solution.answer if isinstance(line, Symbol)]
    parts = answer_of(solution)
    remarks = wording.remarks(solution, parts.findings, markup.lang)
    offers_sheet = Offers.DATA_SHEET in request.assignment.offers
    reply: Reply = {
        "subject": markup.text(wording.subtitle(solution, request.lang)),
        "verdict": _verdict(solution, parts, markup),
        "order": _equipment(solution, parts.order, markup),
        "order-findings": "",
        "by-the-guide": "",
        "values": joined(_value(solution, symbol, markup) for symbol in symbols),
        "reasons": _listed(wording.told(parts.findings, "unfit"), markup),
        "equipment": _equipment(solution, parts.results, markup),
        "findings": _listed(remarks, markup),
        "has_sizes": solution.method in VALVE_KINDS,
        "has_data_sheet": offers_sheet and not solution.is_variant,
    }
    if guides := parts.comparison:  # the remarks stay with the order, above the guide's values
        reply |= {
            "order": _equipment(solution, [*parts.order, *parts.results], markup),
            "order-findings": _listed(remarks, markup),
            "by-the-guide": markup.text(guides.heading),
            "reasons": _listed(wording.told(guides.findings), markup),
            "equipment": _equipment(solution, guides.results, markup),
            "findings": "",
        }
    return reply


def _verdict(solution: Solution, parts: Answer, markup: Markup) -> Html:
    """A word on the valve that the answer starts with."""
    has_remarks = any(each.flagged or each.severity == "advice" for each in solution.findings())
    if parts.comparison and not solution.unconfirmed:  # the guide's valve is not the one ordered
        look, word = "advice", "fit-but"
    elif solution.fit is False:
        look, word = "unfit", "replaced" if solution.order_code else "unfit"
    elif solution.fit is None:
        look, word = "unfit", "other-series" if solution.order_code else "no-fit"
    elif has_remarks:
        look, word = "advice", "fit-but" if chooses_equipment(solution) else "solved-but"
    else:
        look, word = "good", "fit" if chooses_equipment(solution) else "solved"
    return tag(f"span.badge.{look}", markup.text(Msg(f"web.verdict-{word}")))


def _value(solution: Solution, symbol: Symbol, markup: Markup) -> Html:
    """A tile with a symbol, its number and its unit. A nominal size has no unit."""
    value = solution.values.get(symbol.key, solution.inputs.get(symbol.key, 0))
    number, _, unit = markup.lang.text(Quantity(value, symbol.unit)).partition("\xa0")
    if symbol.notation == ("DN",):
        unit = ""
    name = markup.lang.text(symbol.name)
    figure = tag("dd", tag("b", number), " ", unit)
    return tag("div", tag("dt", markup.symbol(symbol)), figure, title=name, data_key=symbol.key)


def _equipment(solution: Solution, lines: Sequence[AnswerLine], markup: Markup) -> Html:
    """What is chosen, in bold, and what is lacking or would help, in plain type."""
    by_label: dict[Html, list[Html]] = {}
    for line in lines:
        if not isinstance(line, Symbol):
            label, value = line
            text = wording.designation(solution) if value == solution.designation else value
            name = "dd.prose" if isinstance(line, WayOut) else "dd"
            unbroken = Html(_LOOSE_SPACE.sub("\xa0", markup.text(text)))
            by_label.setdefault(markup.text(label), []).append(tag(name, unbroken))
    return joined(tag("div", tag("dt", label), *texts) for label, texts in by_label.items())


def _listed(remarks: Sequence[tuple[Severity, Msg]], markup: Markup) -> Html:
    return joined(tag(f"li.{look}", markup.text(text)) for look, text in remarks)
