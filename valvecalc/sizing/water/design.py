"""A circuit's valve: the window's size if it will do, or else the best candidate.

Every later figure of a circuit rests on its valve, so the valve is settled first and worked once.
"""

from __future__ import annotations

from functools import partial

from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_most
from valvecalc.catalog import Catalog
from valvecalc.model.deferred import Deferred
from valvecalc.model.solution import Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import medium, own_size, shortlist, valve_choice
from valvecalc.sizing.water.candidates import Search, Verdict, work_valve
from valvecalc.sizing.water.duty import Duty, work_need
from valvecalc.sizing.water.lineup import Valve, whole_lineup
from valvecalc.sizing.water.specification import remark_on_order
from valvecalc.sizing.water.symbols import DN, KV, KVS

_OTHER_SIZE = Rule("ordering.window", "note", quiet=True)


class Design:
    """The choice of one valve. Making it writes Kv and its window; for `spare`, see `work_need`.

    `first` is the window's size, if the lineup has one. `usable` says that it is fit and not
    too large, so that only poor control could speak against it.
    """

    def __init__(self, sheet: Worksheet, catalog: Catalog, duty: Duty, spare: float = 1) -> None:
        self.sheet, self._duty = sheet, duty
        self._own = own_size.is_given(sheet.options)
        find = own_size.find if self._own else whole_lineup
        self.lineup = find(catalog, duty.kind, sheet.options).for_flow(sheet[duty.flow])
        need = work_need(sheet, duty.kv, duty, spare)
        self.search = Search(sheet, catalog, duty, need, sheet.options.get("series"))

        self._index = valve_choice.window_index(sheet, self.lineup)
        self.first = None if self._index is None else self.lineup.valves[self._index]
        self._examined = self.search.examine(self.first) if self.first else None
        self._unfit = self.search.unfit_ids(self._examined) if self._examined else []
        if self._unfit:
            self.search.doubt(self._unfit)
        self.usable = (
            self._examined is not None
            and not self._unfit
            and (self._own or at_most(self._examined.kvs, need.most))
        )

    def choose(self, mind_control: bool) -> Valve | None:
        """The valve to order. With `mind_control`, a low authority or drop unseats the window's."""
        if self._own:
            return self.first if self.usable else None
        if self.usable and self._examined:
            if not (mind_control and Verdict.on(self._examined).control):
                return self.first
            return self.search.best() or self.first
        return self.search.best()

    def write(self, ordered: Valve | None) -> Valve | None:
        """Write the choice and the work on the valve, and return the valve that was worked.

        With nothing to order, that is the window's size, so that the reader sees what it fails.
        """
        sheet, search = self.sheet, self.search
        if sheet.shown:
            sheet.shortlists.append(Deferred(partial(search.shortlist, ordered)))
        if ordered and ordered != self.first:
            self._write_other(ordered)
        elif first := valve_choice.take_size(sheet, self.lineup):
            if self._own and ordered:
                shortlist.show_candidates(search, first, first, Msg("ordering.beside-own"))
            self._duty.examine(sheet, first)
        medium.check_glycol_direction(sheet, self._duty.kv)
        if ordered:
            remark_on_order(sheet, ordered, search.need.kv)
        else:
            sheet.offer(None)
            if self.first or search.everywhere().has_any():
                shortlist.write_nothing_ordered(search, self.first, self._unfit)
        return None if sheet.found_nothing else ordered or self.first

    def _write_other(self, valve: Valve) -> None:
        sheet = self.sheet
        valve_choice.show_sizes(sheet, self.lineup, self._index, taken=False)
        size = Msg("ordering.size", series=valve.series.name, kvs=valve.size.kvs, dn=valve.size.dn)
        reason = Msg("ordering.took-best", valve=size)
        shortlist.show_candidates(self.search, self.first, valve, reason)
        sheet.name_part("series", valve.series.name)
        sheet.conclude(KV, KVS, DN)
        sheet.record(KVS, valve.size.kvs)
        valve_choice.compare_with_window(sheet, _OTHER_SIZE)
        work_valve(sheet, self._duty, valve)
