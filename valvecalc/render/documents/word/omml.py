"""Word's own equation markup."""

from __future__ import annotations

from html import escape

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Variable, letters
from valvecalc.render.maths import SIGNS, Notation


def _run(text: str, upright: bool = False) -> str:
    """A piece of an equation. Give a number whole, or Word puts a space after its comma."""
    font = "Times New Roman" if upright else "Cambria Math"
    as_text = "<m:rPr><m:nor/></m:rPr>" if upright else ""
    return (
        f"<m:r>{as_text}"
        f'<w:rPr><w:rFonts w:ascii="{font}" w:hAnsi="{font}"/></w:rPr>'
        f'<m:t xml:space="preserve">{escape(text, quote=False)}</m:t></m:r>'
    )


class Omml(Notation):
    stacked = True

    def number(self, text: str) -> str:
        return _run(text)

    def symbol(self, symbol: Symbol) -> str:
        base, sub = self.lang.typeset(symbol)
        name = "".join(_run(run, upright=not isinstance(run, Variable)) for run in letters(base))
        if not sub:
            return name
        return f"<m:sSub><m:e>{name}</m:e><m:sub>{_run(sub, upright=True)}</m:sub></m:sSub>"

    def punctuation(self, text: str) -> str:
        return _run(text, upright=True)

    def pi(self) -> str:
        return _run("π")

    def unit(self, text: str) -> str:
        return _run(f"\xa0{text}", upright=True)

    def sign(self, op: str) -> str:
        return _run(SIGNS[op].replace("·", "⋅"), upright=op == "…")

    def brackets(self, inner: str) -> str:
        return f"<m:d><m:e>{inner}</m:e></m:d>"

    def bars(self, inner: str) -> str:
        ends = '<m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/></m:dPr>'
        return f"<m:d>{ends}<m:e>{inner}</m:e></m:d>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"<m:f><m:num>{top}</m:num><m:den>{bottom}</m:den></m:f>"

    def power(self, base: str, exponent: str) -> str:
        return f"<m:sSup><m:e>{base}</m:e><m:sup>{exponent}</m:sup></m:sSup>"

    def root(self, inner: str) -> str:
        return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{inner}</m:e></m:rad>'

    def function(self, name: str, bracketed: str) -> str:
        return (
            f"<m:func><m:fName>{_run(name, upright=True)}</m:fName><m:e>{bracketed}</m:e></m:func>"
        )

    def display(self, line: str) -> str:
        """A line as a centred equation. LibreOffice wants something beside a carried-over sign."""
        nothing = _run("\u200b", upright=True)  # a space of no width
        for sign in map(self.sign, "=+-"):
            if line.startswith(sign):
                line = nothing + line
            if line.endswith(sign):
                line += nothing
        return f"<m:oMathPara><m:oMath>{line}</m:oMath></m:oMathPara>"
