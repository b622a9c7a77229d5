"""Wording: the choice of language, and messages, symbols and numbers in it."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from functools import cache
from importlib import import_module

from valvecalc.base import units
from valvecalc.base.message import OWN_TOPICS, Lettered, Msg, Phrase, Texts
from valvecalc.base.rounding import RESULT_DIGITS, shown
from valvecalc.base.units import Quantity, Unit

LANGUAGES = ("en", "ru", "uk")  # the order of the texts in `locales`
_WINDOWS_LANGUAGES = {0x19: "ru", 0x22: "uk"}
_COEFFICIENTS = ("Kv", "Kvs", "Cv", "Av")


class Subscript(str):
    """A run of text that a document lowers."""


class Variable(str):
    """A run of text that a document sets in italics."""


Runs = tuple[str, ...]


@cache
def messages(topic: str) -> Texts:
    """The messages whose ids start with `topic`: a module of `locales`, or a teacher's texts."""
    if topic in OWN_TOPICS:
        return OWN_TOPICS[topic]
    table: Texts = import_module(f"valvecalc.locales.{topic}").MESSAGES
    return table


def is_plain_message(id: str) -> bool:
    """Whether there is such a message, and it has no placeholders."""
    topic, _, name = id.partition(".")
    return name in messages(topic) and "{" not in messages(topic)[name][0]


def form_of(message: Msg, form: str) -> Msg:
    """Another wording of a message, whose id ends in `-form`. Without one, the message itself."""
    topic, _, name = message.id.partition(".")
    known = f"{name}-{form}" in messages(topic)
    return Msg(f"{message.id}-{form}", **message.params) if known else message


def language_of(locale: str) -> str | None:
    """The language in a locale name such as `ru_RU.UTF-8` or `Ukrainian_Ukraine`."""
    name = locale.lower().replace("-", "_").partition(".")[0].partition("_")[0]
    name = {"russian": "ru", "ukrainian": "uk", "ua": "uk", "english": "en"}.get(name, name)
    return name if name in LANGUAGES else None


def system_language() -> str:
    """The language of VALVECALC_LANG, else of the system's locale, else English."""
    if chosen := language_of(os.environ.get("VALVECALC_LANG", "")):
        return chosen
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if locale := os.environ.get(variable):
            return language_of(locale) or "en"
    if sys.platform == "win32":
        import ctypes

        primary = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF
        return _WINDOWS_LANGUAGES.get(primary, "en")
    return "en"


