"""Moodle XML: a category for each method, and a Cloze question for each variant."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from html import escape

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.base.rounding import shown
from valvecalc.classroom import quiz
from valvecalc.classroom.checker import Checker
from valvecalc.model.solution import Solution
from valvecalc.render import wording
from valvecalc.render.documents import blocks as doc
from valvecalc.render.documents import html
from valvecalc.render.documents.chapter import Chapter
from valvecalc.render.documents.tex_notation import Tex
from valvecalc.render.figures.circuit import draw_circuit
from valvecalc.render.figures.svg import svg


def _solution_html(solution: Solution, lang: Language) -> str:
    """A solution, or a task alone, as HTML with TeX formulas and no figures.

    Moodle strips MathML and SVG from question text, and typesets TeX between \\( and \\).
    """
    maths, parts = Tex(lang), []
    chapter = Chapter(lang.unbroken())
    chapter.solution(solution._replace(circuit=None, chart=None))
    for block in chapter.blocks:
        if isinstance(block, doc.Heading):
            parts.append(f"<h4>{escape(block.text)}</h4>")
        elif isinstance(block, doc.Paragraph):
            parts.append(f"<p>{_without_braces(html.inline(block.runs))}</p>")
        elif isinstance(block, doc.Grid):
            parts.append(_without_braces(html.table(block, ' class="table table-bordered"')))
        elif isinstance(block, doc.Equation):
            parts += [rf"<p>\(\displaystyle {escape(line(maths))}\)</p>" for line in block.lines]
    return "\n".join(parts)


def _without_braces(markup: str) -> str:
    """HTML with its braces as entities, since a brace would start an answer field."""
    return markup.replace("{", "&#123;").replace("}", "&#125;")


def _number_field(checker: Checker, symbol: Symbol, lang: Language) -> str:
    """A labelled field for one value: the right answers, and the known mistakes with advice."""
    choices = []
    for value, error, advice in quiz.bands(checker, symbol):
        band = f"{shown(value, 6)}:{shown(error)}"
        if advice:
            choices.append(f"%0%{band}#{_choice_text(lang.text(advice))}")
        else:
            choices.append(f"={band}")
    label = html.inline(lang.runs(Msg("report.labelled", label=symbol.name, value=symbol)))
    unit = escape(lang.unit(symbol.unit), quote=False)
    field = f"{{1:NUMERICAL:{'~'.join(choices)}}}"
    return f"<p>{_without_braces(label)} = {field} {_without_braces(unit)}</p>"


def _spellings(code: str) -> list[str]:
    """The patterns that Moodle should accept for a type code. A star matches any text.

    Spacing is free, and so is the last letter, for the connection, in Latin or Cyrillic:
    "RV 16/40-25/T" gives "RV*16/40*-25*T", "RV*16/40*-25*F" and so on.
    """
    loose = _choice_text(code).replace(" ", "*").replace("-", "*-")
    stem, connected = re.subn(r"/[A-Z]$", "*", loose)
    return [stem + letter for letter in "TFWТГ"] if connected else [loose]


def _code_field(checker: Checker, lang: Language) -> str:
    """A labelled field for the type code, or "" if the task has none."""
    choices = "~".join(
        f"={text}" for code in quiz.designations(checker) for text in _spellings(code)
    )
    return f"<p>{lang('water.designation')}: {{1:SHORTANSWER:{choices}}}</p>" if choices else ""


def _choice_text(text: str) -> str:
    """Text for use inside an answer field, without the signs that part or end its choices."""
    return re.sub(r"[~#{}*]", " ", escape(text, quote=False))


def _circuit(solution: Solution, lang: Language) -> tuple[str, str]:
    """The picture's tag and its file. Moodle imports files with the text of a Cloze question."""
    if solution.circuit is None:
        return "", ""
    circuit = solution.circuit(solution)
    picture = b64encode(svg(draw_circuit(circuit, lang.unbroken())).encode()).decode()
    return (
        f'<p><img src="@@PLUGINFILE@@/circuit.svg" alt="{lang.text(circuit.title)}"></p>',
        f'<file name="circuit.svg" path="/" encoding="base64">{picture}</file>',
    )


def _element(tag: str, text: str, attributes: str = "", files: str = "") -> str:
    return f"    <{tag}{attributes}><text>{escape(text, quote=False)}</text>{files}</{tag}>\n"


def moodle(checkers: Iterable[Checker], lang: Language) -> Iterator[str]:
    """The XML file in pieces, with a question for each checker's variant."""
    category = None
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
    for checker in checkers:
        solution = checker.solution._replace(student=None)  # any student may draw the question
        title = lang.text(solution.title)
        if title != category:
            category = title
            path = _element("category", f"$course$/valvecalc/{title}")
            yield f'  <question type="category">\n{path}  </question>\n'
        symbols = [solution.symbols[key] for key in checker.marked if key in solution.values]
        picture, file = _circuit(solution.blank(), lang)
        parts = (
            _solution_html(solution.blank(), lang),
            picture,
            f"<p>{lang('classroom.how-to-type')}</p>",
            *(_number_field(checker, symbol, lang) for symbol in symbols),
            _code_field(checker, lang),
        )
        yield (
            '  <question type="cloze">\n'
            + _element("name", f"{title}. {wording.subtitle(solution, lang)}")
            + _element("questiontext", "\n".join(parts), ' format="html"', file)
            + _element("generalfeedback", _solution_html(solution, lang), ' format="html"')
            + "    <penalty>0.3333333</penalty>\n    <hidden>0</hidden>\n  </question>\n"
        )
    yield "</quiz>\n"
