"""The pressures at a valve, as the handbook commands take them."""

from valvecalc.base.formula import Symbol
from valvecalc.base.units import ATMOSPHERE, BAR, BARA, BARG
from valvecalc.model.inputs import Field

P1 = Symbol("kv.p1", BARG, "p_1")
P2 = Symbol("kv.p2", BARG, "p_2")
DP = Symbol("kv.dp", BAR, "Δp")
P2_ABS = Symbol("kv.p2_abs", BARA, "p_2abs", "p_2абс")


def gauge_field(symbol: Symbol, required: bool = False) -> Field:
    """The input for a gauge pressure, which may be negative down to a full vacuum."""
    return Field(symbol, required=required, above=-ATMOSPHERE, most=1000)


DROP_FIELDS = (gauge_field(P2), Field(DP, required=False, replaces=P2.key))
