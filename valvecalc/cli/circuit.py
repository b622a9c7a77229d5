"""`circuit`: one circuit by its name, or a schedule of those in a table."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import click

from valvecalc.base.errors import InputError, flag_name, quoted
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.cli import solving
from valvecalc.cli.batches import Batch, BatchOptions, write_json_array, write_key
from valvecalc.cli.command import Group, make_command, run_with
from valvecalc.cli.exporting import FORMATS
from valvecalc.cli.flags import OUTPUT, SOURCE, Flags, repeated, switch
from valvecalc.cli.options import files_flag, format_flag
from valvecalc.cli.output import SPREADSHEETS
from valvecalc.problems.batch import Entry
from valvecalc.problems.method import Method
from valvecalc.problems.registry import CIRCUITS, load_method
from valvecalc.problems.variants import narrow
from valvecalc.render import key
from valvecalc.render.formats import DOCUMENTS, refuse_too_many

_USAGE = ("circuit injection --example", "circuit mixing-passive --example -o mixing.docx")
_FORMATS = ("text", "plain", "json", *SPREADSHEETS, *DOCUMENTS)


class _ScheduleOptions(BatchOptions):
    files = files_flag("circuit.files")
    rows = repeated("--variants --variant -v", "cli.variants", "LIST", SOURCE)
    worked = switch("--worked", "cli.worked", OUTPUT)
    format = format_flag(_FORMATS)


class _CircuitOptions(solving.SolveOptions, _ScheduleOptions):
    pass


class _Circuits(Group):
    """With a table and no circuit's name, the group is a command of its own."""

    def __init__(self, lang: Language) -> None:
        self._flags: Flags = _ScheduleOptions.flags_with_choices()
        sections = {"cli.commands": dict.fromkeys(CIRCUITS, "circuit")}
        super().__init__("circuit", lang, usage=_USAGE, sections=sections, flags=self._flags)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if any(ctx.params.values()) and not ctx.resilient_parsing:
            raise InputError(Msg("circuit.name-first", text=quoted(args[0])))
        return super().resolve_command(ctx, args)

    def run_alone(self, ctx: click.Context) -> int | None:
        if not any(ctx.params.values()):
            return super().run_alone(ctx)
        options = _ScheduleOptions(self.lang, self._flags, ctx.params)
        if not options.files:
            raise InputError(Msg("circuit.name-or-file", choices=CIRCUITS))
        return run_with(options, partial(_schedule, None))


def build(path: str, lang: Language) -> click.Command:
    if path == "circuit":
        return _Circuits(lang)
    method = load_method(path)
    formats = tuple(dict.fromkeys((*solving.formats_of(method), *_FORMATS)))
    flags = _CircuitOptions.flags_for(method) | {"format": format_flag(formats)}
    flags |= {name: _ScheduleOptions.declared_flags()[name] for name in ("sheet", "encoding")}
    return make_command(
        path,
        lang,
        usage=method.usage,
        options=_CircuitOptions,
        run=partial(_circuit, method),
        flags=flags,
    )


def _circuit(method: Method, options: _CircuitOptions) -> int:
    """One circuit from the flags, or with `--file` a schedule."""
    if not options.files:
        if options.rows or options.worked:
            name = "--variants" if options.rows else "--worked"
            raise InputError(Msg("circuit.needs-file", flag=name))
        return solving.solve(method, options)
    for name in ("example", "plot", "plot_file"):
        if options.parsed[name]:
            raise InputError(Msg("error.either", first="--file", second=flag_name(name)))
    return _schedule(method.name.partition(" ")[2], options)


def _schedule(usual: str | None, options: _ScheduleOptions) -> int:
    """Solve the tables of `--file`. `usual` is the circuit of the rows that name none."""
    from valvecalc.problems.schedule import read_schedule

    lang = options.lang
    output = options.output(FORMATS if options.worked else _FORMATS)
    problems = [
        row for file in options.files for row in read_schedule(file, usual, options.reading)
    ]
    if options.rows:
        problems = narrow(problems, ",".join(options.rows))
    if options.worked and output.format in DOCUMENTS:
        refuse_too_many(len(problems))
    batch = Batch(problems, options)

    def summarise(entries: Iterable[Entry]) -> list[key.Summary]:
        return [key.summary_of(batch.methods[0], entries, lang, Msg("circuit.schedule"))]

    if output.format == "json":
        write_json_array(output, batch.streamed_to(output))
    elif output.format in SPREADSHEETS:
        entries = batch.streamed_to(output)
        page = key.page("circuits", entries, batch.methods, lang, keys=output.format == "csv")
        output.write_spreadsheet([page])
    else:
        write_key(
            output, batch, summarise=summarise, worked=options.worked, title_page=options.title_page
        )
    return batch.finish()
