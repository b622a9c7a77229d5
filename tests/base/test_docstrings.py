"""The examples in the docstrings of `base/` and `problems/` are true."""

import doctest
import pkgutil
from importlib import import_module

import pytest

from valvecalc import base, problems


@pytest.mark.parametrize("folder", [base, problems], ids=["base", "problems"])
def test_docstring_examples(folder):
    modules = pkgutil.iter_modules(folder.__path__, prefix=f"{folder.__name__}.")
    results = [doctest.testmod(import_module(module.name)) for module in modules]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0
