"""What a person reads in a cell whose text is partly struck out, hidden or raised.

Each reader only says how the pieces of a cell look. What that means is decided here.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from valvecalc.tables.cells import Spoiled


class Look(NamedTuple):
    """How a piece of text is shown. A tracked deletion counts as struck."""

    struck: bool = False
    hidden: bool = False
    raised: bool = False

    @property
    def is_left_out(self) -> bool:
        return self.struck or self.hidden


PLAIN = Look()
Run = tuple[str, Look]  # a piece of text that has one look


class Amended(str):
    """What remains of a cell. `left_out` is its struck or hidden text."""

    left_out = ""


def as_seen(runs: Iterable[Run]) -> str:
    """A cell's text without what is struck or hidden, and with `^` before a power.

    >>> cell = as_seen([("6", Look(struck=True)), ("8", PLAIN)])
    >>> cell, cell.left_out
    ('8', '6')
    >>> as_seen([("4·10", PLAIN), ("-", Look(raised=True)), ("1", Look(raised=True))])
    '4·10^-1'
    """
    kept: list[Run] = []
    left_out = ""
    for text, look in runs:
        if look.is_left_out:
            left_out += text
        else:
            kept.append((text, look))
    seen = _with_powers(kept).strip()
    if not left_out.strip():
        return seen
    cell = Amended(seen)
    cell.left_out = left_out.strip()
    return cell


def whole_cell(cell: str, look: Look) -> str:
    """A cell that has one look throughout, as a number does. It is kept or left out whole."""
    if not look.is_left_out:
        return cell
    return as_seen([("…" if isinstance(cell, Spoiled) else cell, look)])


def _with_powers(runs: list[Run]) -> str:
    if all(look.raised for text, look in runs if text.strip()):  # a power of nothing is no power
        return "".join(text for text, _ in runs)
    pieces = []
    in_power = False
    for text, look in runs:
        if text.strip():
            if look.raised and not in_power:
                pieces.append("^")
            in_power = look.raised
        elif text and not look.raised:
            in_power = False
        pieces.append(text)
    return "".join(pieces)