class Language:
    """Puts messages, symbols and numbers into one language.

    `text` gives plain text, and `runs` the pieces of it that a document sets in their own type.
    Calling it words the message with that id.

    >>> Language("ru")("error.line", line=7), Language("ru").text(Quantity(0.4, units.BAR))
    ('строка 7', '0,4 бар')
    """

    by_hand = False  # whether pressures are written as in coursework: kPa, and bar in brackets

    def __init__(self, code: str, space: str = " ") -> None:
        """`space` goes between a number and its unit."""
        if code not in LANGUAGES:
            raise ValueError(f"unknown language {code!r}: use one of {', '.join(LANGUAGES)}")
        self.code = code
        self._space = space
        self.point = "." if code == "en" else ","
        self._index = LANGUAGES.index(code)

    def __call__(self, id: str, /, **params: Phrase) -> str:
        if (own := self._own_text(id)) is not None:
            return own
        template = self._template(id)
        if not params:
            return template
        return template.format_map({name: self.text(value) for name, value in params.items()})

    def unbroken(self) -> Language:
        """The same language for text that will be wrapped: a unit stays with its number."""
        return Language(self.code, "\xa0")

    def _own_text(self, id: str) -> str | None:
        """A teacher's text, in which nothing is a placeholder. None for a message of ours."""
        topic, _, name = id.partition(".")
        return OWN_TOPICS[topic][name][self._index] if topic in OWN_TOPICS else None

    def _template(self, id: str) -> str:
        topic, _, name = id.partition(".")
        return messages(topic)[name][self._index]

    def number(self, value: float, digits: int = RESULT_DIGITS) -> str:
        return shown(value, digits).replace(".", self.point).replace("-", "−")

    def unit(self, unit: Unit) -> str:
        return "" if unit.kind == "number" else self(f"unit.{unit.id}")

    def quantity(self, value: float, unit: Unit, digits: int = RESULT_DIGITS) -> str:
        if unit is units.FRACTION:
            return f"{self.number(value * 100, digits)}{self._space}%"
        return f"{self.number(value, digits)}{self._space}{self.unit(unit)}".rstrip()

    def _notation(self, symbol: Lettered) -> tuple[str, str]:
        """A symbol's base and subscript. A language with no notation takes the last one given."""
        index = min(self._index, len(symbol.notation) - 1)
        base, _, sub = symbol.notation[index].partition("_")
        return base, sub

    def typeset(self, symbol: Lettered) -> tuple[str, str]:
        """A symbol's base and subscript in print, where Kvs is K with a subscript."""
        base, sub = self._notation(symbol)
        if base in _COEFFICIENTS:
            gap = "" if sub[:1].isdigit() else "\xa0"  # "Kvs 1" would read as a value
            return base[0], f"{base[1:]}{gap}{sub}".rstrip()
        return base, sub

    def text(self, phrase: Phrase) -> str:
        """A phrase as plain text. A subscript follows `_` unless it is a number: Q_min, p1."""
        if isinstance(phrase, str):
            return phrase
        if isinstance(phrase, Msg):
            return self(phrase.id, **phrase.params)
        if isinstance(phrase, Lettered):
            if phrase.pieces:
                return "".join(map(self.text, phrase.pieces))
            base, sub = self._notation(phrase)
            return f"{base}_{sub}" if sub and not sub[0].isdigit() else base + sub
        if isinstance(phrase, Quantity):
            digits = 3 if phrase.unit is units.FRACTION else RESULT_DIGITS
            return self.quantity(phrase.value, phrase.unit, phrase.digits or digits)
        if isinstance(phrase, tuple):
            return ", ".join(map(self.text, phrase))
        return "–" if phrase is None else self.number(phrase)

    def runs(self, *phrases: Phrase) -> Runs:
        """The phrases one after another, with their subscripts kept apart."""
        return tuple(run for phrase in phrases for run in self._runs_of_one(phrase) if run)

    def _literal(self, text: str) -> Runs:
        """The runs of a message's own words. A document's language finds symbols among them."""
        return (text,)

    def _runs_of_one(self, phrase: Phrase) -> Iterator[str]:
        if isinstance(phrase, Msg) and (own := self._own_text(phrase.id)) is not None:
            yield from self._literal(own)
        elif isinstance(phrase, Msg):
            for piece in self._template(phrase.id).split("}"):
                literal, _, name = piece.partition("{")
                yield from self._literal(literal)
                if name:
                    yield from self._runs_of_one(phrase.params[name])
        elif isinstance(phrase, Lettered) and phrase.pieces:
            yield from self.runs(*phrase.pieces)
        elif isinstance(phrase, Lettered):
            base, sub = self.typeset(phrase)
            yield from (*letters(base), Subscript(sub))
        elif isinstance(phrase, tuple):
            for number, item in enumerate(phrase):
                if number > 0:
                    yield ", "
                yield from self._runs_of_one(item)
        else:
            yield self.text(phrase)


def letters(base: str) -> Runs:
    """A symbol's base in print. Δ, Σ, primes and abbreviations such as DN are upright."""
    unprimed = base.rstrip("′″")
    name = unprimed.lstrip("ΔΣ")
    operator, primes = unprimed.removesuffix(name), base.removeprefix(unprimed)
    if len(name) == 1:
        name = Variable(name)
    return tuple(run for run in (operator, name, primes) if run)


def upper_first(text: str) -> str:
    """An error's message, which starts in lower case, as a sentence of its own."""
    return text[:1].upper() + text[1:]


def lower_first(text: str) -> str:
    """A name as it reads inside a sentence. An abbreviation or a symbol keeps its capitals."""
    word = text.partition(" ")[0]
    has_inner_capital = word[1:] != word[1:].lower()
    if word in _COEFFICIENTS or has_inner_capital:
        return text
    return text[:1].lower() + text[1:]
