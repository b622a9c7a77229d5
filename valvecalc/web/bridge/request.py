"""A request from the page: its language and its problem, and how an error is worded for it."""

from __future__ import annotations

import base64
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import Language, upper_first
from valvecalc.catalog import BUNDLED
from valvecalc.model.solution import Solution
from valvecalc.problems.method import Assignment
from valvecalc.problems.problem import Problem
from valvecalc.registry import ASSIGNMENTS, load_assignment, load_assignment_file
from valvecalc.registry.finding import find_problem
from valvecalc.render.page_language import PageLanguage
from valvecalc.storage.seals import sealed
from valvecalc.tables.table_file import Reading

Reply = dict[str, Any]

# The assignment files that have been read, by name. To read one takes longer than an edit may.
_opened: dict[str, Assignment] = {}


class Request:
    """A student's request has a `method`, a `variant` or None, and the `inputs` that were typed.

    `request["answers"]` is any other of its parts. `lang` words what the page shows, and
    `file_lang` the files, which are those of the commands.
    """

    def __init__(self, parts: Mapping[str, Any]) -> None:
        self._parts = parts
        self.lang = PageLanguage(parts["lang"], assignment=parts.get("method"))
        self.file_lang = Language(parts["lang"])

    def __getitem__(self, key: str) -> Any:
        return self._parts[key]

    def changed(self, **parts: Any) -> Request:
        return Request({**self._parts, **parts})

    @cached_property
    def assignment(self) -> Assignment:
        return assignment_called(self["method"])

    def problem(self, **changes: str) -> Problem:
        """The variant with the typed inputs over it, and `changes` over those.

        An input that the assignment does not declare is dropped: it comes from the page's address.
        """
        typed = {**self["inputs"], **changes}
        flags = {key: text for key, text in typed.items() if key in self.assignment.keys}
        return find_problem(self.assignment, flags, Reading(), variant=self["variant"])

    def solved(self) -> Solution:
        """The command's solution for the size that is being `tried`, or for the method's own."""
        return self.problem(**self["tried"]).solve(BUNDLED)

    def solution(self) -> Solution:
        """The same as the page's steps show it: a variant is solved as it was set."""
        return self.solved().for_reader()

    def explain(self, error: InputError) -> str:
        """An error about a file as the command words it, and any other for a place in the form."""
        if error.file:
            return error.describe(self.lang)
        if "method" not in self._parts:
            return upper_first(self.lang.text(error.message))
        return _in_forms_words(error, self.assignment, self.lang)


def assignment_called(name: str) -> Assignment:
    """A built-in assignment, or the one in a file that the page has opened."""
    if name in ASSIGNMENTS:
        return load_assignment(name)
    if name not in _opened:
        _opened[name] = load_assignment_file(name)
    return _opened[name]


def forget_assignments() -> None:
    """Have the assignment files read again, since one of them or its figure may have changed."""
    _opened.clear()


def download(data: bytes, format: str | None) -> Reply:
    """A file for the page to save. With its `format` it gets the seal that a command gives it."""
    content = b"".join(sealed([data], format)) if format else data
    return {"file": base64.b64encode(content).decode()}


def _in_forms_words(error: InputError, method: Assignment, lang: Language) -> str:
    """The cause as a sentence, for a place beside a field."""
    text = lang.text(error.message)
    for field in method.fields:
        symbol = lang.text(field.symbol)
        text = text.replace(symbol, symbol.replace("_", ""))  # a line of text has no subscripts
    starts_with_word = text.partition(" ")[0].isalpha()  # and not with a symbol such as p2
    return upper_first(text) if starts_with_word else text
