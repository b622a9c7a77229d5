"""Catalogues: the bundled series, and a user's own laid over them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from typing import TypeVar, cast

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg, StrictNotice
from valvecalc.base.parsing import fold
from valvecalc.catalog.series import KINDS, Series, Valves, reserves_of

S = TypeVar("S", bound=Series)


class Catalog:
    """The series to choose from. A user's series of a kind replace the bundled ones of that kind.

    A kind has default series, which in the bundled catalogue are the course guide's, and may have
    alternatives from other makers. The bundled alternatives are built when first asked for.
    """

    def __init__(self, own: Sequence[Series] = (), path: str | None = None) -> None:
        self.own = own
        self.path = path

    @property
    def file_name(self) -> str:
        """That of the user's file, without its folder. The bundled catalogue has none."""
        return os.path.basename(self.path or "")

    def doubt_about(self, made_with: Iterable[str]) -> Msg | None:
        """A warning if tasks were `made_with` any catalogue file but this one."""
        others = tuple(dict.fromkeys(quoted(n) for n in made_with if n and n != self.file_name))
        if not others:
            return None
        if self.path:
            return Msg("catalog.made-with-another", names=others, used=quoted(self.file_name))
        return StrictNotice("catalog.left-out", names=others)

    def _select(self, kind: str, shape: type[S], *, alternative: bool) -> list[S]:
        from valvecalc.catalog.schema import read_bundled

        own = [series for series in self.own if series.kind == kind]
        found = own or read_bundled(kind, alternative=alternative)
        return [s for s in found if isinstance(s, shape) and s.alternative == alternative]

    def of(self, kind: str, shape: type[S]) -> list[S]:
        """The default series of a kind, in the file's order. `shape` is their class."""
        return self._select(kind, shape, alternative=False)

    def alternatives(self, kind: str) -> list[Valves]:
        """The other makers' series of a kind: TRV for "two-way"."""
        return self._select(kind, Valves, alternative=True)

    def valves(self, kind: str) -> list[Valves]:
        """The default series of a kind, then its alternatives, without their reserves."""
        return self.of(kind, Valves) + self.alternatives(kind)

    def all(self) -> list[Series]:
        """Every series of every kind, with the alternatives, and each followed by its reserves."""
        found: list[Series] = []
        for kind in KINDS:
            for series in [*self.of(kind, Series), *self.alternatives(kind)]:
                found += [series, *reserves_of([series])]
        return found

    def require(self, kinds: Sequence[str]) -> None:
        """Raise if a user's file has nothing of these kinds, and so would go unused."""
        if self.path and not any(series.kind in kinds for series in self.own):
            raise InputError(Msg("catalog.no-kind", kinds=tuple(kinds)), file=self.path)


BUNDLED = Catalog()


def open_catalog(path: str | None) -> Catalog:
    if not path:
        return BUNDLED
    from valvecalc.catalog.schema import read_catalog

    return Catalog(read_catalog(path), path)


def named(candidates: Sequence[S], name: str, field: str | None = "series") -> list[S]:
    """The series called `name`, or else the ones whose names start with it.

    Case, spaces and dashes do not count: "trv3" finds TRV-3, and "RD 10" both RD 103 V and
    RD 102 V. A candidate's reserve, such as TRV-T, is found by its whole name. If there is none,
    the error blames the input `field`.
    """
    wanted = _bare(name)
    every = list(dict.fromkeys([*candidates, *cast("list[S]", reserves_of(candidates))]))
    found = [series for series in every if _bare(series.name) == wanted]
    if wanted and not found:
        found = [series for series in candidates if _bare(series.name).startswith(wanted)]
    if not found:
        choices = tuple(dict.fromkeys(series.name for series in every))
        raise InputError(Msg("error.choice", text=quoted(name), choices=choices), field)
    return found


def _bare(name: str) -> str:
    return fold(name).replace("-", "")
