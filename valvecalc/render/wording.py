"""The parts of a solution as phrases, the same in the terminal and in documents."""

from __future__ import annotations

from collections.abc import Sequence

from valvecalc.base import units
from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Language, form_of, lower_first
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.rounding import GIVEN_DIGITS, digits_to_tell_apart
from valvecalc.base.units import Quantity
from valvecalc.model.solution import (
    AnswerLine,
    Check,
    Finding,
    Relation,
    Severity,
    Solution,
    Step,
    Table,
)
from valvecalc.render.answer import answer_of

_OPPOSITES: dict[Relation, str] = {"≤": ">", "≥": "<", "<": "≥", ">": "≤"}


def heading(column: Symbol | Msg) -> Phrase:
    """A column's heading: a symbol with its unit, or words."""
    if isinstance(column, Symbol) and column.unit.kind != "number":
        return Msg("report.with-unit", name=column, unit=Msg(f"unit.{column.unit.id}"))
    return column


def gap_after_name(symbol: Symbol, lang: Language) -> str:
    """The text to put between a symbol's name and the symbol: a space, or else a colon.

    The colon is for a name that ends in the symbol's own letters: "… Kvs: Kvs_min".
    """
    letters = symbol.notation[0].partition("_")[0]
    return ": " if lang.text(symbol.name).endswith(" " + letters) else " "


def subtitle(solution: Solution, lang: Language) -> str:
    """The line under a solution's title: variant, origin and student, as far as known.

    For example, "Variant 7 · Student A".
    """
    parts = [] if solution.variant is None else [lang("report.variant", id=str(solution.variant))]
    if solution.origin:
        origin = lang.text(solution.origin)
        parts = [f"{parts[0]} ({lower_first(origin)})" if parts else origin]
    if solution.student:
        parts.append(solution.student)
    return " · ".join(parts)


def given_rows(solution: Solution, lang: Language) -> list[tuple[Phrase, Phrase, str]]:
    """The task's data as rows of name, symbol and value. A choice in words has no symbol."""
    rows: list[tuple[Phrase, Phrase, str]] = []
    for key, value in solution.inputs.items():
        symbol = solution.input_symbols.get(key) or solution.symbols[key]
        text = lang.quantity(value, symbol.unit, GIVEN_DIGITS)
        if lang.by_hand and symbol.unit is units.BAR:
            text = f"{lang.quantity(value * 100, units.KPA, GIVEN_DIGITS)} ({text})"
        rows.append((symbol.name, symbol, text))
    options = solution.worded_options.values()
    return rows + [(label, "", lang.text(word)) for label, word in options]


def given_table(solution: Solution, lang: Language) -> Table:
    columns = (Msg("report.quantity"), Msg("report.symbol"), Msg("report.value"))
    return Table(Msg("report.given"), columns, given_rows(solution, lang))


def in_second_unit(step: Step) -> tuple[float, Phrase] | None:
    """A step's result in the other unit that engineers use for it, or None.

    0.36 bar gives 36 and kPa, and the fraction 0.4 gives 40 and "%".
    """
    unit = step.symbol.unit
    if unit is units.BAR:
        return step.value * 100, Msg("unit.kPa")
    if unit is units.KPA and step.value >= 1:
        return step.value / 100, Msg("unit.bar")
    return (step.value * 100, "%") if unit is units.FRACTION else None


def _compared(check: Check, symbol: Symbol) -> tuple[Quantity, Quantity]:
    """A check's value and its limit, with enough digits to tell them apart."""
    digits = digits_to_tell_apart(check.value, check.limit)
    return Quantity(check.value, symbol.unit, digits), Quantity(check.limit, symbol.unit, digits)


def check_sentence(check: Check, lang: Language) -> Msg:
    """A check as a sentence: the comparison with its numbers, and the verdict.

    A failed check shows the remedy too.
    Coursework takes the check's own sentence, `ID-met` or `ID-unmet`, if it has one.
    """
    if check.symbol is None or check.relation is None:
        title = form_of(check.title, "skipped")
        return Msg("report.check-skipped", title=title, reason=check.message)
    value, bound = _compared(check, check.symbol)
    if lang.by_hand and (own := _own_sentence(check, value, bound)):
        return own
    limit: Phrase = bound
    if check.limit_symbol:
        limit = Msg("report.equals", symbol=check.limit_symbol, value=bound)
    comparison = Msg(
        "report.comparison",
        symbol=check.symbol,
        value=value,
        relation=check.relation if check.passed else _OPPOSITES[check.relation],
        limit=limit,
    )
    if check.passed:
        return Msg("report.check-passed", title=check.title, comparison=comparison)
    title = form_of(check.title, "failed")  # some titles assert what is being checked
    if check.severity == "advice":
        return Msg(
            "report.check-advice",
            title=title,
            result=Msg("report.equals", symbol=check.symbol, value=value),
            condition=Msg(
                "report.condition", symbol=check.symbol, relation=check.relation, limit=limit
            ),
            remedy=check.message,
        )
    return Msg(
        f"report.check-{check.severity}", title=title, comparison=comparison, remedy=check.message
    )


def _own_sentence(check: Check, value: Quantity, limit: Quantity) -> Msg | None:
    verdict = form_of(check.title, "met" if check.passed else "unmet")
    if verdict is check.title:
        return None
    if check.relation == "≥":
        verdict = form_of(verdict, "below")
    sentence = Msg(verdict.id, symbol=check.symbol, value=value, limit=limit)
    if check.passed:
        return sentence
    return Msg("report.sentences", first=sentence, second=check.message)


