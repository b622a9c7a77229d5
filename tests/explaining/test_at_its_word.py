"""The product is taken at its word, for all 100 variants and for generated ones."""

import io
import json
import re
from functools import cache

import pytest
from pytest import approx

from tests.explaining.reading import NUMBER, Student, sums_in
from tests.render.documents.moodle_model import imported, visible
from tests.support import BUNDLED as VARIANTS
from tests.support import GUIDE
from valvecalc import to_dict, to_document
from valvecalc.base.i18n import Language, messages
from valvecalc.catalog import BUNDLED
from valvecalc.catalog.series import VALVE_KINDS, Filters, Meters, Pipes, Regulator, Valves
from valvecalc.classroom.handing_out.generator import Generator
from valvecalc.classroom.judging.checker import Checker
from valvecalc.cli.practice import _Dialogue
from valvecalc.explaining.defence import defence_of
from valvecalc.explaining.practice import Practice
from valvecalc.problems.problem import Problem
from valvecalc.problems.variants import bundled
from valvecalc.registry import ASSIGNMENTS, load_assignment
from valvecalc.render.explanations import defence_object
from valvecalc.render.terminal.screen import Screen
from valvecalc.sizing.water.window import read_margin
from valvecalc.web.bridge import respond

ENGLISH = Language("en")
GENERATED = [(method, f"new-{number}") for method in ASSIGNMENTS for number in range(1, 13)]
OTHER_MAKERS = {
    word for kind in VALVE_KINDS for s in BUNDLED.alternatives(kind) for word in (s.name, s.maker)
} - {"LDM", None}
every_problem = pytest.mark.parametrize(("method", "variant"), VARIANTS + GENERATED)


@cache
def generated(method):
    """Twelve new variants. The last four of a valve have a margin of their own."""
    assignment, problems = load_assignment(method), []
    for choices, count in (({}, 8), ({"margin": "1.2:1.5"} if method != "grp" else {}, 4)):
        for drawn in Generator(assignment, BUNDLED, choices, f"word {count}").numbered(count):
            texts = {key: str(value) for key, value in drawn.figures.items()}
            problems.append(Problem(assignment, texts | choices))
            problems[-1].variant = len(problems)
    return problems


def problem_of(method, variant):
    if isinstance(variant, int):
        return bundled(load_assignment(method))[variant - 1]
    return generated(method)[int(variant.removeprefix("new-")) - 1]


@cache
def defence(method, variant):
    said = defence_object(defence_of(problem_of(method, variant), BUNDLED), ENGLISH)["questions"]
    return {each["id"]: each["answer"].replace("\xa0", " ") for each in said}


def names_other_maker(text):
    """RDT is also the guide's subscript of a drop."""
    text = re.sub(r"p(_|(</i>)?<sub>|_\{\\text\{)?RDT", "", text)
    return [word for word in OTHER_MAKERS if re.search(rf"\b{re.escape(word)}\b", text)]


@every_problem
def test_a_student_who_obeys_the_hints_is_right_every_time(monkeypatch, method, variant):
    student, stream, read = Student(), io.StringIO(), [0]

    def reply(prompt):
        said = stream.getvalue()[read[0] :]
        read[0] += len(said)
        assert "Not yet" not in said and "The answer is" not in said
        return student.reply(said, prompt)

    monkeypatch.setattr("builtins.input", reply)
    practice = Practice(Checker(problem_of(method, variant), BUNDLED, 0.01), full=True)
    _Dialogue(practice, Screen(stream, ENGLISH, width=200)).run()
    text, asked = stream.getvalue(), len(practice.questions)
    assert text.count("Correct") == len(student.answers) == asked
    assert f"You found 0 of {asked} with no hint.\nWith a hint: {asked}." in text
    assert not names_other_maker(text)
    if method in GUIDE and isinstance(variant, int):
        expected = GUIDE[method][variant - 1]["values"]
        assert (student.answers["Kvs"], student.answers["DN"]) == (expected["kvs"], expected["dn"])


