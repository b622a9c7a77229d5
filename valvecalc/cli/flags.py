"""A command's flags, declared once: as Click parameters and as typed attributes."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from typing import Any, Generic, TypeVar

import click

from valvecalc.base.errors import InputError, flag_name, printable
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.model.inputs import InputWanted, MissingInput
from valvecalc.registry import is_assignment_path

# The sections of a command's help.
ANSWERS = "cli.answers"
SOURCE = "cli.source"
INPUTS = "cli.inputs"
MORE_INPUTS = "cli.more-inputs"
CHOICES = "cli.choices"
OUTPUT = "cli.output"
TITLE = "cli.title-page"
GENERAL = "cli.options"
SECTIONS = (ANSWERS, SOURCE, INPUTS, MORE_INPUTS, CHOICES, OUTPUT, TITLE, GENERAL)  # in their order

_NAMING_ASSIGNMENTS = ("method", "methods", "words")  # where a word may be an assignment's file

T = TypeVar("T")


class Flag(Generic[T]):
    """An option, or an argument if it has no `names`. As an attribute of `Options`, its value.

    After `sheet = text("--sheet", ...)` in a class of options, `options.sheet` is what was typed
    after `--sheet`, or else `empty`.

    `help` is a message or its id. `label` is what an error calls the value when it did not come
    from this flag. A flag that `reads` names a file that no output may replace. `settings` go to
    Click.
    """

    name: str

    def __init__(
        self,
        empty: T,
        *,
        names: str = "",
        help: Msg | str = "",
        metavar: str | None = None,
        section: str = GENERAL,
        choices: Sequence[str] = (),
        label: Msg | None = None,
        reads: bool = False,
        **settings: Any,
    ) -> None:
        self.empty = empty
        self.names = names.split()
        self.help = Msg(help) if isinstance(help, str) else help
        self.metavar = metavar or "|".join(choices) or None
        self.section = section
        self.choices = choices
        self.label = label
        self.reads = reads
        self.settings = settings

    @property
    def is_path(self) -> bool:
        return self.reads or self.metavar in ("FILE", "DIR")

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, options: Options, owner: type) -> T:
        value: T | None = options.parsed.get(self.name)
        return self.empty if value is None else value

    def parameter(self, name: str, lang: Language) -> click.Parameter:
        """The flag for Click, which is to pass its value on as `name`."""
        settings = dict(self.settings)
        if self.choices or self.is_path or not self.names:
            settings["shell_complete"] = partial(_complete, self.choices)
        if not self.names:
            return click.Argument([name], metavar=self.metavar, **settings)
        names, wording = [*self.names, name], partial(lang.text, self.help)
        return SectionOption(self.section, names, wording, metavar=self.metavar, **settings)


def text(
    names: str, help: Msg | str, metavar: str | None, section: str = GENERAL, **more: Any
) -> Flag[str | None]:
    """An option that takes one value."""
    return Flag(None, names=names, help=help, metavar=metavar, section=section, **more)


def repeated(
    names: str, help: Msg | str, metavar: str, section: str = GENERAL, **more: Any
) -> Flag[tuple[str, ...]]:
    """An option that may be repeated."""
    return Flag((), names=names, help=help, metavar=metavar, section=section, multiple=True, **more)


def switch(names: str, help: Msg | str, section: str = GENERAL, **more: Any) -> Flag[bool]:
    """An option that takes no value."""
    return Flag(False, names=names, help=help, section=section, is_flag=True, **more)


def argument(metavar: str, **more: Any) -> Flag[str]:
    """One word that follows no flag."""
    return Flag("", metavar=metavar, **more)


def argument_list(metavar: str, **more: Any) -> Flag[tuple[str, ...]]:
    """Any number of words that follow no flag."""
    return Flag((), metavar=metavar, nargs=-1, **more)


Flags = Mapping[str, Flag[Any]]


def _assignment_paths(texts: Sequence[str]) -> list[str]:
    """Each path that may be meant by some words, or by lists such as "a.yaml, b.yaml"."""
    readings = {*texts, " ".join(texts)}
    for text in texts:
        readings.update(map(str.strip, text.split(",")), text.replace(",", " ").split())
    return [os.path.expanduser(text) for text in readings if is_assignment_path(text)]


class Options:
    """A command line, parsed. A subclass declares its flags as attributes.

    A flag that a command leaves out reads as if it had not been given. `inputs` holds the flags
    that the command took from a method's declaration.
    """

    def __init__(self, lang: Language, flags: Flags, parsed: Mapping[str, Any]) -> None:
        self.lang = lang
        self.other_files: list[str] = []  # that are read, though no flag names them
        self._flags = flags
        self.parsed = {name: _expanded(flags[name], value) for name, value in parsed.items()}
        self._given = {
            name: self.parsed[name] for name in flags if self.parsed[name] not in (None, False, ())
        }
        declared = self.declared_flags()
        self.inputs = {
            name: str(value) for name, value in self._given.items() if name not in declared
        }

    def input_files(self) -> list[str]:
        """The files that this command line reads, which no output may replace."""
        paths = list(self.other_files)
        for name, value in self._given.items():
            if self._flags[name].reads:
                paths += [value] if isinstance(value, str) else value
            elif name in _NAMING_ASSIGNMENTS:
                paths += _assignment_paths([value] if isinstance(value, str) else value)
        return paths

    def placed(self, error: InputError) -> InputError:
        """An error that starts with a flag only if that flag was given, or has to be added.

        `pressure-reg -v 1 --p1 1` takes p2 from the variant. So its error starts with "Required
        outlet pressure:", and not with "--p2:".
        """
        if isinstance(error, MissingInput) and not error.file:
            others = tuple(flag_name(each.key) for each in error.others if each.key in self._flags)
            if others:
                also = Msg("error.missing-too", flags=others)
                both = Msg("report.sentences", first=error.message, second=also)
                return InputWanted(both, error.field)
        if error.file or not error.field or isinstance(error, InputWanted):
            return error
        blamed = flag_name(error.field)
        if any(blamed in self._flags[name].names for name in self._given):
            return error
        flag = self._flags.get(error.field)
        if flag and flag.label:
            return InputError(Msg("report.labelled", label=flag.label, value=error.message))
        return InputError(error.message)

    @classmethod
    def declared_flags(cls) -> dict[str, Flag[Any]]:
        """The class's own flags, then those of its bases."""
        found: dict[str, Flag[Any]] = {}
        for base in cls.__mro__:
            for name, flag in vars(base).items():
                if isinstance(flag, Flag):
                    found.setdefault(name, flag)
        return found


