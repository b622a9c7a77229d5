"""Groups that hand in last year's key, and honest work on an assignment with answers below zero."""

import csv
from collections import Counter
from pathlib import Path

from tests.support import write
from valvecalc.registry.lookup import assignment_named

NAMES = [f"{start}{vowel}нов Иван" for start in "ПМЛКБ" for vowel in "аеиоу"]
ROSTER = "\n".join(NAMES)
COLD_WALL = """format: 1
assignment: wall
title: A cold wall
task: Find the temperatures in an outer wall.
inputs:
  t_in: {symbol: t_i, name: Room, unit: °C, draw: [16, 24, 1]}
  t_out: {symbol: t_o, name: Street, unit: °C, draw: [-35, 5, 1]}
  brick: {symbol: R_b, name: Resistance of the brick, unit: "", draw: [0.3, 0.9, 0.05]}
  wool: {symbol: R_w, name: Resistance of the wool, unit: "", draw: [1, 3, 0.1]}
steps:
  - {id: resistance, symbol: R, name: Whole resistance, unit: "", formula: brick + wool + 0.16}
  - {id: flux, symbol: q, name: Heat flux, unit: "", formula: (t_in - t_out)/resistance}
  - {id: across, symbol: Δt, name: Drop in the brick, unit: "", formula: flux*brick}
  - {id: joint, symbol: t_j, name: At the joint, unit: °C, formula: t_out + across}
marked: [resistance, flux, across, joint]
"""


def cold_wall():
    return write("wall.yaml", COLD_WALL)


def generated(cli, method, seed, source):
    table = f"variants-{seed}.csv"
    cli(f"generate {method} {source} --seed {seed} --format csv --force -o {table}")
    return table, cli(f"key {method} --file {table} --format json").json


def graded(cli, method, table, rows, keys=None):
    with Path("answers.csv").open("w", encoding="utf-8", newline="") as file:
        headings = ["student", "variant", *(keys or assignment_named(method).marked_keys)]
        csv.writer(file).writerows([headings, *rows])
    return cli(f"grade answers.csv --method {method} --file {table} --format json").json["students"]


def outcomes_of_copies(cli, method, years, blank=(), keys=None):
    """Each year, 25 students copy their own row of the year before. Counts what becomes of them.

    They are asked for the `keys`, or else for all marked values, and leave those of `blank` out.
    """
    source = "--roster " + write("roster.txt", ROSTER)
    keys = keys or assignment_named(method).marked_keys
    outcomes = Counter()
    _, old_key = generated(cli, method, 2020, source)
    for year in range(2021, 2021 + years):
        table, key = generated(cli, method, year, source)
        rows = []
        for new, old in zip(key, old_key, strict=True):
            typed = {name: f"{value:.3g}" for name, value in old["values"].items()}
            typed["designation"] = old["designation"]
            typed |= dict.fromkeys(blank)
            rows.append([new["student"], new["variant"], *map(typed.get, keys)])
        for row in graded(cli, method, table, rows, keys):
            if row["review"]:
                outcomes[row["review"]["id"]] += 1
            else:
                outcomes["passed" if row["mark"] > 2 else "failed"] += 1
        old_key = key
    return outcomes


def copied_forms(cli, seed, shift):
    """Marks for chapters 1 to 4, all copied from the student `shift` places down the list."""
    cli(f"generate 1-4 --roster {write('roster.txt', ROSTER)} --seed {seed} --force -o group.xlsx")
    key = cli("key --file group.xlsx --format json").json
    solutions = {(each["student"], each["method"]): each for each in key}
    rows = []
    for (student, method), own in solutions.items():
        copied = solutions[NAMES[(NAMES.index(student) + shift) % len(NAMES)], method]
        typed = {name: f"{value:.3g}" for name, value in copied["values"].items()}
        typed["designation"] = copied["designation"]
        row = {"student": student, "method": method, "variant": own["variant"]}
        rows.append(row | {name: typed.get(name) for name in assignment_named(method).marked_keys})
    with Path("answers.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)
    return cli("grade answers.csv --file group.xlsx --format json").json


def honest_walls(cli, count, slip):
    """Marks for walls worked by hand to three digits. The `slip` leaves the surfaces' 0.16 out."""
    table, key = generated(cli, cold_wall(), 1, f"--count {count}")
    rows = []
    for number, solution in enumerate(key):
        given = solution["inputs"]
        resistance = float(f"{given['brick'] + given['wool'] + (0 if slip else 0.16):.3g}")
        flux = float(f"{(given['t_in'] - given['t_out']) / resistance:.3g}")
        across = float(f"{flux * given['brick']:.3g}")
        joint = float(f"{given['t_out'] + across:.3g}")
        rows.append([f"S{number}", solution["variant"], resistance, flux, across, joint])
    return graded(cli, "wall.yaml", table, rows)
