"""What the commands that solve many rows share: progress, errors, the exit code and writing."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence

from valvecalc.cli import exit_codes, streams
from valvecalc.cli.exporting import TitlePage, write_document
from valvecalc.cli.flags import Flags
from valvecalc.cli.options import (
    BriefOptions,
    CatalogOptions,
    ReadingOptions,
    StrictOptions,
    TitleOptions,
    choice_flags,
    files_flag,
)
from valvecalc.cli.output import Output
from valvecalc.cli.progress import progress
from valvecalc.model.solution import Solution, Status
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.batch import Invalid, RowResult, apply_choices, solve_all
from valvecalc.problems.method import Method
from valvecalc.problems.problem import Problem
from valvecalc.render import key
from valvecalc.sizing.water.inputs import SIZING_OPTIONS

_LONG_BATCH = 1000  # rows
_MOST_NAMED = 10  # of the rows that fail --strict


class BatchOptions(ReadingOptions, CatalogOptions, BriefOptions, TitleOptions, StrictOptions):
    files = files_flag("cli.files")

    @classmethod
    def flags_with_choices(cls) -> Flags:
        """The class's flags, and those such as `--series` that apply to every row."""
        return {**choice_flags(SIZING_OPTIONS), **cls.declared_flags()}


class Batch:
    """Solves rows as they are asked for, and keeps what the exit code needs."""

    def __init__(self, problems: Sequence[Problem], options: BatchOptions) -> None:
        self._problems = problems
        self._options = options
        self._catalog = options.open_catalog()
        self.kind = Worksheet  # an `Outline` is enough where no working is shown
        self._statuses: set[Status] = set()
        self._lacks_order = False
        self._warned: list[str] = []  # the first rows that fail --strict
        self.methods = list(dict.fromkeys(problem.method for problem in problems))
        options.warn_of_other_catalog(problems, options.reading)
        apply_choices(problems, options.inputs, self._catalog)

    def entries(self, method: Method | None = None, *, bar: bool = True) -> Iterator[RowResult]:
        """Solve the rows, or those of one method. A bad row is reported as it is met."""
        options = self._options
        problems = [p for p in self._problems if p.method is method] if method else self._problems
        counted = progress(problems, len(problems), least=_LONG_BATCH) if bar else problems
        for entry in solve_all(counted, self._catalog, self.kind):
            self._statuses.add(entry.status)
            if isinstance(entry, Invalid):
                streams.complain(options.lang, options.placed(entry.error))
            elif entry.status == "no-fit":
                self._lacks_order = self._lacks_order or streams.lacks_order(entry)
            elif options.strict and entry.status == "warning" and len(self._warned) < _MOST_NAMED:
                self._warned.append(f"{entry.method} {entry.variant} ({' '.join(entry.flags())})")
            yield entry

    def streamed_to(self, output: Output) -> Iterator[RowResult]:
        """The entries for an output that is written row by row.

        There is no progress bar if the rows themselves scroll by on the terminal.
        """
        rows_are_seen = output.path is None and sys.stdout.isatty()
        return self.entries(bar=not rows_are_seen)

    @property
    def has_bad_row(self) -> bool:
        return "invalid" in self._statuses

    def finish(self) -> int:
        """The exit code. The rows that failed `--strict` are named, as they may be in a file."""
        options = self._options
        notices = options.reading.told.values()
        code = streams.worst_outcome(self._statuses, strict=options.strict, notices=notices)
        streams.explain_exit(options.lang, code, lacks_order=self._lacks_order)
        if code == exit_codes.STRICT_FAILED and self._warned:
            rows = tuple(self._warned)
            if len(rows) == _MOST_NAMED:
                rows += ("…",)
            streams.tell(options.lang("cli.strict-failed", rows=rows))
        return code


def solved(entries: Iterable[RowResult]) -> list[Solution]:
    """The entries without the bad rows."""
    return [entry for entry in entries if isinstance(entry, Solution)]


def write_json_array(output: Output, entries: Iterable[RowResult]) -> None:
    from valvecalc.render.jsonout import array

    output.write_text(array(entries, output.lang, output.ascii_only))


def write_key(
    output: Output,
    batch: Batch,
    *,
    summarise: Callable[[Iterable[RowResult]], Iterable[key.Summary]],
    worked: bool,
    title_page: TitlePage,
) -> None:
    """Write the tables that `summarise` makes of the rows, and if `worked`, each solution too."""
    if worked:
        entries = list(batch.entries())
        write_collection(output, solved(entries), title_page, list(summarise(entries)))
        return
    summaries = list(summarise(batch.entries()))  # no solution is held in memory
    if output.format in ("plain", "markdown"):
        markdown = output.format == "markdown"
        from valvecalc.render.plain_key import plain_text

        write = output.write_utf8 if markdown else output.write_text
        write(plain_text(summary, output.lang, markdown) for summary in summaries)
    else:
        write_collection(output, [], title_page, summaries)


def write_collection(
    output: Output,
    solutions: Sequence[Solution],
    title_page: TitlePage,
    summaries: Sequence[key.Summary] = (),
) -> None:
    """Write the tables of a key and then the solutions, as text or as one document."""
    if output.format == "text":
        with output.screen() as screen:
            for summary in summaries:
                key.show(screen, summary)
            for number, solution in enumerate(solutions):
                if number > 0 or summaries:
                    screen.line()
                    screen.line()
                output.show(screen, solution)
            output.end(screen, solutions)
    elif solutions or summaries:
        write_document(output, solutions, title_page, summaries)
