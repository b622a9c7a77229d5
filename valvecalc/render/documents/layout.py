"""Solutions as one document, in either of two styles: the full record, or coursework."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.locales.source import WORKS
from valvecalc.model.brief import brief
from valvecalc.model.by_hand import by_hand
from valvecalc.model.solution import Solution
from valvecalc.render import wording
from valvecalc.render.documents import blocks as doc
from valvecalc.render.documents.chapter import Chapter
from valvecalc.render.documents.conclusion import equipment_table, in_sentence, joined
from valvecalc.render.documents.printed import Printed
from valvecalc.render.documents.title_page import read_details, title_page
from valvecalc.render.key import Summary
from valvecalc.render.options import Style

_METHOD_SOURCES = ("guide", "station", "station-formulas")  # the works that set the methods
_MOST_WITH_SUBHEADINGS = 6  # chapters: the contents of more list the chapters alone


def lay_out(
    solutions: Sequence[Solution],
    language: Language,
    details: Mapping[str, str | None],
    key: Sequence[Summary] = (),
    *,
    style: Style = "full",
    paged: bool = True,
) -> doc.Document:
    """One document: the tables of `key`, if any, and then a chapter for each solution.

    Any of the `details` (student, group and so on) adds a title page. `paged` is false for a
    format that has no pages, where a long table stays in one piece.
    """
    coursework = style == "coursework"
    lang = Printed(language.code, by_hand=coursework)
    given = read_details(details)
    if style != "full":
        solutions = [brief(solution) for solution in solutions]
    if coursework:
        solutions = [by_hand(solution)._replace(chart=None) for solution in solutions]
    single = len(solutions) == 1 and not key
    if key:
        title = lang.text(key[0].heading)
    elif single:
        title = lang.text(solutions[0].title)
    else:
        title = lang("paper.collection")
    worked = any(solution.items for solution in solutions)
    numbered = coursework or (worked and not single)

    blocks: list[doc.Block] = []
    if given or coursework:
        blocks.append(title_page(title, solutions, given, lang))
    if key:
        blocks += [doc.Heading(1, title), *_key(key, lang, paged)]
    if numbered:
        depth = 2 if len(solutions) <= _MOST_WITH_SUBHEADINGS and not key else 1
        blocks.append(doc.Contents(lang("paper.contents"), depth))
    if coursework:
        blocks += _introduction(solutions, lang)
    for number, solution in enumerate(solutions, 1):
        blocks += _chapter(solution, number if numbered else None, lang, paged)
    if coursework:
        blocks += _summing_up(solutions, lang, paged)
    if any(solution.steps for solution in solutions):
        if not coursework:  # which names the program in its introduction
            if isinstance(blocks[-1], doc.Kept):
                blocks[-1] = blocks[-1]._replace(keep=True)
            blocks.append(doc.Paragraph(lang.runs(Msg("paper.program")), keep=not numbered))
        blocks += _sources(lang, level=1 if numbered else 2)
    return doc.Document(title, lang, blocks)


def _chapter(solution: Solution, number: int | None, lang: Printed, paged: bool) -> list[doc.Block]:
    """A solution under its heading. With the `number` 2, its formulas are (2.1), (2.2) and on."""
    chapter = Chapter(lang, prefix=f"{number}." if number else "", paged=paged)
    chapter.solution(solution)
    heading = lang.text(solution.title)
    if not lang.by_hand and (subtitle := wording.subtitle(solution, lang)):
        heading += f". {subtitle}"
    if number:
        heading = f"{number} {heading}"
    return [doc.Heading(1, heading), *chapter.blocks]


def _key(key: Sequence[Summary], lang: Language, paged: bool) -> list[doc.Block]:
    chapter = Chapter(lang, paged=paged)
    for summary in key:
        chapter.table(summary.table)
        for remark in summary.remarks:
            chapter.text(remark, style="where")
    return chapter.blocks


def _introduction(solutions: Sequence[Solution], lang: Printed) -> Iterator[doc.Block]:
    """Coursework's introduction: the aim, the tasks, the method and the program used."""
    yield doc.Heading(1, lang("paper.introduction"), structural=True)
    yield doc.Paragraph(lang.runs(Msg("paper.aim")))
    yield doc.Paragraph(lang.runs(Msg("paper.tasks")), keep=True)
    titles = list({solution.title.id: solution.title for solution in solutions}.values())
    for title in titles:
        yield doc.Paragraph(
            ("–\xa0", *in_sentence(title, lang), "." if title is titles[-1] else ";")
        )
    for solution in solutions:  # the methods' own sources come first in the list
        for step in solution.steps:
            if step.source and step.source.key in _METHOD_SOURCES:
                lang.add_to_sources(step.source)
    sentences = [Msg("paper.program"), Msg("paper.rounding")]
    if lang.cited:
        numbers = tuple(str(number) for number in range(1, len(lang.cited) + 1))
        sentences.insert(0, Msg("paper.method", numbers=numbers))
    yield doc.Paragraph(joined(lang.runs(sentence) for sentence in sentences))


def _summing_up(solutions: Sequence[Solution], lang: Language, paged: bool) -> list[doc.Block]:
    """Coursework's last chapter: the table of equipment, and a warning for each unfit choice."""
    chapter = Chapter(lang, paged=paged)
    if table := equipment_table(solutions):
        chapter.table(table, "paper.see-chosen")
    for number, solution in enumerate(solutions, 1):
        if solution.fit is False:
            said = "paper.replaced" if solution.order_code else "paper.unreplaced"
            chapter.text(Msg(said, number=number, code=solution.designation), style="unfit")
    heading = doc.Heading(1, lang("paper.summing-up"), structural=True)
    return [heading, *chapter.blocks] if chapter.blocks else []


def _sources(lang: Printed, level: int) -> Iterator[doc.Block]:
    """The numbered list of the sources that have been cited so far."""
    yield doc.Heading(level, lang("paper.sources"), structural=level == 1)
    for number, name in enumerate(lang.cited, 1):
        entry = WORKS.get(name) or lang("source.program")
        yield doc.Paragraph((f"{number}. {entry}",), keep=number < len(lang.cited))
