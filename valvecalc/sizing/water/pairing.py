"""Two valves in parallel that open one after the other: handbook §2.9.4.1."""

from __future__ import annotations

from valvecalc.base.formula import Formula, Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.base.units import M3H, NONE
from valvecalc.catalog.series import Valves
from valvecalc.model.citations import handbook
from valvecalc.model.remedies import Tries
from valvecalc.model.solution import Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.lineup import Valve

KVS_SMALL = Symbol("pairing.kvs_small", M3H, "Kvs_1")
KVS_LARGE = Symbol("pairing.kvs_large", M3H, "Kvs_2")
_RANGE_LARGE = Symbol("pairing.range_large", NONE, "r_2")
NEEDED_SMALL = Symbol("pairing.rangeability_small", NONE, "r_1")
_HANDOVER = Symbol("pairing.kv_handover", M3H, "Kv_2min", "Kv_2мин", "Kv_2мін")

_REACHES_MINIMUM = Rule("pairing.small_range", "advice")
_NO_GAP = Rule("pairing.handover", "advice")
SOURCE = handbook("2.9.4.1")


def check_pair(
    sheet: Worksheet, small: Valve, large: Valve, kv_min: Symbol, tries: Tries | None = None
) -> None:
    """The small valve must control from the minimum flow up to where the large one can."""
    sheet.record(KVS_SMALL, small.size.kvs)
    sheet.record(KVS_LARGE, large.size.kvs)
    sheet.assume(_RANGE_LARGE, large.series.rangeability)
    sheet.calc(Formula(NEEDED_SMALL, KVS_SMALL / kv_min, handbook("2.9")))
    check_range(sheet, _REACHES_MINIMUM, NEEDED_SMALL, small.series, tries)
    sheet.calc(Formula(_HANDOVER, KVS_LARGE / _RANGE_LARGE, handbook("2.4")))
    sheet.check(_NO_GAP, KVS_SMALL, "≥", _HANDOVER, tries)
    if not large.series.rangeability_known:
        sheet.note(usual_range(large.series))


def check_range(
    sheet: Worksheet, rule: Rule, needed: Symbol, series: Valves, tries: Tries | None = None
) -> None:
    """Check the rangeability that is needed. Where the series' own is not known, it is skipped.

    A need beyond the usual rangeability still gets a caution.
    """
    if series.rangeability_known:
        sheet.check(rule, needed, "<", series.rangeability, tries)
        return
    sheet.skip(rule, Msg("check.no-limit"))
    if at_least(sheet[needed], series.rangeability):
        ratio, usual = sheet[needed], series.rangeability
        sheet.advise(Msg("pairing.range-unknown", series=series.name, needed=ratio, usual=usual))


def usual_range(series: Valves) -> Msg:
    """Says that a figure rests on a rangeability which the catalogue does not give."""
    return Msg("pairing.usual-range", series=series.name, usual=series.rangeability)
