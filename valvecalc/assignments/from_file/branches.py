"""The steps that have no one formula: a choice among `cases`, and an equation to `solve`."""

from __future__ import annotations

from functools import partial

from valvecalc.assignments.from_file import limits
from valvecalc.assignments.from_file.keys import FileEntry
from valvecalc.assignments.from_file.scope import Place, Scope
from valvecalc.assignments.from_file.steps import ROUNDING, ResultStep, turned_round
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Expr, Formula, Symbol, Values
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog
from valvecalc.formulas import parser
from valvecalc.formulas.cases import Condition, FormulaCase, Side, case_that_holds
from valvecalc.formulas.readings import is_number
from valvecalc.formulas.roots import Root
from valvecalc.formulas.unit_rules import BareNumbers
from valvecalc.model.worksheet import Worksheet

CASE_KEYS = ("if", "name", "formula", "empirical")
SOLVE_KEYS = ("equation", "between")


class CaseStep(ResultStep):
    """A step with `cases`. The first whose condition holds gives the formula."""

    def __init__(self, id: str, entry: FileEntry, scope: Scope) -> None:
        entry.at_most("cases", limits.MAX_CASES)
        entries = [case.allow(CASE_KEYS) for case in entry.entries("cases")]
        _refuse_misplaced_if(entries)
        self._conditions = [_conditions(id, case, entry, scope) for case in entries[:-1]]
        written = [scope.formula(case, "formula").tree for case in entries]
        super().__init__(id, entry, scope, key="cases", like=written)
        self.cases: list[FormulaCase] = []
        self._places: list[Place] = []
        for number, case in enumerate(entries):
            name = None
            if "name" in case:
                name = scope.text(f"value.{id}-case-{number}", case.wordings("name"))
            tree = scope.result(written[number], self.symbol, case, "formula", step=entry)
            conditions = self._conditions[number] if "if" in case else []
            self.cases.append(FormulaCase(conditions, name, tree))
            self._places.append(Place(id, scope.file, case.line_of("formula")))
        self.trees = [case.tree for case in self.cases]
        self._given = set(scope.given)
        scope.symbols[id] = self.symbol

    def work(self, sheet: Worksheet, catalog: Catalog) -> None:
        try:
            held = case_that_holds(self.cases, sheet.known)
        except (ArithmeticError, ValueError):
            self._raise_for_conditions(sheet.known)
            raise
        self._places[self.cases.index(held.case)].value_of(held, sheet.known)
        sheet.calc(Formula(self.symbol, held, self.source))

    def _raise_for_conditions(self, known: Values) -> None:
        for case, place in zip(self.cases, self._places, strict=True):
            for condition in case.conditions:
                place.value_of(condition.left.tree, known)
                place.value_of(condition.right.tree, known)

    def is_clear(self, known: Values, catalog: Catalog) -> bool:
        """Whether a student's rounding of an earlier result cannot lead to another case."""
        held = case_that_holds(self.cases, known)
        for reason in held.reasons:
            sides = reason.left.tree, reason.right.tree
            if all(self._is_exact(side) for side in sides):
                continue
            left, right = (side.evaluate(known) for side in sides)
            if abs(left - right) <= ROUNDING * max(abs(left), abs(right)):
                return False
        return self._rounds_clearly(held, known)

    def _is_exact(self, side: Expr) -> bool:
        return is_number(side) or (isinstance(side, Symbol) and side.key in self._given)


def _refuse_misplaced_if(cases: list[FileEntry]) -> None:
    *earlier, last = cases
    if "if" in last:
        raise last.error("if", Msg("assignment.last-case"))
    if not earlier:
        raise last.error("formula", Msg("assignment.one-case"))
    for case in earlier:
        if "if" not in case:
            raise case.error("formula", Msg("assignment.case-needs-if"))


def _conditions(id: str, case: FileEntry, step: FileEntry, scope: Scope) -> list[Condition]:
    text = case.text("if")
    with case.blaming("if"):
        found = list(map(turned_round, parser.parse_condition(text, scope.lookup, scope.column)))

    def condition(comparison: parser.Comparison, rules: BareNumbers) -> Condition:
        left, relation, right = comparison
        left_tree, right_tree, unit = rules.sides(left.tree, right.tree, None)
        sides = []
        for parsed, tree in ((left, left_tree), (right, right_tree)):
            name = scope.operand(parsed, tree, f"{id}-if", unit).symbol
            sides.append(Side(tree, name if parsed.tree.parts or not is_number(tree) else None))
        return Condition(sides[0], relation, sides[1], unit)

    return [scope.beside_formula(partial(condition, each), case, "if", step=step) for each in found]


class RootStep(ResultStep):
    """A step with `solve`, in whose equation the step's own id is the unknown."""

    def __init__(self, id: str, entry: FileEntry, scope: Scope) -> None:
        solve = entry.entry("solve").allow(SOLVE_KEYS)
        super().__init__(id, entry, scope, key="solve")
        self.place = self.place._replace(line=solve.line_of("equation"))
        low, high = (self._bound(text, solve, entry, scope) for text in _bounds(solve))
        are_fixed = parser.is_constant(low) and parser.is_constant(high)
        if are_fixed and low.evaluate({}) >= high.evaluate({}):
            raise solve.error("between", Msg("assignment.bad-between"))
        scope.symbols[id] = self.symbol
        text = solve.text("equation")
        with scope.unit_rules(solve, "equation", step=entry) as rules:
            left, right = parser.parse_equation(text, scope.lookup, scope.column)
            if self.symbol not in (*left.symbols(), *right.symbols()):
                raise InputError(Msg("assignment.no-unknown", id=id))
            self._root = Root(self.symbol, low, high, *rules.sides(left, right, None))
        scope.doubt_root(self.symbol, left, right, low, high)
        self.trees = [self._root]

    def _bound(self, text: str, solve: FileEntry, step: FileEntry, scope: Scope) -> Expr:
        with solve.blaming("between"):
            tree = parser.parse_formula(text, scope.lookup, scope.column).tree
        unit = self.symbol.unit
        return scope.beside_formula(
            lambda rules: rules.result(tree, unit), solve, "between", step=step
        )

    def work(self, sheet: Worksheet, catalog: Catalog) -> None:
        self.place.value_of(self._root, sheet.known)
        sheet.calc(Formula(self.symbol, self._root, self.source))


def _bounds(solve: FileEntry) -> list[str]:
    texts = solve.texts("between", limits.MAX_SIZES)
    if len(texts) != 2:
        raise solve.error("between", Msg("assignment.bad-between"))
    return texts
