"""Two valves in parallel for a wide range of flow: handbook §2.9.4.1."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from itertools import product

from valvecalc.base.formula import Formula, Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.base.units import FRACTION, M3H, NONE, Quantity
from valvecalc.catalog import Catalog
from valvecalc.model.citations import handbook
from valvecalc.model.conflicts import (
    refuse_drop_above_pressure,
    refuse_spent_drop,
    refuse_unless_below,
)
from valvecalc.model.inputs import Field
from valvecalc.model.outline import Trial
from valvecalc.model.remedies import down_to, up_to
from valvecalc.model.solution import Changes, Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import Method, Offers
from valvecalc.sizing.diagrams import draw_network
from valvecalc.sizing.water import actuators, control, medium, pairing
from valvecalc.sizing.water import inputs as given
from valvecalc.sizing.water import symbols as s
from valvecalc.sizing.water.choice import Choice
from valvecalc.sizing.water.lineup import Valve, each_series
from valvecalc.sizing.water.pairing import KVS_LARGE, KVS_SMALL, SOURCE
from valvecalc.sizing.water.second_device import choose_device, write_device
from valvecalc.sizing.water.specification import is_oversized
from valvecalc.sizing.water.substitutes import is_no_worse, reaches_as_surely
from valvecalc.sizing.water.window import read_margin

SHARE = Symbol("split_range.share", FRACTION, "s")
FLOW_SMALL = Symbol("split_range.flow_small", M3H, "Q_1")
FLOW_LARGE = Symbol("split_range.flow_large", M3H, "Q_2")
NEEDED = Symbol("split_range.rangeability_needed", NONE, "R_0")
RANGE_SMALL = Symbol("split_range.range_small", NONE, "r")
LEAST_SHARE = Symbol("split_range.least_share", FRACTION, "q_min", "q_мин", "q_мін")
REACHED = Symbol("split_range.rangeability", NONE, "R")

_Pair = tuple[Valve, Valve]  # the small valve and the large one

_USUAL_SHARE, _LEAST_SHARE = 0.3, 0.001
# 50 %, 49 % … 1 %, and then 0.9 % … 0.1 %.
_ROUND_SHARES = [n / 100 for n in range(50, 0, -1)] + [n / 1000 for n in range(9, 0, -1)]
_SHARES_OF_FLOW = (
    Formula(FLOW_SMALL, SHARE * s.FLOW, SOURCE),
    Formula(FLOW_LARGE, s.FLOW - FLOW_SMALL, SOURCE),
)
_FOR_THE_PAIR = Msg("ordering.for-the-pair")
_WIDE_ENOUGH = Rule("split_range.rangeability", "advice")
_OPEN_DROP = Formula(s.DP_OPEN, (s.FLOW / (KVS_SMALL + KVS_LARGE)) ** 2, handbook("2.9.4"))
_AUTHORITY = Formula(s.AUTHORITY, s.DP_OPEN / s.DP_AVAILABLE, handbook("2.9.2"))


def work(sheet: Worksheet, catalog: Catalog) -> None:
    refuse_drop_above_pressure(sheet, s.DP_AVAILABLE, s.P_STATIC)
    refuse_spent_drop(sheet, s.DP_AVAILABLE, s.DP_PIPE, s.DP_CONSUMER)
    catalog.require(("two-way",))
    draw_network(sheet, "split-range", valve=None)
    sheet.section("split_range.duty")
    medium.prepare_flow(sheet)
    refuse_unless_below(sheet, s.FLOW_MIN, s.FLOW)
    sheet.calc(Formula(NEEDED, s.FLOW / s.FLOW_MIN, SOURCE))
    sheet.calc(Formula(s.DP_VALVE, s.DP_AVAILABLE - s.DP_PIPE - s.DP_CONSUMER))
    if SHARE not in sheet:
        _take_a_share(sheet, catalog)
    for formula in _SHARES_OF_FLOW:
        sheet.calc(formula)
    control.work_minimum_flow(sheet)

    small, large = _choose_pair(sheet, catalog)
    sheet.section("split_range.small")
    first = write_device(sheet, small, "small", Msg("split_range.small"), _FOR_THE_PAIR)
    sheet.section("split_range.large")
    second = write_device(sheet, large, "large", Msg("split_range.large"), _FOR_THE_PAIR)
    if first is None or second is None:
        return
    if small.ordered and large.ordered:
        sheet.offer(f"{small.sheet.order_code} + {large.sheet.order_code}")
    sheet.section("pairing.title")
    _check_together(sheet, catalog, first, second)


def _take_a_share(sheet: Worksheet, catalog: Catalog) -> None:
    """The handbook's usual share, or a smaller one if only that controls the minimum flow."""
    share = _USUAL_SHARE
    if not _controls_least_flow(sheet, catalog, share):
        share = next(_shares_that_control(sheet, catalog, share), share)
    sheet.give(SHARE, share)
    if share != _USUAL_SHARE:
        usual = Quantity(_USUAL_SHARE, FRACTION)
        sheet.advise(Msg("choice.smaller-share", usual=usual, share=sheet.quantity(SHARE)), "note")
        sheet.conclude(SHARE)


