"""The sizes around the method's own choice, side by side, each as a button that tries it."""

from __future__ import annotations

import json
from typing import NamedTuple

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.units import FRACTION, Quantity
from valvecalc.catalog import BUNDLED
from valvecalc.model.overview import default_answer
from valvecalc.model.solution import Finding, Solution
from valvecalc.render import wording
from valvecalc.sizing.water import own_size
from valvecalc.sizing.water.lineup import Lineup, find_lineup
from valvecalc.sizing.water.symbols import (
    AUTHORITY,
    DN,
    DP_OPEN,
    FLOW,
    KVS,
    KVS_MIN,
    VELOCITY,
    sizing_kv,
)
from valvecalc.web.bridge.request import Reply, Request
from valvecalc.web.markup import Html, Markup, joined, tag

_MOST_CARDS = 5


class NamedValve(NamedTuple):
    """A valve of the catalogue, as the three inputs that name it."""

    kvs: float
    dn: int
    series: str


def sizes(request: Request) -> Reply:
    """The cards for a problem, and a word on any of them that are of another maker's series.

    They stay the same whichever of them is `tried`. Each is made from the solution that a click
    on it shows, so the two have the same remarks.
    """
    problem, markup = request.problem(), Markup(request.lang)
    own = problem.solve(BUNDLED).for_reader()
    shown = _designated(request.solution() if request["tried"] else own)
    lineup = find_lineup(BUNDLED, problem.method.name, problem.inputs().options)
    in_lineup = tuple(dict.fromkeys(valve.series.name for valve in lineup.valves))
    others = {
        series.name: f"{series.name} ({series.maker})"
        for series in BUNDLED.alternatives(problem.method.name)
        if series.name not in in_lineup
    }
    cards, others_shown = [], {}
    for size in _sizes_around(lineup, own):
        # Where another valve is ordered, the answer's remarks are on that one.
        is_own = size == _designated(own) and not (own.selection and own.selection.is_replaced)
        tried = {} if is_own else _as_inputs(size)
        try:
            solution = own if is_own else request.changed(tried=tried).solution()
        except InputError:
            continue  # it is not made with the connection that was asked for
        role = _role(size, own, is_given=own_size.is_given(problem.flags))
        if size.series in others:
            others_shown[size.series] = others[size.series]
            role = role or "other-maker"
        cards.append(_card(size, solution, markup, role, tried, is_shown=size == shown))
    makers = Msg("web.other-makers", others=tuple(others_shown.values()), own=in_lineup)
    return {"sizes": joined(cards), "makers": markup.text(makers) if others_shown else Html()}


def _designated(solution: Solution) -> NamedValve | None:
    if "series" not in solution.parts:
        return None
    return NamedValve(
        solution.values[KVS.key], int(solution.values[DN.key]), solution.parts["series"]
    )


def _ordered(solution: Solution) -> NamedValve | None:
    valve = solution.selection.ordered if solution.selection else None
    return NamedValve(valve.kvs, valve.dn, valve.series) if valve else None


def _sizes_around(lineup: Lineup, own: Solution) -> list[NamedValve]:
    """The designated and the ordered valve, the sizes on either side, then the best candidates.

    If no size is large enough, the one below is the largest that is made.
    """
    flow = own.values.get(FLOW.key) or own.inputs[FLOW.key]
    made = [
        NamedValve(size.kvs, size.dn, series.name) for series, size in lineup.for_flow(flow).valves
    ]
    kvs = own.values.get(KVS.key) or own.values[KVS_MIN.key]
    smaller = [size for size in made if size.kvs < kvs]
    larger = [size for size in made if size.kvs > kvs]
    candidates = [
        NamedValve(candidate.kvs, candidate.dn, candidate.series)
        for shortlist in own.shortlists[:1]
        for candidate in shortlist.candidates
    ]
    wanted = [_designated(own), _ordered(own), *smaller[-1:], *larger[:1], *candidates]
    distinct = list(dict.fromkeys(size for size in wanted if size))
    return sorted(distinct[:_MOST_CARDS])


def _role(size: NamedValve, own: Solution, *, is_given: bool) -> str | None:
    """Why a size stands out: it is the method's choice, the user's own, or the one to order."""
    if size == _designated(own):
        return "given" if is_given else "chosen"
    return "ordered" if size == _ordered(own) else None


def _card(
    size: NamedValve,
    solution: Solution,
    markup: Markup,
    role: str | None,
    tried: dict[str, str],
    *,
    is_shown: bool,
) -> Html:
    """A button for a size. `tried` is what a click on it asks for."""
    values = solution.values

    def row(name: Symbol | Msg, figure: Quantity) -> Html:
        return tag("span.row", tag("span", markup.text(name)), tag("span", markup.text(figure)))

    margin = round(size.kvs / values[sizing_kv(values).key] - 1, 2)
    rows = [row(Msg("web.margin"), Quantity(margin, FRACTION))]
    for symbol in (DP_OPEN, AUTHORITY, VELOCITY):
        if symbol.key in values:
            rows.append(row(symbol, Quantity(values[symbol.key], symbol.unit, 3)))
    naming = {f"data_{key}": text for key, text in _as_inputs(size).items()}
    return tag(
        "button.size",
        tag("span.role", markup.text(Msg(f"web.size-{role}")) if role else ""),
        tag("b", markup.text(KVS, " ", size.kvs, f" · DN\xa0{size.dn}")),
        tag("span.series", size.series),
        *rows,
        _remarks(solution, markup),
        type="button",
        aria_pressed="true" if is_shown else "false",
        data_role=role or "",
        data_tried=json.dumps(tried),
        **naming,
    )


def _as_inputs(size: NamedValve) -> dict[str, str]:
    return {"series": size.series, "kvs": f"{size.kvs:g}", "dn": str(size.dn)}


def _remarks(solution: Solution, markup: Markup) -> Html:
    """The findings of a size's answer, and under a heading those of its extra checks.

    A variant's answer leaves these to the steps. Without them, a noisy valve would look faultless.
    """
    findings = [each for each in solution.findings() if each.about != "replacement"]
    if not findings:
        return tag("span.fails.good", markup.text(Msg("web.size-passes")))
    in_answer = {each.id for each in default_answer(solution).findings()}
    remarks = _gravest_first([each for each in findings if each.id in in_answer], markup)
    if extra := [each for each in findings if each.id not in in_answer]:
        remarks.append(tag("span.extra", markup.text(Msg("web.in-extra-checks"))))
        remarks += _gravest_first(extra, markup)
    return joined(remarks)


def _gravest_first(findings: list[Finding], markup: Markup) -> list[Html]:
    remarks = []
    for severity in ("unfit", "advice", "note"):
        for finding in findings:
            if finding.severity == severity:
                text = wording.finding_sentence(finding) if severity == "unfit" else finding.summary
                remarks.append(tag(f"span.fails.{severity}", markup.text(text)))
    return remarks
