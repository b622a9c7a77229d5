"""The questions that the four water assignments share: Kv, the size, the code and the fitness.

They are about the designated valve, which is the paper's answer. Where another is ordered in its
place, `fitness` says so.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from valvecalc.assignments import pressure_reg
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least, at_most, digits_to_tell_apart, fixed, same
from valvecalc.base.units import Quantity
from valvecalc.catalog.series import Valves
from valvecalc.explaining.case import Case, Question, Statement, question, rounded
from valvecalc.model.solution import INSTEAD, Changes, unfit_checks
from valvecalc.sizing.water import medium, own_size
from valvecalc.sizing.water.lineup import Valve, find_lineup
from valvecalc.sizing.water.support import margin_in_percent
from valvecalc.sizing.water.symbols import DN, FLOW, KV, KVS, KVS_MAX, KVS_MIN, MASS_FLOW, TEMP
from valvecalc.sizing.water.window import read_margin

_RATINGS = ("temperature", "pn", "dp_max", "cavitation")


def sizing(case: Case, drop: Symbol) -> Iterator[Question]:
    """What Kv is, why the margin, and why this size. Kv was found at `drop`."""
    yield question(Msg("defence.kv"), *_kv_meaning(case, drop))
    yield question(Msg("defence.margin"), *_margin(case))
    if KVS not in case:
        largest = _lineup(case)[-1].size.kvs
        said = Msg("defence.largest", kvs=rounded(largest, KVS), kv=case.figure(KV))
        yield question(Msg("defence.no-size"), said)
    elif not own_size.is_given(case.solution.options):
        yield question(Msg("defence.smaller"), _smaller(case, drop))
        if at_least(case[KVS], case[KVS_MIN]):
            yield question(Msg("defence.larger"), _larger(case))


def _kv_meaning(case: Case, drop: Symbol) -> Iterator[Statement]:
    yield Msg("defence.kv-is", kv=case.figure(KV), flow=case.figure(FLOW), drop=case.figure(drop))
    if medium.FLOW_WATER in case:
        yield Msg("defence.not-water", flow=case.figure(medium.FLOW_WATER))
    if KVS in case:
        yield Msg("defence.kvs-is", kvs=case.figure(KVS))


def _margin(case: Case) -> Iterator[Statement]:
    yield Msg("defence.margin-covers")
    yield Msg("defence.window", low=case.figure(KVS_MIN).value, high=case.figure(KVS_MAX))
    if KVS not in case:
        return
    kvs, margin = case.figure(KVS), _percent_from_kv(case, case[KVS])
    if not at_least(case[KVS], case[KV]):
        yield Msg("defence.below-kv", kvs=kvs, margin=margin)
    elif not at_least(case[KVS], case[KVS_MIN]):
        yield Msg("defence.below-window", kvs=kvs, margin=margin)
    elif at_most(case[KVS], case[KVS_MAX]):
        yield Msg("defence.in-window", kvs=kvs, margin=margin)
    else:
        yield Msg("defence.above-window", kvs=kvs, margin=margin)


def _percent_from_kv(case: Case, kvs: float) -> str | float:
    return margin_in_percent(kvs, case[KV], case.solution.options.get("margin"))


def series_named(case: Case, name: str) -> Valves:
    return next(each for each in case.catalog.valves(case.solution.method) if each.name == name)


def _lineup(case: Case) -> Sequence[Valve]:
    """The sizes that the window chose from, in rising order."""
    lineup = find_lineup(case.catalog, case.solution.method, case.solution.options)
    return lineup.for_flow(case[FLOW]).valves


def _size(kvs: float, dn: float) -> Msg:
    return Msg("outcome.size", dn=dn, kvs=Quantity(kvs, KVS.unit))


def _smaller(case: Case, drop: Symbol) -> Msg:
    sizes = [valve.size for valve in _lineup(case) if valve.size.kvs < case[KVS]]
    if not sizes:
        return Msg("defence.is-smallest", series=case.solution.parts["series"])
    kvs = sizes[-1].kvs
    size = _size(kvs, sizes[-1].dn)
    if same(kvs, case[KV]):
        return Msg("defence.smaller-bare", size=size)
    if kvs < case[KV]:
        passes = case[FLOW] * kvs / case[KV]
        digits = 3 if passes < 0.99 * case[FLOW] else digits_to_tell_apart(passes, case[FLOW])
        return Msg(
            "defence.smaller-short",
            size=size,
            drop=case.figure(drop),
            passes=Quantity(passes, FLOW.unit, digits),
            flow=case.figure(FLOW),
        )
    if at_least(kvs, case[KVS_MIN]):
        return Msg("defence.smaller-too", size=size)
    margin = _percent_from_kv(case, kvs)
    return Msg("defence.smaller-thin", size=size, margin=margin, low=case.figure(KVS_MIN))


def _larger(case: Case) -> Msg:
    sizes = [valve.size for valve in _lineup(case) if valve.size.kvs > case[KVS]]
    if not sizes:
        return Msg("defence.is-largest", series=case.solution.parts["series"])
    kv = case.figure(KV).value
    return Msg(
        "defence.larger-coarse",
        size=_size(sizes[0].kvs, sizes[0].dn),
        share=fixed(100 * kv / sizes[0].kvs, 0),
        taken=fixed(100 * kv / case[KVS], 0),
    )


def double_flow(case: Case, losses: Sequence[Symbol] = ()) -> Question:
    """Twice the flow: first with the `losses` as given, then with them four times as large."""
    doubled: dict[str, float | str] = {FLOW.key: 2 * case[FLOW]}
    if medium.HEAT_LOAD in case:
        doubled = {medium.HEAT_LOAD.key: 2 * case[medium.HEAT_LOAD]}
    elif MASS_FLOW in case:
        doubled = {FLOW.key: f"{2 * case[MASS_FLOW]} kg/h"}
    said = Msg("defence.same-drop", flow=Quantity(2 * case[FLOW], FLOW.unit))
    answer = [[said, *solved_with(case, doubled)]]
    total = sum(case[loss] for loss in losses)
    if total > 0:
        old, new = rounded(total, losses[0]), rounded(4 * total, losses[0])
        said = Msg("defence.same-network", old=old, new=new)
        fourfold = {loss.key: 4 * case[loss] for loss in losses}
        answer.append([said, *solved_with(case, doubled | fourfold)])
    return question(Msg("defence.double-flow"), *answer)


def solved_with(case: Case, changes: Changes) -> list[Msg]:
    """Other inputs: whether the installed valve still passes the flow, and what is chosen anew."""
    try:
        other = case.changed(changes)
    except InputError as error:
        if error.message.id == "error.drop-spent":
            return [Msg("defence.no-drop-left")]
        return [Msg("defence.unsolvable", why=error.message)]
    kv = Msg("defence.then-kv", kv=other.figure(KV))
    return [kv, *_installed(case, other), *chosen_anew(case, other)]


def _installed(case: Case, other: Case) -> Iterator[Msg]:
    """Whether the valve that `case` orders passes the flow of `other`, and with what margin."""
    solution = case.solution
    if solution.order_code is None:
        return
    kvs = solution.values.get(f"{KVS.key}_{INSTEAD}") or case[KVS]
    size, needed = Quantity(kvs, KVS.unit), other[KV]
    if pressure_reg.DP in other:  # its Kv is for a nominal drop, and it works at the real one
        real = other[pressure_reg.P1] - other[pressure_reg.P2]
        needed *= (other[pressure_reg.DP] / real) ** 0.5
        drop = rounded(real, pressure_reg.DP)
        yield Msg("defence.kv-at-real-drop", drop=drop, kv=rounded(needed, KV))
    margins = solution.options.get("margin")
    margin = margin_in_percent(kvs, needed, margins)
    if not at_least(kvs, needed):
        yield Msg("defence.installed-short", kvs=size)
    elif at_least(kvs, read_margin(margins)[0] * needed):
        yield Msg("defence.installed-passes", kvs=size, margin=margin)
    else:
        yield Msg("defence.installed-thin", kvs=size, margin=margin)


def chosen_anew(case: Case, other: Case) -> Iterator[Msg]:
    """The valve that `other`, which is `case` with other inputs, comes to."""
    solution = other.solution
    if KVS not in other:
        yield Msg("defence.then-no-size")
    elif KVS in case and (other[KVS], other[DN]) == (case[KVS], case[DN]):
        yield Msg("defence.then-same-size", size=_size(other[KVS], other[DN]))
    else:
        size = _size(other[KVS], other[DN])
        yield Msg("defence.then-size", series=solution.parts["series"], size=size)
    if KVS in other and solution.designation is None:
        yield Msg("defence.no-range")
    if solution.fit is False:
        yield Msg("defence.then-unfit")
    if "order_series" in solution.parts:
        yield _ordered_instead(other)


def _ordered_instead(case: Case) -> Msg:
    """The replacement, its maker, and the rule that chose it."""
    code = case.solution.order_code
    maker = series_named(case, case.solution.parts["order_series"]).maker
    named = Msg("defence.made-by", code=code, maker=maker) if maker else code
    return Msg("defence.ordered", valve=named)


def type_code(case: Case) -> Iterator[Question]:
    table = case.table("code.type-code")
    if table is None or case.solution.designation is None:
        return
    fields = [Msg("defence.field", code=row[0], name=row[1], meaning=row[2]) for row in table.rows]
    yield question(Msg("defence.type-code"), *([field] for field in fields))


def fitness(case: Case) -> Iterator[Question]:
    """The maker's ratings and cavitation, and what is ordered if the designated valve is not."""
    solution = case.solution
    if solution.designation is not None:
        others = [check.id for check in unfit_checks(solution.items)]
        checks = case.checks(*_RATINGS, *others)
        yield question(Msg("defence.fitness"), Msg("defence.beyond-guide"), *checks)
    if "order_series" in solution.parts:
        if solution.designation is None:
            why = Msg("defence.none-in-series")
        elif solution.fit is False:
            why = Msg("defence.is-unfit", code=solution.designation)
        else:
            why = Msg("defence.is-too-large", code=solution.designation)
        answer = [why, _ordered_instead(case)]
        if KVS in case:
            answer.append(Msg("defence.about-designated"))
        yield question(Msg("defence.what-to-order"), *answer)
    elif solution.fit is False:
        why = Msg("defence.is-unfit", code=solution.designation)
        yield question(Msg("defence.what-to-order"), why, Msg("defence.none-ordered"))


