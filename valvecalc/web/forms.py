"""The page's forms and words, from the methods' declarations. They show before Python runs."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from valvecalc.assignments.from_file.samples import EXAMPLES
from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import LANGUAGES, Language, messages
from valvecalc.base.message import Msg
from valvecalc.catalog import BUNDLED
from valvecalc.catalog.series import VALVE_KINDS, Regulator
from valvecalc.catalog.typecode import FREE_FIELDS
from valvecalc.classroom.handing_out.generator import USUAL_COUNT, USUAL_SEED
from valvecalc.classroom.judging.answers import read_tolerance
from valvecalc.classroom.judging.scoring import FAIL, TOP, WORD_MARKS, read_rules
from valvecalc.explaining import glossary
from valvecalc.model.inputs import Field, Inputs, Option
from valvecalc.problems.method import Assignment
from valvecalc.problems.variants import bundled, bundled_path
from valvecalc.registry import ASSIGNMENTS, CHAPTERS, load_assignment, load_assignment_file
from valvecalc.render.documents.title_page import guides_details
from valvecalc.render.marks import named_mark
from valvecalc.render.options import TITLE_KEYS
from valvecalc.render.page_language import PageLanguage
from valvecalc.sizing.water.inputs import MARGIN, SERIES, SIZING_OPTIONS
from valvecalc.storage.files import unused_name
from valvecalc.web.markup import Html, Markup, joined, tag

JsonObject = dict[str, Any]

DRAWING_OPTIONS = (MARGIN, SERIES)  # the rules of the choice that new variants may have

# Where a flag's help would make a poor label.
_TITLE_LABELS = {
    "student": "classroom.student",
    "group": "classroom.group",
    "teacher": "classroom.teacher",
    "university": "web.university",
}
_CLASSROOM_WORDS = (
    *("method", "variant", "student"),
    *("correct", "follow-through", "wrong", "unreadable", "practice-result"),
)


def declare() -> JsonObject:
    """All that the page needs without the engine, for each language."""
    return {code: _in_language(PageLanguage(code)) for code in LANGUAGES}


def _in_language(lang: Language) -> JsonObject:
    words = {name: lang(f"web.{name}") for name in messages("web")}
    words |= {name: lang(f"classroom.{name}") for name in _CLASSROOM_WORDS}
    markup = Markup(lang)
    title = [
        {"key": key, "label": markup.text(Msg(_TITLE_LABELS.get(key, f"cli.{key}")))}
        for key in TITLE_KEYS
    ]
    return {
        "words": words,
        "point": lang.point,
        "title": title,
        "guides_title": guides_details(lang),
        "own_number": {"key": "variant", "label": markup.text(Msg("web.own-number"))},
        "choices": [_option(option, CHAPTERS, markup) for option in SIZING_OPTIONS],
        "methods": {name: form_of_assignment(load_assignment(name), lang) for name in ASSIGNMENTS},
        "samples": _sample_titles(lang),
        "drawing": _drawing_fields(markup),
        "drawing_choices": [_option(option, CHAPTERS, markup) for option in DRAWING_OPTIONS],
        "rules": _marking_fields(markup),
        "marks": [
            (str(mark), lang.text(named_mark(mark)))
            for mark in (*range(TOP, FAIL - 1, -1), *WORD_MARKS)
        ],
        "glossary": {id: _glossary_entry(id, markup) for id in glossary.IDS},
    }


def form_of_assignment(method: Assignment, lang: Language) -> JsonObject:
    """An assignment's fields, the answers to check, and each variant's inputs. Labels are HTML."""
    main, markup = method.columns, Markup(lang)
    more_options = [option for option in method.options if option not in method.word_columns]
    answers = [_labelled(symbol, markup) for symbol in method.marked]
    if method.designated:
        answers.append({"key": "designation", "label": markup.text(Msg("water.designation"))})
    return {
        "file_name": _file_name(method, lang),
        "title": _numbered_title(method, lang),
        "is_chapter": method.name in CHAPTERS,
        "main": [
            *(_option(option, [method.name], markup) for option in method.word_columns),
            *(_field(field, markup) for field in main),
        ],
        "more": [
            *(_field(field, markup) for field in method.fields if field not in main),
            *(_option(option, [method.name], markup) for option in more_options),
        ],
        "answers": answers,
        "example": _typed(method.read(method.example), method.example, lang),
        "variants": {
            str(problem.variant): _typed(problem.inputs(), problem.texts, lang)
            for problem in bundled(method)
        },
    }


def _numbered_title(method: Assignment, lang: Language) -> str:
    """An assignment as a list has it: "3. Two-way control valve"."""
    title = lang.text(method.title)
    return title if method.chapter is None else f"{method.chapter}. {title}"


def _file_name(method: Assignment, lang: Language) -> str:
    """What stands for an assignment in the name of a download: "two-way", or "Двухходовой"."""
    if lang.code == "en":
        return method.name
    return unused_name(lang.text(method.short), set())


def _typed(inputs: Inputs, keys: Collection[str], lang: Language) -> dict[str, str]:
    """The inputs of these keys, as they stand in the form."""
    given = {key: value for key, value in inputs.numbers.items() if key in keys}
    typed = {key: f"{value:.12g}".replace(".", lang.point) for key, value in given.items()}
    return typed | {key: word for key, word in inputs.options.items() if key in keys}


def _labelled(symbol: Symbol, markup: Markup) -> JsonObject:
    return {
        "key": symbol.key,
        "label": markup.text(symbol.name),
        "symbol": markup.symbol(symbol),
        "unit": markup.lang.unit(symbol.unit),
    }


def _field(field: Field, markup: Markup) -> JsonObject:
    usual = "" if field.default is None else markup.lang.number(field.default)
    return _labelled(field.symbol, markup) | {"usual": usual, "replaces": field.replaces}


def _option(option: Option, methods: Sequence[str], markup: Markup) -> JsonObject:
    """A list to choose from, or a line to type in where the option has no fixed choices."""
    lang = markup.lang
    entry: JsonObject = {"key": option.key, "label": markup.text(option.label)}
    if option.switch:
        choices = ["yes"]
    else:
        choices = list(option.choices) or _catalog_choices(option.key, methods)
    if choices:
        return entry | {"choices": {word: lang.text(option.worded(word)) for word in choices}}
    if option.key + "-help" in messages("web"):
        entry["help"] = lang(f"web.{option.key}-help")
    return entry


def _catalog_choices(key: str, methods: Sequence[str]) -> list[str]:
    """What the catalogue offers these assignments for an option.

    For "series" that is the names of the series. For a field of the type code, such as
    "connection", it is the meanings of that field's letters.
    """
    valves = [series for name in methods if name in VALVE_KINDS for series in BUNDLED.valves(name)]
    if key == "series":
        regulators = [series.name for series in BUNDLED.of("gas-regulator", Regulator)]
        return [series.name for series in valves] or regulators
    if key not in FREE_FIELDS:
        return []
    return [meaning for series in valves for meaning in series.fields.get(key, {}).values()]


def _sample_titles(lang: Language) -> dict[str, str]:
    """What a teacher may start an assignment from. "" is the commented file."""
    titles = {"": lang("web.commented-sample")}
    for name in EXAMPLES:
        title = load_assignment_file(bundled_path(name)).title
        titles[name] = lang("web.example", name=name, title=title)
    return titles


def _drawing_fields(markup: Markup) -> list[JsonObject]:
    return [
        {"key": "count", "label": markup.text(Msg("web.count")), "usual": str(USUAL_COUNT)},
        {
            "key": "seed",
            "label": markup.text(Msg("web.seed")),
            "usual": USUAL_SEED,
            "help": markup.lang("web.seed-help"),
        },
    ]


def _marking_fields(markup: Markup) -> list[JsonObject]:
    """The rules of marking with their usual values, and the heading of a mark sheet."""
    scale = ",".join(f"{percent:g}" for percent in read_rules(None, None, []).scale)
    tolerance = markup.lang.number(100 * read_tolerance(None))
    return [
        {"key": "scale", "label": markup.text(Msg("web.scale")), "usual": scale},
        {"key": "tolerance", "label": markup.text(Msg("web.tolerance")), "usual": tolerance},
        {
            "key": "follow_through",
            "label": markup.text(Msg("marks.follow-through")),
            "usual": "100",
        },
        {"key": "group", "label": markup.text(Msg("classroom.group"))},
        {"key": "teacher", "label": markup.text(Msg("classroom.teacher"))},
    ]


def _glossary_entry(id: str, markup: Markup) -> JsonObject:
    entry = glossary.entry(id)
    parts = {
        "glossary.what": [entry.what],
        "glossary.why": [entry.why],
        "glossary.example": [entry.example],
        "glossary.where": list(entry.sources),
    }
    body: list[Html] = []
    for heading, paragraphs in parts.items():
        body.append(tag("h3", markup.text(Msg(heading))))
        body += [tag("p", markup.text(paragraph)) for paragraph in paragraphs]
    names = glossary.names_of(id, markup.lang.code)
    return {"title": markup.lang.text(entry.title), "names": names, "body": joined(body)}
