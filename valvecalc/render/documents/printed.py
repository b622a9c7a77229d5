"""A language as a document prints it: sources cited by number, symbols set as in formulas."""

from __future__ import annotations

import re
from functools import cache

from valvecalc.base.i18n import LANGUAGES, Language, Runs, Subscript, Variable, messages
from valvecalc.base.message import Msg

_CITATION = re.compile(r"(?<=\[)@(\w+)")
_SYMBOL = re.compile(r"\b(Kvs?|[pPQ][123])\b")


@cache
def _document_template(id: str, template: str, language_index: int) -> str:
    """A message's template as a document words it, where `[@name]` cites a source.

    Some messages have such a form of their own. In the others, a section of the handbook in round
    brackets becomes a citation, and dashes and "DN" get spaces that do not break.
    """
    if id in messages("citing"):
        return messages("citing")[id][language_index]
    before, _, after = messages("report")["handbook"][language_index].partition("{section}")
    aside = rf" \({re.escape(before)}([\d.]+){re.escape(after)}\)"
    cited = messages("citing")["report.handbook"][language_index].replace("{section}", r"\1")
    template = re.sub(aside, "\xa0" + cited, template)
    return template.replace(" — ", "\xa0– ").replace("DN {", "DN\xa0{")


@cache
def _typeset(text: str) -> Runs:
    """Text with its symbols set as in formulas: "Kvs" becomes an italic K and a subscript vs."""
    runs: list[str] = []
    for piece in _SYMBOL.split(text):
        if _SYMBOL.fullmatch(piece):
            runs += [Variable(piece[0]), Subscript(piece[1:])]
        else:
            runs.append(piece)
    return tuple(runs)


class Printed(Language):
    """A language that numbers the sources as it words the messages which cite them.

    `cited` holds the sources' names in the order of first mention. Use one for each document.
    """

    def __init__(self, code: str, by_hand: bool = False) -> None:
        super().__init__(code, "\xa0")
        self.by_hand = by_hand
        self.cited: list[str] = []

    def unbroken(self) -> Language:
        return self

    def add_to_sources(self, citation: Msg) -> None:
        """Give the source that a message cites its number now, before the text mentions it."""
        self._template(citation.id)

    def _number(self, match: re.Match[str]) -> str:
        """The number of the source that `[@name` cites. A new source gets the next one."""
        if match[1] not in self.cited:
            self.cited.append(match[1])
        return str(self.cited.index(match[1]) + 1)

    def _template(self, id: str) -> str:
        text = _document_template(id, super()._template(id), LANGUAGES.index(self.code))
        return _CITATION.sub(self._number, text) if "@" in text else text

    def _literal(self, text: str) -> Runs:
        return _typeset(text)
