"""Text that is not yet in any language."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from valvecalc.base.units import Quantity

# Anything a `Language` can word. A `str` is printed as it is, and a tuple as a list.
Phrase: TypeAlias = "str | float | Msg | Lettered | Quantity | tuple[Phrase, ...] | None"
Texts: TypeAlias = "dict[str, tuple[str, str, str]]"  # by name: English, Russian and Ukrainian

# The topics that are not modules of `locales`: each holds the texts of one teacher's file.
OWN_TOPICS: dict[str, Texts] = {}


class Lettered:
    """Something that is worded by its letters, as a formula's `Symbol` is.

    `notation` is `base_subscript` in English, then Russian and Ukrainian if they differ. What has
    `pieces` is worded by those instead, one after another.
    """

    __slots__ = ()
    notation: tuple[str, ...]
    pieces: tuple[Phrase, ...] = ()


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

    def companion(self, ending: str, **params: Phrase) -> Msg:
        """The message that stands beside this one in `locales`, such as its hint.

        It may use this one's placeholders too.

        >>> Msg("water.kv").companion("hint")
        Msg('water.kv-hint', **{})
        """
        return Msg(f"{self.id}-{ending}", **self.params | params)

    def refilled(self, change: Callable[[Phrase], Phrase]) -> Msg:
        """The same sentence, with `change` applied to the value of each placeholder."""
        return Msg(self.id, **{name: change(value) for name, value in self.params.items()})

    def __repr__(self) -> str:
        return f"Msg({self.id!r}, **{self.params!r})"

    def __reduce__(self) -> tuple[object, ...]:
        """A teacher's texts travel with the message, since another process has not read them."""
        own_texts = OWN_TOPICS.get(self.id.partition(".")[0])
        return _revive, (type(self), self.id, self.params, own_texts)


class StrictNotice(Msg):
    """A notice of something that makes a result unsure, for which `--strict` exits with 3."""

    __slots__ = ()


def _revive(kind: type[Msg], id: str, params: dict[str, Phrase], own_texts: Texts | None) -> Msg:
    if own_texts is not None:
        OWN_TOPICS.setdefault(id.partition(".")[0], own_texts)
    return kind(id, **params)


def topic_of(method: str) -> str:
    """The topic of a method's messages. Up to a dot, it also names the method's module.

    >>> topic_of("two-way"), topic_of("kv gas"), topic_of("circuit mixing-loaded")
    ('two_way', 'kv_gas', 'circuit.mixing-loaded')
    """
    if method.startswith("circuit "):
        return method.replace(" ", ".")
    return method.replace("-", "_").replace(" ", "_")
