"""Which assignment a user means, and guesses at a name that was mistyped."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.i18n import LANGUAGES, Language
from valvecalc.base.message import Msg
from valvecalc.base.parsing import clean
from valvecalc.model.inputs import one_of
from valvecalc.problems.method import Assignment
from valvecalc.problems.registry import (
    ASSIGNMENTS,
    all_assignments,
    is_assignment_path,
    load_assignment,
    load_assignment_file,
)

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


def find_assignment(typed: str) -> Assignment | None:
    """The assignment that a user names in a command or in a call of the API.

    Every such name is resolved here, and so is the path of an assignment file. A name in a
    table's cell is not, so that no answer sheet can open a file: see `assignment_for`.
    """
    if typed in ASSIGNMENTS:
        return load_assignment(typed)  # without loading the others
    if is_assignment_path(typed):
        return load_assignment_file(typed)
    return assignment_for(typed, all_assignments())


def assignment_for(text: str, among: Sequence[Assignment]) -> Assignment | None:
    """The one of `among` with this name, alias, title in any language or chapter's number.

    >>> [assignment_for(text, all_assignments()).name for text in ("ГРП", "глава 3")]
    ['grp', 'two-way']
    """
    plain = re.sub(r"^(глава|раздел|задание|розділ|завдання|chapter)-(?=\d)", "", plain_name(text))
    by_id = [each for each in among if plain == plain_name(each.name)]
    # A teacher's own assignments come last, and win a title that they share with a built-in one.
    by_other_name = (each for each in reversed(among) if plain in _other_names(each))
    return by_id[0] if by_id else next(by_other_name, None)


@cache
def _other_names(assignment: Assignment) -> set[str]:
    titles = (assignment.title, assignment.short)
    names = [Language(code).text(title) for code in LANGUAGES for title in titles]
    names += assignment.aliases
    if assignment.chapter:
        names.append(str(assignment.chapter))
    return set(map(plain_name, names))


def assignment_among(text: str, among: Sequence[Assignment], field: str | None) -> Assignment:
    """As `assignment_for`, but any other text is an error that guesses what was meant."""
    if found := assignment_for(text, among):
        return found
    by_name = {each.name: each for each in among}
    try:
        return by_name[one_of(text, by_name, field)]
    except InputError as error:
        words = {word: each.name for each in among for word in (each.name, *each.aliases)}
        if guesses := tuple(similar(text, words)):
            guess = Msg("cli.did-you-mean", names=guesses)
            message = Msg("cli.two-sentences", first=error.message, second=guess)
            raise InputError(message, field) from None
        raise


def assignment_named(typed: str, field: str | None = None) -> Assignment:
    """The one assignment that a user names. Raises if there is none."""
    return find_assignment(typed) or assignment_among(typed, all_assignments(), field)


def assignments_named(typed: Iterable[str], field: str | None = None) -> list[Assignment]:
    """The assignments in some lists of names or chapters' numbers, each once.

    >>> [each.name for each in assignments_named(["1-2,грп", "diff-reg"])]
    ['pressure-reg', 'diff-reg', 'grp']
    """
    found = []
    for text in typed:
        is_one_file = is_assignment_path(text) and os.path.exists(text)
        for item in [text] if is_one_file else filter(None, map(str.strip, text.split(","))):
            if whole := find_assignment(item):
                found.append(whole)
                continue
            for word in item.split():
                found += _assignments_in_word(word, field)
    distinct = list(dict.fromkeys(found))
    names = [each.name for each in distinct]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError(Msg("assignment.same-id", id=repeated[0]), field)
    return distinct


def _assignments_in_word(word: str, field: str | None) -> list[Assignment]:
    """The assignments that a word names: one, or a range of chapters such as 1-4."""
    chapters = {each.chapter: each for each in all_assignments() if each.chapter}
    if span := re.fullmatch(r"([1-9])-([1-9])", plain_name(word)):
        numbers = range(int(span[1]), int(span[2]) + 1)
        if numbers and chapters.keys() >= set(numbers):
            return [chapters[number] for number in numbers]
    if word.isdecimal() and not find_assignment(word):
        raise InputError(Msg("cli.no-chapter", text=quoted(word), count=max(chapters)), field)
    return [assignment_named(word, field)]
