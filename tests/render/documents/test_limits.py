"""What a document refuses, and what it keeps out."""

import os
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.support import HEADER, write
from valvecalc import InputError, solve, to_document
from valvecalc.render.formats import refuse_too_many

CATALOG = r"""
series:
  - name: "AB\e[31m\uFFFF 2"
    kind: two-way
    source: "x\e]0;y\a\x9b"
    pn: 25
    temp_max: 130
    sizes: [{dn: 25, kvs: 10}]
"""


@pytest.mark.parametrize("kind", ["--worked", "--blank"])
def test_too_many_solutions_point_to_out_dir(cli, kind):
    write("t.csv", HEADER + "".join(f"\n{n},1,1,0,0" for n in range(1001)))
    result = cli(f"key --file t.csv {kind} -o a.docx")
    assert (result.code, "--out-dir" in result.err, os.listdir()) == (2, True, ["t.csv"])


def test_a_document_may_hold_1000_solutions():
    refuse_too_many(1000)
    with pytest.raises(InputError):
        refuse_too_many(1001)


def test_the_api_has_the_same_limit():
    with pytest.raises(InputError, match="at most 1000 solutions"):
        to_document([solve("two-way", variant=1)] * 1001, "html")


def test_control_characters_in_a_catalogue_reach_no_output(cli):
    line = f"key two-way -v 3 --catalog {write('c.yaml', CATALOG)}"
    for more in ("--worked -o a.docx", "-o a.xlsx", "-o a.xml"):
        assert cli(f"{line} {more}").code == 0
    parts = [Path("a.xml").read_bytes()]
    for name in ("a.docx", "a.xlsx"):
        with zipfile.ZipFile(name) as archive:
            parts += (archive.read(n) for n in archive.namelist() if not n.endswith(".emf"))
    assert sum("AB[31m 2" in "".join(ElementTree.fromstring(p).itertext()) for p in parts) == 3
    for shown in (cli(f"{line} --worked").out, cli("catalog AB --catalog c.yaml").out):
        assert "AB[31m 2" in shown
        assert not set(shown) & set("\x1b\a\x9b")


def test_a_typst_that_fails_to_load_is_not_called_missing(cli, monkeypatch, tmp_path):
    write("typst.py", "raise ImportError('DLL load failed')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "typst", raising=False)
    result = cli("two-way -v 7 -o a.pdf")
    assert result.code == 2
    assert "typst is installed but does not load (DLL load failed)" in result.err


def test_a_control_character_in_a_catalogues_key_is_refused_and_not_shown(cli):
    result = cli("catalog --catalog", write("c.yaml", CATALOG + '    "a\\e[31m": 1\n'))
    assert (result.code, "“a?[31m”: this name holds" in result.err) == (2, True)
