"""A folder of answers that `grade` also writes into: which files are whose?

`grade forms -o forms/marks.xlsx` may be run again and again, so its earlier results are not read
as answers. But `grade forms -o forms/Ann.xlsx` must not take Ann's work for such a result.
"""

from __future__ import annotations

import os
from collections.abc import Sequence

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import messages
from valvecalc.classroom.answer_columns import answer_columns
from valvecalc.problems.method import Assignment
from valvecalc.storage import backups
from valvecalc.storage.files import is_same_file
from valvecalc.tables.headings import Column, Columns
from valvecalc.tables.table_file import Reading, TableFile

_NEVER_ANSWERS = (".pdf", ".html", ".htm", ".tex", ".md", ".txt")  # `grade` only writes these


def earlier_results(
    files: Sequence[str],
    assignments: Sequence[Assignment],
    *,
    marks: str | None,
    feedback: str | None,
) -> list[str]:
    """Those of the `files` that an earlier run of the same command left.

    They are the file `marks` with its backups, and the unchanged sheets in the folder `feedback`.
    """
    found = []
    for file in files:
        if marks and _is_file_or_backup(file, marks):
            if _holds_only_marks(file, assignments):
                found.append(file)
        elif feedback and is_same_file(os.path.dirname(file), feedback):
            is_unchanged_sheet = file.endswith(".docx") and _is_own_result(file)
            if is_unchanged_sheet:
                found.append(file)
    return found


def _is_file_or_backup(file: str, original: str) -> bool:
    return is_same_file(file, original) or is_same_file(backups.original_name(file), original)


def _is_own_result(file: str) -> bool:
    try:
        return os.path.isfile(file) and backups.is_own_result(file)
    except OSError:
        return False  # it is then read with the answers, and named as unreadable


def _holds_only_marks(file: str, assignments: Sequence[Assignment]) -> bool:
    """Whether a file is a list of marks, corrected or not, with no column for an answer."""
    if file.lower().endswith(_NEVER_ANSWERS):
        return True
    if file.lower().endswith(".json"):
        return _is_own_result(file)
    marks = Columns([Column("mark", "|".join(messages("classroom")["mark"]).lower())])
    answers = {symbol.key for each in assignments for symbol in each.marked}
    try:
        source = TableFile(file, Reading())
        has_marks = "mark" in _columns_in(source, marks)
        columns = answer_columns(tuple(assignments), None)
        return has_marks and answers.isdisjoint(_columns_in(source, columns))
    except InputError:
        return False  # it may be a student's damaged work


def _columns_in(source: TableFile, columns: Columns) -> set[str]:
    """The keys of those `columns` that some sheet of a file has."""
    keys = set()
    for sheet in source.sheets:
        if layout := sheet.layout(columns):
            keys |= {match.column.key for match in layout.found.values()}
    return keys
