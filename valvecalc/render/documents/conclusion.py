"""What solutions come to: a chapter's conclusion in sentences, and the table of equipment."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Language, Runs, Variable, form_of, lower_first
from valvecalc.base.message import Msg, Phrase
from valvecalc.model.solution import (
    AnswerLine,
    Equipment,
    Outcome,
    Severity,
    Solution,
    Table,
    WayOut,
)
from valvecalc.render import wording
from valvecalc.render.answer import Answer, GuidesPart, answer_of


def joined(texts: Iterable[Runs]) -> Runs:
    """Several texts as one, with a space between each and the next."""
    runs: list[str] = []
    for text in filter(None, texts):
        if runs:
            runs.append(" ")
        runs += text
    return tuple(runs)


def in_sentence(phrase: Phrase, lang: Language) -> Runs:
    """A name with a small first letter, unless it starts with a symbol such as Kv."""
    first, *rest = lang.runs(phrase)
    return (first if isinstance(first, Variable) else lower_first(first), *rest)


def name_beside(symbol: Symbol, lang: Language) -> Runs:
    """A symbol's name to print next to the symbol: "Required Kv" gives "required"."""
    meaning = form_of(symbol.name, "where")  # a step's title may say more than its symbol means
    name, own = lang.text(meaning), " " + lang.text(symbol)
    return in_sentence(name.removesuffix(own) if name.endswith(own) else meaning, lang)


def outcome_of(solution: Solution) -> Outcome | None:
    return solution.outcome(solution) if solution.outcome and solution.answer else None


def _listed(
    solution: Solution,
    lines: Sequence[AnswerLine],
    lang: Language,
    opening: str = "paper.found",
) -> Runs:
    """Lines of the answer as one sentence, which starts with the message `opening`."""
    runs: list[str] = []
    for line in lines:
        value: Phrase
        if isinstance(line, Symbol):
            name, value = name_beside(line, lang), line
        else:
            name, value = in_sentence(line[0], lang), line[1]
        if isinstance(value, Symbol):
            said = lang.runs(" ", wording.result(solution, value))
        elif value == solution.designation:
            said = lang.runs("\xa0– ", wording.designation(solution))
        else:
            said = lang.runs("\xa0– ", value)
        before = "; " if runs else lang(opening) + " "
        runs += (before, *name, *said)
    return (*runs, ".") if runs else ()


def _sentence(solution: Solution, line: AnswerLine, lang: Language) -> Runs:
    return lang.runs(wording.labelled(solution, line), ".")


def _stated(solution: Solution, lines: Sequence[AnswerLine], lang: Language) -> Runs:
    """Lines of an engineer's answer: the values in one sentence, and each other line in its own."""
    values = _listed(solution, [line for line in lines if isinstance(line, Symbol)], lang)
    others = [_sentence(solution, line, lang) for line in lines if not isinstance(line, Symbol)]
    return joined([values, *others])


def _results(solution: Solution, answer: Answer, outcome: Outcome | None, lang: Language) -> Runs:
    """The method's own sentences, if it has any, then the values that they do not cover."""
    if not outcome or not outcome.sentences:
        return (_stated if answer.order else _listed)(solution, answer.results, lang)
    sentences = [lang.runs(sentence) for sentence in outcome.sentences]
    values = [line for line in answer.results if isinstance(line, Symbol)]
    if uncovered := [symbol for symbol in values if symbol.key not in outcome.cover]:
        sentences.append(_listed(solution, uncovered, lang, opening="paper.also-found"))
    if answer.order:
        helps = [line for line in answer.results if isinstance(line, WayOut)]
        sentences += [_sentence(solution, line, lang) for line in helps]
    return joined(sentences)


def _compared(solution: Solution, comparison: GuidesPart, lang: Language) -> Runs:
    """What the guide's method comes to, as one plain paragraph: it is no warning on the order."""
    values = [line for line in comparison.results if isinstance(line, Symbol)]
    sentences = [_listed(solution, values, lang, opening=comparison.heading.id)]
    for line in comparison.results:
        if isinstance(line, Symbol):
            continue
        if solution.fit is False and line[1] == solution.designation:
            sentences.append(lang.runs(Msg("paper.banned", code=solution.designation)))
        else:
            sentences.append(_sentence(solution, line, lang))
    return joined([*sentences, *(lang.runs(each.summary) for each in comparison.findings)])


