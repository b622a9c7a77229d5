"""What a value's symbol and name tell of it, where its unit does not."""

from __future__ import annotations

import re
from collections.abc import Sequence

from valvecalc.formulas.own_units import Zero

DIFFERENCE_SYMBOLS = ("Δ", "δ", "dt", "dT")  # how they start
DROP_SYMBOLS = ("Δ", "δ", "dp", "dP")
_DIFFERENCE_NAME = (
    r"(?i)\b(разность|перепад|напор|різниця|напір|difference|temperature (rise|drop|change))\b"
    r"|^(нагрев|охлаждение|перегрев|повышение|понижение|изменение|нагрів|охолодження|перегрів)\b"
    r"|^(підвищення|зниження|зміна|(cooling|heating) of)\b"
)
# So starts the name of a temperature, even if it goes on "… at the pressure difference regulator".
_TEMPERATURE_NAME = r"(?i)температура\b|temperature (at|of|in|before|after)\b"
_PRESSURE_NAMES: dict[Zero, str] = {
    "difference": r"(?i)^(\w+ )?(pressure )?(drop|loss|losses|difference|rise)\b"
    r"|^(\w+ )?(перепад|потер[яи]|разность|падение|втрат[аи]|різниця|падіння)\b",
    "absolute": r"(?i)(^|[,(] ?)(absolute|абсолютн)|^(давление|тиск) (абсолютн|атмосфер)"
    r"|^(atmospheric|barometric|атмосферн\w+|барометрич\w+)( pressure| давление| тиск|$)",
    "gauge": r"(?i)\b(gauge|избыточн|манометрич|надлишков)",
}


def is_named_difference(names: Sequence[str]) -> bool:
    """Whether degrees with these names are a difference."""
    if any(re.match(_TEMPERATURE_NAME, name) for name in names):
        return False
    return any(re.search(_DIFFERENCE_NAME, name) for name in names)


def named_zero(names: Sequence[str]) -> Zero | None:
    """What a pressure with these names is measured from.

    >>> [named_zero([name]) for name in ("Потери давления", "Barometric pressure", "Pressure")]
    ['difference', 'absolute', None]
    """
    for zero, pattern in _PRESSURE_NAMES.items():
        if any(re.search(pattern, name) for name in names):
            return zero
    return None
