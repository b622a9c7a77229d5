"""Which column a heading names, and in what unit."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import LANGUAGES, Language
from valvecalc.base.message import Msg, StrictNotice
from valvecalc.base.parsing import clean, find_unit, fold, size_in_own
from valvecalc.base.text import UNKNOWN_SIGN
from valvecalc.base.units import Unit
from valvecalc.model.inputs import Field

_LONGEST_HEADING = 200  # characters, besides the longest name of a column
_REMEMBERED = 4096  # headings: a group's forms all have the same ones


@lru_cache(maxsize=_REMEMBERED)
def _plain(heading: str) -> str:
    """A heading as it is compared: its letters and digits, with lookalikes made one.

    >>> _plain("Δp_pipe") == _plain("Delta P pipe") == "dppipe"
    True
    """
    return "".join(filter(str.isalnum, re.sub(r"delta|дeльta", "d", fold(heading))))


def is_tag(heading: str) -> bool:
    return TAG.regex.fullmatch(_plain(heading)) is not None


class BadHeading(InputError):
    """A heading fits two inputs, repeats another, or stands over figures and fits none."""


class Column:
    """A column to look for. It is numeric if it has `symbols`, whose names are headings too.

    A date is a spoiled number in any column but one that `takes_dates`. One that `holds_range`
    has text such as `9-11`, which a spreadsheet takes for a date too.
    """

    def __init__(
        self,
        key: str,
        pattern: str = "",
        symbols: Iterable[Symbol] = (),
        required: bool = False,
        *,
        takes_dates: bool = False,
        holds_range: bool = False,
    ) -> None:
        self.key = key
        self.pattern = pattern
        self.symbols = tuple(symbols)
        self.required = required
        self.takes_dates = takes_dates
        self.holds_range = holds_range
        self.replaces: str | None = None

    @classmethod
    def of(cls, field: Field) -> "Column":
        column = cls(field.key, field.headings, field.symbols.values(), field.required)
        column.replaces = field.replaces
        return column

    @cached_property
    def names(self) -> set[str]:
        names = {_plain(self.key)}
        for lang in map(Language, LANGUAGES):
            for symbol in self.symbols:
                names |= {_plain(lang.text(symbol)), _plain(lang.text(symbol.name))}
        return names

    @cached_property
    def printed(self) -> set[str]:
        """Its symbols, letter for letter."""
        return {Language(code).text(symbol) for code in LANGUAGES for symbol in self.symbols}

    @cached_property
    def regex(self) -> re.Pattern[str]:
        """A heading is up to three of the column's names in a row, as in `Nominal flow Qnom`."""
        any_name = "|".join([*sorted(self.names), fold(self.pattern)]).rstrip("|")
        return re.compile(f"(?:{any_name}){{1,3}}")

    def mentions(self, words: str) -> bool:
        """Whether these words are part of one of the column's names."""
        return any(_plain(words) in name for name in self.names)

    def takes(self, unit: str) -> bool:
        """Whether a unit may be meant for this column: any flow's for a flow, and so on."""
        if any(size_in_own(unit, symbol.unit) for symbol in self.symbols):
            return True
        found = find_unit(unit)
        if found is None:
            return False
        return any(_family(symbol.unit.kind) == _family(found[0]) for symbol in self.symbols)

    def is_default(self, unit: str) -> bool:
        """Whether a number means the same with this unit as without it."""
        found, own = find_unit(unit), self.symbols[0].unit
        if size := size_in_own(unit, own):
            return size == 1
        if found is None:
            return False
        kind, size, zero = found
        same_kind = kind == own.kind or (kind == "flow" and own.kind == "normal-flow")
        return same_kind and size == own.size and zero in (None, own)


def _family(kind: str) -> str:
    """`flow` for `mass-flow` and `normal-flow` too."""
    return kind.rpartition("-")[2]


