"""A three-way mixing valve under a primary pressure difference: handbook §2.9.1.

Port A brings Q1 from the primary side, port B brings Q2 from the bypass, and Q3 goes through the
pump and the consumer. A negative Q2 is reverse flow.
"""

from __future__ import annotations

from functools import partial

from valvecalc.base.formula import Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.numeric import first_at_least
from valvecalc.base.units import BAR, FRACTION, M3H, Quantity
from valvecalc.catalog import Catalog
from valvecalc.catalog.series import CHARACTERISTICS
from valvecalc.catalog.typecode import word
from valvecalc.model.citations import handbook
from valvecalc.model.conflicts import refuse_spent_drop
from valvecalc.model.figures import Chart, Curve
from valvecalc.model.inputs import Field, Option
from valvecalc.model.remedies import down_to
from valvecalc.model.solution import Rule, Table
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import CHARTED, Method
from valvecalc.sizing.circuits.hydraulics import Branch, solve
from valvecalc.sizing.flow.duty import STANDARD_KVS
from valvecalc.sizing.water import curves
from valvecalc.sizing.water.symbols import DP_CONSUMER, DP_PUMP, FLOW, KV, KVS, STROKE

DP_BYPASS = Symbol("mixing.dp_bypass", BAR, "Δp_bypass", "Δp_байпас")
DP_PRIMARY = Symbol("mixing.dp_primary", BAR, "Δp_prim", "Δp_перв")
KV_CONSUMER = Symbol("mixing.kv_consumer", M3H, "Kv_cons", "Kv_потр", "Kv_спож")
KV_BYPASS = Symbol("mixing.kv_bypass", M3H, "Kv_bypass", "Kv_байпас")
KV_REVERSAL = Symbol("mixing.kv_reversal", M3H, "Kv_rev", "Kv_пер")
STROKE_REVERSAL = Symbol("mixing.stroke_reversal", FRACTION, "h_rev", "h_пер")
FLOW_MAX = Symbol("mixing.flow_max", M3H, "Q_max", "Q_макс")
BRANCH_FLOWS = (
    Symbol("mixing.flow_primary", M3H, "Q_1"),
    Symbol("mixing.flow_bypass", M3H, "Q_2"),
    Symbol("mixing.flow_consumer", M3H, "Q_3"),
)

KV_OPEN = Symbol("mixing.kv_open", M3H, "Kv_A")
_CAPACITY = Rule("mixing.capacity", "advice")
_NO_REVERSAL = Rule("check.reversal", "advice")
_SOURCE = handbook("2.9.1")


def _balanced_flows(sheet: Worksheet, stroke: float) -> tuple[float, ...]:
    """Q1, Q2 and Q3 in m³/h, at a stroke from 0 to 1.

    A flow that differs from zero only by the solver's error is given as zero.
    """
    port_a = sheet[KVS] * curves.phi_at(sheet.options.get("port_a", "linear"), stroke)
    port_b = sheet[KVS] * curves.phi_at(sheet.options.get("port_b", "linear"), 1 - stroke)
    branches = (
        Branch(("return", "valve"), port_a**-2, sheet[DP_PRIMARY]),
        Branch(("return", "valve"), port_b**-2 + sheet[DP_BYPASS] / sheet[FLOW] ** 2),
        Branch(("valve", "return"), sheet[KV_CONSUMER] ** -2, sheet[DP_PUMP]),
    )
    flows, _ = solve(branches, sheet[FLOW])
    return tuple(flow if abs(flow) > 1e-7 * sheet[FLOW] else 0.0 for flow in flows)


