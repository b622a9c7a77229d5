"""One solution as blocks: numbered steps and formulas, explained symbols, and a conclusion."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Language, Runs
from valvecalc.base.message import Msg, Phrase
from valvecalc.model.figures import CHARTS
from valvecalc.model.solution import Check, Item, Note, Section, Severity, Solution, Step, Table
from valvecalc.render import wording
from valvecalc.render.documents import blocks as doc
from valvecalc.render.documents import equations
from valvecalc.render.documents.conclusion import conclusion, joined, name_beside, outcome_of
from valvecalc.render.documents.grids import grids
from valvecalc.render.figures.drawing import Drawing
from valvecalc.render.figures.pictures import drawing_of


class Chapter:
    """Collects blocks, and numbers headings, formulas, tables and figures after `prefix`.

    The text names each table and figure before it appears. A language that is `by_hand` makes it
    as compact as the guide's own examples.
    """

    def __init__(self, lang: Language, prefix: str = "", paged: bool = False) -> None:
        self.lang = lang
        self.blocks: list[doc.Block] = []
        self._prefix, self._paged = prefix, paged
        self._counts: Counter[str] = Counter()
        self._explained: set[tuple[str, str]] = set()  # a symbol's key and its unit

    def _next(self, kind: str) -> int:
        """Count one more of a kind, such as "table", and return its number in this chapter."""
        self._counts[kind] += 1
        return self._counts[kind]

    def _label(self, kind: str) -> str:
        """The next number of a kind as it is printed: "2.3" for the third table of chapter 2."""
        return f"{self._prefix}{self._next(kind)}"

    def text(
        self, *phrases: Phrase, style: doc.ParagraphStyle = "body", keep: bool = False
    ) -> None:
        """Add a paragraph. `keep` ties it to the page of the next block."""
        self.blocks.append(doc.Paragraph(self.lang.runs(*phrases), style, keep))

    def _style(self, severity: Severity | None) -> doc.ParagraphStyle:
        """The style of a paragraph of this severity. Coursework sets advice as plain text."""
        if severity == "unfit" or (severity == "advice" and not self.lang.by_hand):
            return severity
        return "body"

    def _heading(self, title: Msg) -> None:
        number = f"{self._label('heading')} " if self._prefix else ""
        self.blocks.append(doc.Heading(2, number + self.lang.text(title)))

    def _picture(self, mention: str, title: Msg, drawing: Drawing) -> None:
        number = self._label("figure")
        self.text(Msg(mention, number=number), keep=True)
        caption = self.lang.runs(Msg("paper.figure", number=number, title=title))
        self.blocks.append(doc.Picture(caption, drawing))

    def table(self, table: Table, mention: str = "paper.see-results") -> None:
        """Add a table after a sentence that names it.

        `mention` is the id of that sentence. A table that is a step has its own title there.
        """
        number = self._label("table")
        if table.is_step:
            lead = Msg("paper.step-table", title=table.title, number=number)
            reason = (" ", table.reason) if table.reason else ()
            self.text(f"{self._next('step')}. ", lead, *reason, style="lead", keep=True)
        else:
            self.text(Msg(mention, number=number), keep=True)
        self.blocks += grids(table, number, self.lang, paged=self._paged)

    def _step(self, step: Step) -> None:
        """Add a step: its title, its numbered formula, the new symbols, and the calculation.

        Coursework writes all of it as one chain if there is no source and no new symbol.
        """
        lang = self.lang
        source = lang.runs(step.source) if step.source else ()
        if source and source[0].startswith("["):  # a citation has its own brackets
            source = ("\xa0", *source)
        elif source:
            source = (" (", *source, ")")
        lead = lang.runs(f"{self._next('step')}. ", step.title) + source + (":",)
        self.blocks.append(doc.Paragraph(lead, "lead", keep=True))
        used = step.expr.symbols() if step.expr else ()
        symbols = {(symbol.key, symbol.unit.id): symbol for symbol in used}
        new = [symbol for name, symbol in symbols.items() if name not in self._explained]
        if step.expr is None:
            self.blocks.append(doc.Equation(equations.result_lines(step, lang)))
        elif lang.by_hand and not (new or source):
            lines = equations.chain_lines(step, lang)
            self.blocks.append(doc.Equation(lines, f"({self._label('formula')})"))
        else:
            if (step.id, step.symbol.unit.id) not in self._explained:
                new.insert(0, step.symbol)
            lines = equations.formula_lines(step, lang, "," if new else ";")
            self.blocks.append(doc.Equation(lines, f"({self._label('formula')})", keep=True))
            self._explain(new)
            self.blocks.append(doc.Equation(equations.result_lines(step, lang)))
        self._explained.update(symbols, [(step.id, step.symbol.unit.id)])

    def _explain(self, symbols: Sequence[Symbol]) -> None:
        """Add "where Q – flow, m³/h;" and so on, a line for each symbol."""
        lang = self.lang
        lines: list[Runs] = []
        for symbol in symbols:
            start = "" if lines else lang("paper.where") + " "
            end = "." if symbol is symbols[-1] else ";"
            if unit := lang.unit(symbol.unit):
                end = f", {unit}{end}"
            lines.append((*lang.runs(start, symbol, "\xa0– "), *name_beside(symbol, lang), end))
        self.blocks += (doc.Paragraph(line, "where", keep=True) for line in lines)

    def _item(self, item: Item) -> None:
        if isinstance(item, Section):
            self._heading(item.title)
        elif isinstance(item, Step):
            self._step(item)
        elif isinstance(item, Check):
            severity = item.severity if item.passed is False else None
            self.text(wording.check_sentence(item, self.lang), style=self._style(severity))
        elif isinstance(item, Note):
            self.text(item.message, style=self._style(item.severity))
        else:
            self.table(item)

    def _task(self, solution: Solution) -> None:
        """Add the task's text, the table of its data and the circuit."""
        if self._prefix and solution.items:
            self._heading(Msg("paper.task"))
        if solution.task:
            self.text(solution.task)
        if solution.origin and self.lang.by_hand:  # the full record has it in the heading
            self.text(solution.origin, ".")
        if solution.inputs:
            self.table(wording.given_table(solution, self.lang), "paper.see-given")
        if not solution.items:  # a worked choice shows its own part of the list
            for table in solution.offered:
                self.table(table, "paper.see-sizes")
        if self.lang.by_hand:
            # The table of data has explained these, and coursework gives its pressures in kPa.
            given = (solution.symbols[key] for key in solution.inputs)
            self._explained = {(s.key, s.unit.id.replace("bar", "kPa")) for s in given}
        if circuit := solution.figure("circuit"):
            self._picture("paper.see-circuit", circuit.title, drawing_of(circuit, self.lang))

    def _support(self, solution: Solution) -> None:
        """Add a last step in words, for the figures of the conclusion that no formula gave."""
        outcome = outcome_of(solution)
        if outcome and outcome.support:
            lead = self.lang.runs(f"{self._next('step')}. ", Msg("paper.support"))
            sentences = [self.lang.runs(sentence) for sentence in outcome.support]
            self.blocks.append(doc.Paragraph(joined([lead, *sentences]), "lead"))

    def solution(self, solution: Solution) -> None:
        """Add a whole solution: the task, the steps, the charts and the conclusion."""
        self._task(solution)
        for item in solution.items:
            self._item(item)
        if self.lang.by_hand:
            self._support(solution)
        for name, mention in CHARTS.items():
            if chart := solution.figure(name):
                self._picture(mention, chart.title, drawing_of(chart, self.lang))
        if paragraphs := conclusion(solution, self.lang):
            self.keep_with_next()
            self._heading(Msg("paper.conclusion"))
            for severity, runs in paragraphs:
                self.blocks.append(doc.Paragraph(runs, self._style(severity), keep=True))
            self.keep_with_next(keep=False)

    def keep_with_next(self, keep: bool = True) -> None:
        """Tie the last block to what follows, so that the next page does not hold a tail alone."""
        if self.blocks and isinstance(last := self.blocks[-1], doc.Kept):
            self.blocks[-1] = last._replace(keep=keep)