VARIANT_WORD = r"(?:вариант|варіант|вар\.?|variant|var\.?)"
VARIANT = Column("variant", "(no|n|номер)?(вариант|варіант)[ау]?|вар|var|variant(no|number|id)")
TAG = Column("tag", "tag|позиция|позиція|поз")  # what an engineer's table has for a variant
TENS = Column("record-book-tens")  # the last digit but one, beside a VARIANT that is the last
DRAWN_WITH = Column("drawn_with_catalog")  # the file of `generate --catalog`
# The parts of a name, in the order in which they are joined.
_NAME_PARTS = (
    "фамилия|прізвище|surname|lastname|familyname",
    "имя|імʼ?я|firstname|givenname|name|инициалы|ініціали|initials|ио$|іб$",
    "отчество|побатькові|patronymic|middlename",
)
_NAME = "|".join(_NAME_PARTS)
_WHOSE = (
    "студента|обучающегося|учащегося|слушателя|здобувача(вищої)?(освіти)?|слухача|ofstudent"
    "|полностью|повністю|приналичии|занаявності"
)
STUDENT = Column(
    "student",
    f"(студент|student|обучающийся|учащийся|слушатель|здобувач(вищої)?(освіти)?|фио|піб|fullname"
    f"|(полное|повне)(имя|імʼ?я)(пользователя)?|userfullname|studentsname|фамилияио|прізвищеіб|{_NAME})"
    f"((и|і|й|та|and)?({_NAME})|{_WHOSE})*",
)
EMAIL = Column(
    "email", "(адреса?)?(электронн(ая|ой)почт[аы]|електронн(а|ої)пошт[аи]|e?mail(address)?)|почта"
)
METHOD = Column("method", "метод|задание|завдання|assignment|task")
# What may head the variants' numbers where no column is called so, the likeliest first.
_NUMBER_HEADINGS = (
    "(вариант|варіант|variant)(?!исполн|викон).*|.*(цифр|digit).*|.+(варианта|варіанта|варіанту)"
    "|(no?|номер)?б[иі]лета?",
    "(no?|id|номер)?(пп|зп)?",  # also № and #, which have no letters
    ".*(шифр|списк|журнал).*|(no?|номер)?(задач[аиі]|задания|код)|case|problem",
)
_SPARE = 0  # in place of a part's number: a column of names that another one makes needless
_SIMILAR = 0.75  # by difflib: two swapped letters out of four


class Match(NamedTuple):
    """`part` orders the columns of a name. `doubt` is why a bare number cannot be trusted."""

    column: Column
    unit: str
    heading: str
    part: int = 0
    doubt: Msg | None = None


class HeaderMatch(NamedTuple):
    """The columns found among some headings, by position, and what is wrong with them."""

    found: dict[int, Match]
    ignored: list[str]
    problem: InputError | None
    titled: set[int]  # the places that have a heading

    @property
    def numeric_places(self) -> list[int]:
        return [place for place, match in self.found.items() if match.column.symbols]


