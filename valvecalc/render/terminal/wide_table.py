"""A table too wide for the terminal, as Rich tables that wrap their words and share its columns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from rich import box
from rich.table import Table
from rich.text import Text

from valvecalc.render.wording import split_columns

_LONGEST_CODE = 26  # a cell up to this long is never wrapped
_WRAPPED = 18  # the width to which a longer one may be squeezed
_GAP = 3


def wide_tables(
    heads: Sequence[str],
    rows: Sequence[Sequence[str]],
    numeric: Sequence[bool],
    chosen: int | None,
    room: int,
) -> Iterator[Table]:
    """Split a table by columns into tables that are each at most `room` characters wide.

    Each repeats the first column. If a row is `chosen`, the first column holds only its pointer,
    so the second is repeated too. The `numeric` columns are set to the right.
    """
    heads = [
        head.replace(", ", ",\n") if right else head
        for head, right in zip(heads, numeric, strict=True)
    ]
    longest = [max(len(row[column]) for row in rows) for column in range(len(heads))]
    least = []
    for column, head in enumerate(heads):
        # A list, such as "authority, velocity", may break between its items.
        longest_cell = max(
            len(item) for row in rows for item in re.split(r"(?<=[,:]) ", row[column])
        )
        head_width = max(len(line) for line in head.split("\n"))
        cell_width = longest_cell if longest_cell <= _LONGEST_CODE else _WRAPPED
        least.append(max(1, head_width, cell_width))
    kept = 1 if chosen is None else 2
    for group in split_columns([width + _GAP for width in least], room + _GAP, kept):
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, header_style="dim")
        for column in group:
            table.add_column(
                Text(heads[column]),
                justify="right" if numeric[column] else "left",
                overflow="fold",
                no_wrap=longest[column] <= least[column],
            )
        for number, row in enumerate(rows):
            cells = (Text(row[column]) for column in group)
            table.add_row(*cells, style="bold green" if number == chosen else None)
        yield table
