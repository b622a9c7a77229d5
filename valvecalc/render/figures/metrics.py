"""The widths of text in Times New Roman, for the formats that must place it themselves."""

from __future__ import annotations

from functools import lru_cache

from valvecalc.base.i18n import Runs, Subscript

SUBSCRIPT = 0.66  # of the text's size

# The characters of each width, in hundredths of an em. The others are taken as 50.
_CHARACTERS = {
    20: "'|",
    25: " \xa0,.·",
    30: "/:;\\ijltії²³",
    35: "!()-I[]`frІ",
    40: '"Jsгз°',
    45: "?^acezавестьэяёє",
    55: "+<=>FPS~БРЬийнпц−≤≥",
    60: "ELTZГЕТ",
    65: "BCRВКСЧЭЯмфыЄΔ",
    70: "ADGHKNOQUVXYwАДИЙЛНОПУХЦЪж",
    75: "шщю",
    80: "&mФ",
    85: "%Ы",
    90: "@MЖМW№",
    100: "ШЩ—Ю…",
}
_WIDTHS = {char: width / 100 for width, chars in _CHARACTERS.items() for char in chars}


@lru_cache(maxsize=4096)
def _width(text: str) -> float:
    return sum(_WIDTHS.get(char, 0.5) for char in text)


def ems(runs: Runs) -> float:
    """The width of a text in ems. Multiply it by the font's size to get a length."""
    return sum(_width(run) * (SUBSCRIPT if isinstance(run, Subscript) else 1) for run in runs)
