"""The commands that solve one problem: the assignments and the handbook calculations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import click

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.cli import streams
from valvecalc.cli.command import Group, make_command
from valvecalc.cli.exporting import FORMATS, plot_figure, write_picture, write_solution
from valvecalc.cli.flags import OUTPUT, Options, argument, argument_list, switch, text
from valvecalc.cli.options import (
    DataSheetOptions,
    FullOptions,
    ProblemOptions,
    StrictOptions,
    TitleOptions,
    format_flag,
)
from valvecalc.cli.output import Output, format_of_file
from valvecalc.model.inputs import one_of
from valvecalc.model.solution import FIGURES, Notice, Solution
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import Assignment, Method, Offers
from valvecalc.registry import HANDBOOK, load_method
from valvecalc.storage.files import STDIN

if TYPE_CHECKING:
    from valvecalc.problems.batch import RowResult

PICTURES = ("svg", "png")


class PlotOptions(Options):
    plot = switch("--plot", "cli.plot", OUTPUT)
    plot_file = text("--plot-file", "cli.plot-file", "FILE", OUTPUT)
    figure = text("--figure", "figure.help", None, OUTPUT, choices=FIGURES)


class SolveOptions(ProblemOptions, FullOptions, TitleOptions, StrictOptions, PlotOptions):
    listed = argument_list("")


class MethodOptions(SolveOptions, DataSheetOptions):
    """Those of a method that has a command of its own."""


def build(path: str, lang: Language) -> click.Command:
    """The command of one method, or a group such as `kv` that holds several."""
    if inner := [name for name in HANDBOOK if name.startswith(path + " ")]:
        usage = [load_method(name).usage[0] for name in (inner[0], inner[-1])]
        names = [name.partition(" ")[2] for name in inner]
        return Group(path, lang, usage=usage, sections={"cli.commands": names}, build=build)
    method = load_method(path)
    flags = MethodOptions.flags_for(method) | {"format": format_flag(formats_of(method))}
    if (Offers.CHART | Offers.CATALOG) not in method.offers:
        del flags["figure"]  # it has one chart, or none
    if Offers.ROWS_LISTED in method.offers:
        word, column = method.options[0], method.row_fields[0]
        flags[word.key] = argument("|".join(word.choices), choices=word.choices)
        flags["listed"] = argument_list(f"{column.key.upper()}...")
    return make_command(
        path,
        lang,
        usage=method.usage,
        options=MethodOptions,
        run=lambda options: solve(method, options, options.data_sheet),
        flags=flags,
    )


def formats_of(method: Method) -> tuple[str, ...]:
    if Offers.CHART in method.offers:
        return FORMATS + PICTURES
    return FORMATS


def solve(method: Method, options: SolveOptions, sheet_path: str | None = None) -> int:
    """Solve and write the problem. `sheet_path` is the file for its data sheet, if any."""
    output = options.output(formats_of(method))
    pictures = chart_outputs(output, options)
    name = one_of(options.figure or "kv", FIGURES, "figure")
    plot = options.plot
    if options.figure and not (pictures or plot):
        if output.format != "text":
            raise InputError(Msg("figure.no-place"), "figure")
        plot = True
    sheet = None
    if sheet_path is not None:
        from valvecalc.cli import data_sheet

        sheet = data_sheet.sheet_output(sheet_path, [output, *pictures])
        if options.file and not (options.variant or options.student or options.example):
            if pictures or plot:
                raise InputError(Msg("cli.one-variant"), "variant")
            return _solve_table(method, options, output, sheet)
    problems = options.problems(method, options.student, options.listed)
    catalog = options.open_catalog()
    solutions = [problem.solve(catalog) for problem in problems]
    solution = solutions[0]
    if len(solutions) > 1:
        if pictures or plot:
            raise InputError(Msg("cli.one-variant"), "variant")
        if sheet:
            data_sheet.write_list(sheet, solutions)
        _write_several(output, solutions, options)
        return _finish(solutions, options, solution.notices)
    in_text = plot or Offers.CHART_SHOWN in method.offers
    figure = solution.figure(name) if pictures or in_text else None
    if figure is None and name != "kv":
        raise InputError(Msg("figure.no-valve"), "figure")
    if sheet:
        data_sheet.write_sheet(sheet, solution)
    for picture in pictures:
        if figure is None:
            raise InputError(Msg("cli.no-chart"))
        write_picture(picture, figure)
    if output not in pictures:
        write_solution(output, solution, options.title_page, plot=figure if in_text else None)
    if figure and plot and output.format != "text":
        with Output(options.lang).screen() as screen:
            plot_figure(screen, figure)
    return _finish(solutions, options, solution.notices)


def _finish(results: Sequence[RowResult], options: SolveOptions, notices: Iterable[Notice]) -> int:
    """The exit code, once all is written."""
    statuses = [result.status for result in results]
    code = streams.worst_outcome(statuses, strict=options.strict, notices=notices)
    lacking = any(streams.lacks_order(each) for each in results if isinstance(each, Solution))
    streams.explain_exit(options.lang, code, lacks_order=lacking)
    return code


def chart_outputs(output: Output, options: PlotOptions) -> list[Output]:
    """Where the chart goes as a picture: to `--plot-file`, and to `output` if that is a picture."""
    if options.plot and output.path is None and output.format != "text":
        raise InputError(Msg("error.either", first="--plot", second=f"--format {output.format}"))
    pictures = []
    if options.plot_file == STDIN:
        pictures.append(Output(options.lang, "svg"))
    elif options.plot_file:
        format = format_of_file(options.plot_file, (*PICTURES, "pdf"), flag="plot_file")
        picture = output.for_file(options.plot_file, format)
        picture.refuse_same_file(output)
        pictures.append(picture)
    if output.format in PICTURES:
        pictures.append(output)
    return pictures


def _write_several(output: Output, solutions: Sequence[Solution], options: SolveOptions) -> None:
    from valvecalc.cli.batches import write_collection, write_json_array

    if output.format == "json":
        write_json_array(output, solutions)
    else:
        write_collection(output, solutions, options.title_page)


def _solve_table(method: Method, options: SolveOptions, output: Output, sheet: Output) -> int:
    """Every row of `--file` as a list of equipment, which `output` gets too unless it is JSON."""
    from valvecalc.cli import data_sheet
    from valvecalc.cli.batches import write_json_array
    from valvecalc.problems.batch import Invalid, apply_choices, solve_all
    from valvecalc.registry.variant_files import gather

    assert isinstance(method, Assignment) and options.file
    problems, catalog = gather([method], [options.file], options.reading), options.open_catalog()
    data_sheet.refuse_too_long(sheet, len(problems))
    options.warn_of_other_catalog(problems, options.reading)
    apply_choices(problems, options.inputs, catalog)
    results = list(solve_all(problems, catalog, Worksheet))
    for result in results:
        if isinstance(result, Invalid):
            streams.complain(options.lang, options.placed(result.error))
    data_sheet.write_list(sheet, results)
    if output.format == "json":
        write_json_array(output, results)
    else:
        data_sheet.write_list(output, results)
    return _finish(results, options, options.reading.told.values())
