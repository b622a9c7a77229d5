"""Every JSON output is valid against the schema that is shipped for it."""

import pytest
from jsonschema import Draft202012Validator

from tests.released import ANSWERS
from tests.support import DATA, write
from valvecalc.registry import HANDBOOK

MISTYPED = DATA / "as-saved" / "tables" / "mistyped-key.yaml"
SOLUTIONS = [
    *(f"{name} --example" for name in HANDBOOK if name != "combine"),
    *("combine series 1 2", "key", "catalog RV111", "decode rv113m6331-16/150-65"),
    "two-way -v 7 --series RV111",
    f"key --file {DATA / 'tables' / 'bad-rows.csv'}",
    f"two-way --file {MISTYPED}",
]


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("solution", SOLUTIONS),
        ("check", ["check two-way -v 3 -a kv=0.832 -a dn=25 -a designation=x --reveal"]),
        ("grade", ["grade answers.csv", "grade answers.csv --reveal"]),
    ],
)
def test_outputs_fit_their_schema(cli, name, lines):
    write("answers.csv", ANSWERS)
    schema = cli("schema", name).json
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    declared = schema.get("$defs", {name: schema})[name]["properties"]
    for line in lines:
        found = cli(line, "--format", "json").json
        validator.validate(found)
        for item in found if isinstance(found, list) else [found]:
            assert item.keys() <= declared.keys()
    assert validator.is_valid(item | {"added": 1})
    assert not validator.is_valid(item | {"schema": "1"})


def declared_keys(node):
    """Each key that a schema declares, at any depth, with what it says of that key."""
    if isinstance(node, dict):
        yield from node.get("properties", {}).items()
        for part in node.values():
            yield from declared_keys(part)


@pytest.mark.parametrize("name", ["solution", "check", "grade"])
def test_a_schema_describes_every_key(cli, name):
    keys = list(declared_keys(cli("schema", name).json))
    assert len(keys) > 10
    assert [key for key, said in keys if not said.get("description")] == []


@pytest.mark.parametrize("command", ["two-way", "key", "report"])
def test_a_mistyped_key_is_in_the_json_and_fails_strict(cli, command):
    found = cli(f"{command} --format json --file {MISTYPED}")
    solution = found.json if command == "two-way" else found.json[0]
    assert (found.code, solution["status"]) == (0, "ok")
    assert solution["notices"] == [
        {"id": "mistyped", "message": "“tmep” was not read. If it stands for temp, rename it so."}
    ]
    assert cli(f"{command} --strict --file {MISTYPED}").code == 3


@pytest.mark.parametrize(
    ("old", "new", "id", "code"),
    [
        ("tmep", "comment", "ignored", 0),
        ("tmep", "Температура теплоносителя", "mistyped", 3),
        (", tmep: 190}", "}\ntemp: 190", "misplaced", 3),
    ],
)
def test_which_notices_fail_strict(cli, old, new, id, code):
    write("t.yaml", MISTYPED.read_text("utf-8").replace(old, new))
    result = cli("two-way --file t.yaml --strict --format json")
    assert ([notice["id"] for notice in result.json["notices"]], result.code) == ([id], code)


def test_check_and_grade_have_the_notices_too(cli):
    checked = cli(f"check two-way --file {MISTYPED} -a kv=5 --format json").json
    sheet = write("a.csv", "student,variant,kv,comment\nA,1,5,x")
    graded = cli(f"grade {sheet} --file {MISTYPED} --format json").json
    assert [notice["id"] for notice in checked["notices"]] == ["mistyped"]
    assert [notice["id"] for notice in graded["notices"]] == ["ignored", "mistyped"]
