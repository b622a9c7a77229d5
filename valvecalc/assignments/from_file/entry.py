"""One mapping of an assignment file, whose values are read with errors that name their lines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from valvecalc.assignments.from_file.limits import MAX_TEXT
from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.i18n import LANGUAGES
from valvecalc.base.message import Msg
from valvecalc.base.parsing import clean, fold, parse_quantity
from valvecalc.storage.nodes import Map, Node

Wordings = tuple[str, str, str]  # English, Russian and Ukrainian
_FORMULAS = ("formula", "check", "above", "below", "nearest", "setting", "drop")
# Which text stands in for a language that a file lacks, the first choice first.
_STAND_INS = {"en": ("en", "ru", "uk"), "ru": ("ru", "uk", "en"), "uk": ("uk", "ru", "en")}


def guess(typed: str, known: Iterable[str]) -> Msg:
    """A sentence with the likely fix for a name that is none of the `known` ones."""
    from valvecalc.problems.names import similar

    names = tuple(known)
    for name in names:
        if fold(name) == fold(typed) and name.casefold() != typed.casefold():
            letters = tuple(a for a, b in zip(typed, name, strict=False) if a.lower() != b.lower())
            return Msg("assignment.lookalike", name=name, letters=letters)
    if close := similar(typed, {name.lower().replace("_", "-"): name for name in names}):
        return Msg("cli.did-you-mean", names=tuple(close))
    return Msg("assignment.known", names=names)


def _is_cut_at_comma(formula: str, mapping: Map) -> bool:
    """Whether braces have split a formula, as `{above: max(a, b)}` into "max(a" and a key "b)"."""
    has_stray_key = mapping.problem is not None or any(")" in key for key in mapping)
    return has_stray_key and formula.count("(") > formula.count(")")


class Entry:
    """A mapping with only the `allowed` keys. `name` is what an error calls it."""

    def __init__(self, node: Node, line: int, name: str, allowed: Sequence[str] | None) -> None:
        if not isinstance(node, Map):
            raise InputError(Msg("assignment.need-keys", name=quoted(name)), line=line)
        for key, value in node.items():
            if key in _FORMULAS and isinstance(value, str) and _is_cut_at_comma(value, node):
                raise InputError(Msg("assignment.comma-in-formula"), line=node.line_of(key))
        if node.problem:
            raise InputError(node.problem.message, line=node.problem.line)
        self.map, self.line, self._name = node, node.line, quoted(name)
        for key in node:
            if allowed is not None and key not in allowed:
                raise self.error(key, self._unknown(key, allowed))

    def _unknown(self, key: str, allowed: Sequence[str]) -> Msg:
        fix = guess(key[:100], allowed)
        if self.map[key] == "" and ":" in key:
            return Msg("assignment.no-space")
        if self.map[key] == "" and fix.id == "assignment.known":  # the rest of a text
            return Msg("assignment.comma-in-text", text=quoted(key))
        return Msg("assignment.unknown-key", key=quoted(key), name=self._name, fix=fix)

    def __contains__(self, key: str) -> bool:
        """Whether the key is there with a value."""
        return self.map.get(key, "") != ""

    def line_of(self, key: str) -> int:
        return self.map.line_of(key)

    def error(self, key: str, message: Msg) -> InputError:
        return InputError(message, line=self.line_of(key))

    @contextmanager
    def placing(self, key: str) -> Iterator[None]:
        """Put the key's line on any error raised inside."""
        try:
            yield
        except InputError as error:
            raise self.error(key, error.message) from None

    def node(self, key: str) -> Node:
        if key not in self:
            raise self.error(key, Msg("assignment.missing-key", key=key, name=self._name))
        return self.map[key]

    def entry(self, key: str, allowed: Sequence[str] | None) -> Entry:
        return Entry(self.node(key), self.line_of(key), key, allowed)

    def items(self, key: str, most: int) -> list[Node]:
        found = self.node(key)
        if not isinstance(found, list) or not found:
            raise self.error(key, Msg("assignment.need-list", key=key))
        if len(found) > most:
            raise self.error(key, Msg("assignment.too-many", key=key, limit=most))
        return found

    def word(self, key: str) -> str:
        """A value that is one text, on one line."""
        return self._scalar(key, self.node(key))

    def words(self, key: str, most: int) -> list[str]:
        return [self._scalar(key, item) for item in self.items(key, most)]

    def _scalar(self, key: str, node: Node) -> str:
        if not isinstance(node, str):
            raise self.error(key, Msg("assignment.need-text", key=key))
        if len(node) > MAX_TEXT:
            raise self.error(key, Msg("assignment.too-long", key=key, limit=MAX_TEXT))
        if not (text := clean(node)):
            raise self.error(key, Msg("assignment.missing-key", key=key, name=self._name))
        return text

    def wordings(self, key: str) -> Wordings:
        """A text in the three languages. One that is not given takes another's."""
        if not isinstance(self.node(key), Map):
            text = self.word(key)
            return text, text, text
        given = self.entry(key, LANGUAGES)
        if not any(code in given for code in LANGUAGES):
            raise self.error(key, Msg("assignment.missing-key", key=key, name=self._name))
        english, russian, ukrainian = (
            given.word(next(other for other in _STAND_INS[code] if other in given))
            for code in LANGUAGES
        )
        return english, russian, ukrainian

    def number(self, key: str, unit: units.Unit) -> float | None:
        """A value in `unit`, or None if the key is not given."""
        if key not in self:
            return None
        text = self.word(key)
        with self.placing(key):
            return parse_quantity(text, unit)

    def numbers(self, key: str, unit: units.Unit, most: int) -> list[float]:
        texts = self.words(key, most)
        with self.placing(key):
            if any(";" in text for text in texts):
                raise InputError(Msg("assignment.need-list", key=key))
            return [parse_quantity(text, unit) for text in texts]

    def one_key_of(self, keys: Sequence[str]) -> str:
        """The one of these keys that is given."""
        given = [key for key in keys if key in self]
        if len(given) != 1:
            message = Msg("assignment.one-key", name=self._name, keys=tuple(keys))
            raise InputError(message, line=self.line_of(given[-1]) if given else self.line)
        return given[0]

    def choice(self, key: str, choices: Sequence[str]) -> str:
        text = self.word(key)
        if text.lower() not in choices:
            raise self.error(key, Msg("error.choice", text=quoted(text), choices=tuple(choices)))
        return text.lower()

    def refuse(self, keys: Iterable[str], beside: str) -> None:
        """Raise for any of these keys, which mean nothing together with the key `beside`."""
        for key in keys:
            if key in self:
                raise self.error(key, Msg("assignment.not-with", key=key, other=beside))
