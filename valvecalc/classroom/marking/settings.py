"""The rules of marking as a teacher set them, which are kept with the decisions."""

from __future__ import annotations

import json
import zipfile
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from xml.etree import ElementTree

from valvecalc.base.errors import InputError
from valvecalc.classroom.judging.answers import read_tolerance
from valvecalc.classroom.judging.scoring import Rules, read_rules

SETTINGS = "valvecalc settings"  # their line in the hidden sheet of a workbook
_MOST_BYTES = 2**20  # of a workbook's properties


class Settings(NamedTuple):
    """What a teacher has set, by flags or in the page.

    rules      as typed: scale, tolerance, follow_through, weights, group and teacher
    count_all  whether everyone owes each assignment that is `set`, as with `--counted`
    set        the ids of those assignments; none if the teacher has not chosen them
    tables     the names of the tables of variants that the works were marked against
    """

    rules: Mapping[str, str]
    count_all: bool = False
    set: Sequence[str] = ()
    tables: Sequence[str] = ()
    catalog: str = ""  # the name of the file of `--catalog` that they were marked against

    def in_force(self) -> tuple[Rules, float]:
        """The rules and the tolerance. Raises InputError if any of them cannot be read."""
        typed = self.rules.get
        rules = read_rules(typed("scale"), typed("follow_through"), typed("weights", "").split())
        return rules._replace(scale=tuple(rules.scale)), read_tolerance(typed("tolerance"))

    def outweighed_by(self, later: Settings) -> Settings:
        """These settings wherever the later ones set nothing."""
        rules = {**self.rules, **later.rules}
        count_all = self.count_all or later.count_all
        tables, catalog = later.tables or self.tables, later.catalog or self.catalog
        return Settings(rules, count_all, later.set or self.set, tables, catalog)

    def as_text(self) -> str:
        return json.dumps(self._asdict(), ensure_ascii=False, sort_keys=True)


def read_settings(text: str) -> Settings | None:
    """The settings that `as_text` wrote. None for any other text."""
    try:
        saved = json.loads(text)
        rules = {str(key): str(typed) for key, typed in saved["rules"].items()}
        settings = Settings(rules, bool(saved["count_all"]), [str(name) for name in saved["set"]])
        settings = settings._replace(tables=[str(name) for name in saved.get("tables", ())])
        settings = settings._replace(catalog=str(saved.get("catalog", "")))
        settings.in_force()
    except (InputError, AttributeError, KeyError, TypeError, ValueError):
        return None
    return settings


def settings_in_description(path: str) -> Settings | None:
    """Those of a workbook from the page of release 1.2, which kept them among its properties."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as part:
            properties = ElementTree.fromstring(part.read(_MOST_BYTES))
    except (zipfile.BadZipFile, OSError, KeyError, SyntaxError, ValueError):
        return None
    return read_settings(properties.findtext("{*}description") or "")
