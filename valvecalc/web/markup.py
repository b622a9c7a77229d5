"""The pieces of HTML that the page shows. All text that goes into one is escaped."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Language
from valvecalc.base.message import Phrase
from valvecalc.explaining.terms import term_of
from valvecalc.model import board
from valvecalc.model.solution import Solution, Table
from valvecalc.render import wording
from valvecalc.render.documents.equations import Line, equality_lines
from valvecalc.render.documents.html import MathML, image, inline

_SLASHED_UNIT = re.compile(r"(?<=\xa0)\w+/\w+")  # a browser would break a line in м³/ч


class Html(str):
    """Text that is already markup, and is not to be escaped again."""


def joined(pieces: Iterable[str]) -> Html:
    return Html("".join(piece if isinstance(piece, Html) else escape(piece) for piece in pieces))


def tag(name: str, *children: str, **attributes: str) -> Html:
    """An element. `name` may have classes after dots, and `data_term` means `data-term`.

    >>> tag("p.note", "a < b", tag("b", "!"), data_term="kv")
    '<p class="note" data-term="kv">a &lt; b<b>!</b></p>'
    """
    element, *classes = name.split(".")
    if classes:
        attributes = {"class": " ".join(classes), **attributes}
    listed = "".join(
        f' {key.replace("_", "-")}="{escape(text)}"' for key, text in attributes.items()
    )
    return Html(f"<{element}{listed}>{joined(children)}</{element}>")


class _LinkedMathML(MathML):
    """Formulas in which a symbol names its entry of the glossary."""

    def symbol(self, symbol: Symbol) -> str:
        written, term = super().symbol(symbol), term_of(symbol)
        return tag("mrow", Html(written), data_term=term) if term else written


class Markup:
    """Writes the parts of a solution in one language."""

    def __init__(self, lang: Language) -> None:
        self.lang = lang.unbroken()

    def text(self, *phrases: Phrase) -> Html:
        written = inline(self.lang.runs(*phrases))
        return Html(_SLASHED_UNIT.sub(r'<span class="whole">\g<0></span>', written))

    def typeset(self, sentence: str, symbols: Iterable[Symbol]) -> Html:
        """A sentence in plain text, with the subscripts of these symbols set as in print."""
        by_text = {self.lang.text(symbol): symbol for symbol in symbols}
        lettered = sorted((text for text in by_text if "_" in text), key=len, reverse=True)
        if not lettered:
            return joined([sentence])
        pieces = re.split(f"({'|'.join(map(re.escape, lettered))})", sentence)
        return self.text(*(by_text.get(piece, piece) for piece in pieces))

    def symbol(self, symbol: Symbol) -> Html:
        """A symbol, as a button if the glossary has an entry for it."""
        term = term_of(symbol)
        if term is None:
            return self.text(symbol)
        return tag("button.term", self.text(symbol), type="button", data_term=term)

    def equation(self, lines: Sequence[Line]) -> Html:
        maths = _LinkedMathML(self.lang)
        written = (tag("math", Html(line(maths)), display="block") for line in lines)
        return tag("div.scrolls.equation", *written, tabindex="0")

    def table(self, table: Table) -> Html:
        headings = (self.text(wording.heading(column)) for column in table.columns)
        head = tag("tr", *(tag("th", heading, scope="col") for heading in headings))
        rows = []
        for number, row in enumerate(table.rows):
            cells = (tag("td", self.text(cell)) for cell in row)
            rows.append(tag("tr.chosen" if number == table.chosen else "tr", *cells))
        whole = tag("table", tag("thead", head), tag("tbody", *rows))
        return tag("div.scrolls", whole, tabindex="0")

    def board_lines(self, lines: Iterable[board.BoardLine]) -> Html:
        """The lines around a step's formula."""
        written = []
        for line in lines:
            if isinstance(line, Table):
                written += [tag("p.help", self.text(line.title)), self.table(line)]
            elif isinstance(line, board.Equality):
                written.append(self.equation(equality_lines(line, self.lang)))
            else:
                written.append(tag("p", self.text(line)))
        return joined(written)

    def handouts(self, solution: Solution) -> Html:
        """The picture and the tables that come with a task."""
        parts = []
        if solution.illustration:
            picture = image(solution.illustration, self.lang.text(solution.title))
            parts.append(tag("p", Html(picture)))
        for table in solution.data_tables:
            title = tag("summary", tag("span", self.text(table.title)))
            parts.append(tag("details.aside", title, self.table(table), open=""))
        return joined(parts)
