"""Runs and paragraphs of WordprocessingML."""

from __future__ import annotations

import re
from html import escape

from valvecalc.base.i18n import Runs, Subscript, Variable

TWIPS = 1440 / 25.4  # in a millimetre
FIELD_END = '<w:fldChar w:fldCharType="end"/>'
_TEXT = '<w:t xml:space="preserve">'
_INNER_HYPHEN = re.compile(r"(?<=\d)-(?=\d)")  # as in a type code, which must not break there
_UNBROKEN = f"</w:t><w:noBreakHyphen/>{_TEXT}"


def run_xml(runs: Runs, properties: str = "", *, bold: bool = False) -> str:
    """Text as Word's runs, with its symbols in italics. `properties` is XML to add to each run."""
    pieces = []
    for run in runs:
        look = "<w:b/>" if bold else ""  # the schema fixes the order of these four
        if isinstance(run, Variable):
            look += "<w:i/>"
        look += properties
        if isinstance(run, Subscript):
            look += '<w:vertAlign w:val="subscript"/>'
        text = _INNER_HYPHEN.sub(_UNBROKEN, escape(run, quote=False))
        pieces.append(f"<w:r><w:rPr>{look}</w:rPr>{_TEXT}{text}</w:t></w:r>")
    return "".join(pieces)


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field_start(code: str) -> list[str]:
    """The contents of the runs that open a field."""
    return [
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {code} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
    ]


def field(code: str, value: int) -> str:
    """A number that the word processor works out, and what to show until it has."""
    parts = (*field_start(code), f"<w:t>{value}</w:t>", FIELD_END)
    return "".join(f"<w:r>{part}</w:r>" for part in parts)


def alternatives(needs: str, choice: str, fallback: str = "") -> str:
    """A run: `choice` for programs that know the namespace `needs`, else `fallback`."""
    return (
        f'<w:r><mc:AlternateContent><mc:Choice Requires="{needs}">{choice}</mc:Choice>'
        f"<mc:Fallback>{fallback}</mc:Fallback></mc:AlternateContent></w:r>"
    )
