"""The key as Moodle XML, in the syntax of Moodle's Embedded Answers (Cloze) questions."""

import re
from base64 import b64decode
from fnmatch import fnmatchcase
from xml.etree import ElementTree

import pytest
from pytest import approx

from tests.support import GUIDE, HEADER, write

FIELD = re.compile(r"\{1:NUMERICAL:=(\d+\.?\d*):(\d+\.?\d*)[~}]")


def takes(question, typed):
    """Whether the field for the designation takes a text. A star stands for any characters."""
    choices = re.search(r"SHORTANSWER:=(.*?)}", question)[1].split("~=")
    return any(fnmatchcase(typed, choice) for choice in choices)


@pytest.mark.parametrize(
    ("method", "typed"),
    [
        ("pressure-reg", "RD 103 D44 16/40-50"),
        ("diff-reg", "RD 122 D 2211 25/40-20Т"),
        ("two-way", "RV 111 R 2331 16/20-15/Г"),
        ("three-way", "RV 113 M 6331 -16/40-65"),
    ],
)
def test_the_guides_spellings_pass_in_a_question_and_in_check(cli, method, typed):
    assert takes(cli(f"key {method} --variants 1 --format moodle").out, typed)
    assert cli(f"check {method} 1", f"designation={typed}").code == 0


def test_a_category_for_each_method_and_a_question_for_each_variant(cli):
    output = cli("key --variants 2-3 --format moodle --lang ru").out
    assert output.startswith("<?xml")
    questions = list(ElementTree.fromstring(output))
    assert [q.get("type") for q in questions] == (["category"] + ["cloze"] * 2) * 5
    assert (
        questions[6].findtext("category/text")
        == "$course$/valvecalc/Двухходовой регулирующий клапан"
    )

    question, expected = questions[8], GUIDE["two-way"][2]
    text = question.findtext("questiontext/text")
    fields = [(float(value), float(error)) for value, error in FIELD.findall(text)]
    assert len(fields) + 1 == text.count("{") == 11
    assert fields[1] == approx((expected["values"]["kv"], 0.0832), rel=1e-3)
    assert fields[4:6] == [(10, 0), (25, 0)]  # sizes are exact
    assert expected["designation"] not in text
    assert takes(text, "RV 111 R 2331 16/40-25/T") and takes(text, "RV111R2331 16/150-25/F")
    assert not takes(text, "RV 111 R 2331 16/40-25/X") and not takes(
        text, "RV 111 R 2331 16/40-20/T"
    )
    assert "~%0%0.83205:0.00832" in text  # Kv from a drop in kPa
    picture = question.find("questiontext/file")
    assert f'src="@@PLUGINFILE@@/{picture.get("name")}"' in text
    assert b64decode(picture.text).startswith(b"<svg")
    assert expected["designation"] in question.findtext("generalfeedback/text")


def test_a_question_carries_no_name(cli):
    write("t.csv", f"student,{HEADER}\n{{1:NUMERICAL:=1:0}}]]><b>,1,1,1,0,0\n")
    question = ElementTree.fromstring(cli("key --file t.csv --format moodle").out)[1]
    assert len(FIELD.findall(question.findtext("questiontext/text"))) == 8
    assert "<b>" not in "".join(question.itertext())


def test_a_rounding_and_the_nearest_size_pass_as_they_do_in_check(cli):
    text = cli("key two-way --variants 5 --format moodle").out
    assert "=25:0~=16:0" in text  # Kvs: the next above, and the nearest
    assert re.search(r"=16\.58\d+:0\.1658~=17:0", text)  # 1.1·Kv to two digits
