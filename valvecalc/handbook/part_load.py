"""The drop that the valves see as the load falls: handbook §5.1 and §5.2."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Formula, Symbol, Values
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.base.units import BAR, FRACTION, KPA
from valvecalc.catalog import Catalog
from valvecalc.model.citations import handbook
from valvecalc.model.figures import Chart, Curve
from valvecalc.model.inputs import Field
from valvecalc.model.solution import Table
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import CHARTED, Method

DP_SOURCE = Symbol("part_load.dp_source", BAR, "Δp_source", "Δp_ист", "Δp_дж")
DP_PIPE = Symbol("part_load.dp_pipe", BAR, "Δp_net", "Δp_сети", "Δp_мережі")
DP_CONSUMER = Symbol("part_load.dp_consumer", BAR, "Δp_0")
LOAD = Symbol("part_load.load", FRACTION, "q")
SHUT_OFF = Symbol("part_load.dp_shut_off", BAR, "H_0")
HEAD = Symbol("part_load.pump_head", BAR, "H")
FIXED = Symbol("part_load.dp_fixed", BAR, "Δp_fixed", "Δp_пост")
# The drop that the valves see, for each way of controlling the pump.
DP_UNCONTROLLED = Symbol("part_load.dp_uncontrolled", BAR, "Δp_curve", "Δp_нерег")
DP_CONSTANT_HEAD = Symbol("part_load.dp_constant_head", BAR, "Δp_const", "Δp_напор", "Δp_напір")
DP_PROPORTIONAL = Symbol("part_load.dp_proportional", BAR, "Δp_prop", "Δp_проп")
DP_HEADER_SENSOR = Symbol("part_load.dp_header_sensor", BAR, "Δp_header", "Δp_колл", "Δp_кол")
DP_REGULATED = Symbol("part_load.dp_regulated", BAR, "Δp_reg", "Δp_рег")

_SOURCE = handbook("5.2")
_LOSSES = Formula(FIXED, (DP_SOURCE + DP_PIPE) * LOAD**2, _SOURCE)
_UNCONTROLLED = Formula(DP_UNCONTROLLED, SHUT_OFF - (SHUT_OFF - HEAD) * LOAD**2 - FIXED)
_CONTROLLED = (
    Formula(DP_CONSTANT_HEAD, HEAD - FIXED, _SOURCE),
    Formula(DP_PROPORTIONAL, HEAD * (1 + LOAD) / 2 - FIXED),
    Formula(DP_HEADER_SENSOR, DP_CONSUMER + DP_PIPE * (1 - LOAD**2), _SOURCE),
    Formula(DP_REGULATED, DP_CONSUMER, handbook("5.4")),
)


def work(sheet: Worksheet, catalog: Catalog) -> None:
    """Find the drop across the valves at the given load, for each way of controlling the pump."""
    sheet.section("report.calculation")
    head = sheet.calc(Formula(HEAD, DP_SOURCE + DP_PIPE + DP_CONSUMER, _SOURCE))
    if SHUT_OFF in sheet and not at_least(sheet[SHUT_OFF], head):
        raise InputError(Msg("part_load.low-shut-off", head=sheet.quantity(HEAD)), SHUT_OFF.key)
    controls = list(_CONTROLLED)
    if SHUT_OFF in sheet:
        controls.insert(0, _UNCONTROLLED)
    for formula in (_LOSSES, *controls):
        sheet.calc(formula)
    drops = [formula.target for formula in controls]
    sheet.conclude(*((drop.name, sheet.quantity(drop)) for drop in drops))
    sheet.note(Msg("part_load.assumed"))
    if not at_least(sheet[DP_PROPORTIONAL], sheet[DP_CONSUMER]):
        sheet.advise(Msg("part_load.starved"))
    # The chart has a point at every 5 % of the load, and the table falls in steps of 10 %.
    rows = [sheet.tabulate((_LOSSES, *controls), {LOAD.key: step / 20}) for step in range(21)]
    cells = [[row[symbol.key] for symbol in (LOAD, *drops)] for row in rows[::-2]]
    sheet.table(Table(Msg("part_load.by-load"), (LOAD, *drops), cells))
    sheet.draw_chart(partial(_chart, drops, rows, sheet[LOAD], sheet[DP_CONSTANT_HEAD]))


def _chart(drops: Sequence[Symbol], rows: Sequence[Values], load: float, drop: float) -> Chart:
    """Each drop in kPa against the load, with a mark at `load` and `drop`, which is in bar."""
    curves = [
        Curve(each.name, [(row[LOAD.key], row[each.key] * 100) for row in rows]) for each in drops
    ]
    marks = [(Msg("part_load.at-load"), (load, drop * 100))]
    return Chart(Msg("part_load.by-load"), LOAD, Symbol("figure.drop", KPA, "Δp"), curves, marks)


METHOD = Method(
    "part-load",
    (
        Field(DP_SOURCE, least=0),
        Field(DP_PIPE, least=0),
        Field(DP_CONSUMER),
        Field(LOAD, default=0.5, least=0, most=1),
        Field(SHUT_OFF, required=False),
    ),
    work,
    example={"dp_source": "40 kPa", "dp_pipe": "10 kPa", "dp_consumer": "20 kPa"},
    usage=(
        "part-load --example",
        "part-load --dp-source 40kPa --dp-pipe 10kPa --dp-consumer 20kPa --load 30%",
    ),
    offers=CHARTED,
)
