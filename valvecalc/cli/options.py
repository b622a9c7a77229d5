"""Options that several commands share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from typing import Any

from valvecalc.base.errors import InputError, flag_name
from valvecalc.base.message import Msg
from valvecalc.base.parsing import refuse_per_year
from valvecalc.base.units import LABEL
from valvecalc.catalog import Catalog, open_catalog
from valvecalc.cli.flags import (
    CHOICES,
    INPUTS,
    MORE_INPUTS,
    OUTPUT,
    SOURCE,
    TITLE,
    Flag,
    Flags,
    Options,
    repeated,
    switch,
    text,
)
from valvecalc.cli.output import BINARY, Output, format_named, format_of_file
from valvecalc.cli.streams import ask, notice
from valvecalc.model.inputs import Field, Option, one_of
from valvecalc.model.solution import Notice
from valvecalc.problems import variants
from valvecalc.problems.method import Assignment, Method, Offers
from valvecalc.problems.problem import Problem
from valvecalc.registry.finding import find_problem
from valvecalc.render.options import TITLE_KEYS, Style
from valvecalc.storage.files import STDIN, display_name, read_bytes
from valvecalc.tables.table_file import Reading


class ReadingOptions(Options):
    sheet = text("--sheet", "cli.sheet", "NAME", SOURCE)
    encoding = text("--encoding", "cli.encoding", "NAME", SOURCE)

    @cached_property
    def reading(self) -> Reading:
        return Reading(
            sheet=self.sheet,
            encoding=self.encoding,
            notify=partial(notice, self.lang),
            russian=self.lang.code == "ru",
        )


def files_flag(help: str) -> Flag[tuple[str, ...]]:
    return repeated("--file", help, "FILE", SOURCE, reads=True)


class CatalogOptions(Options):
    catalog = text("--catalog", "cli.catalog", "FILE", CHOICES, reads=True)

    def open_catalog(self) -> Catalog:
        return open_catalog(self.catalog)

    def warn_of_other_catalog(self, problems: Sequence[Problem], reading: Reading) -> None:
        """Say so if some variants were drawn with a catalogue that `--catalog` does not name."""
        drawn = [problem for problem in problems if problem.drawn_with]
        doubt = Catalog(path=self.catalog).doubt_about(each.drawn_with for each in drawn)
        if doubt:
            reading.tell(Notice(drawn[0].file or "", doubt))


def format_flag(formats: Sequence[str]) -> Flag[str | None]:
    help = Msg("cli.format", formats=tuple(formats))
    return text("--format", help, "NAME", OUTPUT, choices=formats)


class OutputOptions(Options):
    """A command gives `format` its own choices, by `format_flag`."""

    format = format_flag(("text",))
    path = text("--output -o", "cli.output-file", "FILE", OUTPUT)
    force = switch("--force", "cli.force", OUTPUT)

    @property
    def style(self) -> Style:
        return "full"

    def output(self, formats: Sequence[str], default_path: str | None = None) -> Output:
        """Where the result goes: to `-o`, else to `default_path`, else to standard output.

        Its format is `--format`, else the file's extension, else the first of `formats`.
        """
        path = default_path if self.path is None else self.path
        if path == STDIN:
            path = None
        if self.format is None and path is not None:
            format = format_of_file(path, formats, flag="output")
        else:
            format = self.chosen_format(formats)
        if path is None and format in BINARY:
            raise InputError(Msg("cli.needs-output", format=format), "format")
        return self.output_to(path, format)

    def chosen_format(self, formats: Sequence[str]) -> str:
        """The format that `--format` names, or else the first of `formats`."""
        return formats[0] if self.format is None else format_named(self.format, formats)

    def output_to(self, path: str | None, format: str) -> Output:
        return Output(
            self.lang, format, path, inputs=self.input_files(), force=self.force, style=self.style
        )


class TitleOptions(Options):
    student = text("--student", "cli.student", "TEXT", TITLE, label=Msg("classroom.student"))
    group = text("--group", "cli.group", "TEXT", TITLE)
    teacher = text("--teacher", "cli.teacher", "TEXT", TITLE)
    ministry = text("--ministry", "cli.ministry", "TEXT", TITLE)
    university = text("--university", "cli.university", "TEXT", TITLE)
    department = text("--department", "cli.department", "TEXT", TITLE)
    discipline = text("--discipline", "cli.discipline", "TEXT", TITLE)
    city = text("--city", "cli.city", "TEXT", TITLE)
    year = text("--year", "cli.year", "YEAR", TITLE)
    title_file = text("--title-page", "cli.title-file", "FILE", TITLE, reads=True)

    @cached_property
    def title_page(self) -> dict[str, str | None]:
        """The texts of the title page by key: those of the file, overridden by the flags."""
        given = {key: self.parsed[key] for key in TITLE_KEYS if self.parsed.get(key) is not None}
        return {**self._titles_in_file, **given}

    @cached_property
    def _titles_in_file(self) -> dict[str, str]:
        if self.title_file is None:
            return {}
        return _read_title_page(self.title_file, self.parsed.get("encoding"))

    def placed(self, error: InputError) -> InputError:
        """An error about a text that came from `--title-page` names that file and the key."""
        key = error.field or ""
        no_flag_or_file = self.parsed.get(key) is None and not error.file
        if (
            self.title_file
            and key in TITLE_KEYS
            and no_flag_or_file
            and key in self._titles_in_file
        ):
            message = Msg("report.labelled", label=key, value=error.message)
            return InputError(message, file=display_name(self.title_file))
        return super().placed(error)


def _read_title_page(path: str, encoding: str | None) -> dict[str, str]:
    """The texts of a title page in YAML or JSON by key, such as `{"group": "NG-21"}`."""
    from valvecalc.storage.encodings import decode
    from valvecalc.storage.nodes import Map, load_yaml

    try:
        page = load_yaml(decode(read_bytes(path), encoding)[0])
        if not isinstance(page, Map) or not all(isinstance(x, str) for x in page.values()):
            raise InputError(Msg("paper.bad-file", keys=TITLE_KEYS))
        if page.problem:
            raise page.problem
        return {_title_key(key): str(text) for key, text in page.items()}
    except InputError as error:
        raise error if error.file else error.at(display_name(path)) from None


def _title_key(typed: str) -> str:
    """A key may be any name of its flag: "Группа" gives "group"."""
    from valvecalc.cli.spelling import flag_for

    flag = flag_for(f"--{typed.lower()}", [f"--{key}" for key in TITLE_KEYS])
    return one_of((flag or typed).lstrip("-"), TITLE_KEYS)


class BriefOptions(OutputOptions):
    brief = switch("--brief", "cli.brief", OUTPUT)

    @property
    def style(self) -> Style:
        return "brief" if self.brief else "full"


class FullOptions(BriefOptions):
    """For the commands that print assignments, whose extra checks take a line each by default."""

    full = switch("--full", "cli.full", OUTPUT)

    @property
    def style(self) -> Style:
        if self.brief and self.full:
            raise InputError(Msg("error.either", first="--brief", second="--full"))
        if self.brief:
            return "brief"
        offers_full = "full" in self.parsed  # a handbook calculation has no extra checks
        return "overview" if offers_full and not self.full else "full"


class StrictOptions(Options):
    strict = switch("--strict", "cli.strict", OUTPUT)


class DataSheetOptions(Options):
    data_sheet = text("--data-sheet", "sheet.help", "FILE", OUTPUT)


class ToleranceOptions(Options):
    tolerance = text("--tolerance", "cli.tolerance", "PERCENT")


class VariantOptions(Options):
    """A command with this flag and no arguments also takes a variant on its own: `report 7`."""

    variant = repeated("--variant -v", "cli.variant", "N", SOURCE)

    def chosen_variants(self, *, ask_among: Sequence[Problem] = ()) -> Sequence[str | None]:
        """The variants that were named, each once, or `[None]` if there are none.

        If none was named, a person at a terminal is asked for one of the rows `ask_among`, if any.
        """
        if self.variant:
            by_id = {variants.variant_id(typed): typed for typed in self.variant}
            return list(by_id.values())
        if ask_among:
            return [ask(self.lang("cli.ask-variant", known=variants.listed_ids(ask_among)))]
        return [None]


class ProblemOptions(VariantOptions, ReadingOptions, CatalogOptions):
    """Which problem to solve."""

    example = switch("--example", "cli.example", SOURCE)
    file = text("--file", "cli.file", "FILE", SOURCE, reads=True)
    settings = repeated("--set", "command.set", "ID=VALUE", INPUTS)

    @classmethod
    def flags_for(cls, method: Method) -> dict[str, Flag[Any]]:
        """The method's inputs, and the class's flags less those that the method has no use for."""
        needs = {
            **dict.fromkeys(("variant", "full"), Offers.VARIANTS),
            "example": Offers.EXAMPLE,
            "catalog": Offers.CATALOG,
            **dict.fromkeys(("file", "sheet", "encoding"), Offers.VARIANTS | Offers.ROWS_FILE),
            **dict.fromkeys(("plot", "plot_file"), Offers.CHART),
            "listed": Offers.ROWS_LISTED,
            "settings": Offers.SET,
            "data_sheet": Offers.DATA_SHEET,
        }
        flags = {**input_flags(method), **cls.declared_flags()}
        if Offers.SET in method.offers:
            from valvecalc.cli.settings import usable_flags

            flags = usable_flags(input_flags(method), beside=cls.declared_flags())
        if Offers.ROWS_FILE in method.offers:
            flags["file"] = text("--file", f"{method.topic}.file-help", "FILE", SOURCE, reads=True)
        return {
            name: flag
            for name, flag in flags.items()
            if name not in needs or needs[name] & method.offers
        }

    def problems(
        self, method: Method, student: str | None, listed: Sequence[str] = ()
    ) -> list[Problem]:
        """One problem, or one for each variant if `-v` is repeated."""
        inputs = self.inputs
        if self.settings:
            from valvecalc.cli.settings import with_settings

            inputs = with_settings(inputs, self.settings, method)
        needed = Offers.VARIANTS in method.offers and not (inputs or self.example or self.file)
        own: Sequence[Problem] = ()
        if needed and not self.variant and isinstance(method, Assignment):
            own = variants.bundled(method)
        chosen = self.chosen_variants(ask_among=own)
        if needed and chosen == [None]:
            if Offers.SET in method.offers:
                raise InputError(Msg("assignment.nothing-given"))
            flag = flag_name(method.fields[0].key)
            raise InputError(Msg("cli.nothing-given", method=method.name, flag=flag))
        if self.lang.code == "ru":
            labelled = [field.key for field in method.fields if field.symbol.unit.kind == LABEL]
            for key, typed in inputs.items():
                if key not in labelled:  # a teacher's own unit may well be per year
                    refuse_per_year(typed, key)
        problems = [
            find_problem(
                method,
                inputs,
                self.reading,
                variant=variant,
                student=student,
                example=self.example,
                file=self.file,
                listed=listed,
            )
            for variant in chosen
        ]
        self.warn_of_other_catalog(problems, self.reading)
        return problems

    def placed(self, error: InputError) -> InputError:
        if self.settings and error.field and not error.file:
            from valvecalc.cli.settings import blamed_on_setting

            return blamed_on_setting(error, self.settings) or super().placed(error)
        return super().placed(error)


def _number_flag(field: Field, section: str) -> Flag[str | None]:
    help, unit = field.symbol.name, field.symbol.unit
    if unit.kind != "number":
        help = Msg("report.with-unit", name=help, unit=Msg(f"unit.{unit.id}"))
    if field.default is not None:
        help = Msg("cli.with-default", text=help, value=field.default)
    return text(flag_name(field.key), help, "X", section, label=field.symbol.name)


def choice_flags(options: Iterable[Option]) -> Flags:
    """A flag for each of a method's options that is no number, such as `--series`."""
    flags: dict[str, Flag[Any]] = {}
    for option in options:
        name = flag_name(option.key)
        if option.switch:
            flags[option.key] = switch(name, option.help, CHOICES)
        else:
            flags[option.key] = text(
                name, option.help, option.metavar, CHOICES, choices=option.choices
            )
    return flags


def input_flags(method: Method) -> Flags:
    """A flag for each input. The seldom-used ones are listed apart."""
    main = method.columns
    numbers = {
        field.key: _number_flag(field, INPUTS if field in main else MORE_INPUTS)
        for field in method.fields
    }
    return {**numbers, **choice_flags(method.options)}
