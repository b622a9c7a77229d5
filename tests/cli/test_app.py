"""Exit codes, errors, JSON and help."""

import re
import shlex

import click
import pytest

from tests.support import BUNDLED, process, write
from valvecalc import __version__
from valvecalc.base.i18n import LANGUAGES, Language
from valvecalc.cli.app import application

TWO_WAY = "two-way --example"


def test_no_fit_prints_the_steps_and_what_is_needed(cli):
    result = cli(f"{TWO_WAY} --flow 900")
    assert "900 / √0.18 = 2121" in result.text
    assert "Needed: a valve with Kvs from 2333 to 2758" in result.text


@pytest.mark.parametrize(
    ("line", "says"),
    [
        (f"{TWO_WAY} --flow 0", "--flow: “0” is too small. Give a value above 0"),
        (f"{TWO_WAY} --dp-pipe -1", "--dp-pipe: “-1” is too small"),
        (f"{TWO_WAY} --flow nan", "--flow: “nan” is not a number"),
        (f"{TWO_WAY} --flow inf", "--flow: “inf” is not a number"),
        (f"{TWO_WAY} --flow 3bar", "--flow: “bar” is a unit of another kind. Give a flow"),
        (f"{TWO_WAY} --dp-available 0.3 --dp-pipe 0.1 --dp-consumer 0.2", "use up the available"),
        (f"{TWO_WAY} --flow-min 4", "--flow-min: Q_min = 4 m³/h is above"),
        (f"{TWO_WAY} --temp 0", "--temp: water freezes"),
        (f"{TWO_WAY} --margin 10:30", "--margin: “10:30” is not a margin"),
        (f"{TWO_WAY} --series RD122", "--series: “RD122” is not known here. Use one of: RV 111 R"),
        (f"{TWO_WAY} --connection X", "T (threaded)"),
        (f"{TWO_WAY} --flow 40 kPa", "“kPa” belongs to no option"),
        (f"{TWO_WAY} -v 3", "do not go together"),
        (f"{TWO_WAY} --format pdf", "Add -o FILE"),
        (f"{TWO_WAY} -o a.doc", "names no format"),
        (f"{TWO_WAY} --flow", "--flow lacks its value"),
        (f"{TWO_WAY} --lang de", "--lang: “de” is not known"),
        ("pressure-reg --example --p2 9", "--p2: p2 = 9 bar(g) must be below p1"),
        ("diff-reg --example --dp-available 110", "write 110kPa"),
        ("grp --example --p-out 30", "write 30mbar"),
        ("grp --example --p-in-min 7", "--p-in-min"),
        ("two-way -v 21", "--variant: there is no variant “21”. Choose from 1–20"),
        ("two-way --flow 3", "--dp-available: a required value is missing"),
        ("two-way", "nothing to solve"),
        ("two-way --file nowhere.csv", "nowhere.csv: no such file"),
        ("twoway", "Try: two-way"),
        ("key --variants 18-25", "--variants: there is no variant “25”"),
        ("key --blank --format json", "--format"),
        ("key grp --margin 1.2", "no option --margin"),
        ("generate", "METHOD is missing"),
    ],
)
def test_bad_input_names_the_field_the_cause_and_the_fix(cli, line, says):
    result = cli(line)
    assert (result.code, result.out, says in result.err) == (2, "", True), result.err
    assert all(cli(f"--lang {lang} {line}").code == 2 for lang in ("ru", "uk"))


def test_flags_override_a_variant_and_the_heading_says_so(cli):
    assert cli("two-way -v 7 --flow 6,5 --format json").json["inputs"]["flow"] == 6.5
    assert "Variant 7 (changed: “Nominal flow”)" in cli("two-way -v 7 --flow 6,5").out


def test_the_json_contract(cli):
    found = cli("two-way -v 7 --format json").json
    assert list(found) == [
        *("schema", "method", "variant", "student", "status", "origin", "inputs", "options"),
        *("values", "parts", "designation", "order_code", "flags", "checks", "notes", "steps"),
        *("tables", "error", "fit", "notices", "candidates", "ordered", "balancing"),
    ]
    assert (found["schema"], found["variant"], found["status"]) == (1, 7, "warning")
    assert found["order_code"] == "RV 113 R 4331-16/150-50"
    assert {"id": "rangeability", "passed": False}.items() <= found["checks"][1].items()
    assert found["steps"][1]["substitution"] == "7 / √0.09"
    assert cli("key two-way -v 7 --format json").json == [found]


