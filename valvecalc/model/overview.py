"""What an assignment prints by default: its source's steps, and each extra check in a line."""

from collections.abc import Sequence
from typing import NamedTuple

from valvecalc.base.message import Msg
from valvecalc.model.brief import failed_ratings, is_extra, with_intervals
from valvecalc.model.solution import Check, Item, Note, Section, Solution, Table


class Checklist(NamedTuple):
    """Checks that are shown as one table, without their working."""

    checks: list[Check]


def overview(solution: Solution) -> list[Item | Checklist]:
    """The items to show. Only the working of the extra checks is left out.

    A failed rating keeps its working and its explanation. So does the choice of another valve,
    whose own extra checks make a second table. A section that only remarks on the order code
    loses its heading, and stands under the type code, which is the source's last step.
    """
    sections = _in_sections(with_intervals(solution.items))
    shown: list[Item | Checklist] = []
    beyond_source, source_end = False, 0
    checklist: Checklist | None = None
    for items in sections:
        if not beyond_source:
            beyond_source, source_end = is_extra(items[0]), len(shown)
        checks = [item for item in items if isinstance(item, Check)]
        if checklist is not None and solution.selection and all(map(_is_remark, items[1:])):
            shown[source_end:source_end] = items[1:]
        elif not beyond_source or not checks:
            shown += items
        elif any(isinstance(item, Table) and item.reason for item in items):
            shown += items  # a choice from a catalogue: the checks after it are of that valve
            checklist = None
        else:
            if checklist is None:
                checklist = Checklist([])
                shown += [items[0], checklist]
            checklist.checks.extend(_telling(checks))
            shown += _explained(items)
    return shown


def _in_sections(items: Sequence[Item]) -> list[list[Item]]:
    """The items in runs, each of which starts with its section."""
    sections: list[list[Item]] = []
    for item in items:
        if isinstance(item, Section) or not sections:
            sections.append([])
        sections[-1].append(item)
    return sections


def _is_remark(item: Item) -> bool:
    return isinstance(item, Note) and item.severity is None


def _telling(checks: Sequence[Check]) -> list[Check]:
    """The checks, but for one whose figure has met a stricter rule among them."""
    met = [(check.rule, check.value) for check in checks if check.passed]
    return [check for check in checks if (check.rule.stricter, check.value) not in met]


def _explained(items: Sequence[Item]) -> list[Item]:
    """What follows a table of checks: the plain remarks, and why any rating is failed."""
    remarks: list[Item] = [
        item
        for item in items
        if isinstance(item, Note) and item.severity is None and item.about != "rejected"
    ]
    grave = failed_ratings(items)
    if any(isinstance(item, Check) for item in grave):
        return [*remarks, Section(Msg("report.fitness")), *grave]
    return [*remarks, *grave]


def with_order_apart(solution: Solution) -> Solution:
    """A variant as it was set. If a real job would order another valve, one line names that."""
    shown = solution.for_reader()
    best, guides = solution.selection, shown.selection
    if shown is solution or best is None or guides is None or best.ordered is None:
        return shown
    codes = [device.order_code for device in (best.ordered, best.parallel) if device]
    if codes == [device.order_code for device in (guides.ordered, guides.parallel) if device]:
        return shown
    line = (Msg("report.real-order"), " + ".join(codes))
    return shown._replace(answer=(*shown.answer, line))


def as_answered(solution: Solution, shown: Sequence[Item | Checklist]) -> Solution:
    """The solution whose answer goes with an overview.

    For a source's own variant it warns only of what was explained, since a student hands it in.
    Any other duty may be a real one, and its answer keeps every caution.
    """
    if not solution.published or solution.origin:
        return solution
    items: list[Item] = []
    beyond_guide = False
    for item in shown:
        if isinstance(item, Checklist):
            items += [check for check in item.checks if check.passed is None]
            beyond_guide = solution.selection is not None
        elif not (beyond_guide and isinstance(item, Note) and item.severity == "advice"):
            items.append(item)
    return solution._replace(items=tuple(items))


def default_answer(solution: Solution) -> Solution:
    """The answer that a command prints by default, for a view that has no overview."""
    return as_answered(solution, overview(solution))