@cache
def figures_of_sources():
    """The figures that the sentences themselves quote from the sources, and the catalogue's."""
    topics = ("defence", "station", "glossary", "check", "code", "control", "grp", "water")
    texts = [english for topic in topics for english, _, _ in messages(topic).values()]
    figures = set(map(float, re.findall(NUMBER, " ".join(texts))))
    for series in BUNDLED.all():
        figures |= set(map(float, re.findall(NUMBER, series.name)))
        if isinstance(series, Valves) and not series.alternative:
            figures |= {series.pn, series.temp_max, *series.guide_temps}
            for size in series.sizes:
                figures |= {size.dn, size.kvs, size.dp_max, *sum(size.thrusts, ())}
            for each in series.ranges:
                figures |= {float(each.code), round(100 * each.low, 6), round(100 * each.high, 6)}
        elif isinstance(series, Pipes):
            figures |= {figure for pipe in series.sizes for figure in (pipe.dn, pipe.bore)}
        elif isinstance(series, Filters):
            figures |= {*series.inlets, *(q for size in series.sizes for q in size.capacities)}
        elif isinstance(series, Regulator):
            figures |= {series.kg, *series.inlets, *(q for row in series.capacities for q in row)}
        elif isinstance(series, Meters):
            figures |= {most for _, most in series.sizes}
            figures |= {ratio for ratios in series.turndowns.values() for ratio in ratios}
    return figures | {1.01325, 3600, 4_000_000, 95}  # 95 % is the limit of the stroke


# Figures that are read from a maker's table or curve, or from the steam tables, and say so.
LOOKED_UP = rf"(?:p_s =|on its characteristic is|passes(?: only)?|p_max =) ({NUMBER})"
CODES = r"R[VD] \d{3} \w+ [\w/-]+(?: [\d/-]+\S*)?|ФГП-\S+|G\d+|[A-Za-z]\d+\w*|§[\d.]+"


@every_problem
def test_every_figure_of_a_defence_follows_from_what_is_printed(method, variant):
    answers = dict(defence(method, variant))
    answers.pop("type-code", None)  # its figures are codes
    problem = problem_of(method, variant)
    results = {*problem.inputs().numbers.values(), 0.75, 0.9, 1.5}  # and what the questions ask
    results |= set(read_margin(problem.texts.get("margin")))
    for id, answer in answers.items():
        for value, printed in sums_in(answer):
            last_digit = 10 ** -len(printed.partition(".")[2])
            assert abs(value - float(printed)) <= 0.5001 * last_digit, (id, value, printed)
            results.add(float(printed))
        results |= set(map(float, re.findall(LOOKED_UP, answer)))
    assert len(results) > len(problem.texts) + 5
    in_other_unit = {round(figure * times, 9) for figure in results for times in (100, 0.01)}
    for id, answer in answers.items():
        figures = set(map(float, re.findall(NUMBER, re.sub(CODES, "", answer))))
        assert figures - results - in_other_unit - figures_of_sources() == set(), (id, answer)
        assert not names_other_maker(answer)


@pytest.mark.parametrize(
    ("figures", "worked"),
    [
        ("3.26 0.647 0.247 0.064 0.07 --flow-max 4.564", "1/0.087 ≈ 11 <"),  # 11.494
        ("5.5 1.925 0.33 0.205 0.12", "0.16/0.0866 ≈ 1.8 <"),  # 1.8476
        ("1.27 0.233 0.0231 0.0527 0.015", "0.16/0.0311 ≈ 5.1 <"),  # 5.1447
        ("61.8 0.264 0.0873 0.073 0.8", "6.3/1.56 ≈ 4 <"),  # 4.0385
    ],
)
def test_the_parallel_valves_ratio_is_worked_from_the_printed_figures(cli, figures, worked):
    flags = "--flow {} --dp-available {} --dp-pipe {} --dp-consumer {} --flow-min {}"
    duty = "two-way " + flags.format(*figures.split(maxsplit=4))
    questions = cli(f"explain {duty} --format json").json[0]["questions"]
    said = "\n".join(each["answer"] for each in questions).replace("\xa0", " ")
    assert worked in said
    for value, printed in sums_in(said):
        assert abs(value - float(printed)) <= 0.5001 * 10 ** -len(printed.partition(".")[2])


