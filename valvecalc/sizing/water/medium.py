"""The medium: flow from a heat load, and the equivalent water flow of glycol or another liquid."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from valvecalc.base import units
from valvecalc.base.errors import InputError, flag_name, quoted
from valvecalc.base.formula import Expr, Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.parsing import fold, parse_quantity
from valvecalc.base.rounding import at_least, same
from valvecalc.base.units import Quantity
from valvecalc.model.citations import LEAFLET, handbook
from valvecalc.model.conflicts import refuse_unless_below
from valvecalc.model.inputs import Field, Option
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.symbols import (
    FLOW,
    FLOW_MAX,
    FLOW_MIN,
    KVS,
    MARGIN_MIN,
    MASS_FLOW,
    MASS_FLOW_MAX,
    MASS_FLOW_MIN,
    TEMP,
)

DENSITY = Symbol("medium.density", units.KGM3, "ρ")
HEAT_LOAD = Symbol("medium.heat_load", units.KW, "W")
HEAT_CAPACITY = Symbol("medium.heat_capacity", units.KJKGK, "c")
TEMP_PRIMARY = Symbol("medium.temp_primary", units.CELSIUS, "t_prim", "t_перв")
TEMP_SUPPLY = Symbol("medium.temp_supply", units.CELSIUS, "t_1")
TEMP_RETURN = Symbol("medium.temp_return", units.CELSIUS, "t_2")
GLYCOL_FACTOR = Symbol("medium.glycol_factor", units.NONE, "k")
FLOW_WATER = Symbol("medium.flow_corrected", units.M3H, "Q_corr", "Q_кор")
FLOW_MIN_WATER = Symbol(
    "medium.flow_min_corrected", units.M3H, "Q_min.corr", "Q_мин.кор", "Q_мін.кор"
)
FLOW_MAX_WATER = Symbol(
    "choice.flow_max_corrected", units.M3H, "Q_peak.corr", "Q_пик.кор", "Q_пік.кор"
)
GLYCOL_SHARE = Symbol("medium.glycol_share", units.FRACTION, "φ")
KV_SAFE = Symbol("medium.kv_conservative", units.M3H, "Kv_safe", "Kv_зап")

DENSITY_FIELD = Field(DENSITY, required=False, least=200, most=15_000)
FIELDS = (
    DENSITY_FIELD,
    Field(HEAT_LOAD, required=False, replaces=FLOW.key),
    Field(TEMP_SUPPLY, required=False, least=-60, most=370),
    Field(TEMP_RETURN, required=False, least=-60, most=370),
    Field(HEAT_CAPACITY, required=False, least=0.1, most=20),
)
GLYCOL = Option("medium.glycol", metavar="NAME:%", wording=lambda text: _mixture(text))
GLYCOL_OPTIONS = (GLYCOL, Option("medium.glycol_rule", ("safe", "leaflet")))
TEMPERATURES = (TEMP, TEMP_PRIMARY, TEMP_SUPPLY, TEMP_RETURN)

# The leaflet's table 1: k at 0, 10, ... 100 % of glycol by volume.
_FACTORS = {
    "ethylene": (1, 0.983, 0.968, 0.953, 0.939, 0.925, 0.912, 0.899, 0.887, 0.876, 0.864),
    "propylene": (1, 0.998, 0.996, 0.995, 0.993, 0.991, 0.989, 0.988, 0.986, 0.984, 0.982),
}
# Where the mixture starts to freeze at 0, 10, ... 60 %, after the ASHRAE Handbook, Fundamentals.
_FREEZING = {
    "ethylene": (0, -3.6, -9, -15.7, -24.8, -37.1, -52),
    "propylene": (0, -3.4, -7.4, -13.1, -21.5, -33.7, -51.1),
}
_FREEZING_KNOWN_UP_TO = 60  # per cent
_SPELLINGS = {
    "ethylene": ("ethylene", "этилен", "етилен"),
    "propylene": ("propylene", "пропилен", "пропілен"),
}

_LIQUID_TEMP = Symbol("medium.temp", TEMP.unit, "t")
_BY_LEAFLET = Formula(FLOW_WATER, GLYCOL_FACTOR * FLOW, LEAFLET)
_BY_GLYCOL = Formula(FLOW_WATER, FLOW / GLYCOL_FACTOR)
_FROM_MASS = Formula(FLOW, MASS_FLOW / DENSITY)
_MASS_FLOWS = ((MASS_FLOW, FLOW), (MASS_FLOW_MIN, FLOW_MIN), (MASS_FLOW_MAX, FLOW_MAX))
_BY_DENSITY = Formula(FLOW_WATER, FLOW * sqrt(DENSITY / 1000), handbook("2.7.1"))
_FOR_MINIMUM: dict[Symbol, Expr] = {FLOW: FLOW_MIN, FLOW_WATER: FLOW_MIN_WATER}
_FOR_MAXIMUM: dict[Symbol, Expr] = {FLOW: FLOW_MAX, FLOW_WATER: FLOW_MAX_WATER}


def prepare_flow(sheet: Worksheet) -> None:
    """Work out the flow if it comes from a heat load or a mass, then its equivalent in water."""
    for temp in (TEMP_SUPPLY, TEMP_RETURN):
        if temp in sheet and HEAT_LOAD not in sheet:
            raise InputError(Msg("medium.needs-load"), temp.key)
    find_flow(sheet)
    correct_flow(sheet)


def find_flow(sheet: Worksheet) -> None:
    """Work out the flows in m³/h that were given as a heat load or as a mass flow."""
    glycol = "glycol" in sheet.options
    has_density = DENSITY in sheet
    refuse_impossible_medium(sheet)
    name_the_liquid(sheet)
    if glycol and has_density and HEAT_LOAD not in sheet and MASS_FLOW not in sheet:
        raise InputError(Msg("error.either", first="--glycol", second="--density"), "glycol")
    if HEAT_LOAD in sheet:
        _flow_from_heat(sheet, is_water=not (glycol or has_density))
    elif HEAT_CAPACITY in sheet:
        raise InputError(Msg("medium.capacity-needs-load"), HEAT_CAPACITY.key)
    for mass, volume in _MASS_FLOWS:
        if mass.key in sheet.known:
            if not glycol:
                sheet.default(DENSITY, 1000)
            sheet.require(DENSITY)
            sheet.calc(_FROM_MASS.replace({MASS_FLOW: mass, FLOW: volume}))
    if FLOW_MIN in sheet:
        refuse_unless_below(sheet, FLOW_MIN, FLOW, equal_too=True)


def name_the_liquid(sheet: Worksheet) -> None:
    """Call the given temperature the liquid's, and not the water's, for glycol or an oil."""
    is_other = "glycol" in sheet.options or DENSITY.key in sheet.inputs.numbers
    if is_other and TEMP in sheet:
        sheet.rename_input(_LIQUID_TEMP)


def correct_flow(sheet: Worksheet, flow: Symbol = FLOW) -> None:
    """Work out the flow of water that needs the same Kv as `flow` of glycol or another liquid.

    For example, 10 m³/h at 1210 kg/m³ counts as 11 m³/h. For water nothing is written.
    """
    glycol = "glycol" in sheet.options
    if not glycol and DENSITY.key not in sheet.inputs.numbers:
        return
    formula = _BY_DENSITY
    if glycol:
        look_up_glycol(sheet)
        formula = _BY_LEAFLET if by_leaflet(sheet) else _BY_GLYCOL
    sheet.calc(formula.replace({FLOW: flow}))
    if formula is _BY_GLYCOL:
        mention_leaflet(sheet, _BY_LEAFLET.replace({FLOW: flow}))
    if FLOW_MIN in sheet:
        sheet.calc(formula.replace(_FOR_MINIMUM))
    if FLOW_MAX in sheet:
        sheet.calc(formula.replace(_FOR_MAXIMUM))
    sheet.note(Msg("medium.turbulent"))


def temperatures(sheet: Worksheet) -> list[Symbol]:
    """The temperatures that were given, from the coldest to the hottest."""
    given = []
    for symbol in TEMPERATURES:
        if symbol.key in sheet.known:
            given.append(symbol)
    if len(given) > 1:
        given.sort(key=sheet.__getitem__)
    return given


def refuse_impossible_medium(sheet: Worksheet) -> None:
    """Refuse frozen water or glycol. Another liquid's freezing point is not known."""
    coldest = next(iter(temperatures(sheet)), None)
    if "glycol" in sheet.options:
        kind, percent = read_glycol(sheet.options["glycol"])
        if coldest is None or percent > _FREEZING_KNOWN_UP_TO:
            return
        freezes = _interpolate(_FREEZING[kind], percent)
        if sheet[coldest] <= freezes:
            limit = Quantity(round(freezes), coldest.unit)
            raise InputError(
                Msg("medium.glycol-frozen", temp=sheet.quantity(coldest), limit=limit), coldest.key
            )
    elif "glycol_rule" in sheet.options:
        raise InputError(Msg("medium.rule-without-glycol"), "glycol_rule")
    elif coldest and sheet[coldest] <= 0 and DENSITY not in sheet:
        raise InputError(Msg("medium.frozen", temp=sheet.quantity(coldest)), coldest.key)


