"""The unit that a file declares for a value: one of ours, another that converts, or a label."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from typing import Literal

from valvecalc.base import units
from valvecalc.base.i18n import messages
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.parsing import find_unit

Wordings = tuple[str, str, str]  # English, Russian and Ukrainian
# What a pressure is measured from. An "unsure" one comes of a gauge pressure, and may still be one.
Zero = Literal["gauge", "absolute", "difference", "unsure"]
KnownZeros = Mapping[str, Zero]  # by the ids of the symbols whose units do not say
MAY_BE_GAUGE: tuple[Zero, ...] = ("gauge", "unsure")
_STATED_ZEROS: dict[units.Unit, Zero] = {units.BARG: "gauge", units.BARA: "absolute"}
_GAUGE_MARKS, _ABSOLUTE_MARKS = ("(g)", " (изб.)", " (надл.)"), ("(a)", " (абс.)", " (абс.)")
_ZERO_MARK = r"(?i)[ ,-]*\(?(absolute|abs|абс|gau?ge|изб|надл|[agаи])\.?\)?$"
_OURS = (
    *(units.BAR, units.KPA, units.BARG, units.BARA, units.M3H, units.NM3H, units.KGH),
    *(units.CELSIUS, units.MM, units.METRE, units.MM2, units.CM2, units.M2, units.MS),
    *(units.KGM3, units.KW, units.KJKGK, units.GMOL, units.CST, units.NEWTON),
)
_NO_UNIT = ("-", "–", "—")
_PLAIN = str.maketrans("²³С", "23C", " ")  # and the Cyrillic С of «°С» as the Latin one
_RAISED = {"2": "²", "3": "³"}
# `find_unit` goes by looks and not by case, and would take a second for °C, an hour for a newton,
# kJ/°C for kJ/s, and «кг·с» for «кгс».
_MISREAD = r"^([сch]|ГПа|мВт|mW)$|/ ?(°[CС]|Н)$|^[^/]*·[^/]*$|/\(кг·с\)$"
_LABEL = units.TypedUnit(units.LABEL, 1)
_WORKING = "working:"  # starts the id of a unit that no file declares


class OwnUnit(units.Unit):
    """A unit that is printed as the file spells it, with its squares and cubes raised."""

    __slots__ = ("signs", "spellings", "wordings", "zero")

    def __init__(self, id: str, wordings: Wordings, typed: units.TypedUnit, signs: str) -> None:
        self.id, self.wordings, self.signs = id, wordings, signs
        self.kind, self.size, self.zero = typed
        english, russian, ukrainian = map(_with_raised_powers, wordings)
        printed = messages("unit").setdefault(id, (english, russian, ukrainian))
        self.spellings = tuple(dict.fromkeys((*wordings, *printed)))

    def __reduce__(self) -> tuple[object, ...]:
        typed = units.TypedUnit(self.kind, self.size, self.zero)
        return _own_unit, (self.id, self.wordings, typed, self.signs)


def _with_raised_powers(text: str) -> str:
    """
    >>> [_with_raised_powers(text) for text in ("кгс/см2", "m^3/s2", "mH2O", "m^2.5")]
    ['кгс/см²', 'm³/s²', 'mH2O', 'm^2.5']
    """
    whole_power = r"([мmсs)]|ft|in)\^?([23])(?![.,]?\d)"
    return re.sub(whole_power, lambda unit: unit[1] + _RAISED[unit[2]], text)


@cache
def _own_unit(id: str, wordings: Wordings, typed: units.TypedUnit, signs: str = "") -> OwnUnit:
    """Each unit is made once, since units are compared by identity."""
    return OwnUnit(id, wordings, typed, signs or wordings[0])


def our_unit(english: str, russian: str) -> units.Unit:
    """A unit that the file does not declare, but that its solution is worked in."""
    return _own_unit(f"{_WORKING}{english}", (english, russian, russian), _LABEL)


def is_working_unit(unit: units.Unit) -> bool:
    return unit.id.startswith(_WORKING)


def name_of(unit: units.Unit) -> Phrase:
    return Msg("formula.no-unit") if unit is units.NONE else Msg(f"unit.{unit.id}")


def is_temperature(unit: units.Unit) -> bool:
    """Whether a unit is of a temperature on a scale, and not of a difference of two."""
    return unit.kind == "temperature" and (unit.zero is not None or not unit.spellings)


def as_difference(unit: units.Unit) -> units.Unit:
    """The same degrees, without their zero."""
    wordings = messages("unit")[unit.id]
    return _own_unit(unit.id, wordings, units.TypedUnit(unit.kind, unit.size))


def stated_zero(unit: units.Unit) -> Zero | None:
    """What the unit of a pressure says of its zero. Plain bars and megapascals say nothing."""
    return "difference" if unit.zero is units.BAR else _STATED_ZEROS.get(unit.zero or unit)


def with_zero(unit: units.Unit, zero: Zero) -> units.Unit:
    """A plain unit of pressure as a gauge or an absolute one. Bars replace one of another zero."""
    if stated_zero(unit) == zero:
        return unit
    bars, marks = (units.BARG, _GAUGE_MARKS) if zero == "gauge" else (units.BARA, _ABSOLUTE_MARKS)
    if unit is units.BAR or stated_zero(unit):
        return bars
    plain = messages("unit")[unit.id]
    english, russian, ukrainian = (name + mark for name, mark in zip(plain, marks, strict=True))
    typed = units.TypedUnit(unit.kind, unit.size, bars)
    return _own_unit(unit.id + marks[0], (english, russian, ukrainian), typed, unit.signs)


def without_zero(unit: units.Unit) -> units.Unit:
    """A unit of pressure as it is printed after a drop.

    >>> [without_zero(declared_unit((text,) * 3)).signs for text in ("МПа (изб.)", "psia", "ати")]
    ['МПа', 'psi', 'ат']
    """
    english, russian, _ = (re.sub(_ZERO_MARK, "", name) for name in messages("unit")[unit.id])
    return our_unit(english, russian)


def declared_unit(
    wordings: Wordings, *, ukrainian: bool = False, is_difference: bool = False
) -> units.Unit:
    """The unit with these spellings. «/год» is per hour in a `ukrainian` file, else per year.

    The degrees of a value that `is_difference` have no zero, so 75 K is 75 °C.

    >>> [declared_unit((text,) * 3).kind for text in ("м3/ч", "т/ч", "об/мин")]
    ['flow', 'mass-flow', 'label']
    """
    text = wordings[0]
    if text in _NO_UNIT:
        return units.NONE
    if "год" in text and not ukrainian:
        return _own_unit(text, wordings, _LABEL)
    ours, typed = _one_of_ours(text), find_unit(text)
    if not ours and re.search(_MISREAD, text):
        typed = None
    if typed and typed.kind == "temperature":
        if is_difference:
            return _own_unit(ours.id if ours else text, wordings, typed._replace(zero=None))
        if typed.zero:
            return _own_unit(text, wordings, typed)
        if text.lower() != "град":  # which is as often an angle
            return ours or _own_unit(text, wordings, typed._replace(zero=units.CELSIUS))
    if ours is units.KPA and typed:  # which the built-in methods follow with the same in bar
        return _own_unit(ours.id, wordings, typed)
    if ours:
        return ours
    # A per cent stays a count of per cent.
    if not typed or typed.kind in ("number", "temperature"):
        typed = _LABEL
    if f"kind-{typed.kind}" not in messages("unit"):
        typed = _LABEL
    return _own_unit(text, wordings, typed, text.replace("год", "ч"))


def _one_of_ours(text: str) -> units.Unit | None:
    for unit in _OURS:
        if text.translate(_PLAIN) in (own.translate(_PLAIN) for own in messages("unit")[unit.id]):
            return unit
    return None


DEGREE, RADIAN = our_unit("°", "°"), our_unit("rad", "рад")
