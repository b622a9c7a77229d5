"""A progress bar on standard error, for work that takes a while."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from typing import TypeVar

import click

T = TypeVar("T")


def is_shown(count: int, *, least: int) -> bool:
    """Whether `count` items get a bar: there are at `least` so many, and a person is watching."""
    return count >= least and sys.stderr.isatty()


def progress(items: Iterable[T], count: int, *, least: int) -> Iterator[T]:
    """The `count` items, with a bar on a terminal if there are at `least` that many."""
    if not is_shown(count, least=least):
        yield from items
        return
    # About a hundredth of the items at a time, and a divisor of them, so that the bar ends full.
    step = max(size for size in range(1, count // 100 + 2) if count % size == 0)
    with click.progressbar(
        items, count, file=sys.stderr, show_pos=True, update_min_steps=step
    ) as bar:
        yield from bar