def _flow_from_heat(sheet: Worksheet, is_water: bool) -> None:
    """The flow that carries the heat load: 90 kW at 95/70 °C is 3.095 m³/h of water."""
    if is_water:
        sheet.assume(DENSITY, 1000)
        sheet.default(HEAT_CAPACITY, 4.187)
    needed = (TEMP_SUPPLY, TEMP_RETURN, DENSITY, HEAT_CAPACITY)
    absent = [symbol.key for symbol in needed if symbol not in sheet]
    if len(absent) > 1:
        raise InputError(Msg("medium.missing", flags=tuple(map(flag_name, absent))), absent[0])
    sheet.require(*needed)
    if FLOW in sheet or MASS_FLOW in sheet:
        raise InputError(Msg("error.either", first="--flow", second="--heat-load"), FLOW.key)
    if same(sheet[TEMP_SUPPLY], sheet[TEMP_RETURN]):
        raise InputError(Msg("medium.same-temperatures"), TEMP_RETURN.key)
    heating = sheet[TEMP_SUPPLY] > sheet[TEMP_RETURN]
    rise = TEMP_SUPPLY - TEMP_RETURN if heating else TEMP_RETURN - TEMP_SUPPLY
    flow = 3600 * HEAT_LOAD / (HEAT_CAPACITY * DENSITY * rise)
    sheet.calc(Formula(FLOW, flow, Msg("medium.heat-balance")))


