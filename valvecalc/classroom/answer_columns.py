"""The columns of an answer sheet, whose headings may be whole questions."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import LANGUAGES, Language
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.parsing import clean
from valvecalc.catalog import BUNDLED
from valvecalc.classroom.question_words import described_by, telling_words, without_numbering
from valvecalc.classroom.value_kinds import CODES, WINDOW
from valvecalc.problems.method import Method
from valvecalc.problems.problem import Problem
from valvecalc.problems.registry import ASSIGNMENTS, load_assignment
from valvecalc.tables.headings import (
    EMAIL,
    METHOD,
    STUDENT,
    VARIANT,
    Column,
    Columns,
    Layout,
    Match,
    is_row_number,
    split_units,
)

TIME = Column(
    "time",
    "отметкавремени|позначкачасу|timestamp|времясоздания|времязавершения|часзавершення"
    "|completiontime|времявыполнения|часвиконання|дата(сдачи|отправки|здачі)|завершено",
)

GIVEN = "given:"  # and an input's key: the column for that line of a form's task
_LONGEST_QUESTION = 200
_TASK_LINE = r"(?i)(given|дано):"
_OURS = r"(given|note|дано|указание|вказівка):"  # the lines of a form that are not to be filled in
_GIVEN_DROP = r"(?i)регул|control|ном|nom|пвд"  # tells a drop that is given from one that is asked
_OF_THE_VALVE = r"(?i)\s(клапана|вентиля|регулятора|valve|regulator)\b"
# Headings that mean a value, besides its key and its symbol.
_OTHER_NAMES = {
    "dn": "ду|dy|диаметр|діаметр|diameter",
    "authority": "авторитет|authority",
    "kvs_min": "(минимальн|мінімальн)(ый|ое|ий|е)kvs|min(imum)?kvs",
    "kvs_max": "максимальн(ый|ое|ий|е)kvs|max(imum)?kvs",
    "dp_open": "(перепад|потери)(давления)?(клапане)?(полномоткрытии|полностьюоткрытом(клапане)?)",
    "dp_cavitation": "dropatwhichcavitationstarts|перепадприкоторомначинаетсякавитация"
    "|перепадзаякогопочинаєтьсякавітація",
    "dp_actual": "actualdropacrosstheregulator|(действительный|дійсний)перепаднарегулятор[еі]",
    "designation": "марка|артикул|обозначение|позначення|типовойномер|typecode",
}
# Our own lines, and the columns that a web form or a teacher adds.
_NO_ANSWER = re.compile(
    rf"^{_OURS}|^(id|№|номер ответа|телефон|phone)$|score\]|feedback"
    r"|points|балл|\bбал[иі]?\b|отзыв|відгук|оценк|оцінк|^mark|время|\bчас\b|\btime\b|дата|date"
    r"|групп|груп[аи]|group|зач[её]тн|залікова|курс|примеч|приміт|коммент|комент|comment|подпись",
    re.I,
)
_IS_WINDOW = re.compile(
    r"kvs\s*=\s*\(|(диапазон|интервал|діапазон|інтервал)\w* kvs|kvs (window|range)|kvs_window", re.I
)
# A heading that has these words, or that lacks those, may mean another value than it seems to.
_MAY_BE_ANOTHER = {
    "kv": r"(?i)выбр|принят|вибр|обран|прийнят|chos|choos|select",
    "dp_open": r"(?i)^(?!.*(откр|відкр|open|100))",
    "meter_turndown": r"^d\b",
}
# Inputs that give an assignment a step that its example lacks.
_FOR_MORE_STEPS = {"grp": {"p_out": "1"}}


def _value_columns(methods: Sequence[Method]) -> list[Column]:
    """A column for each value that the assignments calculate."""
    examples = [Problem(method, method.example) for method in methods]
    for method in methods:
        if method.name in _FOR_MORE_STEPS:
            examples.append(Problem(method, {**method.example, **_FOR_MORE_STEPS[method.name]}))
    symbols: dict[str, Symbol] = {}
    for example in examples:
        solution = example.solve(BUNDLED)
        symbols |= {key: solution.symbols[key] for key in solution.values}
    # This one is printed as a plain Δp, which may be any drop. So it goes by its name alone.
    del symbols["dp_actual"]
    columns = [Column(key, _OTHER_NAMES.get(key, ""), [symbol]) for key, symbol in symbols.items()]
    return [Column("dp_actual", _OTHER_NAMES["dp_actual"]), *columns]


def _code_columns() -> Iterator[Column]:
    for key, label in CODES.items():
        printed = [Language(code).text(label) for code in LANGUAGES]
        yield Column(key, "|".join([_OTHER_NAMES.get(key, key), *printed]))


class AnswerColumns(Columns):
    """Tells which value a heading stands for. `assignment` is the sheet's, if it is known.

    >>> columns = AnswerColumns()
    >>> for heading in ("Ду", "1. Рассчитайте Kv, м³/ч", "Kvs для второго клапана"):
    ...     print([(match.column.key, match.unit) for match in columns.matches(heading)])
    [('dn', '')]
    [('kv', 'м³/ч')]
    []
    """

    def __init__(self, assignment: str | None = None) -> None:
        methods = list(map(load_assignment, ASSIGNMENTS))
        student = Column(STUDENT.key, STUDENT.pattern, required=True)
        who_and_when = [student, METHOD, VARIANT, TIME, EMAIL]
        answers = [*_value_columns(methods), Column(WINDOW), *_code_columns()]
        super().__init__([*who_and_when, *answers])
        self._methods = methods
        self._marked = {symbol.key for method in methods for symbol in method.marked}
        self._named_in_errors = [m for m in methods if m.name == assignment] or methods
        self._task_columns: dict[str, Column] = {}
        self._known: dict[str, list[Match]] = {}

    def matches(self, heading: str) -> list[Match]:
        if heading not in self._known:
            found = (
                self._as_task_line(heading) or self._as_name(heading) or self._as_question(heading)
            )
            doubts = [_MAY_BE_ANOTHER.get(match.column.key) for match in found]
            in_doubt = any(doubt and re.search(doubt, heading) for doubt in doubts)
            self._known[heading] = [] if in_doubt else found
        return self._known[heading]

    @cached_property
    def _input_columns(self) -> Columns:
        fields = (field for method in self._methods for field in method.columns)
        return Columns([Column(f"{n}", f.headings, [f.symbol]) for n, f in enumerate(fields)])

    def _inputs_named(self, heading: str) -> set[str]:
        return {match.column.symbols[0].key for match in self._input_columns.matches(heading)}

    def _as_task_line(self, heading: str) -> list[Match]:
        """A form's own line with a given value: «Дано: Расход» is the column `given:flow`."""
        start = re.match(_TASK_LINE, heading)
        keys = self._inputs_named(heading[start.end() :]) if start else set()
        if len(keys) != 1:
            return []
        key = GIVEN + keys.pop()
        return [Match(self._task_columns.setdefault(key, Column(key)), "", quoted(heading))]

    def _as_name(self, heading: str) -> list[Match]:
        """A key, a symbol or a name. Of two values that are printed alike, the marked one wins."""
        found = super().matches(heading)
        if not found and _IS_WINDOW.search(heading[:_LONGEST_QUESTION]):
            return [Match(self.by_key[WINDOW], "", quoted(heading))]
        return [match for match in found if match.column.key in self._marked] or found

    def _as_question(self, heading: str) -> list[Match]:
        """A question that names a value and nothing else, such as «Какой Kvs вы выбрали?»."""
        text = without_numbering(heading[:_LONGEST_QUESTION])
        if not any(map(str.isalpha, text)) or self._is_no_answer(text):
            return []
        question, unit = next(split_units(text), (text, ""))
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
        if columns := self._named_in(question):
            return columns
        # Brackets may change which number is meant, but not whose name or which code.
        without_brackets = self._named_in(re.sub(r"\(.*\)", "", question))
        return [column for column in without_brackets if not column.symbols]

    def _is_no_answer(self, heading: str) -> bool:
        """Whether a column is known to hold something else: a group, a date or a given value."""
        if _NO_ANSWER.search(heading) or is_row_number(heading):
            return True
        inputs = self._inputs_named(heading)
        if inputs <= {"dp", "dp_valve"} and not re.search(_GIVEN_DROP, heading):
            return False  # a valve's drop is given in chapters 1 and 2, but asked for in 3 and 4
        return len(inputs) == 1

    def passed_over(self, headings: Iterable[str], layout: Layout | None = None) -> Iterator[Msg]:
        if unknown := tuple(heading for heading in headings if not re.match(_OURS, heading, re.I)):
            yield Msg("table.ignored", columns=unknown)

    def check_unread(self, heading: str, cells: Iterable[str]) -> None:
        if not self._is_no_answer(clean(heading)) and any(re.search(r"\d", c) for c in cells):
            marked = {symbol.key: symbol for m in self._named_in_errors for symbol in m.marked}
            keys: Phrase = (*marked.values(), CODES["designation"])
            raise InputError(Msg("classroom.unknown-column", keys=keys), column=quoted(heading))
