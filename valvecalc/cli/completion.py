"""`completion`: the script that lets a shell complete commands and flags."""

from __future__ import annotations

import click
from click.shell_completion import get_completion_class

from valvecalc.base.i18n import Language
from valvecalc.cli import exit_codes, streams
from valvecalc.cli.command import COMPLETION_VARIABLE, make_command
from valvecalc.cli.flags import Options, argument
from valvecalc.model.inputs import one_of

_SHELLS = ("bash", "zsh", "fish")


class _CompletionOptions(Options):
    shell = argument("|".join(_SHELLS), choices=_SHELLS)


def build(path: str, lang: Language) -> click.Command:
    return make_command(
        path, lang, usage=("completion bash",), options=_CompletionOptions, run=_completion
    )


def _completion(options: _CompletionOptions) -> int:
    completer = get_completion_class(one_of(options.shell, _SHELLS))
    assert completer is not None
    application = click.get_current_context().find_root().command
    script = completer(application, {}, "valvecalc", COMPLETION_VARIABLE).source()
    streams.write(script + "\n")
    return exit_codes.SOLVED
