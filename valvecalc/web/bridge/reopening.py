"""Going on with marking: the decisions and the settings of a file, joined to the page's own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.marking.decision_files import is_workbook_of_marks, read_decisions
from valvecalc.classroom.marking.decisions import Decisions
from valvecalc.classroom.marking.settings import Settings
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_for
from valvecalc.registry import ASSIGNMENTS
from valvecalc.render.marks import named_mark, rules_in_words
from valvecalc.web.bridge.group import GroupFiles
from valvecalc.web.bridge.marking import decisions_of, for_page, pile_of
from valvecalc.web.bridge.request import Reply, Request, assignment_called
from valvecalc.web.bridge.settings import settings_of


def is_workbook(request: Request) -> Reply:
    """Whether the file `name`, which came with the works, is the teacher's own workbook."""
    return {"is_workbook": is_workbook_of_marks(request["name"])}


def respell(request: Request) -> Reply:
    """The page's decisions, under the names that the list of marks has."""
    return {"decisions": for_page(pile_of(request).spelled(decisions_of(request)))}


def reopen(request: Request) -> Reply:
    """The page's decisions and settings with those of the file `name`. The page's come first.

    `has_ticked` says whether the teacher has chosen the assignments. `warnings` name all that
    the file has otherwise. A `set` of None in the reply leaves the ticks as they are.
    """
    name, lang = request["name"], request.lang
    files = GroupFiles(request)
    saved = read_decisions(name, files.reading)
    own = settings_of(request, files)
    joined = saved.outweighed_by(decisions_of(request, own))
    settings = (joined.settings or own)._replace(set=_ticks(saved, request))
    pile = pile_of(request.changed(**settings._asdict()))
    saved, joined = pile.spelled(saved), pile.spelled(joined)
    warnings = [
        *_other_settings(saved.settings, settings._replace(set=pile.group.due)),
        *_overruled(saved, joined, pile.assignments),
    ]
    new_ticks = None if settings.set == request["set"] else settings.set
    return {
        "decisions": for_page(joined),
        "settings": settings._asdict() | {"set": new_ticks},
        "file_has_all": for_page(joined) == for_page(saved),
        "notices": [lang("web.reopened", name=name, count=len(saved)), *files.notices(lang)],
        "warnings": [f"{name}: {lang.text(warning)}" for warning in warnings],
    }


def _ticks(saved: Decisions, request: Request) -> Sequence[str]:
    """The file's assignments, if the page has them and the teacher has ticked none."""
    ticked: Sequence[str] = request["set"]
    if request["has_ticked"] or saved.settings is None:
        return ticked
    offered, kept = (*ASSIGNMENTS, *request["opened"]), saved.settings.set
    # The page of release 1.2 kept an assignment file's name in place of its id.
    return [
        name for name in offered if name in kept or assignment_called(name).name in kept
    ] or ticked


def _other_settings(saved: Settings | None, now: Settings) -> Iterator[Msg]:
    if saved is None:
        yield Msg("web.rules-unknown")
        return
    if saved.in_force() != now.in_force():
        yield Msg("web.rules-differ", rules=rules_in_words(saved))
    if saved.set and set(saved.set) != set(now.set):
        names = (assignment_called(n).short if n in ASSIGNMENTS else n for n in saved.set)
        yield Msg("web.set-differs", names=tuple(names))
    if saved.count_all != now.count_all:
        yield Msg("web.count-differs", option=Msg("web.count-all"))


def _overruled(
    in_file: Decisions, now: Decisions, assignments: Sequence[Assignment]
) -> Iterator[Msg]:
    """A line for each mark and comment of the file that gives way to the page's."""
    for saved in in_file:
        kept = now.on(saved.student, saved.method)
        named = assignment_for(kept.method, assignments)
        title: Phrase = named.short if named else kept.method or Msg("marks.total")
        whose = (kept.student, title)
        if saved.mark and saved.mark != kept.mark:
            marks = named_mark(saved.mark), named_mark(kept.mark)
            yield Msg("web.mark-differs", whose=whose, saved=marks[0], kept=marks[1])
        if saved.comment and saved.comment != kept.comment:
            yield Msg("web.comment-differs", whose=whose, saved=saved.comment)
