"""What a method returns: typed steps, tables, checks and notes, in no language and no format."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from valvecalc.base.formula import Expr, Symbol, Values
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.rounding import GIVEN_DIGITS, MAX_DIGITS, RESULT_DIGITS, decimals, shown
from valvecalc.model.deferred import Deferred

if TYPE_CHECKING:
    from valvecalc.model.figures import Chart, Circuit
    from valvecalc.model.illustration import Illustration
    from valvecalc.model.selection import Selection, Shortlist
    from valvecalc.model.station import Station

# Plain strings at run time, since programs compare, print and serialise them.
Status = Literal["ok", "warning", "no-fit", "invalid"]
Severity = Literal["note", "advice", "unfit"]  # provided for; works worse; must not be installed
Relation = Literal["≤", "≥", "<", ">"]
# Which equipment a check or a note is about: the designated one, which is to be ordered; the
# designated one, where another is ordered in its place; or that other one.
About = Literal["design", "rejected", "replacement"]
TableRole = Literal["sizes", "ranges", "type-code", "candidates"]
FIGURES = ("kv", "circuit", "pressure", "stroke")  # the names of a solution's figures
INSTEAD = "instead"  # ends the keys of a replacement's values and checks: `authority_instead`
Changes = Mapping[str, float | str]  # inputs by their keys
AnswerLine = Symbol | tuple[Msg, Phrase]  # a result, or a label with its text


class WayOut(NamedTuple):
    """A line of the answer that says what is lacking, or what would help."""

    label: Msg
    text: Phrase


class OrderLine(NamedTuple):
    """A line of the answer on what is ordered. An answer that leads with the order omits it."""

    label: Msg
    text: Phrase


class Step(NamedTuple):
    """One result. Without an `expr` it is read from a table or found numerically.

    `source` says where the formula or the figure is from. `known` holds the operands, and
    `exact` names the ones that were given rather than calculated. Two steps in a row with the same
    `interval` are its ends. A brief solution has the first alone, with the second as `upper`.
    """

    symbol: Symbol
    value: float
    expr: Expr | None
    source: Msg | None
    known: Values
    exact: Collection[str]
    title: Msg
    interval: Symbol | None = None
    upper: Any = None  # a Step, which a named tuple cannot name without a string annotation
    digits: int = RESULT_DIGITS

    @property
    def id(self) -> str:
        return self.symbol.key

    def operands(self) -> dict[str, str]:
        """The numbers to substitute, with the fewest digits that reproduce the printed result."""
        ends = [self, self.upper] if self.upper else [self]
        for digits in range(RESULT_DIGITS, MAX_DIGITS + 1):
            if all(end._follows_from(end._rounded_operands(digits)) for end in ends):
                break
        return self._rounded_operands(digits)

    def _rounded_operands(self, digits: int) -> dict[str, str]:
        """Calculated operands to `digits`, and given ones in full."""
        assert self.expr is not None
        texts = {}
        for symbol in self.expr.symbols():
            wanted = max(digits, GIVEN_DIGITS) if symbol.key in self.exact else digits
            texts[symbol.key] = shown(self.known[symbol.key], wanted)
        return texts

    def _follows_from(self, operands: Mapping[str, str]) -> bool:
        """Whether a reader who works the formula gets the printed result, within its last digit."""
        assert self.expr is not None
        try:
            result = self.expr.evaluate({key: float(text) for key, text in operands.items()})
        except (ArithmeticError, ValueError):
            return False  # rounding closed a small difference under a root or a fraction bar
        if self.value == 0:
            return result == 0
        error = abs(result - float(shown(self.value, self.digits)))
        last_digit: float = 10.0 ** -decimals(self.value, self.digits)
        return error < 0.99 * last_digit


class Rule:
    """What is checked, and what a failure means.

    `id` is the message of its title. `ID-flag` says in a line what is wrong, and `ID-remedy` what
    to do. A failure makes the status "warning" unless the rule is `quiet`. Whatever meets the
    `stricter` rule, if there is one, meets this too.
    """

    asked = False  # whether it is a step of the source, whatever its severity

    def __init__(
        self, id: str, severity: Severity, quiet: bool = False, stricter: "Rule | None" = None
    ) -> None:
        self.id = id.rpartition(".")[2]  # as JSON has it
        self.title = Msg(id)
        self.advice = Msg(f"{id}-remedy")
        self.severity = severity
        self.quiet = quiet
        self.stricter = stricter


class Remedy(NamedTuple):
    """Inputs with which a failed check passes, or None if none was found, and how to say so."""

    changes: Changes | None
    sentence: Msg | None


class Check(NamedTuple):
    """A comparison `symbol relation limit`. `passed` is None when a figure for it is missing.

    `advice` says what to do about a failure, or why the check was skipped.
    """

    rule: Rule
    passed: bool | None
    advice: Msg | None = None
    symbol: Symbol | None = None
    value: float = 0
    relation: Relation | None = None
    limit: float = 0
    limit_symbol: Symbol | None = None
    remedy_search: Deferred[Remedy] | None = None
    about: About = "design"

    @property
    def id(self) -> str:
        return f"{self.rule.id}_{INSTEAD}" if self.about == "replacement" else self.rule.id

    @property
    def title(self) -> Msg:
        return self.rule.title

    @property
    def severity(self) -> Severity:
        return self.rule.severity

    @property
    def remedy(self) -> dict[str, float | str] | None:
        """Inputs with which the problem was solved again, passed this check and was fit."""
        changes = self.remedy_search.value.changes if self.remedy_search else None
        return None if changes is None else dict(changes)

    @property
    def message(self) -> Msg | None:
        if self.remedy_search is None or self.remedy_search.value.sentence is None:
            return self.advice
        return Msg("report.sentences", first=self.advice, second=self.remedy_search.value.sentence)


class Table(NamedTuple):
    """Rows of data. With a `reason` it is a choice from a catalogue, and so a numbered step."""

    title: Msg
    columns: Sequence[Symbol | Msg]
    rows: Sequence[Sequence[Phrase]]
    chosen: int | None = None
    reason: Msg | None = None
    numbered: bool = False
    extra_columns: int = 0  # how many at the end the source does not have
    source: Msg | None = None  # a citation, which a document puts after the title
    role: TableRole | None = None  # its part in the choice of a valve

    @property
    def is_step(self) -> bool:
        return self.numbered or self.reason is not None


class Note(NamedTuple):
    """A remark. One with a `severity` bears on the choice, and its `ID-flag` is in the answer.

    A `warning` also makes the status "warning".
    """

    message: Msg
    severity: Severity | None = None
    warning: bool = False
    about: About = "design"
    extra: bool = False  # whether a brief leaves it out

    @property
    def id(self) -> str:
        """Its name in JSON, and among a solution's flags.

        The released names are the last part of each remark's id, so this one reader stays.
        """
        return self.message.key  # type: ignore[misc]


class Finding(NamedTuple):
    """Why an answer is not a clean one. Those that are `flagged` decide the status."""

    id: str
    name: Msg
    severity: Severity
    flagged: bool
    about: About = "design"

    @property
    def summary(self) -> Msg:
        return self.name.companion("flag")


class Notice(NamedTuple):
    """Something in a file that its reader passed over."""

    file: str
    message: Msg


class Section(NamedTuple):
    """From the first that is `extra` on, a solution goes beyond its source.

    The one that is `about_order` says what is ordered in place of the designated equipment.
    """

    title: Msg
    extra: bool = False
    about_order: bool = False


class Balancing(NamedTuple):
    """A balancing valve: its place (primary, secondary or bypass), and the Kv that it must have.

    `dn` and `turns` are those of a real valve, which then has `kv_set`. All are None if none fits.
    """

    place: str
    flow: float
    dp: float
    kv: float
    dn: int | None = None
    turns: float | None = None
    kv_set: float | None = None


class Equipment(NamedTuple):
    name: Phrase
    designation: Phrase
    figures: Phrase = None


class Outcome(NamedTuple):
    """A conclusion in sentences, what was chosen, and the keys of the results and findings
    that the sentences `cover`. With no sentences, the answer is listed.

    Coursework alone has the rest:

    remarks   sentences that follow an item, by a step's id, a table's role or "check-ID"
    support   the sentences that end the working
    once      more of those, which only the first chapter that has them says
    notable   for the last chapter: the id of a sentence, and this chapter's one of its `items`
    """

    sentences: Sequence[Msg]
    equipment: Sequence[Equipment]
    cover: Collection[str] = ()
    remarks: Mapping[str, Msg] = {}
    support: Sequence[Msg] = ()
    once: Sequence[Msg] = ()
    notable: Sequence[tuple[str, Phrase]] = ()


Item = Step | Check | Table | Note | Section


def unfit_checks(items: Iterable[Item]) -> list[Check]:
    """The failed checks which mean that the equipment must not be installed."""
    unfit = []
    for item in items:
        if type(item) is Check and item.passed is False and item.rule.severity == "unfit":
            unfit.append(item)
    return unfit


class Solution(NamedTuple):
    """A worked solution.

    Public: `method`, `variant`, `student`, `status`, `inputs`, `values`, `parts`, `designation`,
    `order_code`, `fit`, `steps` and `checks`. Numbers are unrounded, in the JSON's units.
    """

    method: str
    title: Msg
    status: Status
    inputs: Values
    options: Mapping[str, str]
    worded_options: Mapping[str, tuple[Msg, Phrase]]  # the label and the value, as they are read
    values: Values
    parts: Mapping[str, str]
    symbols: Mapping[str, Symbol]
    items: tuple[Item, ...]
    answer: tuple[AnswerLine, ...]
    circuit: "Callable[[Solution], Circuit] | None" = None
    chart: "Callable[[], Chart] | None" = None
    designation: str | None = None
    order_code: str | None = None
    variant: int | str | None = None
    student: str | None = None
    origin: Msg | None = None
    task: Msg | None = None
    notices: tuple[Notice, ...] = ()
    outcome: Callable[["Solution"], Outcome | None] | None = None
    published: bool = False  # whether it is a variant that the method's source sets
    input_symbols: Mapping[str, Symbol] = MappingProxyType({})  # a result may share an input's key
    selections: "Sequence[Selection]" = ()  # what was chosen for each water valve, and why
    unconfirmed: bool = False  # whether its valve is withheld for a rating that is not known
    is_variant: bool = False  # whether it is set to a student: a variant, or the source's example
    by_guide: "Deferred[Solution] | None" = None  # see `as_set`
    is_paper: bool = False  # whether it is cut down and rounded for coursework
    ratings_met: Sequence[Check] = ()  # in a brief: the ratings whose working it leaves out
    source: Phrase = None  # the work that sets the method, in words, if the steps do not cite it
    balancing: tuple[Balancing, ...] = ()
    plots: "Callable[[Solution, str], Chart] | None" = None  # the charts of its network, by name
    offered: Sequence[Table] = ()  # the lists of sizes that are handed out with the task
    data_tables: Sequence[Table] = ()  # the tables that are handed out with it
    illustration: "Illustration | None" = None  # and its picture
    station: "Station | None" = None  # what was chosen for a gas station, and why

    def as_set(self) -> "Solution":
        """The solution of the guide's problem, and nothing else.

        An engineer may be offered a better valve than the guide's. Here the guide's valve is the
        answer unless it is unfit. The paper, the defence and the page's variants all show this.
        """
        return self.by_guide.value if self.by_guide else self

    def for_reader(self) -> "Solution":
        """A variant as it was set, and any other duty with the best valve for it.

        A plain "Order code" is always this solution's `order_code`. Another says whose it is.
        """
        shown = self.as_set() if self.is_variant else self
        if shown.order_code == self.order_code:
            return shown
        guides = OrderLine(Msg("report.guides-order"), shown.order_code)
        answer = [
            guides if isinstance(line, OrderLine) and line.text == guides.text else line
            for line in shown.answer
        ]
        return shown._replace(answer=tuple(answer))

    def figure(self, name: str) -> "Chart | Circuit | None":
        """One of `FIGURES`, or None if the solution has no such figure."""
        if name == "kv":
            return self.chart() if self.chart else None
        if name == "circuit":
            return self.circuit(self) if self.circuit else None
        return self.plots(self, name) if self.plots else None

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(item for item in self.items if isinstance(item, Step))

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(item for item in self.items if isinstance(item, Check))

    @property
    def selection(self) -> "Selection | None":
        """The record of the main valve. None if the method chooses no water valve."""
        return self.selections[0] if self.selections else None

    @property
    def shortlists(self) -> "list[Shortlist]":
        """The best candidates for each valve of `order_code`."""
        return [each.shortlist.value for each in self.selections if each.shortlist]

    def table(self, role: TableRole) -> Table | None:
        """The first table that has this part in the choice."""
        for item in self.items:
            if isinstance(item, Table) and item.role == role:
                return item
        return None

    def blank(self) -> "Solution":
        """The task alone, with nothing worked out."""
        return self._replace(
            by_guide=None,
            values={},
            items=(),
            answer=(),
            chart=None,
            plots=None,
            selections=(),
            balancing=(),
        )

    @property
    def fit(self) -> bool | None:
        """Whether the chosen equipment may be installed. None if that is not known."""
        if unfit_checks(self.items):
            return False
        return None if self.status == "no-fit" or self.unconfirmed else True

    def _all_findings(self) -> Iterator[Finding]:
        """The failed checks, and the notes that bear on the choice."""
        for item in self.items:
            if type(item) is Check and item.passed is False:
                yield Finding(
                    item.rule.id, item.title, item.severity, not item.rule.quiet, item.about
                )
            elif type(item) is Note and item.severity:
                yield Finding(item.id, item.message, item.severity, item.warning, item.about)

    def findings(self) -> list[Finding]:
        """What the answer remarks on: the equipment to order, and why any other was unfit."""
        return _each_once(
            finding
            for finding in self._all_findings()
            if finding.about != "rejected" or finding.severity == "unfit"
        )

    def flagged(self) -> list[Finding]:
        """The findings that decide the status. They are about the designated equipment."""
        found = self._all_findings()
        return _each_once([each for each in found if each.flagged and each.about != "replacement"])

    def flags(self) -> list[str]:
        """The ids of the findings that decide the status."""
        return [finding.id for finding in self.flagged()]

    def __reduce__(self) -> tuple[Any, ...]:
        """A read-only mapping cannot be pickled or copied, so it travels as a dict."""
        return _revive, tuple(dict(x) if isinstance(x, MappingProxyType) else x for x in self)


def _each_once(findings: Iterable[Finding]) -> list[Finding]:
    first: dict[str, Finding] = {}
    for finding in findings:
        first.setdefault(finding.id, finding)
    return list(first.values())


def _revive(*fields: Any) -> Solution:
    return Solution._make(MappingProxyType(x) if isinstance(x, dict) else x for x in fields)
