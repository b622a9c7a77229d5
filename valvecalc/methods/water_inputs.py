"""The inputs that the water methods share, and the ways in which they can conflict."""

from __future__ import annotations

from valvecalc import water
from valvecalc.errors import InputError
from valvecalc.formula import Symbol
from valvecalc.inputs import Field, Option, Steps
from valvecalc.message import Msg
from valvecalc.methods import water_symbols as s
from valvecalc.rounding import at_least, at_most, shown
from valvecalc.units import ATMOSPHERE, BAR, Quantity
from valvecalc.worksheet import Worksheet

FLOW = Field(
    s.FLOW,
    headings=r"(номинальный|условный|расчетный|номінальна|умовна|розрахункова)?(расход|витрата)"
    r"(воды|води|номинальный)?|(nominal|design)?flow(rate)?|q|g|qnom",
)
MINIMUM_FLOW = (
    r"(мин(имальный)?|мін(імальна)?)(расход|витрата)(газ[ау])?|min(imum)?flow(rate)?"
    r"|(расход|витрата)(газ[ау])?(мин(имальный)?|мін(імальна)?)|flowminimum"
)
TEMP = Field(
    s.TEMP,
    required=False,
    least=-60,
    most=water.CRITICAL_TEMPERATURE,
    headings=r"вода|среда|температура(воды|води|среды)?|water|temperature",
    draw=Steps(5, 95, 5),
)
STATIC = (
    r"стат(ическое|истическое|ичний)?(давление|тиск)"
    r"(вточкеприсоединения|[ву]точці(приєднання|підключення))?|staticpressure"
)
P_STATIC = Field(s.P_STATIC, required=False, headings=STATIC + "|pстат", draw=Steps(5, 12, 0.5))
# "drop" stands in the headings of every drop, so that alone it is reported as ambiguous.
DROP = r"|dp|drop|pressuredrop|перепад(давления|тиску)?"
LOSS = r"|loss(es)?|потери(давления)?|втрати(тиску)?"
DP_AVAILABLE = Field(
    s.DP_AVAILABLE,
    headings=r"d?pдост(уп(ный|ное)?)?|d?pdisp|available|доступное(давление)?|располагаемый(напор)?"
    r"|доступн[иы]й|наявний" + DROP,
    draw=Steps(0.3, 1.2, 0.05),
)
DP_PIPE = Field(
    s.DP_PIPE,
    least=0,
    headings=r"d?pтруб(опр(овод(а|у)?)?)?|[ву]?трубопровод[аеі]?х?|pip(e|ing)" + DROP + LOSS,
    draw=Steps(0.02, 0.15, 0.01),
)
DP_CONSUMER = Field(
    s.DP_CONSUMER,
    least=0,
    headings=r"d?pтепло[ео]?бм|d?pпотр(еб(ителя)?)?|[ву]?теплообм[еі]нник[аеу]?|[ву]?споживача?"
    r"|у?потребител[ья]|consumer|heatexchanger" + DROP + LOSS,
    draw=Steps(0.05, 0.3, 0.01),
)

MARGIN = Option("margin", metavar="MIN[:MAX]")
SERIES = Option("series", metavar="NAME")
SIZING_OPTIONS = (
    MARGIN,
    Option("pick", ("above", "nearest")),
    SERIES,
    Option("connection", metavar="T|F|W"),
)


def refuse_drop_above_pressure(sheet: Worksheet, drop: Symbol, pressure: Symbol) -> None:
    """A drop larger than the whole pressure was most likely typed in kPa."""
    if pressure in sheet and not at_most(sheet[drop], sheet[pressure] + ATMOSPHERE):
        message = Msg(
            "error.drop-above-pressure",
            drop=sheet.quantity(drop),
            pressure=sheet.quantity(pressure),
            typed=shown(sheet[drop], 6),
        )
        raise InputError(message, drop.key)


def refuse_spent_drop(sheet: Worksheet, total: Symbol, *losses: Symbol) -> None:
    spent = sum([sheet[loss] for loss in losses])
    if at_least(spent, sheet[total]):
        message = Msg("error.drop-spent", losses=Quantity(spent, BAR), total=sheet.quantity(total))
        raise InputError(message, total.key)


def refuse_unless_below(
    sheet: Worksheet, low: Symbol, high: Symbol, equal_too: bool = False
) -> None:
    """Raise unless `low` is below `high`, or equal to it if that is allowed."""
    if at_most(sheet[low], sheet[high]) if equal_too else not at_least(sheet[low], sheet[high]):
        return
    message = Msg(
        "error.must-not-exceed" if equal_too else "error.must-be-below",
        low=low,
        low_value=sheet.quantity(low),
        high=high,
        high_value=sheet.quantity(high),
    )
    raise InputError(message, low.key)