class Columns:
    """The columns of one kind of table. With `numbered`, a № column can stand for the variant."""

    def __init__(self, columns: Sequence[Column], numbered: bool = False) -> None:
        self.by_key = {column.key: column for column in columns}
        self.numbered = numbered
        self._known: dict[str, list[Match]] = {}  # the matches of each heading that was met

    def layout(self, headings: Sequence[str]) -> HeaderMatch:
        return self.arrange(headings, [self.matches(heading) for heading in headings])

    def arrange(
        self, headings: Sequence[str], candidates: Sequence[Sequence[Match]]
    ) -> HeaderMatch:
        """The layout of headings, given the columns that each of them may name."""
        found: dict[int, Match] = {}
        unknown: dict[int, str] = {}
        problems: list[InputError] = []
        names = _name_columns(candidates)
        for place, (heading, matches) in enumerate(zip(headings, candidates, strict=True)):
            named = [match.column for match in matches]
            twin = next((match for match in found.values() if match.column in named), None)
            if len(matches) > 1:
                keys = tuple(match.column.key for match in matches)
                message = Msg("table.ambiguous-heading", choices=keys)
                problems.append(BadHeading(message, column=quoted(heading)))
            elif place in names:
                if names[place] != _SPARE:
                    found[place] = matches[0]._replace(part=names[place])
            elif twin:
                message = Msg("table.two-columns", other=twin.heading, key=twin.column.key)
                problems.append(BadHeading(message, column=quoted(heading)))
            elif matches:
                found[place] = matches[0]
            elif heading.strip():
                unknown[place] = heading
        taken = [match.column for match in found.values()]
        if unknown and self.numbered and VARIANT not in taken:
            places = _number_columns(unknown)
            if places:
                found[places[0]] = Match(VARIANT, "", quoted(unknown.pop(places[0])))
            if len(places) == 2 and _head_two_groups(places, headings, found):
                tens, units = sorted(places, key=lambda place: not _is_tens(headings[place]))
                del unknown[places[1]]
                found[units] = Match(VARIANT, "", quoted(headings[units]))
                found[tens] = Match(TENS, "", quoted(headings[tens]))
            elif len(places) > 1:
                message = Msg("table.two-columns", other=found[places[0]].heading, key=VARIANT.key)
                problems.append(BadHeading(message, column=quoted(unknown[places[1]])))
        problems += filter(None, (self._unknown_unit(text, taken) for text in unknown.values()))
        spare_names = {place for place, part in names.items() if part == _SPARE}
        titled = {place for place, text in enumerate(headings) if text.strip()} - spare_names
        ignored = list(map(quoted, unknown.values()))
        return HeaderMatch(found, ignored, problems[0] if problems else None, titled)

    def _named(self, name: str) -> list[Column]:
        # Case tells two symbols apart, such as H and h. It is ignored only if that finds none.
        printed = self._by_symbol.get(name.strip(), [])
        if len(printed) == 1 and name.strip() not in self.by_key:
            return printed
        plain = _plain(name)
        if plain not in self._by_name:
            columns = self.by_key.values()
            self._by_name[plain] = [each for each in columns if each.regex.fullmatch(plain)]
        named = self._by_name[plain]
        if len(named) > 1:  # «Диаметр D» and «Диаметр d»
            symbol = name.strip(" ,").rpartition(" ")[2]
            by_symbol = [column for column in named if symbol in column.printed]
            return by_symbol if len(by_symbol) == 1 else named
        return named

    @cached_property
    def _by_symbol(self) -> dict[str, list[Column]]:
        by_symbol: dict[str, list[Column]] = {}
        for column in self.by_key.values():
            for symbol in column.printed:
                by_symbol.setdefault(symbol, []).append(column)
        return by_symbol

    @cached_property
    def _by_name(self) -> dict[str, list[Column]]:
        """The columns of each plain name that was met. A key names its own column alone."""
        by_name: dict[str, list[Column]] = {}
        for column in self.by_key.values():
            by_name.setdefault(_plain(column.key), []).append(column)
        return by_name

    @cached_property
    def _own_units(self) -> set[Unit]:
        """The units that an assignment file declares for these columns."""
        symbols = (symbol for column in self.by_key.values() for symbol in column.symbols)
        return {symbol.unit for symbol in symbols if symbol.unit.spellings}

    def is_too_long(self, text: str) -> bool:
        """Whether a text is a paragraph and no heading. A teacher's names may be long."""
        return (
            len(text) > _LONGEST_HEADING and len(text) > _LONGEST_HEADING + 2 * self._longest_name
        )

    @cached_property
    def _longest_name(self) -> int:
        return max(len(name) for column in self.by_key.values() for name in column.names)

    def is_unit(self, text: str) -> bool:
        """Whether a text is a known unit, or one that converts to a column's own."""
        return bool(find_unit(text)) or any(size_in_own(text, own) for own in self._own_units)

    def is_symbol(self, text: str) -> bool:
        """Whether a text is a column's key or its symbol, letter for letter."""
        return text in self.by_key or text in self._by_symbol

    def split_units(self, heading: str) -> Iterator[tuple[str, str]]:
        """Each way to read a heading as a name and a unit, the longest unit first.

        A column's own symbol is no unit: «Скорость w» is not in watts, nor `h_m` in metres.

        >>> split = Columns([]).split_units
        >>> next(split("Расход в л/с")), next(split("dp_pipe_kPa"))
        (('Расход', 'л/с'), ('dp_pipe', 'kPa'))
        """
        text = _untex(heading)
        for gap in re.finditer(r"[,;(\[\s_/]", text):
            name, tail = text[: gap.start()], text[gap.end() :]
            unit = re.sub(r"^(в|у|in) ", "", tail.replace("_", "").strip(" :*"))
            if not self.is_unit(unit) or gap[0] + unit.lower() in ("_in", "_f"):  # as in DN_in
                continue
            word = re.split(r"[,;(\[ ]", tail)[0]
            is_subscript = gap[0] == "_" and self.is_symbol(f"{name}_{word}".split()[-1])
            owners = self._by_symbol.get(word, []) if gap[0] == " " else []
            if not is_subscript and not any(owner in self._named(name) for owner in owners):
                yield name, unit

    def matches(self, heading: str) -> list[Match]:
        """The columns that a heading may name: one, unless it is unknown or ambiguous."""
        if heading not in self._known:
            self._known[heading] = self._find_matches(heading)
        return self._known[heading]

    def _find_matches(self, heading: str) -> list[Match]:
        if heading in self.by_key:
            return [Match(self.by_key[heading], "", heading)]
        if self.is_too_long(heading) or not any(map(str.isalpha, heading)):
            return []
        text = _untex(heading)
        if UNKNOWN_SIGN in text and not re.search(r"[^\W\d_]{5}", text):
            return []  # «Расход �» is a flow, but «�p» need not be p
        for name, unit in self.split_units(text):
            columns = [column for column in self._named(name) if column.symbols]
            if columns:
                return [Match(column, unit, quoted(heading)) for column in columns]
        named = self._named(text)
        ours = [column for column in named if column.key in (VARIANT.key, STUDENT.key, METHOD.key)]
        if len(ours) == 1:  # a teacher's value of that name has its symbol in its heading
            named = ours
        return [Match(column, "", quoted(heading)) for column in named]

    def passed_over(
        self, headings: Iterable[str], layout: HeaderMatch | None = None
    ) -> Iterator[Msg]:
        """Notices of unknown headings. One that is much like a free column's gets its own."""
        taken = {match.column for match in layout.found.values()} if layout else set()
        free = [column for column in self.by_key.values() if column not in taken]
        others = []
        for heading in headings:
            name, _ = next(self.split_units(heading), (heading, ""))
            like = _resembled(name, free)
            if like:
                yield StrictNotice("table.mistyped", name=heading, key=like.key)
            else:
                others.append(heading)
        if others:
            yield Msg("table.ignored", columns=tuple(others))

    def check_unread(self, heading: str, cells: Iterable[str]) -> None:
        """Raise if a column that is not read holds what must not be lost."""

    def _unknown_unit(self, heading: str, taken: Sequence[Column]) -> InputError | None:
        """A known name with a unit that is not: ignoring the column would lose an input."""
        parts = _name_and_tail(heading[:_LONGEST_HEADING])
        if parts is None or UNKNOWN_SIGN in parts[1]:
            return None
        for column in self._named(parts[1]):
            if column.symbols and column not in taken:
                expected = Msg(f"unit.kind-{column.symbols[0].unit.kind}")
                message = Msg("error.unknown-unit", unit=quoted(parts[2]), expected=expected)
                return InputError(message, column=quoted(heading))
        return None

    def lacking(self, layout: HeaderMatch) -> list[str]:
        """The required columns that a layout does not have."""
        keys = {key for m in layout.found.values() for key in (m.column.key, m.column.replaces)}
        return [key for key, column in self.by_key.items() if column.required and key not in keys]


