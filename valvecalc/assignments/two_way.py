"""Two-way control valve: chapter 3 of the guide, and §2.9.2 of the handbook."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import islice

from valvecalc.assignments.teaching import water_teaching
from valvecalc.base.formula import Formula, Symbol, sqrt
from valvecalc.base.rounding import at_least, at_most
from valvecalc.base.units import BAR, M3H
from valvecalc.catalog import Catalog
from valvecalc.model.citations import guide, handbook
from valvecalc.model.conflicts import refuse_drop_above_pressure, refuse_spent_drop
from valvecalc.model.inputs import Field, Steps
from valvecalc.model.remedies import down_to, up_to
from valvecalc.model.solution import Changes
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import Assignment
from valvecalc.sizing.diagrams import draw_network
from valvecalc.sizing.water import control, extremes, medium
from valvecalc.sizing.water import inputs as given
from valvecalc.sizing.water import symbols as s
from valvecalc.sizing.water.capacity import check_capacity
from valvecalc.sizing.water.charts import draw_sizing_chart
from valvecalc.sizing.water.choice import choose
from valvecalc.sizing.water.duty import Duty
from valvecalc.sizing.water.lineup import Valve, find_lineup
from valvecalc.sizing.water.order import write_order
from valvecalc.sizing.water.outcome import outcome
from valvecalc.sizing.water.pairing import add_parallel_valve
from valvecalc.sizing.water.ratings import check_ratings
from valvecalc.sizing.water.specification import write_code
from valvecalc.sizing.water.velocity import check_velocity
from valvecalc.sizing.water.window import window

DP_EXCESS = Symbol("two_way.dp_excess", BAR, "Δp_excess", "Δp_изб", "Δp_надл")
KV_BALANCING = Symbol("two_way.kv_balancing", M3H, "Kv_bal", "Kv_бал")
FLOW_UNBALANCED = Symbol("two_way.flow_unbalanced", M3H, "Q_open", "Q_откр", "Q_відкр")

_VALVE_DROP = Formula(s.DP_VALVE, s.DP_AVAILABLE - s.DP_PIPE - s.DP_CONSUMER)
_KV = Formula(s.KV, s.FLOW / sqrt(s.DP_VALVE), guide("3.1"))
_OUTCOME = partial(outcome, "outcome.valve", None)
_OPEN_DROP = Formula(s.DP_OPEN, (s.FLOW / s.KVS) ** 2, guide("3.3"))
_AUTHORITY = Formula(s.AUTHORITY, s.DP_OPEN / s.DP_AVAILABLE, handbook("2.9.2"))
# A valve that holds the flow back has the same share of the losses at any flow.
_AUTHORITY_WHEN_SHORT = Formula(s.AUTHORITY, s.DP_OPEN / (s.DP_OPEN + s.DP_PIPE + s.DP_CONSUMER))
_EXCESS = Formula(DP_EXCESS, s.DP_VALVE - s.DP_OPEN)
_KV_BALANCING = Formula(KV_BALANCING, s.FLOW / sqrt(DP_EXCESS))
_FLOW_UNBALANCED = Formula(
    FLOW_UNBALANCED, s.FLOW * sqrt(s.DP_AVAILABLE / (s.DP_AVAILABLE - DP_EXCESS))
)


def work(sheet: Worksheet, catalog: Catalog) -> None:
    refuse_drop_above_pressure(sheet, s.DP_AVAILABLE, s.P_STATIC)
    refuse_spent_drop(sheet, s.DP_AVAILABLE, s.DP_PIPE, s.DP_CONSUMER)

    sheet.section("report.by-guide")
    medium.prepare_flow(sheet)
    sheet.calc(_VALVE_DROP)
    duty, drop = _DUTY, s.DP_VALVE
    if extremes.are_given(sheet):
        sheet.calc(medium.in_water(sheet, _KV))
        duty, drop = extremes.work_hardest_point(sheet, _DUTY)
    choice = choose(sheet, catalog, duty)
    write_order(choice)
    if sheet.shown:
        sheet.word_outcome(_OUTCOME)
        draw_sizing_chart(sheet, find_lineup(catalog, "two-way", sheet.options), drop)
        draw_network(sheet, "two-way", choice.ordered)
        add_parallel_valve(choice)


def _examine(sheet: Worksheet, valve: Valve) -> None:
    sheet.calc(medium.in_water(sheet, _OPEN_DROP))
    sheet.conclude(s.DP_OPEN)
    has_extremes = s.KV_MAX in sheet
    if has_extremes and s.FLOW_MAX in sheet:
        sheet.calc(medium.in_water(sheet, extremes.OPEN_DROP_PEAK))
        sheet.conclude(s.DP_OPEN_PEAK)
    least = extremes.least_drop(sheet) if has_extremes else s.DP_AVAILABLE
    passes_flow = check_capacity(sheet, least, (s.DP_PIPE, s.DP_CONSUMER))
    if sheet.detailed or sheet.orders:  # it bears on the status, but not on a candidate's rank
        control.check_rangeability(sheet, valve)
    if sheet.shown and s.FLOW_MIN in sheet:
        sheet.conclude(control.RANGEABILITY)
    write_code(sheet, valve)

    sheet.section("report.by-handbook", extra=True)
    if not passes_flow:
        sheet.calc(_AUTHORITY_WHEN_SHORT)
    else:
        sheet.calc(extremes.authority(sheet) if has_extremes else _AUTHORITY)
    control.check_authority(sheet, partial(_more_for_the_valve, sheet, valve))
    if sheet.detailed:
        control.check_strokes(sheet, valve)
        _work_balancing(sheet)
        check_velocity(sheet, extremes.largest_flow(sheet))
    check_ratings(sheet, valve, s.P_STATIC, extremes.largest_drop(sheet))


_DUTY = Duty(
    "two-way",
    _KV,
    window(guide("3.2")),
    _examine,
    authority=(_OPEN_DROP, _AUTHORITY),
    by_guide=True,
    says_nearest=True,
)


def _work_balancing(sheet: Worksheet) -> None:
    """What a balancing valve must take of the drop that the open valve leaves over.

    A valve that is sized for a harder point needs that drop there, so nothing is to be taken.
    """
    is_nominal = at_most(sheet[s.sizing_kv(sheet.known)], sheet[s.KV])
    if is_nominal and not at_least(sheet[s.DP_OPEN], sheet[s.DP_VALVE]):
        sheet.calc(_EXCESS)
        sheet.calc(medium.in_water(sheet, _KV_BALANCING))
        sheet.calc(_FLOW_UNBALANCED)


def _more_for_the_valve(sheet: Worksheet, valve: Valve) -> Iterator[Changes]:
    """The handbook's two ways to more authority, for when no other size gives it.

    One is a higher available drop, and the other a lower loss in the consumer. Either must leave
    the valve so much more that the next smaller size of its series is enough.
    """
    smaller = [size.kvs for size in valve.series.sizes if size.kvs < valve.size.kvs]
    if smaller:
        more = sheet[s.DP_VALVE] * ((sheet[s.KVS_MIN] / smaller[-1]) ** 2 - 1)
        yield from islice(up_to(s.DP_AVAILABLE, sheet[s.DP_AVAILABLE] + more), 2)
        if more < sheet[s.DP_CONSUMER]:
            yield from islice(down_to(s.DP_CONSUMER, sheet[s.DP_CONSUMER] - more), 2)


METHOD = Assignment(
    "two-way",
    (
        given.FLOW,
        given.DP_AVAILABLE,
        given.DP_PIPE,
        given.DP_CONSUMER,
        Field(
            s.FLOW_MIN,
            required=False,
            others=(s.MASS_FLOW_MIN,),
            headings=given.MINIMUM_FLOW,
            draw=Steps(0.08, 0.3, 0.02),
            share_of="flow",
        ),
        given.P_STATIC,
        given.TEMP,
        given.PIPE_DN,
        *extremes.FIELDS,
        *medium.FIELDS,
    ),
    work,
    chapter=3,
    aliases=(
        "двухходовой",
        "двухходовой-клапан",
        "двоходовий",
        "двоходовий-клапан",
        "2-ходовой",
        "2-way",
    ),
    designated=True,
    has_data_sheet=True,
    teaching=water_teaching,
    options=(*given.CONTROL_VALVE_OPTIONS, *medium.GLYCOL_OPTIONS),
    example={
        "flow": "3.5",
        "dp_available": "40 kPa",
        "dp_pipe": "7 kPa",
        "dp_consumer": "15 kPa",
        "flow_min": "0.4",
        "p_static": "6",
        "temp": "8",
    },
    other_reading={"pick": "nearest"},
    marked=(
        *(s.DP_VALVE, s.KV, s.KVS_MIN, s.KVS_MAX, s.KVS, s.DN),
        *(s.DP_OPEN, control.KV_MIN, control.RANGEABILITY, s.AUTHORITY),
    ),
    usage=(
        "two-way -v 7",
        "two-way -v 7 --flow 6,5 --full",
        "coursework two-way -v 7",
        "two-way --flow 6 --dp-available 100kPa --dp-pipe 0 --dp-consumer 45kPa",
    ),
)
