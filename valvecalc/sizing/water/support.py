"""What a paper says in support of its choice, in place of the checks that it leaves out."""

from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_most, fixed, shown
from valvecalc.base.units import CELSIUS, Quantity
from valvecalc.catalog import selection
from valvecalc.catalog.series import Valves
from valvecalc.catalog.typecode import guide_temperature
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import own_size
from valvecalc.sizing.water.lineup import Lineup
from valvecalc.sizing.water.symbols import FLOW, KV, KVS, KVS_MAX, KVS_MIN, TEMP
from valvecalc.sizing.water.window import read_margin

_OUTLET_REGULATORS = "handbook-4-5"  # the table that also gives their type code
_TWO_WAY_CHAPTER, _GUIDES_RANGEABILITY = 3, 50


def margin_in_percent(kvs: float, kv: float, margins: str | None) -> str | float:
    """How far a Kvs is from Kv as a paper writes it, in whole per cent. `margins` is `--margin`.

    A figure that would read as 0, or as an edge of the window, keeps its decimals.

    >>> margin_in_percent(63, 58.14, None), margin_in_percent(63, 57.5, None)
    ('8', 9.57)
    """
    percent = 100 * abs(kvs / float(shown(kv, 3)) - 1)
    edges = [100 * (factor - 1) for factor in read_margin(margins)]
    if any(abs(percent - edge) <= 0.5 for edge in (0, *edges)):
        return round(100 * abs(kvs / kv - 1), 2)
    return fixed(percent, 0)


def support_larger_size(sheet: Worksheet, lineup: Lineup) -> None:
    """Admit it where "the nearest Kvs" of the guide's chapters 3 and 4 is a smaller size."""
    if not sheet.shown or KVS not in sheet or own_size.is_given(sheet.options):
        return
    lineup = lineup.for_flow(sheet[FLOW])
    index = selection.nearest_to_window(lineup.kvs, sheet[KV], sheet[KVS_MIN], sheet[KVS_MAX])
    if index is None or lineup.kvs[index] >= sheet[KVS]:
        return
    size, margins = lineup.valves[index].size, sheet.options.get("margin")
    sheet.support(
        Msg(
            "outcome.nearest",
            kvs=Quantity(size.kvs, KVS.unit),
            dn=size.dn,
            margin=margin_in_percent(size.kvs, sheet[KV], margins),
            least=round(100 * (read_margin(margins)[0] - 1), 2),
        )
    )


def support_type_code(sheet: Worksheet, series: Valves) -> None:
    """Compare the water with the maker's rating, and cite the maker where the guide differs."""
    temp = sheet.known.get(TEMP.key)
    if temp is not None and at_most(temp, series.temp_max):
        rated = Msg(
            "outcome.rated",
            temp=Quantity(temp, CELSIUS),
            rating=Quantity(series.temp_max, CELSIUS),
            maker=Msg("outcome.maker", name=series.maker) if series.maker else "",
            series=series.name,
            place=_rated_in(series),
        )
        sheet.support(rated)
    printed = guide_temperature(series, temp)
    if printed != series.temp_max:
        # The guide's examples all have the first figure. Only its table 2.3 has a second.
        as_example = printed == series.guide_temps[0]
        place = Msg("outcome.as-in-example" if as_example else "outcome.as-in-table-2-3")
        sheet.support(Msg("outcome.temperature-field", printed=printed, place=place))
        sheet.support(Msg("outcome.order-field", printed=printed, rating=series.temp_max))
    if series.rated_in == _OUTLET_REGULATORS:
        sheet.support(Msg("outcome.no-gauge-digit"))


def support_second_valve(sheet: Worksheet, series: Valves, main: Valves) -> None:
    """Give the rating of a valve that stands beside the main one, if it is of another series."""
    if TEMP in sheet and series is not main:
        rating, place = Quantity(series.temp_max, CELSIUS), _rated_in(series)
        sheet.support(Msg("outcome.rated-too", series=series.name, rating=rating, place=place))


def support_rangeability(sheet: Worksheet, series: Valves) -> None:
    """Cite the law by which the losses at minimum flow were found, and the limit on r."""
    sheet.support(Msg("outcome.square-law"))
    if not series.rangeability_known or series.rangeability != _GUIDES_RANGEABILITY:
        return
    if series.guide_chapter == _TWO_WAY_CHAPTER:
        sheet.support(Msg("outcome.guides-limit"))
    else:
        sheet.support(Msg("outcome.guides-limit-borrowed", series=series.name))


def listed_in(*series: Valves) -> Msg | None:
    """The citation for a table of these series' sizes, if the guide has them all."""
    chapters = {each.guide_chapter for each in series}
    if None in chapters:
        return None
    if len(chapters) > 1:
        return Msg("outcome.in-guide")
    return Msg("outcome.in-guide-chapter", chapter=chapters.pop())


def _rated_in(series: Valves) -> Msg:
    """The citation for a series' highest temperature, or words that point to its catalogue."""
    return Msg(f"outcome.in-{series.rated_in or 'catalogue'}")
