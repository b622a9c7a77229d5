"""What the page asks of the package. It runs inside Pyodide, with JSON in and out."""

from __future__ import annotations

import json
from importlib import import_module

from valvecalc.base.errors import InputError
from valvecalc.web.bridge.request import Request

# The actions, by their modules. A module is imported when it is first needed.
_ACTIONS = {
    "answer": ("answer",),
    "exploring": ("explore",),
    "sizes": ("sizes",),
    "working": ("working",),
    "figures": ("figures",),
    "papers": ("solution_paper", "data_sheet", "coursework_paper"),
    "checking": ("validate", "check"),
    "practice": ("questions", "attempt", "hint"),
    "defence": ("defence", "defence_paper"),
    "files": ("keep", "discard", "open_assignment"),
    "authoring": ("sample_assignment", "generate"),
    "handouts": ("describe_group", "handout"),
    "settings": ("check_rules",),
    "marks": ("marks",),
    "mark_files": ("marks_file",),
    "reopening": ("is_workbook", "reopen", "respell"),
}
_MODULE_OF = {action: module for module, actions in _ACTIONS.items() for action in actions}


def respond(text: str) -> str:
    """The reply to a request, both as JSON.

    A request has an `action` and a `lang`; `Request` says what else. The reply to bad input is
    `{"errors": {FIELD: SENTENCE}}`, where FIELD is "" if the error is about no one field.
    Beside it are the `faulty_file` and its `line`, each of which may be None.
    """
    request = Request(json.loads(text))
    action = request["action"]
    module = import_module(f"{__name__}.{_MODULE_OF[action]}")
    try:
        return json.dumps(getattr(module, action)(request))
    except InputError as error:
        field = "" if error.file else error.field or ""
        errors = {field: request.explain(error)}
        return json.dumps({"errors": errors, "faulty_file": error.file, "line": error.line})
