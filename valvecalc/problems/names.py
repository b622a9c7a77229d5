"""The assignments' other names, and guesses at a name that was mistyped."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.i18n import messages
from valvecalc.base.message import Msg, topic_of
from valvecalc.base.parsing import clean
from valvecalc.model.inputs import one_of
from valvecalc.problems.registry import ASSIGNMENTS

NAMES = {
    "pressure-reg": "регулятор-давления регулятор-тиску рд",
    "diff-reg": "регулятор-перепада регулятор-перепада-давления регулятор-перепаду "
    "регулятор-перепаду-тиску рпд",
    "two-way": "двухходовой двухходовой-клапан двоходовий двоходовий-клапан 2-ходовой 2-way",
    "three-way": "трехходовой трехходовой-клапан триходовий триходовий-клапан 3-ходовой 3-way",
    "grp": "грп",
}
# The same keys of a keyboard, in the English layout and in the Russian one.
_LATIN = "qwertyuiop[]asdfghjkl;'zxcvbnm,.`"
_CYRILLIC = "йцукенгшщзхъфывапролджэячсмитьбюё"


def plain_name(text: str) -> str:
    """A name in lower case, with a hyphen for any dash, space or underscore."""
    return re.sub(r"[‐‑‒–—―−_ ]", "-", clean(text).lower().replace("ё", "е"))


def latin_of(text: str) -> str:
    """What was meant by a word typed with a Russian or Ukrainian layout left on.

    >>> latin_of("ецщ-цфн")
    'two-way'
    """
    return text.lower().translate(str.maketrans(_CYRILLIC + "іїє", _LATIN + "s]'"))


def similar(text: str, names: Mapping[str, str]) -> list[str]:
    """Guess what a mistyped word meant, also if it was typed in the wrong keyboard layout.

    `names` gives what each known spelling stands for, and the guesses are its values.

    >>> similar("tow-way", {"two-way": "two-way", "грп": "grp"}), similar("uhg", {"грп": "grp"})
    (['two-way'], ['grp'])
    """
    from difflib import get_close_matches

    russian = text.lower().translate(str.maketrans(_LATIN, _CYRILLIC))
    ukrainian = russian.replace("ы", "і")
    spellings = [plain_name(typed) for typed in (text, latin_of(text), russian, ukrainian)]
    found = [spelling for spelling in spellings if spelling in names]
    if not found:
        for spelling in spellings:
            found += get_close_matches(spelling, names, n=3, cutoff=0.7)
    return list(dict.fromkeys(names[spelling] for spelling in found))


def assignment_for(text: str) -> str | None:
    """The assignment with this name or title in any language, or with this chapter's number.

    >>> assignment_for("Двухходовой клапан"), assignment_for("глава 3"), assignment_for("pump")
    ('two-way', 'two-way', None)
    """
    plain = re.sub(r"^(глава|раздел|задание|розділ|завдання|chapter)-(?=\d)", "", plain_name(text))
    for number, name in enumerate(ASSIGNMENTS, 1):
        if plain in (name, str(number), *NAMES[name].split(), *_titles(name)):
            return name
    return None


@cache
def _titles(name: str) -> list[str]:
    return [plain_name(title) for title in messages(topic_of(name))["title"]]


def assignments_in_word(text: str, field: str | None) -> list[str]:
    """The assignments that a word names: one, or a range of chapters such as 1-4."""
    span = re.fullmatch(r"([1-9])-([1-9])", plain_name(text))
    if span and int(span[1]) <= int(span[2]) <= len(ASSIGNMENTS):
        return list(ASSIGNMENTS[int(span[1]) - 1 : int(span[2])])
    try:
        return [assignment_for(text) or one_of(text, ASSIGNMENTS, field)]
    except InputError as error:
        words = {word: name for name in ASSIGNMENTS for word in (name, *NAMES[name].split())}
        if text.isdecimal():
            message = Msg("cli.no-chapter", text=quoted(text), count=len(ASSIGNMENTS))
        elif guesses := tuple(similar(text, words)):
            guess = Msg("cli.did-you-mean", names=guesses)
            message = Msg("cli.two-sentences", first=error.message, second=guess)
        else:
            raise
        raise InputError(message, field) from None
