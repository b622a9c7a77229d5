"""The documents to print or hand in: one solution, its data sheet, and the coursework."""

from __future__ import annotations

from valvecalc.base.errors import InputError
from valvecalc.base.message import Msg
from valvecalc.catalog import BUNDLED
from valvecalc.model.solution import Solution
from valvecalc.problems.batch import apply_choices
from valvecalc.problems.method import Assignment
from valvecalc.problems.variants import variant_id
from valvecalc.registry.finding import find_problem
from valvecalc.render import data_sheets, wording
from valvecalc.render.documents.title_page import implied_details, read_details
from valvecalc.render.formats import document_bytes, written
from valvecalc.render.options import TITLE_KEYS
from valvecalc.sizing.data_sheet import data_sheet_of
from valvecalc.tables.table_file import Reading
from valvecalc.web.bridge.request import Reply, Request, assignment_called, download


def solution_paper(request: Request) -> Reply:
    """The command's document. Unless it is `brief`, it may go beyond a variant as it was set."""
    solution = request.solved()
    format = request["format"]
    if request["brief"]:
        data = document_bytes([solution], format, request.file_lang, {}, style="brief")
    else:
        data = document_bytes([solution], format, request.file_lang, {})
    return _shown_or_saved(data, format)


def data_sheet(request: Request) -> Reply:
    """The page for a supplier that `--data-sheet` writes."""
    lang, format = request.file_lang, request["format"]
    content = data_sheets.one_valve(data_sheet_of(request.solved()), lang, side_by_side=True)
    return download(written(data_sheets.lay_out(content, lang.code), format), format)


def coursework_paper(request: Request) -> Reply:
    """The assignments `in_paper`, for a variant or else with the `own_figures` of each.

    `implied` holds what the title page says where its fields are left empty, and `unfit` what
    must not be handed in unnoticed.
    """
    if not request["in_paper"]:
        raise InputError(Msg("web.needs-tick"))
    if request["variant"]:
        solutions = _of_variant(request)
    else:
        solutions = [_of_own_figures(name, request) for name in request["in_paper"]]
    format, lang = request["format"], request.file_lang
    title = {key: text for key, text in request["title"].items() if key in TITLE_KEYS}
    data = document_bytes(solutions, format, lang, title, style="coursework")
    unfit = []
    for solution in solutions:
        for finding in solution.findings():
            if finding.severity == "unfit":
                text = wording.finding_sentence(finding)
                unfit.append(request.lang("report.labelled", label=solution.title, value=text))
    implied = implied_details(read_details(title), solutions, lang)
    return {**_shown_or_saved(data, format), "implied": implied, "unfit": unfit}


def _of_variant(request: Request) -> list[Solution]:
    """Each assignment with the variant's own data, and with those of the `inputs` that it takes."""
    problems = []
    for method in map(assignment_called, request["in_paper"]):
        try:
            problems.append(find_problem(method, {}, Reading(), variant=request["variant"]))
        except InputError as error:
            raise _about(method, error, request) from None
    typed = request["inputs"]
    taken = [key for key in typed if any(key in problem.method.keys for problem in problems)]
    apply_choices(problems, {key: typed[key] for key in taken}, BUNDLED)
    return [problem.solve(BUNDLED) for problem in problems]


def _of_own_figures(name: str, request: Request) -> Solution:
    """An assignment with what was typed for it, under the number that the student was given."""
    method, typed = assignment_called(name), request["own_figures"].get(name)
    if not typed:
        raise InputError(Msg("web.needs-figures", name=method.title))
    problem = request.changed(method=name, inputs=typed).problem()
    if number := request["title"].get("variant", "").strip():
        problem.variant = variant_id(number)
    try:
        return problem.solve(BUNDLED)
    except InputError as error:
        raise (error if name == request["method"] else _about(method, error, request)) from None


def _about(method: Assignment, error: InputError, request: Request) -> InputError:
    """An error that names its assignment, which may not be the one in the form."""
    cause = request.lang.text(error.message)
    return InputError(Msg("report.labelled", label=method.title, value=cause))


def _shown_or_saved(data: bytes, format: str) -> Reply:
    return {"html": data.decode()} if format == "html" else download(data, format)
