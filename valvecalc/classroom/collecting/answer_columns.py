"""The columns of an answer sheet, whose headings may be whole questions."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import LANGUAGES, Language, messages
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.parsing import clean
from valvecalc.catalog import BUNDLED
from valvecalc.classroom.collecting.question_words import (
    described_by,
    telling_words,
    without_numbering,
)
from valvecalc.classroom.judging.value_kinds import CODES
from valvecalc.problems.method import Assignment
from valvecalc.problems.problem import Problem
from valvecalc.problems.teaching import AnswerHeading
from valvecalc.tables.headings import (
    EMAIL,
    METHOD,
    STUDENT,
    VARIANT,
    BadHeading,
    Column,
    Columns,
    HeaderMatch,
    Match,
    is_row_number,
)

TIME = Column(
    "time-sent",  # which no value's id can be
    "time|отметкавремени|позначкачасу|timestamp|времясоздания|времязавершения|часзавершення"
    "|completiontime|времявыполнения|часвиконання|дата(сдачи|отправки|здачі)|завершено",
    takes_dates=True,
)
_DAY = r"(?i)(дата|date)( (и время|й час|і час|та час|and time))?"
_HOUR = r"(?i)время|час|time"

GIVEN = "given:"  # and an input's key: the column for that line of a form's task
CATALOG = Column(GIVEN + "own-catalog")  # the line of a form that was made with `--catalog`
_LONGEST_QUESTION = 200
TASK_LINE = r"(?i)(given|дано):"
_OURS = r"(given|note|дано|указание|вказівка):"  # the lines of a form that are not to be filled in
_OF_THE_VALVE = r"(?i)\s(клапана|вентиля|регулятора|valve|regulator)\b"
_CODE_NAMES = {"designation": "марка|артикул|обозначение|позначення|типовойномер|typecode"}
# Our own lines, and the columns that a web form or a teacher adds.
_NO_ANSWER = re.compile(
    rf"^{_OURS}|^(id|№|номер ответа|телефон|phone)$|score\]|feedback"
    r"|points|балл|\bбал[иі]?\b|отзыв|відгук|оценк|оцінк|^mark|время|\bчас\b|\btime\b|дата|date"
    r"|групп|груп[аи]|group|зач[её]тн|залікова|курс|примеч|приміт|коммент|комент|comment|подпись",
    re.I,
)


@cache
def _values_of(assignment: Assignment) -> dict[str, Symbol]:
    """Each value that an assignment calculates, by its key."""
    symbols: dict[str, Symbol] = {}
    for changes in ({}, *assignment.teaching.more_examples):
        try:
            solution = Problem(assignment, {**assignment.example, **changes}).solve(BUNDLED)
        except InputError:  # a teacher's file may need its own catalogue or table
            continue
        symbols |= {key: solution.symbols[key] for key in solution.values}
    return symbols | {symbol.key: symbol for symbol in assignment.marked}


@cache
def _column(key: str, heading: AnswerHeading, symbols: tuple[Symbol, ...]) -> Column:
    """Made once, since a column compiles its names."""
    return Column(key, heading.names, symbols if heading.by_symbol else ())


def _value_columns(assignments: Sequence[Assignment], usual: Assignment | None) -> list[Column]:
    """A column for each key. Where assignments share one, the `usual` one's symbol alone counts."""
    symbols: dict[str, list[Symbol]] = {}
    headings: dict[str, AnswerHeading] = {}
    for assignment in assignments:
        headings |= assignment.teaching.headings
        for key, symbol in _values_of(assignment).items():
            symbols.setdefault(key, []).append(symbol)
    if usual:
        symbols |= {key: [symbol] for key, symbol in _values_of(usual).items()}
    return [
        _column(key, headings.get(key, AnswerHeading()), tuple(dict.fromkeys(alike)))
        for key, alike in symbols.items()
    ]


def _code_columns() -> Iterator[Column]:
    for key, label in CODES.items():
        printed = [Language(code).text(label) for code in LANGUAGES]
        yield Column(key, "|".join([_CODE_NAMES.get(key, key), *printed]))