def read_glycol(text: str) -> tuple[str, float]:
    """The kind of glycol and its per cent: "ethylene:30" and "этиленгликоль 30 %" are alike.

    A share between 0 and 1 is refused, since "0.3" most likely means 30 %.
    """
    with_colon = text if ":" in text else re.sub(r"[\s,]+(?=\d)", ":", text, count=1)
    name, _, share = with_colon.partition(":")
    kinds = [
        kind
        for kind, words in _SPELLINGS.items()
        if fold(name).startswith(tuple(fold(word) for word in words))
    ]
    try:
        percent = parse_quantity(share.strip().removesuffix("%"), units.NONE)
    except InputError:
        percent = None
    if not kinds or percent is None or not (percent == 0 or 1 <= percent <= 100):
        raise InputError(Msg("medium.bad-glycol", text=quoted(text)), "glycol")
    return kinds[0], percent


def _mixture(text: str) -> Msg:
    """The mixture in the reader's words: "ethylene:30" gives "ethylene glycol, 30 %"."""
    kind, percent = read_glycol(text)
    return Msg("medium.mixture", glycol=Msg(f"medium.{kind}"), percent=percent)


def _interpolate(by_tens: Sequence[float], percent: float) -> float:
    """Read a table that has a value for 0, 10, 20, … per cent, linearly between its rows."""
    row = min(int(percent // 10), len(by_tens) - 2)
    return by_tens[row] + (by_tens[row + 1] - by_tens[row]) * (percent / 10 - row)


def look_up_glycol(sheet: Worksheet) -> None:
    """Write the step that reads the factor k for the given mixture."""
    kind, percent = read_glycol(sheet.options["glycol"])
    how = Msg("medium.glycol-table", glycol=Msg(f"medium.{kind}"), percent=percent)
    sheet.assume(GLYCOL_SHARE, percent / 100)
    sheet.look_up(GLYCOL_FACTOR, _interpolate(_FACTORS[kind], percent), how)


def by_leaflet(sheet: Worksheet) -> bool:
    """Whether the user asked for the leaflet's k·Q in place of Q/k."""
    return sheet.options.get("glycol_rule") == "leaflet"


def mention_leaflet(sheet: Worksheet, formula: Formula) -> None:
    """Say what the leaflet's rule would have given, since a teacher may expect that figure."""
    value = Quantity(formula.expr.evaluate(sheet.known), formula.target.unit)
    sheet.note(Msg("medium.leaflet-figure", symbol=formula.target, value=value))


def in_water(sheet: Worksheet, formula: Formula) -> Formula:
    """A formula for water, with the corrected flows in it if the medium is something else."""
    return _corrected(formula) if FLOW_WATER.key in sheet.known else formula


@lru_cache(maxsize=64)
def _corrected(formula: Formula) -> Formula:
    return formula.replace({FLOW: FLOW_WATER, FLOW_MIN: FLOW_MIN_WATER, FLOW_MAX: FLOW_MAX_WATER})


def check_glycol_direction(sheet: Worksheet, kv: Formula, flow: Symbol = FLOW) -> None:
    """Keep the Kv that Q/k gives, and warn if the leaflet's k·Q led to a Kvs too small for it.

    `kv` is the formula for water, written with `flow`.
    """
    if GLYCOL_FACTOR not in sheet or KVS not in sheet:
        return
    if not by_leaflet(sheet):
        sheet.record(KV_SAFE, sheet[kv.target])
        return
    expr = kv.replace({flow: flow / GLYCOL_FACTOR}).expr
    safe = sheet.calc(Formula(KV_SAFE, expr, Msg("medium.other-direction")))
    needed = safe * sheet.known.get(MARGIN_MIN.key, 1)
    if not at_least(sheet[KVS], needed):
        sheet.warn(Msg("medium.glycol-size", kvs=units.Quantity(needed, KVS.unit)))