def conclusion(solution: Solution, lang: Language) -> list[tuple[Severity | None, Runs]]:
    """The paragraphs of a conclusion, each with its severity, which is None for the results.

    Their order is the answer's: what is unfit, the devices to order, the results, advice, notes,
    and last the guide's valve if another is ordered. Coursework leaves out the findings that are
    only notes, and puts advice in the paragraph of results.
    """
    answer = answer_of(solution)
    outcome = None if answer.comparison else outcome_of(solution)  # it words the guide's valve
    paragraphs: dict[Severity | None, list[str]] = {
        "unfit": [],
        None: list(_results(solution, answer, outcome, lang)),
        "advice": [],
        "note": [],
    }
    if outcome and solution.fit is False:  # the results that follow are of its replacement
        paragraphs["unfit"] += lang.runs(Msg("paper.banned", code=solution.designation))
    for finding in answer.findings:
        if outcome and finding.id in outcome.cover:
            continue
        if lang.by_hand and finding.severity == "note":
            continue
        with_results = lang.by_hand and finding.severity == "advice"
        paragraph = paragraphs[None if with_results else finding.severity]
        if paragraph:
            paragraph += lang.runs(" ", finding.summary)
        else:  # only the first finding of a paragraph names the severity
            paragraph += lang.runs(wording.finding_sentence(finding))
    if skipped := wording.not_checked(solution, lang):
        gap = " " if paragraphs["note"] else ""
        paragraphs["note"] += lang.runs(gap, skipped)
    said: list[tuple[Severity | None, Runs]] = [("unfit", tuple(paragraphs.pop("unfit")))]
    said += [(None, _sentence(solution, line, lang)) for line in answer.order]
    said += [(severity, tuple(runs)) for severity, runs in paragraphs.items()]
    if answer.comparison:
        said.append((None, _compared(solution, answer.comparison, lang)))
    return [(severity, runs) for severity, runs in said if runs]


def chooses_equipment(solution: Solution) -> bool:
    """Whether a solution is about equipment from a catalogue, and not a bare calculation."""
    return solution.outcome is not None or solution.designation is not None


def _with_and(items: Sequence[Phrase]) -> Phrase:
    if len(items) == 1:
        return items[0]
    return Msg("paper.and", others=tuple(items[:-1]), last=items[-1])


def notable(solutions: Sequence[Solution], lang: Language) -> list[Runs]:
    """What stands out in the chapters, in two paragraphs: their margins, and the rest.

    A remark that several chapters share is made once: "The margin over Kv is within the advised
    limits for the two-way valve (28 %) and the three-way valve (17 %)."
    """
    outcomes = [outcome for outcome in map(outcome_of, solutions) if outcome]
    paragraphs = []
    for part in (slice(0, 1), slice(1, None)):  # a chapter's first remark is on its margin
        remarks: dict[str, list[Phrase]] = {}
        for outcome in outcomes:
            for sentence, item in outcome.notable[part]:
                remarks.setdefault(sentence, []).append(item)
        said = [Msg(sentence, items=_with_and(items)) for sentence, items in remarks.items()]
        if said:
            paragraphs.append(joined(lang.runs(sentence) for sentence in said))
    return paragraphs


def _equipment(solution: Solution) -> Iterator[Equipment]:
    if outcome := outcome_of(solution):
        yield from outcome.equipment
    elif not chooses_equipment(solution):
        return
    elif solution.fit is False or solution.status == "no-fit":
        yield Equipment(solution.title, None)
    else:
        yield from (Equipment(*line) for line in solution.answer if not isinstance(line, Symbol))


def _unbroken(designation: Phrase) -> Phrase:
    """A type code as one word, which a table gives a column wide enough for."""
    if isinstance(designation, str):
        return designation.replace(" ", "\xa0")
    return designation or Msg("paper.not-chosen")


def equipment_table(solutions: Sequence[Solution]) -> Table | None:
    """What is to be installed. Nothing unfit is in it."""
    rows = [
        (str(number), part.name, _unbroken(part.designation), part.figures)
        for number, solution in enumerate(solutions, 1)
        for part in _equipment(solution)
    ]
    names = ("paper.chapter", "paper.equipment", "paper.designation", "paper.figures")
    return Table(Msg("paper.chosen"), [Msg(name) for name in names], rows) if rows else None