def departures(case: Case, *own: Msg) -> Question:
    """Where the paper departs from the guide: the chapter's `own` places, and the shared ones."""
    solution, options = case.solution, case.solution.options
    said = list(own)
    if own_size.is_given(options) or options.get("pick") == "below":
        said.append(Msg("defence.own-size"))
    elif nearest := [each for each in solution.support if each.id == "outcome.nearest"]:
        figures = nearest[0].params
        said.append(
            Msg(
                "defence.not-nearest",
                kvs=figures["kvs"],
                dn=figures["dn"],
                margin=figures["margin"],
                least=figures["least"],
            )
        )
    elif KVS in case and not at_most(case[KVS], case[KVS_MAX]):
        said.append(Msg("defence.missed-window"))
    if read_margin(options.get("margin")) != read_margin(None):
        said.append(Msg("defence.own-margin"))
    if "series" in options:
        said.append(Msg("defence.own-series", series=options["series"]))
    said += [finding.name for finding in solution.flagged() if finding.name.key == "other-series"]
    if "order_series" in solution.parts:
        said.append(Msg("defence.replaced"))
    elif solution.order_code not in (None, solution.designation):
        said.append(Msg("defence.two-codes", code=solution.order_code))
    if medium.FLOW_WATER in case:
        said.append(Msg("defence.other-liquid"))
    elif TEMP in case:
        said.append(Msg("defence.water-not-gas"))
    if not said:
        said.append(Msg("defence.no-departures"))
    return question(Msg("defence.departures"), *([sentence] for sentence in said))
