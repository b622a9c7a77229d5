"""The one procedure that chooses a valve, for an assignment, a circuit or a pair.

`choose` is the whole of it. It takes the guide's valve `by_size_alone`, and then has `rank` try out
every maker's (`trials.py`). `order.py` then writes what was decided.
"""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from heapq import heapify, heappop, heappush
from math import inf

from valvecalc.base.rounding import TOLERANCE, at_most
from valvecalc.catalog import Catalog
from valvecalc.catalog.series import Valves
from valvecalc.model.selection import Reason
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import medium, own_size
from valvecalc.sizing.water.duty import OVERSIZED, Duty, Need, work_need
from valvecalc.sizing.water.lineup import Lineup, Valve, each_series, find_lineup, whole_lineup
from valvecalc.sizing.water.trials import SOUND, Faults, Trials, unfit_ids
from valvecalc.sizing.water.window import take_size

# A valve with the faults that it is known to have, and its place among those that have the same.
_Waiting = tuple[Faults, tuple[object, ...], Valve]


def by_size_alone(lineup: Lineup, need: Need) -> Valve | None:
    """The guide's choice: of the sizes that pass the flow, the one nearest to the window."""
    start = need.smallest(lineup.kvs)
    if start is None:
        return None
    end = bisect_right(lineup.kvs, need.most * (1 + TOLERANCE))
    if end <= start + 1:  # the smallest is taken even if it is above `need.most`
        return lineup.valves[start]
    nearest = min(lineup.kvs[start:end], key=need.distance)
    return lineup.valves[lineup.kvs.index(nearest)]


def rank(
    lineups: Sequence[Lineup], need: Need, trials: Trials, rival: Faults | None = None
) -> Iterator[tuple[Valve, Faults]]:
    """The valves that could do, the best first.

    A valve's faults count first. Then it should be at most 2.5·Kv, of the guide's maker, near the
    window, and of a small DN.

    Trials are most of the cost of a row in a key. So each valve waits in the queue as if it were
    sound, is looked at only when it comes first, and goes back if it turns out worse. With a
    `rival`, the search ends as soon as none can be better than that.
    """
    queue = _queue_of(lineups, need)
    while queue:
        expected, preference, valve = heappop(queue)
        known = trials.at_best(valve.size, expected)
        if known > expected:
            heappush(queue, (known, preference, valve))
            continue
        if rival and not _any_better(rival, expected, queue):
            return
        faults = trials.faults(valve)
        if faults and faults.unfit:
            valve = trials.in_strong_enough_body(valve)
            faults = trials.faults(valve)
        if faults == expected:
            yield valve, expected
        elif faults is not None:
            heappush(queue, (faults, preference, valve))


def _any_better(rival: Faults, first: Faults, queue: Sequence[_Waiting]) -> bool:
    if first is SOUND or first.is_better_than(rival):
        return True
    return any(faults.is_better_than(rival) for faults, _, _ in queue)


def _queue_of(lineups: Sequence[Lineup], need: Need) -> list[_Waiting]:
    """A heap of the valves that pass the flow, as if all were sound.

    None is above `need.most`, unless no smaller one is made.
    """
    starts, smallest = [], inf
    for lineup in lineups:
        start = need.smallest(lineup.kvs)
        if start is not None:
            starts.append((lineup, start))
            if lineup.kvs[start] < smallest:
                smallest = lineup.kvs[start]
    most = max(need.most, smallest) * (1 + TOLERANCE)
    oversized = OVERSIZED * need.kv
    queue: list[_Waiting] = []
    for lineup, start in starts:
        kvs, is_other_maker = 0.0, lineup.first.alternative
        for valve in lineup.valves[start : bisect_right(lineup.kvs, most)]:
            size = valve.size
            if size.kvs != kvs:  # a Kvs may be made in several DN
                kvs = size.kvs
                gap, lacks_margin = need.distance(kvs)
            preference = kvs > oversized, is_other_maker, gap, lacks_margin, size.dn, len(queue)
            queue.append((SOUND, preference, valve))
    heapify(queue)
    return queue


