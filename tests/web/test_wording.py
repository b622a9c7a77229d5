"""No message that the page can show names a flag or a command."""

import json
import pkgutil
import re

import pytest

from tests.support import ROOT, write
from tests.web.asking import ask
from valvecalc import locales
from valvecalc.base.i18n import LANGUAGES, Language, messages
from valvecalc.render.page_language import PageLanguage
from valvecalc.web.forms import declare

COMMAND_LINE = re.compile(
    r"(?<![\w-])(--[a-z]|-[a-z]\b)|valvecalc (catalog|template|generate|key|explain|decode|solve)"
)
# The page shows no message of these folders, and the help of no flag.
_OTHER_FOLDERS = ("cli", "handbook", "circuits", "locales", "terminal")
# What shared code says only for a flag, a command or a method that the page does not have.
_OF_COMMANDS = {
    *("catalog.need-mapping", "classroom.bad-answer", "cli.no-chapter", "cli.pdf-not-loaded"),
    *("file.needs-file", "file.too-many-solutions", "file.unknown-encoding"),
    *("glossary.how-to-ask", "kv.two-of-three", "trim.only-contoured"),
    *("marks.unused-decisions", "marks.unused-old-workbook"),
    *("table.no-sheets", "table.which-variant"),
}


def reachable():
    """The ids that the page's code names. Some are put together, so their companions count too."""
    paths = (ROOT / "valvecalc").rglob("*.py")
    shared = [path for path in paths if not set(path.relative_to(ROOT).parts) & set(_OTHER_FOLDERS)]
    named = set(re.findall(r'"(\w+\.[\w-]+)"', "".join(path.read_text("utf-8") for path in shared)))
    for topic in (module.name for module in pkgutil.iter_modules(locales.__path__)):
        for name in messages(topic):
            id = f"{topic}.{name}"
            if (id in named or id.rpartition("-")[0] in named) and not id.endswith("help"):
                yield id


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_message_of_the_pages_code_names_a_flag(code):
    lang = PageLanguage(code)
    naming = {id for id in reachable() if COMMAND_LINE.search(lang(id))}
    assert naming - _OF_COMMANDS == set(), "reword these in locales/on_page.py"


def test_no_word_of_the_forms_or_the_glossary_names_a_flag():
    assert COMMAND_LINE.findall(json.dumps(declare(), ensure_ascii=False)) == []


def test_a_rewording_is_of_a_message_that_needs_it_and_has_its_placeholders():
    for id, (english, _, _) in messages("on_page").items():
        original = Language("en")(id)
        assert COMMAND_LINE.search(original) or "on the sheet “Decisions”" in original, id
        assert set(re.findall(r"\{\w+\}", english)) <= set(re.findall(r"\{\w+\}", original)), id


def test_an_error_in_a_teachers_file_names_the_pages_own_way_out():
    write("empty.yaml", "")
    (said,) = ask(action="open_assignment", name="empty.yaml")["errors"].values()
    assert said.startswith("empty.yaml: ") and "Write your own assignment" in said


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_commented_assignment_file_names_no_flag(code):
    text = ask(action="sample_assignment", sample="", lang=code)["text"]
    assert not re.search(r" --?[a-z]", text)
