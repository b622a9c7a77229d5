"""Why a type code in the guide's form may stand, for a paper that has no checks of ratings."""

from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_most
from valvecalc.base.units import CELSIUS, Quantity
from valvecalc.catalog.series import Valves
from valvecalc.catalog.typecode import guide_temperature
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.symbols import TEMP

_OUTLET_REGULATORS = "(LDM, 2003), table 4.5"
# Words of a series' `source`, and the citation of the place that gives its temperature rating.
_RATED_IN = {
    _OUTLET_REGULATORS: "outcome.in-table-4-5",
    "(LDM, 2003), table 4.3": "outcome.in-table-4-3",
    "LDM data sheet 08.12.CZ": "outcome.in-sheet-08-12",
    "LDM data sheet 02.14.CZ": "outcome.in-sheet-02-14",
}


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
        sheet.support(Msg("outcome.temperature-field", printed=printed, rating=series.temp_max))
    if _OUTLET_REGULATORS in series.source:
        sheet.support(Msg("outcome.no-gauge-digit"))


def support_second_valve(sheet: Worksheet, series: Valves, main: Valves) -> None:
    """Give the rating of a valve that stands beside the main one, if it is of another series."""
    if TEMP in sheet and series is not main:
        rating, place = Quantity(series.temp_max, CELSIUS), _rated_in(series)
        sheet.support(Msg("outcome.rated-too", series=series.name, rating=rating, place=place))


def _rated_in(series: Valves) -> Msg:
    """The citation for a series' highest temperature, or words that point to its catalogue."""
    places = [id for words, id in _RATED_IN.items() if words in series.source]
    return Msg(places[0] if places else "outcome.in-catalogue")
