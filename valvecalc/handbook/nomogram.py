"""The leaflet's nomogram: the duty point between the lines of two standard Kvs."""

from __future__ import annotations

from functools import partial

from valvecalc.base.errors import InputError, flag_name
from valvecalc.base.formula import Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.numeric import first_at_least
from valvecalc.base.units import BAR, M3H
from valvecalc.catalog import Catalog
from valvecalc.model.citations import LEAFLET
from valvecalc.model.conflicts import refuse_spent_drop
from valvecalc.model.inputs import Field
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import CHARTED, Method
from valvecalc.sizing.flow.duty import STANDARD_KVS
from valvecalc.sizing.flow.pressures import DP
from valvecalc.sizing.water import medium
from valvecalc.sizing.water import symbols as s
from valvecalc.sizing.water.charts import sizing_chart

KVS_SMALLER = Symbol("nomogram.kvs_smaller", M3H, "Kvs_smaller", "Kvs_меньш", "Kvs_менш")
DP_SMALLER = Symbol("nomogram.dp_smaller", BAR, "Δp_smaller", "Δp_меньш", "Δp_менш")

_KV = Formula(s.KV, s.FLOW / sqrt(DP), LEAFLET)
_OPEN_DROP = Formula(s.DP_OPEN, (s.FLOW / s.KVS) ** 2, LEAFLET)
_SMALLER_DROP = _OPEN_DROP.replace({s.DP_OPEN: DP_SMALLER, s.KVS: KVS_SMALLER})


def work(sheet: Worksheet, catalog: Catalog) -> None:
    """Take the next standard Kvs, and show why the size below it is too small."""
    sheet.section("report.calculation")
    _work_drop(sheet)
    medium.prepare_flow(sheet)
    kv = sheet.calc(medium.in_water(sheet, _KV))
    index = first_at_least(STANDARD_KVS, kv)
    if index is None:
        sheet.no_fit(Msg("kv.need-kvs", kv=sheet.quantity(s.KV)))
    else:
        sheet.look_up(s.KVS, STANDARD_KVS[index], Msg("kv.next-standard"))
        sheet.calc(medium.in_water(sheet, _OPEN_DROP))
        sheet.conclude(s.KV, s.KVS, s.DP_OPEN)
        medium.check_glycol_direction(sheet, _KV)
    if index is not None and index > 0:
        sheet.look_up(KVS_SMALLER, STANDARD_KVS[index - 1], Msg("nomogram.neighbour"))
        sheet.calc(medium.in_water(sheet, _SMALLER_DROP))
        sheet.note(Msg("nomogram.too-small", drop=sheet.quantity(DP)))
    flow = sheet.known.get(medium.FLOW_WATER.key, sheet[s.FLOW])
    chosen, smaller = sheet.known.get(s.KVS.key), sheet.known.get(KVS_SMALLER.key)
    sheet.draw_chart(partial(sizing_chart, STANDARD_KVS, flow, sheet[DP], chosen, smaller))


def _work_drop(sheet: Worksheet) -> None:
    """The valve's drop is given, or is the available drop less the consumer's."""
    given_terms = [term for term in (s.DP_AVAILABLE, s.DP_CONSUMER) if term in sheet]
    if not given_terms:
        sheet.require(DP)
        return
    if DP in sheet:
        other = flag_name(given_terms[0].key)
        raise InputError(Msg("error.either", first="--dp", second=other), DP.key)
    sheet.require(s.DP_AVAILABLE, s.DP_CONSUMER)
    refuse_spent_drop(sheet, s.DP_AVAILABLE, s.DP_CONSUMER)
    sheet.calc(Formula(DP, s.DP_AVAILABLE - s.DP_CONSUMER, LEAFLET))


METHOD = Method(
    "nomogram",
    (
        Field(s.FLOW),
        Field(DP, required=False),
        Field(s.DP_AVAILABLE, required=False, replaces=DP.key),
        Field(s.DP_CONSUMER, required=False, least=0, replaces=DP.key),
        medium.DENSITY_FIELD,
    ),
    work,
    options=medium.GLYCOL_OPTIONS,
    example={"flow": "6", "dp": "55 kPa"},
    offers=CHARTED,
    usage=("nomogram --flow 6 --dp 55kPa", "nomogram --flow 6 --dp 55kPa -o chart.svg"),
)
