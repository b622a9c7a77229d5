"""`--title-page FILE`: the keys of a title page, as YAML or JSON."""

from __future__ import annotations

from valvecalc.base.errors import InputError
from valvecalc.base.message import Msg
from valvecalc.cli.spelling import flag_for
from valvecalc.model.inputs import one_of
from valvecalc.render.options import TITLE_KEYS
from valvecalc.storage import files
from valvecalc.storage.encodings import decode
from valvecalc.storage.nodes import Map, load_yaml


def read_title_page(path: str, encoding: str | None) -> dict[str, str]:
    """The texts of a title page by key, such as `{"group": "NG-21"}`."""
    try:
        page = load_yaml(decode(files.read_bytes(path), encoding)[0])
        if not isinstance(page, Map) or not all(isinstance(x, str) for x in page.values()):
            raise InputError(Msg("paper.bad-file", keys=TITLE_KEYS))
        if page.problem:
            raise page.problem
        return {_title_key(key): str(text) for key, text in page.items()}
    except InputError as error:
        raise error if error.file else error.at(files.display_name(path)) from None


def _title_key(typed: str) -> str:
    """A key may be any name of its flag: "Группа" gives "group"."""
    flag = flag_for(f"--{typed.lower()}", [f"--{key}" for key in TITLE_KEYS])
    return one_of((flag or typed).lstrip("-"), TITLE_KEYS)