class Choice:
    """What `choose` has decided.

    lineup, window   the sizes that the guide chooses from, and the Kvs that it asks for
    first            the guide's valve: the one that the window points to
    ordered          the valve to order, and the `reason` why that is or is not the first
    is_named         whether the user has named the valve or its Kvs, so that it is never replaced
    """

    def __init__(self, sheet: Worksheet, catalog: Catalog, duty: Duty, spare: float) -> None:
        self.sheet, self.catalog, self.duty = sheet, catalog, duty
        if sheet.options:
            own_size.refuse_half_typed(sheet.options)
        self.is_named = "kvs" in sheet.options
        if own_size.is_given(sheet.options):
            self.lineup = own_size.find(catalog, duty.kind, sheet.options)
            self.lineup = self.lineup.for_flow(sheet[duty.flow])
        else:
            self.lineup = self.guides_lineup(sheet.options)
        self.window, self.need = work_need(sheet, duty, spare)
        self.mark = sheet.mark()  # where the work on the first valve starts
        self.trials = Trials(sheet, duty)
        self.first: Valve | None = None
        self.ordered: Valve | None = None
        self.reason: Reason = "none-made"
        self.is_settled = False  # for a student: the guide's valve is fit, so no other is looked at

    def guides_lineup(self, options: Mapping[str, str]) -> Lineup:
        find = find_lineup if self.duty.by_guide else whole_lineup
        return find(self.catalog, self.duty.kind, options).for_flow(self.sheet[self.duty.flow])

    def candidates(
        self, *, any_series: bool = False, rival: Faults | None = None
    ) -> Iterator[tuple[Valve, Faults]]:
        """The valves of every maker, or else of `--series` and of a lone `--dn`, the best first."""
        options = {} if any_series else self.sheet.options
        lineups = each_series(self.catalog, self.duty.kind, options.get("series"))
        if "dn" in options and not self.is_named:
            lineups = own_size.of_dn(lineups, options["dn"])
        if self.is_settled:
            lineups = [self.lineup]
        return rank(lineups, self.need, self.trials, rival)

    def best(self, *, any_series: bool = False) -> Valve | None:
        """The first candidate, if it is fit."""
        valve, faults = next(self.candidates(any_series=any_series), (None, SOUND))
        return valve if faults.fit else None

    def prefer(self, valve: Valve) -> None:
        """Order a valve that fails less than the one that would be ordered."""
        if valve != self.ordered:
            self.ordered = valve
            self.reason = "as-designated" if valve == self.first else "better"


def choose(sheet: Worksheet, catalog: Catalog, duty: Duty, spare: float = 1) -> Choice:
    """Write Kv and its window, and decide on the valve. For `spare`, see `work_need`.

    The guide's valve is ordered if it is fit, is at most 3·Kv, and fails no more checks than the
    first candidate. Otherwise that candidate is, if it is fit.
    """
    choice = Choice(sheet, catalog, duty, spare)
    trials = choice.trials

    # The guide's choice. A size that was given gets its verdict even if it is too small.
    first = by_size_alone(choice.lineup, choice.window)
    if first is None and own_size.is_given(sheet.options):
        first = choice.lineup.valves[-1]

    # An assignment works that valve out as its answer. A circuit only tries it, since every later
    # figure of a circuit rests on the valve that is ordered.
    if duty.by_guide:
        first = take_size(sheet, choice.lineup, first)
        if first:
            medium.check_glycol_direction(sheet, duty.kv, duty.flow)
            duty.examine(sheet, first)
        if not sheet.orders:
            return choice
    faults = None
    if first:
        worked = sheet if duty.by_guide else trials.worked(first)
        trials.doubted = _unfit_if_left_free(choice) if sheet.options else []
        faults = trials.judge(first, worked)
        if faults and faults.unfit:
            trials.doubted += unfit_ids(worked)
    choice.first = first

    if first is None or faults is None:
        choice.reason = "none-made"
    elif faults.unfit:
        choice.reason = "unfit"
    elif faults.doubtful:
        choice.reason = "unconfirmed"
    elif sheet.keeps_guides_valve:
        choice.ordered, choice.reason, choice.is_settled = first, "as-designated", True
        return choice
    elif not choice.is_named and not at_most(first.size.kvs, choice.need.most):
        choice.reason = "too-large"
    else:
        choice.ordered, choice.reason = first, "as-designated"

    # The choice among all makers.
    if choice.is_named:
        pass
    elif choice.ordered is None:
        choice.ordered = choice.best()
        if first and choice.ordered == first:  # it is too large, but no smaller one is made
            choice.reason = "as-designated"
    elif faults and faults.failures:
        best, its_faults = next(choice.candidates(rival=faults), (None, SOUND))
        if best and its_faults.is_better_than(faults):
            choice.prefer(best)
    sheet.unconfirmed = choice.reason == "unconfirmed" and choice.ordered is None
    return choice


def _unfit_if_left_free(choice: Choice) -> list[str]:
    """The ratings that the guide's valve would fail, where the user has narrowed the choice.

    So a valve that is withheld for lack of a rating is not ordered by naming its series. Whoever
    types a valve in answers for its ratings.
    """
    options = choice.sheet.options
    if "valve" in options or not ("series" in options or own_size.is_given(options)):
        return []
    if not choice.catalog.of(choice.duty.kind, Valves):
        return []
    usual = by_size_alone(choice.guides_lineup({}), choice.window)
    return unfit_ids(choice.trials.worked(usual)) if usual else []
