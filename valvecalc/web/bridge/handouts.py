"""What a teacher hands out or keeps: who has which variant, the forms, the key, the quiz."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from valvecalc.base.message import Msg
from valvecalc.catalog import BUNDLED
from valvecalc.classroom.handing_out.allotment import hand_out
from valvecalc.classroom.judging.answers import read_tolerance
from valvecalc.classroom.judging.checker import Checker
from valvecalc.model.outline import Outline
from valvecalc.model.solution import Table
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.batch import Invalid, solve_all
from valvecalc.problems.problem import Problem
from valvecalc.registry.variant_files import sheets_left_out
from valvecalc.render import key
from valvecalc.render.documents import moodle
from valvecalc.render.formats import document_bytes
from valvecalc.render.forms import answer_forms
from valvecalc.tables.writing import xlsx_bytes
from valvecalc.web.bridge.group import GroupFiles, zipped
from valvecalc.web.bridge.request import Reply, Request, download
from valvecalc.web.markup import Markup


def describe_group(request: Request) -> Reply:
    """What was read from the files, for the teacher to check before handing anything out."""
    group, lang = GroupFiles(request), request.lang
    variants = group.set_variants()
    dealt = hand_out(variants, group.students, group.tell)
    names = tuple(dict.fromkeys(problem.assignment.short for problem in variants))
    students = {problem.student for problem in dealt if problem.student}
    if students:
        summary = lang("web.group-summary", count=len(students), names=names)
    else:
        summary = lang("web.no-students", names=names)
    tabled = variants if group.tables else []
    faults = [each for each in solve_all(tabled, BUNDLED, Outline) if isinstance(each, Invalid)]
    return {
        "summary": summary,
        "dealt": Markup(lang).table(_who_has_which(dealt)) if students or group.tables else "",
        "faults": [fault.error.describe(lang) for fault in faults],
        "warnings": [lang.text(warning) for warning in _warnings(variants, group)],
        "notices": group.notices(lang),
    }


def _warnings(variants: Sequence[Problem], group: GroupFiles) -> Iterator[Msg]:
    """Warn of a teacher's catalogue, of sheets that give no task, and of shared variants."""
    if other_catalog := BUNDLED.doubt_about(problem.drawn_with for problem in variants):
        yield other_catalog
    for table in group.tables:
        if names := sheets_left_out(table, variants, group.reading):
            yield Msg("web.sheets-left-out", file=table, names=names)
    counts = Counter(problem.method for problem in variants if not problem.student)
    if counts and min(counts.values()) < len(group.students):
        yield Msg("web.shared-variants", students=len(group.students), count=min(counts.values()))


def _who_has_which(dealt: Sequence[Problem]) -> Table:
    variants: dict[str | None, list[str]] = {}
    for problem in dealt:
        variants.setdefault(problem.student, []).append(str(problem.variant))
    rows = [(student, tuple(dict.fromkeys(own))) for student, own in variants.items()]
    columns = [Msg("classroom.student"), Msg("classroom.variant")]
    return Table(Msg("web.who-has-which"), columns, rows)


def handout(request: Request) -> Reply:
    """A file of one `kind`: forms (a zip), key (a workbook), printed_key (a document) or quiz."""
    group, lang = GroupFiles(request), request.file_lang
    if request["kind"] == "quiz":
        return _quiz(group, request)
    variants = hand_out(group.set_variants(), group.students, group.tell)
    if request["kind"] == "forms":
        books = answer_forms(variants, BUNDLED, lang)
        archive = zipped(((label, xlsx_bytes(pages)) for label, pages in books), "xlsx")
        return download(archive, None) | {"notices": group.notices(request.lang)}

    is_workbook = request["kind"] == "key"
    entries = list(solve_all(variants, BUNDLED, Outline if is_workbook else Worksheet))
    methods = list(dict.fromkeys(problem.method for problem in variants))
    if is_workbook:
        pages = []
        for method in methods:
            own = [entry for entry in entries if entry.method == method.name]
            pages.append(key.page(method.name, own, [method], lang, keys=False))
        file = download(xlsx_bytes(pages), "xlsx")
    else:
        summaries = list(key.summaries(entries, methods, lang))
        file = download(document_bytes([], "docx", lang, {}, summaries), "docx")
    faults = [entry.error.describe(request.lang) for entry in entries if isinstance(entry, Invalid)]
    return file | {"faults": faults, "notices": group.notices(request.lang)}


def _quiz(group: GroupFiles, request: Request) -> Reply:
    """Moodle's questions on every variant. More than one upload holds come as a zip, by `name`."""
    lang, variants = request.lang, group.set_variants()
    tolerance = read_tolerance(request["rules"].get("tolerance"))
    checkers, faults = [], []
    for problem, entry in zip(variants, solve_all(variants, BUNDLED, Outline), strict=True):
        if isinstance(entry, Invalid):
            faults.append(entry.error.describe(lang))
        else:
            checkers.append(Checker(problem, BUNDLED, tolerance))
    questions = moodle.questions(checkers, request.file_lang, group.tables, group.tell)
    files = ["".join(moodle.document(file)).encode() for file in moodle.in_files(questions)]
    reply = {"faults": faults, "notices": group.notices(lang)}
    if len(files) == 1:
        return download(files[0], "moodle") | reply
    stem = PurePath(lang("web.file-quiz")).stem
    labels = [stem, *(f"{stem}-{number}" for number in range(2, len(files) + 1))]
    archive = zipped(zip(labels, files, strict=True), "moodle")
    told = {"name": f"{stem}.zip", "warnings": [lang("web.quiz-split", count=len(files))]}
    return download(archive, None) | reply | told
