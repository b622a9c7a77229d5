"""Writes what a group hands in into a folder, for the benchmarks of `grade`.

works.csv   300 works over the guide's variants, one in three with an honest error
wrong.csv   400 such works in which every answer is wrong
forms-N/    the forms of N students with the four water works, on the variants of group-N.xlsx.
            One work in three has a wrong Kv. N is each number that is given after the folder
"""

import json
import os
import random
import sys
from itertools import cycle, product
from pathlib import Path

from tests.classroom.students import ERRORS, TASKS, fill_form, sheet, work
from valvecalc.cli.app import run


def honest_works():
    errors = cycle(ERRORS[:3])
    tasks = zip(range(300), cycle(TASKS))
    return [(task, work(*task, error=None if n % 3 else next(errors))) for n, task in tasks]


def wrong_works():
    draw = random.Random(1)
    works = []
    for _, task in zip(range(400), cycle(TASKS)):
        numbers = {key: value for key, value in work(*task).items() if key != "designation"}
        wrong = {
            key: f"{float(value) * draw.uniform(1.2, 3):.3g}" for key, value in numbers.items()
        }
        works.append((task, wrong | {"designation": "RV 111 R 2331 16/40-99/T"}))
    return works


def write_forms(count):
    stems = ("".join(parts) for parts in product("БВГДКЛМНПР", "аеиоу", "бвгдклмнпр", "аеиоу"))
    names = [f"{stem}нов Иван Петрович" for _, stem in zip(range(count), stems, strict=False)]
    Path("roster.txt").write_text("\n".join(names), "utf-8")
    group, folder = f"group-{count}.xlsx", f"forms-{count}"
    run(["generate", "1-4", "--roster", "roster.txt", "--seed", "1", "-o", group])
    run(["template", "--answers", "--file", group, "--out-dir", folder, "--lang", "ru"])
    run(["key", "--file", group, "-o", "key.json"])
    key = {}
    for number, row in enumerate(json.loads(Path("key.json").read_text("utf-8"))):
        if number % 3 == 0:
            row["values"]["kv"] *= 1.5
        key.setdefault(row["student"], []).append(row)
    for student, solutions in key.items():
        fill_form(next(Path(folder).glob(f"{student.split()[0]}-*")), solutions)


if __name__ == "__main__":
    os.chdir(sys.argv[1])
    Path("works.csv").write_text(sheet(honest_works()), "utf-8")
    Path("wrong.csv").write_text(sheet(wrong_works()), "utf-8")
    for count in sys.argv[2:]:
        write_forms(int(count))
