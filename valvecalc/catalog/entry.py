"""Checked access to one mapping of a catalogue file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.parsing import clean, parse_quantity
from valvecalc.base.units import Unit
from valvecalc.model.inputs import Field, as_coefficient, one_of, read_switch
from valvecalc.storage.nodes import Map, Node

COMMON_KEYS = "name kind source maker"  # what a series of any kind may have


class Entry:
    """A mapping such as `{dn: 25, kvs: 10}`, read key by key. An error names the line and the key.

    A key with an empty value counts as left out.
    """

    def __init__(self, node: Node, line: int = 1, key: str = "") -> None:
        if not isinstance(node, Map):
            raise InputError(Msg("catalog.need-mapping"), line=line, column=key)
        if node.problem:
            raise node.problem
        self.node = node
        for name in node:  # some keys are printed, as parts of a type code
            if not name.isprintable():
                raise self.error(name, Msg("file.control-character"))

    def __contains__(self, key: str) -> bool:
        return self.node.get(key, "") != ""

    def error(self, key: str, message: Msg) -> InputError:
        return InputError(message, line=self.node.line_of(key), column=key)

    @contextmanager
    def _blaming(self, key: str) -> Iterator[None]:
        """Give an error from inside the block the line and the name of `key`."""
        try:
            yield
        except InputError as error:
            raise self.error(key, error.message) from None

    def allow(self, keys: str) -> Entry:
        """Refuse a key that is not among the words of `keys`, so that no misspelt limit is lost."""
        known = keys.split()
        for key in self.node:
            if key not in known:
                raise self.error(key, Msg("error.choice", text=quoted(key), choices=tuple(known)))
        return self

    def _get(self, key: str) -> Node:
        if key not in self:
            raise self.error(key, Msg("catalog.need-key", key=key))
        return self.node[key]

    def _scalar(self, key: str, node: Node) -> str:
        if not isinstance(node, str):
            raise self.error(key, Msg("file.need-scalar"))
        return clean(node)

    def _list(self, key: str) -> list[Node]:
        node = self._get(key)
        if not isinstance(node, list) or not node:
            raise self.error(key, Msg("catalog.need-list"))
        return node

    def text(self, key: str) -> str:
        return self._scalar(key, self._get(key))

    def optional_text(self, key: str) -> str | None:
        return self.text(key) if key in self else None

    def choice(self, key: str, choices: Sequence[str]) -> str:
        with self._blaming(key):
            return one_of(self.text(key), choices)

    def switch(self, key: str) -> bool:
        """A yes or a no. A key that is left out is a no."""
        if key not in self:
            return False
        with self._blaming(key):
            return read_switch(self.text(key), key)

    def positive(self, key: str, node: Node, unit: Unit) -> float:
        """`node` as a number above 0 in `unit`: "400 kPa" gives 4 bar. An error blames `key`."""
        text = self._scalar(key, node)
        try:
            value = parse_quantity(text, unit)
        except InputError as error:
            raise self.error(key, error.message) from None
        if value <= 0:
            raise self.error(key, Msg("error.not-above", text=quoted(text), limit=0))
        return value

    def number(self, key: str, unit: Unit = units.NONE) -> float:
        return self.positive(key, self._get(key), unit)

    def optional(self, key: str, unit: Unit = units.NONE) -> float | None:
        return self.number(key, unit) if key in self else None

    def bounded(self, key: str, text: str, unit: Unit, least: float, most: float) -> float:
        """`text` as a number from `least` to `most` in `unit`. An error blames `key`."""
        with self._blaming(key):
            return Field(Symbol(key, unit, key), least=least, most=most).read(text)[1]

    def within(self, key: str, unit: Unit, least: float, most: float) -> float | None:
        """The number under `key`, from `least` to `most`. None if the key is left out."""
        return self.bounded(key, self.text(key), unit, least, most) if key in self else None

    def coefficients(self, key: str) -> list[float]:
        """One Kvs, or a rising list of them, in m³/h. A figure in gallons is taken as a Cv."""
        nodes = self._list(key) if isinstance(self._get(key), list) else [self._get(key)]
        values = []
        for node in nodes:
            flow = self.positive(key, node, units.M3H)
            values.append(as_coefficient(self._scalar(key, node), flow, units.M3H))
        self.need_rising(key, values)
        return values

    def whole(self, key: str) -> int:
        value = self.number(key)
        if not value.is_integer():
            raise self.error(key, Msg("catalog.need-whole"))
        return int(value)

    def rising(self, key: str, unit: Unit = units.NONE) -> list[float]:
        values = [self.positive(key, node, unit) for node in self._list(key)]
        self.need_rising(key, values)
        return values

    def need_rising(self, key: str, values: Sequence[float]) -> None:
        if any(a >= b for a, b in pairwise(values)):
            raise self.error(key, Msg("catalog.need-rising"))

    def capacities(self, key: str, count: int) -> list[float | None]:
        """A row of a table, with `~` where the maker gives no figure."""
        nodes = self._list(key)
        if len(nodes) != count:
            raise self.error(key, Msg("catalog.need-count", count=count, found=len(nodes)))
        return [None if node == "" else self.positive(key, node, units.NM3H) for node in nodes]

    def entry(self, key: str) -> Entry:
        return Entry(self._get(key), self.node.line_of(key), key)

    def entries(self, key: str) -> list[Entry]:
        return [Entry(node, self.node.line_of(key), key) for node in self._list(key)]
