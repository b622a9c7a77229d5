"""The source's own choice of a size: the one that the window for Kvs points to."""

from valvecalc.base import units
from valvecalc.base.message import Msg
from valvecalc.base.numeric import first_at_least
from valvecalc.base.rounding import TOLERANCE, at_least, at_most, digits_to_tell_apart
from valvecalc.base.units import Quantity
from valvecalc.catalog import selection
from valvecalc.model.solution import Rule, Table
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import own_size
from valvecalc.sizing.water.lineup import Lineup, Valve
from valvecalc.sizing.water.support import listed_in
from valvecalc.sizing.water.symbols import DN, KV, KVS, KVS_MAX, KVS_MIN

_WINDOW = Rule("check.window", "note")
_OWN_SIZE = Rule("choice.window", "note")
_NEIGHBOURS = 2  # catalogue rows shown on either side of the chosen one
_COLUMNS = (Msg("water.series"), DN, KVS, Msg("water.ratio"))


def window_index(sheet: Worksheet, lineup: Lineup) -> int | None:
    """The place in the lineup that `--pick` leads to. None if its largest valve is too small.

    A size that the user has named is taken even if it is too small, so that it gets its verdict.
    """
    kv, low, high = sheet[KV], sheet[KVS_MIN], sheet[KVS_MAX]
    pick = sheet.options.get("pick")
    if pick == "nearest":
        index = selection.nearest_to_window(lineup.kvs, kv, low, high)
    elif pick == "below":
        index = selection.next_below(lineup.kvs, kv)
    else:
        index = first_at_least(lineup.kvs, low)
    if index is None and own_size.is_given(sheet.options):
        return len(lineup.kvs) - 1
    return index


def take_size(sheet: Worksheet, lineup: Lineup) -> Valve | None:
    """Take the window's size as a step. If there is none, say what is needed."""
    index = sheet.choose(lineup.rows, window_index(sheet, lineup))
    if index is None:
        show_sizes(sheet, lineup, None)
        needed = Msg("water.need-kvs", low=sheet[KVS_MIN], high=sheet.quantity(KVS_MAX))
        sheet.no_fit(needed, tuple(dict.fromkeys(valve.series.name for valve in lineup.valves)))
        sheet.conclude(KV, first=True)
        return None
    valve = lineup.valves[index]
    show_sizes(sheet, lineup, index)
    if valve.series is not lineup.first:
        top = Quantity(lineup.first.sizes[-1].kvs, KVS.unit)
        sheet.warn(
            Msg("water.other-series", first=lineup.first.name, kvs=top, next=valve.series.name),
            "note",
        )
    _check_window(sheet, lineup, index)
    sheet.name_part("series", valve.series.name)
    sheet.conclude(KV, KVS, DN)
    return valve


def show_sizes(sheet: Worksheet, lineup: Lineup, index: int | None, taken: bool = True) -> None:
    """The table of the window's size among its neighbours, and why it is the one."""
    if not sheet.shown:
        return
    centre = len(lineup.kvs) - 1 if index is None else index
    start = max(0, centre - _NEIGHBOURS)
    valves = lineup.valves[start : centre + _NEIGHBOURS + 1]
    rows = [(series.name, size.dn, size.kvs, size.kvs / sheet[KV]) for series, size in valves]
    source = listed_in(*(valve.series for valve in valves))
    chosen = None if index is None else index - start
    reason = _reason(sheet, lineup, index, taken)
    title = Msg("water.choice")
    sheet.table(Table(title, _COLUMNS, rows, chosen, reason, extra_columns=1, source=source))


def _reason(sheet: Worksheet, lineup: Lineup, index: int | None, taken: bool) -> Msg:
    # The window's edge gets enough digits not to read as equal to the size that falls short of it.
    short = lineup.kvs[-1 if index is None else index - 1]
    low = Quantity(sheet[KVS_MIN], KVS.unit, digits_to_tell_apart(sheet[KVS_MIN], short))
    if index is None:
        return Msg("water.largest", kvs=Quantity(lineup.kvs[-1], KVS.unit), low=low)
    size, pick = lineup.valves[index].size, sheet.options.get("pick", "above")
    if not taken:
        id = "choice.window-points"
    elif own_size.is_given(sheet.options):
        id = "choice.took-own"
    elif pick == "below":
        id = "choice.took-below" if at_most(size.kvs, sheet[KV]) else "choice.none-below"
    else:
        id = f"water.took-{pick}"
    kvs = Quantity(size.kvs, KVS.unit)
    return Msg(id, low=low, high=sheet.quantity(KVS_MAX), kvs=kvs, dn=size.dn)


def _check_window(sheet: Worksheet, lineup: Lineup, index: int) -> None:
    if own_size.is_given(sheet.options) or sheet.options.get("pick") == "below":
        compare_with_window(sheet, _OWN_SIZE)
    elif not at_least(sheet[KVS], sheet[KVS_MIN]):
        sheet.check(_WINDOW, KVS, "≥", KVS_MIN, advice=Msg("check.window-below"))
    elif index > 0 and sheet[KVS] > sheet[KVS_MAX] and sheet.shown:
        sheet.check(_WINDOW, KVS, "≤", KVS_MAX, advice=_next_smaller(sheet, lineup, index))
    else:
        sheet.check(_WINDOW, KVS, "≤", KVS_MAX)


def compare_with_window(sheet: Worksheet, rule: Rule) -> None:
    """Say where a size stands against the window, when the window did not choose it."""
    if at_least(sheet[KVS], sheet[KVS_MIN]):
        sheet.check(rule, KVS, "≤", KVS_MAX)
    else:
        sheet.check(rule, KVS, "≥", KVS_MIN)


def _next_smaller(sheet: Worksheet, lineup: Lineup, index: int) -> Msg:
    """Why the size below the chosen one would not do."""
    smaller = lineup.valves[index - 1].size
    margin = smaller.kvs / sheet[KV] - 1
    if abs(margin) <= TOLERANCE:
        id = "check.window-bare"
    elif margin > 0:
        id = "check.window-thin"
    else:
        id = "check.window-short"
    kvs = Quantity(smaller.kvs, KVS.unit)
    return Msg(id, kvs=kvs, dn=smaller.dn, margin=Quantity(abs(margin), units.FRACTION))