def work(sheet: Worksheet, catalog: Catalog) -> None:
    """Size the valve, find where the bypass flow reverses, and tabulate the three flows."""
    refuse_spent_drop(sheet, DP_PUMP, DP_CONSUMER, DP_BYPASS)
    sheet.section("report.calculation")
    kv = sheet.calc(Formula(KV, FLOW / sqrt(DP_PUMP - DP_CONSUMER - DP_BYPASS), _SOURCE))
    if KVS in sheet:
        sheet.record(KVS, sheet[KVS])
        sheet.check(
            _CAPACITY, KVS, "≥", KV, lambda: ({KVS.key: kvs} for kvs in STANDARD_KVS if kvs >= kv)
        )
    elif (index := first_at_least(STANDARD_KVS, kv)) is not None:
        sheet.look_up(KVS, STANDARD_KVS[index], Msg("kv.next-standard"))
    else:
        sheet.no_fit(Msg("kv.need-kvs", kv=sheet.quantity(KV)))
        return
    sheet.conclude(KV, KVS)
    sheet.calc(Formula(KV_CONSUMER, FLOW / sqrt(DP_CONSUMER), _SOURCE))
    if sheet[DP_BYPASS]:
        sheet.calc(Formula(KV_BYPASS, FLOW / sqrt(DP_BYPASS), _SOURCE))
    reversal = _find_reversal(sheet)
    if not sheet.orders:  # a remedy is being tried, and every check has been made
        return

    # The largest flow is sought at every 0.5 % of the stroke. The chart has a point at every 2 %,
    # and the table a row at every 10 % and at the reversal.
    fine = [(step / 200, *_balanced_flows(sheet, step / 200)) for step in range(201)]
    largest = max(abs(flow) for row in fine for flow in row[1:])
    sheet.look_up(FLOW_MAX, largest, Msg("mixing.over-stroke"))
    sheet.conclude(FLOW_MAX)
    rows, marked = fine[::20], None
    if reversal:
        turn = (reversal, *_balanced_flows(sheet, reversal))
        rows = sorted({*rows, turn})
        marked = rows.index(turn)
    sheet.table(Table(Msg("mixing.flows"), (STROKE, *BRANCH_FLOWS), rows, marked))
    sheet.draw_chart(partial(_chart, fine[::4], reversal))


def _find_reversal(sheet: Worksheet) -> float | None:
    """The stroke from which water runs backwards through the bypass, or None if it never does."""
    curve = sheet.options.get("port_a", "linear")
    if sheet[DP_PRIMARY] == 0 or _check_no_reversal(sheet, curve):
        sheet.note(Msg("mixing.no-reversal"))
        return None
    phi = sheet[KV_REVERSAL] / sheet[KVS]
    how = Msg("water.on-curve", curve=word(curve), kv=KV_REVERSAL, phi=phi)
    stroke = sheet.look_up(STROKE_REVERSAL, curves.stroke_at(curve, phi), how)
    sheet.warn(Msg("mixing.reversal", stroke=sheet.quantity(STROKE_REVERSAL)))
    with_equal_percentage = curves.stroke_at("equal-percentage", phi)
    if with_equal_percentage > stroke + 0.01:
        sheet.note(Msg("mixing.later-reversal", stroke=Quantity(with_equal_percentage, FRACTION)))
    sheet.conclude(STROKE_REVERSAL)
    return stroke


def _check_no_reversal(sheet: Worksheet, curve: str) -> bool:
    """Check that port A, fully open, stays within the Kv at which the bypass flow stops."""
    sheet.calc(Formula(KV_REVERSAL, KV_CONSUMER * sqrt(DP_PUMP / DP_PRIMARY), _SOURCE))
    sheet.assume(KV_OPEN, sheet[KVS] * curves.PHI_OPEN[curve])
    harmless_primary = sheet[DP_PUMP] * (sheet[KV_CONSUMER] / sheet[KV_OPEN]) ** 2
    lower_primary = partial(down_to, DP_PRIMARY, harmless_primary)
    return sheet.check(_NO_REVERSAL, KV_REVERSAL, "≥", KV_OPEN, lower_primary)


def _chart(rows: list[tuple[float, ...]], reversal: float | None) -> Chart:
    """The three flows against the stroke. A row is (stroke, Q1, Q2, Q3)."""
    lines = [
        Curve(symbol.name, [(row[0], row[column]) for row in rows])
        for column, symbol in enumerate(BRANCH_FLOWS, 1)
    ]
    marks = [] if reversal is None else [(Msg("mixing.reversal-point"), (reversal, 0.0))]
    return Chart(Msg("mixing.flows"), STROKE, Symbol("figure.flow", M3H, "Q"), lines, marks)


METHOD = Method(
    "mixing",
    (
        Field(FLOW),
        Field(DP_PUMP),
        Field(DP_CONSUMER),
        Field(DP_BYPASS, least=0),
        Field(DP_PRIMARY, least=0),
        Field(KVS, required=False),
    ),
    work,
    options=[
        Option(port, CHARACTERISTICS, metavar="NAME") for port in ("mixing.port_a", "mixing.port_b")
    ],
    example={
        "flow": "3",
        "dp_pump": "0.6",
        "dp_consumer": "0.4",
        "dp_bypass": "0.05",
        "dp_primary": "0.4",
    },
    offers=CHARTED,
    usage=("mixing --example", "mixing --example --port-a equal-percentage"),
)
