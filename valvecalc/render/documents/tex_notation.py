"""TeX for text and for formulas. The formulas also suit MathJax, in Markdown and in Moodle."""

from __future__ import annotations

import re

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Variable, letters
from valvecalc.render.maths import Notation

_GREEK = {
    "Δ": "Delta",
    "Φ": "Phi",
    "γ": "gamma",
    "δ": "delta",
    "ε": "varepsilon",
    "ζ": "zeta",
    "λ": "lambda",
    "μ": "mu",
    "ν": "nu",
    "π": "pi",
    "ρ": "rho",
    "φ": "varphi",
}
_MATHS = {letter: f"\\{name} " for letter, name in _GREEK.items()}
_SIGNS = {
    "≤": r"\le",
    "≥": r"\ge",
    "−": "-",
    "×": r"\times",
    "·": r"\cdot",
    "±": r"\pm",
    "√": r"\surd",
}
_TEXT = str.maketrans(
    {
        **{char: "\\" + char for char in "#$%&_{}"},
        **{char: f"${command}$" for char, command in (_MATHS | _SIGNS).items()},
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\textquotedbl{}",
        "[": "{[}",
        "]": "{]}",
        "`": r"\textasciigrave{}",
        "\xa0": "~",
        "²": r"\textsuperscript{2}",
        "³": r"\textsuperscript{3}",
    }
)


def escape(text: str) -> str:
    """Text that TeX prints as it stands, with no command or ligature read in it."""
    return re.sub(r"([-,'])(?=\1)", r"\1{}", text.translate(_TEXT))  # no ligatures


class Tex(Notation):
    stacked = True

    def number(self, text: str) -> str:
        return text.replace(",", "{,}").replace("−", "-")

    def symbol(self, symbol: Symbol) -> str:
        base, sub = self.lang.typeset(symbol)
        name = ""
        for run in letters(base):
            if run in _MATHS:
                name += _MATHS[run]
            elif isinstance(run, Variable):
                name += run
            else:
                name += rf"\mathrm{{{run}}}"
        return f"{name}_{{\\text{{{sub}}}}}" if sub else name

    def punctuation(self, text: str) -> str:
        return text

    def pi(self) -> str:
        return r"\pi "

    def unit(self, text: str) -> str:
        signs = {"²": "^{2}", "³": "^{3}", "°": r"{}^{\circ}", "·": r"\cdot ", "%": r"\%"}
        pieces = filter(None, re.split("([²³°·%])", text))
        return "~" + "".join(signs.get(piece) or f"\\text{{{piece}}}" for piece in pieces)

    def sign(self, op: str) -> str:
        return {"*": r" \cdot ", "…": r"\ldots "}.get(op, f" {op} ")

    def brackets(self, inner: str) -> str:
        return rf"\left({inner}\right)"

    def fraction(self, top: str, bottom: str) -> str:
        return rf"\frac{{{top}}}{{{bottom}}}"

    def power(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def root(self, inner: str) -> str:
        return rf"\sqrt{{{inner}}}"

    def function(self, name: str, bracketed: str) -> str:
        return f"\\{name}{bracketed}"
