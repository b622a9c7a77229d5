"""Standard output and standard error, whatever they can encode, and how a run ended."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Iterable
from typing import TextIO

from valvecalc.base.errors import InputError, printable
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg, StrictNotice
from valvecalc.cli import exit_codes
from valvecalc.model.solution import Notice, Solution, Status
from valvecalc.render.terminal.charset import fit


def worst_outcome(statuses: Iterable[Status], *, strict: bool, notices: Iterable[Notice]) -> int:
    """The exit code of some rows: bad input, else no fit, else what `--strict` objects to.

    `--strict` objects to a warning, and to a notice of an unread input or of a slip of units.
    """
    seen = set(statuses)
    if "invalid" in seen:
        return exit_codes.BAD_INPUT
    if "no-fit" in seen:
        return exit_codes.NO_FIT
    is_unsure = any(isinstance(notice.message, StrictNotice) for notice in notices)
    if strict and ("warning" in seen or is_unsure):
        return exit_codes.STRICT_FAILED
    return exit_codes.SOLVED


def lacks_order(solution: Solution) -> bool:
    """Whether the method found no equipment, and no other series has any to order either."""
    return solution.status == "no-fit" and "order_series" not in solution.parts


def explain_exit(lang: Language, code: int, *, lacks_order: bool) -> None:
    """Say why a run ends with "nothing fits", if all that it needs can be ordered."""
    if code == exit_codes.NO_FIT and not lacks_order:
        tell(lang("choice.exit-of-guide"))


def write(text: str, stream: TextIO | None = None) -> None:
    """Write to standard output or `stream`, spelling out the signs that it cannot encode."""
    stream = stream or sys.stdout
    stream.write(fit(text, stream.encoding).replace("\xa0", " "))


def tell(text: str) -> None:
    """Write a line to standard error. Control characters, as a file's name may hold, become `?`."""
    try:
        write(printable(text) + "\n", sys.stderr)
    except OSError:  # there is nowhere left to say it; the exit code still tells
        abandon(sys.stderr)


def abandon(stream: TextIO) -> None:
    """Point a stream that has failed at the null device, so that it cannot fail again at exit."""
    with contextlib.suppress(OSError, ValueError):
        descriptor = stream.fileno()
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


def ask(prompt: str) -> str | None:
    """A person's answer, or None where there is no terminal or no answer."""
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        return None
    try:
        return input(fit(prompt, sys.stdout.encoding)).strip() or None
    except (EOFError, UnicodeDecodeError):
        write("\n")
        return None


def complain(lang: Language, error: InputError) -> None:
    """Report an error on standard error."""
    tell(lang("cli.error", text=error.describe(lang)))


def notice(lang: Language, file: str, message: Msg) -> None:
    """Report on standard error what the reader of a file passed over."""
    tell(lang("cli.notice", file=file, text=message))
