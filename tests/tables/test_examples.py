"""The examples in the readers' docstrings are true."""

import doctest
import importlib

import pytest

from tests.support import ROOT

FILES = [*(ROOT / "valvecalc" / "tables").rglob("*.py"), ROOT / "valvecalc/storage/encodings.py"]
MODULES = sorted(
    ".".join(path.relative_to(ROOT).with_suffix("").parts)
    for path in FILES
    if ">>>" in path.read_text("utf-8")
)


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_of(name):
    result = doctest.testmod(importlib.import_module(name))
    assert (result.failed, result.attempted > 0) == (0, True)
