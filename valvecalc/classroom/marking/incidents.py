"""One incident is one thing to settle, however many works it holds up."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from valvecalc.classroom.judging.scoring import Work
from valvecalc.classroom.names import identity

# The sheets of one copied form may each be held for another of these.
_NOT_OWN_WORK = (
    "other-variant",
    "example",
    "not-own-data",
    "wrong-variant",
    "changed-task",
    "uploader",
)


def incidents(works: Iterable[Work]) -> list[list[Work]]:
    """The works that are held or cannot be read, with those of one cause together."""
    found: dict[Hashable, list[Work]] = {}
    for number, work in enumerate(works):
        if work.review or work.error:
            whose = identity(work.student) or work.file
            found.setdefault((whose, _shared_cause(work) or number), []).append(work)
    return list(found.values())


def is_held_as_anothers(work: Work) -> bool:
    return work.review is not None and work.review.id in _NOT_OWN_WORK


def _shared_cause(work: Work) -> Hashable:
    """What a work may have in common with the student's others. None if its cause is its own."""
    review, error = work.review, work.error
    if is_held_as_anothers(work):
        return "not own work"
    if review and review.id == "resent":
        return "resent", work.file
    if error:  # a photo, or the same faulty line on each sheet of a form
        return work.file, error.field, error.line
    return None