class AnswerColumns(Columns):
    """Tells which value a heading stands for. It may be that of any of the `assignments`.

    `usual` is the sheet's assignment, if it is known. Its values win where a heading fits several.
    A table in a student's own paper needs no column for the student.

    >>> from valvecalc.registry import all_assignments
    >>> columns = AnswerColumns(tuple(all_assignments()))
    >>> for heading in ("Ду", "1. Рассчитайте Kv, м³/ч", "Kvs для второго клапана"):
    ...     print([(match.column.key, match.unit) for match in columns.matches(heading)])
    [('dn', '')]
    [('kv', 'м³/ч')]
    []
    """

    def __init__(
        self,
        assignments: tuple[Assignment, ...],
        usual: Assignment | None = None,
        *,
        needs_student: bool = True,
    ) -> None:
        teachings = [assignment.teaching for assignment in assignments]
        self.assignments = assignments
        self.windows = list(dict.fromkeys(w for teaching in teachings for w in teaching.windows))
        student = Column(STUDENT.key, STUDENT.pattern, required=needs_student)
        who_and_when = [student, METHOD, VARIANT, TIME, EMAIL]
        windows = [Column(window.key, holds_range=True) for window in self.windows]
        answers = [*_value_columns(assignments, usual), *windows, *_code_columns()]
        super().__init__([*who_and_when, *answers])
        self._marked = {symbol.key for each in assignments for symbol in each.marked}
        self.usual = usual
        self._doubts = {
            key: heading.doubt for each in teachings for key, heading in each.headings.items()
        }
        self._given_if = {key: text for each in teachings for key, text in each.given_if.items()}
        self._task_columns: dict[str, Column] = {}

    def marked_in(self, layout: HeaderMatch) -> set[str]:
        """The marked values that a table has columns for."""
        return self._marked & {match.column.key for match in layout.found.values()}

    def arrange(
        self, headings: Sequence[str], candidates: Sequence[Sequence[Match]]
    ) -> HeaderMatch:
        """If no column is the time of sending, «Дата» is, with the «Время» beside it."""
        layout = super().arrange(headings, candidates)
        timed = {place for place, match in layout.found.items() if match.column is TIME}
        free = [place for place in range(len(headings)) if place in timed or not candidates[place]]
        days = [place for place in free if re.fullmatch(_DAY, clean(headings[place]))]
        hours = [place for place in free if re.fullmatch(_HOUR, clean(headings[place]))]
        if len(days) == 1 and timed <= set(hours[:1]):
            for part, place in enumerate([*days, *hours[:1]], 1):
                heading = quoted(headings[place])
                layout.found[place] = Match(TIME, "", heading, part)
                layout.ignored[:] = [name for name in layout.ignored if name != heading]
        return layout

    def _find_matches(self, heading: str) -> list[Match]:
        found = self._as_task_line(heading) or self._as_name(heading) or self._as_question(heading)
        doubts = [self._doubts.get(match.column.key) for match in found]
        in_doubt = any(doubt and re.search(doubt, heading) for doubt in doubts)
        return [] if in_doubt else found

    @cached_property
    def _by_symbol(self) -> dict[str, list[Column]]:
        """Another assignment's `D` does not count against the usual one's `D` or `d`."""
        own_keys = _values_of(self.usual) if self.usual else {}
        own = Columns([self.by_key[key] for key in own_keys])._by_symbol
        taken = {symbol.casefold() for symbol in own}
        others = super()._by_symbol.items()
        return own | {symbol: found for symbol, found in others if symbol.casefold() not in taken}

    @cached_property
    def _input_columns(self) -> Columns:
        fields = (field for each in self.assignments for field in each.columns)
        return Columns([Column(f"{n}", f.headings, [f.symbol]) for n, f in enumerate(fields)])

    def _inputs_named(self, heading: str) -> set[str]:
        return {match.column.symbols[0].key for match in self._input_columns.matches(heading)}

    def _as_task_line(self, heading: str) -> list[Match]:
        """A form's own line with a given value: «Дано: Расход» is the column `given:flow`."""
        start = re.match(TASK_LINE, heading)
        name = heading[start.end() :] if start else ""
        if name.strip() in messages("classroom")["own-catalog"]:
            return [Match(CATALOG, "", quoted(heading))]
        keys = self._inputs_named(name) if start else set()
        if self.usual and len(keys) > 1:
            keys &= set(self.usual.keys)
        if len(keys) != 1:
            return []
        key = GIVEN + keys.pop()
        return [Match(self._task_columns.setdefault(key, Column(key)), "", quoted(heading))]

    def _as_name(self, heading: str) -> list[Match]:
        """A key, a symbol or a name. Of two values that are printed alike, the marked one wins."""
        found = super()._find_matches(heading)
        for window in self.windows:
            if not found and re.search(window.heading, heading[:_LONGEST_QUESTION]):
                return [Match(self.by_key[window.key], "", quoted(heading))]
        if self.usual:
            own = self.usual.marked_keys
            found = [match for match in found if match.column.key in own] or found
        return [match for match in found if match.column.key in self._marked] or found

    def _as_question(self, heading: str) -> list[Match]:
        """A question that names a value and nothing else, such as «Какой Kvs вы выбрали?»."""
        text = without_numbering(heading[:_LONGEST_QUESTION])
        if not any(map(str.isalpha, text)) or self._is_no_answer(text):
            return []
        question, unit = next(self.split_units(text), (text, ""))
        question = re.sub(r"(?i)\bду\b", "DN", question)
        columns = (
            self._named_in(question)
            or self._described_in(question)
            or self._named_with_extras_in(question)
        )
        return [Match(column, unit, quoted(heading)) for column in columns]

    def _named_in(self, question: str) -> list[Column]:
        """The columns that the telling words name outright, as in «Рассчитайте Kv»."""
        return [match.column for match in self._as_name(" ".join(telling_words(question)))]

    def _described_in(self, question: str) -> list[Column]:
        """The marked values that are put in words, as in «Kv при минимальном расходе»."""
        marked = [column.symbols[0] for key, column in self.by_key.items() if key in self._marked]
        return [self.by_key[symbol.key] for symbol in described_by(question, marked)]

    def _named_with_extras_in(self, question: str) -> list[Column]:
        """The columns named with idle words, as in «Диаметр клапана» or «Вариант (по списку)»."""
        question = re.sub(_OF_THE_VALVE, "", question)
        columns = self._named_in(question)
        if columns:
            return columns
        # Brackets may change which number is meant, but not whose name or which code.
        without_brackets = self._named_in(re.sub(r"\(.*\)", "", question))
        return [column for column in without_brackets if not column.symbols]

    def _is_no_answer(self, heading: str) -> bool:
        """Whether a column is known to hold something else: a group, a date or a given value."""
        if _NO_ANSWER.search(heading) or is_row_number(heading):
            return True
        inputs = self._inputs_named(heading)
        if all(key in self._given_if for key in inputs):  # another assignment asks for these
            return len(inputs) == 1 and bool(re.search(self._given_if[inputs.pop()], heading))
        return len(inputs) == 1

    def passed_over(
        self, headings: Iterable[str], layout: HeaderMatch | None = None
    ) -> Iterator[Msg]:
        unknown = tuple(heading for heading in headings if not re.match(_OURS, heading, re.I))
        if unknown:
            yield Msg("table.ignored", columns=unknown)

    def check_unread(self, heading: str, cells: Iterable[str]) -> None:
        if not self._is_no_answer(clean(heading)) and any(re.search(r"\d", c) for c in cells):
            assignments = [self.usual] if self.usual else self.assignments
            marked = {symbol.key: symbol for each in assignments for symbol in each.marked}
            labels: list[Phrase] = list(marked.values())
            if any(each.designated for each in assignments):
                labels.append(CODES["designation"])
            message = Msg("classroom.unknown-column", keys=tuple(labels))
            raise BadHeading(message, column=quoted(heading))


@lru_cache(maxsize=32)
def answer_columns(
    assignments: tuple[Assignment, ...], usual: Assignment | None, *, needs_student: bool = True
) -> AnswerColumns:
    """The same object for every sheet of a kind, since it remembers the headings that it met."""
    return AnswerColumns(assignments, usual, needs_student=needs_student)
