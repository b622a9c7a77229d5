"""What the page asks of the package. It runs inside Pyodide, with JSON in and out."""

from __future__ import annotations

import base64
import json
import re
from collections.abc import Callable, Mapping
from typing import Any

from valvecalc import api
from valvecalc.base.errors import InputError, flag_name
from valvecalc.base.i18n import Language, upper_first
from valvecalc.base.message import Msg
from valvecalc.catalog import BUNDLED
from valvecalc.problems.batch import apply_choices
from valvecalc.problems.registry import CHAPTERS, load_assignment
from valvecalc.problems.variants import gather, one_of_each
from valvecalc.sizing.water.inputs import SIZING_OPTIONS
from valvecalc.tables.table_file import Reading

Request = Mapping[str, Any]
Reply = dict[str, Any]


def respond(text: str) -> str:
    """The reply to a request, both as JSON.

    A request has an `action`, a `lang`, a `method`, and a `variant` or else `inputs`. The reply to
    bad input is `{"errors": {FIELD: SENTENCE}}`.
    """
    request = json.loads(text)
    try:
        return json.dumps(_ACTIONS[request["action"]](request))
    except InputError as error:
        return json.dumps({"errors": {error.field or "": _explain(error, request)}})


def _explain(error: InputError, request: Request) -> str:
    """The cause as a sentence, with the form's labels where a command line has flags."""
    lang, method = Language(request["lang"]), load_assignment(request["method"])
    labels = {flag_name(field.key): field.symbol.name for field in method.fields}
    labels |= {flag_name(option.key): option.label for option in method.options}

    def label_of(found: re.Match[str]) -> str:
        flag = found[0]
        return lang("web.quoted", text=labels[flag]) if flag in labels else flag

    text = re.sub(r"--[a-z][a-z\d-]*", label_of, lang.text(error.message))
    for field in method.fields:
        symbol = lang.text(field.symbol)
        text = text.replace(symbol, symbol.replace("_", ""))  # a line of text has no subscripts
    starts_with_word = text.partition(" ")[0].isalpha()  # and not with a symbol such as p2
    return upper_first(text) if starts_with_word else text


def _problem(request: Request) -> dict[str, Any]:
    """The keywords for `api.solve`: the variant, and the inputs that the method declares.

    Any other key is dropped, since it comes from the page's address and could be `file`.
    """
    keys = load_assignment(request["method"]).keys
    inputs = {key: text for key, text in request.get("inputs", {}).items() if key in keys}
    return {"variant": request.get("variant"), **inputs}


def _document(request: Request, solutions: list[api.Solution], **settings: Any) -> Reply:
    """HTML to show, or any other format as a file to download."""
    data = api.to_document(solutions, request["format"], request["lang"], **settings)
    if request["format"] == "html":
        return {"html": data.decode()}
    return {"file": base64.b64encode(data).decode()}


def _solve(request: Request) -> Reply:
    solution = api.solve(request["method"], **_problem(request))
    return _document(request, [solution], brief=request["brief"])


def _coursework(request: Request) -> Reply:
    chapters = [load_assignment(name) for name in CHAPTERS]
    problems = one_of_each(gather(chapters, [], Reading()), request["variant"], None)
    typed = request.get("inputs", {})
    choices = {option.key: typed[option.key] for option in SIZING_OPTIONS if option.key in typed}
    apply_choices(problems, choices, BUNDLED)
    solutions = [problem.solve(BUNDLED) for problem in problems]
    return _document(request, solutions, coursework=True, **request["title"])


def _check(request: Request) -> Reply:
    """The verdicts, or an error beside each answer that cannot be read."""

    def verdicts_on(answers: Mapping[str, str]) -> Reply:
        return api.check(request["method"], answers, lang=request["lang"], **_problem(request))

    _refuse_bad_inputs(request)
    errors = {}
    for key, typed in request["answers"].items():
        try:
            verdicts_on({key: typed})
        except InputError as error:
            cause = error.message.params.get("value")  # shown at its field, it needs no label
            unlabelled = InputError(cause) if isinstance(cause, Msg) else error
            errors[f"answer-{key}"] = _explain(unlabelled, request)
    return {"errors": errors} if errors else verdicts_on(request["answers"])


def _refuse_bad_inputs(request: Request) -> None:
    """Raise if the problem itself is bad, so that its error is not blamed on an answer."""
    api.solve(request["method"], **_problem(request))


_ACTIONS: dict[str, Callable[[Request], Reply]] = {
    "solve": _solve,
    "coursework": _coursework,
    "check": _check,
}
