"""`practice`: walking a student through a solution, one step at a time."""

from __future__ import annotations

import sys

import click

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import Language, upper_first
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.parsing import clean
from valvecalc.classroom.answers import range_ends
from valvecalc.classroom.checker import Checker
from valvecalc.classroom.hints import Hints
from valvecalc.cli import exit_codes, streams
from valvecalc.cli.arithmetic import worked_out
from valvecalc.cli.checking import CheckerOptions, for_each_assignment
from valvecalc.cli.flags import switch
from valvecalc.cli.output import Output
from valvecalc.model.solution import Table
from valvecalc.problems.method import Method
from valvecalc.render import maths, wording
from valvecalc.render.terminal.screen import Screen

_USAGE = ("practice two-way -v 3",)
_QUIT = ("q", "quit", "exit", "выход", "вихід")
_IDEA, _FORMULA, _ANSWER = 1, 2, 3  # the levels of help; each `?` gives the next
_LEVELS = {
    **dict.fromkeys(("hint", "h", "подсказка", "підказка"), _IDEA),
    **dict.fromkeys(("formula", "f", "формула"), _FORMULA),
    **dict.fromkeys(("answer", "a", "skip", "ответ", "відповідь"), _ANSWER),
}


class _PracticeOptions(CheckerOptions):
    full = switch("--full", "practice.full")


def build(path: str, lang: Language) -> click.Command:
    return for_each_assignment(
        path, lang, module="practice", options=_PracticeOptions, run=_practice, usage=_USAGE
    )


def _practice(method: Method, options: _PracticeOptions) -> int:
    with Output(options.lang).screen() as screen:
        _Practice(options.checker(method), screen, full=options.full).run()
    return exit_codes.SOLVED


def _read_answer(prompt: str) -> str:
    """A line from the student. One that cannot be decoded counts as an unreadable answer."""
    try:
        typed = input(prompt)
    except UnicodeDecodeError:
        typed = "\ufffd"
    if not sys.stdin.isatty():
        streams.write(clean(typed) + "\n")  # what a terminal would have echoed
    return typed


class _Practice:
    """The dialogue about one problem."""

    def __init__(self, checker: Checker, screen: Screen, *, full: bool) -> None:
        self._checker = checker
        self._screen = screen
        self._hints = Hints(checker, full=full)
        self._solution = checker.solution
        self._lang = screen.lang
        self._keys = self._hints.questions
        self._found: dict[str, str] = {}

    def run(self) -> None:
        screen = self._screen
        solved = asked = 0
        screen.heading(self._solution)
        screen.given(self._solution)
        screen.line()
        screen.line(Msg("practice.how"), "dim")
        try:
            for key in self._keys:
                if self._question(key, number=asked + 1):
                    solved += 1
                asked += 1
        except (EOFError, KeyboardInterrupt):
            screen.line()
        screen.line()
        screen.line(Msg("classroom.practice-result", solved=solved, asked=asked), "bold")
        screen.flush()

    def _question(self, key: str, number: int) -> bool:
        """Ask until the answer is right or is shown. True if the student found it."""
        screen, lang, solution = self._screen, self._lang, self._solution
        blank = self._checker.unanswered(key, "blank")
        symbol = solution.symbols.get(key)
        screen.line()
        title = lang.text(symbol.name if symbol else blank.label)
        screen.line(f"{number}/{len(self._keys)}. {title}", "bold")
        prompt = f"{lang.text(wording.heading(symbol))} = " if symbol else "> "
        level = 0
        while True:
            screen.flush()
            typed = _read_answer(screen.fit(prompt)).strip()
            if typed.casefold() in _QUIT:
                raise EOFError
            if typed in ("", "?") or typed.casefold() in _LEVELS:
                level = _LEVELS.get(typed.casefold(), level + 1)
                self._show_hint(key, level)
                if level < _ANSWER:
                    continue
                screen.line(Msg("classroom.the-answer", value=blank.expected), "yellow", indent=2)
                return False
            try:
                if self._is_right(key, self._without_arithmetic(key, typed)):
                    return True
            except InputError as error:
                screen.line(upper_first(lang.text(error.message)), "red", indent=2)

    def _without_arithmetic(self, key: str, typed: str) -> str:
        """An answer with its arithmetic done. A code, a size and a window's range have none."""
        teaching = self._checker.teaching
        if key not in self._solution.symbols or teaching.is_size(key):
            return typed
        if range_ends(typed) and any(key in window.ends for window in teaching.windows):
            return typed
        result = worked_out(typed)
        if result is None:
            return typed
        number, _, unit = result.partition(" ")
        shown = f"{self._lang.number(float(number))} {unit}".strip()
        self._screen.line(Msg("practice.comes-to", value=shown), "dim", indent=2)
        return result

    def _is_right(self, key: str, typed: str) -> bool:
        """Judge an answer as `check` does, and show the verdict. An unreadable one raises."""
        screen = self._screen
        judged = self._checker.check({**self._found, key: typed}.items())
        verdict = next((verdict for verdict in judged if verdict.id == key), None)
        if verdict is None or verdict.verdict != "correct":
            screen.line(Msg("classroom.try-again"), "red", indent=2)
            if verdict and verdict.advice:
                screen.line(verdict.advice, indent=2)
            return False
        self._found[key] = typed
        screen.line(Msg("classroom.right", value=verdict.expected), "green", indent=2)
        if verdict.remark:
            screen.line(verdict.remark, indent=2)
        return True

    def _show_hint(self, key: str, level: int) -> None:
        """Show the idea, or the formula (a table for a choice), or the formula with its numbers."""
        hints: list[Table | Phrase] = []
        if level == _IDEA:
            hints = [self._hints.idea(key)]
        elif steps := self._hints.steps(key):
            parts = (maths.step_parts(step, self._lang) for step in steps)
            hints = [" = ".join(part[:2] if level == _FORMULA else part) for part in parts]
        elif level == _FORMULA:
            hints = [self._hints.reference(key)]
        for hint in hints:
            if isinstance(hint, Table):
                self._screen.table(hint, indent=2)
            else:
                self._screen.line(hint, "cyan", indent=2)
