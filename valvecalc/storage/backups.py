"""The one rule for a file that is about to be replaced: keep it, unless nothing would be lost.

The rule looks at what the old file holds. It does not matter which command writes the new one.
"""

from __future__ import annotations

import filecmp
import os
import re

from valvecalc.base.i18n import messages
from valvecalc.storage.seals import has_unbroken_seal

# How the JSON of a solution, a check, a group's marks and a schema begins.
_JSON_RESULT = re.compile(
    rb'\[?\s*\{\s*("schema": \d+,\s*("method": "[^"]*",\s*"variant":|"students":)'
    rb'|"\$schema": "[^"]*",\s*"title": "valvecalc )'
)
_START_LENGTH = 4096  # bytes, which hold a line of headings
_STATUS_COLUMN = 3  # of an answer key, counted from 0


def must_keep(old: str, new: str) -> bool:
    """Whether work may be lost if the file `new` takes the place of the file `old`."""
    filecmp.clear_cache()
    if os.path.getsize(old) == 0 or filecmp.cmp(old, new, shallow=False):
        return False
    return not (is_own_result(old) or _is_same_kind_of_key(old, new))


def is_own_result(path: str) -> bool:
    """Whether a file is sealed and unchanged, or is the JSON that valvecalc writes for scripts."""
    return has_unbroken_seal(path) or _JSON_RESULT.match(_start(path)) is not None


def _is_same_kind_of_key(old: str, new: str) -> bool:
    """Whether both are answer keys in CSV with the same columns, whatever the answers in them.

    A key is told by its fourth heading: `method,variant,student,status,...` in any language.
    """
    old_line, new_line = _start(old).splitlines()[:1], _start(new).splitlines()[:1]
    if old_line != new_line:
        return False
    headings = re.split("[,;]", old_line[0].decode("utf-8", "replace"))
    status_words = ("status", *messages("key")["status"])
    return len(headings) > _STATUS_COLUMN and headings[_STATUS_COLUMN] in status_words


def _start(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read(_START_LENGTH)


def move_aside(path: str) -> str:
    """Rename `work.docx` to the first free `work.backup-N.docx`, and return that name."""
    stem, extension = os.path.splitext(path)
    number = 1
    while os.path.lexists(backup := f"{stem}.backup-{number}{extension}"):
        number += 1
    os.rename(path, backup)
    return backup


def original_name(path: str) -> str:
    """`work.docx` for `work.backup-2.docx`. A name that is no backup's comes back as it is."""
    return re.sub(r"\.backup-\d+(?=(\.[^./\\]*)?$)", "", path)
