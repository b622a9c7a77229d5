"""The parts of an answer, the same in the terminal, in documents and on the page."""

from collections.abc import Sequence
from typing import NamedTuple

from valvecalc.base.message import Msg
from valvecalc.model.solution import AnswerLine, Finding, OrderLine, Solution, WayOut


class GuidesPart(NamedTuple):
    """What the guide's method comes to, where another valve is ordered."""

    heading: Msg
    findings: Sequence[Finding]
    results: Sequence[AnswerLine]


class Answer(NamedTuple):
    """An answer, sorted by what each line is about.

    order        the devices to order, with which an engineer's answer starts
    results      the other values and names
    findings     the remarks on these two
    comparison   all that is about the guide's valve, if that is not the one to order
    """

    order: Sequence[AnswerLine]
    results: Sequence[AnswerLine]
    findings: Sequence[Finding]
    comparison: GuidesPart | None = None


def _leads_with_order(solution: Solution) -> bool:
    """Whether the answer is an engineer's, and has every device to order.

    A variant's answer is the guide's, and so is that of a student's paper.
    """
    if solution.is_variant or solution.is_paper or not solution.selections:
        return False
    return all(selection.ordered for selection in solution.selections)


def answer_of(solution: Solution) -> Answer:
    findings = solution.findings()
    if not _leads_with_order(solution):
        return Answer((), solution.answer, findings)
    order = [line for selection in solution.selections for line in selection.lead]
    results = [line for line in solution.answer if not isinstance(line, OrderLine)]
    main = solution.selections[0]
    if not main.is_replaced:
        return Answer(order, results, findings)

    helps = [line for line in results if isinstance(line, WayOut) and line.text in main.would_help]
    # The note on why a fit valve gives way has the reason's name.
    why = [each for each in findings if each.severity == "unfit" or each.id == main.reason]
    comparison = GuidesPart(
        Msg("choice.by-the-guide" if main.designated else "choice.none-by-the-guide"),
        findings=[each for each in why if each.id != "no-fit"],
        results=[line for line in results if line not in helps],
    )
    return Answer(order, helps, [each for each in findings if each not in why], comparison)