def test_a_result_just_under_its_limit_follows_to_its_last_digit(cli):
    duty = "--flow 0.76 --dp-available 4.864 --dp-pipe 0.315 --dp-consumer 0.419 --series TRV"
    # (0.76/0.63)² = 1.45528, and 1.455/4.864 would be 0.2991.
    assert "1.45528 / 4.864 = 0.2992" in cli(f"explain two-way {duty}").text


def page(problem, action, **parts):
    is_bundled = problem.record is not None
    request = {"action": action, "lang": "en", "method": problem.method.name, "brief": False}
    request |= {"variant": str(problem.variant) if is_bundled else "1", "tried": {}}
    request["inputs"] = {} if is_bundled else dict(problem.texts)
    return json.loads(respond(json.dumps(request | parts)))


def plain(markup):
    return visible(markup).replace("\xa0", " ")


@pytest.mark.parametrize(("found", "dn"), [({"kvs": "63"}, 65), ({"kvs": "100"}, 80), ({}, 80)])
def test_the_pages_practice_keeps_to_the_size_that_was_taken(found, dn):
    reply = page(problem_of("three-way", 16), "hint", key="dn", level=3, found=found)
    assert f"The answer is {dn}." in plain(reply["said"])


def results_in_paper(markdown):
    """The result of each worked formula: the number after its last equals sign."""
    formulas = re.findall(r"(?s)\$\$\n(.*?)\n\$\$", markdown)
    found = []
    for formula in formulas:
        tail = re.split(r"=|≈", formula)[-1]
        found += map(float, re.findall(NUMBER, re.sub(r"\^\{\d\}|\\qquad.*", "", tail)))
    return found


@every_problem
def test_the_solution_the_paper_the_defence_and_the_page_agree(method, variant):
    problem = problem_of(method, variant)
    solution = problem.solve(BUNDLED)
    record, said = to_dict(solution), defence(method, variant)
    markdown = to_document(solution, "markdown", coursework=True).decode().replace("\xa0", " ")
    paper = re.sub(r"\(data:image.*?\)", "", markdown)
    answer, working = page(problem, "answer"), page(problem, "working")
    cards = page(problem, "sizes") if answer.pop("has_sizes") else {}
    assert not names_other_maker(plain(" ".join(cards.values())))
    texts = [part for part in answer.values() if isinstance(part, str)]
    on_page = plain(" ".join([*texts, working["steps"]]))
    verdict_on_page = plain(answer["findings"])
    defended = "\n".join(said.values())
    for view in (paper, on_page):
        assert record["designation"] in view
        assert not names_other_maker(view)
    if "type-code" in said:
        fields = re.findall(r"(?m)^(\S+) —", said["type-code"])
        assert "".join(fields) == re.sub(r"\W", "", record["designation"])
    else:
        assert record["designation"] in said["regulator"].splitlines()[-1]

    # Each value of the guide is within the paper's rounding there and in the defence, which has
    # the paper's own digits. The page has the solution's.
    checker = Checker(problem, BUNDLED, 0.01)
    worked = {step["id"] for step in record["steps"] if step.get("formula")}
    in_paper, in_defence = results_in_paper(paper), list(map(float, re.findall(NUMBER, defended)))
    for key in set(checker.marked) - checker.optional - {"designation"}:
        value = record["values"][key]
        assert any(float(n) == approx(value, rel=6e-4) for n in re.findall(NUMBER, on_page)), key
        if key in worked and key != "d_impulse":  # the defence has no question on that pipe
            written = {n for n in in_paper if n == approx(value, rel=0.01)}
            written |= {round(100 * n, 6) for n in written}  # a share may be in per cent
            assert written & set(in_defence), key

    verdicts = {check["id"]: check["passed"] for check in record["checks"]}
    if "window" in verdicts:
        assert ("lies within the window" in paper) == verdicts["window"]
        assert ("lies in that window" in said["margin"]) == verdicts["window"]
        assert ("No catalogue Kvs lies in the window" not in on_page) == verdicts["window"]
        margin = re.search(rf"a margin of ({NUMBER}) %", paper)[1]
        assert f"≈ {margin} %" in said["margin"]
    if "rangeability" in verdicts:
        controls = verdicts["rangeability"]
        assert ("so the condition is met" in paper) == controls
        assert ("by itself it cannot" not in said["minimum-flow"]) == controls
        assert ("cannot control the minimum flow" not in verdict_on_page) == controls
        assert ("That is enough" in said["authority"]) == verdicts["authority"]
        assert ("only opens and shuts" in said["authority"]) == ("only opens and shuts" in on_page)
        if controls:
            assert ("may hunt" in said["minimum-flow"]) == (verdicts.get("stroke_min") is False)
        else:
            small = re.search(r"We take (RV.*?), with", paper)[1]
            assert small in said["minimum-flow"] and small in on_page
    assert record["fit"] and all("UNFIT" not in view for view in (paper, defended, on_page))


