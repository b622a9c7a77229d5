"""The Kv of valves in series or in parallel: handbook §2.9.4."""

from __future__ import annotations

from functools import reduce
from operator import add

from valvecalc.base import units
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog
from valvecalc.model.citations import handbook
from valvecalc.model.inputs import Field, Option
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import Method, Offers

KV = Symbol("combine.kv", units.M3H, "Kv")
RESISTANCE = Symbol("combine.resistance", units.NONE, "S")
ARRANGEMENT = Option("combine.arrangement", ("series", "parallel"))
_MOST_VALVES = 100


def _kv_of_valve(number: int) -> Symbol:
    """The symbol Kv_1, Kv_2 and so on."""
    symbol = Symbol(f"combine.kv_{number}", units.M3H, f"Kv_{number}")
    symbol.name = Msg("combine.valve", number=number)
    return symbol


def work(sheet: Worksheet, catalog: Catalog) -> None:
    """Find the Kv of the listed valves together: 3 and 4 give 7 in parallel, and 2.4 in series."""
    if not 2 <= len(sheet.inputs.rows) <= _MOST_VALVES or ARRANGEMENT.key not in sheet.options:
        raise InputError(Msg("combine.usage", most=_MOST_VALVES))
    valves = [_kv_of_valve(number + 1) for number in range(len(sheet.inputs.rows))]
    for valve, row in zip(valves, sheet.inputs.rows, strict=True):
        sheet.give(valve, row[KV.key])
    sheet.section("report.calculation")
    source = handbook("2.9.4")
    if sheet.options[ARRANGEMENT.key] == "parallel":
        sheet.calc(Formula(KV, reduce(add, valves), source))
    else:
        sheet.calc(Formula(RESISTANCE, reduce(add, [1 / valve**2 for valve in valves]), source))
        sheet.calc(Formula(KV, 1 / sqrt(RESISTANCE), source))
    sheet.conclude(KV)


METHOD = Method(
    "combine",
    (),
    work,
    options=(ARRANGEMENT,),
    example={},
    offers=Offers.ROWS_LISTED,
    row_fields=(Field(KV),),
    usage=("combine series 10 16", "combine parallel 40 1,6"),
)
