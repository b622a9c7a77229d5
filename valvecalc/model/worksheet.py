"""The sheet that a method writes its solution on."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from types import MappingProxyType
from typing import TYPE_CHECKING

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Formula, Symbol, Values
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least, at_most
from valvecalc.base.units import Quantity
from valvecalc.model.deferred import Deferred
from valvecalc.model.inputs import Inputs, MissingInput
from valvecalc.model.remedies import Tries, find_remedy
from valvecalc.model.solution import (
    INSTEAD,
    AnswerLine,
    Balancing,
    Changes,
    Check,
    Item,
    Note,
    Outcome,
    Relation,
    Rule,
    Section,
    Severity,
    Solution,
    Status,
    Step,
    Table,
    WayOut,
)

if TYPE_CHECKING:
    from valvecalc.model.figures import Chart, Circuit
    from valvecalc.model.selection import Selection
    from valvecalc.model.station import Station

RELATIONS: dict[Relation, Callable[[float, float], bool]] = {
    "≤": at_most,
    "≥": at_least,
    "<": lambda a, b: not at_least(a, b),
    ">": lambda a, b: not at_most(a, b),
}


# A batch repeats these for every row, so each is made once.
_section = cache(lambda title, extra: Section(Msg(title), extra))


class Worksheet:
    """Collects a solution. Each symbol gets its value once.

    The answer checker overrides `calc`, `record` and `choose` to replay a method with a
    student's numbers, so a method must take its results from these and from `sheet[symbol]`.
    """

    detailed = True  # if not, a method may leave out what only advises
    shown = True  # if not, a method may leave out tables and sentences that cost work to make
    orders = True  # if not, a method may stop at the designation
    keeps_guides_valve = False  # if so, the guide's valve gives way to no other while it is fit

    def __init__(self, inputs: Inputs, solve: Callable[[Changes], Worksheet] | None = None) -> None:
        """`solve` works the same problem with some inputs changed."""
        self._solve = solve
        self.inputs = inputs
        self.options = inputs.options
        self.given = inputs.numbers.copy()
        self.known = inputs.numbers.copy()
        self.values: dict[str, float] = {}
        self.symbols = inputs.symbols.copy()
        self._input_symbols = inputs.symbols
        self._items: list[Item] = []
        self._tries: dict[Rule, Tries] = {}
        self._parts: dict[str, str] = {}
        self.parts = MappingProxyType(self._parts)
        self.answer: list[AnswerLine] = []
        self._circuit: Callable[[Solution], Circuit] | None = None
        self._chart: Callable[[], Chart] | None = None
        self._plots: Callable[[Solution, str], Chart] | None = None
        self._outcome: Callable[[Solution], Outcome | None] | None = None
        self.designation: str | None = None
        self.order_code: str | None = None
        self._status: Status = "ok"
        self._exact = set(inputs.numbers)
        self.selections: list[Selection] = []
        self.unconfirmed = False
        self.balancing: list[Balancing] = []
        self.station: Station | None = None

    def __getitem__(self, symbol: Symbol) -> float:
        return self.known[symbol.key]

    def __contains__(self, symbol: Symbol) -> bool:
        return symbol.key in self.known

    def quantity(self, symbol: Symbol) -> Quantity:
        """A value with its unit, for a sentence."""
        return Quantity(self.known[symbol.key], symbol.unit)

    def assume(self, symbol: Symbol, value: float) -> None:
        """Set a constant for the formulas that follow."""
        self.known[symbol.key] = value
        self._exact.add(symbol.key)

    def default(self, symbol: Symbol, value: float) -> None:
        """Assume a value unless the sheet already has one."""
        if symbol not in self:
            self.assume(symbol, value)

    def require(self, *symbols: Symbol) -> None:
        """Raise if any of these inputs was not given."""
        for symbol in symbols:
            if symbol not in self:
                raise MissingInput(*(each for each in symbols if each not in self))

    def rename_input(self, symbol: Symbol) -> None:
        """Show the input that has this symbol's key under this symbol's name."""
        self._input_symbols = self._input_symbols | {symbol.key: symbol}
        self.symbols[symbol.key] = symbol

    def give(self, symbol: Symbol, value: float) -> None:
        """Add an item of a list or a table to the given data."""
        self.assume(symbol, value)
        self.given[symbol.key] = value
        self.symbols[symbol.key] = symbol

    def record(self, symbol: Symbol, value: float) -> float:
        """Keep a result that needs no step of its own."""
        self.known[symbol.key] = self.values[symbol.key] = value
        self.symbols[symbol.key] = symbol
        return value

    def calc(self, formula: Formula) -> float:
        """Work a formula as the next step."""
        value = self.record(formula.target, formula.expr.evaluate(self.known))
        step = Step(
            symbol=formula.target,
            value=value,
            expr=formula.expr,
            source=formula.source,
            known=self.known,
            exact=self._exact,
            title=formula.target.name,
            interval=formula.interval,
        )
        self._items.append(step)
        return value

    def aside(self, formula: Formula, title: Msg, operands: Values) -> float:
        """Work a formula for one of several candidates, without keeping its result."""
        known = {**self.known, **operands}
        value = formula.expr.evaluate(known)
        exact = self._exact | operands.keys()
        self._items.append(
            Step(formula.target, value, formula.expr, formula.source, known, exact, title)
        )
        return value

    def tabulate(self, formulas: Sequence[Formula], operands: Values) -> dict[str, float]:
        """Work formulas for one row of a table, without writing any steps."""
        row = {**self.known, **operands}
        for formula in formulas:
            row[formula.target.key] = formula.expr.evaluate(row)
        return row

    def look_up(self, symbol: Symbol, value: float, how: Msg) -> float:
        """Take a value from a table or a numerical search as the next step."""
        value = self.record(symbol, value)
        self._items.append(Step(symbol, value, None, how, self.known, self._exact, symbol.name))
        return value

    def choose(self, rows: Sequence[Mapping[Symbol, float]], index: int | None) -> int | None:
        """Take a catalogue row, out of rows in rising order, and keep its figures."""
        if index is not None:
            for symbol, value in rows[index].items():
                self.record(symbol, value)
        return index

    def check(
        self,
        rule: Rule,
        symbol: Symbol,
        relation: Relation,
        limit: Symbol | float,
        tries: Tries | None = None,
        advice: Msg | None = None,
    ) -> bool:
        """Compare a value with its limit.

        A failure shows `advice`, or else the rule's own, and the first of `tries` that works.
        """
        value = self.known[symbol.key]
        limit_symbol = limit if isinstance(limit, Symbol) else None
        bound = self.known[limit.key] if isinstance(limit, Symbol) else limit
        passed = RELATIONS[relation](value, bound)
        check = Check(
            rule,
            passed,
            advice=None if passed else advice or rule.advice,
            symbol=symbol,
            value=value,
            relation=relation,
            limit=bound,
            limit_symbol=limit_symbol,
        )
        self._items.append(check)
        if not passed:
            if tries:
                self.offer_remedies(rule, tries)
            if not rule.quiet:
                self._degrade("warning")
        return passed

    def offer_remedies(self, rule: Rule, tries: Tries, say_if_none: bool = True) -> None:
        """Give the last failure of a rule changes to try, before any that it has already."""
        if rule in self._tries:
            tries = partial(_one_after_another, tries, self._tries[rule])
        self._tries[rule] = tries
        search = Deferred(partial(find_remedy, self, rule, tries, say_if_none))
        place, check = self._last_failure(rule)
        self._items[place] = check._replace(remedy_search=search)

    def give_advice(self, rule: Rule, advice: Msg) -> None:
        """Say what is done about the last failure of a rule, now that it is known."""
        place, check = self._last_failure(rule)
        self._items[place] = check._replace(advice=advice, remedy_search=None)

    def _last_failure(self, rule: Rule) -> tuple[int, Check]:
        for place, item in reversed(list(enumerate(self._items))):
            if type(item) is Check and item.rule is rule and item.passed is False:
                return place, item
        raise LookupError(rule.id)

    def can_check(self, rule: Rule, *needed: Symbol) -> bool:
        """Whether a check's inputs were given. If not, it is shown as skipped."""
        absent: tuple[Symbol, ...] = ()
        for symbol in needed:
            if symbol.key not in self.known:
                absent += (symbol,)
        if absent:
            self.skip(rule, Msg("report.not-given", symbols=absent))
        return not absent

    def skip(self, rule: Rule, reason: Msg) -> None:
        """Show a check as not made."""
        self._items.append(Check(rule, None, reason))

    def checks(self) -> list[Check]:
        return [item for item in self._items if type(item) is Check]

    def failed(self) -> list[Check]:
        """The checks that the designated equipment has failed so far."""
        return [c for c in self.checks() if c.passed is False and c.about != "replacement"]

    def passes(self, id: str) -> bool:
        """Whether the check was made, and passed each time."""
        return {check.passed for check in self.checks() if check.id == id} == {True}

    def branch(self, kind: type[Worksheet] | None = None) -> Worksheet:
        """An empty sheet for another device, which knows all that this one does."""
        branch = (kind or Worksheet)(self.inputs, self._solve)
        branch.options = self.options.copy()
        branch.known = self.known.copy()
        branch._exact = self._exact.copy()
        return branch

    def include(self, branch: Worksheet, suffix: str) -> None:
        """Take over the work on a further device. Its `kvs` becomes `kvs_SUFFIX`, and so on."""
        for item in self._taken_from(branch, suffix):
            if not isinstance(item, Section):
                self._items.append(item)
            if isinstance(item, Check) and item.remedy_search:
                self._tries.pop(item.rule, None)
                self.offer_remedies(item.rule, branch._tries[item.rule])
        self.unconfirmed = self.unconfirmed or branch.unconfirmed
        if branch._status != "ok":
            self._degrade(branch._status)

    def include_replacement(self, branch: Worksheet) -> None:
        """Take over the work on what is ordered in place of the designated equipment.

        It changes neither the status nor the flags. Its extra checks get a section of their own.
        """
        for item in self._taken_from(branch, INSTEAD):
            if isinstance(item, Section):
                item = _section("ordering.checks", True)
            elif isinstance(item, Check):
                item = item._replace(about="replacement", remedy_search=None)
            elif isinstance(item, Note):
                item = item._replace(about="replacement")
            self._items.append(item)

    def _taken_from(self, branch: Worksheet, suffix: str) -> Iterator[Item]:
        """Keep a branch's values under keys that end in `suffix`, and give its items."""
        for key, value in branch.values.items():
            self.record(branch.symbols[key].suffixed(suffix), value)
        for item in branch._items:
            if isinstance(item, Step):
                item = item._replace(symbol=self.symbols[f"{item.id}_{suffix}"])
            elif isinstance(item, Check) and item.symbol and item.symbol.key in branch.values:
                item = item._replace(symbol=self.symbols[f"{item.symbol.key}_{suffix}"])
            yield item

    def mark(self) -> int:
        """The present place on the sheet, for `reject_since`."""
        return len(self._items)

    def reject_since(self, mark: int) -> None:
        """Note that the checks and remarks since a mark are about equipment that is not ordered."""
        for place, item in enumerate(self._items[mark:], mark):
            if isinstance(item, Check) and item.severity != "unfit":
                self._items[place] = item._replace(about="rejected", remedy_search=None)
            elif isinstance(item, Check | Note):
                self._items[place] = item._replace(about="rejected")

    def rework(self, changes: Changes) -> Worksheet | None:
        """The problem solved with some inputs changed. None if they are bad or nothing fits."""
        try:
            again = self._solve(changes) if self._solve else None
        except InputError:
            return None
        return again if again and not again.found_nothing else None

    def section(self, title: str, extra: bool = False) -> None:
        """An `extra` section and all after it go beyond the source, and are not in a brief."""
        self._items.append(_section(title, extra))

    def order_section(self) -> None:
        """Start on what is ordered in place of the designated equipment."""
        self._items.append(Section(Msg("water.to-order"), extra=True, about_order=True))

    def table(self, table: Table) -> None:
        """Show a table. One with a `reason` is a numbered step."""
        self._items.append(table)

    def conclude(self, *lines: AnswerLine, first: bool = False) -> None:
        """Add lines to the answer: at its end, or before the rest."""
        self.answer = [*lines, *self.answer] if first else [*self.answer, *lines]

    def name_part(self, key: str, name: str) -> None:
        """Keep the name of something that was chosen or found."""
        self._parts[key] = name

    def designate(self, designation: str) -> None:
        """Name the method's answer, fit or not."""
        self.designation = designation

    def offer(self, order_code: str | None) -> None:
        """Name what to order, or nothing. In a finished solution it has passed every rating."""
        self.order_code = order_code

    def draw_circuit(self, circuit: Callable[[Solution], Circuit]) -> None:
        """Figures are built only if they are shown. Give a module's function, which pickles."""
        self._circuit = circuit

    def draw_chart(self, chart: Callable[[], Chart]) -> None:
        self._chart = chart

    def draw_plots(self, plots: Callable[[Solution, str], Chart]) -> None:
        """The charts of the network, by their names: "pressure" and "stroke"."""
        self._plots = plots

    def word_outcome(self, outcome: Callable[[Solution], Outcome | None]) -> None:
        """Like a figure, a conclusion in sentences is made only for a document."""
        self._outcome = outcome

    def note(self, message: Msg, extra: bool = False) -> None:
        """A remark that stays in the working. An `extra` one is left out of a brief."""
        self._items.append(Note(message, extra=extra))

    def advise(self, message: Msg, severity: Severity = "advice") -> None:
        """A remark that bears on the choice, and leaves the status as it is."""
        self._items.append(Note(message, severity))

    def warn(self, message: Msg, severity: Severity = "advice") -> None:
        """A remark that makes the status "warning"."""
        self._items.append(Note(message, severity, warning=True))
        self._degrade("warning")

    def no_fit(self, needed: Msg, series: tuple[str, ...] = ()) -> None:
        """Say that nothing in the catalogue fits, or in these `series` of it, and what would."""
        topic = "choice" if series else "report"
        message = Msg(f"{topic}.no-fit", needed=needed, series=series)
        self._items.append(Note(message, "unfit", warning=True))
        self.conclude(WayOut(Msg(f"{topic}.needed", series=series), needed))
        self._degrade("no-fit")

    @property
    def found_nothing(self) -> bool:
        """Whether `no_fit` was called."""
        return self._status == "no-fit"

    def _degrade(self, status: Status) -> None:
        if self._status != "no-fit":
            self._status = status

    def finish(
        self,
        method: str,
        title: Msg,
        variant: int | str | None = None,
        student: str | None = None,
        origin: Msg | None = None,
        task: Msg | None = None,
        published: bool = False,
    ) -> Solution:
        """The finished solution. The arguments say which problem it solves."""
        return Solution(
            method,
            title,
            self._status,
            MappingProxyType(self.given),
            MappingProxyType(self.options),
            MappingProxyType(self.inputs.worded),
            MappingProxyType(self.values),
            self.parts,
            MappingProxyType(self.symbols),
            tuple(self._items),
            tuple(self.answer),
            self._circuit,
            self._chart,
            self.designation,
            self.order_code,
            variant,
            student,
            origin,
            task,
            outcome=self._outcome,
            published=published,
            input_symbols=self._input_symbols,
            selections=tuple(self.selections),
            unconfirmed=self.unconfirmed,
            balancing=tuple(self.balancing),
            plots=self._plots,
            station=self.station,
        )


class GuideSheet(Worksheet):
    """A sheet for the problem that a student was set: see `Solution.as_set`."""

    keeps_guides_valve = True


def _one_after_another(first: Tries, second: Tries) -> Iterator[Changes]:
    yield from first()
    yield from second()
