"""Solutions as a document in any format. The layout and the writers load only if called."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.model.solution import Solution
from valvecalc.render.options import Style
from valvecalc.storage.limits import MAX_SOLUTIONS

if TYPE_CHECKING:
    from valvecalc.render.documents.blocks import Document
    from valvecalc.render.key import Summary

DOCUMENTS = ("docx", "pdf", "html", "latex", "markdown")
ALIASES = {"md": "markdown", "tex": "latex", "htm": "html"}


def refuse_too_many(count: int) -> None:
    """Raise if one document cannot hold this many solutions."""
    if count > MAX_SOLUTIONS:
        raise InputError(Msg("file.too-many-solutions", limit=MAX_SOLUTIONS, count=count))


def document_bytes(
    solutions: Sequence[Solution],
    format: str,
    lang: Language,
    title_page: Mapping[str, str | None],
    key: Sequence[Summary] = (),
    link: Callable[[str], str] | None = None,
    *,
    style: Style = "full",
    warn: Callable[[Msg], None] | None = None,
) -> bytes:
    """The content of a file in one of the `DOCUMENTS` formats.

    It holds a title page if `title_page` has any detail, then the tables of `key`, then the
    solutions. For `link` and `warn`, see `written`.
    """
    from valvecalc.render.documents.layout import lay_out

    refuse_too_many(len(solutions))
    if key:  # it may hold hundreds of solutions, and none is marked by its network's charts
        solutions = [solution._replace(plots=None) for solution in solutions]
    document = lay_out(solutions, lang, title_page, key, style=style, paged=format != "markdown")
    return written(document, format, link=link, warn=warn)


def written(
    document: Document,
    format: str,
    link: Callable[[str], str] | None = None,
    warn: Callable[[Msg], None] | None = None,
) -> bytes:
    """A document that is already laid out, as the content of a file.

    `link` takes the SVG of a Markdown figure and returns the address to show it from; without it,
    figures are embedded. `warn` is called with a message if a PDF's fonts lack some letters.
    """
    from valvecalc.render.documents import html, latex, markdown, pdf
    from valvecalc.render.documents.word.package import docx

    if format == "docx":
        return docx(document)
    if format == "pdf":
        return pdf.pdf(document, warn)
    if format == "markdown":
        text = markdown.markdown(document, link or markdown.embedded)
    elif format == "html":
        text = html.html(document)
    else:
        text = latex.latex(document)
    return text.encode("utf-8", "replace")
