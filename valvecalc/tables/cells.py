"""One cell of a table: what a spreadsheet may have done to it, and what its separators mean."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from functools import cached_property

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.parsing import ambiguous_number, clean, find_unit, split_number
from valvecalc.storage.nodes import Exact

FORMULA_STARTS = ("=", "+", "-", "@")
_BLANKS = ("", "-", "–", "—")
_MONTH = (
    "(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов"
    r"|лис|гру|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*\.?"
)
_DATE = rf"\d{{1,4}}([./-])\d\d?\1\d{{1,4}}(\b|T)|\d\d?[ .-]{_MONTH}|{_MONTH}[ .-]\d"
_ORDINARY = re.compile(r"[0-9]+([.,][0-9][0-9]?)?|0[.,][0-9]+")
_THREE_PLACES = r"[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])"


class Spoiled(str):
    """A cell whose value is lost. The text is the id of the message that says why."""


class Formatted(Exact):
    """A number whose cell shows it with a `unit`, or to some decimal `places`."""

    unit = ""
    places = 0


DATE_CELL = Spoiled("table.date")
FORMULA_CELL = Spoiled("table.formula")


def text_cell(cell: str) -> str:
    """A name or a word, without the apostrophe that keeps a spreadsheet from calculating it."""
    if isinstance(cell, Spoiled):
        raise InputError(Msg(str(cell)))
    text = clean(cell)
    if text in _BLANKS:
        return ""
    if text.startswith("'") and text.lstrip("'").startswith(FORMULA_STARTS):
        return text[1:]
    return text


def is_bare(text: str) -> bool:
    """Whether this is a number with no unit after it."""
    try:
        return not split_number(text)[1]
    except InputError:
        return False


def _is_date(text: str) -> bool:
    return not find_unit(text.lstrip("0123456789., ")) and bool(re.match(_DATE, text, re.I))


class Numbers:
    """Prepares the numeric cells of one table. 1,250 is read by the table's other numbers.

    `cells` gives them all, and is called only if such a number turns up. Semicolons between the
    columns count as a sign of decimal commas. In a `lenient` table any separator is decimal.
    """

    def __init__(
        self, cells: Callable[[], Iterable[str]], semicolons: bool = False, lenient: bool = False
    ) -> None:
        self._cells = cells
        self._semicolons = semicolons
        self._lenient = lenient

    @cached_property
    def _decimal_marks(self) -> set[str]:
        marks = set()
        for cell in self._cells():
            number = re.match(r"\s*-?\d+([.,])\d+(?![\d.,])", cell)
            if number and not isinstance(cell, Exact) and not re.match(_THREE_PLACES, cell.strip()):
                marks.add(number[1])
        return marks or ({","} if self._semicolons else set())

    def _is_decimal(self, mark: str) -> bool:
        """A comma is decimal in a table that has only decimal commas, and a point in any other."""
        only_commas = self._decimal_marks == {","}
        return only_commas if mark == "," else not only_commas

    def _digits(self, cell: Formatted) -> str:
        """The number. In a lenient table, 2 shown as `2,0` is `2.0`: an answer to two digits."""
        padded = f"{float(cell):.{cell.places}f}"
        return padded if self._lenient and float(padded) == float(cell) else str(cell)

    def prepare(self, cell: str, unit: str) -> str:
        """The cell as text for the quantity parser, with its heading's unit if it has none.

        >>> numbers = Numbers(lambda: ["0,4", "1,250"])
        >>> numbers.prepare("1,250", "kPa"), numbers.prepare("2 bar", "kPa")
        ('1.250 kPa', '2 bar')
        """
        if isinstance(cell, Formatted):
            return f"{self._digits(cell)} {cell.unit or unit}".rstrip()
        if _ORDINARY.fullmatch(cell):
            return f"{cell} {unit}" if unit else str(cell)
        text = text_cell(cell).lstrip("'")
        if "\n" in cell and re.search(r"\d\s*\n\s*\d", cell):  # two numbers, not thousands
            raise InputError(Msg("error.not-a-number", text=quoted(cell.replace("\n", "; "))))
        bare = is_bare(text)
        if (not bare or text.count(".") > 1) and _is_date(text):
            raise InputError(Msg("table.date-text", text=quoted(text)))
        if doubtful := re.match(_THREE_PLACES, text):
            if not (isinstance(cell, Exact) or self._lenient or self._is_decimal(doubtful[1])):
                raise ambiguous_number(text)
            text = text.replace(",", ".", 1)
        return f"{text} {unit}" if unit and bare else text