@lru_cache(maxsize=_REMEMBERED)
def _name_and_tail(heading: str) -> re.Match[str] | None:
    """«Расход, вёдер/ч» as two groups: the name, and what stands where a unit would."""
    return re.fullmatch(r"(.+)[,(\[](.+?)[)\]]?", _untex(heading).strip())


def _resembled(heading: str, columns: Sequence[Column]) -> Column | None:
    """The column that an unknown heading is much like, as `tmep` is like `temp`."""
    from difflib import SequenceMatcher

    plain = _plain(heading)

    def likeness(column: Column) -> float:
        ratio = max(SequenceMatcher(None, plain, name).ratio() for name in column.names)
        starts = (plain[:end] for end in range(4, len(plain)))
        if column.symbols and any(map(column.regex.fullmatch, starts)):  # a name, and more
            return max(ratio, _SIMILAR)
        return ratio

    best = max(columns, key=likeness, default=None)
    return best if best and likeness(best) >= _SIMILAR else None


def _name_columns(candidates: Sequence[Sequence[Match]]) -> dict[int, int]:
    """Where several columns hold a name: by place, each one's part from 1, or `_SPARE`.

    «Имя | Фамилия» gives 2 and 1. In «Имя | Фамилия | ФИО» the last is 1 and the others are spare.
    """
    headings = {
        place: _plain(matches[0].heading)
        for place, matches in enumerate(candidates)
        if matches and matches[0].column.key == STUDENT.key
    }
    if len(headings) < 2:
        return {}
    first, *rest = headings
    if len(set(headings.values())) == 1 and rest[-1] - first == len(rest):  # a merged heading
        return {place: number for number, place in enumerate(headings, 1)}
    parts = {place: _name_part(text) for place, text in headings.items()}
    if len(set(parts.values())) < len(parts):  # two columns for one thing, which is refused
        return {}
    if None in parts.values():
        return {place: 1 if part is None else _SPARE for place, part in parts.items()}
    return {place: part for place, part in parts.items() if part}