def _choose_pair(sheet: Worksheet, catalog: Catalog) -> tuple[Choice, Choice]:
    """Each valve as it is chosen alone, unless the two then lack authority, which is the pair's.

    Then the best pair that has it is taken, of valves that fail no more than the best one does.
    A pair of two makers gives way to the best of one maker that is no worse.
    """
    small, large = _choose(sheet, catalog, FLOW_SMALL), _choose(sheet, catalog, FLOW_LARGE)
    if small.ordered is None or large.ordered is None:
        return small, large
    pair = small.ordered, large.ordered
    if _controls_poorly(sheet, *pair):
        pairs = _by_merit(_as_sound_as_the_best(small), _as_sound_as_the_best(large))
        pair = next((each for each in pairs if not _controls_poorly(sheet, *each)), pair)
    if not _is_of_one_maker(*pair):
        pairs = _by_merit(_substitutes(small, pair[0]), _substitutes(large, pair[1]))
        pairs = [each for each in pairs if _is_of_one_maker(*each)]
        pair = next((each for each in pairs if _works_as_well(sheet, each, pair)), pair)
    small.prefer(pair[0])
    large.prefer(pair[1])
    return small, large


def _by_merit(firsts: list[Valve], seconds: list[Valve]) -> list[_Pair]:
    """Every pair. Each list is in its own order of merit, so a lower sum of places comes first."""
    pairs = product(firsts, seconds)
    return sorted(pairs, key=lambda pair: firsts.index(pair[0]) + seconds.index(pair[1]))


def _is_of_one_maker(small: Valve, large: Valve) -> bool:
    return small.series.maker == large.series.maker


def _substitutes(choice: Choice, chosen: Valve) -> list[Valve]:
    """The valve that was chosen, and then those that are no worse by themselves."""
    kv = choice.need.kv
    others = [
        valve
        for valve, _ in choice.candidates()
        if valve != chosen and is_no_worse(choice.trials, valve, chosen)
        if is_oversized(chosen, kv) or not is_oversized(valve, kv)
    ]
    return [chosen, *others]


def _works_as_well(sheet: Worksheet, pair: _Pair, chosen: _Pair) -> bool:
    """Whether a pair passes each check of the two together that the `chosen` pair does.

    The small valve works near the end of its range, so a known range never gives way to a guess.
    """
    if chosen[0].series.rangeability_known and not pair[0].series.rangeability_known:
        return False
    enough = min(_authority_of(sheet, *chosen), control.LEAST_AUTHORITY)
    return (
        at_least(_authority_of(sheet, *pair), enough)
        and reaches_as_surely(pair[0], chosen[0], sheet[control.KV_MIN])
        and at_least(pair[0].series.rangeability, chosen[0].series.rangeability)
        and (_hands_over(*pair) or not _hands_over(*chosen))
    )


def _hands_over(small: Valve, large: Valve) -> bool:
    return at_least(small.size.kvs, large.size.kvs / large.series.rangeability)


def _choose(sheet: Worksheet, catalog: Catalog, flow: Symbol) -> Choice:
    branch = sheet.branch()
    medium.correct_flow(branch, flow)
    return choose_device(
        branch, catalog, "two-way", flow=flow, drop=s.DP_VALVE, closing=s.DP_AVAILABLE
    )


def _as_sound_as_the_best(choice: Choice) -> list[Valve]:
    ranked = [(valve, faults) for valve, faults in choice.candidates() if faults.fit]
    return [valve for valve, faults in ranked if not ranked[0][1].is_better_than(faults)]


def _authority_of(sheet: Worksheet, small: Valve, large: Valve) -> float:
    sizes = {KVS_SMALL.key: small.size.kvs, KVS_LARGE.key: large.size.kvs}
    return sheet.tabulate([medium.in_water(sheet, _OPEN_DROP), _AUTHORITY], sizes)[s.AUTHORITY.key]


def _controls_poorly(sheet: Worksheet, small: Valve, large: Valve) -> bool:
    return not at_least(_authority_of(sheet, small, large), control.LEAST_AUTHORITY)