def check_row(check: Check, lang: Language) -> tuple[Msg, Phrase]:
    """A check as the two cells of a table, such as "Authority" and "a = 0.13, needs ≥ 0.3".

    It has no remedy, which would take solving the problem again.
    """
    if check.symbol is None or check.relation is None:
        return form_of(check.title, "skipped"), check.advice
    value, limit = _compared(check, check.symbol)
    if not check.passed:
        result = Msg("report.equals", symbol=check.symbol, value=value)
        needs = Msg("report.needs", result=result, relation=check.relation, limit=limit)
        return form_of(check.title, "failed"), needs
    number, _, _ = lang.unbroken().text(value).partition("\xa0")  # the limit has the unit
    return check.title, Msg(
        "report.comparison",
        symbol=check.symbol,
        value=number,
        relation=check.relation,
        limit=limit,
    )


def finding_sentence(finding: Finding) -> Msg:
    """A finding with its severity in words, for where there is no colour."""
    if finding.id == "no-fit":
        return finding.summary
    return Msg(f"report.is-{finding.severity}", text=finding.summary)


def _in_answer(finding: Finding) -> Msg:
    """In the answer, a rejected valve's failure must not read as the ordered one's."""
    if finding.about == "rejected":
        return Msg("report.is-unfit", text=Msg("ordering.not-ordered", why=finding.summary))
    return finding_sentence(finding)


def designation(solution: Solution) -> Phrase:
    """The equipment's type code, marked as unfit if it is."""
    if solution.fit is False and solution.designation:
        return Msg("report.marked-unfit", text=solution.designation)
    return solution.designation


def result(solution: Solution, symbol: Symbol) -> Phrase:
    """One value of the answer with its symbol and unit. A nominal size reads "DN 50"."""
    value = solution.values.get(symbol.key, solution.inputs.get(symbol.key, 0))
    if symbol.notation == ("DN",):  # by ISO 6708 it is a name, and takes no equals sign
        return f"DN {value:g}"
    return Msg("report.equals", symbol=symbol, value=Quantity(value, symbol.unit))


def not_checked(solution: Solution, lang: Language) -> Msg | None:
    """A sentence that lists the skipped checks which could make the equipment unfit.

    None if there are no such checks, or if no equipment was chosen.
    """
    titles = [
        lower_first(lang.text(form_of(check.title, "skipped")))
        for check in solution.checks
        if check.passed is None and check.severity == "unfit" and not check.rule.quiet
        if check.about != "rejected"
    ]
    if not titles or (solution.status == "no-fit" and solution.order_code is None):
        return None
    return Msg("report.not-checked", titles=tuple(dict.fromkeys(titles)))


def answer_lines(solution: Solution, lang: Language) -> list[tuple[Severity | None, Phrase]]:
    """The lines of the answer, each with its severity, which is None for a result.

    The order is: what is unfit, the valve to order, the results, advice, notes. Where that valve is
    not the guide's, all that is about the guide's comes last.
    """
    order, results, findings, comparison = answer_of(solution)
    lines: list[tuple[Severity | None, Phrase]] = [*told(findings, "unfit")]
    lines += [(None, labelled(solution, line)) for line in (*order, *results)]
    lines += remarks(solution, findings, lang)
    if comparison:
        lines.append((None, comparison.heading))
        lines += told(comparison.findings)
        lines += [(None, labelled(solution, line)) for line in comparison.results]
    return lines


def told(findings: Sequence[Finding], only: Severity | None = None) -> list[tuple[Severity, Msg]]:
    """Findings as an answer words them: all, or `only` those of one severity."""
    wanted = [each for each in findings if only in (None, each.severity) and each.id != "no-fit"]
    return [(finding.severity, _in_answer(finding)) for finding in wanted]


def remarks(
    solution: Solution, findings: Sequence[Finding], lang: Language
) -> list[tuple[Severity, Msg]]:
    """What follows an answer's results: the advice, the notes, and what was not checked."""
    lines = [*told(findings, "advice"), *told(findings, "note")]
    if unknown := not_checked(solution, lang):
        lines.append(("note", unknown))
    return lines


def labelled(solution: Solution, line: AnswerLine) -> Msg:
    """A line of the answer after its label: "Nominal size: DN 50"."""
    if isinstance(line, Symbol):
        return Msg("report.labelled", label=line.name, value=result(solution, line))
    label, value = line
    text = designation(solution) if value == solution.designation else value
    return Msg("report.labelled", label=label, value=text)


def is_numeric(table: Table, column: int) -> bool:
    return all(isinstance(row[column], int | float | Quantity | None) for row in table.rows)


def split_columns(widths: Sequence[float], room: float, kept: int = 1) -> list[list[int]]:
    """Split a wide table's columns into groups that each fit in `room`.

    Every group repeats the first `kept` columns. Widths [2, 5, 5, 5] in a room of 12 give the
    column numbers [[0, 1, 2], [0, 3]].
    """
    groups = [list(range(kept))]
    for column in range(kept, len(widths)):
        if len(groups[-1]) > kept and sum(widths[c] for c in (*groups[-1], column)) > room:
            groups.append(list(range(kept)))
        groups[-1].append(column)
    return groups


def anchor_of(table: Table) -> str:
    """A name for a table that stays when its figures change, by which a page keeps it unfolded."""
    return table.title.id
