"""The answer key as plain text or Markdown."""

from tabulate import tabulate

from valvecalc.base.i18n import Language
from valvecalc.base.message import Phrase
from valvecalc.render import wording
from valvecalc.render.documents.markdown import escape
from valvecalc.render.key import Summary


def plain_text(summary: Summary, lang: Language, markdown: bool) -> str:
    """A summary as a table in plain text or in Markdown, with its title and remarks."""

    def text(phrase: Phrase) -> str:
        return escape(lang.text(phrase)) if markdown else lang.text(phrase)

    table = summary.table
    grid = tabulate(
        [[text(cell) for cell in row] for row in table.rows],
        [text(wording.heading(column)) for column in table.columns],
        "pipe" if markdown else "simple",
        disable_numparse=True,
        colalign=[
            "right" if wording.is_numeric(table, c) else "left" for c in range(len(table.columns))
        ],
    )
    heading_mark, bullet = ("## ", "- ") if markdown else ("", "")
    paragraphs = [heading_mark + text(table.title), grid]
    if summary.remarks:
        paragraphs.append("\n".join(bullet + text(remark) for remark in summary.remarks))
    return "\n\n".join(paragraphs) + "\n\n"
