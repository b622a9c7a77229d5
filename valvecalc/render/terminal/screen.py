"""The solution in a terminal, drawn with Rich."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import count, zip_longest
from typing import IO

from rich.cells import cell_len

from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg, Phrase
from valvecalc.model import board
from valvecalc.model.overview import Checklist, as_answered, overview, with_order_apart
from valvecalc.model.solution import Check, Item, Note, Section, Severity, Solution, Step, Table
from valvecalc.render import maths, wording
from valvecalc.render.answer import answer_of
from valvecalc.render.terminal import charset
from valvecalc.render.terminal.canvas import Canvas

_INDENT = 4
_LONGEST_SYMBOL = 20  # characters
_PASSED, _SKIPPED = ("✓ ", "green"), ("– ", "dim")
_MARKS: dict[Severity | None, tuple[str, str]] = {
    None: ("• ", ""),
    "note": ("• ", ""),
    "advice": ("! ", "yellow"),
    "unfit": ("✗ ", "bold red"),
}
_GAP = "   "


class Screen:
    """Lines and tables for a stream. No text is read as markup, and all of it can be encoded."""

    def __init__(self, stream: IO[str], lang: Language, width: int | None = None) -> None:
        self.lang = lang.unbroken()
        self._encoding: str | None = getattr(stream, "encoding", None)
        self._canvas = Canvas(stream, width)
        self.width, self._put = self._canvas.width, self._canvas.put

    def fit(self, phrase: Phrase) -> str:
        """A phrase in the screen's language, with stand-ins for what the stream cannot encode."""
        return charset.fit(self.lang.text(phrase), self._encoding).replace("\xa0", " ")

    def flush(self) -> None:
        self._canvas.flush()

    def _wrap(self, phrase: Phrase, room: int) -> list[str]:
        """A phrase as lines of at most `room` characters. A longer word is cut into pieces."""
        lines: list[str] = []
        for word in charset.fit(self.lang.text(phrase), self._encoding).split(" "):
            if lines and len(lines[-1]) + 1 + len(word) <= room:
                lines[-1] += " " + word
            else:
                lines += [word[start : start + room] for start in range(0, len(word) or 1, room)]
        return [line.replace("\xa0", " ") for line in lines]

    def line(self, phrase: Phrase = "", style: str = "", indent: int = 0, bullet: str = "") -> None:
        """A wrapped paragraph that hangs from its bullet."""
        lead = " " * indent + self.fit(bullet)
        for text in self._wrap(phrase, self.width - len(lead)):
            self._put((lead + text, style))
            lead = " " * len(lead)

    def raw(self, text: str) -> None:
        """Lines that are already laid out, and may carry ANSI colours."""
        from rich.text import Text

        for line in text.splitlines():
            self._canvas.draw(Text.from_ansi(self.fit(line), no_wrap=True), 0)

    def section(self, title: Phrase) -> None:
        text = self._wrap(title, self.width - 1)
        self._put()
        for line in text[:-1]:
            self._put((line, "bold cyan"))
        rule = self.fit("─") * (self.width - len(text[-1]) - 1)
        self._put((text[-1] + " ", "bold cyan"), (rule, "cyan"))

    def heading(self, solution: Solution) -> None:
        self.line(solution.title, "bold")
        if subtitle := wording.subtitle(solution, self.lang):
            self.line(subtitle)

    def given(self, solution: Solution) -> None:
        """Print the task's data in columns: name, symbol and value."""
        rows = [[self.fit(cell) for cell in row] for row in wording.given_rows(solution, self.lang)]
        if not rows:
            return
        self.section(Msg("report.given"))
        name_width = max(len(name) for name, _, _ in rows)
        symbol_width = max(len(symbol) for _, symbol, _ in rows)
        value_width = max(len(value) for _, _, value in rows)
        room = max(12, min(name_width, self.width - symbol_width - value_width - 7))
        for name, symbol, value in rows:
            *first, last = self._wrap(name, room)
            for line in first:
                self._put(("  " + line, ""))
            self._put(
                (f"  {last:{room}}  {symbol:>{symbol_width}} {'=' if symbol else ' '} ", ""),
                (value, "bold"),
            )
        if solution.illustration:
            self.line(Msg("assignment.see-figure", name=solution.illustration.name), indent=2)

    def handouts(self, solution: Solution, lists: Sequence[Table] = ()) -> None:
        """Print the tables that come with the task, and these `lists` of sizes."""
        for table in (*solution.data_tables, *lists):
            self.section(table.title)
            self.table(table, indent=2)

    def table(self, table: Table, indent: int = 0) -> None:
        """Print a table. Rich lays it out only if its cells must wrap, since that is slow."""
        heads = [self.fit(wording.heading(column)) for column in table.columns]
        rows = [[self.fit(cell) for cell in row] for row in table.rows]
        numeric = [wording.is_numeric(table, column) for column in range(len(heads))]
        if table.chosen is not None:
            heads, numeric = ["", *heads], [False, *numeric]
            for number, row in enumerate(rows):
                row.insert(0, self.fit("►") if number == table.chosen else "")
        if self._put_if_it_fits(heads, rows, numeric, table.chosen, indent):
            return
        from valvecalc.render.terminal.wide_table import column_groups, wrapping_table

        for column, is_number in enumerate(numeric):
            if is_number:  # its unit goes on a second line
                heads[column] = heads[column].replace(", ", ",\n")
        kept = 1 if table.chosen is None else 2  # the pointer's column names no row
        for number, group in enumerate(column_groups(heads, rows, kept, self.width - indent)):
            if number > 0:
                self._put()
            its_heads, its_numeric = [heads[c] for c in group], [numeric[c] for c in group]
            its_rows = [[row[c] for c in group] for row in rows]
            if not self._put_if_it_fits(its_heads, its_rows, its_numeric, table.chosen, indent):
                part = wrapping_table(its_heads, its_rows, its_numeric, table.chosen)
                self._canvas.draw(part, indent)

    def _put_if_it_fits(
        self,
        heads: Sequence[str],
        rows: Sequence[Sequence[str]],
        numeric: Sequence[bool],
        chosen: int | None,
        indent: int,
    ) -> bool:
        """Print a table if no cell of it needs wrapping. A heading may have several lines."""
        from_the_bottom = [head.split("\n")[::-1] for head in heads]
        head_rows = list(zip_longest(*from_the_bottom, fillvalue=""))[::-1]
        widths = [max(map(cell_len, column)) for column in zip(*head_rows, *rows, strict=True)]
        total = sum(widths) + len(_GAP) * (len(widths) - 1)
        if indent + total > self.width:
            return False

        def put_row(cells: Sequence[str], style: str) -> None:
            padded = []
            for cell, width, is_number in zip(cells, widths, numeric, strict=True):
                fill = " " * (width - cell_len(cell))
                padded.append(fill + cell if is_number else cell + fill)
            self._put((" " * indent + _GAP.join(padded).rstrip(), style))

        for head_row in head_rows:
            put_row(head_row, "dim")
        self._put((" " * indent + self.fit("─") * total, ""))
        for number, row in enumerate(rows):
            put_row(row, "bold green" if number == chosen else "")
        return True

    def solution(
        self,
        solution: Solution,
        before_answer: Callable[[], None] | None = None,
        *,
        full: bool = True,
    ) -> None:
        """Print a solution. Unless it is `full`, its extra checks take a line each.

        `before_answer` may print something more, such as a chart.
        """
        if not full:
            solution = with_order_apart(solution)
        is_handout = not solution.items
        self.heading(solution)
        if is_handout and solution.task:
            self.line()
            self.line(solution.task)
        self.given(solution)
        if is_handout:  # a worked step shows its own part of a table or a list
            self.handouts(solution, solution.offered)
        items: Sequence[Item | Checklist] = solution.items if full else overview(solution)
        numbers = (f"{number:>2}. " for number in count(1))
        for previous, item in zip((None, *items), items, strict=False):
            if isinstance(item, Section):
                self.section(item.title)
                continue
            if not _runs_on(previous, item):
                self._put()
            if isinstance(item, Step):
                self._step(item, next(numbers))
            elif isinstance(item, Table):
                self.line(item.title, "bold", bullet=next(numbers) if item.is_step else "")
                self.table(item, _INDENT if item.is_step else 2)
                if item.reason:
                    self.line(item.reason, indent=_INDENT)
            elif isinstance(item, Checklist):
                self._checklist(item.checks)
            elif isinstance(item, Check):
                sentence = wording.check_sentence(item, self.lang)
                mark, style = _check_mark(item)
                self.line(sentence, style, indent=_INDENT, bullet=mark)
            else:
                mark, style = _MARKS[item.severity]
                self.line(item.message, style, indent=_INDENT, bullet=mark)
        if before_answer:
            before_answer()
        self._answer(as_answered(solution, items))

    def _checklist(self, checks: Sequence[Check]) -> None:
        """Print checks in columns: the verdict's sign, the title and the comparison."""
        rows = [wording.check_row(check, self.lang) for check in checks]
        title_width = min(max(len(self.fit(title)) for title, _ in rows), self.width // 2)
        for check, (title, comparison) in zip(checks, rows, strict=True):
            mark, style = _check_mark(check)
            lead = " " * _INDENT + self.fit(mark)
            room = self.width - len(lead) - title_width - 2
            cells = self._wrap(title, title_width), self._wrap(comparison, room)
            for left, right in zip_longest(*cells, fillvalue=""):
                self._put((f"{lead}{left:{title_width}}  {right}".rstrip(), style))
                lead = " " * len(lead)
        if any(check.passed is False and check.severity == "advice" for check in checks):
            self.line(Msg("report.see-full"), "dim", _INDENT)

    def _step(self, step: Step, number: str) -> None:
        """Print a step's title and source, then "symbol = formula = numbers = result"."""
        title, source = self.fit(step.title), self.fit(step.source) if step.source else ""
        if source and len(number + title + source) + 3 <= self.width:
            self._put((number + title, "bold"), (f" [{source}]", "dim"))
        else:
            self.line(title, "bold", bullet=number)
            if source:
                self.line(f"[{source}]", "dim", _INDENT)
        self.working(step, indent=_INDENT)

    def working(self, step: Step, indent: int) -> None:
        """Print a step's lines: what it rests on, its formula with the numbers, and any proof."""
        for sentence in board.lead_of(step):
            self.line(sentence, indent=indent)
        if board.is_root(step):
            left, right = (maths.Notation(self.lang).write(side) for side in board.formula_of(step))
            self._chain([left, right], indent, style="")
        for line in board.grounds_of(step):
            self._board_line(line, indent)
        self._chain(maths.step_parts(step, self.lang), indent, style="bold")
        for line in board.proof_of(step):
            self._board_line(line, indent)

    def _board_line(self, line: board.BoardLine, indent: int) -> None:
        if isinstance(line, Table):
            self.line(line.title, "dim", indent)
            self.table(line, indent)
        elif isinstance(line, board.Equality):
            self._chain(maths.equality_parts(line, self.lang), indent, style="")
        else:
            self.line(line, indent=indent)

    def _chain(self, links: Sequence[str], indent: int, style: str) -> None:
        """Print texts with equals signs between them, the last in `style`."""
        symbol, *parts, result = map(self.fit, links)
        lines: list[str] = []
        fits = indent + len(" = ".join([symbol, *parts, result])) <= self.width
        if not fits and len(symbol) > _LONGEST_SYMBOL:  # a whole formula has lines of its own
            lines, symbol = list(_broken(symbol, " " * indent, self.width)), " "
        lead = " " * indent + symbol
        if fits:
            lines.append(" = ".join([lead, *parts]) + " = ")
        else:
            for part in parts:
                lines += _broken(part, f"{lead} = ", self.width)
                lead = " " * len(lead)
            if parts and len(f"{lines[-1]} = {result}") <= self.width:
                lines[-1] += " = "
            else:
                lines.append(f"{lead} = ")
        *lines, last = *lines[:-1], *_broken(result, lines[-1], self.width)
        for line in lines:
            self._put((line, ""))
        start = max(0, len(last) - len(result))
        self._put((last[:start], ""), (last[start:], style))

    def _answer(self, solution: Solution) -> None:
        """Print the answer in a frame that has the colour of the worst finding.

        What the guide's valve fails does not colour the order of another.
        """
        lines = wording.answer_lines(solution, self.lang)
        if not lines:
            return
        severities = {finding.severity for finding in answer_of(solution).findings}
        if "unfit" in severities:
            colour = "red"
        elif "advice" in severities:
            colour = "yellow"
        else:
            colour = "green"
        title, room = self.fit(Msg("report.answer")), self.width - 4
        top_left, top_right, bottom_left, bottom_right, rule, side = self._frame_characters()
        self._put()
        fill = rule * (room - len(title) - 1)
        self._put((f"{top_left}{rule} ", colour), (title, "bold"), (f" {fill}{top_right}", colour))
        for severity, phrase in lines:
            mark, style = _MARKS[severity] if severity else ("", "")
            for number, text in enumerate(self._wrap(phrase, room - len(mark))):
                text = (" " * len(mark) if number else self.fit(mark)) + text
                padding = " " * (room - cell_len(text))
                self._put((f"{side} ", colour), (text, style), (f"{padding} {side}", colour))
        self._put((bottom_left + rule * (room + 2) + bottom_right, colour))

    def _frame_characters(self) -> list[str]:
        """The four corners and the two sides of the best frame that the stream can show."""
        rounded, square, plain = "╭╮╰╯─│", "┌┐└┘─│", "++++-|"
        if self.fit(rounded) == rounded and not self._canvas.is_legacy:
            return list(rounded)
        return list(square if self.fit(square) == square else plain)


def _check_mark(check: Check) -> tuple[str, str]:
    """The sign before a check, and its style."""
    if check.passed is None:
        return _SKIPPED
    return _PASSED if check.passed else _MARKS[check.severity]


def _runs_on(previous: Item | Checklist | None, item: Item | Checklist) -> bool:
    """Whether an item belongs with the one before it, so that no empty line parts them."""
    if isinstance(item, Check) and isinstance(previous, Step):
        return previous.symbol in (item.symbol, item.limit_symbol)
    if isinstance(item, Check) and isinstance(previous, Note):
        return previous.warning
    if isinstance(previous, Section):
        return True
    return isinstance(item, Check | Note) and previous is not None


def _broken(formula: str, lead: str, width: int) -> Iterator[str]:
    """A long formula on several lines, each of which starts with a sign."""
    pieces: Sequence[str] = re.split(r"(?= [-+−·*/] )", formula)
    line = lead + pieces[0]
    for piece in pieces[1:]:
        if len(line + piece) > width:
            yield line
            line = " " * len(lead)
        line += piece
    yield line


def solution_text(solution: Solution, lang: Language, width: int) -> str:
    stream = io.StringIO()
    screen = Screen(stream, lang, width)
    screen.solution(solution)
    screen.flush()
    return stream.getvalue()
