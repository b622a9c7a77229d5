"""What sets each circuit apart. The handbook's figures are lost, so the layouts follow its text."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from valvecalc.base.formula import Symbol
from valvecalc.sizing.circuits.symbols import (
    DP_CONSUMER,
    DP_PUMP,
    DP_SET,
    DP_SOURCE,
    FLOW,
    FLOW_PRIMARY,
    H1,
    PUMP_HEAD,
)
from valvecalc.sizing.water.symbols import DP_OPEN

# Where the valve is: in the supply, or a three-way one in the supply or in the return.
Place = Literal["two-way", "mixing", "diverting"]


class Kind(NamedTuple):
    """A circuit.

    The authority is the valve's drop over `whole`, or over that drop plus `rest`; with neither it
    is about 1. `pump` lists the drops that the secondary pump covers, `primary` those that H1
    covers, and `closing` the sums of which the largest lies on the closed valve.
    """

    place: Place
    needs: tuple[Symbol, ...]
    example: Mapping[str, str]
    closing: tuple[tuple[Symbol, ...], ...]
    takes: tuple[Symbol, ...] = ()  # optional pressures
    whole: Symbol | None = None
    rest: Symbol | None = None
    pump: tuple[Symbol, ...] = ()
    primary: tuple[Symbol, ...] = ()
    secondary_bypass: bool = False  # so the valve passes the primary flow alone
    primary_bypass: bool = False
    regulator: bool = False

    @property
    def catalogue(self) -> str:
        return "two-way" if self.place == "two-way" else "three-way"

    @property
    def mixes(self) -> bool:
        return self.secondary_bypass or self.place == "mixing"

    @property
    def valve_flow(self) -> Symbol:
        return FLOW_PRIMARY if self.secondary_bypass else FLOW

    @property
    def driving(self) -> Symbol | None:
        """The given pressure that drives the valve's flow. None if the pump is chosen to suit."""
        if self.may_reverse:
            return DP_PUMP
        return H1 if self.primary else None

    @property
    def in_series(self) -> tuple[Symbol, ...]:
        """The losses that share the `driving` pressure with the valve."""
        return (DP_CONSUMER,) if self.may_reverse or DP_CONSUMER in self.primary else ()

    @property
    def manual_valve(self) -> bool:
        """Whether the bypass must take as much as the way through the source does."""
        return self.secondary_bypass and DP_SOURCE in self.needs

    @property
    def may_reverse(self) -> bool:
        return DP_PUMP in self.needs


_SUBSTATION = {"heat_load": "100", "temp_primary": "130", "temp_supply": "95", "temp_return": "70"}
_FLOOR = {"heat_load": "27", "temp_primary": "70", "temp_supply": "45", "temp_return": "35"}
_PASSIVE = {"dp_source": "0.1", "dp_consumer": "0.25"}
_WHOLE_LOOP = (DP_CONSUMER, DP_OPEN, DP_SOURCE)

KINDS = {
    "throttling": Kind(
        "two-way",
        needs=(H1,),
        takes=(DP_CONSUMER,),
        whole=H1,
        primary=(DP_OPEN, DP_CONSUMER),
        closing=((H1,),),
        example={"flow": "5.5", "dp_primary": "0.8", "dp_consumer": "0.25"},
    ),
    "regulated": Kind(
        "two-way",
        needs=(H1, DP_CONSUMER),
        rest=DP_CONSUMER,
        primary=(DP_OPEN, DP_CONSUMER),
        closing=((DP_SET,),),
        regulator=True,
        example={"flow": "4.6", "dp_primary": "1.6", "dp_consumer": "0.3"},
    ),
    "injection": Kind(
        "two-way",
        needs=(H1,),
        takes=(DP_CONSUMER,),
        whole=H1,
        pump=(DP_CONSUMER,),
        primary=(DP_OPEN,),
        closing=((H1,),),
        secondary_bypass=True,
        example={**_SUBSTATION, "dp_primary": "0.6", "dp_consumer": "0.3", "dp_valve": "0.5"},
    ),
    "injection-passive": Kind(
        "two-way",
        needs=(DP_SOURCE, DP_CONSUMER),
        rest=DP_SOURCE,
        pump=_WHOLE_LOOP,
        closing=((PUMP_HEAD,),),
        secondary_bypass=True,
        example=_FLOOR | _PASSIVE,
    ),
    "mixing-loaded": Kind(
        "mixing",
        needs=(H1, DP_PUMP),
        takes=(DP_CONSUMER,),
        rest=H1,
        closing=((DP_PUMP,), (H1, DP_OPEN)),
        example={
            "flow": "3",
            "dp_primary": "0.1",
            "dp_pump": "0.6",
            "dp_valve": "0.13",
        },
    ),
    "mixing-bypassed": Kind(
        "mixing",
        needs=(DP_CONSUMER,),
        takes=(H1,),
        pump=(DP_CONSUMER, DP_OPEN),
        closing=((PUMP_HEAD,),),
        primary_bypass=True,
        example={"flow": "4.2", "dp_primary": "0.4", "dp_consumer": "0.25", "dp_valve": "0.1"},
    ),
    "injection-three-way": Kind(
        "diverting",
        needs=(),
        takes=(H1, DP_CONSUMER),
        pump=(DP_CONSUMER,),
        primary=(DP_OPEN,),
        closing=((H1,), (DP_OPEN,)),
        secondary_bypass=True,
        example={**_SUBSTATION, "dp_primary": "0.4", "dp_consumer": "0.3", "dp_valve": "0.2"},
    ),
    "diverting": Kind(
        "diverting",
        needs=(H1, DP_CONSUMER),
        rest=DP_CONSUMER,
        primary=(DP_OPEN, DP_CONSUMER),
        closing=((H1,),),
        example={
            "heat_load": "30",
            "temp_supply": "7",
            "temp_return": "13",
            "dp_primary": "0.7",
            "dp_consumer": "0.25",
        },
    ),
    "mixing-passive": Kind(
        "mixing",
        needs=(DP_SOURCE, DP_CONSUMER),
        rest=DP_SOURCE,
        pump=_WHOLE_LOOP,
        closing=((PUMP_HEAD,),),
        example={"heat_load": "60", "temp_supply": "80", "temp_return": "60", **_PASSIVE},
    ),
    "mixing-fixed-bypass": Kind(
        "mixing",
        needs=(DP_SOURCE, DP_CONSUMER),
        rest=DP_SOURCE,
        pump=_WHOLE_LOOP,
        closing=((PUMP_HEAD,),),
        secondary_bypass=True,
        example=_FLOOR | _PASSIVE,
    ),
}