@pytest.mark.parametrize("method", ASSIGNMENTS)
def test_the_quiz_and_the_forms_ask_for_the_same_answers_of_the_same_catalogue(cli, method):
    cli(f"generate {method} -n 12 --seed word -o new.csv")
    for table in ("", "--file new.csv"):
        records = cli(f"key {method} {table} --format json").json
        xml = cli(f"key {method} {table} --format moodle").out
        keys = load_assignment(method).marked_keys
        for record, question in zip(records, imported(xml), strict=True):
            answers = record["values"] | {"designation": record["designation"]}
            typed = [question.right[0], *(str(answers[key]) for key in keys)]
            assert question.mark(typed, "en") == 1
            listed = " ".join(answer.text for answer in question.fields[-1].answers)
            assert not names_other_maker(listed)
        assert not names_other_maker(cli(f"key {method} {table} --blank").out)


OVERSIZED = "three-way -v 1 --flow 2"  # Kv = 8.9, and the guide's series starts at 40


def test_a_better_valve_takes_one_line_of_the_terminal_and_nothing_else_of_a_variant(cli):
    ordered = cli(f"{OVERSIZED} --format json").json["order_code"]
    assert not ordered.startswith("RV 113")
    text = cli(OVERSIZED).text
    assert text.count(ordered) == 1 and f"(not in the task): {ordered}" in text
    assert "Designation: RV 113 M 6331-16/40-50" in text
    assert "Order code of the guide’s valve: RV 113 M 6331-16/150-50" in text
    assert cli(f"{OVERSIZED} --full").text.count(ordered) > 1
    for line in (f"{OVERSIZED} --brief", f"explain {OVERSIZED}"):
        assert ordered not in cli(line).text
    for code in (ordered, "RV 113 M 6331-16/150-50"):
        assert cli(f"check {OVERSIZED}", f"order_code={code}").code == 0


def test_an_unfit_valve_of_a_variant_is_still_replaced(cli):
    line = "two-way -v 4 --dp-available 6 --dp-pipe 5.8 --dp-consumer 0.1 --p-static 12"
    ordered = cli(f"{line} --format json").json["order_code"]
    for view in (line, f"{line} --brief", f"explain {line}"):
        assert "UNFIT" in cli(view).text and ordered in cli(view).text
    assert "not in the task" not in cli(line).text


def test_the_screen_says_once_that_the_paper_rounds(cli):
    assert cli("report 1-4 -v 18").text.count("The paper rounds") == 1
    own = "two-way --flow 6 --dp-available 1 --dp-pipe 0 --dp-consumer 0.45"
    assert "The paper rounds" in cli("two-way 18").text and "paper" not in cli(own).text
