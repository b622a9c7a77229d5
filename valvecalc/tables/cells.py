"""One cell of a table: what a spreadsheet may have done to it, and what its separators mean."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Literal, NamedTuple

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.parsing import ambiguous_number, clean, find_unit, split_number
from valvecalc.base.text import UNKNOWN_SIGN

FORMULA_STARTS = ("=", "+", "-", "@")
_BLANKS = ("", "-", "–", "—")
_MONTH = (
    "(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов"
    r"|лис|гру|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*\.?"
)
_DATE = rf"\d{{1,4}}([./-])\d\d?\1\d{{1,4}}(\b|T)|\d\d?[./-]? ?{_MONTH}|{_MONTH}[ ./-]\d"
_DIFFERENCE = r"[1-9]\d{0,2}-[1-9]\d?-\d{1,3}(?!\d)"  # an answer of 38-13-18 is arithmetic
_ORDINARY = re.compile(r"[0-9]+([.,][0-9][0-9]?)?|0[.,][0-9]+")
_ROOT = r"√ ?(\d+(?:[.,]\d+)?)(?: ([^\d\s].*))?"  # with a unit or without
_FOOTNOTED = r"(?!10\^\(?[-−+]?\d+\)?$)[\d.,]+\^[\d*]+\)?"  # but 10^4 is a power
_THREE_PLACES = r"[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])"


# Why a cell cannot be read: it is a date or the text of one, its formula was never calculated, it
# has a picture or an unknown sign in it, or its number format shows other figures than it holds.
Fault = Literal["date", "date-text", "formula", "sign", "format"]


class Cell(NamedTuple):
    """One cell, from a file of any format. A cell of a CSV file has only its `text`.

    text      what a person reads in it
    value     its number, if the file stores one and not a text. Its point is then surely decimal
    unit      what its format shows beside that number, and `places` how many decimals it shows
    fault     why it cannot be read
    left_out  its struck or hidden text, which is no part of `text`
    """

    text: str = ""
    value: float | None = None
    unit: str = ""
    places: int = 0
    fault: Fault | None = None
    left_out: str = ""


EMPTY = Cell()


def uncalculated(formula: str) -> Cell:
    """A cell whose formula has no saved value."""
    return Cell("=" + formula.removeprefix("="), fault="formula")


class UnreadableCell(InputError):
    """A cell that is needed has a `fault`."""

    def __init__(self, cell: Cell) -> None:
        super().__init__(Msg(f"table.{cell.fault}", text=quoted(cell.text)))
        self.fault = cell.fault


def text_of(cell: Cell) -> str:
    """A name or a word, without the apostrophe that keeps a spreadsheet from calculating it.

    >>> text_of(Cell("'=1+2")), text_of(Cell(" — "))
    ('=1+2', '')
    """
    if cell.fault:
        raise UnreadableCell(cell)
    text = clean(cell.text)
    if text in _BLANKS:
        return ""
    if text.startswith("'") and text.lstrip("' ").startswith(FORMULA_STARTS):
        return text[1:].lstrip()
    return text


def is_bare(text: str) -> bool:
    """Whether this is a number with no unit after it."""
    try:
        return not split_number(text)[1]
    except InputError:
        return False


def refuse_date(text: str) -> None:
    """Raise for what a spreadsheet makes of a number or a range: `03.май` of 3.5, or of 3-5."""
    if re.match(_DATE, text, re.I) and not find_unit(text.lstrip("0123456789., ")):
        raise UnreadableCell(Cell(text, fault="date-text"))


class Numbers:
    """Prepares the numeric cells of one table. 1,250 is read by the table's other numbers.

    `cells` gives them all, and is called only if such a number turns up. Semicolons between the
    columns count as a sign of decimal commas. In a `lenient` table any separator is decimal.
    """

    def __init__(
        self, cells: Callable[[], Iterable[Cell]], semicolons: bool = False, lenient: bool = False
    ) -> None:
        self._cells = cells
        self._semicolons = semicolons
        self._lenient = lenient

    @cached_property
    def _decimal_marks(self) -> set[str]:
        marks = set()
        for cell in set(self._cells()):  # a table repeats its cells
            text = cell.text.strip()
            number = re.match(r"-?\d+([.,])\d+(?![\d.,])", text)
            if number and cell.value is None and not re.match(_THREE_PLACES, text):
                marks.add(number[1])
        return marks or ({","} if self._semicolons else set())

    def _is_decimal(self, mark: str) -> bool:
        """A comma is decimal in a table that has only decimal commas, and a point in any other."""
        only_commas = self._decimal_marks == {","}
        return only_commas if mark == "," else not only_commas

    def _digits(self, cell: Cell) -> str:
        """A stored number. In a lenient table, 2 shown as `2,0` is `2.0`: it has two digits."""
        if self._lenient and cell.places:
            padded = f"{cell.value:.{cell.places}f}"
            if float(padded) == cell.value:
                return padded
        return cell.text

    def prepare(self, cell: Cell, unit: str) -> str:
        """The cell as text for the quantity parser, with its heading's unit if it has none.

        >>> numbers = Numbers(lambda: [Cell("0,4"), Cell("1,250")])
        >>> numbers.prepare(Cell("1,250"), "kPa"), numbers.prepare(Cell("2 bar"), "kPa")
        ('1.250 kPa', '2 bar')
        """
        if cell.value is not None:
            return f"{self._digits(cell)} {cell.unit or unit}".rstrip()
        if _ORDINARY.fullmatch(cell.text):
            return f"{cell.text} {unit}".rstrip()
        text = text_of(cell).lstrip("'")
        if UNKNOWN_SIGN in text:
            raise UnreadableCell(Cell(text, fault="sign"))
        if re.search(r"\d\s*[\n\t]\s*\d", cell.text):  # two numbers, not thousands
            lines = quoted(re.sub(r"[\n\t]+", "; ", cell.text))
            raise InputError(Msg("error.not-a-number", text=lines))
        if not self._lenient and re.fullmatch(_FOOTNOTED, text):
            raise InputError(Msg("table.raised", text=quoted(text)))
        root = None if self._lenient else re.fullmatch(_ROOT, text)  # an answer stays as typed
        if root:
            value = float(self.prepare(Cell(root[1]), "").replace(",", ".")) ** 0.5
            return f"{value:.15g} {root[2] or unit}".rstrip()
        bare = is_bare(text)
        is_arithmetic = self._lenient and re.match(_DIFFERENCE, text)
        if (not bare or text.count(".") > 1) and not is_arithmetic:
            refuse_date(text)
        doubtful = re.match(_THREE_PLACES, text)
        if doubtful:
            if not (self._lenient or self._is_decimal(doubtful[1])):
                raise ambiguous_number(text)
            text = text.replace(",", ".", 1)
        return f"{text} {unit}" if unit and bare else text
