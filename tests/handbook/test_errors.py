"""An error names the input that is its real cause, and blames none that was not given."""

import random
import re

import pytest

from tests.support import refusal
from valvecalc import InputError, solve

STEAM = "kv steam --flow 1"
GLYCOL = "kv liquid --dp 1 --glycol ethylene:30"
TWO_WAY = "two-way --example"


@pytest.mark.parametrize(
    ("line", "flag", "cause"),
    [
        (f"{STEAM} --p1 0.01bara --dp 0.004", "--p1", "steam at 0.005 bar(a)"),
        (f"{STEAM} --p1 0.01bara --dp 0.004 --temp 50", "--p1", "start at 0.006112 bar(a)"),
        (f"{STEAM} --p1 0.005bara --dp 0.001", "--p1", "start at 0.006112 bar(a)"),
        (f"{STEAM} --p1 1 --p2 0.005bara --d-outlet 50", "--p2", "steam at 0.005 bar(a)"),
        (f"{STEAM} --p1 1bara --dp 0.995 --d-outlet 50", "--dp", "steam at 0.005 bar(a)"),
        (f"{STEAM} --p1 300 --dp 1", "--p1", "no saturated or wet steam"),
        (f"{STEAM} --p1 300 --dp 1 --temp 300", "--temp", "steam only from 373.9 °C"),
        (f"{STEAM} --p1 600 --dp 1 --temp 900", "--p1", "end at 500 bar(a)"),
        (f"{STEAM} --p1 9 --dp 1 --temp 2001", "--temp", "from 0 to 2000 °C"),
        ("kv liquid --flow 1 --p1 1000 --dp 1 --temp 20", "--p1", "end at 1000 bar(a)"),
        ("kv liquid --flow 1 --p1 9 --dp 1 --temp 90 --p-critical 0.5", "--p-critical", "above"),
        ("kv liquid --flow 90 --cv 1 --p1 3", "--flow", "raise --cv"),
        ("kv liquid --flow 90 --cv 1", "--flow", "and --cv"),
        ("kv liquid --flow 90 --cv 1 --p1 3 --viscosity 9 --d-valve 25", "--flow", "raise --cv"),
        ("kv steam --flow 900 --cv 1 --p1 3", "--flow", "raise --cv"),
        (f"{STEAM} --p1 3 --dp 1 --xt 0.7 --d-valve 80 --d-outlet 50", "--d-valve", "D2 = 50"),
        (f"{GLYCOL} --flow 1 --density 1050", "--glycol", "--glycol and --density"),
        (f"{GLYCOL} --flow 1t/h", "--glycol", "a mass flow needs"),
        (f"{GLYCOL} --flow 1 --glycol-rule leaflet --viscosity 9", "--glycol-rule", "--viscosity"),
        ("kv gas --flow 1 --p1 3 --dp 1 --gas propane --temp -200", "--temp", "deep vacuum"),
        ("nomogram --flow 1 --dp 1 --dp-consumer 1", "--dp", "--dp and --dp-consumer"),
        ("gate-valve --dn 150 --flow 300 --dp 0.1 --length 41", "--dp", "friction"),
        (f"{TWO_WAY} --temp-return 70", "--temp-return", "from a heat load"),
        (f"{TWO_WAY} --heat-capacity 3.5", "--heat-capacity", "from a heat load"),
    ],
)
def test_the_cause_is_named(cli, line, flag, cause):
    result = cli(line)
    error = " ".join(result.err.split())
    assert (result.code, f"{flag}: " in error, cause in error) == (2, True, True), error
    to_add = {"--heat-load"}
    assert set(re.findall(r"--[\w-]+", error)) <= set(line.split()) | to_add


@pytest.mark.parametrize(
    ("method", "inputs", "replaced"),
    [
        ("kv gas", {"dp": 1}, "p2"),
        ("kv liquid", {"p1": 5, "p2": 4}, "dp"),
        ("characteristic", {"stroke": 0.5}, "kv"),
        ("convert", {"cv": 5}, "kv"),
        ("nomogram", {"dp_available": 1, "dp_consumer": 0.4}, "dp"),
    ],
)
def test_an_input_replaces_the_examples_other_form_of_it(method, inputs, replaced):
    assert replaced not in solve(method, example=True, **inputs).inputs
    assert re.search(
        "together|exactly one", refusal(method, example=True, **inputs, **{replaced: 1})
    )


PRESSURES = ["0.005bara", "0.01bara", "0.5bara", 1, 9, 40, "220.64bara", 600, 1000]
PIPES = {"d_valve": [15, 80], "d_inlet": [25, 100], "d_outlet": [25, 100]}
# For each command: inputs that are always given, and inputs that are given now and then.
EDGES = {
    "kv liquid": (
        {"p1": PRESSURES, "temp": [-15, 0.005, 90, 370]},
        {
            "density": [900],
            "glycol": ["propylene:45"],
            "viscosity": [1, 1e6],
            "fl": [0.1, 1],
            "p_vapour": [0, 300],
            "p_critical": [0.01, 40],
            **PIPES,
        },
    ),
    "kv gas": (
        {"p1": PRESSURES, "temp": [-270, -40, 1500], "gas": ["air", "propane", "helium"]},
        {"xt": [0.05, 1], "z": [0.1], **PIPES},
    ),
    "kv steam": (
        {"p1": PRESSURES},
        {"temp": [5, 250, 374, 900, 2500], "dryness": [0.1], "xt": [0.05, 1], **PIPES},
    ),
}


@pytest.mark.parametrize("method", EDGES)
def test_at_the_edges_only_a_given_or_a_missing_input_is_blamed(method):
    dice = random.Random(19)
    always, sometimes = EDGES[method]
    pairs = {"flow": [0.001, 10, 1e6], "cv": [0.01, 10, 9000], "dp": [1e-6, 0.004, 5]}
    for _ in range(500):
        inputs = {key: dice.choice(pairs[key]) for key in dice.sample(list(pairs), 2)}
        inputs |= {key: dice.choice(values) for key, values in always.items()}
        inputs |= {key: dice.choice(v) for key, v in sometimes.items() if dice.random() < 0.15}
        try:
            solution = solve(method, **inputs)
        except InputError as error:
            assert error.field in inputs or error.message.id == "error.missing", (inputs, error)
        else:
            assert min(solution.values[key] for key in ("kv", "flow", "dp")) > 0, inputs
