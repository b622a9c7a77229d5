"""Reading a number as a student writes it, and telling whether it is near enough to another."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.parsing import find_unit, parse_quantity, split_number, split_own_unit
from valvecalc.base.rounding import at_most, same, shown
from valvecalc.classroom.judging.arithmetic import is_worked, worked_out
from valvecalc.classroom.judging.value_kinds import is_drop, is_share
from valvecalc.problems.teaching import Teaching, Window
from valvecalc.problems.tolerance import Tolerance

DEFAULT_TOLERANCE = 0.01
_WIDEST_TOLERANCE = 50  # per cent
_LARGEST_SHARE = 5  # a larger load or authority with no unit is first read in per cent
_FLOAT_DIGITS = 15
_OPENING_WORDS = "около|примерно|принимаем|близько|приблизно|приймаємо|about"
_RANGE = re.compile(
    r"\s*(?:[(\[≈~]|от|від|from)?\s*(?P<low>\d+(?:[.,]\d+)?)"
    r"\s*(?:[-–—÷;…]|\.{2,3}|до|to)"
    r"\s*(?P<high>\d+(?:[.,]\d+)?)\s*[)\]]?\s*(?P<unit>\D.*|)"
)


def read_tolerance(text: str | None) -> float:
    """A tolerance typed in per cent, as a fraction.

    >>> read_tolerance("2,5 %"), read_tolerance(None)
    (0.025, 0.01)
    """
    if text is None:
        return DEFAULT_TOLERANCE
    try:
        percent = parse_quantity(text.strip().removesuffix("%"), units.NONE)
    except InputError as error:
        raise InputError(error.message, "tolerance") from None
    if not 0 <= percent <= _WIDEST_TOLERANCE:
        raise InputError(Msg("classroom.bad-tolerance"), "tolerance")
    return percent / 100


class TypedNumber(NamedTuple):
    """A student's number, in the unit of its symbol.

    `last_digit` is the worth of the last digit typed: 0.01 for `8,32`. It is 0 if only one digit
    was typed, since that is too few to pass as a rounding.
    """

    symbol: Symbol
    value: float
    last_digit: float = 0
    bare: bool = False  # typed with no unit, under a heading with none
    is_size: bool = False
    comes_to: str = ""  # the result with its unit, if arithmetic was typed
    own_tolerance: Tolerance | None = None  # which the assignment sets for this value
    other_scale: float = 1  # turns a share with no unit into its other reading: 8 may be 8 or 8 %

    @property
    def is_bare_drop(self) -> bool:
        """Whether this may be in bar or in kPa."""
        return self.bare and is_drop(self.symbol)

    def scaled(self, factor: float) -> TypedNumber:
        return self._replace(value=self.value * factor, last_digit=self.last_digit * factor)

    def is_rough(self, expected: float) -> bool:
        """Whether this is the expected value cut to one digit, as 8 is for 8.32."""
        if self.last_digit or self.is_size:
            return False
        return same(self.value, float(shown(expected, 1)))

    def agrees(self, expected: float, tolerance: float) -> bool:
        """Whether this is within the tolerance of `expected`, or is a fair rounding of it.

        A size must be exact. A tolerance tighter than the default takes no rounding, and nor does
        a value's own.

        >>> from valvecalc.sizing.water.symbols import KV
        >>> kv = read_number(KV, "1,2", Teaching())
        >>> kv.agrees(1.24, 0.01), kv.agrees(1.26, 0.01), kv.agrees(1.24, 0.005)
        (True, False, False)
        """
        if same(self.value, expected):
            return True
        if self.is_size:
            return False
        shortfall = expected - self.value
        if self.own_tolerance is not None:
            return at_most(abs(shortfall), self.own_tolerance.around(expected))
        if at_most(abs(shortfall), tolerance * abs(expected)):
            return True
        if tolerance < DEFAULT_TOLERANCE:
            return False
        if self.symbol.unit is units.MM and 0 <= shortfall < self.last_digit:
            return True  # the source cuts a diameter's fraction off
        return at_most(abs(shortfall), self.last_digit / 2)


def read_number(
    symbol: Symbol, text: str, teaching: Teaching, heading_unit: str = ""
) -> TypedNumber:
    """Read an answer as it is written. One with no unit is in that of its column's heading.

    >>> from valvecalc.sizing.water.symbols import DP_OPEN
    >>> texts = ("≈9 kPa", "Δp=0,09", "0,09 бар (9 кПа)")
    >>> [read_number(DP_OPEN, text, Teaching()).value for text in texts]
    [0.09, 0.09, 0.09]
    >>> read_number(DP_OPEN, "9", Teaching(), heading_unit="кПа").value
    0.09

    Arithmetic is worked out, except in a size: 25/32 is two sizes.

    >>> read_number(DP_OPEN, "38 − 13 − 18 кПа", Teaching()).value
    0.07
    """
    number = _typed_number(symbol, text, teaching, heading_unit)
    if symbol.key in teaching.tolerances:
        return number._replace(own_tolerance=teaching.tolerances[symbol.key])
    return number


def _typed_number(symbol: Symbol, text: str, teaching: Teaching, heading_unit: str) -> TypedNumber:
    try:
        return _plain_number(symbol, text, teaching, heading_unit)
    except InputError:
        arithmetic, own_unit = split_own_unit(_stated_in(text), symbol.unit)
        if teaching.is_size(symbol.key) and is_worked(arithmetic):
            raise InputError(Msg("classroom.not-one-size", text=quoted(text))) from None
        result = None if teaching.is_size(symbol.key) else worked_out(arithmetic)
        if result is None:
            raise
    result = f"{result} {own_unit}".strip()
    return _plain_number(symbol, result, teaching, heading_unit)._replace(comes_to=result)


def _stated_in(text: str) -> str:
    """An answer without the comparison after it: `14,1<50` states 14,1."""
    return re.split(r"(?<=[^\s=])\s*[<>≤≥]", text)[0]


def _plain_number(symbol: Symbol, text: str, teaching: Teaching, heading_unit: str) -> TypedNumber:
    is_dn, as_share = teaching.is_nominal_size(symbol.key), is_share(symbol, teaching)
    return _number_in(text, symbol, heading_unit, is_dn, as_share, teaching.is_size(symbol.key))


@lru_cache(maxsize=4096)  # a group gives many answers alike, and each is judged more than once
def _number_in(
    text: str, symbol: Symbol, heading_unit: str, is_dn: bool, as_share: bool, is_size: bool
) -> TypedNumber:
    stated = _stated_in(text)
    if is_dn:
        stated = _without_dn_words(stated)
    stated, own_unit = split_own_unit(stated, symbol.unit)
    digits, unit = split_number(_result_in(stated))
    unit = f"{unit} {own_unit}".strip()
    if re.match(r"(?i)(или|або|or)\b", unit):
        raise InputError(Msg("classroom.two-answers", text=quoted(text)))
    unit = unit.strip(" ;,") if unit.strip(" .;,") else heading_unit
    if is_dn and unit.casefold() in ("mm", "мм"):
        unit = ""
    if as_share and unit == "%":
        value = parse_quantity(digits, units.NONE) / 100
    elif as_share and unit.startswith("/"):
        value = parse_quantity(digits + unit, units.FRACTION)
    else:
        value = parse_quantity(f"{digits} {unit}", symbol.unit)
    other_scale = 1.0
    if as_share and not unit and value > _LARGEST_SHARE:
        value, other_scale = value / 100, 100
    elif as_share and not unit:
        other_scale = 0.01
    figures = _significant_figures(digits)
    last_digit = abs(value) / int(figures) if 1 < len(figures) <= _FLOAT_DIGITS else 0
    return TypedNumber(
        symbol, value, last_digit, bare=not unit, is_size=is_size, other_scale=other_scale
    )


def _significant_figures(digits: str) -> str:
    """The figures that a number claims to know. 110 may be 113 rounded, so its zero is not one.

    >>> [_significant_figures(digits) for digits in ("0.0830", "110", "100", "1.2e3")]
    ['830', '11', '100', '12']
    """
    mantissa = digits.lower().partition("e")[0]
    figures = mantissa.lstrip("+-0.").replace(".", "")
    if "." not in mantissa and len(figures.rstrip("0")) > 1:
        return figures.rstrip("0")
    return figures


def _without_dn_words(text: str) -> str:
    """A nominal size without `DN` before it, or the pipe that it is given for.

    >>> _without_dn_words("Ду-25"), _without_dn_words("57×3 (DN 50)")
    ('25', '50')
    """
    text = re.sub(r"^[^()]*\d\s*[×xх]\s*\d[^()]*\((.*)\)\s*$", r"\1", text)
    return re.sub(r"(?i)(dn|ду|dy|dу|ø|⌀)\s*[-–—]?\s*(?=\d)", "", text)


def without_aside(text: str) -> str:
    """A text without the brackets at its end, unless they hold its only unit or an operand.

    >>> without_aside("0,13 бар (13 кПа)"), without_aside("13 (кПа)")
    ('0,13 бар', '13 (кПа)')
    """
    found = re.fullmatch(r"(.*\S)\s*\(([^()]*)\)\.?\s*", text)
    if not found:
        return text
    answer, aside = found.groups()
    is_unit = answer[-1] in "0123456789," and find_unit(aside)
    if is_unit or answer[-1] in "-−+*/·×^√":
        return text
    return answer


def _result_in(text: str) -> str:
    """The number and its unit, without the working before them.

    >>> _result_in("Kv=3/√0,13=8,32"), _result_in("около 8,3"), _result_in("1:56")
    ('8,32', '8,3', '56')
    """
    text = re.split(r"[=≈~]", without_aside(text))[-1]
    text = re.sub(r"(?<=\d)[.,](?!\d)", " ", text)  # the guide has a comma before a unit
    text = re.sub(r"^\s*([-−–]) +(?=\d)", r"\1", text)
    return re.sub(rf"(?i)^\s*(1\s*:|{_OPENING_WORDS})\s*", "", text)


def range_ends(text: str) -> tuple[str, str] | None:
    """The two ends of a range, each with its unit, or None if the text is no range.

    >>> range_ends("Kvs = 9,1÷10,7 м³/ч")
    ('9,1 м³/ч', '10,7 м³/ч')
    """
    found = _RANGE.fullmatch(text.rpartition("=")[2])
    if not found:
        return None
    return f"{found['low']} {found['unit']}".strip(), f"{found['high']} {found['unit']}".strip()


def split_windows(answers: Mapping[str, str], windows: Iterable[Window]) -> dict[str, str]:
    """The answers, with a range as a window's two ends. An end that has its own answer keeps it.

    >>> window = Window("span", ("low", "high"), size="size", heading="span")
    >>> split_windows({"span": "9,1÷10,7"}, [window])
    {'low': '9,1', 'high': '10,7'}
    >>> split_windows({"low": "9,1÷10,7", "high": "11"}, [window])
    {'low': '9,1', 'high': '11'}
    """
    found = dict(answers)
    for window in windows:
        typed = found.pop(window.key, None)
        if typed:
            # A window that is no range is judged as the answer for both ends.
            found = _for_ends(window, range_ends(typed) or (typed, typed)) | found
        for key in window.ends:
            ends = range_ends(answers.get(key, ""))
            if ends:
                del found[key]
                found = _for_ends(window, ends) | found
    return found


def _for_ends(window: Window, texts: tuple[str, str]) -> dict[str, str]:
    return dict(zip(window.ends, texts, strict=True))
