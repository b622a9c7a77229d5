"""Arithmetic that a student types in place of a number, in `practice`, `check` and `grade`."""

from __future__ import annotations

import re
from typing import NoReturn

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.formulas.arithmetic import value_of
from valvecalc.formulas.parser import parse_formula

_WORDS = r"sqrt|корень|корінь|pi\b|π"
_SIGNS = r"[-+*/^√×·⋅−–²³]"
# The arithmetic ends in an operand, and whatever follows it is the unit.
_ARITHMETIC = re.compile(rf"(?i)(?:{_WORDS}|{_SIGNS}|[\d\s.,()])*(?:[\d)²³π]|pi\b)")
_OPERATION = re.compile(rf"(?i){_WORDS}|√|[\d)]\s*{_SIGNS}")


def is_worked(typed: str) -> bool:
    """Whether an answer has a sign between two numbers, as `20+5` and `25/32` have."""
    return re.search(rf"[\d)]\s*{_SIGNS}\s*[\d(]", typed) is not None


def worked_out(typed: str) -> str | None:
    """An answer with its arithmetic done and its unit kept. None if it has no arithmetic.

    Of a chain with equals signs, the last part counts. Bad arithmetic raises InputError.

    >>> worked_out("9/√0,07"), worked_out("Δp = 38 − 13 − 18 кПа"), worked_out("8,32 м³/ч")
    ('34.01680257', '7 кПа', None)
    """
    text = re.split(r"[=≈~]", typed)[-1].strip()
    found = _ARITHMETIC.match(text)
    if not found or not _OPERATION.search(found[0]):
        return None
    return f"{calculated(found[0]):.10g} {text[found.end() :].strip()}".strip()


def calculated(arithmetic: str) -> float:
    """The value of numbers and signs, with decimal points or commas. Raises InputError if none."""
    return value_of(parse_formula(arithmetic.replace(",", "."), _refuse_name).tree, {})


def _refuse_name(name: str) -> NoReturn:
    raise InputError(Msg("practice.numbers-only", text=quoted(name)))
