"""The rules of marking that a teacher sets in the page."""

from __future__ import annotations

from valvecalc.base.errors import InputError
from valvecalc.classroom.marking.settings import Settings
from valvecalc.registry import CHAPTERS
from valvecalc.render.marks import rules_in_words
from valvecalc.web.bridge.group import GroupFiles
from valvecalc.web.bridge.request import Reply, Request


def settings_of(request: Request, group: GroupFiles) -> Settings:
    """The page's settings as `grade` keeps its own. The usual ticks are no choice, and stay out."""
    count_all = request["count_all"]
    if count_all:
        chosen = group.due
    else:
        chosen = [] if request["set"] == list(CHAPTERS) else [each.name for each in group.set]
    return Settings(request["rules"], count_all, chosen, group.tables, request["saved"]["catalog"])


def check_rules(request: Request) -> Reply:
    """The `rules` that are in force as a sentence, or an error for each that cannot be read."""
    errors = {}
    for key, text in request["rules"].items():
        try:
            Settings({key: text}).in_force()
        except InputError as error:
            errors[key] = request.explain(error)
    if errors:
        return {"errors": errors}
    in_force = rules_in_words(Settings(request["rules"]))
    return {"in_force": request.lang("web.in-force", rules=in_force)}
