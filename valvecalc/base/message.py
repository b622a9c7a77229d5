"""Text that is not yet in any language."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from valvecalc.base.units import Quantity

# Anything a `Language` can word. A `str` is printed as it is, and a tuple as a list.
Phrase: TypeAlias = "str | float | Msg | Lettered | Quantity | tuple[Phrase, ...] | None"


class Lettered:
    """Something that is worded by its letters, as a formula's `Symbol` is.

    `notation` is `base_subscript` in English, then Russian and Ukrainian if they differ.
    """

    __slots__ = ()
    notation: tuple[str, ...]


class Msg:
    """A message id, `topic.name`, with the values of its placeholders."""

    __slots__ = ("id", "params")

    def __init__(self, id: str, /, **params: Phrase) -> None:
        self.id = id
        self.params = params

    @property
    def key(self) -> str:
        """The id without its topic, as JSON shows it."""
        return self.id.rpartition(".")[2]

    def __repr__(self) -> str:
        return f"Msg({self.id!r}, **{self.params!r})"


def topic_of(method: str) -> str:
    """The topic of a method's messages. Up to a dot, it also names the method's module.

    >>> topic_of("two-way"), topic_of("kv gas"), topic_of("circuit mixing-loaded")
    ('two_way', 'kv_gas', 'circuit.mixing-loaded')
    """
    if method.startswith("circuit "):
        return method.replace(" ", ".")
    return method.replace("-", "_").replace(" ", "_")