def _name_part(plain: str) -> int | None:
    """1 for a surname's heading, 2 for a first name's, 3 for a patronymic's, None for the whole."""
    for number, part in enumerate(_NAME_PARTS, 1):
        if re.search(fold(f"^(студент|student|фио|піб)?({part})"), plain):
            return number
    return None


def is_row_number(heading: str) -> bool:
    """Whether a heading is «№», «№ п/п», `No` or the like."""
    return _is_number_heading(heading, _NUMBER_HEADINGS[1])


def _is_number_heading(heading: str, pattern: str) -> bool:
    return bool(re.fullmatch(fold(pattern), _plain(heading)) and re.search(r"[\w№#]", heading))


def _is_tens(heading: str) -> bool:
    words = "предпоследн|передостанн|penultimate|(second|next)(to)?last|lastbutone|lastdigitbutone"
    return bool(re.search(fold(words), _plain(heading)))


def _head_two_groups(
    places: Sequence[int], headings: Sequence[str], found: Mapping[int, Match]
) -> bool:
    """Whether two columns are a record book's last two digits, each with inputs after it."""
    first, second = places
    is_last = [re.search(fold("последн|останн|last|penultim"), _plain(headings[n])) for n in places]
    if not all(is_last) or _is_tens(headings[first]) == _is_tens(headings[second]):
        return False
    inputs = [place for place in found if place != first]
    return bool(inputs) and first < min(inputs) < second < max(inputs)


def _number_columns(headings: Mapping[int, str]) -> list[int]:
    """The places of the likeliest columns of variant numbers.

    Two such as «Последняя цифра» and «Предпоследняя цифра» are both given. Of two weaker ones,
    such as «№», only the first is.
    """
    for rank, pattern in enumerate(_NUMBER_HEADINGS):
        places = [place for place, text in headings.items() if _is_number_heading(text, pattern)]
        if places:
            return places if rank == 0 else places[:1]
    return []


@lru_cache(maxsize=_REMEMBERED)
def _untex(heading: str) -> str:
    """A heading without the TeX that comes along when it is copied from the guide's PDF."""
    text = clean(heading).replace("\\Delta", "d")
    return re.sub(r"\\(text|circ|mathrm)|[${}]", "", text)
