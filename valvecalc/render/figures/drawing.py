"""A figure as lines and text, in millimetres from the top left. Each format draws these two."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from valvecalc.base.i18n import Runs, Subscript
from valvecalc.model.figures import Point

WIDTH = 160
FONT_SIZE = 3.5  # mm: 10 pt
LARGE_FONT = 4.23  # 12 pt, which can still be read when the figure is as narrow as a phone
LEADING = 4.9  # between the lines of the large font
BLACK, WHITE, GREY, PALE = "000000", "FFFFFF", "707070", "D9D9D9"


class Stroke(NamedTuple):
    """Polylines in one style. With a `fill` they are closed."""

    paths: Sequence[Sequence[Point]]
    width: float = 0.3
    colour: str = BLACK
    dashed: bool = False
    fill: str | None = None


class Label(NamedTuple):
    """One line of text. `at` is on its baseline: at its start, middle or end, by `anchor`."""

    runs: Runs
    at: Point
    anchor: str = "middle"
    colour: str = BLACK


class Drawing(NamedTuple):
    height: float
    shapes: Sequence[Stroke | Label]
    font_size: float = FONT_SIZE


def circle(x: float, y: float, radius: float, sides: int = 28) -> list[Point]:
    """A regular polygon around (x, y), with a corner at the top. Many sides make it a circle."""
    angles = (2 * math.pi * side / sides for side in range(sides))
    return [(x + radius * math.sin(angle), y - radius * math.cos(angle)) for angle in angles]


def text_width(runs: Runs) -> float:
    """A generous estimate of a text's width, in lower-case letters: "Kv" is 2.35."""
    widths = []
    for run in runs:
        capitals = [char for char in run if char.isupper()]
        scale = 0.75 if isinstance(run, Subscript) else 1
        widths.append((len(run) + 0.35 * len(capitals)) * scale)
    return sum(widths)
