"""TeX for text and for formulas. The formulas also suit MathJax, in Markdown and in Moodle."""

from __future__ import annotations

import re

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Variable, letters
from valvecalc.render.maths import Notation

_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta vartheta iota kappa lambda mu mu nu xi pi "
    "rho sigma varsigma tau upsilon varphi phi chi psi omega "
    "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_GREEK = dict(zip("αβγδεζηθϑικλμµνξπρσςτυφϕχψωΓΔΘΛΞΠΣΦΨΩ", _GREEK_NAMES.split(), strict=True))
_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))
_LOWERED = dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
_MATHS = {letter: f"\\{name} " for letter, name in _GREEK.items()}
_SIGNS = {
    "≤": r"\le",
    "≥": r"\ge",
    "−": "-",
    "×": r"\times",
    "·": r"\cdot",
    "±": r"\pm",
    "√": r"\surd",
    "≈": r"\approx",
    "≠": r"\ne",
    "÷": r"\div",
    "→": r"\to",
    "∞": r"\infty",
    "′": "{}'",
    "″": "{}''",
}
# The characters of a symbol or a unit that cannot stand inside \text, and what is put beside it.
_OUTSIDE_TEXT = {
    **_MATHS,
    **{char: f"{{}}^{{{digit}}}" for char, digit in _RAISED.items()},
    **{char: f"{{}}_{{{digit}}}" for char, digit in _LOWERED.items()},
    **{char: f"{_SIGNS[char]} " for char in "·′″"},
    "²": "^{2}",
    "³": "^{3}",
    "°": r"{}^{\circ}",
    "%": r"\%",
    "^": r"\hat{}",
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
        **{char: rf"\textsuperscript{{{digit}}}" for char, digit in _RAISED.items()},
        **{char: rf"\textsubscript{{{digit}}}" for char, digit in _LOWERED.items()},
    }
)


def escape(text: str) -> str:
    """Text that TeX prints as it stands, with no command or ligature read in it."""
    return re.sub(r"([-,'])(?=\1)", r"\1{}", text.translate(_TEXT))  # no ligatures


def _upright(text: str) -> str:
    """A subscript or a unit inside a formula: "м³/ч" is two texts with a power between them."""
    pieces = filter(None, re.split(f"([{re.escape(''.join(_OUTSIDE_TEXT))}])", text))
    return "".join(_OUTSIDE_TEXT.get(piece) or f"\\text{{{piece}}}" for piece in pieces)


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
            elif isinstance(run, Variable) and run.isalpha():
                name += run if run.isascii() else rf"\textit{{{run}}}"
            elif run.isascii() and run.isalnum():
                name += rf"\mathrm{{{run}}}"
            else:
                name += f"{{{_upright(run)}}}"
        return f"{name}_{{{_upright(sub)}}}" if sub else name

    def punctuation(self, text: str) -> str:
        return text.replace("\xa0", "~")

    def pi(self) -> str:
        return r"\pi "

    def unit(self, text: str) -> str:
        return "~" + _upright(text)

    def sign(self, op: str) -> str:
        return {"*": r" \cdot ", "…": r"\ldots "}.get(op, f" {op} ")

    def brackets(self, inner: str) -> str:
        return rf"\left({inner}\right)"

    def bars(self, inner: str) -> str:
        return rf"\left|{inner}\right|"

    def fraction(self, top: str, bottom: str) -> str:
        return rf"\frac{{{top}}}{{{bottom}}}"

    def power(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def root(self, inner: str) -> str:
        return rf"\sqrt{{{inner}}}"

    def function(self, name: str, bracketed: str) -> str:
        return f"\\{name}{bracketed}"