def _check_together(sheet: Worksheet, catalog: Catalog, small: Valve, large: Valve) -> None:
    tries = partial(_other_shares, sheet, catalog)
    sheet.assume(RANGE_SMALL, small.series.rangeability)
    sheet.calc(Formula(LEAST_SHARE, SHARE / RANGE_SMALL, SOURCE))
    sheet.calc(Formula(REACHED, 1 / LEAST_SHARE, SOURCE))
    if not small.series.rangeability_known:
        name, usual = small.series.name, small.series.rangeability
        sheet.advise(Msg("pairing.usual-range", series=name, usual=usual), "note")
    sheet.check(_WIDE_ENOUGH, REACHED, "≥", NEEDED, tries)
    pairing.check_pair(sheet, small, large, control.KV_MIN, tries)
    sheet.calc(medium.in_water(sheet, _OPEN_DROP))
    sheet.calc(_AUTHORITY)
    control.check_authority(sheet, partial(_higher_drops, sheet))
    sheet.conclude(REACHED, s.AUTHORITY)


def _controls_least_flow(sheet: Worksheet, catalog: Catalog, share: float) -> bool:
    """Whether both the handbook's ratio and the real small valve reach it, with this share."""
    trial = sheet.branch(Trial)
    trial.assume(SHARE, share)
    for formula in _SHARES_OF_FLOW:
        trial.calc(formula)
    control.work_minimum_flow(trial)
    small, large = (choice.ordered for choice in _choose_pair(trial, catalog))
    if small is None or large is None:
        return False
    is_wide_enough = at_least(small.series.rangeability / share, sheet[NEEDED])
    return is_wide_enough and control.reaches(small, trial[control.KV_MIN])


def _shares_that_control(sheet: Worksheet, catalog: Catalog, present: float) -> Iterator[float]:
    """Smaller shares than the `present` one with which the pair controls the minimum flow.

    First come the largest that each size can take as the small valve, and then other round ones.
    """
    trial = sheet.branch(Trial)
    control.work_minimum_flow(trial)
    lineups = each_series(catalog, "two-way", sheet.options.get("series"))
    valves = [valve for lineup in lineups for valve in lineup.valves]
    valves = [valve for valve in valves if control.reaches(valve, trial[control.KV_MIN])]
    if not valves:
        return
    most = min(present, max(valve.series.rangeability for valve in valves) / sheet[NEEDED])
    flow = sheet[medium.FLOW_WATER if medium.FLOW_WATER in sheet else s.FLOW]
    whole_kvs = read_margin(sheet.options.get("margin"))[0] * flow / math.sqrt(sheet[s.DP_VALVE])
    sizes = sorted(
        {valve.size.kvs for valve in valves if not valve.series.alternative}, reverse=True
    )
    by_size = [_two_digits(min(kvs / whole_kvs, most)) for kvs in sizes]
    for share in dict.fromkeys([*by_size, *_ROUND_SHARES]):
        if _LEAST_SHARE <= share <= most and _controls_least_flow(sheet, catalog, share):
            yield share


def _two_digits(share: float) -> float:
    """Rounded down: 0.189 gives 0.18."""
    return float(next(down_to(SHARE, share))[SHARE.key])


def _other_shares(sheet: Worksheet, catalog: Catalog) -> Iterator[Changes]:
    for share in _shares_that_control(sheet, catalog, sheet[SHARE]):
        yield {SHARE.key: share}


def _higher_drops(sheet: Worksheet) -> Iterator[Changes]:
    """Available drops to try, for when no pair of sizes has the authority."""
    for factor in (1.25, 1.5, 2, 2.5, 3, 4):
        yield from up_to(s.DP_AVAILABLE, sheet[s.DP_AVAILABLE] + sheet[s.DP_VALVE] * (factor - 1))


METHOD = Method(
    "split-range",
    (
        given.FLOW,
        Field(s.FLOW_MIN, others=(s.MASS_FLOW_MIN,)),
        given.DP_AVAILABLE,
        given.DP_PIPE,
        given.DP_CONSUMER,
        Field(SHARE, required=False, least=_LEAST_SHARE, most=0.5),
        given.P_STATIC,
        given.TEMP,
        *medium.FIELDS,
    ),
    work,
    example={
        "flow": "6",
        "flow_min": "0.05",
        "dp_available": "1",
        "dp_pipe": "0.1",
        "dp_consumer": "0.2",
        "p_static": "10",
        "temp": "110",
    },
    usage=(
        "split-range --example",
        "split-range --example --flow-min 0.03 --share 20%",
    ),
    options=(*given.SIZING_OPTIONS, *actuators.OPTIONS, medium.GLYCOL),
    offers=Offers.EXAMPLE | Offers.CATALOG | Offers.DATA_SHEET,
)
