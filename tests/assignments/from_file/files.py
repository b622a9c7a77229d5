"""Small assignment files for the tests, made of a few lines each."""

import textwrap

import pytest

from tests.support import write
from valvecalc import InputError, solve, to_text

WATER = """
tables:
  water:
    name: Water
    columns:
      t: {symbol: t, name: Temperature, unit: °C}
      nu: {symbol: ν, name: Viscosity, unit: mm2/s}
    rows:
      - [0, 1.79]
      - [10, 1.31]
      - [20, 1.0034]
  pipes:
    name: Pipes
    columns:
      size: {name: Pipe}
      bore: {symbol: d, name: Bore, unit: mm}
      mass: {symbol: m, name: Mass, unit: kg/m}
    rows: [[57×3, 51, 4], [32×2.5, 27, 1.82], [108×4, 100, 10.26]]
"""


def file_with(inputs, *steps, top="", marked="y"):
    """`inputs` gives each id's unit, or its whole entry. A step is what follows `id: `."""
    lines = ["assignment: a", "title: Title", "task: Task", textwrap.dedent(top).strip(), "inputs:"]
    for id, unit in inputs.items():
        if ":" not in unit:
            unit = f'symbol: {id}, unit: "{unit or "-"}"'
        name = "" if "name:" in unit else "name: Value, "
        lines.append(f"  {id}: {{{name}{unit}}}")
    lines.append("steps:")
    for step in steps:
        id = step.partition(",")[0]
        symbol = "" if "check:" in step or "symbol:" in step else f", symbol: {id}"
        name = "" if step.startswith(f"{id}, name:") else ", name: Step"
        lines.append(f"  - {{id: {step}{name}{symbol}}}")
    return write("a.yaml", "\n".join([*lines, f"marked: [{marked}]", ""]))


def board(solution):
    """The printed solution, without its line breaks and padding."""
    return " ".join(to_text(solution).split())


def refused(path, **inputs):
    with pytest.raises(InputError) as caught:
        solve(path, **inputs)
    return caught.value


def line_of(path, text):
    with open(path, encoding="utf-8") as file:
        return next(number for number, line in enumerate(file, 1) if text in line)
