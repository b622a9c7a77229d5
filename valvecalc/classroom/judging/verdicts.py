"""What is said of one answer, and the score of several."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from valvecalc.base.message import Msg, Phrase
from valvecalc.base.units import Quantity
from valvecalc.tables.cells import Fault

VerdictKind = Literal["correct", "follow-through", "wrong", "blank", "unreadable"]


class Verdict(NamedTuple):
    """One answer, judged. `id` is its key, and `mistake` the slip that explains it, if any."""

    id: str
    label: Phrase
    typed: str
    expected: Quantity | str | None
    verdict: VerdictKind
    mistake: str | None = None
    remark: Msg | None = None
    is_choice: bool = False  # a size or the designation, which the top mark needs
    cell_fault: Fault | None = None  # why its cell in a table cannot be read
    is_rough: bool = False  # it is wrong only in having too few digits

    @property
    def is_credited(self) -> bool:
        return self.verdict in ("correct", "follow-through")

    @property
    def is_skipped(self) -> bool:
        """Whether there is nothing to judge: a blank, or such as «не знаю»."""
        return self.verdict in ("blank", "unreadable")

    @property
    def advice(self) -> Msg | None:
        """The slip in words, followed by the remark."""
        slip = Msg(f"slip.{self.mistake}") if self.mistake else None
        if slip and self.remark:
            return Msg("report.sentences", first=slip, second=self.remark)
        return slip or self.remark


def count(verdicts: Iterable[Verdict], *kinds: VerdictKind) -> int:
    return len([verdict for verdict in verdicts if verdict.verdict in kinds])


def count_credited(verdicts: Iterable[Verdict]) -> int:
    return count(verdicts, "correct", "follow-through")


def score(verdicts: Sequence[Verdict]) -> float:
    """The share of the answers that earn credit, from 0 to 1."""
    return count_credited(verdicts) / len(verdicts) if verdicts else 0
