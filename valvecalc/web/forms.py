"""The page's forms and words, from the methods' declarations. They show before Python runs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import LANGUAGES, Language, Runs, Subscript, messages
from valvecalc.catalog import BUNDLED
from valvecalc.catalog.series import VALVE_KINDS, Regulator
from valvecalc.model.inputs import Field, Option
from valvecalc.problems.method import Assignment
from valvecalc.problems.registry import ASSIGNMENTS, CHAPTERS, load_assignment
from valvecalc.problems.variants import bundled
from valvecalc.render.formats import TITLE_KEYS
from valvecalc.render.wording import gap_after_name
from valvecalc.sizing.water.inputs import SIZING_OPTIONS

Entry = dict[str, Any]

# Where a flag's help would make a poor label.
_TITLE_LABELS = {
    "student": "classroom.student",
    "group": "classroom.group",
    "teacher": "classroom.teacher",
    "university": "web.university",
}


def declare() -> Entry:
    """All that the page needs without the engine, for each language."""
    return {code: _in_language(Language(code)) for code in LANGUAGES}


def _in_language(lang: Language) -> Entry:
    words = {name: lang(f"web.{name}") for name in messages("web")}
    shared = ("method", "variant", "correct", "follow-through", "wrong", "unreadable")
    words |= {name: lang(f"classroom.{name}") for name in shared}
    title = [
        {"key": key, "label": [lang(_TITLE_LABELS.get(key, f"cli.{key}"))]} for key in TITLE_KEYS
    ]
    methods = {name: _form(load_assignment(name), lang) for name in ASSIGNMENTS}
    choices = [_option(option, CHAPTERS, lang) for option in SIZING_OPTIONS]
    return {"words": words, "title": title, "choices": choices, "methods": methods}


def _form(method: Assignment, lang: Language) -> Entry:
    """An assignment's form: its fields, the answers to check, and each variant's inputs."""
    main = method.columns
    answers = [{"key": symbol.key, "label": _label(symbol, lang)} for symbol in method.marked]
    if method.designated:
        answers.append({"key": "designation", "label": [lang("water.designation")]})
    return {
        "title": lang.text(method.title),
        "main": [_field(field, lang) for field in main],
        "more": [
            *(_field(field, lang) for field in method.fields if field not in main),
            *(_option(option, [method.name], lang) for option in method.options),
        ],
        "answers": answers,
        "variants": {
            str(problem.variant): {
                key: f"{value:.12g}".replace(".", lang.point)
                for key, value in problem.inputs().numbers.items()
                if key in problem.texts
            }
            for problem in bundled(method)
        },
    }


def _label(symbol: Symbol, lang: Language) -> list[str | Entry]:
    """A name, a symbol and a unit as pieces of text. A subscript is `{"lowered": TEXT}`."""
    unit = lang.unit(symbol.unit).replace("/", "/\N{WORD JOINER}")
    runs: Runs = lang.runs(
        symbol.name, gap_after_name(symbol, lang), symbol, f", {unit}" if unit else ""
    )
    return [{"lowered": run} if isinstance(run, Subscript) else run for run in runs]


def _field(field: Field, lang: Language) -> Entry:
    usual = "" if field.default is None else lang.number(field.default)
    label = _label(field.symbol, lang)
    return {"key": field.key, "label": label, "usual": usual, "replaces": field.replaces}


def _option(option: Option, methods: Sequence[str], lang: Language) -> Entry:
    """A list to choose from, or a line to type in where the option has no fixed choices."""
    entry: Entry = {"key": option.key, "label": [lang.text(option.label)]}
    if option.switch:
        choices = ["yes"]
    else:
        choices = list(option.choices) or _catalog_choices(option.key, methods)
    if choices:
        return entry | {"choices": {word: lang.text(option.worded(word)) for word in choices}}
    return entry | {"help": lang(f"web.{option.key}-help")}


def _catalog_choices(key: str, methods: Sequence[str]) -> list[str]:
    """What the catalogue offers these assignments for an option.

    For "series" that is the names of the series. For a field of the type code, such as
    "connection", it is the meanings of that field's letters.
    """
    valves = [series for name in methods if name in VALVE_KINDS for series in BUNDLED.valves(name)]
    if key == "series":
        regulators = [series.name for series in BUNDLED.of("gas-regulator", Regulator)]
        return [series.name for series in valves] or regulators
    return [meaning for series in valves for meaning in series.fields.get(key, {}).values()]
