"""`check`: one student's answers to one problem."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

import click

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.judging import setting_range
from valvecalc.classroom.judging.answers import read_tolerance
from valvecalc.classroom.judging.checker import Checker, refuse_unreadable
from valvecalc.classroom.judging.hints import asked_keys
from valvecalc.cli import exit_codes, streams
from valvecalc.cli.command import Group, make_command
from valvecalc.cli.flags import ANSWERS, SOURCE, Flag, argument_list, repeated, switch, text
from valvecalc.cli.options import OutputOptions, ProblemOptions, ToleranceOptions, format_flag
from valvecalc.cli.output import Output
from valvecalc.model.solution import Table
from valvecalc.problems.method import Assignment, Method
from valvecalc.registry import ASSIGNMENTS, load_assignment
from valvecalc.registry.lookup import find_assignment
from valvecalc.render import marks

_USAGE = (
    "check two-way -v 3 kv=8,32 dn=25",
    'check two-way -v 3 --answer designation="RV 111 R 2331 16/40-25/T"',
)
_FORMATS = ("text", "json")


class CheckerOptions(ProblemOptions, ToleranceOptions):
    student = text("--student", "cli.whose-row", "TEXT", SOURCE)

    def checker(self, method: Method) -> Checker:
        tolerance = read_tolerance(self.tolerance)
        problem, *more = self.problems(method, self.student)
        if more:
            raise InputError(Msg("cli.one-variant"), "variant")
        return Checker(problem, self.open_catalog(), tolerance)


class _CheckOptions(CheckerOptions, OutputOptions):
    answers = repeated("--answer -a", "cli.answer", "KEY=VALUE", ANSWERS)
    listed = argument_list("[KEY=VALUE]...")
    reveal = switch("--reveal", "cli.reveal")
    full = switch("--full", "practice.list-all")
    format = format_flag(_FORMATS)

    @classmethod
    def flags_for(cls, method: Method) -> dict[str, Flag[Any]]:
        assert isinstance(method, Assignment)
        help = Msg("cli.answer", keys=tuple(method.marked_keys))
        return super().flags_for(method) | {
            "answers": repeated("--answer -a", help, "KEY=VALUE", ANSWERS),
            "listed": argument_list("[KEY=VALUE]..."),
        }


Parsed = TypeVar("Parsed", bound=CheckerOptions)


class _AssignmentGroup(Group):
    """A command whose next word is any assignment that `find_assignment` knows."""

    command_of: Callable[[Assignment], click.Command]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if assignment := find_assignment(cmd_name):
            return self.command_of(assignment)
        return super().get_command(ctx, cmd_name)


def for_each_assignment(
    path: str,
    lang: Language,
    *,
    options: type[Parsed],
    run: Callable[[Method, Parsed], int],
    usage: Sequence[str],
) -> click.Command:
    """A group such as `check`, with a command for each assignment."""

    def command_of(assignment: Assignment) -> click.Command:
        return make_command(
            f"{path} {assignment.name}",
            lang,
            usage=usage,
            options=options,
            run=partial(run, assignment),
            flags=options.flags_for(assignment),
        )

    def built_in(command: str, _: Language) -> click.Command:
        return command_of(load_assignment(command.removeprefix(f"{path} ")))

    sections = {"cli.assignments": ASSIGNMENTS}
    group = _AssignmentGroup(path, lang, usage=usage, sections=sections, build=built_in)
    group.command_of = command_of
    return group


def build(path: str, lang: Language) -> click.Command:
    return for_each_assignment(path, lang, options=_CheckOptions, run=_check, usage=_USAGE)


def _check(method: Method, options: _CheckOptions) -> int:
    if method.file:
        options.other_files.append(method.file)
    output = options.output(_FORMATS)
    checker = options.checker(method)
    for word in options.listed:
        if "=" not in word:
            raise InputError(Msg("cli.extra-argument", text=quoted(word)))
    answers = []
    for typed in (*options.answers, *options.listed):
        name, _, value = typed.partition("=")
        answers.append((name, value))
    if not answers and output.format == "text":
        _show_what_is_asked(checker, options)
        return exit_codes.BAD_INPUT  # nothing was checked, which must not pass for all correct
    verdicts = checker.check_each(answers)
    if output.format == "json" or all(verdict.verdict == "unreadable" for verdict in verdicts):
        refuse_unreadable(verdicts)
    if output.format == "json":
        output.write_json(
            marks.check_object(checker.solution, verdicts, options.lang, options.reveal)
        )
    else:
        with output.screen() as screen:
            marks.show_check(screen, checker.solution, verdicts, options.reveal)
        refuse_unreadable(verdicts)  # after the verdicts on the other answers
    if any(verdict.verdict == "wrong" for verdict in verdicts):
        return exit_codes.WRONG_ANSWER
    return exit_codes.SOLVED


def _show_what_is_asked(checker: Checker, options: _CheckOptions) -> None:
    """List the values to answer, each by its printed name and by its key."""
    asked = asked_keys(checker, full=options.full)
    rows: list[tuple[Phrase, ...]] = []
    for key in asked:
        if symbol := checker.solution.symbols.get(key):
            unit = options.lang.unit(symbol.unit)
            name = Msg("report.with-unit", name=symbol.name, unit=unit) if unit else symbol.name
            rows.append((symbol, key, name))
        else:
            rows.append((key, "", checker.unanswered(key, "blank").label))
    columns = (Msg("practice.typed-as"), Msg("practice.or-key"), Msg("report.quantity"))
    others = tuple(key for key in checker.keys if key not in asked)
    with Output(options.lang).screen() as screen:
        screen.heading(checker.solution)
        screen.section(Msg("practice.asked"))
        screen.table(Table(Msg("practice.asked"), columns, rows))
        screen.line()
        if setting_range.is_asked(checker, setting_range.KEY):
            screen.line(Msg("practice.range-alone"), "dim")
        if others and options.full:
            screen.line(Msg("practice.other-keys", keys=others), "dim")
        elif others:
            screen.line(Msg("practice.more-with-full"), "dim")
    streams.tell(options.lang("practice.how-to-check", key=next(iter(asked or checker.keys))))
