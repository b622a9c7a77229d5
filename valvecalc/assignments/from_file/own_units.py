"""The unit that a file declares for a value: one of ours, another that converts, or a label."""

from __future__ import annotations

from functools import cache

from valvecalc.assignments.from_file.entry import Wordings
from valvecalc.base import units
from valvecalc.base.i18n import messages
from valvecalc.base.parsing import find_unit, fold

_OURS = (
    *(units.BAR, units.KPA, units.BARG, units.BARA, units.M3H, units.NM3H, units.KGH),
    *(units.CELSIUS, units.MM, units.METRE, units.MM2, units.CM2, units.M2, units.MS),
    *(units.KGM3, units.KW, units.KJKGK, units.GMOL, units.CST, units.NEWTON),
)
_NO_UNIT = ("-", "–", "—")
_PLAIN = str.maketrans("²³С", "23C", " ")  # and the Cyrillic С of «°С» as the Latin one
# A per cent stays a count of per cent, and kelvins may be a temperature or a difference.
_NEVER_CONVERTED = ("number", "temperature")


class OwnUnit(units.Unit):
    """A unit that is printed as the file spells it."""

    __slots__ = ("spellings", "wordings", "zero")

    def __init__(self, wordings: Wordings, typed: units.TypedUnit) -> None:
        self.id, self.wordings = wordings[0], wordings
        self.kind, self.size, self.zero = typed
        self.spellings = tuple(map(fold, wordings))
        messages("unit").setdefault(self.id, wordings)

    def __reduce__(self) -> tuple[object, ...]:
        return _own_unit, (self.wordings, units.TypedUnit(self.kind, self.size, self.zero))


@cache
def _own_unit(wordings: Wordings, typed: units.TypedUnit) -> OwnUnit:
    """Each unit is made once, since units are compared by identity."""
    return OwnUnit(wordings, typed)


def declared_unit(wordings: Wordings, ukrainian: bool = False) -> units.Unit:
    """The unit with these spellings. «/год» is per hour in a `ukrainian` file, else per year.

    >>> [declared_unit((text,) * 3).kind for text in ("м3/ч", "т/ч", "об/мин")]
    ['flow', 'mass-flow', 'label']
    """
    text = wordings[0]
    if text in _NO_UNIT:
        return units.NONE
    if "год" in text and not ukrainian:
        return _own_unit(wordings, units.TypedUnit(units.LABEL, 1))
    for unit in _OURS:
        if text.translate(_PLAIN) in (own.translate(_PLAIN) for own in messages("unit")[unit.id]):
            return unit
    typed = find_unit(text)
    if not typed or typed.kind in _NEVER_CONVERTED or f"kind-{typed.kind}" not in messages("unit"):
        typed = units.TypedUnit(units.LABEL, 1)
    return _own_unit(wordings, typed)
