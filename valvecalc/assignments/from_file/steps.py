"""The steps that calculate and check: each is read from its entry, and then works on a sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast, get_args

from valvecalc.assignments.from_file.keys import FileEntry
from valvecalc.assignments.from_file.scope import Operand, Place, Scope
from valvecalc.base import units
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Compound, Expr, Formula, Number, Symbol, Values
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog
from valvecalc.formulas import parser
from valvecalc.formulas.own_units import as_difference, is_temperature
from valvecalc.formulas.readings import Rounding, is_number, rounded
from valvecalc.model.solution import Relation, Rule, Severity
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.tolerance import Tolerance

ROUNDING = 0.01  # how far a student's rounding may carry a value that something is decided by
_WIDEST_TOLERANCE = 50  # per cent
_MIRRORED: dict[Relation, Relation] = {"<": ">", ">": "<", "≤": "≥", "≥": "≤"}


def work_operand(operand: Operand, sheet: Worksheet, place: Place) -> float:
    """An operand's value, which the sheet then knows by the operand's symbol."""
    if isinstance(operand.symbol, Compound):
        sheet.assume(operand.symbol, place.value_of(operand.tree, sheet.known))
    return sheet[operand.symbol]


class FileStep:
    """A step of a file. One that `designates` gives the designation of the answer."""

    place: Place
    designates = False

    def work(self, sheet: Worksheet, catalog: Catalog) -> None:
        raise NotImplementedError

    def is_clear(self, known: Values, catalog: Catalog) -> bool:
        """Whether a student who rounds fairly is led to this step's answer, and to no other."""
        return True


class ResultStep(FileStep):
    """A step that calculates its `symbol`. `trees` are the formulas that it may take.

    They stand under `key`, and `like` has them as they are written.
    """

    trees: Sequence[Expr]

    def __init__(
        self, id: str, entry: FileEntry, scope: Scope, *, key: str, like: Sequence[Expr] = ()
    ) -> None:
        entry.refuse(("severity", "advice"), beside=key)
        self.place = Place(id, scope.file, entry.line_of(key))
        self.source = None
        if "source" in entry:
            self.source = scope.text(f"value.{id}-source", entry.wordings("source"))
        self.symbol = scope.new_symbol(id, entry, like)
        if "tolerance" in entry:
            scope.tolerances[id] = _read_tolerance(entry, self.symbol.unit)

    def _rounds_clearly(self, tree: Expr, known: Values) -> bool:
        """Whether each value that is rounded keeps off the border between two results.

        A rounding that is finer than a student's own decides nothing.
        """
        for node in tree.nodes():
            if isinstance(node, Rounding):
                value, step = node.arguments[0].evaluate(known), node.step(known)
                if node.function == "round" and step <= ROUNDING * abs(value):
                    continue
                margin = min(ROUNDING * abs(value), step / 4)
                ends = {rounded(node.function, value + shift, step) for shift in (-margin, margin)}
                if len(ends) > 1:
                    return False
        return True


def _read_tolerance(entry: FileEntry, unit: units.Unit) -> Tolerance:
    """`3 %` is a share of the right value, and any other number is in the step's unit."""
    text = entry.text("tolerance").removeprefix("±").strip()
    if text.endswith("%"):
        percent = entry.as_number("tolerance", text.removesuffix("%"), units.NONE)
        if 0 <= percent <= _WIDEST_TOLERANCE:
            return Tolerance(share=percent / 100)
    else:
        unit = as_difference(unit) if is_temperature(unit) else unit
        amount = entry.as_number("tolerance", text, unit)
        if amount >= 0:
            return Tolerance(amount=amount)
    raise entry.error("tolerance", Msg("assignment.bad-tolerance", limit=_WIDEST_TOLERANCE))


class Calculation(ResultStep):
    """A step with a `formula`."""

    def __init__(self, id: str, entry: FileEntry, scope: Scope) -> None:
        written = scope.formula(entry, "formula").tree
        super().__init__(id, entry, scope, key="formula", like=[written])
        tree = scope.result(written, self.symbol, entry, "formula", step=entry)
        self._formula = Formula(self.symbol, tree, self.source)
        self._is_from_row = isinstance(tree, Symbol) and tree not in scope.symbols.values()
        self.trees = [tree]
        scope.symbols[id] = self.symbol
        if isinstance(tree, Rounding) and tree.function != "round":
            scope.tolerances.setdefault(id, Tolerance())  # 121 tubes are not 120

    def work(self, sheet: Worksheet, catalog: Catalog) -> None:
        value = self.place.value_of(self._formula.expr, sheet.known)
        if isinstance(self._formula.expr, Number):  # there is no working to show
            sheet.look_up(self.symbol, value, self.source or Msg("assignment.constant"))
        elif self._is_from_row:
            sheet.look_up(self.symbol, value, self.source or Msg("assignment.from-table"))
        else:
            sheet.calc(self._formula)

    def is_clear(self, known: Values, catalog: Catalog) -> bool:
        return self._rounds_clearly(self._formula.expr, known)


def turned_round(comparison: parser.Comparison) -> parser.Comparison:
    """A comparison that starts with its value, and not with its limit: `5 >= x` is x ≤ 5."""
    left, relation, right = comparison
    if is_number(left.tree) and is_number(right.tree):
        raise InputError(Msg("assignment.constant-check"))
    if parser.is_constant(left.tree) and not is_number(right.tree):
        return right, _MIRRORED[relation], left
    return comparison


class Comparison(FileStep):
    """A step with a `check`. It gives no value."""

    def __init__(self, id: str, entry: FileEntry, scope: Scope) -> None:
        entry.refuse(("symbol", "hint", "source", "tolerance", "difference"), beside="check")
        self.place = Place(id, scope.file, entry.line_of("check"))
        text = entry.text("check")
        unit = scope.unit(entry) if "unit" in entry else None
        with scope.unit_rules(entry, "check", step=entry) as rules:
            comparison = parser.parse_comparison(text, scope.lookup, scope.column)
            left, self._relation, right = turned_round(comparison)
            if unit and is_temperature(unit) and not rules.gives_temperature(left.tree):
                unit = as_difference(unit)
            left_tree, right_tree, unit = rules.sides(left.tree, right.tree, unit)
        self._left = scope.operand(left, left_tree, f"{id}-left", unit)
        self._right = scope.operand(right, right_tree, f"{id}-right", unit)
        self.rule = _OwnRule(id, entry, scope)

    def work(self, sheet: Worksheet, catalog: Catalog) -> None:
        work_operand(self._left, sheet, self.place)
        bound = work_operand(self._right, sheet, self.place)
        limit = bound if isinstance(self._right.tree, Number) else self._right.symbol
        sheet.check(self.rule, self._left.symbol, self._relation, limit)


class _OwnRule(Rule):
    """A check's rule, with the texts that any `Rule` has beside its title."""

    asked = True

    def __init__(self, id: str, entry: FileEntry, scope: Scope) -> None:
        title = scope.text(f"rule.{id}", entry.wordings("name"))
        scope.worded(f"rule.{id}-failed", Msg("assignment.check-failed", name=title))
        scope.worded(f"rule.{id}-flag", Msg("assignment.check-unmet", name=title))
        if "advice" in entry:
            scope.text(f"rule.{id}-remedy", entry.wordings("advice"))
        else:
            scope.worded(f"rule.{id}-remedy", Msg("assignment.check-advice"))
        severity = entry.choice("severity", get_args(Severity)) if "severity" in entry else "advice"
        super().__init__(scope.id_of(f"rule.{id}"), cast(Severity, severity))
