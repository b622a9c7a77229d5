"""Finding the tables in a folder of works, and naming whatever in it cannot be read."""

from __future__ import annotations

import errno
import os
import stat
from collections.abc import Callable, Sequence
from typing import NamedTuple

from valvecalc.base.errors import InputError, printable
from valvecalc.base.message import Msg
from valvecalc.model.solution import Notice
from valvecalc.storage.files import file_error, is_same_file

_TABLES = (".xlsx", ".xls", ".ods", ".csv", ".tsv", ".docx", ".yaml", ".yml", ".json")
_HIDDEN = (".", "~$")  # Office keeps a `~$` file beside each one that is open


class Contents(NamedTuple):
    """The paths of a folder's tables, in order, and an error for each thing that is unreadable."""

    tables: list[str]
    errors: list[InputError]


def find_tables(folder: str, own_files: Sequence[str], tell: Callable[[Notice], None]) -> Contents:
    """Look through a folder and its subfolders, since Moodle gives each student one.

    Hidden files and the teacher's `own_files` are passed over, and other files with a notice.
    """
    tables, others = [], []
    paths, errors = _paths_under(folder)
    for path in paths:
        if os.path.basename(path).startswith(_HIDDEN):
            continue
        if any(is_same_file(path, own) for own in own_files):
            continue
        try:
            mode = os.stat(path).st_mode
        except OSError as error:
            errors.append(_unreachable_file(error, path))
            continue
        if stat.S_ISDIR(mode):
            tell(Notice(path, Msg("classroom.folder-link")))
        elif stat.S_ISREG(mode) and path.lower().endswith(_TABLES):  # a pipe would never end
            tables.append(path)
        else:
            others.append(printable(os.path.relpath(path, folder)))
    if others:
        tell(Notice(folder, Msg("classroom.not-tables", names=tuple(others))))
    if not tables and not errors:
        errors.append(InputError(Msg("classroom.empty-folder"), file=folder))
    return Contents(tables, errors)


def _paths_under(top: str) -> tuple[list[str], list[InputError]]:
    """Every file and link under a folder, and an error for each subfolder that does not open.

    A link to a folder is not followed: it may lead in a circle, or to files that are no works.
    """
    paths, errors, waiting = [], [], [top]
    while waiting:
        folder = waiting.pop()
        try:
            with os.scandir(folder) as entries:
                for entry in entries:
                    if entry.is_dir(follow_symlinks=False):
                        waiting.append(entry.path)
                    else:
                        paths.append(entry.path)
        except PermissionError:
            errors.append(InputError(Msg("classroom.folder-denied"), file=folder))
        except OSError as error:
            errors.append(file_error(error, folder))
    return sorted(paths), sorted(errors, key=lambda error: error.file or "")


def _unreachable_file(error: OSError, path: str) -> InputError:
    if os.path.islink(path) and error.errno in (errno.ENOENT, errno.ENOTDIR, errno.ELOOP):
        return InputError(Msg("classroom.broken-link"), file=path)
    return file_error(error, path)