def _expanded(flag: Flag[Any], value: Any) -> Any:
    """A flag's value with `~` and wildcards worked out, which the shells of Windows leave undone.

    A value that is no path comes back as it is.
    """
    if not value or not flag.is_path:
        return value
    takes_one = isinstance(value, str)
    typed = [value] if takes_one else value
    for path in typed:
        if sys.platform == "win32" and '"' in path:  # it was typed as "C:\My forms\"
            raise InputError(Msg("file.closing-backslash", path=printable(path.partition('"')[0])))
    if set("~*?").isdisjoint("".join(typed)):
        return value
    from valvecalc.storage.paths import expand

    paths = tuple(found for path in typed for found in expand(path, wildcards=flag.reads))
    if not takes_one:
        return paths
    if len(paths) > 1:
        raise InputError(Msg("file.several-match", names=paths[:8]), file=value)
    return paths[0]


class SectionOption(click.Option):
    """An option that is listed in one section of the help.

    Its help is worded only when it is asked for: wording all of a command's takes 5 % of a run.
    """

    def __init__(
        self, section: str, names: Sequence[str], wording: Callable[[], str], **settings: Any
    ) -> None:
        super().__init__(names, **settings)
        self.section = section
        self._wording = wording
        del self.help  # Click has set it to None

    @cached_property
    def help(self) -> str | None:  # type: ignore[override]
        return self._wording()

    def get_help_record(self, ctx: click.Context) -> tuple[str, str]:
        names = ", ".join(sorted(self.opts, key=len))
        return f"{names} {self.metavar or ''}".rstrip(), self.help or ""


def _complete(
    choices: Sequence[str], context: click.Context, param: click.Parameter, start: str
) -> Any:
    """The choices that begin with `start`, or paths where there are no choices."""
    if choices:
        return [choice for choice in choices if choice.startswith(start)]
    return click.Path().shell_complete(context, param, start)
