"""`practice`: walking a student through a solution, one step at a time."""

from __future__ import annotations

import sys

import click

from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.parsing import clean
from valvecalc.classroom.checker import Checker
from valvecalc.classroom.hints import Hints
from valvecalc.cli import exit_codes, streams
from valvecalc.cli.checking import CheckerOptions, for_each_assignment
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


def build(path: str, lang: Language) -> click.Command:
    return for_each_assignment(
        path, lang, module="practice", options=CheckerOptions, run=_practice, usage=_USAGE
    )


def _practice(method: Method, options: CheckerOptions) -> int:
    with Output(options.lang).screen() as screen:
        _Practice(options.checker(method), screen).run()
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

    def __init__(self, checker: Checker, screen: Screen) -> None:
        self._checker = checker
        self._screen = screen
        self._hints = Hints(checker)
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
        screen.line(Msg("classroom.how-to-practise"), "dim")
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
            judged = self._checker.judge({**self._found, key: typed})
            verdict = next(verdict for verdict in judged if verdict.id == key)
            if verdict.verdict == "correct":
                self._found[key] = typed
                screen.line(Msg("classroom.right", value=verdict.expected), "green", indent=2)
                return True
            screen.line(Msg("classroom.try-again"), "red", indent=2)
            if verdict.advice:
                screen.line(verdict.advice, indent=2)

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
