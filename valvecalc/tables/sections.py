"""Splitting a table into sections: the rows of data under each repetition of its header."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence

from valvecalc.base.errors import quoted
from valvecalc.base.message import Msg
from valvecalc.base.parsing import clean, find_unit
from valvecalc.tables.headings import VARIANT, VARIANT_WORD, Columns, Match, is_tag
from valvecalc.tables.locating import Located, extend_down
from valvecalc.tables.row_kinds import (
    has_number,
    is_column_numbers,
    is_footnote,
    is_remark,
    is_signature,
    is_summary,
    is_unit_row,
)
from valvecalc.tables.rows import HEADER_WITHIN, Merge, Note, Row, text_at, text_row
from valvecalc.tables.top_rows import TopRows

_MOST_NOTES = 500  # different ones that are searched for a unit
_VARIANT_ID = r"[^\d,.]{0,12}\.? ?\d+\w?[.)]?|[^\W\d]"  # 7, «В-7», 7а, or one letter


class TableSection:
    """A header and the rows of data under it."""

    def __init__(self, top: TopRows, last_top_row: Row) -> None:
        self.top = top
        self.layout = top.layout
        self.last_top_row = last_top_row
        self.rows: list[Row] = []
        self.remarks: list[Note] = []
        self.subtitled: dict[int, str] = {}  # by line, the variant that a subtitle gives a row

    def side_notes(self) -> Iterator[tuple[int, Note]]:
        """The text in the columns that are not read, each with its place: it may name a unit."""
        width = max(len(cells) for _, cells in (self.last_top_row, *self.rows[:HEADER_WITHIN]))
        for place in range(width):
            if place in self.layout.found:
                continue
            lines = {row.cell(place).text: row.line for row in self.rows}
            lines.pop("", None)
            if not lines:
                lines = {text_at(self.top.headings, place): self.last_top_row.line}
            for text, line in list(lines.items())[:_MOST_NOTES]:
                yield place, (line, text)

    def find_variants(self, notify: Callable[[Msg], None]) -> None:
        """Without a variant column, take one of distinct numbers that stands before the inputs.

        Under the heading "tag" that is no guess, and so gets no notice.
        """
        layout = self.layout
        if any(match.column is VARIANT for match in layout.found.values()):
            return
        for place in range(min(layout.numeric_places, default=0)):
            heading = quoted(text_at(self.top.headings, place))
            ids = list(filter(None, (clean(row.cell(place).text) for row in self.rows)))
            if (
                place not in layout.found
                and len(set(ids)) > len(self.rows) / 2
                and all(re.fullmatch(_VARIANT_ID, text) for text in ids)
                and not find_unit(re.split(r"[,(]", heading)[-1])
            ):
                layout.found[place] = Match(VARIANT, "", heading or VARIANT.key)
                layout.ignored[:] = [name for name in layout.ignored if name != heading]
                if not is_tag(heading):
                    notify(Msg("table.variant-column", place=place + 1, first=quoted(ids[0])))
                return


class Splitter:
    """Sorts the rows under a header into sections, and reports those that are not data.

    This table has two sections. Its second row of data is variant 12, and is in кПа too:

        flow   dp_available, кПа
        1      2                      the columns' numbers
        3,5    40
        flow   dp_available, кПа      the header again
        Вариант 12                    a subtitle
        6      100
        Итого  140                    a summary
    """

    def __init__(
        self,
        rows: Sequence[Row],
        merges: Sequence[Merge],
        columns: Columns,
        notify: Callable[[Msg], None],
        file_line: Callable[[int], int],
    ) -> None:
        self._rows = rows
        self._merges = merges
        self._columns = columns
        self._notify = notify
        self._file_line = file_line
        self._column_numbers: Sequence[str] | None = None
        self._next_variant: str | None = None

    def sections(self, first: Located, titles: Sequence[Note]) -> list[TableSection]:
        for _, title in titles:
            self._next_variant = _variant_in(title) or self._next_variant
        found = [TableSection(first.top, self._rows[first.end - 1])]
        index = first.end
        while index < len(self._rows):
            again = self._take(index, found[-1])
            if again:
                found.append(TableSection(again.top, self._rows[again.end - 1]))
                index = again.end
            else:
                index += 1
        return found

    def _take(self, index: int, section: TableSection) -> Located | None:
        """Add a row to a section or pass it over. If it starts a new section, say where."""
        row = self._rows[index]
        if self._numbers_columns(row, section):
            self._column_numbers = row.texts
            self._notify(Msg("table.column-numbers", line=str(self._file_line(row.line))))
            return None
        if is_summary(row):
            self._skip(row)
            return None
        if is_signature(row, section.layout) and not self._columns.layout(row.texts).numeric_places:
            self._take_remark(row, section)
            return None
        if not has_number(row.cells) or (is_footnote(row) and is_remark(row, section.layout)):
            named = self._columns.layout(row.texts).found
            if len(named) > 1 or named == section.layout.found:
                return self._header_again(index, section)
            if is_unit_row(row, section.layout):
                return self._units_again(index, section)
            if is_remark(row, section.layout):
                self._take_remark(row, section)
                return None
        if self._next_variant:
            section.subtitled[row.line] = self._next_variant
            self._next_variant = None
        section.rows.append(row)
        return None

    def _numbers_columns(self, row: Row, section: TableSection) -> bool:
        if self._column_numbers and row.texts == self._column_numbers:
            return True
        least = max(3, len(section.layout.found) - 2)
        return not section.rows and is_column_numbers(row.texts, least)

    def _take_remark(self, row: Row, section: TableSection) -> None:
        text = " ".join(row.texts)
        section.remarks.append((row.line, text))
        variant = _variant_in(quoted(text))
        if variant:
            self._next_variant = variant
        else:
            self._skip(row)

    def _skip(self, row: Row) -> None:
        text = quoted(" ".join(row.texts))
        self._notify(Msg("table.skipped", line=str(self._file_line(row.line)), text=text))

    def _header_again(self, index: int, before: TableSection) -> Located:
        """A repeated header. A remark right above it may be the heading of a group of columns."""
        under_remark = before.remarks and before.remarks[-1][0] + 1 == self._rows[index].line
        start = index - 1 if under_remark else index
        again = extend_down(self._rows, self._merges, self._columns, start=start, main=index)
        if under_remark:
            before.remarks[-1:] = again.top.titles()
        found = again.top.layout.found
        for place, was in _lost_units(before, again.top):
            if found[place].heading == was.heading:
                found[place] = found[place]._replace(unit=was.unit)
            elif self._columns.matches(was.heading)[:1] != [was]:  # it was a group's unit
                line = str(before.last_top_row.line)
                doubt = Msg("table.stray-unit", line=line, text=was.heading, unit=was.unit)
                found[place] = found[place]._replace(doubt=doubt)
        return again

    def _units_again(self, index: int, before: TableSection) -> Located:
        """A new row of units. The columns stay as they were, and so does a unit it leaves out."""
        row = self._rows[index]
        old = before.layout.found
        width = len(before.last_top_row.cells)
        keys = [old[place].column.key if place in old else "" for place in range(width)]
        top = TopRows([text_row(row.line - 1, keys), row], 0, (), self._columns)
        for place, was in _lost_units(before, top):
            top.layout.found[place] = top.layout.found[place]._replace(unit=was.unit)
        return Located(top, index, index + 1)


def _lost_units(before: TableSection, top: TopRows) -> Iterator[tuple[int, Match]]:
    """The places that have no unit in a new header, each with its old match, which had one."""
    old = {match.column: match for match in before.layout.found.values()}
    for place, match in top.layout.found.items():
        was = old.get(match.column)
        if was and was.unit and not match.unit and not match.column.is_default(was.unit):
            yield place, was


def _variant_in(title: str) -> str | None:
    """
    >>> _variant_in("Задание 3. Вариант № 12")
    '12'
    """
    found = re.search(rf"(?i)(?<!\w){VARIANT_WORD} ?(?:№|no\.?|#|:)? ?(\d+)[.:)]?$", clean(title))
    return found[1] if found else None