def without_words(value):
    if isinstance(value, dict):
        words = ("title", "message", "rows")
        return {key: without_words(item) for key, item in value.items() if key not in words}
    return [without_words(item) for item in value] if isinstance(value, list) else value


def test_json_differs_between_languages_only_in_its_words(cli):
    english, *others = (
        without_words(cli(f"key --format json --lang {lang}").json) for lang in LANGUAGES
    )
    assert [(row["method"], row["variant"]) for row in english] == BUNDLED
    assert others == [english, english]


@pytest.mark.parametrize("format", ["table", "plain", "markdown"])
def test_a_key_shows_marked_values_and_flags(cli, format):
    text = cli(f"key two-way --variants 2,7-8 --format {format}").text
    assert all(
        part in text for part in ("5.345", "59.93", "RV 113 R 4331-16/40-50", "next one is used")
    )
    assert "8.321" not in text


def examples(command, path=""):
    """Each command's examples. `check grp` has those of `check`."""
    found = {path: command.usage}
    if isinstance(command, click.Group) and path not in ("check", "practice"):
        context = click.Context(command)
        for name in command.list_commands(context):
            found |= examples(command.get_command(context, name), f"{path} {name}".strip())
    return found


EXAMPLES = examples(application(Language("en")))


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("path", EXAMPLES)
def test_help_has_examples_that_run(cli, monkeypatch, path, lang):
    monkeypatch.setattr("builtins.input", lambda prompt: "q")
    text = cli(path, "--help", "--lang", lang).out
    if path == "grade":
        cli("template two-way --answers -o answers.xlsx --roster", write("roster.txt", "Student A"))
    for example in EXAMPLES[path]:
        assert f"valvecalc {example}" in text
        result = cli(example if "--lang" in shlex.split(example) else f"{example} --lang {lang}")
        assert result.code == 0, result.err


def test_help_lists_the_assignments_first(cli):
    assert re.findall(r"^(\w+):$", cli("--help").out, re.M)[:3] == [
        "Assignments",
        "Classroom",
        "Handbook",
    ]


def test_version_through_python_m():
    assert process("--version").stdout.decode().split() == ["valvecalc", __version__]


@pytest.mark.parametrize(
    ("words", "offered"),
    [
        ("tw", "two-way"),
        ("two-way --dp-c", "--dp-consumer"),
        ("kv s", "steam"),
        ("key --format mo", "moodle"),
    ],
)
def test_shell_completion(words, offered):
    env = {"_VALVECALC_COMPLETE": "bash_complete", "COMP_WORDS": f"valvecalc {words}"}
    done = process(env=env | {"COMP_CWORD": str(len(words.split()))})
    assert done.stdout.decode().split() == [f"plain,{offered}"]


@pytest.mark.parametrize(
    ("line", "unwanted"),
    [
        ("two-way -v 7", "valvecalc.render.terminal.wide_table"),
        ("grp -v 7 --format json", "rich"),
        ("key --format csv", "rich"),
        ("--help", "yaml"),
        ("two-way -v 7", "yaml"),
        ("grp -v 7", "yaml"),
    ],
)
def test_the_assignments_import_no_exporter(cli, line, unwanted):
    cli(line)  # a checkout's first run reads the YAML itself
    log = process(*line.split(), env={"PYTHONVERBOSE": "1"}).stderr.decode()
    modules = set(re.findall(r"^import '([\w.]+)'", log, re.M))
    heavy = {
        "openpyxl",
        "typst",
        "plotext",
        "tabulate",
        "valvecalc.sizing.water.if97_regions",
        unwanted,
    }
    ours = {
        "handbook",
        "classroom",
        "render.documents",
        "render.figures",
    }
    assert "click" in modules
    assert modules & (heavy | {f"valvecalc.{name}" for name in ours}) == set()
