"""A table fitted to the page: its columns' widths, and its parts if it is too wide or too long."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import ceil

from valvecalc.base.i18n import Language, Runs
from valvecalc.base.message import Msg
from valvecalc.model.solution import Table
from valvecalc.render import wording
from valvecalc.render.documents import blocks as doc
from valvecalc.render.figures.drawing import text_width

_LETTER, _PADDING = 2.2, 4.5  # mm in a table, which is set at 12 pt
_WRAPPED = 45  # mm: the least for a column that wraps
_LONGEST_WORD = 110  # mm: a longer one cannot be kept whole beside another column
_SHORT = 45  # mm: a column of text that is narrower than this is centred
_LINE, _ROW_GAP = 5, 2.5  # mm
_TALLEST = 195  # mm: a part, with its heading and the text that leads to it, fits a page


def grids(
    table: Table, number: str, lang: Language, *, paged: bool, spare: float = 0
) -> Iterator[doc.Grid]:
    """A table as one or more grids that each fit a page.

    A wide table is split by columns and, if `paged`, a long one by rows. The first grid has the
    table's `number` and title, and each later one says that it continues that table.
    Each leaves `spare` millimetres of its page for what must follow it there.
    """
    head = [lang.runs(wording.heading(column)) for column in table.columns]
    rows = [[lang.runs(cell) for cell in row] for row in table.rows]
    words = [_widest_word([row[c] for row in rows]) for c in range(len(head))]
    least, most = _width_limits(head, rows, words)
    least = _squeezed(least, words)
    caption = [Msg("paper.table", number=number, title=table.title)]
    if table.source:
        caption.append(table.source)
    for columns in wording.split_columns(least, doc.TEXT_WIDTH):
        widths = _share_width([least[c] for c in columns], [most[c] for c in columns])
        cells = [[row[c] for c in columns] for row in rows]
        centred = [wording.is_numeric(table, c) or most[c] < _SHORT for c in columns]
        parts = _rows_by_page(cells, widths, _TALLEST - spare) if paged else [range(len(rows))]
        for part in parts:
            chosen = None
            if table.chosen is not None and table.chosen in part:
                chosen = table.chosen - part.start
            yield doc.Grid(
                caption=lang.runs(*caption),
                head=[head[c] for c in columns],
                rows=cells[part.start : part.stop],
                widths=widths,
                centred=centred,
                chosen=chosen,
            )
            caption = [Msg("paper.table-continued", number=number)]


def _width_limits(
    head: Sequence[Runs], rows: Sequence[Sequence[Runs]], words: Sequence[float]
) -> tuple[list[float], list[float]]:
    """For each column, in mm: the least width that reads well, and the width with no wrapping."""
    least, most = [], []
    for column, title in enumerate(head):
        widest = max(text_width(row[column]) for row in rows)
        wrapped = widest if widest < 31 else 22  # letters: a type code stays whole, prose wraps
        narrow = max(max(_longest_word(title), wrapped) * _LETTER + _PADDING, words[column])
        wide = max(widest, text_width(title)) * _LETTER + _PADDING
        least.append(narrow)
        most.append(max(narrow, wide))
    return least, most


def _widest_word(cells: Sequence[Runs]) -> float:
    """The width, in mm, of a column that just holds the longest word of these cells."""
    words = (word for cell in cells for word in "".join(cell).split(" "))
    letters = max((text_width((word,)) for word in words), default=0)
    return min(letters * _LETTER + _PADDING, _LONGEST_WORD)


def _squeezed(widths: Sequence[float], words: Sequence[float]) -> list[float]:
    """The widths, narrowed where more wrapping saves the table from being split.

    Up to four columns are narrowed alike. Of more, only the widest may give way. None gets
    narrower than its longest word, whose width is in `words`.
    """
    if len(widths) <= 4 and sum(widths) > doc.TEXT_WIDTH:
        limit = (doc.TEXT_WIDTH - min(widths) - 1) / (len(widths) - 1)
        while sum(_narrowed(widths, words, limit)) > doc.TEXT_WIDTH and limit > min(widths) + 1:
            limit -= 1  # a long word holds its column open, so the others make room
        return _narrowed(widths, words, limit)
    narrowed = list(widths)
    excess = sum(widths) - doc.TEXT_WIDTH + 1
    widest = widths.index(max(widths))
    if 0 < excess <= widths[widest] - max(_WRAPPED, words[widest]):
        narrowed[widest] -= excess
    return narrowed


def _narrowed(widths: Sequence[float], words: Sequence[float], limit: float) -> list[float]:
    """The widths cut down to a `limit`, but none below its column's longest word."""
    return [min(width, max(limit, word)) for width, word in zip(widths, words, strict=True)]


def _rows_by_page(
    rows: Sequence[Sequence[Runs]], widths: Sequence[float], tallest: float
) -> list[range]:
    """The numbers of the rows that go on each page, such as [range(0, 26), range(26, 40)]."""
    pages = []
    start, height = 0, 0.0
    for number, row in enumerate(rows):
        lines = max(
            ceil(text_width(cell) * _LETTER / (width - _PADDING) - 0.01)
            for cell, width in zip(row, widths, strict=True)
        )
        row_height = max(1, lines) * _LINE + _ROW_GAP
        height += row_height
        if height > tallest and number > start:
            pages.append(range(start, number))
            start, height = number, row_height
    return [*pages, range(start, len(rows))]


def _longest_word(runs: Runs) -> float:
    """The width, in letters, of the longest piece of a heading that cannot be wrapped."""
    if len(runs) > 1 and runs[-2] == ", ":  # a symbol and its unit
        return max(text_width(runs[:-1]), text_width(runs[-1:]))
    if any(type(run) is not str for run in runs):
        return text_width(runs)
    return max((text_width((word,)) for word in "".join(runs).split(" ")), default=1)


def _share_width(least: Sequence[float], most: Sequence[float]) -> list[float]:
    """Widths that fill the page, giving what is spare to the columns that would wrap."""
    widths = most
    if sum(least) < doc.TEXT_WIDTH < sum(most):
        share = (doc.TEXT_WIDTH - sum(least)) / (sum(most) - sum(least))
        widths = [low + (high - low) * share for low, high in zip(least, most, strict=True)]
    return [width * doc.TEXT_WIDTH / sum(widths) for width in widths]
